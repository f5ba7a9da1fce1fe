import { chiSquareDistribution, normalQuantile } from '../../distributions/standard';
import { autocorrelations } from '../../numerics/autocorrelation';
import { normalize } from '../../numerics/trend';
import { dot, multiply, range, rescale } from '../../numerics/vector';
import { figure } from '../common/fitting/wording';
import { defineTest } from '../framework/method';
import type { Figure } from '../framework/presentation';

/** Autocorrelation ρ inflates the variance of the skewness by about 2ρ³, which shows in the size from here on. */
const HARMLESS_CORRELATION = 0.4;

/** The chart shows every value of each tail, and a selection of those between. */
const PLOTTED = { inEachTail: 100, between: 400 };

export const jarqueBera = defineTest(
  {
    id: 'jarque-bera',
    title: 'Jarque-Bera',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    nullLabel: 'normality',
    nullHypothesis: 'the values are normally distributed',
    alternative: 'the values are skewed, or their tails are not those of a normal law',
    definition:
      'n·(S²/6 + (K − 3)²/24) for the skewness S and the kurtosis K, with every moment divided by n, against χ²(2), ' +
      "as in R's tseries and statsmodels. It assumes independent values, so apply it to returns or residuals. In " +
      'short samples the limit distribution rejects too seldom at 5% and 10%.',
    reference: 'Jarque and Bera (1980), Economics Letters 6',
    options: {},
  },
  ([y]) => {
    const n = y.length;
    const deviations = normalize(y, 'c');
    const scores = rescale(deviations, 0, Math.sqrt(dot(deviations, deviations) / n));
    const squares = multiply(scores, scores);
    const [skewness, kurtosis] = [dot(squares, scores) / n, dot(squares, squares) / n];
    const [rho] = autocorrelations(scores, 1);
    const autocorrelated =
      `The series is autocorrelated (${rho.toFixed(2)} at lag 1), which alone can make this test reject. ` +
      'Apply it to returns or residuals.';
    return {
      nobs: n,
      statistic: n * (skewness ** 2 / 6 + (kurtosis - 3) ** 2 / 24),
      distribution: chiSquareDistribution(2),
      options: {},
      details: { skewness, kurtosis },
      warnings: Math.abs(rho) > HARMLESS_CORRELATION ? [autocorrelated] : [],
      present: () => ({
        remark: `The skewness is ${figure(skewness)} and the kurtosis ${figure(kurtosis)}; a normal distribution has 0 and 3.`,
        figures: [quantileFigure(scores)],
      }),
    };
  },
);

function quantileFigure(scores: Float64Array): Figure {
  const n = scores.length;
  const sorted = scores.toSorted();
  const stride = Math.ceil(n / PLOTTED.between);
  const shown = range(0, n - 1).filter((i) => Math.min(i, n - 1 - i) < PLOTTED.inEachTail || i % stride === 0);
  const expected = shown.map((i) => normalQuantile((i + 0.5) / n));
  const ends = [expected[0], expected[expected.length - 1]];
  return {
    kind: 'curves',
    title: 'Quantiles against the normal law',
    caption: 'Normal values follow the dashes. Heavy tails leave them at both ends, and skewness bends the whole.',
    xLabel: 'Normal quantile',
    yLabel: 'Standard deviations from the mean',
    curves: [
      { label: 'Values', x: expected, y: shown.map((i) => sorted[i]), style: 'points' },
      { label: 'Normal', x: ends, y: ends, style: 'guide' },
    ],
  };
}
