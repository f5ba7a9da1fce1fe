import { chiSquareDistribution, normalQuantile } from '../../distributions/standard';
import { UsageError } from '../../errors';
import { autocorrelations, ljungBoxStatistic } from '../../numerics/autocorrelation';
import { normalize } from '../../numerics/trend';
import { range } from '../../numerics/vector';
import { clusteringWarnings } from '../common/assumptions';
import { defineTest } from '../framework/method';
import type { NumberOption } from '../framework/options';
import type { Figure } from '../framework/presentation';
import { requireLength } from '../framework/requirements';

const LAGS: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Lags',
  description: 'The autocorrelations that are tested together. For seasonal data, cover two cycles.',
  min: 1,
  max: 1000,
  keywords: { auto: '10, or n/5 if that is fewer, beyond the fitted parameters' },
  default: 'auto',
};

const FITTED_PARAMETERS: NumberOption<never> = {
  type: 'integer',
  title: 'Fitted parameters',
  description: 'For the residuals of an ARMA(p, q) model, p + q.',
  min: 0,
  max: 500,
  keywords: {},
  default: 0,
};

export const ljungBox = defineTest(
  {
    id: 'ljung-box',
    title: 'Ljung-Box',
    family: 'memory',
    columns: { min: 1, max: 1 },
    nullLabel: 'the absence of autocorrelation',
    nullHypothesis: 'the series is uncorrelated with its past',
    alternative: 'the series is correlated with its past',
    definition:
      "n(n+2)·Σr[j]²/(n−j) over the first lags autocorrelations, against χ²(lags − fittedParameters), as in R's " +
      'Box.test and statsmodels. For returns or residuals: any trend or unit root rejects. It rejects too often ' +
      'when volatility clusters.',
    reference: 'Ljung and Box (1978), Biometrika 65',
    options: { lags: LAGS, fittedParameters: FITTED_PARAMETERS },
  },
  ([y], { lags: given, fittedParameters }) => {
    const n = y.length;
    const lags = given === 'auto' ? fittedParameters + Math.min(10, Math.floor(n / 5)) : given;
    if (lags <= fittedParameters) {
      throw new UsageError(
        `Option "Lags" (--lags) of ljung-box must exceed "Fitted parameters" (--fitted-parameters), but they are ${lags} and ${fittedParameters}.`,
      );
    }
    requireLength(y, lags + 2, `${lags} lags`);
    const deviations = normalize(y, 'c');
    const correlations = autocorrelations(deviations, lags);
    // The squares of a strongly autocorrelated series are so too, whatever its volatility does.
    const isNearlyWhite = correlations.every((r) => n * r ** 4 < 1);
    return {
      nobs: n,
      statistic: ljungBoxStatistic(correlations, n),
      distribution: chiSquareDistribution(lags - fittedParameters),
      options: { lags, fittedParameters },
      details: { df: lags - fittedParameters },
      warnings: isNearlyWhite ? clusteringWarnings(deviations, 'The robust variance-ratio test allows for that.') : [],
      present: () => ({ figures: [correlationFigure(correlations, n)] }),
    };
  },
);

function correlationFigure(correlations: number[], n: number): Figure {
  const band = normalQuantile(0.975) / Math.sqrt(n);
  const ends = [0, correlations.length + 1];
  return {
    kind: 'curves',
    title: 'Autocorrelations tested',
    caption: 'The statistic sums their squares. Of independent values, about one in twenty lies outside the dashes.',
    xLabel: 'Lag',
    yLabel: 'Autocorrelation',
    curves: [
      { label: 'Autocorrelation', x: range(1, correlations.length), y: correlations, style: 'points' },
      ...[band, -band].map((edge) => ({ label: '95% band', x: ends, y: [edge, edge], style: 'guide' as const })),
    ],
  };
}
