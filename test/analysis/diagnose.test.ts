import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ar, cointegrated, driftingWalk, noise, walk } from '../../scripts/accuracy/processes';
import { diagnose, read, run } from '../../src';
import { Random } from '../../src/core/numerics/random';
import { perform } from '../../src/worker/perform';
import { column, csv, dataset, numbersIn } from '../support/data';

const of = (columns, options) => diagnose(read(csv(columns)), options);
const named = ({ series }, name) => series.find((entry) => entry.name === name);

describe('real data', () => {
  test('log real GDP has a unit root, and its growth has none', () => {
    const level = named(diagnose(dataset('macrodata.csv')), 'log_realgdp');
    expect(level).toMatchObject({ stationarity: 'unit-root', differences: 1, linearity: 'linear', outliers: [] });
    expect(level.advice).toMatch(/first differences/);
    const growth = named(diagnose(dataset('macrodata_diff.csv')), 'dlog_realgdp');
    expect(growth).toMatchObject({ stationarity: 'stationary', differences: 0 });
  });

  test('evidence can be rerun from its options', () => {
    const [{ evidence }] = diagnose(dataset('macrodata.csv'), { columns: ['log_realgdp'] }).series;
    const onLevel = evidence.filter(({ testedOn }) => testedOn === 'level');
    expect(onLevel.length).toBeGreaterThan(3);
    for (const { method, options, statistic } of onLevel) {
      expect(run(method, [column('macrodata.csv', 'log_realgdp')], options).statistic).toBe(statistic);
    }
  });

  test("the Nile's shift is not taken for a unit root or a trend", () => {
    const [nile] = diagnose(dataset('nile.csv')).series;
    expect([nile.stationarity, nile.summary]).toEqual(['inconclusive', expect.stringMatching(/shift at 1899/)]);
  });

  test('sunspots are nonlinear and are not given a unit root', () => {
    const sunspots = named(diagnose(dataset('sunspots.csv')), 'sunspots');
    expect(sunspots.linearity).toBe('nonlinear');
    expect(['stationary', 'inconclusive']).toContain(sunspots.stationarity);
  });
});

test('untestable columns say why, and do not stop the rest', () => {
  const good = noise(new Random(1), 100);
  const { series } = of({ good, flat: good.map(() => 2.5), line: good.map((_, t) => 0.1 * t), few: good.slice(0, 7) });
  expect(series.map(({ stationarity, summary }) => [stationarity, summary])).toEqual([
    ['stationary', expect.stringMatching(/^Stationary/)],
    ['untestable', expect.stringMatching(/constant/)],
    ['untestable', expect.stringMatching(/exactly linear/)],
    ['untestable', expect.stringMatching(/too short \(7 observations; at least 20/)],
  ]);
});

test('seasons, outliers and gaps are reported where they are', () => {
  const y = [...ar(0.5)(new Random(2), 200)].map((value, t) => value + [4, 0, -1, -3][t % 4] + (t === 90 ? 12 : 0));
  y[40] = undefined;
  const date = y.map((_, t) => `${1970 + Math.floor(t / 4)}-${String(1 + 3 * (t % 4)).padStart(2, '0')}-01`);
  const { series, notes } = of({ date, y });
  expect(series[0]).toMatchObject({
    stationarity: 'stationary',
    seasonalPeriod: 4,
    outliers: [{ index: 90, at: '1992 Q3' }],
  });
  expect(notes).toEqual([expect.stringMatching(/"y": 1 missing value .* 1980 Q1\. The gaps were closed/)]);
});

test('verdicts do not depend on units or on an offset', () => {
  const random = new Random(3);
  const columns = Object.entries({ a: walk(random, 300), b: ar(0.6)(random, 300), c: driftingWalk(random, 300) });
  const verdicts = (change) => {
    const { series, pairs } = of(Object.fromEntries(columns.map(([name, values]) => [name, values.map(change)])));
    return [series.map(({ summary }) => summary), pairs.map(({ relation }) => relation)];
  };
  for (const change of [(v) => v * 1e-150, (v) => v * 1e150, (v) => v + 1e9])
    expect(verdicts(change)).toEqual(verdicts((v) => v));
});

describe('pairs', () => {
  const random = new Random(4);
  const [y, x] = cointegrated(2, ar(0.5))(random, 400).map((values, i) => values.map((v, t) => v + (2 - i) * 0.3 * t));
  const calm = noise(random, 400);

  test('a relation is found in either order, and written with the names', () => {
    expect(of({ y, x, calm }).pairs).toMatchObject([
      { columns: ['y', 'x'], relation: 'linear', summary: expect.stringMatching(/y ≈ .* \+ (1\.99|2\.00)\d × x/) },
    ]);
    expect(of({ x, y }).pairs[0].relation).toBe('linear');
  });

  test('a stationary column is never cointegrated', () => {
    expect(of({ y, x, calm }, { pairs: 'all' }).pairs.map(({ relation }) => relation)).toEqual([
      'linear',
      'inconclusive',
      'inconclusive',
    ]);
    expect(of({ y, x }, { pairs: 'none' }).pairs).toEqual([]);
  });

  test('a rescaled copy is an exact relation', () => {
    expect(of({ x, copy: x.map((v) => 0.96 * v) }).pairs[0].summary).toMatch(/calculated from the other/);
  });

  test('many unrelated columns are capped, and give few discoveries', () => {
    const { pairs, notes } = of(
      Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`w${i}`, driftingWalk(random, 200)])),
    );
    expect(pairs).toHaveLength(435);
    expect(pairs.filter(({ relation }) => relation === 'linear').length).toBeLessThan(4);
    expect(notes.join(' ')).toMatch(/435 pairs were tested.*Only the first 30/);
  });
});

test('awkward columns end in verdicts and charts without NaN', () => {
  const shapes = [
    (r) => () => Number(r.uniform() < 0.05),
    (r) => () => Math.floor(3 * r.uniform()),
    (r, at) => (t) => Number(t >= at),
    (r, at) => (t) => Number(t === at),
    (r, at) => (t) => t % (2 + (at % 12)),
    (r, at) => (t) => Math.floor(t / (at + 1)) / 2,
    (r, at) => (t) => (t === at ? 1e12 : r.normal()),
    (r) => (t) => (r.uniform() < 0.3 ? undefined : t + r.normal()),
    (r) => (t) => 1.3 ** t + r.normal(),
    () => (t) => t * t,
    () => (t) => Math.sin(t),
  ];
  const shape = fc.constantFrom(...shapes);
  const property = fc.property(shape, shape, fc.integer({ min: 1, max: 130 }), fc.nat(130), (a, b, n, at) => {
    const values = (make) => Array.from({ length: n }, (_, t) => t).map(make(new Random(at), at));
    const contents = csv({ keep: values(() => (t) => t / 2), a: values(a), b: values(b) });
    const view = perform({ kind: 'diagnose', input: { source: { contents }, options: { pairs: 'all' } } }, () => {});
    expect(numbersIn(view).every(Number.isFinite)).toBe(true);
    expect(JSON.stringify(view)).not.toMatch(/NaN|undefined|Infinity/);
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});
