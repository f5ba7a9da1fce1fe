// The rows of a table that a transformation works on. Its gaps stay in, so that it follows the calendar across them.
import { valuesAt } from '../numerics/vector';
import { regularPlaces } from '../sample';

export interface Extent {
  first: number;
  last: number;
  /** For a series with regular holes: the values of row % cycle that it uses. */
  places?: { cycle: number; used: number[] };
}

/** The rows of an extent, and their stamps. Without dates those are all 0, and no clock reads them. */
export interface RowAxis {
  rows: Uint32Array;
  stamps: Float64Array;
}

/** From the first to the last of the rows that have a value. */
export function extentOfRows(present: Uint32Array): Extent {
  const span = { first: present[0], last: present[present.length - 1] };
  const places = regularPlaces(present);
  return places ? { ...span, places } : span;
}

/** `stamps` are those of the whole table. */
export function axisOver({ first, last, places }: Extent, stamps?: Float64Array): RowAxis {
  const all = new Uint32Array(last - first + 1).map((_, i) => first + i);
  const rows = places ? all.filter((row) => places.used.includes(row % places.cycle)) : all;
  return { rows, stamps: stamps ? valuesAt(rows, stamps) : new Float64Array(rows.length) };
}

/** The positions at which y has a value. */
export function presentIn(y: Float64Array): Uint32Array {
  return new Uint32Array(y.length).map((_, t) => t).filter((t) => !Number.isNaN(y[t]));
}

/** Values on some of the rows of an axis, with NaN on the others. */
export function spreadOver(axis: RowAxis, rows: Uint32Array, values: Float64Array): Float64Array {
  let next = 0;
  return Float64Array.from(axis.rows, (row) => (row === rows[next] ? values[next++] : NaN));
}

/** The inverse of `spreadOver`. */
export function withoutGaps(axis: RowAxis, y: Float64Array): { rows: Uint32Array; values: Float64Array } {
  const present = presentIn(y);
  return { rows: present.map((t) => axis.rows[t]), values: valuesAt(present, y) };
}

/** The t from which each of these rows holds, where that is not the first. */
export function positionsFrom({ rows }: Pick<RowAxis, 'rows'>, starts: number[]): number[] {
  return starts.map((start) => rows.findIndex((row) => row >= start)).filter((t) => t > 0);
}
