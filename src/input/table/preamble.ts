// Lines of numbers above a table that describe it: a site's coordinates, the first and last year, a count of rows.
import { kindOf, fractionOf } from '../cells/cells';
import { isDate } from '../cells/dates';
import { rowOf, type Grid } from '../formats/grid';

interface Rows {
  first: number;
  width: number;
  dateColumn?: number;
}

const MOST_LINES = 8;

/** The row below such lines. They have another number of cells than the `sample` rows, and no header over them. */
export function afterPreamble(grid: Grid, { first, width, dateColumn }: Rows, sample: number[]): number {
  const filled = (row: number): number => rowOf(grid, row).filter((cell) => cell !== '').length;
  const isUnderHeader =
    first > 0 &&
    filled(first - 1) >= Math.max(width - 1, 2) &&
    fractionOf(rowOf(grid, first - 1), (cell) => kindOf(cell) === 'value') < 0.5;
  const below = sample.filter((row) => row >= first + MOST_LINES || row === sample.at(-1));
  if (isUnderHeader || width < 2 || below.length === 0) return first;
  const usualWidth = Math.max(grid.width(below[below.length >> 1]), width);
  const areFull = fractionOf(below, (row) => filled(row) >= width) >= 0.8;

  const describesTable = (row: number): boolean => {
    const isOdd = grid.width(row) > usualWidth ? filled(row) > usualWidth : grid.width(row) < width;
    const isHeading = fractionOf(rowOf(grid, row), (cell) => kindOf(cell) === 'word') >= 0.5;
    if (isHeading || (!isOdd && filled(row) >= width / 2)) return false;
    if (dateColumn === undefined) return areFull && (row > 0 || Math.abs(filled(row) - width) > 1 || filled(row) === 1);
    // A dated row may be short because its series start later.
    const date = grid.cell(row, dateColumn);
    const isYearRange =
      filled(row) < width / 2 && rowOf(grid, row).filter((cell) => /^[12]\d{3}$/.test(String(cell))).length > 1;
    return !isDate(String(date)) || date === grid.cell(row + 1, dateColumn) || (isYearRange && filled(row) === 2);
  };
  let row = first;
  while (row < first + MOST_LINES && row < below[0] && (filled(row) === 0 || describesTable(row))) row++;
  return row < first + MOST_LINES ? row : first;
}
