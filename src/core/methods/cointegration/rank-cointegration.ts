import { UsageError } from '../../errors';
import { BucketRanker } from '../../numerics/bucket-ranker';
import { subtractMultiple } from '../../numerics/projection';
import { demean, dot } from '../../numerics/vector';
import { simulationOptions } from '../framework/common-options';
import { defineTest } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import { rounded } from './common/equation';
import { NO_MONOTONE_RELATION } from './common/hypotheses';
import { distinctRanks, monotoneNull } from './common/monotone-null';
import { ranksFigure, scatterFigure, seriesFigure } from './common/pair-figures';
import { NULL_MODEL, type NullModel } from './common/unrelated-walks';

const FORMS = {
  'two-sided': 'Ξ* with a constant, for a rising or a falling relation',
  kappa: 'κ, the largest gap between the ranks',
  xi: 'ξ, the sum of squared gaps',
  'kappa-star': 'κ*, scaled by the changes of the gap',
  'xi-star': 'ξ*, scaled by the changes of the gap',
  'kappa-2star': 'κ**, also corrected for correlated changes',
  'xi-2star': 'ξ**, also corrected for correlated changes',
  regression: 'Ξ*[k], from a regression of ranks without a constant',
};

export type RankForm = keyof typeof FORMS;

/** Breitung (2001), (9), (10) and (13)-(16). The ranks are overwritten. */
export function rankStatistic(ranks: Float64Array[], form: RankForm): number {
  if (form === 'two-sided' || form === 'regression') return regressionStatistic(ranks, form === 'two-sided');
  const [y, x] = ranks;
  const n = y.length;
  let [largest, squares] = [0, 0];
  for (let t = 0; t < n; t++) {
    largest = Math.max(largest, Math.abs(y[t] - x[t]));
    squares += (y[t] - x[t]) ** 2;
  }
  const [kappa, xi] = [largest / n, squares / n ** 3];
  if (form === 'kappa' || form === 'xi') return form === 'kappa' ? kappa : xi;

  const [yy, xx, xy] = [changeProduct(y, y), changeProduct(x, x), changeProduct(x, y)];
  const variance = (yy + xx - 2 * xy) / n ** 2;
  const rho = form.endsWith('2star') ? xy / Math.sqrt(xx * yy) : 0;
  return form.startsWith('kappa')
    ? kappa / Math.sqrt(variance) / (1 - 0.174 * rho ** 2)
    : xi / variance / (1 - 0.462 * rho);
}

/** Σu² / (n·Σ(Δu)²), u being the residual of the first ranks on the others. */
function regressionStatistic(ranks: Float64Array[], hasConstant: boolean): number {
  const u = ranks[0];
  const n = u.length;
  if (hasConstant) for (const rank of ranks) for (let t = 0; t < n; t++) rank[t] -= (n + 1) / 2;
  for (let i = ranks.length - 1; i > 0; i--) {
    const size = dot(ranks[i], ranks[i]);
    for (let j = 0; j < i; j++) subtractMultiple(ranks[j], dot(ranks[j], ranks[i]) / size, ranks[i]);
  }
  return dot(u, u) / (n * changeProduct(u, u));
}

/** Σ Δa·Δb. */
function changeProduct(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let t = 1; t < a.length; t++) total += (a[t] - a[t - 1]) * (b[t] - b[t - 1]);
  return total;
}

const FORM: ChoiceOption<RankForm> = {
  type: 'choice',
  title: 'Statistic',
  description:
    "All but two-sided are the paper's, and find only a rising relation. The κ and ξ forms take two columns.",
  choices: FORMS,
  default: 'two-sided',
};

const NULL_MODEL_OR_AUTO: ChoiceOption<NullModel | 'auto'> = {
  ...NULL_MODEL,
  choices: { auto: "fitted for two-sided, independent for the paper's forms", ...NULL_MODEL.choices },
  default: 'auto',
};

export const rankCointegration = defineTest(
  {
    id: 'rank-cointegration',
    title: 'Breitung rank cointegration',
    family: 'cointegration',
    columns: { min: 2, max: 7 },
    ...NO_MONOTONE_RELATION,
    definition:
      'Measures how closely the ranks of the series follow one another, so it finds any monotone relation. The ' +
      "default adds a constant to the paper's Ξ*[k], without which a falling relation goes unseen. P-values are " +
      'simulated at the length of the data. The fitted null model undoes any monotone transformation of each series, ' +
      'fits a VAR to the changes, and resamples walks that travel as far as the data do; it thereby allows for drift ' +
      'and short-run correlation, at a cost in power: none is left if the drift nears one standard deviation a step. ' +
      'Where the changes of a series have a first autocorrelation below −0.2, the VAR gets two more lags and is fitted ' +
      'without the levels, which holds the size under a moving average of −0.5; at −0.8 a warning is given instead. ' +
      'Independent walks reproduce the published critical values, but ' +
      'mistake common drift for a relation: a warning says when the fitted model does not confirm a rejection. Rows × ' +
      'columns × replications is limited to 300 million.',
    reference: 'Breitung (2001), Journal of Business and Economic Statistics 19',
    options: { form: FORM, nullModel: NULL_MODEL_OR_AUTO, ...simulationOptions(999) },
  },
  (columns, { form, replications, seed, level, nullModel: given }) => {
    if (columns.length > 2 && form !== 'two-sided' && form !== 'regression') {
      throw new UsageError(
        `The form ${form} takes 2 columns, not ${columns.length}. Set "Statistic" (--form) to two-sided or regression.`,
      );
    }
    const ranks = distinctRanks(columns);
    const observed = rankStatistic(
      ranks.map((rank) => rank.slice()),
      form,
    );
    const ranker = new BucketRanker(ranks[0].length);
    const of = (paths: Float64Array[]): number => {
      for (const path of paths) ranker.rankInPlace(path);
      return rankStatistic(paths, form);
    };
    const nullModel = given !== 'auto' ? given : form === 'two-sided' ? 'fitted' : 'independent';
    const options = { form, nullModel, replications, seed };
    const { distribution, warnings } = monotoneNull(
      ranks,
      { tail: 'lower', observed, of, fit: { drift: 'conditioned', allowsForReversal: true } },
      { ...options, level },
    );

    const [y, x] = ranks.map(demean);
    const rankCorrelation = dot(y, x) / Math.sqrt(dot(y, y) * dot(x, x));
    const isPair = columns.length === 2;
    if (isPair && form !== 'two-sided' && rankCorrelation < -0.5) {
      warnings.push(
        'The series move in opposite directions, and this form cannot find that. Set "Statistic" (--form) to two-sided.',
      );
    }
    return {
      nobs: y.length,
      statistic: observed,
      distribution,
      options,
      details: isPair ? { rankCorrelation } : undefined,
      warnings,
      present: ({ names }) => ({
        remark:
          isPair && observed < distribution.criticalValue(level)
            ? `${names[0]} ${rankCorrelation > 0 ? 'rises' : 'falls'} as ${names[1]} rises (rank correlation ` +
              `${rounded(rankCorrelation)}). To learn whether the relation is curved, run rank-nonlinearity.`
            : undefined,
        figures: [ranksFigure(columns, names), (isPair ? scatterFigure : seriesFigure)(columns, names)],
      }),
    };
  },
);
