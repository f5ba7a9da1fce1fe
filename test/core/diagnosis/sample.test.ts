import { expect, test } from 'vitest';
import { completeSample, valuesOn } from '../../../src/core/sample';

const withHoles = (isMissing) => new Float64Array(100).map((_, t) => (isMissing(t) ? NaN : t));
const extent = ({ rows }) => [rows[0], rows.at(-1), rows.length];

test('ends are trimmed, to the rows that all columns share', () => {
  const sample = completeSample([withHoles((t) => t < 10), withHoles((t) => t > 89)]);
  expect([extent(sample), sample.gaps]).toEqual([[10, 89, 80], undefined]);
});

test('a few short gaps are closed', () => {
  const sample = completeSample([withHoles((t) => [20, 21, 50].includes(t))]);
  expect([extent(sample), sample.gaps]).toEqual([[0, 99, 97], { count: 3, firstRow: 20, handling: 'closed' }]);
});

test('a long gap is closed while little is missing', () => {
  const sample = completeSample([withHoles((t) => t >= 20 && t < 30)]);
  expect([extent(sample), sample.gaps.handling]).toEqual([[0, 99, 90], 'closed']);
});

test('with more missing, the sample is cut at its long gap and keeps its short ones', () => {
  const sample = completeSample([withHoles((t) => (t >= 10 && t < 40) || t === 70)]);
  expect([extent(sample), sample.gaps.handling]).toEqual([[40, 99, 59], 'longest-run']);
});

test('many short gaps are closed, rather than losing most of the values', () => {
  expect(extent(completeSample([withHoles((t) => t < 61 && t % 3 === 0)]))).toEqual([1, 99, 79]);
});

test('each policy treats inner gaps its own way', () => {
  const column = Float64Array.of(NaN, 1, 2, NaN, NaN, 8, 7, 5, NaN);
  const under = (policy) => [...valuesOn(completeSample([column], policy), column)];
  expect(['drop', 'interpolate', 'longest-run'].map(under)).toEqual([
    [1, 2, 8, 7, 5],
    [1, 2, 4, 6, 8, 7, 5],
    [8, 7, 5],
  ]);
});

test.each([
  ['quarters among months', (row) => row % 3 === 2],
  ['weekdays among days', (row) => row % 7 < 5],
])('%s are no gaps', (_, hasValue) => {
  const column = Float64Array.from({ length: 210 }, (_, row) => (hasValue(row) ? row : NaN));
  const { rows, gaps } = completeSample([column]);
  expect([rows.length, gaps.handling]).toEqual([column.filter(Number.isFinite).length, 'regular']);
});
