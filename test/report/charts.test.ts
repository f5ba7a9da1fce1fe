import { expect, test } from 'vitest';
import * as p from '../../scripts/validation/processes';
import { diagnose, fromColumns } from '../../src';
import { placeCaptions } from '../../src/axes/captions';
import { Random } from '../../src/core/numerics/random';
import { mean } from '../../src/core/numerics/vector';
import { clearestDeparture } from '../../src/report/charts/departure';
import { performerFor } from '../../src/worker/perform';
import { csv, dataPath } from '../support/data';

const pageOf = (source, ...columns) =>
  performerFor(source)('resultPage', { analysis: { columns }, settings: {} }, () => {});
const ofFile = (file, ...columns) => pageOf({ path: dataPath(file) }, ...columns);
const ofSample = (...columns) => ofFile('simulated-economy.csv', ...columns);
const inGroup = ({ charts }, name) => charts.filter(({ group }) => group === name);
const titles = (charts) => charts.map(({ title }) => title);

test('a break is shown with the mean on each side of it', async () => {
  const page = await ofSample('inflation');
  const [{ traces, marks, caption }] = inGroup(page, 'lead');
  expect(page.headline).toBe('Break: its level shifts after 2006-12 (from 2007-01 on).');
  expect(page.confidence.label).toBe('High confidence');
  expect(marks).toEqual([{ row: 144, label: 'Break, 2007-01' }]);
  const [data, fit] = traces.map(({ values }) => Float64Array.from(values));
  expect(fit[143]).toBeCloseTo(mean(data.subarray(0, 144)), 9);
  expect(fit[144]).toBeCloseTo(mean(data.subarray(144)), 9);
  expect(caption).toMatch(/^Its mean goes from 4\.\d+ to [12]\.\d+ at 2007-01\.$/);
  expect(titles(inGroup(page, 'recipe'))).toEqual(['After: remove breaks', 'Its autocorrelation']);
});

test('a bubble is shaded, and a series in logs keeps its own values on a log axis', async () => {
  const [{ shaded, isLog, traces, caption }] = inGroup(await ofSample('house_prices'), 'lead');
  expect(shaded.filter(([first, last, label]) => label === 'Rise and fall' && first < 162 && last > 162)).toHaveLength(
    1,
  );
  expect(caption).toMatch(/climbs from 1\d\d at 200\d-\d\d to 18\d at 2008-07, and falls to 1\d\d at 2009/);
  expect([isLog, Math.min(...traces[0].values) > 50]).toEqual([true, true]);
});

test('an outlier is ringed, and a change in variance marked with its band', async () => {
  const y = p.noise(new Random(1), 600).map((value, t) => (t === 100 ? 30 : t < 300 ? value : 3 * value));
  const [{ outliers, marks, traces }] = inGroup(await pageOf({ contents: csv({ y }) }, 'y'), 'lead');
  expect(outliers).toEqual([{ row: 100, value: 30 }]);
  expect(Math.abs(marks[0].row - 300)).toBeLessThan(15);
  const upper = traces.find(({ isGuide }) => isGuide).values;
  expect(upper[599] / upper[0]).toBeCloseTo(3, 0);
});

test('a seasonal series gets its profile, and parts that add up to it', async () => {
  const page = await ofSample('retail_sales');
  const [profile, ...parts] = inGroup(page, 'seasons');
  expect(profile.caption).toMatch(/highest in December \(\+2\d\.\d%\) and lowest in February/);
  expect(profile.xTicks[11]).toEqual({ at: 11, label: 'Dec' });
  const [trend, seasonal, remainder] = parts.map(({ traces }) => traces[0].values);
  inGroup(page, 'lead')[0].traces[0].values.forEach((value, t) =>
    expect(trend[t] * (1 + seasonal[t] / 100) * (1 + remainder[t] / 100)).toBeCloseTo(value, 6),
  );
});

test('hours and weekdays are named by the calendar, wherever the file starts', async () => {
  const stamps = Array.from({ length: 24 * 7 * 12 }, (_, t) => new Date(Date.UTC(2024, 0, 3, 5 + t)));
  const noise = p.noise(new Random(1), stamps.length);
  const y = stamps.map(
    (at, t) => noise[t] + (at.getUTCHours() === 17 ? (at.getUTCDay() === 5 ? 20 : 8) : 0) - (at.getUTCDay() ? 0 : 4),
  );
  const page = await pageOf({ contents: csv({ at: stamps.map((at) => at.toISOString()), y }) }, 'y');
  const [day, week] = inGroup(page, 'seasons');
  expect(day.caption).toContain('highest at 17:00');
  expect(week.caption).toMatch(/highest on Friday at 17:00 .* lowest on Sunday/);
});

