// What a diagnosis says of series and pairs like real ones, in its fields and its sentences.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as p from '../../scripts/validation/processes';
import { datasetOf, diagnoseSample } from '../../scripts/validation/scorecard/lifelike';
import { LIFELIKE_KINDS } from '../../scripts/validation/scorecard/lifelike-kinds';
import { wideDiscoveries } from '../../scripts/validation/scorecard/wide';
import { diagnose, read, UsageError } from '../../src';
import { resultPage } from '../../src/analysis/result-page';
import { execute } from '../../src/cli/execute';
import { Random } from '../../src/core/numerics/random';
import { performerFor } from '../../src/worker/perform';
import { csv, dataPath, dataset, numbersIn } from '../support/data';

const sampleOf = (label, seed = 1) =>
  diagnoseSample(
    LIFELIKE_KINDS.find((kind) => kind.label === label),
    new Random(seed),
  );
const of = (columns, options) => diagnose(read(csv(columns)), options);
const sd = (values) => Math.hypot(...values) / Math.sqrt(values.length);

describe('series', () => {
  test.each([
    ['Daily demand', ['remove-seasons'], /weekly and yearly patterns/],
    ['Airline model', ['seasonal-diff', 'diff'], /seasonal difference \(lag 12\)/],
    ['Output whose relative volatility falls', ['log', 'diff'], /^Take logs, then model its first differences/],
    ['Four shifts', ['remove-breaks'], /each break with a dummy/],
    ['A steep trend, with one long hole', ['detrend'], /linear trend/],
    ['Long memory, d of 0.3 to 0.45', [], /ARFIMA/],
    ['Growth rates through a pandemic', [], /dummies for/],
  ])('%s: the recipe and the advice agree', (label, recipe, advice) =>
    expect(sampleOf(label)).toMatchObject({ recipe, advice: expect.stringMatching(advice) }),
  );

  test('advice has at most three sentences, and a seasonal series is not sent to GARCH', () => {
    for (const { label } of LIFELIKE_KINDS) {
      const { advice, seasons } = sampleOf(label, 2);
      expect(advice.match(/\.( |$)/g).length, advice).toBeLessThanOrEqual(3);
      if (seasons.length > 0) expect(advice).not.toMatch(/GARCH/);
    }
    expect(of({ y: p.clustered(new Random(1), 1500) }).series[0].advice).toMatch(/GARCH/);
  });

  test('one bad quarter in a growing series is no data error', () => {
    const y = p
      .drifting(0.8)(new Random(2), 250)
      .map((value, t) => value - (t === 240 ? 13 : 0));
    expect(of({ y }).series[0]).toMatchObject({
      outliers: [{ index: 240, looksWrong: false }],
      advice: expect.stringMatching(/Add a dummy/),
    });
  });

  test('a series that grows is not stationary, and where its kind is in doubt its flag is tentative', async () => {
    const y = [...Array(100).keys()]
      .map((seed) => p.plus(p.ar(0.7), (_, t) => t)(new Random(seed), 40))
      .find((y) => of({ y }).series.some((own) => own.stationarity === 'unit-root' && own.confidence === 'low'));
    expect(of({ y }).series[0]).toMatchObject({
      stationarity: 'unit-root',
      confidence: 'low',
      summary: expect.stringMatching(
        /^Not stationary: it rises.* It may instead return to a fixed trend \(probability \d\d%\)/,
      ),
    });
    const parts = [];
    await performerFor({ contents: csv({ y }) })('diagnose', {}, ({ part }) => parts.push(part));
    expect(parts.find((part) => part?.series).series.flags).toMatchObject([{ kind: 'unit-root', isTentative: true }]);
  });

  test('at most one plain walk in twenty gets a break', () => {
    const random = new Random(4);
    const walks = Array.from({ length: 600 }, () => p.walk(random, 300));
    const { series } = diagnose(datasetOf(walks, null), { pairs: 'none' });
    expect(series.filter(({ breaks, bubbles }) => breaks.length + bubbles.length > 0).length).toBeLessThanOrEqual(30);
  });

  test('shifts without any noise are all dated', () => {
    const y = Array.from({ length: 200 }, (_, t) => [1, 4, 2, 7, 3][Math.floor(t / 40)]);
    expect(of({ y }).series[0].breaks.map(({ index }) => index)).toEqual([40, 80, 120, 160]);
  });
});

describe('a fixed scale', () => {
  const macro = dataset('macrodata.csv');
  const scales = (scale) =>
    diagnose(macro, { columns: ['realgdp', 'unemp'], scale }).series.map((series) => series.scale);

  test('holds for all columns, or for those named', () => {
    expect([undefined, 'level', { unemp: 'logs' }, { realgdp: 'auto' }].map(scales)).toEqual([
      ['logs', 'level'],
      ['level', 'level'],
      ['logs', 'logs'],
      ['logs', 'level'],
    ]);
  });

  test('is refused with its cause', () => {
    expect(() => scales('cubes')).toThrow(UsageError);
    expect(() => scales({ gdp: 'logs' })).toThrow(/"gdp"/);
    expect(diagnose(macro, { columns: ['infl'], scale: 'logs' }).series[0].summary).toMatch(
      /set to logs.*not positive/,
    );
  });

  test('is a flag of the command line', async () => {
    const run = (scale) =>
      execute(['diagnose', dataPath('macrodata.csv'), '--columns=realgdp,unemp', '--scale', scale, '--json']);
    const { series } = JSON.parse((await run('realgdp=level,unemp=logs')).stdout);
    expect(series.map(({ scale }) => scale)).toEqual(['level', 'logs']);
    expect(await run('realgdp=level,unemp')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(/gdp=logs,rate=level/),
    });
  });
});

