import { BLOCK_ROWS, kernels, load, memory, stretchOf, unload } from './workspace';

export function sum(x: Float64Array): number {
  let total = 0;
  for (let t = 0; t < x.length; t++) total += x[t];
  return total;
}

/** Accurate even beside a large offset. */
export function mean(x: Float64Array): number {
  return kernels.meanOf(0, load(x));
}

/** A shorter vector is not worth copying to the workspace. */
const SHORTEST_FOR_KERNEL = 128;

/** Σ a[t]·b[t] over the length of `a`. */
export function dot(a: Float64Array, b: Float64Array): number {
  const n = a.length;
  let total = 0;
  if (n < SHORTEST_FOR_KERNEL || b.length < n) {
    for (let t = 0; t < n; t++) total += a[t] * b[t];
    return total;
  }
  const work = memory(2 * BLOCK_ROWS);
  for (let from = 0; from < n; from += BLOCK_ROWS) {
    const to = Math.min(from + BLOCK_ROWS, n);
    work.set(stretchOf(a, from, to));
    if (a !== b) work.set(stretchOf(b, from, to), BLOCK_ROWS);
    total += kernels.product(0, a === b ? 0 : BLOCK_ROWS, to - from);
  }
  return total;
}

/** NaN if any value is. */
export function maxAbs(x: Float64Array): number {
  return kernels.largestSize(0, load(x));
}

/** (x − centre) / scale. */
export function rescale(x: Float64Array, centre: number, scale = 1): Float64Array {
  const n = load(x);
  if (centre !== 0) kernels.shift(0, n, centre);
  if (scale !== 1) kernels.divide(0, n, scale);
  return unload(n);
}

/** x as centre + scale·values with the values in [−1, 1], for results that must go back into the data's units. */
export function toUnitRange(x: Float64Array, given?: number): { values: Float64Array; centre: number; scale: number } {
  const n = load(x);
  const centre = given ?? kernels.meanOf(0, n);
  kernels.shift(0, n, centre);
  const scale = scaleLoaded(n);
  return { values: unload(n), centre, scale };
}

/** Divides the first n numbers of the workspace by the largest in size, and gives that. */
export function scaleLoaded(n: number): number {
  const scale = kernels.largestSize(0, n) || 1;
  kernels.divide(0, n, scale);
  return scale;
}

export function demean(x: Float64Array): Float64Array {
  const n = load(x);
  kernels.centre(0, n);
  return unload(n);
}

export function multiply(a: Float64Array, b: Float64Array): Float64Array {
  const product = new Float64Array(a.length);
  for (let t = 0; t < a.length; t++) product[t] = a[t] * b[t];
  return product;
}

export function divide(a: Float64Array, b: Float64Array): Float64Array {
  const quotient = new Float64Array(a.length);
  for (let t = 0; t < a.length; t++) quotient[t] = a[t] / b[t];
  return quotient;
}

/** x[t+1] − x[t], taken `order` times: difference([1, 4, 9]) is [3, 5]. */
export function difference(x: Float64Array, order = 1): Float64Array {
  if (order === 0) return x;
  const differences = new Float64Array(Math.max(x.length - 1, 0));
  for (let t = 0; t < differences.length; t++) differences[t] = x[t + 1] - x[t];
  return difference(differences, order - 1);
}

/** Partial sums: cumulativeSum([1, 2, 3]) is [1, 3, 6]. */
export function cumulativeSum(x: Float64Array): Float64Array {
  const sums = new Float64Array(x.length);
  for (let t = 0, total = 0; t < x.length; t++) sums[t] = total += x[t];
  return sums;
}

/** first, first + step, …: line(3, 1, 0.5) is [1, 1.5, 2]. */
export function line(length: number, first: number, step: number): Float64Array {
  const values = new Float64Array(length);
  for (let t = 0; t < length; t++) values[t] = first + t * step;
  return values;
}

/** The integers first..last, both included. */
export function range(first: number, last: number): number[] {
  // Array.from takes ten times as long, and every regression asks for several.
  const values: number[] = [];
  for (let i = 0; i <= last - first; i++) values.push(first + i);
  return values;
}

export function median(x: Float64Array): number {
  const sorted = x.toSorted();
  return (sorted[(x.length - 1) >> 1] + sorted[x.length >> 1]) / 2;
}

/** max x − min x. */
export function spread(x: Float64Array): number {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let t = 0; t < x.length; t++) {
    lowest = Math.min(lowest, x[t]);
    highest = Math.max(highest, x[t]);
  }
  return highest - lowest;
}

export function subtract(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let t = 0; t < a.length; t++) result[t] = a[t] - b[t];
  return result;
}

export function absolute(x: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let t = 0; t < x.length; t++) result[t] = Math.abs(x[t]);
  return result;
}

export function exponentials(x: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let t = 0; t < x.length; t++) result[t] = Math.exp(x[t]);
  return result;
}

/** The mean of each whole block of `length` values. */
export function blockMeans(x: Float64Array, length: number): Float64Array {
  if (length === 1) return x;
  const means = new Float64Array(Math.floor(load(x) / length));
  for (let i = 0; i < means.length; i++) means[i] = kernels.meanOf(i * length, length);
  return means;
}

/** Σ weights[j]·terms[j], over the terms: one row of a regression. */
export function weightedSum(weights: number[], terms: number[]): number {
  return terms.reduce((total, term, j) => total + weights[j] * term, 0);
}

export function valuesAt(positions: ArrayLike<number>, x: Float64Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = x[positions[i]];
  return picked;
}
