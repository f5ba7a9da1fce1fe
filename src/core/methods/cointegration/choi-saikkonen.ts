import { bonferroniDistribution } from '../../distributions/bonferroni';
import { SQUARED_BROWNIAN_DISTRIBUTION } from '../../distributions/cointegration-distributions';
import { InputError } from '../../errors';
import { subtractMultiple } from '../../numerics/projection';
import { ascendingOrder } from '../../numerics/ranks';
import { demean, dot, range, rescale } from '../../numerics/vector';
import { BANDWIDTH } from '../framework/common-options';
import { defineTest } from '../framework/method';
import type { ChoiceOption, NumberOption } from '../framework/options';
import type { Figure } from '../framework/presentation';
import { kpssStatistic } from '../unit-root/kpss';
import { shortBandwidth } from '../../numerics/drift';
import { persistenceWarnings, stationaryColumnWarnings } from './common/assumptions';
import { refuseExactFit } from './common/collinearity';
import { polynomialTerms, smoothTransitionTerms } from './common/curved-relation';
import { COINTEGRATION } from './common/hypotheses';
import { LEADS_AND_LAGS, regressWithLeadsAndLags } from './common/leads-and-lags';
import { equilibriumErrorFigure } from './common/pair-figures';
import { scaledSystem } from './common/reduced-rank';

/** The fewest blocks that cover the residuals, taken from the two ends in turn. */
function blockStarts(n: number, size: number): number[] {
  return range(0, Math.ceil(n / size) - 1).map((i) => (i % 2 === 0 ? (i / 2) * size : n - ((i + 1) / 2) * size));
}

/** Choi and Saikkonen (2010): b⁻² Σ (partial sums)² / ω² on each block of b residuals, which are not demeaned. */
function subresidualStatistics(residuals: Float64Array, size: number, bandwidth: number): number[] {
  return blockStarts(residuals.length, size).map((start) =>
    kpssStatistic(residuals.subarray(start, start + size), bandwidth),
  );
}

const BLOCK_CANDIDATES = 30;

/** The size, from n^0.7 to n^0.9, at which the largest statistic changes least over the two sizes on either side. */
function leastVolatileSize(residuals: Float64Array, bandwidthFor: (size: number) => number): number {
  const [smallest, largest] = [0.7, 0.9].map((power) => Math.floor(residuals.length ** power));
  const spaced = range(0, BLOCK_CANDIDATES - 1).map(
    (i) => smallest + ((largest - smallest) * i) / (BLOCK_CANDIDATES - 1),
  );
  const sizes = [...new Set(spaced.map(Math.round))];
  const volatilities = sizes.map((size) => {
    const nearby = range(Math.max(size - 2, 2), Math.min(size + 2, residuals.length));
    const largestStatistics = nearby.map((b) => Math.max(...subresidualStatistics(residuals, b, bandwidthFor(size))));
    const deviations = demean(Float64Array.from(largestStatistics));
    return dot(deviations, deviations) || Infinity;
  });
  return sizes[volatilities.indexOf(Math.min(...volatilities))];
}

const SHAPE: ChoiceOption<'linear' | 'polynomial' | 'smooth-transition'> = {
  type: 'choice',
  title: 'Shape',
  description: 'The form of the long-run relation.',
  choices: {
    linear: 'a straight line',
    polynomial: 'powers of each regressor',
    'smooth-transition': 'two straight lines, joined by a logistic function of the second column',
  },
  default: 'linear',
};

const DEGREE: NumberOption<never> = {
  type: 'integer',
  title: 'Degree',
  description: 'The highest power of a polynomial relation.',
  min: 2,
  max: 5,
  keywords: {},
  default: 2,
};

const SHORTEST_BLOCK = 4;
/** Bonferroni's bound says little beyond this many, and each gets a row of the table. */
const MOST_BLOCKS = 1000;

const BLOCK_SIZE: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Block size',
  description: 'Consecutive residuals in each block.',
  min: SHORTEST_BLOCK,
  keywords: { auto: 'from n^0.7 to n^0.9, where the statistic is steadiest' },
  default: 'auto',
};

