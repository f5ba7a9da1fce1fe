import { twoSidedDistribution } from '../../distributions/null-distribution';
import { absoluteNormalDistribution } from '../../distributions/standard';
import { autocovariances } from '../../numerics/autocorrelation';
import { normalize } from '../../numerics/trend';
import { cumulativeSum, difference, dot, multiply, range } from '../../numerics/vector';
import { clusteringWarnings } from '../common/assumptions';
import { figure } from '../common/fitting/wording';
import { defineTest } from '../framework/method';
import type { BooleanOption, NumberOption } from '../framework/options';
import type { Figure } from '../framework/presentation';
import { requireLength } from '../framework/requirements';

const HORIZON: NumberOption<never> = {
  type: 'integer',
  title: 'Horizon',
  description: 'The number of steps whose sum is compared with a single step.',
  min: 2,
  max: 1000,
  keywords: {},
  default: 2,
};

const ROBUST: BooleanOption = {
  type: 'boolean',
  title: 'Robust to heteroskedasticity',
  description: 'Allows for steps of changing or clustered volatility.',
  default: true,
};

/** With fewer spans than this the ratio is too skewed for the normal distribution. */
const FEWEST_SPANS = 10;

const CHART = { leastReach: 16, points: 32 };

/** Lo and MacKinlay (1988), with overlapping spans and unbiased divisors. `differences` are centred. */
function ratioAt(differences: Float64Array, horizon: number): number {
  const n = differences.length;
  const walk = cumulativeSum(differences);
  let squares = walk[horizon - 1] ** 2;
  for (let t = horizon; t < n; t++) squares += (walk[t] - walk[t - horizon]) ** 2;
  return squares / (horizon * (n - horizon + 1) * (1 - horizon / n)) / (dot(differences, differences) / (n - 1));
}

/** The standard error of the ratio under the null, for any horizon up to `reach`. */
function standardErrors(differences: Float64Array, reach: number, robust: boolean): (horizon: number) => number {
  const n = differences.length;
  const variance = dot(differences, differences) / n;
  // n times the variance of each autocorrelation, which is 1 for independent differences.
  const spreads = robust
    ? autocovariances(multiply(differences, differences), reach - 1).map((product) => product / variance ** 2)
    : range(0, reach - 1).map(() => 1);
  return (horizon) =>
    Math.sqrt(range(1, horizon - 1).reduce((total, j) => total + 4 * (1 - j / horizon) ** 2 * spreads[j], 0) / n);
}

export const varianceRatio = defineTest(
  {
    id: 'variance-ratio',
    title: 'Variance ratio',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'a random walk',
    nullHypothesis: 'the series is a random walk, with uncorrelated steps',
    alternative: 'its steps are correlated, so that moves tend to continue or to reverse',
    definition:
      'The variance of the changes over horizon steps, divided by horizon times that of one step, is 1 for a random ' +
      'walk with or without drift. The statistic is that ratio less 1 over its standard error, and the p-value is ' +
      'two-sided. Give it the level, such as a log price. Spans overlap and the divisors are unbiased, as in the ' +
      "arch package; R's vrtest leaves those divisors out. A rejection does not show stationarity, since a series " +
      'with a unit root may have correlated steps.',
    reference: 'Lo and MacKinlay (1988), Review of Financial Studies 1',
    options: { horizon: HORIZON, robust: ROBUST },
  },
  ([y], { horizon, robust }) => {
    requireLength(y, 2 * horizon + 1, `a horizon of ${horizon}`);
    const differences = normalize(difference(y), 'c');
    const ratio = ratioAt(differences, horizon);
    const fewSpans = `The sample holds under ${FEWEST_SPANS} spans of ${horizon} steps, so the p-value is unreliable.`;
    return {
      nobs: differences.length,
      statistic: (ratio - 1) / standardErrors(differences, horizon, robust)(horizon),
      distribution: twoSidedDistribution(absoluteNormalDistribution),
      options: { horizon, robust },
      details: { ratio },
      warnings: [
        ...(differences.length < FEWEST_SPANS * horizon ? [fewSpans] : []),
        ...(robust ? [] : clusteringWarnings(differences)),
      ],
      present: () => ({
        remark: `Over ${horizon} steps the variance is ${figure(ratio)} times that of a random walk.`,
        figures: [ratioFigure(differences, horizon, robust)],
      }),
    };
  },
);

function ratioFigure(differences: Float64Array, horizon: number, robust: boolean): Figure {
  const reach = Math.min(Math.max(2 * horizon, CHART.leastReach), differences.length >> 1);
  const stride = Math.ceil(reach / CHART.points);
  const x = range(1, reach).filter((each) => (each - 1) % stride === 0 || each === horizon);
  const errorAt = standardErrors(differences, reach, robust);
  const margin = absoluteNormalDistribution.criticalValue(0.05);
  return {
    kind: 'curves',
    title: 'Variance ratio by horizon',
    caption: 'Above the band moves tend to continue, and below it they tend to reverse.',
    xLabel: 'Horizon',
    yLabel: 'Variance ratio',
    curves: [
      { label: 'Ratio', x, y: x.map((each) => ratioAt(differences, each)), style: 'line' },
      ...[margin, -margin].map((edge) => ({
        label: '95% band of a random walk',
        x,
        y: x.map((each) => 1 + edge * errorAt(each)),
        style: 'guide' as const,
      })),
    ],
  };
}
