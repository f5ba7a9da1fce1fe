import { lagged, lagsOf } from './terms';
import { Regression } from './regression';
import { difference } from './vector';

/**
 * Stock (1999), (5.3): the long-run variance of Δy is s² / (1 − Σ b)², from the regression of Δy on a constant,
 * y[t−1], any further `terms` and `lags` lagged differences, whose coefficients are b. It is NaN if the fit is exact.
 */
export function autoregressiveVariance(y: Float64Array, lags: number, terms: Float64Array[] = []): number {
  // differences[t] is y[t+1] − y[t], so y at lag 0 is the level before the difference, and a term at lag −1 is dated as
  // the difference.
  const differences = difference(y);
  const fit = new Regression({
    response: lagged(differences),
    regressors: [...lagsOf(differences, lags), lagged(y), ...terms.map((term) => lagged(term, -1))],
    trend: 'c',
  });
  let gain = 1;
  for (let lag = 0; lag < lags; lag++) gain -= fit.coefficient(lag);
  return fit.isExact ? NaN : fit.residualVariance / gain ** 2;
}
