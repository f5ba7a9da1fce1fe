// Several tables beside one another, each with its own column of dates.
import type { Table } from '../table/table';
import type { TimeKey } from '../table/time';

export interface Section {
  table: Table;
  keys: TimeKey[];
}

/**
 * A second date in a record (ordered, shipped) starts no table: one does after an empty column, or under the same name.
 */
export function sectionsOf(table: Table, keys: TimeKey[]): Section[] {
  const { columns, lines } = table;
  const position = (key: TimeKey): number => columns.indexOf(key.columns[0]);
  const [first, ...later] = keys.filter((key) => key.columns.length === 1).sort((a, b) => position(a) - position(b));
  const stem = (key: TimeKey): string => (key.columns[0].written ?? '').replace(/[\s._\d]+$/, '').toLowerCase();
  const startsTable = (key: TimeKey): boolean => {
    const before = columns[position(key) - 1];
    const isSetApart = !before.written && before.at(0) === '' && before.at(before.length - 1) === '';
    return (
      position(key) > position(first) + 1 &&
      position(key) < columns.length - 1 &&
      (isSetApart || (stem(key) !== '' && stem(key) === stem(first)))
    );
  };
  const starts = later.length > 0 ? [first, ...later.filter(startsTable)] : [];
  if (starts.length < 2) return [{ table, keys }];
  return starts.map((key, i) => ({
    table: {
      lines,
      columns: columns.slice(i === 0 ? 0 : position(key), i + 1 < starts.length ? position(starts[i + 1]) : undefined),
    },
    keys: [key],
  }));
}
