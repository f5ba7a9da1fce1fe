import { lagged, lagsOf } from './terms';
import { Regression } from './regression';

export type Criterion = 'aic' | 'bic';

/** Schwert's (1989) rule for the longest lag worth trying: 12 at n = 100. */
export function schwertLags(n: number): number {
  return Math.ceil(12 * (n / 100) ** 0.25);
}

/**
 * How many of the fit's regressors, from `fewest` to `most`, minimise m·ln(SSR/m) + k·(2 or ln m).
 * All candidates share the rows and the cross-products of that one fit.
 */
export function bestRegressorCount(fit: Regression, criterion: Criterion, fewest: number, most: number): number {
  const m = fit.nobs;
  const penalty = criterion === 'aic' ? 2 : Math.log(m);
  const scores: number[] = [];
  for (let k = fewest; k <= most; k++) scores.push(m * Math.log(fit.ssr(k) / m) + penalty * fit.parameterCount(k));
  return fewest + scores.indexOf(Math.min(...scores));
}

/** The AR(p) with intercept, on rows p+1..n. */
export function autoregression(y: Float64Array, lags: number): Regression {
  return new Regression({ response: lagged(y), regressors: lagsOf(y, lags), trend: 'c' });
}

/** The order, at least 1, of the autoregression that the criterion prefers. */
export function autoregressiveOrder(y: Float64Array, criterion: Criterion, maxLags: number): number {
  return bestRegressorCount(autoregression(y, maxLags), criterion, 1, maxLags);
}
