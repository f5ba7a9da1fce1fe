import { POINT } from './characters';
import { isDate } from './dates';
import { isAscii } from './letter-pattern';
import { boundIn, isMissing, plainNumber, writtenNumber, type Cell } from './numbers';
import { scanDecimal } from './scan-decimal';

/** A run of cells, fetched on demand: a large file's would not fit in memory as strings. */
export interface Cells {
  length: number;
  at: (index: number) => Cell;
  /** The same cells as `at` gives, in place. Whatever replaces `at` must replace or drop this too. */
  cursor?: CellCursor;
}

/** Points at one cell at a time in the bytes of a text, so that common forms are read without making a string. */
export interface CellCursor {
  readonly codes: Uint8Array;
  /** If these enclose no quote, and no white space at either end, they enclose exactly the cell. */
  readonly start: number;
  readonly end: number;
  moveTo(index: number): void;
  /** A cursor whose cell i is cell `indices[i]` of this one. */
  select(indices: ArrayLike<number>): CellCursor;
}

/** `plainNumber` of a cell. */
export function plainNumberAt(cells: Cells, index: number): number {
  const value = cells.cursor ? decimalAt(cells.cursor, index, POINT) : NaN;
  return Number.isNaN(value) ? plainNumber(cells.at(index)) : value;
}

/** `scanDecimal` of a cell. */
export function decimalAt(cursor: CellCursor, index: number, mark: number): number {
  cursor.moveTo(index);
  return scanDecimal(cursor.codes, cursor.start, cursor.end, mark);
}

/** Up to `count` positions spread over 0..length−1, at uneven steps so as not to fall in step with a panel. */
export function spread(length: number, count: number): number[] {
  const positions: number[] = [];
  if (length <= count) for (let i = 0; i < length; i++) positions.push(i);
  else
    for (let i = 0; i < count; i++) {
      const turn = i * Math.SQRT2;
      positions.push(Math.floor(((i + (turn - Math.floor(turn))) * length) / count));
    }
  return positions;
}

export function sampleOf(cells: Cells, count: number): Cell[] {
  return spread(cells.length, count).map((index) => cells.at(index));
}

export function kindOf(cell: Cell): 'missing' | 'value' | 'word' {
  if (!Number.isNaN(plainNumber(cell))) return 'value';
  if (isMissing(cell)) return 'missing';
  return typeof cell === 'string' && hasDigit(cell) && (isDate(cell) || writtenNumber(cell) || boundIn(cell))
    ? 'value'
    : 'word';
}

function hasDigit(cell: string): boolean {
  return /\d/.test(cell) || (!isAscii(cell) && /\p{Nd}/u.test(cell));
}

export function fractionOf<Item>(items: Item[], holds: (item: Item) => boolean): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) if (holds(items[i])) count++;
  return count === 0 ? 0 : count / items.length;
}

/** The commonest item; the first of equals. */
export function modeOf<Item>(items: Iterable<Item>): { item: Item; count: number } | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  let best: { item: Item; count: number } | undefined;
  for (const [item, count] of counts) if (count > (best?.count ?? 0)) best = { item, count };
  return best;
}
