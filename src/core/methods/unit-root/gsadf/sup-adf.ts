// The sequences of Phillips, Shi and Yu (2015), and the draws from which their null distributions are made.
import { normalize } from '../../../numerics/trend';
import { range } from '../../../numerics/vector';
import { windowScan } from './window-ratios';

export interface WindowSearch {
  lags: number;
  /** In rows of the regression. */
  minWindow: number;
  /**
   * The search costs about n·mostStarts/2 windows. Fewer starts than the distribution assumes make the test
   * conservative.
   */
  mostStarts?: number;
}

/** Entry k of a sequence is for the windows that end at position first + k, and is −∞ if none has a t-ratio. */
export interface SupAdf {
  first: number;
  /** The t-ratio of the window that starts at the first row. */
  forward: Float64Array;
  /** The largest t-ratio over all starts. */
  backward: Float64Array;
}

/** Where there are more places to start a window, this many are spaced evenly among them. */
const MOST_STARTS = 1000;

export function defaultMinWindow(n: number): number {
  return Math.floor((0.01 + 1.8 / Math.sqrt(n)) * n);
}

/** The series must have more than lags + minWindow values. */
export function supAdf(series: Float64Array, { lags, minWindow, mostStarts = MOST_STARTS }: WindowSearch): SupAdf {
  const windows = { y: normalize(series, 'c'), lags, minWindow };
  const scan = windowScan(lags);
  const first = lags + minWindow;
  const best = new Float64Array(series.length - first).fill(-Infinity);
  scan(windows, 0, best);
  const forward = signedRoots(best);
  const starts = Math.min(best.length, mostStarts);
  for (let i = 1; i < starts; i++) scan(windows, Math.round((i * (best.length - 1)) / (starts - 1)), best);
  return { first, forward, backward: signedRoots(best) };
}

function signedRoots(squares: Float64Array): Float64Array {
  const roots = new Float64Array(squares.length);
  for (let k = 0; k < roots.length; k++) roots[k] = Math.sign(squares[k]) * Math.sqrt(Math.abs(squares[k]));
  return roots;
}

/**
 * The distributions of the sup-ADF statistic are known at stages 0..STAGES of the sample, and interpolated between
 * them.
 */
export const STAGES = 6;

/** The stage of entry k among `count`. Stages crowd at the start, where the critical values rise fastest. */
export function stageAt(k: number, count: number, minWindow: number): number {
  return count === 1 ? STAGES : STAGES * Math.sqrt(Math.log1p(k / minWindow) / Math.log1p((count - 1) / minWindow));
}

/** The GSADF statistic, then the sup-ADF statistic of the sample up to each stage. */
export function supStatistics(walk: Float64Array, search: WindowSearch): number[] {
  const { forward, backward } = supAdf(walk, search);
  const growth = Math.log1p((forward.length - 1) / search.minWindow);
  const entryAt = (stage: number): number => Math.round(search.minWindow * Math.expm1(growth * (stage / STAGES) ** 2));
  return [backward, ...range(0, STAGES).map((stage) => forward.subarray(0, entryAt(stage) + 1))].map(highest);
}

export function highest(sequence: Float64Array): number {
  let top = -Infinity;
  for (let k = 0; k < sequence.length; k++) if (sequence[k] > top) top = sequence[k];
  return top;
}
