import { expect, test } from 'vitest';
import { ar, driftingWalk, integrated, walk } from '../../../../scripts/validation/processes';
import { run } from '../../../../src';
import { runWithPresentation } from '../../../../src/core/methods/run-method';
import { searchBreaks } from '../../../../src/core/methods/unit-root/zivot-andrews/break-search';
import { lagged, lagsOf } from '../../../../src/core/numerics/terms';
import { Random } from '../../../../src/core/numerics/random';
import { Regression } from '../../../../src/core/numerics/regression';
import { difference } from '../../../../src/core/numerics/vector';
import { column, expectRelative } from '../../../support/data';

const y = walk(new Random(5), 300);
const few = { replications: 199 };

test.each(['intercept', 'trend', 'both'])('running sums give the regression at every break in the %s', (kind) => {
  const { first, tRatios } = searchBreaks(y, { kind, lags: 3, trim: 0.01 });
  const steps = difference(y);
  tRatios.forEach((tRatio, i) => {
    const ramp = steps.map((_, t) => Math.max(t + 2 - (first + i), 0));
    const terms = { intercept: [ramp.map(Math.sign)], trend: [ramp], both: [ramp.map(Math.sign), ramp] }[kind];
    const regressors = [lagged(y), ...lagsOf(steps, 3), ...terms.map((term) => lagged(term))];
    expectRelative(tRatio, new Regression({ response: lagged(steps), regressors, trend: 'ct' }).tRatio(0), 1e-6);
  });
});

test.each([
  ['intercept', -4.81067],
  ['trend', -4.4058],
  ['both', -5.07332],
])("the Zivot-Andrews 5% point for a break in the %s is near statsmodels'", (kind, expected) => {
  expectRelative(run('zivot-andrews', [y], { break: kind }).criticalValues['5%'], expected, 0.01);
});

test("the Nile's break is dated", () => {
  const label = (t) => String(1871 + t);
  const nile = [column('nile.csv', 'volume')];
  const { result, present } = runWithPresentation('zivot-andrews', nile, few, ['volume'], { label });
  expect(result).toMatchObject({ reject: true, details: { breakIndex: 28, breakDate: '1899' } });
  expect(present({ names: ['volume'], label }).remark).toMatch(/between 1898 and 1899/);
});

test.each(['rank-adf', 'range-unit-root'])('%s is unchanged by a monotone transformation', (method) => {
  const { statistic, pValue } = run(method, [y], few);
  expect(run(method, [y.map(Math.exp)], few)).toMatchObject({ statistic, pValue });
});

test('rank-adf shows when ADF is fooled by a transformed walk', () => {
  const random = new Random(6);
  const results = Array.from({ length: 40 }, () => run('rank-adf', [walk(random, 300).map(Math.exp)], { lags: 0 }));
  expect(results.filter(({ details }) => details.comparison === 'only-adf-rejects').length).toBeGreaterThan(25);
});

test('range-unit-root keeps its size under negatively correlated steps, unlike the published law', () => {
  const size = (options) => {
    const random = new Random(7);
    const rejects = () => run('range-unit-root', [integrated(ar(-0.5))(random, 250)], options).reject;
    return Array.from({ length: 200 }, rejects).filter(Boolean).length / 200;
  };
  expect(size({ replications: 100 })).toBeLessThan(0.08);
  expect(size({ lags: 0 })).toBeGreaterThan(0.12);
});

test("lo-range's limit distribution has Lo's 97.5% point", () => {
  const random = new Random(8);
  for (let i = 0; i < 200; i++) {
    const { statistic, details } = run('lo-range', [ar(0.5)(random, 100)], { bandwidth: 0, replications: 19 });
    expect(details.limitPValue < 0.025).toBe(statistic > 1.862);
  }
});

test.each([
  ['stock', driftingWalk(new Random(1), 300), {}, /trends/],
  ['range-unit-root', driftingWalk(new Random(1), 300), {}, /trends/],
  ['range-unit-root', y.map((value) => Math.round(value / 3)), {}, /equal a record/],
  ['kss', y.map((value) => value + 100), { trend: 'n' }, /far from zero/],
  ['sargan-bhargava', integrated(ar(-0.5))(new Random(1), 300), {}, /autocorrelated/],
  ['lo-range', ar(0.9)(new Random(1), 300), {}, /persistent/],
])('%s warns of data that break its assumptions (%#)', (method, x, options, message) => {
  expect(run(method, [x], { ...few, ...options }).warnings.join()).toMatch(message);
});

test('franses-mcaleer takes logarithms of positive values only', () => {
  expect(() => run('franses-mcaleer', [y.map((value) => value - y[9])], { scale: 'log' })).toThrow(/not positive/);
  expect(run('franses-mcaleer', [y.map((value) => value - y[9])]).details).not.toHaveProperty('log');
});

test('a long series says at which length its null was simulated', () => {
  expect(run('stock', [walk(new Random(1), 5000)], { replications: 19 }).details.distribution).toMatch(/length 2000/);
});
