// Series like those of servers, sensors and shops.
import { describe, expect, test } from 'vitest';
import * as p from '../../../scripts/validation/processes';
import { diagnose, fromColumns, makeStationary } from '../../../src';
import { Random } from '../../../src/core/numerics/random';
import { cumulativeSum, range } from '../../../src/core/numerics/vector';

const every = (minutes, n) => range(0, n - 1).map((t) => new Date(Date.UTC(2021, 0, 4, 0, minutes * t)));
const of = (y, time?) => diagnose(fromColumns({ time, series: { y } })).series[0];
const drawn = (process, n, seed = 1) => process(new Random(seed), n);
const rate = (process, n, holds, count = 40) =>
  range(1, count).filter((seed) => holds(of(drawn(process, n, seed)))).length / count;
const steady = p.altered(p.ar(0.5), (y) => 50 + y);
const sales = p.altered(p.noise, (e) => Math.round(8 * Math.exp(0.5 * e)));

describe('kinds', () => {
  const held = (every) => (random, n) => drawn(p.walk, n).map((_, t, walk) => 20 + walk[Math.floor(t / every)]);
  test.each([
    ['continuous', steady, /white noise|autocorrelated/],
    ['counts', sales, /Poisson/],
    ['intermittent', p.altered(p.clustered, (e) => Math.max(e - 0.7, 0)), /Croston/],
    ['binary', p.altered(p.ar(0.95), (y) => Number(y > 1)), /Markov/],
    ['steps', held(12), /when it moves/],
    ['cumulative', p.integrated(sales), /^Take its increments/],
  ])('%s', (kind, process, advice) => {
    const found = of(drawn(process, 600));
    expect(found).toMatchObject({ kind, advice: expect.stringMatching(advice) });
    expect(found.advice).not.toMatch(/GARCH/);
  });

  test.each([
    [
      'a population',
      p.altered(p.integrated(p.ar(0.95)), (y, t) => Math.round(5e6 * Math.exp(0.02 * t + 0.0005 * y))),
      120,
    ],
    ['a steep line under noise', p.plus(p.noise, (_, t) => 10 + 10 * t), 300],
    ['a sensor that died early', p.altered(steady, (y, t) => (t < 100 ? y : 0)), 400],
  ])('%s is continuous', (_, process, n) => expect(of(drawn(process, n)).kind).toBe('continuous'));

  test('a flag has no breaks, and a sparse series says how sparse', () => {
    expect(
      rate(
        p.altered(p.ar(0.95), (y) => Number(y > 1)),
        600,
        ({ breaks }) => breaks.length === 0,
      ),
    ).toBeGreaterThan(0.85);
    expect(of(range(0, 99).map((t) => (Number.isInteger(Math.sqrt(t)) ? 1 + (t % 3) : 0))).summary).toMatch(
      /90% of its values are zero/,
    );
  });

  test('a total that resets gives back its increments', () => {
    const increments = drawn(sales, 400);
    const total = Float64Array.of(
      ...cumulativeSum(increments.subarray(0, 250)),
      ...cumulativeSum(increments.subarray(250)),
    );
    expect(of(total)).toMatchObject({
      ...{ kind: 'cumulative', stationarity: 'unit-root', differences: 1, recipe: ['increments'] },
      summary: expect.stringMatching(/increments .*keep returning to a fixed mean.*starts again/),
    });
    expect(makeStationary(fromColumns({ series: { total } })).series[0].values.subarray(1)).toEqual(
      increments.subarray(1),
    );
  });
});

describe('events', () => {
  const changed = (change, n = 2000) => drawn(p.altered(steady, change), n);

  test.each([
    ['noise', p.noise],
    ['walks', p.walk],
  ])('%s seldom get one', (_, process) => {
    for (const n of [60, 400])
      expect(rate(process, n, ({ events }) => events.length > 0, 100)).toBeLessThanOrEqual(0.1);
  });

  test('the largest comes first, with its levels, and is in the summary', () => {
    const found = of(changed((y, t) => y + (t >= 300 ? 2 : 0) + (t >= 1200 ? 30 : 0) + (t === 700 ? 12 : 0)));
    expect(found.events.map(({ kind, from }) => [kind, from.index])).toEqual([
      ['shift', 1200],
      ['spike', 700],
    ]);
    expect(found.events[0].before).toBeCloseTo(52, 0);
    expect(found.events[0].after).toBeCloseTo(82, 0);
    expect(found.summary).toContain(found.events[0].summary);
  });

  test('a burst is named, and leaves no trace in a daily pattern', () => {
    const y = changed((y, t) => y + 5 * Math.sin((Math.PI * t) / 12) + (t >= 500 && t < 512 ? 50_000 : 0));
    const { events, seasons, stationarity } = of(y, every(60, 2000));
    expect(events).toMatchObject([{ kind: 'episode', from: { index: 500 }, to: { index: 511 } }]);
    expect([stationarity, seasons.map(({ period }) => period)]).toEqual(['stationary', [24]]);
  });

  test.each([
    ['dead', 0],
    ['frozen', 50.2],
  ])('a sensor that is %s at the end is no longer stationary', (_, value) =>
    expect(of(changed((y, t) => (t < 1900 ? y : value)))).toMatchObject({
      ...{ stationarity: 'break', break: { index: 1900 }, events: [{ kind: 'flatline', size: 100 }] },
      summary: expect.stringMatching(/stands still .* to the end/),
      advice: expect.stringMatching(/^Find out why/),
    }),
  );

  test('a shift in the last rows is dated there', () =>
    expect(of(changed((y, t) => y + (t < 4940 ? 0 : 5), 5000))).toMatchObject({
      stationarity: 'break',
      breaks: [{ index: expect.closeTo(4940, -1) }],
    }));

  test('the level after a late shift is without its season', () => {
    const y = changed((y, t) => y + 10 * Math.cos((2 * Math.PI * t) / 365.25) + (t < 1800 ? 0 : 8), 1840);
    const [{ before, after }] = of(y, every(1440, 1840)).events;
    expect(Math.abs(after - before - 8)).toBeLessThan(1.5);
  });

  test('a nightly job is no error, and no event', () => {
    const y = changed((y, t) => y + (t % 288 === 30 + (Math.floor(t / 288) % 5) ? 200 : 0), 4032);
    const { advice, events } = of(y, every(5, 4032));
    expect(advice).not.toMatch(/against the source/);
    expect(events).toEqual([]);
  });

  test('a rise and fall is a bubble only as one reading of a price', () => {
    const boom = drawn(p.bubble(0.4, 0.55, 4), 300);
    expect(of(boom.map((y) => y - 30)).summary).toMatch(/^(?!.*bubble).*climbs ever faster/);
    expect(of(boom.map((y) => y + 130)).summary).toMatch(/In a price, that may have been a bubble/);
  });
});

