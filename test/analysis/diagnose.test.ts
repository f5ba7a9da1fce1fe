import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ar, cointegrated, driftingWalk, noise, walk } from '../../scripts/validation/processes';
import { diagnose, read, run } from '../../src';
import { findingsOf } from '../../src/analysis/diagnose-dataset';
import { Random } from '../../src/core/numerics/random';
import { performerFor } from '../../src/worker/perform';
import { column, csv, dataset, expectRelative, numbersIn } from '../support/data';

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

  test('the Nile has a break after 1898', () => {
    const [nile] = diagnose(dataset('nile.csv')).series;
    expect(nile).toMatchObject({ stationarity: 'break', differences: 0, break: { index: 28, at: '1899' } });
    expect(nile.summary).toMatch(/level shifts after 1898/);
    expect(nile.reasons.join(' ')).toMatch(
      /stationarity is rejected at 5% \(KPSS.*disagrees with the verdict: it allows for no break/,
    );
  });

  test('sunspots are stationary and nonlinear', () => {
    const sunspots = named(diagnose(dataset('sunspots.csv')), 'sunspots');
    expect(sunspots).toMatchObject({ stationarity: 'stationary', linearity: 'nonlinear', break: null });
  });

  test('real GDP is tested in logs, of which another column is an exact function', () => {
    const { series, pairs } = diagnose(dataset('macrodata.csv'), { columns: ['realgdp', 'log_realgdp'] });
    expect(series[0]).toMatchObject({
      stationarity: 'unit-root',
      scale: 'logs',
      advice: expect.stringMatching(/^Take logs/),
    });
    expect(pairs).toMatchObject([
      { relation: 'nonlinear', summary: expect.stringMatching(/calculated from the other/) },
    ]);
  });

  test('evidence says which tests decided', () => {
    const [{ evidence }] = diagnose(dataset('nile.csv')).series;
    const ids = (isDecisive) => evidence.filter(({ decisive }) => decisive === isDecisive).map(({ method }) => method);
    expect(ids(true)).toEqual(['adf-max', 'bounded-linearity', 'variance-change', 'arch-lm']);
    expect(ids(false)).toEqual(expect.arrayContaining(['adf', 'kpss', 'mean-change']));
  });
});

test('a change in variance is dated, and is not called clustering', () => {
  const y = ar(0.3)(new Random(5), 400).map((value, t) => (t < 250 ? value : 5 * value));
  const [finding] = of({ y }).series;
  expect(finding).toMatchObject({ stationarity: 'changing-variance', differences: 0, volatilityClustering: false });
  expect(Math.abs(finding.break.index - 250)).toBeLessThan(6);
});

test('a dummy is a break, and growth beyond the reach of rounding is explosive', () => {
  const time = Array.from({ length: 300 }, (_, t) => t);
  const { series } = of({ dummy: time.map((t) => Number(t >= 100)), burst: ar(1.2)(new Random(6), 300) });
  expect(series).toMatchObject([{ stationarity: 'break', break: { index: 100 } }, { stationarity: 'explosive' }]);
});

test('findings are plain data, and do not depend on the order of the columns', () => {
  const data = dataset('macrodata.csv');
  const findings = findingsOf(data, {});
  expect(structuredClone(findings)).toEqual(findings);
  const reversed = findingsOf(data, { columns: data.series.map(({ name }) => name).reverse() });
  expect(reversed.series.toReversed()).toEqual(findings.series);
  const verdicts = ({ pairs }) =>
    Object.fromEntries(pairs.map(({ columns, relation }) => [columns.toSorted(), relation.verdict]));
  expect(verdicts(reversed)).toEqual(verdicts(findings));
});