describe('pairs', () => {
  test('a spread gets its half-life, and the column that adjusts is named', () => {
    const [y, x] = p.adjusting((gap) => -0.1 * gap, p.noise)(new Random(5), 4000);
    const [pair] = of({ y, x }).pairs;
    expect(pair).toMatchObject({
      confidence: 'high',
      adjusting: ['y'],
      summary: expect.stringMatching(/the spread y − x/),
    });
    expect(Math.abs(pair.halfLife - Math.log(0.5) / Math.log(0.9))).toBeLessThan(1);
  });

  test('columns that track each other are not said to drift apart', () => {
    const random = new Random(6);
    const [spot, premium] = [p.walk(random, 400), p.walk(random, 400)];
    const [pair] = of({ spot, forward: spot.map((value, t) => value + 0.02 * premium[t]) }).pairs;
    expect(pair).toMatchObject({
      relation: 'inconclusive',
      summary: expect.stringMatching(/track each other closely, with a gap of typically 0\.\d+/),
    });
  });

  test('a shift is dated, and a trend is written into the relation', () => {
    const [y, x] = p.cointegrated(2, p.ar(0.3))(new Random(7), 400);
    expect(of({ y: y.map((value, t) => value + (t < 250 ? 0 : 12)), x }).pairs[0]).toMatchObject({
      relation: 'linear',
      breaks: [{ index: 250 }],
    });
    expect(of({ y: y.map((value, t) => value + 0.2 * t), x }).pairs[0].summary).toMatch(
      /\+ 0\.(19|20)\d+ × t, a relation with a trend/,
    );
  });

  test('holes in one column cost a pair only those rows', () => {
    const [y, x] = p.cointegrated(2, p.ar(0.5))(new Random(8), 400);
    const [pair] = of({ y: Array.from(y, (value, t) => (t % 80 > 73 ? undefined : value)), x }).pairs;
    expect([pair.relation, pair.evidence[0].nobs > 360]).toEqual(['linear', true]);
  });

  test('the gap of a curved pair is drawn around its curve', () => {
    const [y, x] = p.related((value) => 0.3 * value ** 2, p.ar(0.3))(new Random(9), 400);
    const { charts, badges } = resultPage(read(csv({ y, x })), { columns: ['y', 'x'] }, {});
    const error = charts.find(({ title }) => title === 'Their gap');
    expect([badges[0].label, error.caption]).toEqual([
      'Curved relation',
      expect.stringMatching(/y lies above its curve in x/),
    ]);
    expect(sd(error.traces[0].values)).toBeLessThan(1.3);
  });

  test.each([0, 1])('related pairs are found anywhere in a wide file (market factor %i)', (market) => {
    // The false discovery rate is a mean over files, and 50 discoveries leave it a standard error of 3 points.
    const files = [10, 11, 12, 13, 14].map((seed) =>
      wideDiscoveries({ columns: 120, rows: 1000, planted: 10, market }, seed),
    );
    const [found, others] = ['found', 'others'].map((key) => files.reduce((total, file) => total + file[key], 0));
    expect(found).toBeGreaterThanOrEqual(45);
    expect(others / (found + others)).toBeLessThanOrEqual(0.11);
  });
});

test('awkward series on awkward dates end in verdicts without NaN', () => {
  const [HOUR, DAY] = [3_600_000, 86_400_000];
  const clocks = [
    () => (t) => t * DAY,
    () => (t) => t * HOUR,
    () => (t) => t * 7 * DAY,
    () => (t) => t * 30.4375 * DAY,
    () => (t) => t * 182.6 * DAY,
    () => (t) => Math.floor(t / 3) * DAY + (t % 3) * 1000,
    () => (t) => t * HOUR + (t > 30 ? 900 * DAY : 0),
    () => (t) => (t - Number(t % 24 === 5)) * HOUR,
    (r) => {
      let now = 0;
      return () => (now += -3 * DAY * Math.log(r.uniform()));
    },
  ];
  const shapes = [
    (r) => () => Number(r.uniform() < 0.1),
    (r, k) => (t) => (t % k) + 1e-9 * r.normal(),
    (r, k) => (t) => Math.floor(t / (3 * k)) ** 2,
    (r, k) => (t) => (t % k === 0 ? NaN : 5 * Math.sin(t / 2) + r.normal()),
    (r, k) => (t) => (t > 10 * k && t < 14 * k ? NaN : t + r.normal()),
    (r, k) => (t) => (t % (9 * k) < 2 ? 1e9 : r.normal()),
    (r, k) => (t) => 1e200 * 1.2 ** (t % (5 * k)) * (1 + 0.01 * r.normal()),
    (r, k) => (t) => (t < 8 * k ? 3 : Math.exp(r.normal())),
    (r, k) => (t) => 10 * Math.cos((2 * Math.PI * t) / k) + (t * t) / 500,
  ];
  const shape = fc.constantFrom(...shapes);
  const cases = [
    fc.constantFrom(undefined, ...clocks),
    shape,
    shape,
    fc.integer({ min: 18, max: 420 }),
    fc.integer({ min: 2, max: 13 }),
  ];
  const property = fc.property(...cases, (clock, a, b, n, k) => {
    const random = new Random(n);
    const filled = (valueAt) => new Float64Array(n).map((_, t) => valueAt(t));
    const time = clock ? { column: 'date', frequency: null, stamps: filled(clock(random)) } : null;
    const diagnosis = diagnose(
      datasetOf(
        [a, b].map((make) => filled(make(random, k))),
        time,
      ),
      { pairs: 'all' },
    );
    expect(numbersIn(diagnosis).every(Number.isFinite)).toBe(true);
    expect(JSON.stringify(diagnosis)).not.toMatch(/NaN|undefined|Infinity/);
  });
  fc.assert(property, { seed: 11, numRuns: 600 });
});
