// The columns of a regression need not be built whole: blocks of their rows pass through the workspace.
import type { Rows, Term, Values } from './terms';
import { BLOCK_ROWS, kernels, memory, stretchOf } from './workspace';

/** Its place in the workspace, after the first block and the one more number that kernels may touch. */
const SECOND_BLOCK = BLOCK_ROWS + 2;

/** In row t it holds `series[t − lag] − centre`. */
export interface CentredTerm extends Term<Values> {
  centre?: number;
}

/** Copies the values of a series at from..to−1, less the centre, to a place with room for one more. */
export function loadStretch(
  work: Float64Array,
  place: number,
  { series, centre }: CentredTerm,
  from: number,
  to: number,
): void {
  // The workspace would fill the rest with whatever it last held.
  if (from < 0 || to > series.length) throw new RangeError(`A column has no rows ${from} to ${to}.`);
  if (series instanceof Float64Array) work.set(stretchOf(series, from, to), place);
  else series.write(work, place, from, to);
  if (centre) kernels.shift(place, to - from, centre);
}

/** The response less Σ weights[j]·columns[j]. */
export function residualsOf(
  response: CentredTerm,
  columns: CentredTerm[],
  weights: number[],
  rows: Rows,
): Float64Array {
  const residuals = new Float64Array(Math.max(rows.to - rows.from, 0));
  const work = memory(2 * SECOND_BLOCK);
  for (let from = rows.from; from < rows.to; from += BLOCK_ROWS) {
    const to = Math.min(from + BLOCK_ROWS, rows.to);
    loadStretch(work, 0, response, from - response.lag, to - response.lag);
    for (let j = 0; j < columns.length; j++) {
      if (weights[j] === 0) continue;
      loadStretch(work, SECOND_BLOCK, columns[j], from - columns[j].lag, to - columns[j].lag);
      kernels.subtractMultiple(0, to - from, weights[j], SECOND_BLOCK);
    }
    residuals.set(work.subarray(0, to - from), from - rows.from);
  }
  return residuals;
}

/** The product of y with each of the columns. */
export function productsWith(y: Float64Array, columns: CentredTerm[]): number[] {
  const products = columns.map(() => 0);
  const work = memory(2 * SECOND_BLOCK);
  for (let from = 0; from < y.length; from += BLOCK_ROWS) {
    const to = Math.min(from + BLOCK_ROWS, y.length);
    work.set(stretchOf(y, from, to));
    for (let j = 0; j < columns.length; j++) {
      loadStretch(work, SECOND_BLOCK, columns[j], from, to);
      products[j] += kernels.product(0, SECOND_BLOCK, to - from);
    }
  }
  return products;
}
