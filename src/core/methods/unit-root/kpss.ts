import levelTable from '../../distributions/tables/kpss-c.json';
import trendTable from '../../distributions/tables/kpss-ct.json';
import { tabulatedDistribution } from '../../distributions/tabulated';
import { automaticBandwidth, bartlettVariance } from '../../numerics/long-run-variance';
import { withNormalized } from '../../numerics/trend';
import { BANDWIDTH, TREND_WITH_CONSTANT } from '../framework/common-options';
import { defineTest } from '../framework/method';
import { requireLength } from '../framework/requirements';

/** Kwiatkowski, Phillips, Schmidt and Shin (1992): Σ S[t]² / (n²·l), S being the partial sums of the residuals. */
export function kpssStatistic(residuals: Float64Array, bandwidth: number): number {
  let squares = 0;
  for (let t = 0, partialSum = 0; t < residuals.length; t++) {
    partialSum += residuals[t];
    squares += partialSum * partialSum;
  }
  return squares / (residuals.length ** 2 * bartlettVariance(residuals, bandwidth));
}

const DISTRIBUTIONS = {
  c: tabulatedDistribution('KPSS', 'upper', levelTable),
  ct: tabulatedDistribution('KPSS with trend', 'upper', trendTable),
};

export const kpss = defineTest(
  {
    id: 'kpss',
    title: 'KPSS',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'stationarity',
    nullHypothesis: 'the series is stationary around its mean or trend',
    alternative: 'the series is not stationary',
    definition:
      'The sum of squared partial sums of the detrended series, over n² times its Bartlett long-run variance. The ' +
      'statistic and automatic bandwidth are those of statsmodels, whose p-values stop at 0.01 and 0.1. It rejects ' +
      'too often when a stationary series is persistent.',
    reference: 'Kwiatkowski, Phillips, Schmidt and Shin (1992), Journal of Econometrics 54',
    options: { trend: TREND_WITH_CONSTANT, bandwidth: BANDWIDTH },
  },
  ([y], { trend, bandwidth: given }) => {
    const [statistic, bandwidth] = withNormalized(y, trend, (residuals) => {
      const width = given === 'auto' ? automaticBandwidth(residuals) : given;
      requireLength(y, width + 1, `a bandwidth of ${width}`);
      return [kpssStatistic(residuals, width), width];
    });
    // As the bandwidth nears n the statistic tends to ½ whatever the data.
    const tooWide = `A bandwidth of ${bandwidth} is too wide for ${y.length} observations: the p-value is unreliable.`;
    return {
      nobs: y.length,
      statistic,
      distribution: DISTRIBUTIONS[trend],
      options: { trend, bandwidth },
      warnings: bandwidth > y.length / 3 ? [tooWide] : [],
    };
  },
);
