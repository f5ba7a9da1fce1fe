import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, read } from '../../src';
import { firstDay } from '../../src/input/calendar';

const values = (contents) => Object.fromEntries(read(contents).series.map((s) => [s.name, [...s.values]]));
const notes = (contents) => read(contents).notes.join(' ');

describe('text', () => {
  const table = 'date,a,é\n2020-01-01,1.5,-2e3\n2020-01-02,.5,+4\n';
  test.each([
    ...['\t', ';', '|', ', '].map((delimiter) => table.replaceAll(',', delimiter)),
    ...['\r\n', '\r', '\n\n'].map((end) => table.replaceAll('\n', end)),
    table.replace(/[^,\n]+/g, '"$&"'),
    Buffer.from(`\uFEFF${table}`),
    Buffer.from(`\uFEFF${table}`, 'utf16le'),
    Buffer.from(`\uFEFF${table}`, 'utf16le').swap16(),
    Buffer.from(table, 'latin1'),
  ])('dialect %#', (contents) => {
    expect(values(contents)).toEqual({ a: [1.5, 0.5], é: [-2000, 4] });
  });

  test('missing marks are missing, and a stray word is reported', () => {
    const cells = ['1', '', 'NA', '.', 'null', '#N/A', 'oops', ...'3 1 4 1 5 9 2 6 5 3'.split(' ')];
    const text = `y\n${cells.join('\n')}\n\n`;
    expect(values(text).y).toEqual(cells.map((cell) => (/\d/.test(cell) ? Number(cell) : NaN)));
    expect(notes(text)).toMatch(/"oops" on line 8/);
  });

  test('repeated names are told apart, and a first row of numbers is data', () => {
    expect(Object.keys(values('a,a\n5,2\n3,4'))).toEqual(['a', 'a (2)']);
    expect(values('1.5\n2.5\n')).toEqual({ 'Column 1': [1.5, 2.5] });
  });

  test('header spans cover quoted, multi-line and non-ASCII names', () => {
    const { series, rowLines } = read('\uFEFF\r\n😀,"a,""b""","two\r\nlines",z\r\n7,2,3,4\r\n1,2,3,4');
    const spans = series.map(({ header: { start, end } }) => [start.line, start.character, end.line, end.character]);
    expect(spans).toEqual([
      [1, 0, 1, 2],
      [1, 3, 1, 12],
      [1, 13, 2, 6],
      [2, 7, 2, 8],
    ]);
    expect([...rowLines]).toEqual([3, 4]);
  });
});

describe('time', () => {
  test.each([
    ['1871 1872 1873', 'annual', '1871-01-01'],
    ['2020-03-31 2020-06-30 2020-09-30', 'quarterly', '2020-01-01'],
    ['2014-01-31 2014-02-28 2014-03-31', 'monthly', '2014-01-01'],
    ['2014-11 2014-12 2015-01', 'monthly', '2014-11-01'],
    ['2022-01-03 2022-01-10 2022-01-17', 'weekly', '2022-01-03'],
    ['2021-03-05T00:00+09:00 2021-03-06T00:00+09:00 2021-03-07T00:00+09:00', 'daily', '2021-03-05'],
    ['2021-03-03 2021-03-04 2021-03-05 2021-03-08 2021-03-09 2021-03-10', 'business-daily', '2021-03-03'],
    ['2023-10-29T02:30+02:00 2023-10-29T02:30+01:00 2023-10-29T02:30:00.000Z', 'intraday', '2023-10-29'],
  ])('%s', (dates, frequency, start) => {
    const { time, series } = read(`date,y\n${dates.replace(/(\S+) ?/g, '$1,0.5\n')}`);
    expect([time.frequency, firstDay(time), series.length]).toEqual([frequency, start, 1]);
  });

  test('rows are sorted, and a row without a date is left out, each with a note', () => {
    const days = Array.from({ length: 12 }, (_, i) => `2020-01-${22 - i},${i}`);
    const text = `date,y\n${days.join('\n')}\nTotal,66`;
    expect(values(text).y).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
    expect(notes(text)).toMatch(/line 14 \("Total"\).*sorted oldest first/);
  });

  test.each([
    '1999Q4 2000Q1',
    '12/31/1999 01/31/2000',
    '28/01/2000 03/02/2000',
    'Dec-1999 Jan-2000',
    '1999/12/31 2000/01/31',
  ])('dates such as %s are not read, but keep a file from being tested backwards', (dates) => {
    const rows = dates.split(' ').map((date, i) => `${date},${i + 0.5}`);
    expect(values(['when,y', ...rows].join('\n'))).toEqual({ y: [0.5, 1.5] });
    expect(() => read(['when,y', ...rows.reverse()].join('\n'))).toThrow(/not oldest first .* on line 3/);
  });

  test('a numeric time column that runs backwards reverses the rows', () => {
    expect(values('date,y\n20200103,7\n20200102,2\n20200101,5')).toEqual({ y: [5, 2, 7] });
  });

  test('skipped periods are reported', () => {
    expect(notes('date,y\n2020-01,1\n2020-02,4\n2020-03,2\n2020-07,1')).toMatch(/from 2020-03 to 2020-07/);
  });

  test('index, calendar and text columns are not series, but a rising price index is', () => {
    const text = ',Unnamed: 0,year,quarter,who,index\n0,24,1999,4,x,100.5\n1,25,2000,1,y,101\n2,26,2000,2,z,103';
    expect(Object.keys(values(text))).toEqual(['index']);
  });
});

test.each([
  ['', /empty/],
  ['a,b\n', /no rows/],
  ['item,colour\nchair,green\n', /No numeric column.*"chair" on line 2/],
  ['a;b\n1,5;2,5\n', /No numeric column.*"1,5" on line 2/],
  [`y\n${'995.3\n'.repeat(20)}"1,006.7"`, /"1,006.7" on line 22 is not a plain number/],
  ['a,b\n1,2\n3,4,5\n', /Line 3 has 3 cells, but the header on line 1 has 2/],
  ['a,b\n1,2\n"3,4\n5,6', /quote on line 3/],
  ['date,y\n2020-01-01,1\n2020-01-01,2\n', /2020-01-01 appears more than once.*lines 2 and 3/],
  [Uint8Array.of(80, 75, 3, 4, 0, 0), /not plain text/],
])('refuses %j', (contents, message) => {
  expect(() => read(contents)).toThrow(InputError);
  expect(() => read(contents)).toThrow(message);
});

test('arbitrary text ends in a dataset or a clear error', () => {
  const piece = fc.constantFrom(',', ';', '\n', '\r', '"', '1', '2.5', 'a', 'date', '2020-01-01', '2020', ' ', '1e999');
  const property = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
    try {
      const { series, rowLines } = read(pieces.join(''));
      expect(series.every(({ values, header }) => values.length === rowLines.length && header)).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
