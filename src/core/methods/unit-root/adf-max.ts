import { normalize } from '../../numerics/trend';
import { driftWarnings } from '../common/assumptions';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest, type Outcome, type Timeline } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { tRatioDistribution } from '../common/screening-distributions';
import { meanPresentation } from '../breaks/common/mean-figure';
import {
  BREAK_COUNT,
  breakDetails,
  FEWEST_FOR_BREAKS,
  fitMean,
  hasManyBreaks,
  HOW_DATED,
  MEAN_SHAPES,
  meanOptions,
  type MeanFit,
  type MeanShape,
} from '../breaks/common/mean-shapes';
import { GUARDED_LAGS, reversionOf, type Reversion } from '../common/reversion';

/** Leybourne (1995): the larger of the Dickey-Fuller t-ratios of the residuals read forwards and backwards. */
export function adfMaxStatistic(residuals: Float64Array, forward: Reversion): number {
  return Math.max(forward.tau, reversionOf(residuals.slice().reverse(), forward.lags).tau);
}

export function adfMaxOutcome(mean: MeanFit, forward: Reversion, timeline?: Timeline): Outcome {
  const { shape, residuals } = mean;
  return {
    nobs: forward.fit.nobs,
    statistic: adfMaxStatistic(residuals, forward),
    distribution: tRatioDistribution(
      hasManyBreaks(shape) ? { of: `adf-max ${shape}`, breaks: mean.breaks.length } : `adf-max ${shape}`,
      `ADF-max around ${MEAN_SHAPES[shape]}`,
      residuals.length,
    ),
    options: { ...meanOptions(mean), lags: forward.lags },
    details: { rho: 1 + forward.fit.coefficient(0), ...breakDetails(mean, timeline) },
  };
}

const MEAN: ChoiceOption<MeanShape> = {
  type: 'choice',
  title: 'Mean',
  description: 'The path around which the series may be stationary.',
  choices: MEAN_SHAPES,
  default: 'constant',
};

export const adfMax = defineTest(
  {
    id: 'adf-max',
    title: 'Forward and reverse ADF',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    definition:
      'The larger of two ADF t-ratios, without deterministic terms, of the residuals from the chosen mean: one in ' +
      'time order and one in reverse, with the same lags. It has more power than ADF and is less upset by a change ' +
      `in variance, but has little power if the series starts far from its mean. ${HOW_DATED} The p-values are ` +
      'simulated from Gaussian random walks, allow for the search over dates, and are extrapolated below 0.001. ' +
      'Only a mean with a slope allows for drift. This is our own version, built from descriptions of the paper’s test; the ' +
      'broken means are our addition.',
    reference: 'After Leybourne (1995), Oxford Bulletin of Economics and Statistics 57',
    options: { mean: MEAN, breaks: BREAK_COUNT, lags: GUARDED_LAGS },
  },
  ([y], { mean: shape, breaks, lags }, timeline) => {
    requireLength(y, FEWEST_FOR_BREAKS);
    const mean = fitMean(normalize(y, 'c'), shape, breaks);
    return {
      ...adfMaxOutcome(mean, reversionOf(mean.residuals, lags), timeline),
      warnings: shape === 'constant' ? driftWarnings(mean.residuals, 'Set "Mean" (--mean) to trend.') : [],
      present: (naming) => meanPresentation(y, mean, naming),
    };
  },
);
