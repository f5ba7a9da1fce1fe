// Least squares in two regimes at every threshold, in one pass each way over the rows sorted by the threshold variable.
import { ascendingOrder } from './ranks';

/** Regressors are of order one, so what earlier columns leave of a row below this is rounding. */
const NEGLIGIBLE = 1e-10;

/**
 * Regressions on a constant and `regressors`, fitted apart where `transition` ≤ threshold and where it is above.
 * The candidates are the distinct values that leave `fewestRows` on each side; there may be none. Preparing takes
 * O(n·k²) time and 4·n·k numbers, and each response then takes O(n·k). Scale the regressors to order one first.
 * The high regime can be given regressors of its own.
 */
export class ThresholdSearch {
  /** For each candidate, in ascending order: the rows in its low regime, and a row whose transition value it is. */
  readonly lowCounts: Uint32Array;
  readonly thresholdRows: Uint32Array;
  private readonly upwards: GrowingFit;
  private readonly downwards: GrowingFit;
  private readonly ssrs: Float64Array;

  constructor(regressors: Float64Array[], transition: Float64Array, fewestRows: number, highRegressors = regressors) {
    const n = transition.length;
    const order = ascendingOrder(transition);
    const isCandidate = (low: number): boolean =>
      Math.min(low, n - low) >= Math.max(fewestRows, 1) && transition[order[low - 1]] < transition[order[low]];
    this.lowCounts = order.map((_, low) => low).filter(isCandidate);
    this.thresholdRows = this.lowCounts.map((low) => order[low - 1]);
    this.upwards = new GrowingFit(regressors, order);
    this.downwards = new GrowingFit(highRegressors, order.toReversed());
    this.ssrs = new Float64Array(this.lowCounts.length);
  }

  /**
   * The sum of squared residuals of one regime, of two at each candidate, and the candidate with the least.
   * `highSsr` is that of one regime with the high regime's regressors. The next call overwrites `ssrs`.
   */
  fit(response: Float64Array): { linearSsr: number; highSsr: number; ssrs: Float64Array; best: number } {
    const { lowCounts, ssrs } = this;
    const n = response.length;
    const low = this.upwards.runningSsr(response);
    const high = this.downwards.runningSsr(response);
    let best = 0;
    for (let i = 0; i < ssrs.length; i++) {
      ssrs[i] = low[lowCounts[i]] + high[n - lowCounts[i]];
      if (ssrs[i] < ssrs[best]) best = i;
    }
    return { linearSsr: low[n], highSsr: high[n], ssrs, best };
  }
}

/** The fewest rows that make up at least the fraction `trim`, whatever rounding does to the product. */
export function trimmedRows(trim: number, rows: number): number {
  return Math.ceil(trim * rows - 1e-9);
}

/**
 * A QR factorisation that takes in one row at a time. Its Givens rotations are kept, to be replayed on any response.
 */
class GrowingFit {
  private readonly width: number;
  private readonly rotations: Float64Array;
  private readonly projection: Float64Array;
  private readonly ssr: Float64Array;

  constructor(
    regressors: Float64Array[],
    private readonly order: Uint32Array,
  ) {
    const width = (this.width = regressors.length + 1);
    const rotations = (this.rotations = new Float64Array(2 * width * order.length));
    this.projection = new Float64Array(width);
    this.ssr = new Float64Array(order.length + 1);

    const r = new Float64Array(width * width);
    const row = new Float64Array(width);
    for (let t = 0, at = 0; t < order.length; t++) {
      row[0] = 1;
      for (let j = 1; j < width; j++) row[j] = regressors[j - 1][order[t]];
      for (let i = 0; i < width; i++) {
        const pivot = r[i * width + i];
        const length = Math.sqrt(pivot * pivot + row[i] * row[i]);
        const cos = (rotations[at++] = length < NEGLIGIBLE ? 1 : pivot / length);
        const sin = (rotations[at++] = length < NEGLIGIBLE ? 0 : row[i] / length);
        for (let j = i; j < width; j++) {
          const above = r[i * width + j];
          r[i * width + j] = cos * above + sin * row[j];
          row[j] = cos * row[j] - sin * above;
        }
      }
    }
  }

  /** Element m is the SSR of the first m rows: a running sum of squared recursive residuals. */
  runningSsr(response: Float64Array): Float64Array {
    const { width, order, rotations, projection, ssr } = this;
    projection.fill(0);
    for (let t = 0, at = 0; t < order.length; t++) {
      let residual = response[order[t]];
      for (let i = 0; i < width; i++, at += 2) {
        const above = projection[i];
        projection[i] = rotations[at] * above + rotations[at + 1] * residual;
        residual = rotations[at] * residual - rotations[at + 1] * above;
      }
      ssr[t + 1] = ssr[t] + residual * residual;
    }
    return ssr;
  }
}
