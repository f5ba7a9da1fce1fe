import { kernels, load } from './workspace';

/** The value with a fraction p of the others below it, by selection: O(n), where a sort takes O(n log n). */
export function quantile(values: Float64Array, p: number): number {
  return quantileOfLoaded(load(values), p);
}

/** The standard deviation that a normal distribution with this median distance from the centre would have. */
export function robustSd(values: Float64Array, centre = 0): number {
  const n = load(values);
  if (centre !== 0) kernels.shift(0, n, centre);
  kernels.takeSizes(0, n);
  return 1.4826 * quantileOfLoaded(n, 0.5);
}

function quantileOfLoaded(n: number, p: number): number {
  const place = Math.round(p * (n - 1));
  return place >= 0 && place < n ? kernels.select(0, n, place) : NaN;
}
