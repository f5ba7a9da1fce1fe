// The Dickey-Fuller t-ratio of the residuals at every date of a shift, at a cost per date that does not grow with n.
import { eliminate, lastTRatio, squareMatrix } from '../../../numerics/elimination';
import { difference, range } from '../../../numerics/vector';
import { ShiftRegression, type ShiftModel } from './shift-regression';
import { StepProducts } from './step-products';

export interface ShiftSearch {
  /** The t-ratios for the break indices from `first` on. One is not finite where the fit leaves nothing random. */
  tRatios: Float64Array;
  first: number;
}

/** A shift that leaves a smaller fraction of the sum of squares is lost in the rounding of the running sums. */
const SMALLEST_FRACTION = 1e-13;

/** The first and last break index. Each regime keeps more observations than it has coefficients of its own. */
export function breakRange(n: number, regressors: number, model: ShiftModel, trim: number): [number, number] {
  const fewest = model === 'regime' ? regressors + 2 : 2;
  return [Math.max(Math.round(trim * n), fewest), Math.min(Math.round((1 - trim) * n), n - fewest)];
}

/** `basis` is an `unshiftedBasis`. */
export function searchShifts(
  basis: Float64Array[],
  model: ShiftModel,
  lags: number,
  [first, last]: [number, number],
): ShiftSearch {
  const fit = new ShiftRegression(basis, model);
  const test = new RunningDickeyFuller(basis, fit, lags);
  const tRatios = new Float64Array(last - first + 1);
  for (let breakIndex = first; breakIndex <= last; breakIndex++) {
    fit.moveTo(breakIndex);
    tRatios[breakIndex - first] = fit.ssr > SMALLEST_FRACTION * fit.unshiftedSsr ? test.tRatio() : NaN;
  }
  return { tRatios, first };
}

/** With d[t] = u[t+1] − u[t] for the residuals u, regresses d[t] on d[t−1..t−lags] and u[t], over t = lags..n−2. */
class RunningDickeyFuller {
  private readonly n: number;
  private readonly oneSided: StepProducts[];
  /** The first and last `lags` values of d, and those within `lags` of the break: all that is needed singly. */
  private readonly head: Float64Array;
  private readonly tail: Float64Array;
  private readonly middle: Float64Array;
  /** Σ d[t−i]·d[t−j], for i ≤ j. */
  private readonly byLag: Float64Array[];
  /** In the order d[t−1], …, d[t−lags], u[t], d[t]. */
  private readonly products: Float64Array[];

  constructor(
    basis: Float64Array[],
    private readonly fit: ShiftRegression,
    private readonly lags: number,
  ) {
    const differences = basis.map((column) => difference(column));
    this.n = basis[0].length;
    this.oneSided = range(0, lags).map((lag) => new StepProducts(differences, lag));
    this.head = new Float64Array(lags);
    this.tail = new Float64Array(lags);
    this.middle = new Float64Array(2 * lags + 1);
    this.byLag = squareMatrix(lags + 1);
    this.products = squareMatrix(lags + 2);
  }

  tRatio(): number {
    const { n, lags, products, byLag } = this;
    this.readSteps(this.head, 0);
    this.readSteps(this.tail, n - 1 - lags);
    this.readSteps(this.middle, this.fit.breakIndex - 1 - lags);
    this.sumStepProducts();
    this.sumLevelProducts();
    for (let i = 0; i < lags; i++) eliminate(products, i, byLag[i + 1][i + 1]);
    return lastTRatio(products, n - 2 * lags - 2);
  }

  /** Differences outside the sample are zero. */
  private readSteps(into: Float64Array, from: number): void {
    if (into.length === 0) return;
    let previous = this.fit.residual(Math.max(from, 0));
    for (let i = 0; i < into.length; i++) {
      const next = this.fit.residual(Math.min(Math.max(from + i + 1, 0), this.n - 1));
      into[i] = next - previous;
      previous = next;
    }
  }

  private sumStepProducts(): void {
    const { lags, head, tail, middle, byLag, products } = this;
    for (let lag = 0; lag <= lags; lag++) {
      let total = this.oneSided[lag].sumFor(this.fit);
      for (let t = lags; t <= lags + lag; t++) total += middle[t] * middle[t - lag];
      for (let t = lag; t < lags; t++) total -= head[t] * head[t - lag];
      byLag[0][lag] = total;
      products[lag === 0 ? lags + 1 : lag - 1][lags + 1] = total;
    }
    // Lagging both factors once more gains a row at the start and loses one at the end.
    for (let i = 1; i <= lags; i++) {
      for (let j = i; j <= lags; j++) {
        const change = head[lags - i] * head[lags - j] - tail[lags - i] * tail[lags - j];
        products[i - 1][j - 1] = byLag[i][j] = byLag[i - 1][j - 1] + change;
      }
    }
  }

  /** Σ u[t]·d[t] telescopes, and u[t] = u[t−1] + d[t−1] leads from each lag to the next. */
  private sumLevelProducts(): void {
    const { n, fit, lags, head, tail, byLag, products } = this;
    const end = fit.residual(n - 1);
    let start = fit.residual(0);
    let squares = fit.ssr - end * end;
    for (let t = 0; t < lags; t++) {
      squares -= start * start;
      start += head[t];
    }
    products[lags][lags] = squares;
    let total = (products[lags][lags + 1] = (end * end - start * start - byLag[0][0]) / 2);
    for (let j = 1; j <= lags; j++) {
      total += byLag[1][j] + (start - head[lags - 1]) * head[lags - j] - (end - tail[lags - 1]) * tail[lags - j];
      products[j - 1][lags] = total;
    }
  }
}
