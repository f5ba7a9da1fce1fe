import { maxAbs, scaleLoaded } from './vector';
import { kernels, load, memory, unload } from './workspace';

/** Deterministic terms: none, a constant, or a constant and a linear trend. */
export type Trend = 'n' | 'c' | 'ct';

export const TREND_TERM_COUNT: Record<Trend, number> = { n: 0, c: 1, ct: 2 };

/** The residuals of x on its deterministic terms. */
export function detrend(x: Float64Array, trend: Trend): Float64Array {
  return trend === 'n' ? x : unload(loadDetrended(x, trend));
}

/** x detrended and scaled into [−1, 1], so that neither units nor an offset reach the arithmetic. */
export function normalize(x: Float64Array, trend: Trend): Float64Array {
  return unload(loadNormalized(x, trend));
}

let spare: Float64Array | undefined;

/**
 * Lends `use` the result of `normalize`, in memory that the next call reuses: getting it anew can cost more than a
 * test.
 */
export function withNormalized<Result>(x: Float64Array, trend: Trend, use: (values: Float64Array) => Result): Result {
  const n = loadNormalized(x, trend);
  const own = spare && spare.length >= n ? spare : new Float64Array(n);
  spare = undefined;
  own.set(memory(n).subarray(0, n));
  const result = use(own.subarray(0, n));
  spare = own;
  return result;
}

/** As `normalize` around the mean, with the unit that this leaves. */
export function scaledDeviations(x: Float64Array): { values: Float64Array; scale: number } {
  const n = loadDetrended(x, 'c');
  const scale = scaleLoaded(n);
  return { values: unload(n), scale };
}

/** Each stretch between the `breaks` less its own mean or line. */
export function detrendBetween(x: Float64Array, breaks: number[], trend: 'c' | 'ct'): Float64Array {
  const residuals = new Float64Array(x.length);
  [0, ...breaks].forEach((start, i) => {
    const n = loadDetrended(x.subarray(start, breaks.at(i)), trend);
    residuals.set(memory(n).subarray(0, n), start);
  });
  return residuals;
}

/** As `load`, for the result of `detrend`. */
function loadDetrended(x: Float64Array, trend: Trend): number {
  const n = load(x);
  if (trend !== 'n') kernels.centre(0, n);
  if (trend === 'ct') removeLine(n);
  return n;
}

function removeLine(n: number): void {
  kernels.removeSlope(0, n);
  // Under a steep trend the first pass leaves rounding error that is itself a line.
  kernels.removeSlope(0, n);
}

function loadNormalized(x: Float64Array, trend: Trend): number {
  const n = loadDetrended(x, trend);
  scaleLoaded(n);
  return n;
}

/** Spreadsheets and R write 15 significant digits; anything finer is rounding. */
const ROUNDING = 2e-14;

/** Whether x is a constant (`c`) or a straight line (`ct`) up to rounding. */
export function isDeterministic(x: Float64Array, trend: 'c' | 'ct', size = maxAbs(x)): boolean {
  const tolerance = ROUNDING * size;
  // A second difference is at most four times the largest residual, so real data are known by their first few values.
  for (let t = 2; t < x.length; t++)
    if (Math.abs(x[t] - x[t - 1] - (x[t - 1] - x[t - 2])) > 8 * tolerance) return false;
  return maxAbs(detrend(x, trend)) <= tolerance;
}

/** The fraction of the variation of x that a straight line explains. */
export function trendRSquared(x: Float64Array): number {
  const n = loadNormalized(x, 'c');
  const whole = kernels.product(0, 0, n);
  removeLine(n);
  return 1 - kernels.product(0, 0, n) / whole;
}
