import { InputError } from '../../core/errors';
import { listedNames } from '../../core/lists';
import type { Cells } from '../cells/cells';
import { quoted, quotedList } from '../context';
import type { Span } from '../dataset';

export interface Column extends Cells {
  /** Distinct within its table, and never empty. */
  name: string;
  /** The name as the file gives it, which may be empty; undefined in a table without a header. */
  written: string | undefined;
  /** The line that holds all its cells, where series lie in rows. */
  line?: number;
  /** Where a cell stands; without a row, the column's name or else its first cell. */
  span(row?: number): Span | undefined;
}

/** Named columns of data cells. */
export interface Table {
  columns: Column[];
  /** For each row, the zero-based line on which it starts. */
  lines: Uint32Array;
}

export function selectRows({ columns, lines }: Table, rows: ArrayLike<number>): Table {
  return {
    lines: linesAt(rows, lines),
    columns: columns.map((column) => ({
      ...column,
      length: rows.length,
      at: (row) => column.at(rows[row]),
      cursor: column.cursor?.select(rows),
      span: (row) => column.span(row === undefined ? undefined : rows[row]),
    })),
  };
}

/** 0, 1, 2 and so on. */
export function allRows(length: number): Uint32Array {
  const rows = new Uint32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}

/** Whether `rows` are all of so many, in their order. */
export function areAllRows(rows: Uint32Array, length: number): boolean {
  for (let i = 0; i < rows.length; i++) if (rows[i] !== i) return false;
  return rows.length === length;
}

export function linesAt(rows: ArrayLike<number>, lines: Uint32Array): Uint32Array {
  const picked = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = lines[rows[i]];
  return picked;
}

/** The positions below `length` that satisfy `holds`. */
export function rowsWhere(length: number, holds: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (holds(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

/** The columns that a choice names, by name or by number. */
export function namedColumns({ columns }: Table, list: string): Column[] {
  const find = (name: string): Column | undefined =>
    columns.find((column) => column.name === name) ??
    columns.find((column) => column.name.toLowerCase() === name.toLowerCase()) ??
    (/^[1-9]\d*$/.test(name) ? columns.at(Number(name) - 1) : undefined);
  return listedNames(list, (name) => find(name) !== undefined).map((name) => {
    const column = find(name);
    if (column) return column;
    throw new InputError(
      `There is no column ${quoted(name)}. The columns are ${quotedList(columns.map((c) => c.name))}.`,
    );
  });
}

/** Numbers the repeats of a name, saying so, and names the unnamed. */
export function distinctNames(names: string[], noun: string, notes: string[]): string[] {
  const taken = new Set<string>();
  const copies = new Map<string, number>();
  const distinct = names.map((written, i) => {
    const base = written.replace(/\s+/g, ' ').normalize() || `${noun} ${i + 1}`;
    let name = base;
    while (taken.has(name)) name = `${base} (${copies.set(base, (copies.get(base) ?? 1) + 1).get(base)})`;
    taken.add(name);
    return name;
  });
  if (copies.size > 0) notes.push(`Repeated names are numbered from the second on: ${quotedList([...copies.keys()])}.`);
  return distinct;
}
