// The unbroken run of lines that holds the rows of a dataset.
import { InputError } from '../../core/errors';
import { range } from '../../core/numerics/vector';
import type { Cell } from '../../input/cells/numbers';
import type { FileDataset } from '../../input/dataset';
import type { TableReading } from '../../report/code/script';
import type { FileCells } from './file-cells';

export interface DataLines extends Pick<TableReading, 'skip' | 'count' | 'hasFooter' | 'isNewestFirst'> {
  width: number;
  /** The rows of the dataset that have a line, which an absent period has not. */
  rows: number[];
  /** The cell of the i-th of those rows. */
  cell: (i: number, column: number) => Cell;
  heading: (column: number) => Cell;
}

export function blockOf({ rowLines, reading }: FileDataset, { grid, file }: FileCells): DataLines {
  const rows = range(0, rowLines.length - 1).filter((row) => rowLines[row] !== rowLines[row - 1]);
  const [oldest, newest] = [rowLines[0], rowLines[rowLines.length - 1]];
  const direction = newest < oldest ? -1 : 1;
  if (rows.some((row, i) => rowLines[row] !== oldest + direction * i))
    throw new InputError('its rows are out of order, or have other lines among them');

  const gridRows = range(0, grid.rowCount - 1);
  const rowOnLine = (line: number): number => gridRows.find((row) => grid.line(row) === line) ?? grid.rowCount;
  const skip = Math.min(oldest, newest);
  const [top, count] = [rowOnLine(skip), rows.length];
  if (top + count > grid.rowCount) throw new InputError('its rows are not those that were diagnosed');
  const isBlank = (row: number): boolean => grid.width(row) === 1 && grid.cell(row, 0) === '';
  const isOdd = (row: number): boolean =>
    grid.width(row) !== grid.width(top) || isBlank(row) || !!grid.isComment?.(row);
  if (gridRows.slice(top, top + count).some(isOdd)) throw new InputError('its rows differ in their number of cells');

  const header = rowOnLine(Number(reading.found.headerRow) - 1);
  const first = direction > 0 ? top : top + count - 1;
  return {
    ...{ skip, count, rows, width: grid.width(top), isNewestFirst: direction < 0 },
    hasFooter: file.kind === 'workbook' || top + count < grid.rowCount,
    cell: (i, column) => grid.cell(first + direction * i, column),
    heading: (column) => (header < grid.rowCount ? grid.cell(header, column) : ''),
  };
}
