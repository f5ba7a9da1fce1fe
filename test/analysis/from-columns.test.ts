import { expect, test } from 'vitest';
import { driftingWalk, noise } from '../../scripts/validation/processes';
import { battery, diagnose, fromColumns, InputError, makeStationary, read, UsageError } from '../../src';
import { execute } from '../../src/cli/execute';
import { Random } from '../../src/core/numerics/random';
import { csv, dataset, MACRO } from '../support/data';

const y = Array.from(driftingWalk(new Random(1), 60));
const months = y.map((_, t) => new Date(Date.UTC(2000, t)).toISOString().slice(0, 10));

test.each([
  ['text', months],
  ['dates', months.map((month) => new Date(month))],
  ['local midnights', y.map((_, t) => new Date(2000, t))],
  ['milliseconds', months.map(Date.parse)],
])('time as %s gives the diagnosis of the same file', (_, time) => {
  const { series } = diagnose(fromColumns({ time, series: { y } }));
  expect(series).toEqual(diagnose(read(csv({ date: months, y }))).series);
  expect(fromColumns({ time, series: { y } }).time).toMatchObject({
    frequency: 'monthly',
    stamps: Float64Array.from(months, Date.parse),
  });
});

test('years are dates, and a counter only orders the rows', () => {
  expect(fromColumns({ time: y.map((_, t) => 1950 + t), series: { y } }).time.frequency).toBe('annual');
  const counted = fromColumns({ time: y.map((_, t) => 60 - t), series: { y } });
  expect([counted.time, [...counted.series[0].values]]).toEqual([null, y.toReversed()]);
});

test('an absent period is a missing value, and no value is taken for a code or a counter', () => {
  const { series } = fromColumns({
    time: months.slice(0, 9).toSpliced(2, 1),
    series: { n: [1, 2, 3, 4, 5, 6, 7, 8], a: [1, 2, 1, 2, -999, 1, 2, 1] },
  });
  expect(series.map(({ values }) => [...values])).toEqual([
    [1, 2, NaN, 3, 4, 5, 6, 7, 8],
    [1, 2, NaN, 1, 2, -999, 1, 2, 1],
  ]);
});

test('null is missing, not zero, also in a dataset that was built by hand', () => {
  const values = Array.from(noise(new Random(2), 300), (value, t) => (t % 60 === 30 ? null : 100 + value));
  const { series, notes } = diagnose(fromColumns({ series: { y: values } }));
  expect(series[0]).toMatchObject({ stationarity: 'stationary', seasons: [], outliers: [] });
  expect(notes[0]).toContain('5 missing values inside the sample, the first at observation 31');
  expect(diagnose({ series: [{ name: 'y', values }] }).series).toEqual(series);
});

test('a column of text is left out, and the rest is diagnosed', () => {
  const { series, notes } = diagnose(fromColumns({ series: { y, label: y.map(String), wild: y.with(3, Infinity) } }));
  expect(series.map(({ name }) => name)).toEqual(['y', 'wild']);
  expect(notes.join(' ')).toMatch(
    /"label" has the text .* at index 0, and is left out\. In "wild", infinite values count as missing/,
  );
});

test("the caller's arrays are not shared", () => {
  const values = Float64Array.from(y);
  const data = fromColumns({ series: { y: values } });
  values.fill(0);
  expect([...data.series[0].values]).toEqual(y);
});

test.each([
  [() => diagnose(y), UsageError, /no dataset.*fromColumns/],
  [() => makeStationary(undefined), UsageError, /no dataset/],
  [() => battery({ y }, { columns: ['y'] }), UsageError, /no dataset/],
  [() => diagnose(fromColumns({ series: { y } }), { columns: 'y' }), UsageError, /array of names/],
  [() => fromColumns({ y }), UsageError, /by name/],
  [() => fromColumns({ series: {} }), InputError, /no series/],
  [() => fromColumns({ series: { y, x: [1] } }), InputError, /"x" has 1 values, but "y" has 60/],
  [() => fromColumns({ time: months.slice(1), series: { y } }), InputError, /time has 59 values/],
  [() => fromColumns({ time: months.with(7, 'soon'), series: { y } }), InputError, /index 7, "soon", is not a date/],
  [() => fromColumns({ time: months.map(() => months[0]), series: { y } }), InputError, /more than once/],
])('wrong call %# gets a clear message', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test('the library takes a range and a transformation as the command line does', async () => {
  const options = { columns: ['realgdp'], from: 1970, to: '2000', transform: 'log-diff' };
  const flags = [MACRO, ...Object.entries(options).map(([name, value]) => `--${name}=${value}`), '--json'];
  const printed = async (command) => JSON.parse((await execute([command, ...flags])).stdout);
  const plain = (value) => JSON.parse(JSON.stringify(value));
  const data = dataset('macrodata.csv');
  expect(plain(diagnose(data, options))).toEqual(await printed('diagnose'));
  expect(plain(battery(data, options))).toEqual(await printed('battery'));
  expect(plain([...makeStationary(data, options).series[0].values])).toEqual(
    (await printed('stationary')).series[0].values,
  );
});
