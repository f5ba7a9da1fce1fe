import { twoSidedDistribution, type NullDistribution } from '../../../distributions/null-distribution';
import { simulatedDistribution } from '../../../distributions/simulated';
import { absoluteNormalDistribution } from '../../../distributions/standard';
import { InputError } from '../../../errors';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { Random } from '../../../numerics/random';
import { normalize } from '../../../numerics/trend';
import { dot, range, rescale } from '../../../numerics/vector';
import { lagOptions, simulationOptions } from '../../framework/common-options';
import { localMeanCurves } from '../../common/local-means';
import { defineTest } from '../../framework/method';
import type { BooleanOption, NumberOption } from '../../framework/options';
import type { ResultTable } from '../../framework/presentation';
import { requireLength } from '../../framework/requirements';
import { fitLinearModel } from '../common/added-terms';
import {
  closeHistories,
  closePairsFrom,
  neighboursWithin,
  pairsAndTriples,
  type Neighbours,
} from './correlation-integrals';

/** Brock, Dechert, Scheinkman and LeBaron (1996): √N·(Cm − C1^m)/σ, for the N histories of m values. */
function bdsStatistic(neighbours: Neighbours, m: number): number {
  const { c, k } = pairsAndTriples(neighbours);
  const overlaps = range(1, m - 1).reduce((total, j) => total + k ** (m - j) * c ** (2 * j), 0);
  const variance = 4 * (k ** m + 2 * overlaps + (m - 1) ** 2 * c ** (2 * m) - m ** 2 * k * c ** (2 * m - 2));
  const excess = closeHistories(neighbours, m) - closePairsFrom(neighbours, m - 1) ** m;
  return variance > 1e-14 * k ** m ? excess * Math.sqrt((neighbours.place.length - m + 1) / variance) : NaN;
}

function permutationDistribution(
  neighbours: Neighbours,
  m: number,
  replications: number,
  seed: number,
): NullDistribution {
  const random = new Random(seed);
  const times = new Float64Array(neighbours.place.length).map((_, t) => t);
  const reordered = (values: Int32Array): Int32Array => values.map((_, t) => values[times[t]]);
  return simulatedDistribution('|BDS|, by permutation', 'upper', replications, () => {
    random.shuffle(times);
    const { place, from, to } = neighbours;
    return Math.abs(bdsStatistic({ place: reordered(place), from: reordered(from), to: reordered(to) }, m));
  });
}

/** The time grows with n², and these take some seconds. */
const MOST_ROWS = 200_000;
const MOST_ROWS_REPEATED = 10_000;

/** In a shorter series the normal distribution rejects more than twice as often as it should. */
const ALWAYS_PERMUTED_BELOW = 100;

const DIMENSION: NumberOption<never> = {
  type: 'integer',
  title: 'Dimension',
  description: 'The length of the histories that are compared.',
  min: 2,
  max: 10,
  keywords: {},
  default: 2,
};

const EPSILON: NumberOption<never> = {
  type: 'number',
  title: 'Distance',
  description: 'Two values are close when they differ by less than this many standard deviations.',
  min: 0.05,
  max: 5,
  keywords: {},
  default: 1.5,
};

const PERMUTE: BooleanOption = {
  type: 'boolean',
  title: 'Permutation p-value',
  description: 'Take the p-value from random reorderings, which is exact for a short or light-tailed series.',
  default: false,
};

const LAGS = lagOptions('Order of an autoregression whose residuals are tested; 0 tests the column itself.', 0, 'bic');

