import { bonferroniDistribution } from '../../distributions/bonferroni';
import { attempt, InputError } from '../../errors';
import { multiply, rescale } from '../../numerics/vector';
import { LINEAR_MEAN } from '../common/hypotheses';
import { localMeanCurves } from '../common/local-means';
import { defineTest, type Outcome } from '../framework/method';
import type { Figure, Naming, Presentation } from '../framework/presentation';
import { requireLength, requireModestSize } from '../framework/requirements';
import { fStatistic, regressOn, testAddedTerms, type LinearModel } from './common/added-terms';
import {
  delayedValues,
  modelWithTransitions,
  REGIME_OPTIONS,
  regimeWarnings,
  type TransitionVariable,
} from './common/transitions';

/** Luukkonen, Saikkonen and Teräsvirta (1988): the lags times s, s² and s³, for the transition variable s. */
function taylorTerms({ past }: LinearModel, { delay, values: s }: TransitionVariable): Float64Array[][] {
  // When s is itself one of the lags, the powers of s alone are already among the products.
  const first = [...(delay > past.length ? [s] : []), ...past.map((lag) => multiply(lag, s))];
  const second = first.map((term) => multiply(term, s));
  return [first, second, second.map((term) => multiply(term, s))];
}

type Tested = Outcome & { pValue: number };

function test(model: LinearModel, added: Float64Array[]): Tested {
  const outcome = testAddedTerms(model, added, fStatistic);
  return { ...outcome, pValue: outcome.distribution.pValue(outcome.statistic).value };
}

/** The statistic breaks the tie between p-values that underflow. */
function strongest<T extends Tested>(tests: T[]): T {
  return tests.toSorted((a, b) => a.pValue - b.pValue || b.statistic - a.statistic)[0];
}

export type DelayTest = Tested & { transition: TransitionVariable };

/** Teräsvirta (1994): test linearity at each delay, and choose the one with the smallest p-value. */
export function chooseDelay(
  model: LinearModel,
  transitions: TransitionVariable[],
): { best: DelayTest; tests: DelayTest[] } {
  const lags = model.past.length;
  requireLength(model.response, 4 * lags + 5, `the ${3 * lags} products of ${lags} lags`);
  requireModestSize(3 * lags, `the products of ${lags} lags`);
  const tests = transitions.map((transition) => ({
    ...test(model, taylorTerms(model, transition).flat()),
    transition,
  }));
  return { best: strongest(tests), tests };
}

export interface TransitionChoice {
  shape: 'logistic' | 'exponential';
  /** For the terms in s, s² and s³, each given the lower powers; null where they add nothing. */
  pValues: (number | null)[];
}

/** Teräsvirta (1994): the transition is exponential if, of the three nested tests, that of s² rejects most strongly. */
function chooseTransition(model: LinearModel, transition: TransitionVariable): TransitionChoice {
  const terms = taylorTerms(model, transition);
  const tests = terms.map((added, i) => {
    const past = [...model.past, ...terms.slice(0, i).flat()];
    const tested = attempt(() => test({ ...model, past, fit: regressOn(model.response, past) }, added));
    return tested instanceof InputError ? null : tested;
  });
  const isSymmetric = strongest(tests.filter((tested) => tested !== null)) === tests[1];
  return { shape: isSymmetric ? 'exponential' : 'logistic', pValues: tests.map((tested) => tested?.pValue ?? null) };
}

export const starTest = defineTest(
  {
    id: 'star-test',
    title: 'Smooth transition (STAR) test',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    ...LINEAR_MEAN,
    alternative: 'the dynamics change with the level of a past value',
    definition:
      'The F test for adding every lag times s, s² and s³ to an autoregression with intercept, where s = y[t−delay] ' +
      'is centred. An automatic delay is the one with the smallest p-value, which is then multiplied by the number ' +
      'of delays tried. The three powers are also tested in turn, each given the lower ones: the transition is called ' +
      'exponential if s² has the smallest p-value, and logistic otherwise. That choice means something only when ' +
      'linearity is rejected. For a stationary series.',
    reference: 'Luukkonen, Saikkonen and Teräsvirta (1988), Biometrika 75; Teräsvirta (1994), JASA 89',
    options: REGIME_OPTIONS,
  },
  ([y], { level, ...given }) => {
    const { model, transitions } = modelWithTransitions(y, given);
    const { best, tests } = chooseDelay(model, transitions);
    const choice = chooseTransition(model, best.transition);
    const [linear, quadratic, cubic] = choice.pValues;
    const distribution = bonferroniDistribution(best.distribution, tests.length);
    return {
      nobs: best.nobs,
      statistic: best.statistic,
      distribution,
      options: { ...model.options, delay: best.transition.delay },
      details: {
        ...best.details,
        transition: choice.shape,
        powers: { linear, quadratic, cubic },
        delays: tests.map(({ transition, statistic, pValue }) => ({ delay: transition.delay, statistic, pValue })),
      },
      warnings: [...(best.warnings ?? []), ...regimeWarnings(y, model)],
      present: (naming) => ({
        ...(distribution.pValue(best.statistic).value < level && {
          remark: describeChoice(choice, best.transition, naming),
        }),
        tables: tables(tests, choice),
        figures: [residualFigure(y, model, best.transition.delay, naming)],
      }),
    };
  },
);

function describeChoice({ shape }: TransitionChoice, { delay }: TransitionVariable, { names: [name] }: Naming): string {
  const past = `${name} ${delay} step${delay === 1 ? '' : 's'} earlier`;
  return shape === 'logistic'
    ? `The nested tests point to a logistic transition: the dynamics differ between low and high values of ${past}.`
    : `The nested tests point to an exponential transition: the dynamics differ between middling and extreme values of ${past}.`;
}

function tables(tests: DelayTest[], { pValues }: TransitionChoice): Presentation['tables'] {
  return [
    {
      title: 'Choice of delay',
      headings: ['Delay', 'Statistic', 'Unadjusted p-value'],
      rows: tests.map(({ transition, statistic, pValue }) => [transition.delay, statistic, pValue]),
    },
    {
      title: 'Choice of transition',
      headings: ['Lags multiplied by', 'Points to', 'p-value'],
      rows: [
        ['s', 'logistic', pValues[0]],
        ['s², given s', 'exponential', pValues[1]],
        ['s³, given s and s²', 'logistic', pValues[2]],
      ],
    },
  ];
}

function residualFigure(y: Float64Array, { fit }: LinearModel, delay: number, { names: [name] }: Naming): Figure {
  const x = delayedValues(y, delay, fit.nobs);
  const residuals = rescale(fit.residuals(), 0, Math.sqrt(fit.residualVariance));
  return {
    kind: 'curves',
    title: 'What the linear model misses',
    caption: 'Under linearity the mean of the residuals stays near zero at every level of the past value.',
    xLabel: `${name} at lag ${delay}`,
    yLabel: 'Standardised residual',
    curves: localMeanCurves('Residuals', x, residuals),
  };
}
