// A year a row, with its months or quarters across: one series, read row by row.
import { InputError } from '../../core/errors';
import { sampleOf, fractionOf, spread } from '../cells/cells';
import { middleMonthOf, monthOf, quarterOf } from '../cells/month-names';
import { plainNumber, type Cell } from '../cells/numbers';
import { FISCAL_QUARTERS, fiscalYear, isFiscal } from '../cells/years';
import { howToSet } from '../choices';
import { place, quotedList, type Context } from '../context';
import { isGroupName, timeWordIn } from '../table/names';
import { partOf } from '../table/part-columns';
import { rowsWhere, type Column, type Table } from '../table/table';

const [EARLIEST_YEAR, LATEST_YEAR] = [1000, 2200];
/** Overlapping seasons of two months, each dated by its second. */
const MONTH_PAIRS = 'DJ JF FM MA AM MJ JJ JA AS SO ON ND'.split(' ');

/** A column of the grid, and which month or quarter it holds. */
interface Period {
  column: Column;
  number: number;
}

/** The table as a column of dates and a column of values, if it is such a grid. */
export function unfoldedGrid(table: Table, context: Context): Table | undefined {
  const isForced = context.choices.layout === 'grid';
  const year = table.columns.find(
    (column, i) =>
      (i === 0 || (i === 1 && column.written === undefined) || timeWordIn(column.written) === 'year') &&
      holdsYears(column),
  );
  const periods =
    year &&
    periodColumns(
      table.columns.filter(
        (column, i) => column !== year && (column.written !== undefined || i > table.columns.indexOf(year)),
      ),
      isForced,
    );
  if (!year || !periods) {
    if (isForced)
      throw new InputError('A year a row needs a column of years, and twelve columns of months or four of quarters.');
    return undefined;
  }
  const perYear = periods.length;
  const holdsPeriods = (row: number): boolean => periods.some(({ column }) => column.at(row) !== '');
  const rows = rowsWhere(year.length, (row) => holdsPeriods(row) || isYear(year.at(row)));
  const length = perYear * rows.length;
  const rowOf = (i: number): number => rows[Math.floor(i / perYear)];
  const others = table.columns.filter((other) => other !== year && !periods.some(({ column }) => column === other));
  const repeatsYears = new Set(sampleOf(year, 500)).size < Math.min(year.length, 500);
  const ids = others.filter(
    (column) =>
      repeatsYears &&
      (table.columns.indexOf(column) < table.columns.indexOf(periods[0].column) || isGroupName(column.written)),
  );
  const rest = others.filter((column) => !ids.includes(column) && column.written !== '');
  context.notes.push(
    `Each row is a year of ${perYear === 12 ? 'months' : 'quarters'}, so the table is read row by row as one series.` +
      (rest.length > 0 ? ` Left out: ${quotedList(rest.map(({ name }) => name))}.` : '') +
      (periods[0].column.written ? '' : ` If its columns are separate series, set ${howToSet('layout')} to columns.`),
  );
  const label = year.at(rows[0]);
  const fiscal = periods[0].number > 1 ? fiscalYear(((periods[0].number - 1) * 12) / perYear + 1, label) : undefined;
  const coding = fiscal?.description ?? (perYear === 4 && isFiscal(label) ? FISCAL_QUARTERS : undefined);
  if (coding) context.notes.push(`The rows were read as ${coding}.`);
  const code = declaredCode(table, year, periods, rows[rows.length - 1] + 1, context);

  const [first, last] = [periods[0].column, periods[perYear - 1].column];
  const name = first.written ? `${first.name}–${last.name}` : 'Value';
  const values: Column = {
    name,
    written: 'series',
    length,
    at: (i) => {
      const cell = periods[i % perYear].column.at(rowOf(i));
      return code !== undefined && plainNumber(cell) === code ? '' : cell;
    },
    span: (i) => (i === undefined ? first.span() : periods[i % perYear].column.span(rowOf(i))),
  };
  const dateAt = (i: number): string => {
    const written = year.at(rowOf(i));
    const { number } = periods[i % perYear];
    const calendarYear = partOf('year', written) + (fiscal?.shift(((number - 1) * 12) / perYear + 1) ?? 0);
    return Number.isNaN(calendarYear) ? String(written) : `${calendarYear}${perYear === 12 ? 'M' : 'Q'}${number}`;
  };
  const repeated = (column: Column): Column => ({
    ...column,
    length,
    at: (i) => column.at(rowOf(i)),
    cursor: undefined,
    span: (i) => column.span(i === undefined ? i : rowOf(i)),
  });
  return {
    columns: [{ ...repeated(year), written: 'date', at: dateAt }, ...ids.map(repeated), values],
    lines: Uint32Array.from({ length }, (_, i) => table.lines[rowOf(i)]),
  };
}

