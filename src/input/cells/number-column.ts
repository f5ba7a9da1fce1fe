// A column of cells as numbers: what cannot be told from one cell is decided over all of them.
import { median } from '../../core/numerics/vector';
import { decimalAt, spread, type CellCursor, type Cells } from './cells';
import { COMMA, POINT } from './characters';
import {
  boundIn,
  isMissing,
  marksOf,
  plainNumber,
  valueOf,
  writtenNumber,
  type DecimalMark,
  type WrittenNumber,
} from './numbers';

const POWERS: Record<string, number> = { k: 3, m: 6, mn: 6, mm: 6, mio: 6, b: 9, bn: 9, mrd: 9, t: 12, tn: 12 };

/** The usual cell, which need not be taken apart. */
const ONLY_WITH_POINT = /^-?\d{1,20}\.(?:\d\d?|\d{4,24})$/;

export interface NumberColumn {
  values: Float64Array;
  count: number;
  /** The rows whose cell is neither a number nor a mark for a missing value. */
  unreadable: number[];
  /** The flags and units after values, each with the number of cells that have it. */
  ignored: Map<string, number>;
  /** How many cells such as <1 were given a value. */
  bounded: number;
}

/**
 * The mark that the cells prove; `either` if they all read both ways, as 1,234 does; undefined if it is of no matter.
 */
export function decimalMarkOf(cells: Cells): DecimalMark | 'either' | undefined {
  const votes = { point: 0, comma: 0 };
  const twoWay: WrittenNumber[] = [];
  const whole: WrittenNumber[] = [];
  const sample = spread(cells.length, 500);
  for (const row of sample) {
    if (Math.max(votes.point, votes.comma) > sample.length / 2) break;
    const cell = cells.at(row);
    if (typeof cell !== 'string') continue;
    if (ONLY_WITH_POINT.test(cell)) {
      votes.point++;
      continue;
    }
    const written = writtenNumber(cell) ?? boundIn(cell)?.limit;
    if (!written) continue;
    const marks = marksOf(written.digits);
    if (marks.length === 1) votes[marks[0]]++;
    else if (/[.,]/.test(written.digits)) twoWay.push(written);
    else whole.push(written);
  }
  // One mistyped cell must not decide for a column of values such as 1.234.
  if (votes.point + votes.comma > twoWay.length / 20) return votes.comma > votes.point ? 'comma' : 'point';
  if (twoWay.length === 0) return undefined;
  const sizes = whole.map((written) => valueOf(written, 'point'));
  if (!sizes.some((value) => Math.abs(value) >= 100)) return 'either';
  // Beside 987, the cell 1.003 is a thousand and three.
  const gap = (mark: DecimalMark): number =>
    sizeGap(
      twoWay.map((written) => valueOf(written, mark)),
      sizes,
    );
  return gap('comma') < gap('point') ? 'comma' : 'point';
}

/** A cell such as <1 counts as `shareOfLimit` times its limit, and is unreadable without one. */
export function readNumbers(cells: Cells, mark: DecimalMark, fractionOfLimit?: number): NumberColumn {
  const values = new Float64Array(cells.length);
  const unreadable: number[] = [];
  const suffixed = new Map<string, number[]>();
  let [count, bounded] = [0, 0];
  if (cells.cursor) count = scanDecimals(cells.cursor, mark === 'point' ? POINT : COMMA, values);
  else values.fill(NaN);
  for (let row = 0; row < values.length && count < values.length; row++) {
    if (!Number.isNaN(values[row])) continue;
    const cell = cells.at(row);
    values[row] = mark === 'point' || typeof cell === 'number' ? plainNumber(cell) : NaN;
    if (Number.isNaN(values[row])) {
      if (isMissing(cell)) continue;
      const bound = fractionOfLimit === undefined ? undefined : boundIn(String(cell));
      const written = bound?.limit ?? writtenNumber(String(cell));
      values[row] = written ? valueOf(written, mark) * (bound?.isBelow ? (fractionOfLimit ?? 1) : 1) : NaN;
      if (!written || Number.isNaN(values[row])) {
        unreadable.push(row);
        continue;
      }
      if (bound) bounded++;
      if (written.suffix && !suffixed.get(written.suffix)?.push(row)) suffixed.set(written.suffix, [row]);
    }
    count++;
  }
  return { values, count, unreadable, bounded, ignored: applyMultipliers(values, suffixed) };
}

export function hasMissing(values: Float64Array): boolean {
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) return true;
  return false;
}

export function withoutMissing(values: Float64Array): Float64Array {
  const present = new Float64Array(values.length);
  let count = 0;
  for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row])) present[count++] = values[row];
  return present.subarray(0, count);
}

/** Fills `values` with the plain decimals, and NaN for every other cell. Returns how many there are. */
function scanDecimals(cursor: CellCursor, mark: number, values: Float64Array): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    values[row] = decimalAt(cursor, row, mark);
    if (!Number.isNaN(values[row])) count++;
  }
  return count;
}

/** "4.8 b" among values near 5 has a flag, not a billion. Returns the suffixes that are not multipliers. */
function applyMultipliers(values: Float64Array, suffixed: Map<string, number[]>): Map<string, number> {
  const powerOf = (suffix: string): number =>
    Object.hasOwn(POWERS, suffix.toLowerCase()) ? POWERS[suffix.toLowerCase()] : 0;
  const scaled = new Set([...suffixed].flatMap(([suffix, rows]) => (powerOf(suffix) ? rows : [])));
  const others =
    scaled.size > 0 ? values.filter((value, row) => !Number.isNaN(value) && value !== 0 && !scaled.has(row)) : [];
  const ignored = new Map<string, number>();
  for (const [suffix, rows] of suffixed) {
    const power = powerOf(suffix);
    const bare = rows.map((row) => values[row]);
    // Through text, so that 1.05M is exactly 1050000.
    const multiplied = power ? bare.map((value) => Number((value * 10 ** power).toPrecision(15))) : bare;
    const isCommon = others.length < scaled.size;
    // Lower-case m, mm, t and b are also units and flags, unless the column shows other multipliers.
    const isLone = /^(m|mm|t|b)$/.test(suffix) && rows.length === scaled.size;
    const looksLikeOthers = (): boolean => sizeGap(bare, others) < (suffix.toLowerCase() === 'k' ? 0.5 : 1.5);
    if (power && (isCommon ? !isLone : !looksLikeOthers())) rows.forEach((row, i) => (values[row] = multiplied[i]));
    else ignored.set(suffix, rows.length);
  }
  return ignored;
}

/** How many powers of ten lie between the typical sizes of two sets of values. */
function sizeGap(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const size = (values: ArrayLike<number>): number => Math.log10(median(Float64Array.from(values, Math.abs)));
  return Math.abs(size(a) - size(b));
}