test('a rolling window spans whole seasons', async () => {
  const month = Array.from({ length: 170 }, (_, t) => new Date(Date.UTC(2000, t)).toISOString().slice(0, 7));
  const y = p.noise(new Random(1), 170).map((value, t) => value + (t % 12 === 3 ? 9 : 0));
  const [{ caption }] = inGroup(await pageOf({ contents: csv({ month, y }) }, 'y'), 'more');
  expect(caption).toMatch(/^Over 12 observations/);
  const request = { analysis: { columns: ['y'], method: 'kpss' }, settings: {} };
  const { charts } = await performerFor({ contents: csv({ month, y }) })('resultPage', request, () => {});
  expect(charts.at(-1).caption).toMatch(/^Over 12 observations/);
});

test('a nonlinear series shows its bend, and a linear one none', async () => {
  const [{ caption }] = inGroup(await ofSample('restocking'), 'bend');
  expect(caption).toMatch(/value one period earlier is -0\.\d+ below its median.* 0\.\d+ above it/);
  expect(inGroup(await ofSample('inflation'), 'bend')).toEqual([]);
});

test.each([
  ['a curve in lag 1', p.threshold, { lag: 1, regimes: undefined }],
  [
    'regimes set by lag 2',
    p.recursive((y1, shock, y2) => (y2 > 0 ? 0.6 : -0.6) * y1 + shock),
    { lag: 1, regimes: { names: ['Low 2 periods earlier', 'High 2 periods earlier'] } },
  ],
])('%s is found, though a value is far out', (_, process, expected) => {
  const y = process(new Random(1), 800);
  y[400] = 60;
  const departure = clearestDeparture(y);
  expect(departure).toMatchObject(expected);
  expect(Math.max(...departure.x)).toBeLessThan(10);
});

test('a pair leads with its two series and their gap', async () => {
  const page = await ofSample('short_rate', 'long_rate');
  const [both, gap] = inGroup(page, 'lead');
  expect(page.headline).toMatch(/^Cointegrated: the spread short_rate − long_rate keeps returning to -[\d.]+\.$/);
  const spread = Float64Array.from(both.traces[0].values, (value, t) => value - both.traces[1].values[t]);
  spread.forEach((value, t) => expect(gap.traces[0].values[t]).toBeCloseTo(value - mean(spread), 9));
});

test('evidence is put as questions and answers', async () => {
  const { tests } = await ofSample('restocking');
  const answers = Object.fromEntries(
    tests.filter(({ role }) => role.isDecisive).map(({ role }) => [role.question, role.answer]),
  );
  expect(answers).toMatchObject({
    'Does it return to a fixed mean?': 'Yes',
    'Is it nonlinear?': 'Yes',
    'Does its variance change for good?': 'No sign',
  });
});

test('a report has the same charts as the page', async () => {
  const request = { format: 'html', file: 'x', options: {} };
  const html = await performerFor({ path: dataPath('simulated-economy.csv') })(
    'report',
    { request, settings: {} },
    () => {},
  );
  for (const text of ['Break, 2007-01', 'Rise and fall', 'Dec', '2010']) expect(html).toContain(`>${text}</text>`);
  for (const title of ['After: remove breaks', 'The bend', 'Their gap'])
    expect(html).toContain(`aria-label="${title}"`);
});

test('the words on a chart keep clear of each other and of its edges', () => {
  const marks = [10, 12, 14, 95].map((row) => ({ row, label: 'Break, 2000' }));
  expect(placeCaptions({ marks }, (row) => 4 * row, 0, 400).map(({ x, line }) => [x, line])).toEqual([
    [44, 0],
    [52, 1],
    [310, 0],
  ]);
});

test('a Johansen rank below what the related pairs imply is not left to contradict them', async () => {
  const random = new Random(1);
  const common = p.walk(random, 400);
  const follower = () =>
    p
      .ar(0.9)(random, 400)
      .map((gap, t) => common[t] + 0.3 * gap);
  const contents = csv(Object.fromEntries([...'abcdef'].map((name) => [name, follower()])));
  const { notes } = await performerFor({ contents })('diagnose', {}, () => {});
  expect(notes.join(' ')).toMatch(/Johansen rank .* is [0-4]:.* imply at least 5/);
});

test('the mean and the wettest month are those of the file, not of its smoothed copy', async () => {
  const random = new Random(3);
  const days = Array.from({ length: 2191 }, (_, t) => new Date(Date.UTC(2010, 0, 1 + t)));
  // Drizzle peaks in January, but the downpours of November bring more.
  const rain = days.map((day, t) => {
    const isDownpour = day.getUTCMonth() === 10 && t % 15 === 0;
    return 4 + 2 * Math.cos((2 * Math.PI * (t - 15)) / 365.25) + random.normal() + (isDownpour ? 60 : 0);
  });
  const page = await pageOf(
    { contents: csv({ date: days.map((day) => day.toISOString().slice(0, 10)), rain }) },
    'rain',
  );
  const [{ outliers, episodes }] = diagnose(fromColumns({ time: days, series: { rain } })).series;
  expect(outliers.length + episodes.length).toBeGreaterThan(0);
  expect(inGroup(page, 'lead')[0].caption).toContain(`its mean (${mean(Float64Array.from(rain)).toPrecision(3)})`);
  expect(inGroup(page, 'seasons')[0].caption).toMatch(/^rain is highest in November .* lowest in July/);
});
