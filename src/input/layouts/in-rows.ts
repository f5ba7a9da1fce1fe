// Series in rows, with time running across: turned into an ordinary table.
import { InputError } from '../../core/errors';
import { range } from '../../core/numerics/vector';
import { kindOf, fractionOf, spread } from '../cells/cells';
import { isDate } from '../cells/dates';
import { monthOf, quarterOf } from '../cells/month-names';
import { plainNumber, type Cell } from '../cells/numbers';
import { numericDates } from '../cells/numeric-dates';
import { isFiscal, yearIn, fiscalYear, FISCAL_QUARTERS } from '../cells/years';
import type { Context } from '../context';
import { filledWidth, rowOf, type Grid } from '../formats/grid';
import { checkSeries } from '../limits';
import { chosenLines } from '../row-ranges';
import { isEmptyRow } from '../table/blocks';
import { distinctNames, type Column, type Table } from '../table/table';

const SEARCHED_ROWS = 60;
const FEWEST_PERIODS = 4;

/** The row of the grid that has dates across, and the columns that have them. */
export interface Across {
  row: number | undefined;
  columns: number[];
  /** The dates in full, by column, where the row above gives their years. */
  dates?: Cell[];
  /** What those dates were taken for, where that is a decision. */
  coding?: string;
}

export function findAcross(grid: Grid, headerRow: number | undefined, isForced: boolean): Across | undefined {
  const rows =
    headerRow !== undefined ? [headerRow] : range(0, Math.min(grid.isNamed ? 1 : SEARCHED_ROWS, grid.rowCount) - 1);
  for (const row of rows.filter((candidate) => !isEmptyRow(grid, candidate))) {
    const { dates, coding } = withYearsAbove(grid, row) ?? {};
    const cells = dates ?? rowOf(grid, row);
    // Years alone are values if a row of names stands over them.
    const isUnderNames =
      row > 0 && cells.every((cell, column) => plainNumber(cell) > 0 && kindOf(grid.cell(row - 1, column)) === 'word');
    const columns = isUnderNames || withYearsAbove(grid, row + 1) ? [] : dateColumns(cells);
    const below = range(row + 1, Math.min(row + 5, grid.rowCount - 1));
    // Records with several dates in them are not a header.
    const isHeader = !below.some(
      (next) => fractionOf(columns.slice(0, 50), (column) => isWrittenDate(grid.cell(next, column))) > 0.5,
    );
    if (columns.length >= (isForced ? 2 : FEWEST_PERIODS) && columns.length >= cells.length / 4 && isHeader)
      return { row, columns, dates, coding };
    // Below the first rows of values, what looks like years is data.
    if (
      row > 0 &&
      [row - 1, row].every(
        (r) => fractionOf(rowOf(grid, r), (cell) => kindOf(cell) === 'value') > 0.6 && filledWidth(grid, r) > 2,
      )
    )
      break;
  }
  return undatedAcross(grid, isForced);
}

/** A row of months or quarters, each joined to the year that stands over it or over one before it. */
function withYearsAbove(grid: Grid, row: number): Pick<Across, 'dates' | 'coding'> | undefined {
  if (row === 0 || row >= grid.rowCount) return undefined;
  let year: Cell = '';
  const periods = rowOf(grid, row).map((cell, column) => {
    year = grid.cell(row - 1, column) || year;
    if (!Number.isNaN(plainNumber(cell)) || !(yearIn(year) >= 1000)) return undefined;
    const name =
      quarterOf(String(cell)) && !/^\p{L}+ ?[-–]/u.test(String(cell)) ? `Q${quarterOf(String(cell))}` : String(cell);
    const isPeriod = kindOf(name) === 'word' && isDate(`${yearIn(year)} ${name}`);
    return isPeriod ? { year, name } : undefined;
  });
  const dated = periods.filter((period) => period !== undefined);
  if (dated.length < FEWEST_PERIODS) return undefined;
  const opening = dated.find((period) => yearIn(period.year) > yearIn(dated[0].year)) ?? dated[0];
  const wraps = dated.some(
    ({ year: own, name }, i) => own === dated[i + 1]?.year && monthOf(name) === 12 && monthOf(dated[i + 1].name) === 1,
  );
  const fiscal = wraps ? fiscalYear(monthOf(opening.name), opening.year) : undefined;
  return {
    dates: periods.map((period) =>
      period ? `${yearIn(period.year) + (fiscal?.shift(monthOf(period.name)) ?? 0)} ${period.name}` : '',
    ),
    coding: fiscal?.description ?? (isFiscal(opening.year) && !monthOf(opening.name) ? FISCAL_QUARTERS : undefined),
  };
}

const isWrittenDate = (cell: Cell): boolean =>
  Number.isNaN(plainNumber(cell)) && /\d\D+\d|\p{L}{3}/u.test(String(cell)) && isDate(String(cell));

function dateColumns(cells: Cell[]): number[] {
  const all = range(0, cells.length - 1);
  const numbers = all.filter((column) => !Number.isNaN(plainNumber(cells[column])));
  const written = all.filter((column) => Number.isNaN(plainNumber(cells[column])) && isDate(String(cells[column])));
  if (written.length > numbers.length) return all.filter((column) => isDate(String(cells[column])));
  const values = numbers.map((column) => plainNumber(cells[column]));
  const isMonotone = [1, -1].some((sign) => values.every((value, i) => i === 0 || sign * (value - values[i - 1]) > 0));
  const isDated =
    isMonotone &&
    (numericDates({ length: values.length, at: (i) => values[i] }, 'first') ??
      (values.length > 9 && values.every((value) => isDate(String(value)))));
  return isDated ? [...numbers, ...written].sort((a, b) => a - b) : [];
}

