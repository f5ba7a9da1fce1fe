// Data that a program already holds.
import { attempt, InputError, UsageError } from '../core/errors';
import { valuesAt } from '../core/numerics/vector';
import { aligned } from './align';
import type { Cell } from './cells/numbers';
import { resolveChoices } from './choices';
import { newContext, quoted } from './context';
import type { Dataset, Series } from './dataset';
import { toCell } from './formats/grid';
import { dateCell } from './formats/time-cells';
import { allRows, type Column } from './table/table';
import { reportTime, timeKeys } from './table/time';
import { inTimeOrder } from './table/time-order';

export interface Columns {
  /** Dates in any form that a file may have, or numbers that only order the rows. */
  time?: (string | number | Date)[];
  /** null and NaN are missing values. */
  series: Record<string, ArrayLike<number | null>>;
}

const EXAMPLE = 'fromColumns({ series: { y: [1.5, null, 2] } })';

/**
 * A dataset from arrays of equal length. With `time` the rows are put in order, and an absent period gets one.
 *
 * @throws UsageError if the argument has another shape, and InputError for lengths or dates that cannot be used.
 */
export function fromColumns(columns: Columns): Dataset {
  const { time, series: given } = (columns as Partial<Columns> | null) ?? {};
  if (typeof given !== 'object' || given === null || Array.isArray(given) || ArrayBuffer.isView(given))
    throw new UsageError(`The series must be given by name, as in ${EXAMPLE}.`);
  const series = Object.entries(given).map(([name, values]) => ({ name, values: values as Float64Array }));
  const dataset = checkedDataset({ series, time: null, notes: [] });
  if (time) return dated(dataset, time);
  return { ...dataset, series: dataset.series.map(({ name, values }) => ({ name, values: values.slice() })) };
}

/** What a caller in plain JavaScript may pass for a dataset, made into one. A column that is no series is left out. */
export function checkedDataset<Data extends Dataset>(given: Data): Data {
  const { series, time = null, notes = [] } = (given as Partial<Dataset> | null) ?? {};
  if (!Array.isArray(series) || series.some((own) => typeof own?.name !== 'string'))
    throw new UsageError(`That is no dataset. Make one with read(text), or with ${EXAMPLE}.`);
  const results = series.map((own) => attempt(() => numeric(own)));
  const usable = results.filter(
    (result): result is { series: Series; notes: string[] } => !(result instanceof InputError),
  );
  const remarks = results.flatMap((result) => (result instanceof InputError ? result.message : result.notes));
  if (usable.length === 0) throw new InputError(['There is no series to test.', ...remarks].join(' '));
  const kept = usable.map((own) => own.series);
  for (const { name, values } of kept) requireLength(quoted(name), values.length, kept[0]);
  if (time) requireLength('The time', time.stamps.length, kept[0]);
  return { ...given, series: kept, time, notes: [...notes, ...remarks] };
}

function requireLength(what: string, length: number, { name, values }: Series): void {
  if (length !== values.length)
    throw new InputError(`${what} has ${length} values, but ${quoted(name)} has ${values.length}.`);
}

function numeric(series: Series): { series: Series; notes: string[] } {
  const [name, given] = [quoted(series.name), series.values as ArrayLike<unknown> | null];
  if (typeof given !== 'object' || typeof given?.length !== 'number')
    throw new InputError(`${name} is no array, and is left out.`);
  const toNumber = (value: unknown, i: number): number => {
    if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
    if (value === null || value === undefined) return NaN;
    const what = typeof value === 'string' ? `the text ${quoted(value)}` : `a value of type ${typeof value}`;
    throw new InputError(`${name} has ${what} at index ${i}, and is left out.`);
  };
  const values = given instanceof Float64Array ? given : Float64Array.from(given, toNumber);
  if (!values.includes(Infinity) && !values.includes(-Infinity)) return { series: { ...series, values }, notes: [] };
  return {
    series: { ...series, values: values.map((value) => (Number.isFinite(value) ? value : NaN)) },
    notes: [`In ${name}, infinite values count as missing.`],
  };
}

/** By the reader's own rules for dates, their order and their repeats. Its guesses about values are not made. */
function dated({ series, notes }: Dataset, time: NonNullable<Columns['time']>): Dataset {
  requireLength('The time', time.length, series[0]);
  const context = { ...newContext(resolveChoices({ timeColumn: '1' }), 'parquet'), notes };
  const lines = allRows(time.length);
  const column = (name: string, at: Column['at']): Column => ({
    name,
    written: name,
    length: time.length,
    at,
    span: () => undefined,
  });
  const cells = timeCells(Array.from(time));
  const dates = column('time', (row) => cells[row]);
  const [key] = timeKeys({ columns: [dates], lines }, context);
  const unread = key.stamps.findIndex(Number.isNaN);
  if (unread >= 0) throw new InputError(`The time at index ${unread}, ${quoted(String(time[unread]))}, is not a date.`);
  const table = { columns: [dates, ...series.map(({ name, values }) => column(name, (row) => values[row]))], lines };
  reportTime(key, table, context);
  const [{ rows, stamps }] = inTimeOrder([{ label: '', rows: lines }], key, table, context);
  const inOrder = series.map(({ name, values }) => ({
    name,
    values: valuesAt(rows, values),
    header: undefined,
    spanAt: () => undefined,
  }));
  const result = aligned(
    { tracks: [{ stamps, lines: rows, series: inOrder }], timeColumn: key.isDated ? 'time' : undefined },
    context,
  );
  return {
    series: result.series.map(({ name, values }) => ({ name, values })),
    time: result.time,
    notes: result.notes,
  };
}

/** A Date is read in UTC, unless all are midnights of the local clock, as `new Date(2020, 0, 1)` gives. */
function timeCells(time: unknown[]): Cell[] {
  const localDay = (date: Date): number =>
    new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  const isLocal = time.every((value) => value instanceof Date && new Date(value).setHours(0, 0, 0, 0) === +value);
  return time.map((value) =>
    value instanceof Date ? dateCell(isLocal ? localDay(value) : value.getTime()) : toCell(value),
  );
}
