// How fast residuals return to zero: the Dickey-Fuller regression that the screening tests share.
import { attempt, InputError } from '../../errors';
import { bestRegressorCount, schwertLags } from '../../numerics/lag-selection';
import type { Regression } from '../../numerics/regression';
import { dot, maxAbs } from '../../numerics/vector';
import type { NumberOption } from '../framework/options';
import { dickeyFullerRegression } from '../unit-root/common/dickey-fuller';

/** More rows would barely change the order chosen, and the search is the costliest step. */
const SEARCHED_ROWS = 50_000;

export const BY_BIC = 'chosen by BIC on up to the last 50,000 values';

export const GUARDED_LAGS: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Lags',
  description: 'Lagged differences in the Dickey-Fuller regression.',
  min: 0,
  keywords: {
    auto: `${BY_BIC}; an order k becomes 3k + 1 if the first lag and the sum of the lags are negative; at most 26`,
  },
  default: 'auto',
};

/** Covers two years of months, and keeps the cost of a search linear in the rows. */
const MOST_LAGS = 26;

/** Fewer than Schwert's rule in short series, where a long search rejects by overfitting. */
export function lagLimit(n: number): number {
  return Math.min(schwertLags(n), Math.floor(n / 12), MOST_LAGS);
}

/** Runs a lag search on the end of a long series, or on all of it if the end alone has nothing to fit. */
export function searchedOrder(y: Float64Array, search: (stretch: Float64Array) => number): number {
  const order = y.length > SEARCHED_ROWS && attempt(() => search(y.subarray(-SEARCHED_ROWS)));
  return typeof order === 'number' ? order : search(y);
}

export interface Reversion {
  lags: number;
  /** Δu on u[t−1] (regressor 0) and lagged differences. */
  fit: Regression;
  tau: number;
}

/** Of data scaled into [−1, 1], smaller residuals are rounding error. */
const ROUNDING = 1e-13;

/** `residuals` are those of data scaled into [−1, 1]. `searched` limits the orders that BIC compares. */
export function reversionOf(residuals: Float64Array, given: number | 'auto', searched = MOST_LAGS): Reversion {
  if (maxAbs(residuals) < ROUNDING) throw new InputError('the fit is exact, which leaves no random part to test');
  const regress = (lags: number): Reversion => {
    const fit = dickeyFullerRegression(residuals, 'n', lags);
    return { lags, fit, tau: fit.tRatio(0) };
  };
  if (given !== 'auto') return regress(given);

  const limit = lagLimit(residuals.length);
  const most = Math.min(limit, searched);
  const orderOn = (stretch: Float64Array): number => {
    const longest = dickeyFullerRegression(stretch, 'n', most);
    return bestRegressorCount(longest, 'bic', 1, most + 1) - 1;
  };
  const preferred = regress(searchedOrder(residuals, orderOn));
  // Differences that undo one another are the mark of a walk under noise, which passes for stationary with too few
  // lags.
  let total = 0;
  for (let lag = 1; lag <= preferred.lags; lag++) total += preferred.fit.coefficient(lag);
  return total < 0 && preferred.fit.coefficient(1) < 0 ? regress(Math.min(3 * preferred.lags + 1, limit)) : preferred;
}

/**
 * The Wald statistic for going from a simpler fit to a richer one: the fall in the sum of squares over the long-run
 * variance s² / (1 − ρ)² of the richer one's residuals. Fitting overstates 1 − ρ by a fraction of about 2·`parameters`
 * / τ², which is taken off. s² weights the shocks by where the two fits differ, if that makes it larger.
 */
export function gainInFit(
  simpler: Float64Array,
  richer: Float64Array,
  { fit, tau, lags }: Reversion,
  parameters: number,
): number {
  const shocks = fit.residuals();
  let weights = 0;
  let weighted = 0;
  for (let t = 0; t < shocks.length; t++) {
    const gap = simpler[t + lags + 1] - richer[t + lags + 1];
    weights += gap * gap;
    weighted += gap * gap * shocks[t] * shocks[t];
  }
  const gain = dot(simpler, simpler) - dot(richer, richer);
  const pull = tau < 0 ? -fit.coefficient(0) * Math.max(1 - (2 * parameters) / tau ** 2, 0) : 0;
  return (gain * pull ** 2) / Math.max(fit.residualVariance, weighted / weights || 0);
}
