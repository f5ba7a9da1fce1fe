// JSON as grids: tables that belong together are joined, side by side or one below the other.
import { InputError } from '../../core/errors';
import { range } from '../../core/numerics/vector';
import { checkSeries, MOST_SERIES } from '../limits';
import { namedGrid, toCell, type Grid } from './grid';
import { JsonPlaces, type Path } from './json-places';
import { findTables, type JsonColumn, type JsonTable } from './json-tables';
import { JsonText } from './json-text';

/** By the path of each table, the largest first. */
export function jsonGrids(text: string): Map<string, Grid> {
  const json = new JsonText(text);
  const places = new JsonPlaces(json);
  const found = findTables(json.root);
  // A map, say, has a list for every point.
  checkSeries(found.length, 1, 2 * MOST_SERIES);
  const tables = stacked(sideBySide(found).map(withKeys)).sort((a, b) => sizeOf(b) - sizeOf(a));
  if (tables.length === 0) throw new InputError('The JSON holds no list of numbers or of records.');
  return new Map(tables.map((table) => [table.path.join('.') || '(top)', gridOf(table, places)]));
}

const sizeOf = ({ length, columns }: JsonTable): number => (length - 1) * columns.length;

function groupBy(tables: JsonTable[], keyOf: (table: JsonTable, i: number) => string): JsonTable[][] {
  const groups = new Map<string, JsonTable[]>();
  tables.forEach((table, i) => {
    const key = keyOf(table, i);
    if (!groups.get(key)?.push(table)) groups.set(key, [table]);
  });
  return [...groups.values()];
}

/**
 * Lists of one length are the columns of one table, unless each series brings lists of its own under the same names.
 */
function sideBySide(tables: JsonTable[]): JsonTable[] {
  const shapeOf = ({ kind, length, keys }: JsonTable, i: number): string =>
    kind === 'list' || (kind === 'records' && !keys && hasIndex(tables[i]))
      ? `${length} ${keys?.join()}`
      : `alone ${i}`;
  // The rows of pandas' "split" form go with the list named index.
  const hasIndex = ({ path, length }: JsonTable): boolean =>
    tables.some(
      (other) =>
        other.kind === 'list' &&
        other.length === length &&
        other.path.join() === [...path.slice(0, -1), 'index'].join(),
    );
  const parentOf = ({ path }: JsonTable): string => path.slice(0, -1).join();
  const siblings = groupBy(tables, (table, i) => `${parentOf(table)} ${shapeOf(table, i)}`);
  const namesOf = (group: JsonTable[]): string => group.map(({ columns }) => columns[0]?.name).join();
  const counts = new Map<string, number>();
  for (const group of siblings) counts.set(namesOf(group), (counts.get(namesOf(group)) ?? 0) + 1);
  const isOwnSeries = (group: JsonTable[]): boolean => group.length > 1 && (counts.get(namesOf(group)) ?? 0) > 1;
  const loose = siblings.filter((group) => !isOwnSeries(group)).flat();
  return [...siblings.filter(isOwnSeries), ...groupBy(loose, (table) => shapeOf(table, tables.indexOf(table)))].map(
    joinColumns,
  );
}

function joinColumns(group: JsonTable[]): JsonTable {
  if (group.length === 1) return group[0];
  const names = group.map(({ columns }) => columns[0].name);
  const alike = group.filter((_, i) => names.indexOf(names[i]) !== names.lastIndexOf(names[i]));
  const labels = labelsOf(alike);
  const columns = group.flatMap((table) =>
    alike.includes(table) ? { ...table.columns[0], name: labels[alike.indexOf(table)] } : table.columns,
  );
  return { ...group[0], path: group[0].path.slice(0, -1), kind: 'records', columns };
}

function withKeys(table: JsonTable): JsonTable {
  const { keys, path } = table;
  if (!keys) return table;
  const isRowNumber = keys.every((key) => /^\d{1,3}$/.test(key)) || keys[0] === '0';
  const column: JsonColumn = {
    name: isRowNumber ? '' : 'date',
    at: (row) => keys[row],
    path: (row = 0) => [...path, keys[row]],
  };
  return { ...table, columns: [column, ...table.columns] };
}

/** Tables with the same columns are series of one long table. */
function stacked(tables: JsonTable[]): JsonTable[] {
  const shapeOf = ({ kind, keys, columns }: JsonTable, i: number): string =>
    kind === 'list' ? (keys ? 'keyed' : `alone ${i}`) : JSON.stringify(columns.map(({ name }) => name));
  return groupBy(tables, shapeOf).map((group) => {
    const long = group.filter(({ length }) => length > 1);
    return long.length > 1 ? stack(long) : (long.at(0) ?? group[0]);
  });
}

function stack(group: JsonTable[]): JsonTable {
  const labels = labelsOf(group);
  const owners = group.flatMap(({ length }, i) => new Array<number>(length).fill(i));
  const starts = range(0, group.length - 1).map((i) => owners.indexOf(i));
  const id: JsonColumn = {
    name: 'series',
    at: (row) => labels[owners[row]],
    path: (row = 0) => group[owners[row]].path,
  };
  const columns = group[0].columns.map(({ name }, i): JsonColumn => ({
    name: group[0].kind === 'rows' && i === 0 ? 'time' : name,
    at: (row) => group[owners[row]].columns[i].at(row - starts[owners[row]]),
    path: (row = 0) => group[owners[row]].columns[i].path(row - starts[owners[row]]),
  }));
  return { path: group[0].path, kind: 'records', length: owners.length, columns: [id, ...columns] };
}

/** Their own labels if these differ, or else the steps in which their paths do. */
function labelsOf(group: JsonTable[]): string[] {
  if (new Set(group.map(({ label }) => label ?? group[0].label)).size === group.length)
    return group.map(({ label }) => label ?? '');
  const differs = (_: unknown, i: number): boolean => group.some(({ path }) => path[i] !== group[0].path[i]);
  return group.map(({ path }) => path.filter(differs).join('.'));
}

function gridOf({ kind, length, columns }: JsonTable, places: JsonPlaces): Grid {
  const spanAt = (row: number | undefined, column: number): ReturnType<JsonPlaces['spanOf']> => {
    const path: Path | undefined = columns.at(column)?.path(row);
    return path && places.spanOf(path);
  };
  // Bare rows may have a header among them, like any sheet.
  if (kind === 'rows') {
    return {
      rowCount: length,
      width: () => columns.length,
      cell: (row, column) => toCell(columns.at(column)?.at(row)),
      line: (row) => row,
      span: spanAt,
    };
  }
  const grid = namedGrid(
    columns.map(({ name }) => name),
    length,
    (row, column) => columns[column].at(row),
  );
  return { ...grid, span: (row, column) => spanAt(row === 0 ? undefined : row - 1, column) };
}
