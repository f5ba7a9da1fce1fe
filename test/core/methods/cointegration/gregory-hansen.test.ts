import { expect, test } from 'vitest';
import * as p from '../../../../scripts/validation/processes';
import { run } from '../../../../src';
import { gregoryHansenFit } from '../../../../src/core/methods/cointegration';
import { gregoryHansenDistribution } from '../../../../src/core/methods/cointegration/gregory-hansen/shift-distribution';
import { Random } from '../../../../src/core/numerics/random';
import { multiply } from '../../../../src/core/numerics/vector';

const DEFAULTS = { model: 'level', lags: 'bic', maxLags: 'auto', trim: 0.15 };

function walks(count, n) {
  const random = new Random(1);
  return Array.from({ length: count }, () => p.walk(random, n));
}

test.each(['level', 'level-trend', 'regime'].flatMap((model) => [0, 1, 5].map((lags) => [model, lags])))(
  'the running sums of %s with %i lags equal a regression at each date',
  (model, lags) => {
    const columns = walks(3, 60);
    const { first, tRatios } = gregoryHansenFit(columns, { ...DEFAULTS, model, lags, trim: 0.01 }).search;
    tRatios.forEach((tRatio, i) => {
      const isAfter = new Float64Array(60).fill(1, first + i);
      const slopes = model === 'regime' ? columns.slice(1).map((x) => multiply(x, isAfter)) : [];
      const trend = model === 'level-trend' ? 'ct' : 'c';
      const { statistic } = run('engle-granger', [...columns, isAfter, ...slopes], { trend, lags });
      expect(tRatio).toBeCloseTo(statistic, 8);
    });
  },
);

test.each([
  ['level', 1, -4.61],
  ['level', 2, -4.92],
  ['level-trend', 1, -4.99],
  ['level-trend', 2, -5.29],
  ['regime', 1, -4.95],
  ['regime', 2, -5.5],
])('the 5%% point of %s with %i regressors is near the published one', (model, regressors, value) =>
  expect(Math.abs(gregoryHansenDistribution(model, regressors, 1000, 0.15).criticalValue(0.05) - value)).toBeLessThan(
    0.1,
  ),
);

test('it recovers the date and both relations, with a p-value beyond the table', () => {
  const [y, x] = p.shiftingRelation({ level: 20, slope: 1, at: 0.4 })(new Random(1), 500);
  const { outcome, relation } = gregoryHansenFit([y, x], { ...DEFAULTS, model: 'regime' });
  const { breakIndex, before, after, residuals } = relation;
  expect(Math.abs(breakIndex - 200)).toBeLessThanOrEqual(1);
  expect(before.slopes[0]).toBeCloseTo(1, 1);
  expect(after.slopes[0]).toBeCloseTo(2, 1);
  expect(residuals[0]).toBeCloseTo(y[0] - before.intercept - before.slopes[0] * x[0], 9);
  expect(residuals[499]).toBeCloseTo(y[499] - after.intercept - after.slopes[0] * x[499], 9);
  expect(outcome.distribution.pValue(outcome.statistic).value).toBeLessThan(1e-6);
});

test('a regressor that stands still on one side of the break is tested', () => {
  const [y, x] = walks(2, 200);
  expect(run('gregory-hansen', [y, x.fill(0, 120)], { model: 'regime' }).pValue).toBeGreaterThan(0.01);
});

test('a short sample and an exact shift are refused', () => {
  expect(() => run('gregory-hansen', walks(2, 19))).toThrow('at least 20 are needed');
  expect(() => run('gregory-hansen', walks(2, 40), { lags: 18 })).toThrow('too short for 18 lags');
  const [x] = walks(1, 100);
  const y = x.map((value, t) => 2 * value + (t < 50 ? 0 : 5));
  expect(() => run('gregory-hansen', [y, x])).toThrow('a relation with one shift fits them exactly');
});
