import { chiSquareDistribution } from '../../distributions/standard';
import { autocorrelations, ljungBoxStatistic } from '../../numerics/autocorrelation';
import { STEADY_VOLATILITY } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { squaredDeviations, VOLATILITY_LAGS } from './common/squared-deviations';

export const mcleodLi = defineTest(
  {
    id: 'mcleod-li',
    title: 'McLeod-Li',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    ...STEADY_VOLATILITY,
    definition:
      "The Ljung-Box statistic of (x − mean x)². No autoregression is fitted first. R's TSA squares without centring.",
    reference: 'McLeod and Li (1983), Journal of Time Series Analysis 4',
    options: { lags: VOLATILITY_LAGS },
  },
  ([x], options) => {
    const { squares, lags, warnings } = squaredDeviations(x, options.lags);
    const statistic = ljungBoxStatistic(autocorrelations(squares, lags), squares.length);
    return { nobs: x.length, statistic, distribution: chiSquareDistribution(lags), options: { lags }, warnings };
  },
);
