import { InputError } from '../../core/errors';
import { howToSet } from '../choices';
import { place, quoted, type Context } from '../context';
import type { Group } from '../layouts/long';
import type { Table } from './table';
import type { TimeKey } from './time';

/** Each group's rows oldest first. A row that repeats another in full is dropped; any other repeated date is refused. */
export function inTimeOrder(
  groups: Group[],
  { stamps, columns: key }: TimeKey,
  table: Table,
  context: Context,
): Group[] {
  const repeats: number[] = [];
  let wasSorted = false;
  const ordered = groups.map(({ label, rows }) => {
    const isAscending = rows.every((row, i) => i === 0 || stamps[row] >= stamps[rows[i - 1]]);
    const sorted = isAscending ? rows : rows.toSorted((a, b) => stamps[a] - stamps[b] || a - b);
    wasSorted ||= !isAscending;
    const isNew = (row: number, i: number): boolean => {
      const before = sorted[i - 1];
      if (i === 0 || stamps[row] !== stamps[before]) return true;
      if (!table.columns.every(({ at }) => Object.is(at(row), at(before)))) {
        const lines = `${place(context, table.lines[before]).replace(' ', 's ')} and ${table.lines[row] + 1}`;
        throw new InputError(
          `The date ${key.map(({ at }) => at(row)).join(' ')} appears more than once in "${key[0].name}"` +
            `${label && ` for ${quoted(label)}`} (${lines}), and no column tells the rows apart. Give each date one ` +
            `row, for instance by summing; or set ${howToSet('idColumns')}, or ${howToSet('timeColumn')} to none.`,
        );
      }
      repeats.push(row);
      return false;
    };
    return { label, rows: sorted.filter(isNew) };
  });
  if (repeats.length > 0) {
    const first = place(context, table.lines[repeats[0]]);
    context.notes.push(`Rows left out because they repeat another in full: ${repeats.length}, the first on ${first}.`);
  }
  if (wasSorted) context.notes.push(`The rows were sorted oldest first by "${key[0].name}".`);
  return ordered;
}