test('untestable columns say why, and do not stop the rest', () => {
  const good = noise(new Random(1), 100);
  const { series } = of({ good, flat: good.map(() => 2.5), line: good.map((_, t) => 0.1 * t), few: good.slice(0, 7) });
  expect(series.map(({ stationarity, summary }) => [stationarity, summary])).toEqual([
    ['stationary', expect.stringMatching(/^(S|Probably s)tationary/)],
    ['untestable', expect.stringMatching(/constant/)],
    ['untestable', expect.stringMatching(/exactly linear/)],
    ['untestable', expect.stringMatching(/too short \(7 observations; at least 12/)],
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
  const columns = Object.entries({
    a: walk(random, 300),
    b: ar(0.6)(random, 300),
    c: driftingWalk(random, 300),
    d: ar(0.3)(random, 300).map((v, t) => v + 4 * Math.sin(t / 3)),
  });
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
      'none',
      'none',
    ]);
    expect(of({ y, x }, { pairs: 'none' }).pairs).toEqual([]);
  });

  test('the evidence on a pair can be rerun from its options', () => {
    const data = { x, y };
    const [{ evidence }] = of(data).pairs;
    expect(new Set(evidence.map(({ method }) => method)).size).toBe(4);
    for (const { method, columns, options, statistic } of evidence) {
      expectRelative(
        run(
          method,
          columns.map((name) => data[name]),
          options,
        ).statistic,
        statistic,
        1e-6,
      );
    }
  });

  test('a curve is found in either order', () => {
    const bent = y.map((value, t) => value + 0.02 * x[t] ** 2);
    expect([of({ bent, x }), of({ x, bent })].map(({ pairs }) => pairs[0].relation)).toEqual([
      'nonlinear',
      'nonlinear',
    ]);
  });

  test('a small system gets its rank, without a column that copies another', () => {
    const { system, notes } = of({ y, x, copy: x.map((v) => 3 * v), other: driftingWalk(new Random(7), 400) });
    expect(system).toMatchObject({ columns: ['y', 'x', 'other'], rank: 1 });
    expect(notes.join(' ')).toMatch(/Johansen rank of "y", "x", "other" is 1/);
    expect(of({ y, x }).system).toBeNull();
  });

  test('a rescaled copy is an exact relation', () => {
    expect(of({ x, copy: x.map((v) => 0.96 * v) }).pairs[0].summary).toMatch(/calculated from the other/);
  });

  test('many unrelated columns are screened, and give few discoveries', () => {
    const { pairs, pairCounts, notes } = of(
      Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`w${i}`, driftingWalk(random, 200)])),
    );
    expect(pairCounts).toMatchObject({ possible: 780, screened: 780, examined: pairs.length });
    expect(pairs.length).toBeLessThan(435);
    expect(pairs.filter(({ relation }) => relation === 'linear').length).toBeLessThan(4);
    expect(notes.join(' ')).toMatch(/Of 780 possible pairs, 780 .* screened, \d+ of those examined in full/);
  });
});

test('awkward columns end in verdicts and charts without NaN', async () => {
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
  const property = fc.asyncProperty(
    shape,
    shape,
    fc.integer({ min: 1, max: 130 }),
    fc.nat(130),
    async (a, b, n, at) => {
      const values = (make) => Array.from({ length: n }, (_, t) => t).map(make(new Random(at), at));
      const contents = csv({ keep: values(() => (t) => t / 2), a: values(a), b: values(b) });
      const [perform, view] = [performerFor({ contents }), []];
      view.push(await perform('diagnose', { pairs: 'all' }, ({ part }) => view.push(part ?? null)));
      for (const { analysis, differences, isInLogs } of view.flatMap((part) => part?.series ?? part?.pairs ?? [])) {
        view.push(
          await perform('charts', { columns: analysis.columns, differences, isInLogs, settings: {} }, () => {}),
        );
      }
      expect(numbersIn(view).every(Number.isFinite)).toBe(true);
      expect(JSON.stringify(view)).not.toMatch(/NaN|undefined|Infinity/);
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 500 });
});

test('values may be ordinary arrays', () => {
  const given = dataset('macrodata.csv');
  const plain = { ...given, series: given.series.map((own) => ({ ...own, values: [...own.values] })) };
  expect(diagnose(plain)).toEqual(diagnose(given));
});

test('a dataset needs no record of its reading', () => {
  const { series, rowLines } = dataset('nile.csv');
  expect(diagnose({ series, rowLines, time: null, notes: [] }).series[0].break).toEqual({ index: 28, at: 'line 30' });
});
