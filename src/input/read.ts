import { InputError } from '../core/errors';
import { range } from '../core/numerics/vector';
import { inferFrequency, periodLabel, rowsAfterAbsentPeriods } from './calendar';
import { classifyColumn, type Column } from './columns';
import type { Dataset, Span, TimeAxis } from './dataset';
import { parseIsoDate } from './dates';
import { decode } from './decode';
import { parseDelimited, type Grid } from './delimited';
import { parseNumber } from './numbers';
import { checkFileOrder, orderByTime } from './time-order';

type NamedColumn = Column & { name: string; cells: string[]; header: Span };

/**
 * Reads the contents of a delimited file.
 *
 * @throws InputError if it holds no usable series.
 */
export function read(contents: Uint8Array | string): Dataset {
  const notes: string[] = [];
  const grid = parseDelimited(typeof contents === 'string' ? contents : decode(contents, notes), notes);
  const { columns, rowLines } = nameColumns(grid, notes);
  const series = columns.filter((column) => column.role === 'series');
  const dates = chooseDates(columns);
  const remarks = columns.filter((column) => column !== dates).flatMap((column) => remarkOn(column, rowLines));
  if (series.length === 0) throw new InputError(['No numeric column to test.', ...remarks.slice(0, 4)].join(' '));
  remarks.forEach((remark) => notes.push(remark));

  const order = dates ? orderByTime(dates, rowLines, notes) : orderWithoutDates(columns, rowLines, notes);
  const inOrder = (values: Float64Array): Float64Array =>
    new Float64Array(order.length).map((_, i) => values[order[i]]);
  return {
    series: series.map(({ name, values, header }) => ({ name, values: inOrder(values), header })),
    time: dates ? timeAxis(dates.name, inOrder(dates.stamps), notes) : null,
    rowLines: Uint32Array.from(order, (row) => rowLines[row]),
    notes,
  };
}

function nameColumns(grid: Grid, notes: string[]): { columns: NamedColumn[]; rowLines: number[] } {
  const firstRow = grid.columns.map((cells) => cells[0]);
  const hasHeader = !looksLikeData(firstRow);
  if (!hasHeader) notes.push(`Line ${grid.rowLines[0] + 1} holds values, not names, so the columns are numbered.`);
  const rowLines = grid.rowLines.slice(hasHeader ? 1 : 0);
  if (rowLines.length === 0) throw new InputError('The file has a header but no rows of numbers below it.');

  const taken = new Set<string>();
  const columns = grid.columns.map((all, i) => {
    const written = hasHeader ? firstRow[i].replace(/\s+/g, ' ') : '';
    const base = written || `Column ${i + 1}`;
    let name = base;
    for (let copy = 2; taken.has(name); copy++) name = `${base} (${copy})`;
    taken.add(name);
    if (name !== base) notes.push(`The name "${base}" is repeated, so column ${i + 1} is called "${name}".`);
    const cells = all.slice(hasHeader ? 1 : 0);
    return {
      ...classifyColumn(hasHeader ? written : name, cells, i === 0 && grid.columns.length > 1),
      name,
      cells,
      header: grid.firstRowSpans[i],
    };
  });
  return { columns, rowLines };
}

/** pandas names unnamed columns 0, 1, 2…; any other row of numbers and dates is data. */
function looksLikeData(row: string[]): boolean {
  const filled = row.filter((cell) => cell !== '');
  if (row.length > 1 && filled.every((cell, i) => cell === String(i))) return false;
  return filled.every((cell) => !Number.isNaN(parseNumber(cell)) || parseIsoDate(cell) !== undefined);
}

/** Of several date columns, the one that tells the most rows apart. */
function chooseDates(columns: NamedColumn[]): Extract<NamedColumn, { role: 'time' }> | undefined {
  const candidates = columns.filter((column) => column.role === 'time');
  if (candidates.length < 2) return candidates.at(0);
  const distinct = candidates.map((column) => new Set(column.stamps).size);
  return candidates[distinct.indexOf(Math.max(...distinct))];
}

function orderWithoutDates(columns: NamedColumn[], rowLines: number[], notes: string[]): number[] {
  const rows = range(0, rowLines.length - 1);
  const countdown = columns.find((column) => column.role === 'index' && column.isNewestFirst);
  if (countdown) {
    notes.push(`The rows were reversed, since "${countdown.name}" runs backwards.`);
    return rows.reverse();
  }
  notes.push('No column of ISO dates (YYYY-MM-DD) or years: the first row is taken to be the oldest.');
  const other = columns.find((column) => column.role === 'other-dates');
  return other ? checkFileOrder({ ...other, stamps: other.years }, rowLines, notes) : rows;
}

function remarkOn(column: NamedColumn, rowLines: number[]): string[] {
  const quote = (row: number): string => `"${column.cells[row].slice(0, 40)}" on line ${rowLines[row] + 1}`;
  switch (column.role) {
    case 'time':
    case 'other-dates':
      return [`"${column.name}" holds dates and is not tested.`];
    case 'index':
      return [`"${column.name}" numbers the rows or periods and is not tested.`];
    case 'empty':
      return [`"${column.name}" has no values and is not tested.`];
    case 'text':
      return [`"${column.name}" is not tested: ${quote(column.firstUnreadable)} is not a plain number or an ISO date.`];
    case 'series':
      if (column.unreadable.length === 0) return [];
      return [
        `Cells of "${column.name}" that are not numbers and count as missing: ${column.unreadable.length}, ` +
          `the first ${quote(column.unreadable[0])}.`,
      ];
  }
}

function timeAxis(column: string, stamps: Float64Array, notes: string[]): TimeAxis {
  const time = { column, stamps, frequency: inferFrequency(stamps) };
  const holes = rowsAfterAbsentPeriods(time);
  if (holes.length > 0) {
    notes.push(
      `Places where "${column}" skips periods: ${holes.length}, the first from ${periodLabel(time, holes[0] - 1)} ` +
        `to ${periodLabel(time, holes[0])}. The rows on either side are treated as consecutive.`,
    );
  }
  return time;
}