export const choiSaikkonen = defineTest(
  {
    id: 'choi-saikkonen',
    title: 'Choi-Saikkonen',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...COINTEGRATION,
    nullHypothesis: 'the series are cointegrated with the given shape',
    alternative: 'the series are not cointegrated with the given shape',
    definition:
      'Fits a linear, polynomial or smooth-transition relation with a constant and leads and lags, and takes the ' +
      'largest KPSS statistic over blocks of its residuals. Each block tends to ∫W² whatever the shape, and the ' +
      "p-value is Bonferroni's bound, so the test is conservative unless the error is persistent. The speed and " +
      'centre of a transition are fitted first, without leads and lags. Built from the description in Nachane’s ' +
      'survey, with the limit distribution and the Bonferroni step that it omits.',
    reference: 'Choi and Saikkonen (2010), Econometric Theory 26',
    options: {
      shape: SHAPE,
      degree: DEGREE,
      leadsAndLags: LEADS_AND_LAGS,
      blockSize: BLOCK_SIZE,
      bandwidth: { ...BANDWIDTH, keywords: { auto: '4·(b/100)^¼ for blocks of b' } },
    },
  },
  (columns, { shape, degree, level, ...given }) => {
    const { levels, differences, scales } = scaledSystem(columns);
    const [y, ...xs] = levels;
    const terms =
      shape === 'smooth-transition'
        ? smoothTransitionTerms(y, xs)
        : polynomialTerms(xs, shape === 'linear' ? 1 : degree);
    const { fit, leadsAndLags, start } = regressWithLeadsAndLags(
      y,
      terms,
      differences.slice(1),
      'c',
      given.leadsAndLags,
    );
    if (fit.isExact || xs.some((_, i) => !fit.isIdentified(i))) refuseExactFit(columns);
    const residuals = fit.residuals();

    const bandwidthFor = (size: number): number =>
      given.bandwidth === 'auto' ? shortBandwidth(size) : given.bandwidth;
    const chosenSize = (): number => Math.max(leastVolatileSize(residuals, bandwidthFor), SHORTEST_BLOCK);
    requireBlocks(residuals.length, given.blockSize === 'auto' ? residuals.length : given.blockSize, bandwidthFor);
    const blockSize = given.blockSize === 'auto' ? chosenSize() : given.blockSize;
    requireBlocks(residuals.length, blockSize, bandwidthFor);
    const bandwidth = bandwidthFor(blockSize);
    const statistics = subresidualStatistics(residuals, blockSize, bandwidth);
    const statistic = Math.max(...statistics);
    const distribution = bonferroniDistribution(SQUARED_BROWNIAN_DISTRIBUTION, statistics.length);

    const error = rescale(y, fit.line.intercept);
    terms.forEach((term, i) => subtractMultiple(error, fit.coefficient(i), term));
    const rejects = statistic > distribution.criticalValue(level);
    return {
      nobs: fit.nobs,
      statistic,
      distribution,
      options: { shape, ...(shape === 'polynomial' && { degree }), leadsAndLags, blockSize, bandwidth },
      details: { blocks: statistics.length },
      warnings: [
        ...stationaryColumnWarnings(columns),
        ...(rejects ? persistenceWarnings(error, 'c', columns.length) : []),
      ],
      present: ({ names, label }) => {
        const inUnits = rescale(error, 0, 1 / scales[0]);
        const rows = blockStarts(fit.nobs, blockSize)
          .map((first, i) => [start + first, statistics[i]])
          .sort(([a], [b]) => a - b)
          .map(([first, value]) => [label(first), label(first + blockSize - 1), value]);
        return {
          remark: rejects
            ? `The residuals wander in at least one block: either there is no relation, or it is not ${shape}.`
            : `A ${shape} relation fits in every block. The test is cautious, so this is weak evidence for it.`,
          tables: [{ title: 'Blocks', headings: ['From', 'To', 'Statistic'], rows }],
          figures: [
            equilibriumErrorFigure(inUnits, names),
            ...(xs.length === 1 ? [fitFigure(columns, inUnits, names)] : []),
          ],
        };
      },
    };
  },
);

function requireBlocks(rows: number, size: number, bandwidthFor: (size: number) => number): void {
  if (size > rows) throw new InputError(`a block of ${size} is longer than the ${rows} residuals`);
  if (rows > MOST_BLOCKS * size)
    throw new InputError(`blocks of ${size} would number over the limit of ${MOST_BLOCKS}`);
  if (bandwidthFor(size) >= size)
    throw new InputError(`a bandwidth of ${bandwidthFor(size)} is too wide for blocks of ${size}`);
}

function fitFigure([y, x]: Float64Array[], error: Float64Array, [yLabel, xLabel]: string[]): Figure {
  const order = ascendingOrder(x);
  const curve = { x: Float64Array.from(order, (t) => x[t]), y: Float64Array.from(order, (t) => y[t] - error[t]) };
  return {
    kind: 'curves',
    title: `${yLabel} against ${xLabel}`,
    caption: 'The long-run relation whose residuals are tested.',
    xLabel,
    yLabel,
    curves: [
      { label: 'Observations', x, y, style: 'points' },
      { label: 'Fitted relation', ...curve, style: 'line' },
    ],
  };
}
