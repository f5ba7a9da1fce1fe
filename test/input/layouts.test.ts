import { expect, test } from 'vitest';
import { read } from '../../src';
import { flagged, timeIn, values } from '../support/reading';

const TWO = { north: [1.5, 2.5, 0.5, 4.5], south: [NaN, 7, 9, 8] };

test.each([
  [',2019,,2020,\n,Q3,Q4,Q1,Q2\nnorth,1.5,2.5,0.5,4.5\nsouth,,7,9,8', 'quarterly from 2019-07-01'],
  [
    'Made-up figures\n\nName,Code,2017,2018,2019,2020,\nnorth,N,1.5,2.5,0.5,4.5,\nsouth,S,,7,9,8,\n\nSource: none',
    'annual from 2017-01-01',
  ],
  [
    'unit,geo\\time\t2020Q4 \t2020Q3 \t2020Q2 \t2020Q1 \nnorth\t4.5 p\t0.5 \t2.5 \t1.5 \nsouth\t8 \t9 \t7 e\t: ',
    'quarterly from 2020-01-01',
  ],
  [
    'Item,Name,1/30/20,1/31/20,2/1/20,2/2/20,Total\nsales,north,1.5,2.5,0.5,4.5,9\nsales,south,,7,9,8,24',
    'daily from 2020-01-30',
  ],
  [
    'date,id,y\n2020-01,north,1.5\n2020-02,north,2.5\n2020-02,south,7\n2020-03,south,9\n2020-03,north,0.5\n2020-04,north,4.5\n2020-04,south,8',
    'monthly from 2020-01-01',
  ],
  [
    'area,code,year,y,scale,note\nnorth,N,2020,4.5,6,p\nnorth,N,2019,0.5,6,\nnorth,N,2018,2.5,6,\nnorth,N,2017,1.5,6,\nsouth,S,2020,8,6,p\nsouth,S,2019,9,6,\nsouth,S,2018,7,6,',
    'annual from 2017-01-01',
  ],
  ['id,t,y\nnorth,1,1.5\nnorth,2,2.5\nnorth,3,0.5\nnorth,4,4.5\nsouth,2,7\nsouth,3,9\nsouth,4,8', null],
  [
    'date,north,,date,south\n2020-01,1.5,,2020-02,7\n2020-02,2.5,,2020-03,9\n2020-03,0.5,,2020-04,8\n2020-04,4.5,,,',
    'monthly from 2020-01-01',
  ],
])('%j', (text, time) => {
  expect([values(text), timeIn(read(text)), flagged(text)]).toEqual([TWO, time, ['north', 'south']]);
});

test('a panel may have several id columns, numeric ids and several values', () => {
  const rows = [2018, 2019, 2020].flatMap((year, t) =>
    [1, 2].flatMap((store) => ['a', 'b'].map((item, i) => [store, item, year, store + i / 2 + t * t, 0.5 - t])),
  );
  const series = values(`store,item,year,sold,price\n${rows.join('\n')}`);
  expect(Object.keys(series)).toHaveLength(8);
  expect(series['2 b sold']).toEqual([2.5, 3.5, 6.5]);
});

test('single events with a label are no panel', () => {
  const rows = Array.from(
    { length: 60 },
    (_, i) => `2024-05-${10 + Math.floor(i / 3)},client ${(i * 7) % 29},${i + 0.5}`,
  );
  expect(() => read(`date,who,amount\n${rows.join('\n')}`)).toThrow(/appears more than once/);
});

test('an undated table is split by a column named like an id', () => {
  const rows = Array.from({ length: 60 }, (_, i) => `${i < 30 ? 'a' : 'b'},${(i * 7) % 11}`);
  expect(Object.keys(values(`series,y\n${rows.join('\n')}`))).toEqual(['a', 'b']);
  expect(Object.keys(values(`series,y\n${rows.join('\n')}`, { layout: 'columns' }))).toEqual(['y']);
  expect(Object.keys(values(`shift,y\n${rows.join('\n')}`, { idColumns: 'shift' }))).toEqual(['a', 'b']);
});

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const YEARS = [2017, 2018, 2019, 2020];
const cell = (year, month) => ((year * 7 + month * 5) % 13) + 0.5;
const SERIES = YEARS.flatMap((year) => MONTHS.map((_, month) => cell(year, month)));
const byYear = YEARS.map((year) => [year, ...MONTHS.map((_, month) => cell(year, month))]);

test.each(
  [
    [['Year', ...MONTHS, 'Annual'], ...byYear.map((row) => [...row, 6.5])],
    [['Year', ...MONTHS.map((_, i) => i + 1)], ...byYear.toReversed()],
    byYear,
    [['Month', ...YEARS], ...MONTHS.map((name, month) => [name, ...YEARS.map((year) => cell(year, month))])],
  ].map((rows) => rows.join('\n')),
)('a year-by-month grid %#', (text) => {
  expect([Object.values(values(text)), timeIn(read(text))]).toEqual([[SERIES], 'monthly from 2017-01-01']);
});

test('a grid may have quarters, and ids', () => {
  const text = 'site,year,Q1,Q2,Q3,Q4\na,2019,1,2,3,5\na,2020,8,4,6,7\nb,2019,2,2,1,1\nb,2020,3,4,3,4';
  expect(values(text)).toEqual({ a: [1, 2, 3, 5, 8, 4, 6, 7], b: [2, 2, 1, 1, 3, 4, 3, 4] });
});

test('long rows without dates are series, and short ones on request', () => {
  expect(values(`a,${SERIES}\nb,${SERIES}`)).toEqual({ a: SERIES, b: SERIES });
  expect(values('a,1,5,2\nb,7,3,4', { layout: 'rows' })).toEqual({ a: [1, 5, 2], b: [7, 3, 4] });
});
