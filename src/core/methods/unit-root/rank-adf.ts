import { ranks } from '../../numerics/ranks';
import { detrend, normalize } from '../../numerics/trend';
import { driftWarnings } from '../common/assumptions';
import { TREND_WITH_CONSTANT } from '../framework/common-options';
import { evaluateTest, rejectsAt } from '../framework/decision';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { adf } from './adf';
import { chooseLags, DICKEY_FULLER_LAGS, dickeyFuller, dickeyFullerRegression } from './common/dickey-fuller';
import {
  chosenLagWarnings,
  HOW_SIMULATED,
  randomWalkDistribution,
  simulatedLags,
  WALK_SIMULATION,
} from './common/random-walk-distribution';

/**
 * Granger and Hallman (1991) run ADF on these. The ranks of a trending series only count time, so a trend goes first.
 */
function rankedSeries(y: Float64Array, trend: 'c' | 'ct'): Float64Array {
  return ranks(trend === 'c' ? y : detrend(y, 'ct'));
}

const COMPARISONS = {
  'both-reject': 'Plain ADF rejects too, so the finding does not hang on the scale of the series.',
  'neither-rejects': 'Plain ADF does not reject either, so the finding does not hang on the scale of the series.',
  'only-adf-rejects':
    'Plain ADF rejects but the rank test does not. That points to a nonlinear transformation of a series with a ' +
    'unit root, or to outliers. Try another scale, such as logarithms.',
  'only-ranks-reject':
    'The rank test rejects but plain ADF does not. The series may be stationary on another scale, or the evidence ' +
    'may be borderline.',
};

function compare(ranksReject: boolean, adfRejects: boolean): keyof typeof COMPARISONS {
  if (ranksReject) return adfRejects ? 'both-reject' : 'only-ranks-reject';
  return adfRejects ? 'only-adf-rejects' : 'neither-rejects';
}

export const rankAdf = defineTest(
  {
    id: 'rank-adf',
    title: 'Rank ADF',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    nullHypothesis: 'the series is a monotone function of one with a unit root',
    definition:
      'The ADF t-ratio, with a constant, of the ranks of the series (ties averaged), which no monotone ' +
      'transformation changes. With the trend ct, which the paper does not cover, a line is removed before ranking ' +
      'and that invariance is lost. Plain ADF is run beside it: when only that rejects, the series is probably a ' +
      `nonlinear function of an integrated one. Dickey-Fuller tables do not apply to ranks. ${HOW_SIMULATED}`,
    reference: 'Granger and Hallman (1991), Journal of Time Series Analysis 12',
    options: { trend: TREND_WITH_CONSTANT, ...DICKEY_FULLER_LAGS, ...WALK_SIMULATION },
  },
  ([y], { trend, lags, maxLags, replications, seed, level }) => {
    const n = y.length;
    const ranked = rankedSeries(y, trend);
    const options = chooseLags(normalize(ranked, 'c'), 'c', { lags, maxLags });
    const { nobs, statistic, warnings = [] } = dickeyFuller(ranked, 'c', { lags: options.lags, maxLags });
    const settings = { trend, lags: simulatedLags(options.lags, n) };
    const distribution = randomWalkDistribution(
      { name: 'Rank τ', tail: 'lower', n, settings, replications, seed },
      () => (walk) => dickeyFullerRegression(rankedSeries(walk, trend), 'c', settings.lags).tRatio(0),
    );
    const { value: pValue, bound } = distribution.pValue(statistic);
    const plain = evaluateTest(adf, [y], {
      trend,
      lags,
      maxLags: 'maxLags' in options ? options.maxLags : maxLags,
      level,
    });
    const comparison = compare(rejectsAt({ pValue, pValueBound: bound }, level), plain.reject);
    return {
      nobs,
      statistic,
      distribution,
      options: { trend, ...options, replications, seed },
      details: { comparison, adf: { statistic: plain.statistic, pValue: plain.pValue, lags: plain.options.lags } },
      warnings: [
        ...warnings,
        ...chosenLagWarnings(options, n),
        ...(trend === 'c' ? driftWarnings(normalize(y, 'c')) : []),
      ],
      present: ({ names: [name] }) => ({
        remark: COMPARISONS[comparison],
        tables: [
          {
            title: 'Ranks against values',
            headings: ['ADF on', 'Statistic', 'p-value', 'Lags'],
            rows: [
              ['Ranks', statistic, pValue, options.lags],
              ['Values', plain.statistic, plain.pValue, Number(plain.options.lags)],
            ],
          },
        ],
        figures: [
          {
            kind: 'time',
            title: `Ranks of ${name}${trend === 'ct' ? ', less its trend' : ''}`,
            caption: 'The ranks of a stationary series cross their whole range again and again.',
            traces: [{ label: 'Rank', values: ranked }],
          },
        ],
      }),
    };
  },
);
