// The Dickey-Fuller t-ratio at every date of a break, from one factorisation and running sums.
import { lagged, lagsOf, valuesOf, type Term } from '../../../numerics/terms';
import { rowsOf, triangularFactor } from '../../../numerics/triangular-factor';
import { difference } from '../../../numerics/vector';
import type { TrendBreak } from '../common/stock-trends';

export interface BreakSettings {
  kind: TrendBreak;
  lags: number;
  trim: number;
}

export interface BreakSearch {
  /** The smallest t-ratio. It is not finite if some regression has no residual, or there is no candidate. */
  statistic: number;
  /** The number of observations before the break that gives it. */
  breakIndex: number;
  /** The t-ratios for the break indices from `first` on. */
  tRatios: Float64Array;
  first: number;
}

/** What is left of a column, as a fraction of its squared length, below which it is rounding error. */
const NEGLIGIBLE = 1e-11;

/**
 * Zivot and Andrews (1992). Factor the regression without a break as Q·R, the lagged level and the response last. The
 * coordinates in Q of the step 1[t > B] are the sum of the rows of Q after B, and those of the ramp max(t − B, 0) are
 * the sum of those sums. They are all that is needed to clear the last two columns of the break terms.
 */
export function searchBreaks(y: Float64Array, { kind, lags, trim }: BreakSettings): BreakSearch {
  const n = y.length;
  const trimmed = Math.floor(trim * n + 1e-9);
  // Each side of the break needs two rows of the regression, which starts at observation lags + 2.
  const first = Math.max(trimmed + 1, lags + 3);
  const last = n - Math.max(trimmed, 2);
  const tRatios = new Float64Array(Math.max(last - first + 1, 0));
  const search = { statistic: Infinity, breakIndex: first, tRatios, first };

  const terms = regressionTerms(y, lags);
  const rows = { from: lags, to: n - 1 };
  const factor = triangularFactor(terms, rows);
  const [r, kept] = [rowsOf(factor), factor.kept];
  const width = kept.length;
  const level = width - 2;
  const response = width - 1;
  if (kept[level] !== terms.length - 2 || factor.isLastDependent) return search;
  const columns = kept.map((i) => valuesOf(terms[i], rows));
  const slope = r[level][response] / r[response][response];
  const df = rows.to - rows.from - response - (kind === 'both' ? 2 : 1);

  const [q, step, ramp] = [new Float64Array(width), new Float64Array(width), new Float64Array(width)];
  for (let breakIndex = n - 1; breakIndex >= first; breakIndex--) {
    const m = n - breakIndex;
    const rampLength = (m * (m + 1) * (2 * m + 1)) / 6;
    // The products of the step and the ramp, once cleared of the trend and the lagged differences.
    let stepStep = m;
    let stepRamp = (m * (m + 1)) / 2;
    let rampRamp = rampLength;
    for (let i = 0; i < width; i++) {
      let rest = columns[i][breakIndex - 1 - lags];
      for (let j = 0; j < i; j++) rest -= r[j][i] * q[j];
      ramp[i] += step[i] += q[i] = rest / r[i][i];
      if (i >= level) continue;
      stepStep -= step[i] * step[i];
      stepRamp -= step[i] * ramp[i];
      rampRamp -= ramp[i] * ramp[i];
    }
    if (breakIndex > last) continue;

    // A term that is not wanted, or that the others span, gets no weight.
    const stepWeight = kind !== 'trend' && stepStep > NEGLIGIBLE * m ? 1 / stepStep : 0;
    const overlap = stepRamp * stepWeight;
    const ownRamp = rampRamp - overlap * stepRamp;
    const rampWeight = kind !== 'intercept' && ownRamp > NEGLIGIBLE * rampLength ? 1 / ownRamp : 0;
    const rampLevel = ramp[level] - overlap * step[level];
    const rampResponse = ramp[response] - overlap * step[response];
    const xx = 1 - stepWeight * step[level] ** 2 - rampWeight * rampLevel ** 2;
    const xy = -stepWeight * step[level] * step[response] - rampWeight * rampLevel * rampResponse;
    const yy = 1 - stepWeight * step[response] ** 2 - rampWeight * rampResponse ** 2;
    const determinant = xx * yy - xy * xy;
    if (!(determinant > NEGLIGIBLE)) return { ...search, statistic: NaN };

    const tRatio = (tRatios[breakIndex - first] = (slope * xx + xy) * Math.sqrt(df / determinant));
    if (tRatio <= search.statistic) {
      search.statistic = tRatio;
      search.breakIndex = breakIndex;
    }
  }
  return search;
}

/** Constant, trend, lagged differences, lagged level and response. Row t explains y[t+1] − y[t]. */
function regressionTerms(y: Float64Array, lags: number): Term[] {
  const differences = difference(y);
  const constant = new Float64Array(y.length).fill(1);
  const time = new Float64Array(y.length);
  for (let t = 0; t < y.length; t++) time[t] = t / y.length - 0.5;
  return [lagged(constant), lagged(time), ...lagsOf(differences, lags), lagged(y), lagged(differences)];
}
