// The tables inside a JSON value: records, rows, lists of values, and objects keyed by date.
import { range } from '../../core/numerics/vector';
import { fractionOf, spread } from '../cells/cells';
import { isDate } from '../cells/dates';
import { ALLOWANCE, checkSeries } from '../limits';
import type { Path } from './json-places';

export interface JsonColumn {
  name: string;
  at(row: number): unknown;
  /** The path of a value; without a row, that of the column's name. */
  path(row?: number): Path;
}

export interface JsonTable {
  path: Path;
  /** The name that the objects around it give it, as `{ "name": "GDP", "data": [] }` does. */
  label?: string;
  length: number;
  columns: JsonColumn[];
  /** A `list` is one column, and joins the other lists of its length. `rows` have no names of their own. */
  kind: 'list' | 'records' | 'rows';
  /** Of an object keyed by date or row number. */
  keys?: string[];
}

type Node = Record<string, unknown>;

const LABEL_KEY = /^(.*name|.*id|label|title|symbol|ticker|code|key|target|metric|series)$/i;
const NAMES_KEY = /^(columns?(_?names)?|fields|headers?)$/i;
/** An item that holds a list this long is a series of its own, not a record. */
const LONG_LIST = 8;

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;
const valueAt = (root: unknown, path: Path): unknown => {
  let value = root;
  for (const step of path) value = isNode(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  return value;
};

export function findTables(value: unknown, path: Path = [], label?: string, names?: string[]): JsonTable[] {
  if (!isNode(value)) return [];
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const items = Array.isArray(value) ? (value as unknown[]) : Object.values(value);
  const sample = spread(items.length, 50).map((i) => items[i]);
  const stepOf = (row: number): string | number => keys?.[row] ?? row;
  const isSequence =
    !keys ||
    (keys.length > 1 && fractionOf(spread(keys.length, 50), (i) => /^-?\d+$/.test(keys[i]) || isDate(keys[i])) > 0.9);

  if (isSequence && items.length > 0 && !sample.some(holdsSeries)) {
    const base = { path, label, keys, length: items.length };
    const column = (name: string, inner: Path): JsonColumn => ({
      name,
      at: (row) => valueAt(items[row], inner),
      path: (row) => [
        ...path,
        stepOf(
          row ??
            Math.max(
              items.findIndex((item) => valueAt(item, inner) !== undefined),
              0,
            ),
        ),
        ...inner,
      ],
    });
    if (!sample.some(isNode)) {
      const list = column(path.findLast((step) => typeof step === 'string') ?? 'Value', []);
      return [
        { ...base, kind: 'list', columns: [{ ...list, path: (row) => (row === undefined ? path : list.path(row)) }] },
      ];
    }
    if (!sample.some(Array.isArray))
      return [{ ...base, kind: 'records', columns: fieldsOf(items).map((inner) => column(inner.join('.'), inner)) }];
    const width = items.reduce<number>((widest, item) => Math.max(widest, Array.isArray(item) ? item.length : 0), 0);
    const isNamed = names?.length === width;
    return [
      {
        ...base,
        kind: isNamed ? 'records' : 'rows',
        columns: range(0, width - 1).map((i) => column(isNamed ? names[i] : '', [i])),
      },
    ];
  }
  const ownNames = keys && namesIn(value);
  return items.flatMap((item, i) =>
    ownNames && NAMES_KEY.test(keys[i])
      ? []
      : findTables(item, [...path, stepOf(i)], (keys && labelIn(value)) ?? label, ownNames ?? names),
  );
}

/** A row of plain values holds none, however long. */
function holdsSeries(item: unknown): boolean {
  const holdsList = (value: unknown): boolean =>
    isNode(value) &&
    (Array.isArray(value)
      ? value.length >= LONG_LIST || value.some(holdsList)
      : Object.keys(value).filter(isDate).length >= LONG_LIST || Object.values(value).some(holdsList));
  return Array.isArray(item) ? item.some(isNode) : isNode(item) && Object.values(item).some(holdsList);
}

/** The paths of the plain values in the records, in order of first appearance. */
function fieldsOf(records: unknown[]): Path[] {
  interface Field {
    isPlain?: boolean;
    inner: Map<string, Field>;
  }
  const paths: Path[] = [];
  const visit = (node: Node, fields: Map<string, Field>, path: Path): void => {
    for (const key in node) {
      let field = fields.get(key);
      if (!field) fields.set(key, (field = { inner: new Map() }));
      const value = node[key];
      if (isNode(value)) {
        if (!Array.isArray(value)) visit(value, field.inner, [...path, key]);
      } else if (!field.isPlain) {
        field.isPlain = true;
        checkSeries(paths.push([...path, key]), 1, ALLOWANCE);
      }
    }
  };
  const top = new Map<string, Field>();
  for (const record of records) if (isNode(record)) visit(record, top, []);
  return paths;
}

function labelIn(node: Node): string | undefined {
  const [, label] =
    Object.entries(node).find(([key, value]) => LABEL_KEY.test(key) && value !== null && !Array.isArray(value)) ?? [];
  const parts = (isNode(label) ? Object.values(label) : [label]).filter(
    (part) => typeof part === 'string' || typeof part === 'number',
  );
  return parts.length > 0 ? parts.join(' ') : undefined;
}

/** Column names given beside rows, as text or as objects with a name. */
function namesIn(node: Node): string[] | undefined {
  const [, list] = Object.entries(node).find(([key, value]) => NAMES_KEY.test(key) && Array.isArray(value)) ?? [];
  const hasRows = Object.values(node).some(
    (value) => value !== list && Array.isArray(value) && Array.isArray(value[0]),
  );
  if (!Array.isArray(list) || !hasRows) return undefined;
  return list.map((item: unknown) =>
    Array.isArray(item) ? item.join(' ') : isNode(item) ? (labelIn(item) ?? '') : String(item),
  );
}
