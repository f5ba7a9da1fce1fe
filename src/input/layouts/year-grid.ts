// A year a row, with its months or quarters across: one series, read row by row.
import { InputError } from '../../core/errors';
import { sampleOf, shareOf } from '../cells/cells';
import { monthOf } from '../cells/month-names';
import { quotedList, type Context } from '../context';
import { isGroupName, timeWordIn } from '../table/names';
import type { Column, Table } from '../table/table';
import { partOf } from '../table/time-parts';

/** The table as a column of dates and a column of values, if it is such a grid. */
export function unfoldedGrid(table: Table, context: Context): Table | undefined {
  const isForced = context.choices.layout === 'grid';
  const year = table.columns.find(
    (column, i) => (i === 0 || timeWordIn(column.written) === 'year') && holdsYears(column),
  );
  const periods =
    year &&
    periodColumns(
      table.columns.filter((column) => column !== year),
      isForced,
    );
  if (!year || !periods) {
    if (isForced)
      throw new InputError('A year a row needs a column of years, and twelve columns of months or four of quarters.');
    return undefined;
  }
  const perYear = periods.length;
  const length = perYear * year.length;
  const rowOf = (i: number): number => Math.floor(i / perYear);
  const others = table.columns.filter((column) => column !== year && !periods.includes(column));
  const repeatsYears = new Set(sampleOf(year, 500)).size < Math.min(year.length, 500);
  const ids = others.filter(
    (column) =>
      repeatsYears &&
      (table.columns.indexOf(column) < table.columns.indexOf(periods[0]) || isGroupName(column.written)),
  );
  const rest = others.filter((column) => !ids.includes(column) && column.written !== '');
  context.notes.push(
    `Each row is a year of ${perYear === 12 ? 'months' : 'quarters'}, so the table is read row by row as one series.` +
      (rest.length > 0 ? ` Left out: ${quotedList(rest.map(({ name }) => name))}.` : ''),
  );
  const [first, last] = [periods[0], periods[perYear - 1]];
  const name = first.written ? `${first.name}–${last.name}` : 'Value';
  const values: Column = {
    name,
    written: 'series',
    length,
    at: (i) => periods[i % perYear].at(rowOf(i)),
    span: (i) => (i === undefined ? first.span() : periods[i % perYear].span(rowOf(i))),
  };
  const dateAt = (i: number): string => {
    const written = year.at(rowOf(i));
    return Number.isNaN(partOf('year', written))
      ? String(written)
      : `${partOf('year', written)}${perYear === 12 ? 'M' : 'Q'}${(i % perYear) + 1}`;
  };
  const repeated = (column: Column): Column => ({
    ...column,
    length,
    at: (i) => column.at(rowOf(i)),
    span: (i) => column.span(i === undefined ? i : rowOf(i)),
  });
  return {
    columns: [{ ...repeated(year), written: 'date', at: dateAt }, ...ids.map(repeated), values],
    lines: Uint32Array.from({ length }, (_, i) => table.lines[rowOf(i)]),
  };
}

function holdsYears(column: Column): boolean {
  return shareOf(sampleOf(column, 100), (cell) => partOf('year', cell) >= 1000 && partOf('year', cell) <= 2200) >= 0.6;
}

function periodColumns(columns: Column[], isForced: boolean): Column[] | undefined {
  const inOrder = (count: number, numberOf: (name: string) => number): Column[] | undefined => {
    const found = Array.from({ length: count }, (_, i) => columns.find(({ name }) => numberOf(name) === i + 1));
    return found.every((column) => column !== undefined) ? found : undefined;
  };
  // Bare numbers may as well be maturities or ages, unless they stop at twelve.
  const stopsAtTwelve = !columns.some(({ name }) => Number(name) > 12 || name === '0');
  const isUnnamed = columns[0]?.written === undefined;
  return (
    inOrder(12, (name) => monthOf(name) || (stopsAtTwelve ? partOf('month', name) : NaN)) ??
    inOrder(4, (name) => (/^\d/.test(name) ? NaN : partOf('quarter', name))) ??
    (isForced || (isUnnamed && columns.length === 12)
      ? [12, 4].flatMap((count) => (columns.length >= count ? [columns.slice(0, count)] : [])).at(0)
      : undefined)
  );
}