export const bds = defineTest(
  {
    id: 'bds',
    title: 'BDS',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    nullLabel: 'independence',
    nullHypothesis: 'the values tested are independent and identically distributed',
    alternative: 'the values tested depend on one another',
    definition:
      'Compares the share of close pairs among histories of dimension values with what independence implies; the ' +
      'p-value is two-sided. On the column itself (0 lags) any autocorrelation rejects. On the residuals of an ' +
      'autoregression it tests linearity, and volatility clustering rejects too. The statistic is that of ' +
      'statsmodels; tseries uses a shorter sample and can differ widely. Time grows with n², so the limit is ' +
      '200,000 rows, or 10,000 with permute. Under 100 rows permute is always on.',
    reference: 'Brock, Dechert, Scheinkman and LeBaron (1996), Econometric Reviews 15',
    options: {
      dimension: DIMENSION,
      epsilon: EPSILON,
      lags: { ...LAGS.lags, default: 0 },
      maxLags: { ...LAGS.maxLags, min: 1 },
      permute: PERMUTE,
      ...simulationOptions(999),
    },
  },
  ([y], { dimension, epsilon, lags, maxLags, replications, seed, ...given }) => {
    const permute = given.permute || y.length < ALWAYS_PERMUTED_BELOW;
    const limit = permute ? MOST_ROWS_REPEATED : MOST_ROWS;
    if (y.length > limit) {
      throw new InputError(
        `it has ${y.length} rows, and the limit${permute ? ' with "Permutation p-value" (--permute)' : ''} is ${limit}`,
      );
    }
    const model = lags === 0 ? undefined : fitLinearModel(y, { lags, maxLags, robust: false });
    const centred = normalize(model?.fit.residuals() ?? y, 'c');
    const n = centred.length;
    requireLength(centred, 2 * dimension + 2, `dimension ${dimension}`);
    const x = rescale(centred, 0, Math.sqrt(dot(centred, centred) / (n - 1)));
    const neighbours = neighboursWithin(x, epsilon);
    const statistic = bdsStatistic(neighbours, dimension);
    if (Number.isNaN(statistic)) throw new InputError('at this epsilon all its values have equally many neighbours');
    return {
      nobs: n - dimension + 1,
      statistic,
      distribution: twoSidedDistribution(
        permute ? permutationDistribution(neighbours, dimension, replications, seed) : absoluteNormalDistribution,
      ),
      options: { dimension, epsilon, lags: model?.past.length ?? 0, permute, ...(permute && { replications, seed }) },
      details: { closePairs: pairsAndTriples(neighbours).c },
      warnings: [
        ...(model ? [] : autocorrelationWarnings(x)),
        ...(permute ? [] : normalDistributionWarnings(neighbours)),
      ],
      present: ({ names: [name] }) => ({
        ...(model && { remark: `The values tested are the residuals of an AR(${model.past.length}) for ${name}.` }),
        tables: n > MOST_ROWS_REPEATED ? [] : [dimensionTable(neighbours)],
        figures: [
          {
            kind: 'curves',
            title: `Each ${model ? 'residual' : 'value'} against the one before`,
            caption: 'Independent values make a shapeless cloud. A slope, a bend or a changing width is dependence.',
            xLabel: 'Previous, standardised',
            yLabel: 'Current, standardised',
            curves: localMeanCurves(model ? 'Residuals' : name, x.subarray(0, -1), x.subarray(1)),
          },
        ],
      }),
    };
  },
);

function autocorrelationWarnings(x: Float64Array): string[] {
  const [rho] = autocorrelations(x, 1);
  const autocorrelated =
    `The series is autocorrelated (${rho.toFixed(2)} at lag 1), so rejecting does not show nonlinearity. ` +
    'Set "Lags" (--lags) to bic to test the residuals of an autoregression.';
  return Math.abs(rho) * Math.sqrt(x.length) > 3 ? [autocorrelated] : [];
}

/**
 * The normal distribution needs the leading term of the variance, which grows with K − C², to outweigh one of order
 * 1/n.
 */
function normalDistributionWarnings(neighbours: Neighbours): string[] {
  const { c, k } = pairsAndTriples(neighbours);
  if ((neighbours.place.length * (k - c * c)) / (c * (1 - c)) >= 35) return [];
  return [
    'For a series this short or light-tailed the normal distribution rejects too often. Turn on "Permutation p-value" (--permute).',
  ];
}

function dimensionTable(neighbours: Neighbours): ResultTable {
  return {
    title: 'By dimension',
    headings: ['Dimension', 'Statistic', 'Normal p-value'],
    rows: range(2, 5).flatMap((m) => {
      const statistic = bdsStatistic(neighbours, m);
      return Number.isFinite(statistic)
        ? [[m, statistic, absoluteNormalDistribution.pValue(Math.abs(statistic)).value]]
        : [];
    }),
  };
}
