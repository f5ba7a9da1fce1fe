import { expect, test } from 'vitest';
import { read } from '../../src';
import { flagged, timeIn, values } from '../support/reading';

const DAYS = Array.from({ length: 10 }, (_, i) => `2020-01-${10 + i}`);
const TIMES = DAYS.map(Date.parse);
const [A, B] = [DAYS.map((_, i) => ((i * 7) % 5) + 0.125), DAYS.map((_, i) => (i * 3) % 7)];
const RECORDS = DAYS.map((date, i) => ({ date, a: A[i], b: B[i] }));
const ROWS = RECORDS.map(Object.values);
const pairs = (list) => TIMES.map((time, i) => [time, list[i]]);
const keyed = (keys, list) => Object.fromEntries(keys.map((key, i) => [key, list[i]]));

test.each(
  Object.entries({
    records: RECORDS,
    'a reply': {
      status: 'ok',
      pages: [1, 2],
      result: { rows: RECORDS.toReversed().map((r) => ({ ...r, a: String(r.a), notes: [{}] })) },
    },
    'a reply as a list': [{ page: 1 }, RECORDS],
    columns: { date: DAYS, a: A, b: B },
    'nested columns': { chart: [{ timestamp: TIMES.map((t) => t / 1000), values: { quote: [{ a: A, b: B }] } }] },
    'rows with names beside': { dataset: { column_names: ['date', 'a', 'b'], data: ROWS } },
    'rows with a header': { values: [['date', 'a', 'b'], ...ROWS] },
    'split index': { columns: ['a', 'b'], index: TIMES, data: ROWS.map((row) => row.slice(1)) },
    'pairs by key': { a: pairs(A), b: pairs(B) },
    'pairs by name': {
      series: [
        { name: 'a', data: pairs(A) },
        { name: 'b', data: pairs(B) },
      ],
    },
    'lists by name': [
      { name: 'a', x: DAYS, y: A },
      { name: 'b', x: DAYS, y: B },
    ],
    'records by date': {
      meta: { symbol: 'X' },
      daily: keyed(
        DAYS,
        RECORDS.map(({ a, b }) => ({ a, b })),
      ),
    },
    'columns by date': { a: keyed(TIMES, A), b: keyed(TIMES, B) },
    'columns by row number': { date: { ...DAYS }, a: { ...A }, b: { ...B } },
    'long records': DAYS.flatMap((date, i) => [
      { id: { name: 'a' }, date, value: A[i] },
      { id: { name: 'b' }, date, value: B[i] },
    ]),
  }),
)('%s', (_, json) => {
  const text = JSON.stringify(json, null, 1);
  expect([values(text), timeIn(read(text))]).toEqual([{ a: A, b: B }, 'daily from 2020-01-10']);
});

test('JSON Lines, and what Python and people add to JSON', () => {
  expect(values(RECORDS.map((record) => JSON.stringify(record)).join('\r\n'))).toEqual({ a: A, b: B });
  expect(values('// note\n{"y": [1, NaN, 3, null, 2,], /* end */}')).toEqual({ y: [1, NaN, 3, NaN, 2] });
});

test('bare lists and pairs', () => {
  expect(values(JSON.stringify(A))).toEqual({ Value: A });
  expect(Object.values(values(JSON.stringify(pairs(A))))).toEqual([A]);
});

test('flags land on the keys', () => {
  expect(flagged(JSON.stringify({ a: 'é😀', data: RECORDS }, null, 2))).toEqual(['"a"', '"b"']);
  expect(flagged('{"t":1,"a":5}\n{"t":2,"a":3,"b":7}\n{"t":3,"a":4,"b":1}')).toEqual(['"a"', '"b"']);
  expect(flagged(JSON.stringify({ a: pairs(A), b: pairs(B) }))).toEqual(['"a"', '"b"']);
});

test('another table can be chosen', () => {
  const text = JSON.stringify({
    daily: RECORDS,
    yearly: [
      { year: 2019, c: 1.5 },
      { year: 2020, c: 0.5 },
    ],
  });
  expect(read(text).notes[0]).toMatch(/"daily" was read. For "yearly"/);
  expect(values(text, { sheet: 'yearly' })).toEqual({ c: [1.5, 0.5] });
});

test.each([
  ['{"a": [1, 2\n 3]}', /line 2, character 2: comma expected/],
  ['{"a":1}\n{"a":2}\n{"a":', /line 3/],
  ['{"error": "no key"}', /no list/],
  ['['.repeat(65) + ']'.repeat(65), /limit of 64/],
  ['['.repeat(1e6), /limit of 64/],
])('refuses bad JSON %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
