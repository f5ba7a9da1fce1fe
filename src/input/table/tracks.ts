// From a table to series, each on the dates of its own rows.
import { InputError } from '../../core/errors';
import { howToSet } from '../choices';
import { place, quoted, quotedList, type Context } from '../context';
import type { Span } from '../dataset';
import { findGroups, inTimeOrder } from '../layouts/long';
import { checkRows, checkSeries } from '../limits';
import { counterKey } from './counter';
import { datedRows, isSparse, undatedRows } from './data-rows';
import { timeWordIn } from './names';
import { cleanSeries, untestedRemarks } from './remarks';
import { rolesOf, type NumericRole, type Role } from './roles';
import { selectRows, type Column, type Table } from './table';
import { reportTime, type TimeKey } from './time';

/** Series that share their rows, oldest first. */
export interface Track {
  series: { name: string; values: Float64Array; header: Span | undefined; spanAt: (i: number) => Span | undefined }[];
  stamps: Float64Array;
  lines: Uint32Array;
}

export interface Tracks {
  tracks: Track[];
  /** The name of the column of dates, if there is one. */
  timeColumn?: string;
}

/** `keys` are the table's columns of dates, the best first. */
export function tracksOf(whole: Table, keys: TimeKey[], context: Context): Tracks {
  const { notes, choices, reading } = context;
  const usable = keys.filter(
    (key) => choices.timeColumn !== '' || !isSparse(key, whole.columns.indexOf(key.columns[0])),
  );
  let key = choices.timeColumn === 'none' ? undefined : usable.at(0);
  reading.found.timeColumn = 'none';
  if (key) reportTime(key, context);

  const kept = key ? datedRows(whole, key, context) : undatedRows(whole, context);
  checkRows(kept.length);
  const table = kept.length === whole.lines.length ? whole : selectRows(whole, kept);
  const inTable = (column: Column): Column => table.columns[whole.columns.indexOf(column)];
  if (key && table !== whole)
    key = {
      ...key,
      columns: key.columns.map(inTable),
      stamps: Float64Array.from(kept, (row) => key?.stamps[row] ?? NaN),
    };
  const dateColumns = new Set(keys.flatMap(({ columns }) => columns.map(inTable)));
  const roles = rolesOf(
    table.columns.filter((column) => !dateColumns.has(column)),
    table.columns.length > 1 ? table.columns[0] : undefined,
    context,
  );
  if (!key && choices.timeColumn === '') key = counterKey(roles);
  if (key && !key.isDated) reading.found.timeColumn = key.columns[0].name;

  const others = roles.filter(({ column }) => column !== key?.columns[0]);
  const { ids, groups } = findGroups(table, others, key?.stamps, context);
  const rest = others.filter(({ column }) => !ids.includes(column));
  const series = seriesAmong(rest, ids.length > 0);
  const remarks = [
    ...[...dateColumns]
      .filter((column) => !key?.columns.includes(column))
      .map(({ name }) => `"${name}" holds dates and is not tested.`),
    ...untestedRemarks(rest, table.lines, context),
  ];
  if (series.length === 0) throw new InputError(['No numeric column to test.', ...remarks.slice(0, 4)].join(' '));
  checkSeries(series.length * groups.length, 1);
  notes.push(...remarks, ...cleanSeries(series, table.lines, context));
  if (ids.length > 0) {
    Object.assign(reading.found, {
      layout: reading.found.layout === 'grid' ? 'grid' : 'long',
      idColumns: ids.map(({ name }) => name).join(','),
    });
    notes.push(
      `The table is long: its rows were split into ${groups.length} groups by ${quotedList(ids.map(({ name }) => name))}.`,
    );
  }
  if (!key) noteUndated(roles, table, context);

  const ordered = groups.map((group) =>
    key
      ? inTimeOrder(group, key.stamps, key.columns, table, context)
      : { rows: group.rows, repeats: [], wasSorted: false },
  );
  const repeats = ordered.flatMap((group) => group.repeats);
  if (repeats.length > 0)
    notes.push(
      `Rows left out because they repeat another in full: ${repeats.length}, the first on ${place(context, table.lines[repeats[0]])}.`,
    );
  if (key && ordered.some(({ wasSorted }) => wasSorted))
    notes.push(`The rows were sorted oldest first by "${key.columns[0].name}".`);

  const tracks = ordered.map(({ rows }, i): Track => {
    const isWhole = rows.length === table.lines.length && !ordered[i].wasSorted;
    const pick = (values: Float64Array): Float64Array =>
      isWhole ? values : new Float64Array(rows.length).map((_, j) => values[rows[j]]);
    const {
      label,
      rows: [firstRow],
    } = groups[i];
    return {
      stamps: key ? pick(key.stamps) : new Float64Array(rows.length).map((_, j) => j),
      lines: rows.map((row) => table.lines[row]),
      series: series.map(({ column, numbers }) => ({
        name: label === '' ? column.name : series.length === 1 ? label : `${label} ${column.name}`,
        values: pick(numbers.values),
        spanAt: (j) => column.span(rows[j]),
        header: label === '' ? column.span() : (series.length === 1 ? ids[0] : column).span(firstRow),
      })),
    };
  });
  return { tracks, timeColumn: key?.isDated ? key.columns.map(({ name }) => name).join(', ') : undefined };
}

/** In a long table, a column that never changes describes the data, as a unit's multiplier does. */
function seriesAmong(roles: Role[], isLong: boolean): NumericRole[] {
  const series = roles.filter((entry): entry is NumericRole => entry.role === 'series');
  const varying = series.filter(({ numbers: { values } }) => values.some((value) => value !== values[0]));
  return isLong && varying.length > 0 ? varying : series;
}

function noteUndated(roles: Role[], { lines }: Table, context: Context): void {
  const unread = roles.find(({ role, column }) => role === 'text' && timeWordIn(column.written));
  const cause = unread
    ? `The dates in "${unread.column.name}", such as ${quoted(unread.column.at(0))} on ${place(context, lines[0])}, are in no known form`
    : 'No column gives dates';
  context.notes.push(
    `${cause}: the first row is taken to be the oldest. If it is not, sort the rows or set ${howToSet('timeColumn')}.`,
  );
}
