// The verdict on the mean, on processes of 60 to 900 values with random parameters. They were written apart from the
// family that the weights are fitted on, and the second list has forms that it lacks altogether.
import type { MeanVerdict } from '../../../src/core/diagnosis/findings';
import { diagnoseSeries } from '../../../src/core/diagnosis/series/diagnose-series';
import { Random } from '../../../src/core/numerics/random';
import { cumulativeSum, range } from '../../../src/core/numerics/vector';
import { markdownTable } from '../../docs/generated';
import * as p from '../processes';
import { arBetween, signed, varied } from '../processes';

export type RandomForm = [label: string, truth: MeanVerdict, process: p.Process];

const shocks = varied((r) => [p.noise, p.noise, p.student(4), p.variedGarch][Math.floor(r.between(0, 4))]);
const arma = varied((r) => p.filtered(r.uniform() < 0.5 ? shocks : p.ma(signed(r, 0, 0.5)), r.between(-0.2, 0.7)));

const sum =
  (...parts: [size: number, p.Process][]): p.Process =>
  (random, n) =>
    parts
      .map(([size, process]) => process(random, n).map((value) => size * value))
      .reduce((total, part) => total.map((value, t) => value + part[t]));

const shifted = (around: p.Process): p.Process =>
  varied((r) => {
    const [at, size] = [r.between(0.15, 0.85), signed(r, 2.5, 7)];
    return p.plus(around, (fraction) => (fraction < at ? 0 : size));
  });

const trending = (around: p.Process): p.Process =>
  varied((r) => {
    const rise = signed(r, 4, 30);
    return p.plus(around, (fraction) => rise * fraction);
  });

export const FITTED_FORMS: RandomForm[] = [
  ['ARMA', 'stationary', arma],
  ['AR(0.8 to 0.95)', 'stationary', arBetween(0.8, 0.95)],
  ['Long memory, d of 0.2 to 0.45', 'stationary', varied((r) => p.fractional(r.between(0.2, 0.45)))],
  ['A line', 'trend-stationary', trending(arma)],
  ['One shift', 'break', shifted(arma)],
  ['Two shifts', 'break', shifted(shifted(arma))],
  [
    'A line that bends',
    'break',
    varied((r) => {
      const [at, change] = [r.between(0.3, 0.7), signed(r, 20, 60)];
      return p.plus(trending(arma), (fraction) => change * Math.max(fraction - at, 0));
    }),
  ],
  ['A walk', 'unit-root', p.integrated(arma)],
  ['A walk with drift', 'unit-root', varied((r) => p.drifting(signed(r, 0.1, 1), arma))],
  ['A walk under noise', 'unit-root', varied((r) => sum([r.between(0.15, 1), p.walk], [1, shocks]))],
  [
    'A wandering slope',
    'unit-root',
    varied((r) => sum([r.between(0.01, 0.2), p.integrated(p.walk)], [r.between(0, 0.7), p.walk], [1, shocks])),
  ],
];

const poisson = (random: Random, mean: number): number => {
  let count = 0;
  for (let left = mean + Math.log(random.uniform()); left > 0; left += Math.log(random.uniform())) count++;
  return count;
};

const counts =
  (logMean: p.Process): p.Process =>
  (random, n) =>
    logMean(random, n).map((value) => poisson(random, 8 * Math.exp(Math.min(value, 5))));

const volatile: p.Process = (random, n) =>
  p
    .ar(0.9)(random, n)
    .map((h) => Math.exp(0.2 * h) * random.normal());

