import { pivotalDistribution } from '../../distributions/pivotal';
import { ranks } from '../../numerics/ranks';
import { normalize } from '../../numerics/trend';
import { cumulativeSum, difference } from '../../numerics/vector';
import { simulateAutoregression, yuleWalker } from '../../numerics/yule-walker';
import { driftWarnings } from '../common/assumptions';
import { lagOptions } from '../framework/common-options';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import type { Figure } from '../framework/presentation';
import { chooseLags, dickeyFullerRegression } from './common/dickey-fuller';
import { WALK_SIMULATION } from './common/random-walk-distribution';

type Form = 'forward' | 'forward-backward';

/** How many values after the first set a new maximum or minimum, and how many only equal one. */
function countRecords(y: Float64Array): { records: number; ties: number } {
  let lowest = y[0];
  let highest = y[0];
  let records = 0;
  let ties = 0;
  for (let t = 1; t < y.length; t++) {
    if (y[t] < lowest || y[t] > highest) records++;
    else if (y[t] === lowest || y[t] === highest) ties++;
    lowest = Math.min(lowest, y[t]);
    highest = Math.max(highest, y[t]);
  }
  return { records, ties };
}

/** Aparicio, Escribano and Sipols (2006): the records over √n, or those of both directions of time over √(2n). */
function rangeStatistic(y: Float64Array, form: Form): number {
  const { records } = countRecords(y);
  if (form === 'forward') return records / Math.sqrt(y.length);
  return (records + countRecords(y.toReversed()).records) / Math.sqrt(2 * y.length);
}

/**
 * The autoregression of the differences once any pull towards the mean is taken out, so that it also suits the null.
 */
function differenceDynamics(y: Float64Array, lags: number): number[] {
  if (lags === 0) return [];
  const pull = dickeyFullerRegression(y, 'c', lags).coefficient(0);
  return yuleWalker(
    difference(y).map((step, t) => step - pull * y[t]),
    lags,
  );
}

const FORM: ChoiceOption<Form> = {
  type: 'choice',
  title: 'Direction',
  description: 'An early outlier hides later records; counting backwards too guards against that.',
  choices: { forward: 'records from the start', 'forward-backward': 'records from the start and from the end' },
  default: 'forward',
};

const TIED_RECORDS =
  'Many values equal a record without breaking it, as rounded or sticky data do. That alone can make this test reject.';

export const rangeUnitRoot = defineTest(
  {
    id: 'range-unit-root',
    title: 'Range unit root',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    alternative: 'the series is stationary around its mean',
    definition:
      'The number of values after the first that set a strict new maximum or minimum, over √n, as in statsmodels. ' +
      'The forward-backward form adds the count in reversed time and divides by √(2n). Small values reject. The ' +
      'published tables assume independent steps and are far off otherwise, so the p-value is simulated from ' +
      'Gaussian walks (of at most 2,000 steps) whose steps follow an autoregression fitted to the ranks of the ' +
      'series; 0 lags gives the published distribution. No monotone transformation changes the result. It has no power ' +
      'against a series that is stationary around a trend.',
    reference: 'Aparicio, Escribano and Sipols (2006), Journal of Time Series Analysis 27',
    options: {
      form: FORM,
      ...lagOptions('Order of the autoregression that the simulated steps follow.', 0, 'bic'),
      ...WALK_SIMULATION,
    },
  },
  ([y], { form, replications, seed, ...given }) => {
    const n = y.length;
    const ranked = normalize(ranks(y), 'c');
    const { records, ties } = countRecords(y);
    // The ranks of a series that never turns back are a line, with no dynamics to fit.
    const lagChoice = records + ties >= 0.9 * (n - 1) ? { lags: 0 } : chooseLags(ranked, 'c', given);
    const coefficients = differenceDynamics(ranked, lagChoice.lags);
    const name = 'Records, simulated from random walks';
    const distribution = pivotalDistribution(
      { name, tail: 'lower', n, settings: { form, coefficients }, replications, seed },
      (length) => (random) => rangeStatistic(cumulativeSum(simulateAutoregression(coefficients, random, length)), form),
    );
    return {
      nobs: n,
      statistic: rangeStatistic(y, form),
      distribution,
      options: { form, ...lagChoice, replications, seed },
      details: { records },
      warnings: [
        ...(ties > records / 4 ? [TIED_RECORDS] : []),
        ...driftWarnings(normalize(y, 'c'), 'Use a test that allows a trend, such as adf with ct.'),
      ],
      present: ({ names: [column] }) => ({ figures: [recordsFigure(y, column)] }),
    };
  },
);

function recordsFigure(y: Float64Array, name: string): Figure {
  const running = (extreme: (a: number, b: number) => number): Float64Array => {
    let record = y[0];
    return y.map((value) => (record = extreme(record, value)));
  };
  return {
    kind: 'time',
    title: 'The series and its running range',
    caption: 'With a unit root the range keeps widening; that of a stationary series soon stops.',
    traces: [
      { label: name, values: y },
      { label: 'Highest so far', values: running(Math.max), isGuide: true },
      { label: 'Lowest so far', values: running(Math.min), isGuide: true },
    ],
  };
}
