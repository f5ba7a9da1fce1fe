import { seasonalStability, stabilityByMatrices } from '../../../src/core/methods/seasons/canova-hansen/stability';
import { describe, expect, test } from 'vitest';
import { ar, integrated, noise, walk } from '../../../scripts/validation/processes/series';
import { seasonalAr, withSeasons } from '../../../scripts/validation/processes/staples';
import { InputError, read, run } from '../../../src';
import { applyMethod } from '../../../src/analysis/apply-method';
import { vonMisesDistribution } from '../../../src/core/distributions/von-mises';
import { runWithPresentation } from '../../../src/core/methods/run-method';
import { loess } from '../../../src/core/methods/seasons/stl/loess';
import { Random } from '../../../src/core/numerics/random';
import { maxAbs, range } from '../../../src/core/numerics/vector';
import { expectPresentable } from '../../support/contract';
import { csv } from '../../support/data';

const quickly = (method) => (method === 'hegy' ? { replications: 39 } : {});

/** Ten years of months, with a value in those that `isKept` allows. */
function monthly(isKept = () => true) {
  const y = withSeasons(noise, 12, 2)(new Random(1), 120);
  const date = range(0, 119).map((t) => new Date(Date.UTC(2000, t)).toISOString().slice(0, 10));
  return read(Buffer.from(csv({ date, x: y, y: Array.from(y, (value, t) => (isKept(t) ? value : '')) })));
}

describe.each(['stl', 'hegy', 'canova-hansen', 'ocsb'])('%s', (method) => {
  const apply = (dataset) => applyMethod(dataset, { method, columns: ['y'], options: quickly(method) }).result;

  test('takes the period from the dates, and asks for it without them', () => {
    expect(apply(monthly()).options.period).toBe(12);
    expect(apply(monthly((t) => t % 3 === 0)).options.period).toBe(4);
    expect(() => run(method, [noise(new Random(1), 100)])).toThrow(/no dates.*--period/);
  });

  test('warns when a closed gap shifts the seasons', () => {
    expect(apply(monthly((t) => t !== 50)).warnings.join()).toContain('wrong season');
  });

  test.each([2, 3, 5, 24])('with a period of %i, every length gives a result or is too short', (period) => {
    for (const n of [...range(10, 20), ...range(2 * period, 3 * period + 8), 10 * period].filter((n) => n >= 10)) {
      const options = { period, ...(['hegy', 'canova-hansen'].includes(method) && { replications: 19 }) };
      try {
        expectPresentable(runWithPresentation(method, [walk(new Random(n), n)], options));
      } catch (error) {
        expect(error.message).toContain(`too short for a period of ${period}`);
        expect(n).toBeLessThan(3 * period + 8);
      }
    }
  });

  test.skipIf(method === 'stl')('refuses a pattern that repeats exactly', () => {
    const y = range(1, 80).map((t) => [0.1, 0.7, 0.3, 1.9][t % 4]);
    expect(() => run(method, [y], { period: 4 })).toThrow(InputError);
  });
});

test.each(['hegy', 'canova-hansen'])('%s names its limit on the period', (method) => {
  expect(() => run(method, [noise(new Random(1), 1000)], { period: 168 })).toThrow(/the limit is 60/);
});

test.each([
  [1, [0.347, 0.461, 0.743]],
  [3, [0.84, 1.0, 1.35]],
  [11, [2.49, 2.74, 3.25]],
])('the limit distribution of %i components matches simulated critical values', (df, values) => {
  [0.1, 0.05, 0.01].forEach((level, i) => {
    const critical = vonMisesDistribution(df).criticalValue(level);
    expect(Math.abs(critical - values[i])).toBeLessThan(0.01);
    expect(vonMisesDistribution(df).pValue(critical).value).toBeCloseTo(level, 7);
  });
});

test('canova-hansen finds drift in twenty years of months, which the limit distribution cannot', () => {
  const y = seasonalAr(12, 1)(new Random(1), 240);
  const [finite, limit] = [{}, { law: 'limit' }].map((given) => run('canova-hansen', [y], { period: 12, ...given }));
  expect([finite.reject, limit.reject]).toEqual([true, false]);
  expect(finite.options).not.toHaveProperty('seed');
});

test.each([
  [4, -1.893],
  [12, -1.803],
])("the 5%% point of ocsb for period %i is near forecast's", (period, expected) => {
  const { criticalValues } = run('ocsb', [integrated(seasonalAr(period, 1))(new Random(1), 30 * period)], { period });
  expect(Math.abs(criticalValues['5%'] - expected)).toBeLessThan(0.02);
});

test('hegy tells the frequencies apart', () => {
  const { details } = run('hegy', [ar(-1)(new Random(1), 300)], { period: 4, replications: 199 });
  expect([details.zero, details.pairs[0], details.nyquist].map(({ pValue }) => pValue < 0.05)).toEqual([
    true,
    true,
    false,
  ]);
});

describe('stl', () => {
  const wave = (period, n) => withSeasons(() => new Float64Array(n), period, 3)();
  const errorOf = (estimate, truth) =>
    Math.hypot(...estimate.map((value, t) => value - truth[t])) / Math.sqrt(truth.length);

  test.each([7, 12])('recovers seasons of period %i and a trend', (period) => {
    const [seasonal, trend] = [wave(period, 600), range(1, 600).map((t) => 50 + 10 * Math.sin(t / 100))];
    const y = noise(new Random(1), 600).map((value, t) => value + seasonal[t] + trend[t]);
    const { details } = run('stl', [y], { period });
    expect(errorOf(details.seasonal, seasonal)).toBeLessThan(0.45);
    expect(errorOf(details.trend, trend)).toBeLessThan(0.45);
    expect(details.seasonalStrength).toBeGreaterThan(0.8);
    expect(
      maxAbs(y.map((value, t) => value - details.seasonal[t] - details.trend[t] - details.remainder[t])),
    ).toBeLessThan(1e-10);
  });

  test('the robust form leaves an outlier in the remainder', () => {
    const y = withSeasons(noise, 12, 3)(new Random(2), 240);
    y[100] += 100;
    const [plain, robust] = [false, true].map(
      (robust) => run('stl', [y], { period: 12, robust }).details.remainder[100],
    );
    expect(plain).toBeLessThan(85);
    expect(robust).toBeGreaterThan(97);
  });

  test('an exact pattern has seasons and no trend', () => {
    expect(run('stl', [wave(5, 60)], { period: 5 }).details).toMatchObject({ seasonalStrength: 1, trendStrength: 0 });
  });

  test('interpolates a costly smoother, at little loss', () => {
    const y = withSeasons(noise, 3000, 3)(new Random(3), 30_000);
    expect(run('stl', [y], { period: 3000 }).details.isInterpolated).toBe(true);
    const [exact, strided] = [1, 31].map((stride) => loess(y, { window: 301, degree: 1, stride }));
    expect(errorOf(strided, exact)).toBeLessThan(0.01);
  });
});

test.each([2, 3, 4, 7, 12])('Canova-Hansen without a bandwidth is what the matrices give, for period %i', (period) => {
  const residuals = new Random(period).normals(101).map((value, t) => value * (1 + (t % period)));
  const quick = seasonalStability(residuals, period, 0);
  const full = stabilityByMatrices(residuals, period, 0, [...quick.pairs.keys()]);
  const all = ({ joint, pairs, nyquist }) => [joint, ...pairs, nyquist ?? 0];
  expect(quick.pairs).toHaveLength((period - 1) >> 1);
  all(quick).forEach((value, i) => expect(value).toBeCloseTo(all(full)[i], 11));
});