export const HELD_OUT_FORMS: RandomForm[] = [
  ['A threshold autoregression', 'stationary', p.threshold],
  ['A walk inside a band', 'stationary', p.recursive((y1, shock) => (Math.abs(y1) < 2.5 ? y1 : 0.4 * y1) + shock)],
  ['Stochastic volatility', 'stationary', p.filtered(volatile, 0.5)],
  ['Counts around a steady rate', 'stationary', counts(sum([0.25, arma]))],
  ['A line under threshold noise', 'trend-stationary', trending(p.threshold)],
  [
    'A shift in an intercept, which takes effect gradually',
    'break',
    varied((r) =>
      p.filtered(
        p.plus(shocks, ((size) => (fraction) => (fraction < 0.7 ? 0 : size))(signed(r, 2, 4))),
        r.between(0.3, 0.7),
      ),
    ),
  ],
  [
    'A walk plus a cycle',
    'unit-root',
    varied((r) => sum([1, p.drifting(r.between(0, 0.5))], [0.5, p.filtered(p.noise, 1.4, -0.7)])),
  ],
  ['Counts around a wandering rate', 'unit-root', counts(sum([0.08, p.walk]))],
  [
    'A walk whose drift switches between two regimes',
    'unit-root',
    (random, n) => {
      let isBoom = true;
      const step = (e: number): number => {
        isBoom = random.uniform() < (isBoom ? 0.95 : 0.2);
        return e + (isBoom ? 0.8 : -0.6);
      };
      return cumulativeSum(random.normals(n).map(step));
    },
  ],
  ['A walk with stochastic volatility', 'unit-root', p.integrated(volatile)],
];

export interface Outcome {
  isRight: boolean;
  isHigh: boolean;
  /** Of the likeliest verdict, and whether that is the true one. */
  probability: number;
  isLikeliest: boolean;
}

export function outcomesOf([, truth, process]: RandomForm, seed: number, count: number): Outcome[] {
  const random = new Random(seed);
  return range(1, count).map(() => {
    const values = process(random, Math.round(60 * 15 ** random.uniform()));
    const { stationarity, confidence, probabilities } = diagnoseSeries({ name: 'y', values }, { level: 0.05, seed: 1 });
    const probability = Math.max(...Object.values(probabilities ?? [1]));
    const verdict = stationarity.verdict === 'changing-variance' ? 'stationary' : stationarity.verdict;
    return {
      isRight: verdict === truth,
      isHigh: confidence === 'high',
      probability,
      isLikeliest: probabilities?.[truth] === probability,
    };
  });
}

const percent = (outcomes: Outcome[], counts: (outcome: Outcome) => boolean): string =>
  outcomes.length > 0 ? ((100 * outcomes.filter(counts).length) / outcomes.length).toFixed(1) : '';

export function formTable(forms: RandomForm[], outcomes: Outcome[][]): string {
  const rates = (own: Outcome[]): string[] => [
    percent(own, ({ isRight }) => isRight),
    percent(own, ({ isHigh }) => isHigh),
    percent(
      own.filter(({ isHigh }) => isHigh),
      ({ isRight }) => isRight,
    ),
    percent(own, ({ isHigh, isRight }) => isHigh && !isRight),
  ];
  return markdownTable(
    ['Form', 'Truth', 'Right', 'Given `high`', 'Right if `high`', '`high` and wrong'],
    [
      ...forms.map(([label, truth], i) => [label, truth, ...rates(outcomes[i])]),
      ['**All**', '', ...rates(outcomes.flat())],
    ],
  );
}

const EDGES = [0, 0.5, 0.7, 0.85, 0.95, 0.99, 1];

export function calibrationTable(outcomes: Outcome[]): string {
  const bins = EDGES.slice(1).map((to, i) =>
    outcomes.filter(({ probability }) => probability > EDGES[i] && (probability <= to || to === 1)),
  );
  return markdownTable(
    ['Probability of the likeliest verdict', ...bins.map((_, i) => `${100 * EDGES[i]} to ${100 * EDGES[i + 1]}`)],
    [
      [
        'Its mean',
        ...bins.map((bin) => ((100 * bin.reduce((total, own) => total + own.probability, 0)) / bin.length).toFixed(1)),
      ],
      ['True', ...bins.map((bin) => percent(bin, ({ isLikeliest }) => isLikeliest))],
    ],
  );
}