/** A few very long rows of numbers, each perhaps with a name in front. */
function undatedAcross(grid: Grid, isForced: boolean): Across | undefined {
  if (!isForced && (grid.isNamed || grid.rowCount > 12)) return undefined;
  const rows = range(0, grid.rowCount - 1).filter((row) => !isEmptyRow(grid, row));
  const width = spread(rows.length, 100).reduce((widest, i) => Math.max(widest, filledWidth(grid, rows[i])), 0);
  const holdsValues = (column: number): boolean =>
    spread(rows.length, 20).some((i) => kindOf(grid.cell(rows[i], column)) === 'value');
  const first = range(0, width - 1).findIndex(holdsValues);
  const isNumbers = (row: number): boolean => fractionOf(rowOf(grid, row), (cell) => kindOf(cell) === 'value') > 0.7;
  const isLong = width >= 20 && rows.length > 0 && rows.every(isNumbers) && !isDate(String(grid.cell(rows[0], 0)));
  if (first < 0 || !(isForced || isLong)) return undefined;
  const columns = range(first, width - 1);
  const counts = columns.every(
    (column, i) =>
      i === 0 || plainNumber(grid.cell(rows[0], column)) - plainNumber(grid.cell(rows[0], column - 1)) === 1,
  );
  return { row: rows.length > 1 && (counts || grid.isNamed || !isNumbers(rows[0])) ? rows[0] : undefined, columns };
}

export function transposed(
  grid: Grid,
  { row: header, columns: periods, dates, coding }: Across,
  context: Context,
): Table {
  const rows = seriesRows(grid, header, periods, context);
  checkSeries(rows.length, periods.length);
  if (rows.length === 0) throw new InputError('The file has dates across but no rows of numbers below them.');
  if (coding) context.notes.push(`The header was read as ${coding}.`);
  const isPeriod = new Set(periods);
  const labels = range(0, Math.max(grid.width(header ?? rows[0]), periods[0]) - 1).filter(
    (column) => !isPeriod.has(column),
  );
  const naming = namingColumns(
    grid,
    rows,
    labels.filter((column) => column < periods[0] || rows.some((row) => kindOf(grid.cell(row, column)) === 'word')),
  );
  const written = rows.map((row) =>
    naming
      .map((column) => grid.cell(row, column))
      .join(' ')
      .trim(),
  );
  const names = distinctNames(written, 'Row', context.notes);
  const columnOf = (row: number, name: string, role: string | undefined): Column => ({
    name,
    written: role,
    length: periods.length,
    at: (i) => grid.cell(row, periods[i]),
    span: (i) => grid.span?.(row, i === undefined ? (naming.at(0) ?? periods[0]) : periods[i]),
    line: grid.line(row),
  });
  // A row's label says nothing of its role: a country may be called "ID" or "NO".
  const series = rows.map((row, i) => columnOf(row, names[i], 'series'));
  const isDated = header !== undefined && kindOf(dates?.[periods[0]] ?? grid.cell(header, periods[0])) === 'value';
  if (!grid.isNamed) context.reading.found.headerRow = header === undefined ? 'none' : String(grid.line(header) + 1);
  return {
    columns: isDated
      ? [
          { ...columnOf(header, 'the header', 'date'), ...(dates && { at: (i: number) => dates[periods[i]] }) },
          ...series,
        ]
      : series,
    lines: new Uint32Array(periods.length).fill(Math.max(grid.line(header ?? rows[0]), 0)),
  };
}

/** The rows with values under the dates, down to the next row of dates. */
function seriesRows(grid: Grid, header: number | undefined, periods: number[], context: Context): number[] {
  const [isUsed, isSkipped] = [chosenLines(context.choices, 'rows'), chosenLines(context.choices, 'skipRows')];
  const rows: number[] = [];
  for (let row = (header ?? -1) + 1; row < grid.rowCount; row++) {
    if (
      isEmptyRow(grid, row) ||
      isUsed?.(grid.line(row)) === false ||
      isSkipped?.(grid.line(row)) ||
      grid.width(row) <= periods[0]
    )
      continue;
    if (
      header !== undefined &&
      periods.slice(0, FEWEST_PERIODS).every((column) => grid.cell(row, column) === grid.cell(header, column))
    ) {
      context.notes.push(`Another table, from line ${grid.line(row) + 1}, is not read.`);
      break;
    }
    if (grid.isBroken?.(row))
      throw new InputError(`A quote on line ${grid.line(row) + 1} is not closed at the end of its cell.`);
    const hasValue = periods.some((column) => kindOf(grid.cell(row, column)) === 'value');
    // A row that is empty among its fellows is worth a note; a footer is not.
    const isAmongOthers =
      row + 1 < grid.rowCount &&
      grid.width(row) > periods[periods.length - 1] &&
      periods.some((column) => kindOf(grid.cell(row + 1, column)) === 'value');
    if (hasValue || isAmongOthers) checkSeries(rows.push(row), 1);
  }
  return rows;
}

/** The fewest label columns, from the left, that tell the rows apart. */
function namingColumns(grid: Grid, rows: number[], labels: number[]): number[] {
  const distinct = (columns: number[]): number =>
    new Set(rows.map((row) => columns.map((column) => grid.cell(row, column)).join('\0'))).size;
  const words = labels.filter((column) => rows.some((row) => kindOf(grid.cell(row, column)) === 'word'));
  const usable = (words.length > 0 ? words : labels).slice(0, 20);
  const most = distinct(usable);
  return usable.reduceRight((kept, column) => {
    const without = kept.filter((other) => other !== column);
    return without.length > 0 && distinct(without) === most ? without : kept;
  }, usable);
}