function isYear(cell: Cell): boolean {
  const year = partOf('year', cell);
  return year >= EARLIEST_YEAR && year <= LATEST_YEAR;
}

function holdsYears(column: Column): boolean {
  return fractionOf(sampleOf(column, 100), isYear) >= 0.6;
}

/** Climate centres print the code for a missing month alone on the line below the last year. */
function declaredCode(
  { lines }: Table,
  year: Column,
  periods: Period[],
  row: number,
  context: Context,
): number | undefined {
  const code = row < year.length && context.choices.sentinels !== 'keep' ? plainNumber(year.at(row)) : NaN;
  const isUsed = ({ column }: Period): boolean =>
    rowsWhere(row, (above) => plainNumber(column.at(above)) === code).length > 0;
  if (!(code < 0 || code >= 99) || !periods.some(isUsed)) return undefined;
  context.reading.found.sentinels = 'auto';
  context.notes.push(
    `${code}, which stands alone on ${place(context, lines[row])}, counts as missing. If it is data, set ${howToSet('sentinels')}.`,
  );
  return code;
}

/** In the order of time. */
function periodColumns(columns: Column[], isForced: boolean): Period[] | undefined {
  const named = (count: number, numberOf: (name: string) => number): Period[] | undefined => {
    const found = Array.from({ length: count }, (_, i) => columns.find(({ name }) => numberOf(name) === i + 1));
    if (!found.every((column) => column !== undefined)) return undefined;
    const periods = found.map((column, i) => ({ column, number: i + 1 }));
    const asWritten = periods.toSorted((a, b) => columns.indexOf(a.column) - columns.indexOf(b.column));
    // A year may run from July to June.
    const comesRound = asWritten.every(({ number }, i) => (asWritten[0].number + i - number) % count === 0);
    return comesRound ? asWritten : periods;
  };
  const from = (start: number, count: number): Period[] | undefined =>
    start >= 0 && columns.length >= start + count
      ? columns.slice(start, start + count).map((column, i) => ({ column, number: i + 1 }))
      : undefined;
  // Bare numbers may as well be maturities or ages, unless they stop at twelve.
  const stopsAtTwelve = !columns.some(({ name }) => Number(name) > 12 || name === '0');
  const initials = columns.map(({ written }) => (written?.length === 1 ? written.toUpperCase() : '-')).join('');
  const isUnnamed = columns.every(({ written }) => !written);
  const isWholeYear = columns.length === 12 || (columns.length === 13 && sumsUp(columns[12], columns.slice(0, 12)));
  return (
    named(12, monthOf) ??
    named(12, (name) => (stopsAtTwelve ? partOf('month', name) : NaN)) ??
    named(4, quarterOf) ??
    named(4, (name) => (middleMonthOf(name) + 2) / 3) ??
    named(12, (name) => MONTH_PAIRS.indexOf(name) + 1) ??
    from(initials.indexOf('JFMAMJJASOND'), 12) ??
    (isForced || (isUnnamed && isWholeYear) ? (from(0, 12) ?? from(0, 4)) : undefined)
  );
}

/** Whether a column is the total or the mean of the months, as far as their rounding allows. */
function sumsUp(annual: Column, months: Column[]): boolean {
  const lastDigit = (cell: Cell): number => 10 ** -(String(cell).split('.').at(1)?.length ?? 0);
  const matches = (row: number, divisor: number): boolean => {
    const values = months.map(({ at }) => plainNumber(at(row)));
    const total = values.reduce((sum, value) => sum + value);
    // A mean may weigh the months by their days.
    const weighting = 0.05 * (Math.max(...values) - Math.min(...values));
    const rounding = (divisor * lastDigit(annual.at(row))) / 2 + 2 * lastDigit(months[0].at(row));
    return Math.abs(divisor * plainNumber(annual.at(row)) - total) <= rounding + weighting;
  };
  return [1, 12].some((divisor) => fractionOf(spread(annual.length, 50), (row) => matches(row, divisor)) >= 0.7);
}
