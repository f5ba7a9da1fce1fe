import { InputError } from '../../../errors';
import { lagged, lagsOf } from '../../../numerics/terms';
import { subtractMultiple } from '../../../numerics/projection';
import { Regression } from '../../../numerics/regression';
import { difference } from '../../../numerics/vector';
import { requireNoise } from '../../framework/requirements';
import { seasonalDifference } from '../common/cycles';

/** The regressor whose coefficient is zero under a seasonal unit root. */
export const SEASONAL_ROOT = 1;

/**
 * w = ΔΔₛy on a(L)Δₛy[t−1], a(L)Δy[t−s] and `lags` lags of w. Row i is for w[i], and both differences are already at
 * the wanted lag in that row. Without `isFiltered`, a(L) is 1, and the fit holds every shorter order for a lag search.
 */
export function ocsbRegression(y: Float64Array, period: number, lags: number, isFiltered = true): Regression {
  const seasonalDifferences = seasonalDifference(y, period);
  const w = difference(seasonalDifferences);
  const own = lagsOf(w, lags);
  const filter = isFiltered && lags > 0 && new Regression({ response: lagged(w), regressors: own, trend: 'n' });
  const differences = [seasonalDifferences, difference(y)].map((x) =>
    filter ? lagged(filtered(x, filter, lags), lags) : lagged(x),
  );
  const fit = requireNoise(new Regression({ response: lagged(w), regressors: [...differences, ...own], trend: 'n' }));
  if (!fit.isIdentified(SEASONAL_ROOT)) throw new InputError('it varies too little from one cycle to the next');
  return fit;
}

function filtered(x: Float64Array, autoregression: Regression, lags: number): Float64Array {
  const rest = x.slice(lags);
  for (let lag = 1; lag <= lags; lag++) {
    subtractMultiple(rest, autoregression.coefficient(lag - 1), x.subarray(lags - lag, x.length - lag));
  }
  return rest;
}
