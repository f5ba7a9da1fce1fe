import { expect, test } from 'vitest';
import { walk } from '../../../../scripts/validation/processes/series';
import { bubble } from '../../../../scripts/validation/processes/staples';
import { run } from '../../../../src';
import { runWithPresentation } from '../../../../src/core/methods/run-method';
import { dickeyFuller, gsadfOutcome } from '../../../../src/core/methods/unit-root';
import { dateEpisodes } from '../../../../src/core/methods/unit-root/gsadf/episodes';
import { supAdf } from '../../../../src/core/methods/unit-root/gsadf/sup-adf';
import { Random } from '../../../../src/core/numerics/random';
import { range } from '../../../../src/core/numerics/vector';
import { chartSvg } from '../../../../src/report/export/svg-chart';
import { chartView } from '../../../../src/report/figures';
import { expectPresentable } from '../../../support/contract';

test.each([0, 1, 2, 4])('the running sums give what a regression on each window does, with %i lags', (lags) => {
  // The last values dwarf the first, whose windows must keep their digits.
  const y = walk(new Random(lags), 50).map((value, t) => value * (t < 40 ? 1 : 1000));
  const { first, backward } = supAdf(y, { lags, minWindow: 14 });
  range(0, 24).forEach((k) => {
    const ratios = range(0, k).map((start) => dickeyFuller(y.subarray(start, first + k + 1), 'c', { lags }).statistic);
    expect(backward[k]).toBeCloseTo(Math.max(...ratios), 8);
  });
});

test('the table agrees with critical values simulated by exuber', () => {
  const { criticalValues } = run('gsadf', [walk(new Random(1), 100)]);
  expect(Math.abs(criticalValues['10%'] - 1.63)).toBeLessThan(0.06);
  expect(Math.abs(criticalValues['5%'] - 1.94)).toBeLessThan(0.08);
});

test('a window without a table has a simulated distribution close to its neighbour with one', () => {
  const y = walk(new Random(1), 150);
  const [tabulated, simulated] = [{}, { minWindow: 24, replications: 1999 }].map((given) => run('gsadf', [y], given));
  expect(tabulated.options).not.toHaveProperty('seed');
  expect(simulated.details.distribution).toContain('simulated');
  expect(Math.abs(simulated.criticalValues['5%'] - tabulated.criticalValues['5%'])).toBeLessThan(0.12);
});

test('dates a bubble, and finds few in walks', () => {
  const random = new Random(2);
  const fraction = (process, condition) =>
    range(1, 200).filter(() => gsadfOutcome(process(random, 300)).episodes.some(condition)).length / 200;
  const isDated = ({ first, last, direction }) =>
    Math.abs(first - 124) <= 6 && Math.abs(last - 164) <= 1 && direction === 'rise';
  expect(fraction(bubble(0.02, 0.4, 0.55), isDated)).toBeGreaterThan(0.85);
  expect(fraction(walk, () => true)).toBeLessThan(0.08);
});

test('short runs are dropped, and short dips bridged', () => {
  const backward = Float64Array.from('1000111012100001111', Number);
  const y = new Float64Array(29).map((_, t) => Math.min(t, 44 - t));
  expect(dateEpisodes(y, { first: 10, backward }, new Float64Array(19).fill(0.5), 3)).toEqual([
    { first: 14, last: 20, peak: 19, statistic: 2, direction: 'rise' },
    { first: 25, last: 28, peak: 25, statistic: 1, direction: 'fall' },
  ]);
});

test('episodes carry their dates, and are shaded', () => {
  const label = (t) => String(1700 + t);
  const y = bubble(0.02, 0.4, 0.55)(new Random(1), 300);
  const { result, present } = runWithPresentation('gsadf', [y], {}, ['y'], { label });
  const { episodes } = result.details;
  expect(episodes[0]).toMatchObject({ firstDate: label(episodes[0].first), lastDate: label(episodes[0].last) });
  const view = chartView(present({ names: ['y'], label }).figures[0], { rowAt: (t) => t + 5, label });
  expect(view.shaded).toEqual(episodes.map(({ first, last }) => [first + 5, last + 5]));
  expect(chartSvg(view).svg).toContain('<rect');
});

test.each([0, 1, 2])('flat stretches are passed over with %i lags', (lags) => {
  const y = walk(new Random(3), 120).fill(0.1, 0, 40).fill(0.7, 60, 100);
  const evaluation = runWithPresentation('gsadf', [y], { lags, replications: 19 });
  expectPresentable(evaluation);
  expect(evaluation.result.statistic).toBeLessThan(20);
});

test('a grid of starts loses little', () => {
  const y = walk(new Random(4), 3000);
  const [grid, all] = [{}, { mostStarts: 3000 }].map((settings) => gsadfOutcome(y, settings).statistic);
  expect(grid).toBeLessThanOrEqual(all);
  expect(grid).toBeGreaterThan(all - 0.1);
});

test.each([
  [19, {}, /at least 20/],
  [50, { minWindow: 50 }, /too short for a window of 50/],
  [30, { lags: 8 }, /8 lags need a window of at least 13/],
  [20_000, { minWindow: 30 }, /give it 150 or more/],
  [100_001, { lags: 2 }, /the limit is 1 lag/],
])('refuses %i observations with %o', (n, options, message) => {
  expect(() => run('gsadf', [walk(new Random(1), n)], options)).toThrow(message);
});
