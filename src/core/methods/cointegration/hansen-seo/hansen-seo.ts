import { InputError } from '../../../errors';
import { ascendingOrder } from '../../../numerics/ranks';
import { range } from '../../../numerics/vector';
import { simulationOptions, trimOption } from '../../framework/common-options';
import { defineTest } from '../../framework/method';
import type { NumberOption } from '../../framework/options';
import { coefficientDetails, longRunEquation, rounded } from '../common/equation';
import { LINEAR_ADJUSTMENT } from '../common/hypotheses';
import { adjustmentFigure, linearAdjustment, maximumLikelihoodRelation } from '../common/linear-adjustment';
import { equilibriumErrorFigure } from '../common/pair-figures';
import { SYSTEM_LAGS, systemLags } from '../common/reduced-rank';
import { supremumDistribution } from '../common/sign-bootstrap';
import { thresholdScores } from './threshold-scores';

/** The sizes of the lower regime to try: they split no tie, and leave more than trim·rows on each side. */
function candidateSplits(sorted: Float64Array, trim: number, gridSize: number | 'all', n: number): number[] {
  const rows = sorted.length;
  const ranks =
    gridSize === 'all'
      ? range(1, rows)
      : range(0, gridSize - 1).map((i) => roundHalfToEven(n * (trim + ((1 - 2 * trim) * i) / (gridSize - 1))));
  let split = 0;
  const splits = ranks.map((rank) => {
    split = Math.max(split, rank);
    while (split < rows && sorted[split] === sorted[split - 1]) split++;
    return split;
  });
  return [...new Set(splits)].filter((size) => Math.min(size, rows - size) > trim * rows);
}

/** As R rounds, so that the grid is tsDyn's. */
function roundHalfToEven(x: number): number {
  return x % 1 === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

const TRIM = { ...trimOption('Each regime must hold more than this share of the observations.'), default: 0.05 };

const [LONGEST_FULL_SEARCH, LONG_GRID] = [5000, 1000];

const GRID_SIZE: NumberOption<'auto' | 'all'> = {
  type: 'integer',
  title: 'Thresholds',
  description: 'How many thresholds are tried, evenly spaced among the sorted errors.',
  min: 2,
  max: 100_000,
  keywords: { auto: `all, or ${LONG_GRID} beyond ${LONGEST_FULL_SEARCH} observations`, all: 'every observed error' },
  default: 'auto',
};

/** About half a minute. */
const MOST_OPERATIONS = 2e10;

function requireAffordable(coefficients: number, rows: number, thresholds: number, replications: number): void {
  if (coefficients ** 2 * (2 * rows + thresholds * (replications + coefficients)) <= MOST_OPERATIONS) return;
  const work = `${coefficients} coefficients at ${thresholds} thresholds with ${replications} replications`;
  throw new InputError(
    `${work} are over the limit of 20 billion operations; ask for fewer lags, thresholds or replications`,
  );
}

export const hansenSeo = defineTest(
  {
    id: 'hansen-seo',
    title: 'Hansen-Seo threshold',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...LINEAR_ADJUSTMENT,
    alternative: 'the adjustment to the long-run relation changes at a threshold',
    definition:
      'The largest heteroskedasticity-robust LM statistic for a change in all coefficients of the error-correction ' +
      "model when the last equilibrium error passes a threshold. The relation is Johansen's estimate, held fixed, and " +
      "the statistic is that of tsDyn's TVECM.HStest, whose default grid of 300 can miss the largest value. The " +
      'p-value is from a fixed-regressor bootstrap that gives each score a random sign and keeps their covariance, ' +
      'where the paper draws normal multipliers and estimates it anew; beyond 5,000 rows neighbours share a sign. ' +
      'The threshold is that of the largest statistic, measured from the mean error. It assumes one long-run relation.',
    reference: 'Hansen and Seo (2002), Journal of Econometrics 110',
    options: { ...SYSTEM_LAGS, trim: TRIM, gridSize: GRID_SIZE, ...simulationOptions(999) },
  },
  (columns, { trim, replications, seed, level, ...given }) => {
    const n = columns[0].length;
    const lagOrder = systemLags(columns, 'constant', given);
    const relation = maximumLikelihoodRelation(columns, lagOrder.lags);
    const error = relation.equilibriumError;
    const model = linearAdjustment(columns, error, lagOrder.lags);
    const order = ascendingOrder(model.z);
    const sorted = Float64Array.from(order, (row) => error[row + lagOrder.lags]);
    const gridSize = given.gridSize !== 'auto' ? given.gridSize : n > LONGEST_FULL_SEARCH ? LONG_GRID : 'all';
    const splits = candidateSplits(sorted, trim, gridSize, n);
    requireAffordable(columns.length * model.basis.length, n, splits.length, replications);

    const { statistics, suprema } = thresholdScores(model, order, splits, { replications, seed });
    const tried = splits
      .map((split, i) => ({
        threshold: sorted[split - 1],
        lowerShare: split / order.length,
        statistic: statistics[i],
      }))
      .filter(({ statistic }) => !Number.isNaN(statistic));
    if (tried.length === 0) throw new InputError('no threshold leaves enough distinct observations in both regimes');
    const { statistic, threshold, lowerShare } = tried.reduce((best, next) =>
      next.statistic > best.statistic ? next : best,
    );
    const distribution = supremumDistribution(suprema);
    return {
      nobs: order.length,
      statistic,
      distribution,
      options: { ...lagOrder, trim, gridSize, replications, seed },
      details: { threshold, lowerShare, ...coefficientDetails(relation) },
      warnings: relation.warnings,
      present: ({ names }) => {
        const critical = distribution.criticalValue(level);
        const x = tried.map((point) => point.threshold);
        const where = ` The evidence is strongest at an error of ${rounded(threshold)}, with ${Math.round(100 * lowerShare)}% of the observations at or below it.`;
        return {
          remark: `The long-run relation is ${longRunEquation(names, relation)}.${statistic > critical ? where : ''}`,
          figures: [
            {
              kind: 'curves',
              title: 'LM statistic by threshold',
              caption: 'Adjustment differs between the two sides of a threshold at which the curve passes the line.',
              xLabel: `Threshold, in units of ${names[0]}`,
              yLabel: 'LM statistic',
              curves: [
                { label: 'Statistic', x, y: tried.map((point) => point.statistic), style: 'line' },
                { label: 'Critical value', x: [x[0], x[x.length - 1]], y: [critical, critical], style: 'guide' },
              ],
            },
            adjustmentFigure(columns, error, names),
            equilibriumErrorFigure(error, names),
          ],
        };
      },
    };
  },
);
