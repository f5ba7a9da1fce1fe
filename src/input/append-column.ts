// Adds a column to a text table in the table's own dialect.
import { InputError } from '../core/errors';
import { range } from '../core/numerics/vector';
import type { FileDataset, Position, Series, Span } from './dataset';
import { filledWidth } from './formats/grid';
import { DELIMITERS, split } from './formats/text';

export interface Insertion extends Position {
  text: string;
}

/** Whether each row of the data is one line of a text table. */
export function canAppend({ reading: { format, found, isPacked } }: FileDataset): boolean {
  return format === 'text' && !isPacked && found.layout === 'columns';
}

export function appendedColumn(text: string, dataset: FileDataset, { name, values }: Series): Insertion[] {
  if (!canAppend(dataset)) throw new InputError('A column can be added only to a text table with series in columns.');
  const { delimiter: word = 'comma', headerRow, decimal } = dataset.reading.found;
  const written = DELIMITERS[word] ?? word;
  const delimiter = written === '' ? (decimal === 'comma' ? ';' : ',') : written === ' ' ? '  ' : written;
  const grid = split(text, written);

  const cells = new Map<number, string>([[Number(headerRow) - 1, name]]);
  dataset.rowLines.forEach((line, row) => {
    const number = Number.isNaN(values[row]) ? (written === ' ' ? 'NA' : '') : String(values[row]);
    // An absent period shares the line of the row before it.
    if (!cells.has(line)) cells.set(line, decimal === 'comma' ? number.replace('.', ',') : number);
  });
  const rows = range(0, grid.rowCount - 1).filter((row) => cells.has(grid.line(row)));
  const width = rows.reduce((widest, row) => Math.max(widest, filledWidth(grid, row)), 1);
  const lines = text.split(/\r\n?|\n/);

  return rows.map((row) => {
    const last = Math.min(written === ' ' ? filledWidth(grid, row) : grid.width(row), width) - 1;
    const { start, end } = grid.span?.(row, last) as Span;
    const cell = cells.get(grid.line(row)) ?? '';
    const isQuoted =
      (lines[start.line][start.character] === '"' && lines[grid.line(row)].startsWith('"')) ||
      /["\n]/.test(cell) ||
      cell.includes(delimiter[0]);
    // A header that R wrote has no cell over the row names, and needs none added.
    const isShortHeader =
      grid.line(row) === Number(headerRow) - 1 &&
      dataset.series.some(({ header }) => header.end.character === end.character);
    const padding = written === ' ' || isShortHeader ? 1 : width - last;
    return { ...end, text: delimiter.repeat(padding) + (isQuoted ? `"${cell.replaceAll('"', '""')}"` : cell) };
  });
}
