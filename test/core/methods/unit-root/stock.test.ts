import { expect, test } from 'vitest';
import { ar, walk } from '../../../../scripts/validation/processes';
import { InputError, run, UsageError } from '../../../../src';
import { runWithPresentation } from '../../../../src/core/methods/run-method';
import { scaledSeries, stockFunctional } from '../../../../src/core/methods/unit-root/common/stock-functionals';
import { detrender } from '../../../../src/core/methods/unit-root/common/stock-trends';
import { Random } from '../../../../src/core/numerics/random';
import { expectRelative } from '../../../support/data';

const PERCENTILES = [0.025, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.975];
const TABLE_1 = {
  c: [0.17405, 0.19144, 0.21426, 0.24894, 0.27957, 0.34302, 0.42787, 0.49094, 0.58267, 0.66777, 0.74723],
  bhargava: [0.1525, 0.16449, 0.1805, 0.20415, 0.22418, 0.26235, 0.30843, 0.34229, 0.39049, 0.43341, 0.47113],
};

test.each(['c', 'bhargava'])("Stock's Table 1 is reproduced for the trend %s", (trend) => {
  const random = new Random(1);
  const { detrend } = detrender({ trend }, 500);
  const draws = Float64Array.from({ length: 20_000 }, () =>
    stockFunctional(scaledSeries(detrend(walk(random, 500)), 1), { functional: 'msb', power: 2 }),
  );
  PERCENTILES.forEach((p, i) => {
    // Four standard errors of the difference between two simulations of 20,000 each.
    const fraction = draws.filter((value) => value <= TABLE_1[trend][i]).length / draws.length;
    expect(Math.abs(fraction - p)).toBeLessThan(4 * Math.sqrt((2 * p * (1 - p)) / 20_000));
  });
});

const y = walk(new Random(2), 500);

test('the critical values are those of Table 1 without lags, and fall as lags are added', () => {
  const critical = (lags, n) => run('stock', [y.subarray(0, n)], { lags, replications: 5000 }).criticalValues['5%'];
  expectRelative(critical(0, 500), 0.19144, 0.03);
  expect(critical(12, 100)).toBeLessThan(0.7 * 0.19144);
});

test.each([
  [{ trend: 'bhargava' }, (t) => 3 * t],
  [{ trend: 'polynomial', degree: 3 }, (t) => (t / 20) ** 3],
  [{ trend: 'segmented', break: 'both', breakIndex: 200 }, (t) => (t < 200 ? t : 900 - 2 * t)],
])('the invariant variance ignores the trend %o', (options, trend) => {
  const statistic = (x) => run('stock', [x], { ...options, replications: 19 }).statistic;
  expectRelative(statistic(y.map((value, t) => value + trend(t))), statistic(y), 1e-8);
});

test('the published variance warns of a trend', () => {
  const trending = ar(0.3)(new Random(3), 200).map((value, t) => value + 0.25 * t);
  const options = { trend: 'bhargava', lags: 5, replications: 199 };
  expect(run('stock', [trending], options)).toMatchObject({ reject: true, warnings: [] });
  expect(run('stock', [trending], { ...options, variance: 'published' }).warnings.join()).toMatch(/trends/);
});

test('a break is given as a date or as an index', () => {
  const timeline = { label: (t) => String(1500 + t), positionOf: (date) => Number(date) - 1500 || undefined };
  const options = { trend: 'segmented', replications: 19 };
  const dated = (breakDate) => runWithPresentation('stock', [y], { ...options, breakDate }, ['y'], timeline).result;
  expect(dated('1700').statistic).toBe(run('stock', [y], { ...options, breakIndex: 200 }).statistic);
  expect(dated('1700').details).toMatchObject({ breakIndex: 200, breakDate: '1700' });
  expect(() => dated('soon')).toThrow(/"soon" is not a date/);
});

test.each([
  [{ trend: 'segmented' }, UsageError, /either "breakDate" or "breakIndex"/],
  [{ breakIndex: 9 }, UsageError, /"segmented" only/],
  [{ trend: 'ct', functional: 'g3', power: 1 }, UsageError, /always zero/],
  [{ trend: 'segmented', breakDate: '1990' }, InputError, /no dates/],
  [{ trend: 'segmented', breakIndex: 499 }, InputError, /on each side/],
  [{ lags: 120 }, InputError, /too many to simulate/],
])('%o is refused', (options, kind, message) => {
  expect(() => run('stock', [y], options)).toThrow(kind);
  expect(() => run('stock', [y], options)).toThrow(message);
});
