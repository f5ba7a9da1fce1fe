import type { NullDistribution } from '../../distributions/null-distribution';
import { chiSquareDistribution } from '../../distributions/standard';
import { normalize } from '../../numerics/trend';
import { defineTest, type Outcome, type Timeline } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { screeningDistribution } from '../common/screening-distributions';
import { meanPresentation } from './common/mean-figure';
import {
  BREAK_COUNT,
  breakDetails,
  FEWEST_FOR_BREAKS,
  fitMean,
  hasLines,
  hasManyBreaks,
  HOW_DATED,
  meanOptions,
  MOVING_MEANS,
  type MeanFit,
  type MovingMean,
} from './common/mean-shapes';
import { gainInFit, GUARDED_LAGS, reversionOf, type Reversion } from '../common/reversion';

/** Break dates count too. */
function parameterCount({ shape, breaks }: Pick<MeanFit<MovingMean>, 'shape' | 'breaks'>): number {
  return shape === 'quadratic' ? 3 : (hasLines(shape) ? 2 : 1) * (breaks.length + 1) + breaks.length;
}

/** The Wald statistic of a moving mean against the residuals of another fit. */
export function meanChangeStatistic(simpler: Float64Array, mean: MeanFit<MovingMean>, reversion: Reversion): number {
  return gainInFit(simpler, mean.residuals, reversion, parameterCount(mean));
}

export function meanChangeDistribution(
  mean: Pick<MeanFit<MovingMean>, 'shape' | 'breaks'>,
  n: number,
): NullDistribution {
  const { shape, breaks } = mean;
  if (shape === 'trend' || shape === 'quadratic') return chiSquareDistribution(parameterCount(mean) - 1);
  return screeningDistribution(
    hasManyBreaks(shape) ? { of: `sup-wald ${shape}`, breaks: breaks.length } : `sup-wald ${shape}`,
    `sup-Wald for ${MOVING_MEANS[shape]}`,
    'upper',
    n,
  );
}

/** y is the centred series to which `mean` was fitted. */
export function meanChangeOutcome(
  y: Float64Array,
  mean: MeanFit<MovingMean>,
  reversion: Reversion,
  timeline?: Timeline,
): Outcome {
  return {
    nobs: y.length,
    statistic: meanChangeStatistic(y, mean, reversion),
    distribution: meanChangeDistribution(mean, y.length),
    options: { ...meanOptions(mean), lags: reversion.lags },
    details: breakDetails(mean, timeline),
  };
}

const MEAN: ChoiceOption<MovingMean> = {
  type: 'choice',
  title: 'Mean',
  description: 'The path of the mean under the alternative.',
  choices: MOVING_MEANS,
  default: 'level-shift',
};

/** Few random walks give a t-ratio below this, whichever mean is fitted. */
const CLEARLY_REVERTING = -4.5;

export const meanChange = defineTest(
  {
    id: 'mean-change',
    title: 'Change in mean',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'a constant mean',
    nullHypothesis: 'the mean is constant',
    alternative: 'the mean shifts or trends',
    definition:
      'The fall in the sum of squares from a constant to the chosen mean, over the long-run variance s² / (1 − ρ)² ' +
      'from the Dickey-Fuller regression of its residuals. Against bias, 1 − ρ is multiplied by 1 − 2k/τ², for k ' +
      'parameters and dates and the t-ratio τ. Against changing variance, s² weights the shocks by the squared ' +
      `fitted mean if that makes it larger. ${HOW_DATED} It assumes stationary residuals: check that with adf-max. ` +
      'This is our own version of a sup-Wald test, built from descriptions of it.',
    reference: 'After Andrews (1993), Econometrica 61',
    options: { mean: MEAN, breaks: BREAK_COUNT, lags: GUARDED_LAGS },
  },
  ([series], { mean: shape, breaks, lags }, timeline) => {
    requireLength(series, FEWEST_FOR_BREAKS);
    const y = normalize(series, 'c');
    const mean = fitMean(y, shape, breaks);
    const reversion = reversionOf(mean.residuals, lags);
    const persistent = 'The residuals may have a unit root, which passes for a change in mean. Check with adf-max.';
    return {
      ...meanChangeOutcome(y, mean, reversion, timeline),
      warnings: reversion.tau > CLEARLY_REVERTING ? [persistent] : [],
      present: (naming) => meanPresentation(series, mean, naming),
    };
  },
);