describe('cycles', () => {
  const periods = ({ seasons }) => seasons.map(({ period }) => period);

  test('a job within the hour is not called daily, and can stand beside a daily pattern', () => {
    const job = p.plus(p.ar(0.3), (_, t) => (t % 6 === 2 ? 4 : 0));
    expect(periods(of(drawn(job, 3000), every(5, 3000)))).toEqual([6]);
    const both = p.plus(job, (_, t) => 3 * Math.sin((Math.PI * t) / 144));
    expect(periods(of(drawn(both, 3000), every(5, 3000)))).toEqual([6, 288]);
    const daily = p.plus(p.ar(0.3), (_, t) => (t % 288 > 100 && t % 288 < 200 ? 4 : 0));
    expect(periods(of(drawn(daily, 3000), every(5, 3000)))).toEqual([288]);
  });

  test('an oscillator is left in', () => {
    const oscillator = (random, n) =>
      p
        .drifting(0.2)(random, n)
        .map((phase, t) => 5 * Math.sin(0.2 * t + 0.06 * (phase - 0.2 * t)) + random.normal());
    expect(
      rate(oscillator, 1500, ({ seasons, cycle }) => seasons.length === 0 && Math.abs(cycle - 31.4) < 2, 20),
    ).toBeGreaterThan(0.8);
    expect(rate(p.ar(0.9), 300, ({ cycle }) => cycle !== null)).toBeLessThan(0.06);
  });

  test('a week is 168 hours where nights are often absent, and a year has 24 half months', () => {
    const random = new Random(1);
    const hours = every(60, 2000).filter((date) => date.getUTCHours() !== 3 || random.uniform() < 0.4);
    expect(
      periods(
        of(
          hours.map((date) => 20 * p.traffic(+date) + random.normal()),
          hours,
        ),
      ),
    ).toEqual([24, 168]);
    const halves = range(0, 143).map((t) => new Date(Date.UTC(2010, t >> 1, t % 2 ? 15 : 1)));
    expect(
      periods(
        of(
          halves.map((_, t) => 4 * Math.sin((Math.PI * t) / 12) + random.normal()),
          halves,
        ),
      ),
    ).toEqual([24]);
  });
});

describe('scale and shocks', () => {
  test('a few zeros do not rule out logs', () => {
    const y = drawn(
      p.altered(p.ar(0.5), (y) => Math.floor(20 * Math.exp(1.3 * y))),
      600,
    );
    expect(y).toContain(0);
    expect(of(y)).toMatchObject({ scale: 'logs', recipe: ['log1p'] });
  });

  test('a huge offset with an outlier is no straight line', () =>
    expect(
      of(
        drawn(
          p.altered(p.noise, (e, t) => 1e12 + e + (t === 50 ? 20 : 0)),
          200,
        ),
      ).stationarity,
    ).toBe('stationary'));

  test('noise that grows with time has a changing variance', () =>
    expect(
      rate(
        p.altered(p.noise, (e, t) => e * (t + 1)),
        100,
        ({ stationarity }) => stationarity === 'changing-variance',
      ),
    ).toBeGreaterThan(0.75));

  test('a root of −1 is a unit root, and a strong negative autocorrelation is not', () => {
    const flips = ({ stationarity, recipe }) => stationarity === 'unit-root' && recipe.join() === 'seasonal-diff';
    expect(rate(p.ar(-1), 300, flips)).toBeGreaterThan(0.75);
    expect(rate(p.ar(-0.85), 300, flips)).toBeLessThan(0.06);
  });

  test('white noise is told from what is merely stationary', () => {
    expect(rate(p.noise, 200, ({ whiteNoise }) => whiteNoise, 100)).toBeGreaterThan(0.88);
    expect(of(drawn(p.ar(0.4), 200))).toMatchObject({
      recipe: [],
      whiteNoise: false,
      advice: expect.stringMatching(/autocorrelated/),
    });
  });
});
