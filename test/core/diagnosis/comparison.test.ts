import { describe, expect, test } from 'vitest';
import * as p from '../../../scripts/validation/processes';
import { FITTED_FORMS, HELD_OUT_FORMS, outcomesOf } from '../../../scripts/validation/scorecard/random-forms';
import { anyLength, draw } from '../../../scripts/weights/draw';
import { FAMILY } from '../../../scripts/weights/family';
import { train } from '../../../scripts/weights/train';
import { diagnose, fromColumns } from '../../../src';
import { FORMS } from '../../../src/core/diagnosis/series/mean/comparison';
import { featuresOf } from '../../../src/core/diagnosis/series/mean/features';
import weights from '../../../src/core/diagnosis/series/mean/weights.json';
import { classProbabilities } from '../../../src/core/numerics/network';
import { Random } from '../../../src/core/numerics/random';
import { range } from '../../../src/core/numerics/vector';

const of = (y, options?, time?) => diagnose(fromColumns({ time, series: { y } }), options).series[0];
const fraction = (items, holds) => items.filter(holds).length / items.length;

test('the weights are those of these features and forms', () => {
  const context = { hasBubbles: false, hasSeasonalRoot: false, seasonalFraction: 0, kind: 'continuous' };
  for (const n of [12, 300, 5000])
    expect(featuresOf(p.walk(new Random(1), n), context).features).toHaveLength(weights.centres.length);
  expect(weights.layers.at(-1).weights).toHaveLength(Object.keys(FORMS).length);
});

test('training recovers known probabilities', () => {
  const random = new Random(1);
  const examples = range(1, 6000).map(() => {
    const x = random.normal();
    return { features: [x], label: Number(random.uniform() < p.logistic(2 * x)) };
  });
  const network = train(examples, 2, random);
  for (const x of [-1, 0, 0.5]) expect(classProbabilities(network, [x])[1]).toBeCloseTo(p.logistic(2 * x), 1);
});

test.each([
  ['that are fitted', FITTED_FORMS],
  ['that are held out', HELD_OUT_FORMS],
])('forms %s are mostly right, and seldom sure and wrong', (_, forms) => {
  const outcomes = forms.flatMap((form, i) => outcomesOf(form, 900 + i, 50));
  const high = outcomes.filter(({ isHigh }) => isHigh);
  expect(fraction(outcomes, ({ isRight }) => isRight)).toBeGreaterThan(0.9);
  expect(high.length / outcomes.length).toBeGreaterThan(0.55);
  expect(fraction(high, ({ isRight }) => isRight)).toBeGreaterThan(0.98);
});

test('verdict, confidence, recipe and advice all follow from the probabilities', () => {
  const random = new Random(7);
  for (let i = 0; i < 400; i++) {
    const { values, stamps } = draw(FAMILY, random, Math.min(anyLength(random), 400));
    const found = of(
      values,
      {},
      Array.from(stamps, (stamp) => new Date(stamp)),
    );
    const { stationarity, probabilities, confidence, recipe, advice, summary } = found;
    expect(`${summary} ${advice} ${found.reasons}`).not.toMatch(/NaN|undefined|Infinity/);
    if (stationarity === 'explosive' || stationarity === 'untestable') {
      expect([probabilities, recipe]).toEqual([null, null]);
      continue;
    }
    const [[likeliest, most]] = Object.entries(probabilities).sort((a, b) => b[1] - a[1]);
    expect(Object.values(probabilities).reduce((a, b) => a + b)).toBeCloseTo(1, 12);
    expect(stationarity.replace('changing-variance', 'stationary')).toBe(most < 0.45 ? 'inconclusive' : likeliest);
    if (found.kind === 'cumulative') continue;
    expect(confidence === 'low').toBe(most < 0.7 || values.length < 20);
    if (confidence === 'high') expect(most).toBeGreaterThan(0.92);
    if (stationarity === 'inconclusive') expect(recipe.join()).toMatch(/diff/);
    expect(/[Tt]ake logs/.test(advice), advice).toBe(/log/.test(recipe.join()));
    expect(/model (its|the) (first|second) differences/i.test(advice), advice).toBe(recipe.includes('diff'));
  }
});

test('the probabilities depend on neither the level nor the units', () => {
  const y = p.ar(0.9)(new Random(2), 80);
  const { probabilities } = of(y);
  expect(of(y, { level: 0.2 }).probabilities).toEqual(probabilities);
  expect(of(y.map((value) => 1e6 * value)).probabilities.stationary).toBeCloseTo(probabilities.stationary, 6);
});

test('twelve values get a verdict, with low confidence', () => {
  const found = range(1, 40).map((seed) => of([p.noise, p.walk][seed % 2](new Random(seed), 12)));
  expect(found.filter(({ recipe, confidence }) => recipe === null || confidence !== 'low')).toEqual([]);
  expect(of(p.noise(new Random(1), 11)).stationarity).toBe('untestable');
});

test('strong seasons do not hide a mean that moves', () => {
  const random = new Random(3);
  const stamps = p.CALENDARS.days.stamps(random, 1400);
  const [year, week, level] = [p.yearly(4, 5)(random), p.byWeekday(3)(random), p.drifting(0.1)(random, 1400)];
  const y = stamps.map((stamp, t) => year(stamp) + week(stamp) + 0.06 * level[t] + 2 * random.normal());
  expect(
    of(
      y,
      {},
      Array.from(stamps, (stamp) => new Date(stamp)),
    ).probabilities.stationary,
  ).toBeLessThan(0.05);
});

describe('growth', () => {
  const years = range(1940, 2019);
  const growing = (rate) =>
    p.integrated(
      p.plus(
        p.altered(p.noise, (e) => 0.015 * e),
        rate,
      ),
    );

  test('that has slowed is said to have, with a warning', () => {
    const y = growing((part) => (part < 0.6 ? 0.08 : 0.02))(new Random(1), 80).map((log) => 100 * Math.exp(log));
    expect(of(y, {}, years.map(String))).toMatchObject({
      summary: expect.stringMatching(/growth has slowed since about 198\d, from [78]\.?\d?% a year to [12]/),
      advice: expect.stringMatching(/Do not extend its earlier growth/),
    });
  });

  test('that is steady seldom is', () => {
    const found = range(1, 60).map((seed) => of(growing(() => 0.02)(new Random(seed), 80).map(Math.exp)));
    expect(fraction(found, ({ summary }) => /slowed/.test(summary))).toBeLessThan(0.1);
  });
});
