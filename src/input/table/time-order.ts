// Rows oldest first, and what becomes of those that share a date.
import { valuesAt } from '../../core/numerics/vector';
import { InputError } from '../../core/errors';
import { risesThroughout } from '../cells/date-column';
import { howToSet } from '../choices';
import { place, quoted, type Context } from '../context';
import type { Group } from '../layouts/long';
import { repeatedHours } from './clock-change';
import { areAllRows, type Table } from './table';
import type { TimeKey } from './time';

export interface OrderedGroup extends Group {
  /** One for each row. Equal neighbours are the hour that a clock change repeats. */
  stamps: Float64Array;
}

/** With more repeats than this, the rows are single events or several series, and none can be spared. */
const LARGEST_REPEATED_FRACTION = { table: 0.05, series: 0.2 };

/** The rows that shared a date, by what became of them. */
interface Repeats {
  copies: number[];
  superseded: { row: number; by: number; label: string }[];
  clockChanges: number[];
}

export function inTimeOrder(groups: Group[], key: TimeKey, table: Table, context: Context): OrderedGroup[] {
  const { stamps } = key;
  const repeats: Repeats = { copies: [], superseded: [], clockChanges: [] };
  let [wasSorted, hasTooMany] = [false, false];
  const ordered = groups.map(({ label, rows }) => {
    if (areAllRows(rows, stamps.length) && risesThroughout(stamps)) return { label, rows, stamps };
    const isAscending = rows.every((row, i) => i === 0 || stamps[row] >= stamps[rows[i - 1]]);
    const sorted = isAscending ? rows : rows.toSorted((a, b) => stamps[a] - stamps[b] || a - b);
    const before = repeats.superseded.length;
    const group = withoutRepeats({ label, rows: sorted, stamps: valuesAt(sorted, stamps) }, key, table, repeats);
    hasTooMany ||= repeats.superseded.length - before > Math.max(LARGEST_REPEATED_FRACTION.series * rows.length, 1);
    wasSorted ||= !isAscending && group.rows.some((row, i) => row < group.rows[i - 1]);
    return group;
  });
  if (
    hasTooMany ||
    repeats.superseded.length > LARGEST_REPEATED_FRACTION.table * (stamps.length - repeats.copies.length)
  )
    throw new InputError(
      `${describeRepeat(repeats.superseded[0], key, table, context)}, and no column tells the rows apart. Give each date one ` +
        `row, for instance by summing; or set ${howToSet('idColumns')}, or ${howToSet('timeColumn')} to none.`,
    );
  noteRepeats(repeats, key, table, context);
  if (wasSorted) context.notes.push(`The rows were sorted oldest first by "${key.columns[0].name}".`);
  return ordered;
}

/** Keeps both passes of a repeated hour, and of any other date the last row in the file. */
function withoutRepeats(group: OrderedGroup, key: TimeKey, table: Table, repeats: Repeats): OrderedGroup {
  const { label, stamps } = group;
  if (stamps.every((stamp, i) => stamp !== stamps[i + 1])) return group;
  const rows = group.rows.slice();
  const isKept = new Uint8Array(rows.length);
  const direction = rows[0] < rows[rows.length - 1] ? 1 : -1;
  for (const [start, end] of repeatedHours(stamps).filter(([start]) => isLocalTime(key, rows[start]))) {
    rows.subarray(start, end).sort((a, b) => direction * (a - b));
    // Time must not run backwards, so the clock stands still through the second pass.
    for (let i = start + 1; i < end; i++) stamps[i] = Math.max(stamps[i - 1], key.stamps[rows[i]]);
    isKept.fill(1, start, end);
    repeats.clockChanges.push(rows[start]);
  }
  rows.forEach((row, i) => {
    const by = rows[i + 1];
    if (isKept[i] || stamps[i] !== stamps[i + 1]) isKept[i] = 1;
    else if (table.columns.every(({ at }) => Object.is(at(row), at(by)))) repeats.copies.push(row);
    else repeats.superseded.push({ row, by, label });
  });
  return { label, rows: rows.filter((_, i) => isKept[i]), stamps: stamps.filter((_, i) => isKept[i]) };
}

function isLocalTime({ columns, isDated }: TimeKey, row: number): boolean {
  return isDated && !/^\d{9,10}(\d{3})*$|\dZ$|UTC|GMT|:\d\d ?[+-]\d\d(:?\d\d)?$/.test(String(columns[0].at(row)));
}

function dateAt({ columns }: TimeKey, row: number): string {
  return columns.map(({ at }) => at(row)).join(' ');
}

function describeRepeat(
  { row, by, label }: Repeats['superseded'][number],
  key: TimeKey,
  { lines }: Table,
  context: Context,
): string {
  const where = `${place(context, lines[row]).replace(' ', 's ')} and ${lines[by] + 1}`;
  return `The date ${dateAt(key, row)} appears more than once in "${key.columns[0].name}"${label && ` for ${quoted(label)}`} (${where})`;
}

function noteRepeats(
  { copies, superseded, clockChanges }: Repeats,
  key: TimeKey,
  table: Table,
  context: Context,
): void {
  const at = (row: number): string => place(context, table.lines[row]);
  if (copies.length > 0)
    context.notes.push(
      `Rows left out because they repeat another in full: ${copies.length}, the first on ${at(copies[0])}.`,
    );
  if (superseded.length > 0)
    context.notes.push(
      `${describeRepeat(superseded[0], key, table, context)}. Of each repeated date the last row is kept; rows left out: ` +
        `${superseded.length}. To keep another, set ${howToSet('skipRows')}.`,
    );
  if (clockChanges.length > 0)
    context.notes.push(
      `Hours that come twice, as when the clocks go back: ${new Set(clockChanges.map((row) => key.stamps[row])).size}, the first from ` +
        `${dateAt(key, clockChanges[0])} on ${at(clockChanges[0])}. All their rows are kept, in the order of the file.`,
    );
}
