import { expect, test } from 'vitest';
import { ar, clustered, noise, recursive, walk } from '../../../../scripts/validation/processes';
import { run } from '../../../../src';
import { regressOn } from '../../../../src/core/methods/nonlinearity/common/added-terms';
import { closeHistories, neighboursWithin } from '../../../../src/core/methods/nonlinearity/bds/correlation-integrals';
import { Random } from '../../../../src/core/numerics/random';
import { ThresholdSearch } from '../../../../src/core/numerics/threshold-search';
import { range } from '../../../../src/core/numerics/vector';
import { expectRelative } from '../../../support/data';

test.each([
  ['logistic', (s) => 1 / (1 + Math.exp(-3 * s))],
  ['exponential', (s) => 1 - Math.exp(-s * s)],
])('star-test finds the delay and a %s transition', (transition, weight) => {
  const y = recursive((y1, shock, y2) => (0.8 - 1.3 * weight(y2)) * y1 + 0.2 * y2 + shock)(new Random(1), 2000);
  const result = run('star-test', [y], { lags: 2 });
  expect(result).toMatchObject({ reject: true, options: { delay: 2 }, details: { transition } });
});

test('setar-test finds the delay and the threshold', () => {
  const y = recursive((y1, shock, y2) => (y2 <= 0.5 ? 0.7 : -0.5) * y1 + shock)(new Random(2), 1000);
  const { options, details } = run('setar-test', [y], { lags: 2, replications: 19 });
  expect(options.delay).toBe(2);
  expect(details.threshold).toBeCloseTo(0.5, 1);
});

test('the threshold search equals two regressions, even where ties make a regime collinear', () => {
  const random = new Random(3);
  const [s, x, y] = [noise(random, 80).map(Math.round), noise(random, 80), noise(random, 80)];
  const search = new ThresholdSearch([s, x], s, 4);
  const { ssrs } = search.fit(y);
  expect(ssrs.length).toBeGreaterThan(2);
  search.thresholdRows.forEach((row, i) => {
    const [low, high] = [true, false].map((isLow) => {
      const part = (values) => values.filter((_, t) => s[t] <= s[row] === isLow);
      return regressOn(part(y), [part(s), part(x)]).ssr();
    });
    expectRelative(ssrs[i], low + high, 1e-9);
  });
});

test.each([2, 3, 10])('bit sets count the close histories of %i values', (m) => {
  for (const n of [31, 32, 33, 64, 97]) {
    const x = noise(new Random(n), n).map((value) => Math.round(4 * value));
    const pairs = range(0, n - m).flatMap((t) => range(0, t - 1).map((s) => [s, t]));
    const close = pairs.filter(([s, t]) => range(0, m - 1).every((j) => Math.abs(x[s + j] - x[t + j]) < 7));
    expectRelative(closeHistories(neighboursWithin(x, 7), m), close.length / pairs.length, 1e-12);
  }
});

test('the BDS p-value is two-sided, and permutation keeps its size on a short uniform series', () => {
  const random = new Random(4);
  const samples = Array.from({ length: 300 }, () => new Float64Array(100).map(() => random.uniform()));
  const rejections = (options) => samples.map((x) => run('bds', [x], options)).filter(({ reject }) => reject);
  expect(rejections({}).filter(({ statistic }) => statistic < 0).length).toBeGreaterThan(15);
  expect(rejections({ permute: true, replications: 40 }).length).toBeLessThan(0.08 * 300);
});

test.each([
  ['star-test', walk, /unit root/],
  ['setar-test', clustered, /clusters/],
  ['bds', ar(0.5), /autocorrelated/],
])('%s warns of data that break its assumptions', (method, process, message) => {
  expect(run(method, [process(new Random(1), 1000)]).warnings.join()).toMatch(message);
});

test('BDS does not trust the normal distribution in a short series', () => {
  expect(run('bds', [noise(new Random(1), 40)]).options.permute).toBe(true);
});

test('the costly tests state their limits', () => {
  expect(() => run('setar-test', [noise(new Random(1), 100_010)], { lags: 1 })).toThrow(/limited to 100000/);
  expect(() => run('bds', [noise(new Random(1), 200_001)])).toThrow(/limit is 200000/);
});
