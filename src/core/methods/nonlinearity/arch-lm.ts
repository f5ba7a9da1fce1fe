import { chiSquareDistribution } from '../../distributions/standard';
import { InputError } from '../../errors';
import { autoregression } from '../../numerics/lag-selection';
import { isDeterministic } from '../../numerics/trend';
import { STEADY_VOLATILITY } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { squaredDeviations, VOLATILITY_LAGS } from './common/squared-deviations';

/** Engle (1982): (n − p)·R² from the squares on a constant and their p lags. */
function archStatistic(squares: Float64Array, lags: number): number {
  if (isDeterministic(squares.subarray(lags), 'c')) throw new InputError('it varies only in its first few values');
  const fit = autoregression(squares, lags);
  return fit.nobs * (1 - fit.ssr() / fit.ssr(0));
}

export const archLm = defineTest(
  {
    id: 'arch-lm',
    title: 'ARCH LM',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    ...STEADY_VOLATILITY,
    definition:
      '(n − p)·R² from (x − mean x)² on a constant and its p lags. No autoregression is fitted first. statsmodels ' +
      'squares without centring.',
    reference: 'Engle (1982), Econometrica 50',
    options: { lags: VOLATILITY_LAGS },
  },
  ([x], options) => {
    const { squares, lags, warnings } = squaredDeviations(x, options.lags);
    const statistic = archStatistic(squares, lags);
    return { nobs: x.length - lags, statistic, distribution: chiSquareDistribution(lags), options: { lags }, warnings };
  },
);
