import { expect, test } from 'vitest';
import { notes, values } from '../support/reading';

const table = (cells) =>
  `date\ty\n${cells
    .split('|')
    .map((cell, i) => `${2000 + i}\t${cell}`)
    .join('\n')}`;

test.each([
  ['1.5|-2e3|.5|+4|1.5D+02', [1.5, -2000, 0.5, 4, 150]],
  ['1,5|-0,25|3|1,5E-3', [1.5, -0.25, 3, 0.0015]],
  ['1,234.5|987.1|12,345,678', [1234.5, 987.1, 12345678]],
  ['1.234,5|987,1|12.345.678', [1234.5, 987.1, 12345678]],
  ["1 234,5|1\u00a0235,5|1\u202f236,5|1'237,5", [1234.5, 1235.5, 1236.5, 1237.5]],
  ['1,23,456.5|12,34,567', [123456.5, 1234567]],
  ['987|1.003|995|1.020', [987, 1003, 995, 1020]],
  ['987|1,003|995|1,020', [987, 1003, 995, 1020]],
  ['101,125|102|101,375', [101.125, 102, 101.375]],
  ['$1.50|-$2|$-3|US$ 4|5 €|EUR 6|R$ 7', [1.5, -2, -3, 4, 5, 6, 7]],
  ['(1.5)|($2,000.50)|$(3)|−4|5-|(6%)', [-1.5, -2000.5, -3, -4, -5, -6]],
  ['1.5%|-0.25 %', [1.5, -0.25]],
  ['727.95K|1.05M|1.1B|2.5bn', [727950, 1050000, 1.1e9, 2.5e9]],
  ['950|1.2k|980|870', [950, 1200, 980, 870]],
  ['4.8 e|4.9 b|5.0|5.1p|5.2 (r)|5.3*|5.4¹|5.5 B', [4.8, 4.9, 5, 5.1, 5.2, 5.3, 5.4, 5.5]],
  ['12 m|14 m|13 m', [12, 14, 13]],
  ['１２.５|="7.5"', [12.5, 7.5]],
  ['1|NA|n/a|#N/A|.|..|:|: c|null|NaN|-|***|#DIV/0!|2.5', [1, ...Array(12).fill(NaN), 2.5]],
  ['1.5|-99.99|2.5|-999|0.5', [1.5, NaN, 2.5, NaN, 0.5]],
  ['15|9999|25|9.96921e36|5', [15, NaN, 25, NaN, 5]],
  ['-120|-99|-80|40', [-120, -99, -80, 40]],
  ['950|999|1020|700', [950, 999, 1020, 700]],
  ['95.5|99.99|101.5', [95.5, 99.99, 101.5]],
])('%s', (cells, expected) => {
  expect(values(table(cells)).y).toEqual(expected);
});

test('a stray word is a reported missing value', () => {
  expect(values(table('1|oops|3|inf|4')).y).toEqual([1, NaN, 3, NaN, 4]);
  expect(notes(table('1|oops|3|inf|4'))).toMatch(/missing: 2, the first "oops" on line 3/);
  expect(values('y\n1.5\n2\noops\n3\n\n4\n\n').y).toEqual([1.5, 2, NaN, 3, NaN, 4]);
});

test('numbers in an unknown form do not thin a column out', () => {
  expect(() => values(table('3|<0.5|4|<0.5|5|6|7'))).toThrow(/"<0.5" on line 3 is not a number/);
});

test('a mark before three digits follows the other columns, or is called ambiguous', () => {
  expect(values('a;b\n1.234;0,5\n2.345;0,25')).toEqual({ a: [1234, 2345], b: [0.5, 0.25] });
  expect(notes(table('1,234|2,345'))).toMatch(/ambiguous.*--decimal/);
  expect(values(table('1,234|2,345'), { decimal: 'comma' }).y).toEqual([1.234, 2.345]);
});

test('a sentinel is reported, and can be kept', () => {
  expect(notes(table('1|-999|2'))).toMatch(/-999 lies far outside/);
  expect(values(table('1|-999|2'), { sentinels: 'keep' }).y).toEqual([1, -999, 2]);
});
