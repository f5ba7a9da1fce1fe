import { fLaw } from '../distributions/standard';
import { lagged, lagsOf } from '../numerics/cross-products';
import { Regression } from '../numerics/regression';
import { normalize } from '../numerics/trend';
import { cumulativeSum, demean, range } from '../numerics/vector';

const FEWEST_CYCLES = 4;
/** Strict, since a finding changes the data that every later test sees. */
const SEASONAL_LEVEL = 0.001;
/** Enough to absorb a unit root or a smooth cycle, too few to absorb the seasons themselves. */
const LAGS = 2;

/**
 * The period of a fixed seasonal pattern: the best of the candidates whose dummies pass an F test in an
 * autoregression with trend. `rows` keeps the seasons in step across closed gaps.
 */
export function seasonalPeriod(series: Float64Array, rows: Uint32Array, candidates: number[]): number | null {
  const y = normalize(series, 'ct');
  let best: { period: number; score: number } | undefined;
  for (const period of candidates.filter((candidate) => y.length >= FEWEST_CYCLES * candidate)) {
    const seasons = range(1, period).map(() => new Float64Array(y.length));
    for (let t = 0; t < y.length; t++) seasons[rows[t] % period][t] = 1;
    const dummies = seasons.slice(1).map((dummy) => lagged(dummy));
    const fit = new Regression({ response: lagged(y), regressors: [...lagsOf(y, LAGS), ...dummies], trend: 'ct' });
    const df = fit.parameterCount() - fit.parameterCount(LAGS);
    if (fit.isExact || df === 0) continue;
    const f = (fit.ssr(LAGS) - fit.ssr()) / df / fit.residualVariance;
    if (fLaw(df, fit.residualDf).pValue(f).value >= SEASONAL_LEVEL) continue;
    // BIC, so that a period does not lose to its own multiple or divisor by the count of its dummies alone.
    const score = fit.nobs * Math.log(fit.ssr()) + df * Math.log(fit.nobs);
    if (!best || score < best.score) best = { period, score };
  }
  return best?.period ?? null;
}

/** Estimates the pattern from the mean step into each season, which works with or without a unit root. */
export function withoutSeasons(y: Float64Array, rows: Uint32Array, period: number): Float64Array {
  const totals = new Float64Array(period);
  const counts = new Float64Array(period);
  for (let t = 1; t < y.length; t++) {
    if (rows[t] - rows[t - 1] > 1) continue;
    totals[rows[t] % period] += y[t] - y[t - 1];
    counts[rows[t] % period]++;
  }
  const meanSteps = totals.map((total, season) => total / (counts[season] || 1));
  const pattern = demean(cumulativeSum(demean(meanSteps)));
  return y.map((value, t) => value - pattern[rows[t] % period]);
}
