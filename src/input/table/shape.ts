import { range } from '../../core/numerics/vector';
import { kindOf, modeOf, fractionOf, spread } from '../cells/cells';
import { isDate } from '../cells/dates';
import { isMissing, plainNumber, writtenNumber } from '../cells/numbers';
import { filledWidth, rowOf, type Grid } from '../formats/grid';
import { ALLOWANCE, checkSeries } from '../limits';
import type { RowBlock } from './blocks';
import { afterPreamble } from './preamble';

/** What the data rows look like. */
export interface Shape {
  first: number;
  /** The block's rows above this one are numbers about the table, and neither data nor names. */
  belowPreamble: number;
  width: number;
  /** The columns that hold numbers, and the first that holds dates. */
  numberColumns: number[];
  dateColumn?: number;
}

/** Also finds the first row of data: a header or a row of details may hold numbers too. */
export function shapeOf(grid: Grid, block: RowBlock, isData: (row: number) => boolean, mayHoldHeader: boolean): Shape {
  const all = spread(block.last - block.first + 1, 100)
    .map((i) => block.first + i)
    .filter(isData);
  const sample = all.length > 3 ? all.slice(1) : all;
  const widths = sample.map((row) => filledWidth(grid, row));
  const usual = modeOf(sample.map((row) => grid.width(row)))?.item ?? 1;
  const width = Math.min(Math.max(...widths, 1), usual);
  checkSeries(width, 1, ALLOWANCE);
  const cellsOf = (column: number): string[] =>
    sample.map((row) => String(grid.cell(row, column))).filter((cell) => !isMissing(cell));
  const dateColumn = range(0, Math.min(width, 20) - 1).find((column) => {
    const cells = cellsOf(column);
    return (
      cells.length > 0.8 * sample.length &&
      fractionOf(cells, isDate) > 0.7 &&
      (column === 0 || cells.some((cell) => Number.isNaN(plainNumber(cell))))
    );
  });
  const lastCellsOf = (column: number): string[] => {
    const cells: string[] = [];
    for (let i = sample.length - 1; i >= 0 && cells.length < 20; i--) {
      const cell = String(grid.cell(sample[i], column));
      if (!isMissing(cell)) cells.push(cell);
    }
    return cells;
  };
  const numberColumns = range(0, width - 1).filter(
    (column) => column !== dateColumn && fractionOf(lastCellsOf(column), (cell) => kindOf(cell) === 'value') > 0.5,
  );
  const shape = {
    first: block.first,
    belowPreamble: block.first,
    width,
    numberColumns: width === 1 ? [0] : numberColumns,
    dateColumn: width === 1 ? undefined : dateColumn,
  };
  if (mayHoldHeader) shape.first = shape.belowPreamble = afterPreamble(grid, shape, sample);
  while (mayHoldHeader && shape.first < block.last && (!isData(shape.first) || isAboveData(grid, shape, sample)))
    shape.first++;
  return shape;
}

function isAboveData(grid: Grid, { first: row, numberColumns, dateColumn, width }: Shape, sample: number[]): boolean {
  if (dateColumn !== undefined) return kindOf(grid.cell(row, dateColumn)) !== 'value';
  const cells = numberColumns.map((column) => String(grid.cell(row, column)));
  const words = fractionOf(cells, (cell) => kindOf(cell) === 'word');
  const isBelowHeader =
    row > 0 && filledWidth(grid, row - 1) >= width && rowOf(grid, row - 1).every((cell) => kindOf(cell) !== 'value');
  // Under a header, a row of mostly words gives units; one word is a stray word.
  if (isBelowHeader) return words > 0.5 || /:$/.test(String(grid.cell(row, 0)));
  const hasSuffix = (cell: unknown): boolean => Boolean(writtenNumber(String(cell))?.suffix);
  const filled = rowOf(grid, row).filter((cell) => cell !== '');
  // pandas names unnamed columns 0, 1, 2…
  const counts =
    width > 1 && filled.length >= width - 1 && filled.every((cell, i) => String(cell) === String(i)) && row === 0;
  return (
    words > 0 ||
    counts ||
    (fractionOf(cells, hasSuffix) > 0.5 && !hasSuffix(grid.cell(sample[sample.length - 1], numberColumns.at(-1) ?? 0)))
  );
}
