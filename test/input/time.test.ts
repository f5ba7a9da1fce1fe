import { expect, test } from 'vitest';
import { read } from '../../src';
import { rowAtDate } from '../../src/input/calendar';
import { notes, timeIn, values, valuesIn } from '../support/reading';

const Y = [5.5, 2.5, 7.5, 1.5, 4.5, 8.5, 3.5];
const table = (dates, name = 'date') => `${name};y\n${dates.map((date, i) => `${date};${Y[i]}`).join('\n')}`;

test.each([
  ['1871|1872|1873', 'annual from 1871-01-01'],
  ['FY2019|FY2020|FY2021', 'annual from 2019-01-01'],
  ['2010/11|2011/12|2012/13', 'annual from 2010-01-01'],
  ['2020-03-31|2020-06-30|2020-09-30', 'quarterly from 2020-01-01'],
  ...[
    '2003Q3|2003Q4|2004Q1',
    '2003-Q3|2003-Q4|2004-Q1',
    'Q3 2003|Q4 2003|Q1 2004',
    '3Q03|4Q03|1Q04',
    '2003:3|2003:4|2004:1|2004:2',
    '2003.3|2003.4|2004.1',
    '2003.5|2003.75|2004',
    '20033|20034|20041',
  ].map((dates) => [dates, 'quarterly from 2003-07-01']),
  ...[
    '2003M11|2003M12|2004M01',
    '2003m11|2003m12|2004m1',
    '2003-11|2003-12|2004-01',
    '11/2003|12/2003|1/2004',
    '200311|200312|200401',
    'Nov-03|Dec-03|Jan-04',
    '2003 NOV|2003 DEC|2004 JAN',
    'November 2003|Dezember 2003|janv. 2004',
    '2003.11|2003.12|2004.01',
    '2003.833|2003.917|2004.000',
    '2003.875|2003.958|2004.042',
    '2003年11月|2003年12月|2004年1月',
    '11/1/2003|12/1/2003|1/1/2004',
    '1/11/2003|1/12/2003|1/1/2004',
  ].map((dates) => [dates, 'monthly from 2003-11-01']),
  ...[
    '30/12/2023|31/12/2023|01/01/2024',
    '12/30/23|12/31/23|1/1/24',
    '30.12.2023|31.12.2023|01.01.2024',
    '2023/12/30|2023/12/31|2024/1/1',
    '20231230|20231231|20240101',
    '30-Dec-23|31-Dec-23|01-Jan-24',
    'Dec 30, 2023|Dec 31, 2023|Jan 1, 2024',
    'Sat, 30 Dec 2023|Sun, 31 Dec 2023|Mon, 1 Jan 2024',
    '30dec2023|31dec2023|01jan2024',
    '45290|45291|45292',
    '1703894400|1703980800|1704067200',
    '1703894400000|1703980800000|1704067200000',
    '2023-12-30T00:00+09:00|2023-12-31T00:00+09:00|2024-01-01T00:00+09:00',
  ].map((dates) => [dates, 'daily from 2023-12-30']),
  ['2022-W01|2022-W02|2022-W03', 'weekly from 2022-01-03'],
  ['2021-03-03|2021-03-04|2021-03-05|2021-03-08|2021-03-09|2021-03-10', 'business-daily from 2021-03-03'],
  ['2023-10-29T02:30+02:00|2023-10-29T02:30+01:00|2023-10-29T02:30:00.000Z', 'intraday from 2023-10-29'],
  ['1/13/2024 11:00 AM|1/13/2024 12:00 PM|1/13/2024 1:00 PM', 'intraday from 2024-01-13'],
  ['Jan-98|Jan-99|Jan-00', 'annual from 1998-01-01'],
])('%s, in either order', (list, time) => {
  const dates = list.split('|');
  const forwards = read(table(dates));
  expect([timeIn(forwards), valuesIn(forwards)]).toEqual([time, { y: Y.slice(0, dates.length) }]);
  const backwards = read(table(dates.toReversed()));
  expect([timeIn(backwards), valuesIn(backwards)]).toEqual([time, { y: Y.slice(0, dates.length).reverse() }]);
  expect(backwards.notes.join()).toMatch(/sorted oldest first/);
});

test.each([
  ['year,month,y\n2019,12,1.5\n2020,1,2.5\n2020,2,0.5', 'monthly from 2019-12-01'],
  ['y,Month,Year\n1.5,Dec,2019\n2.5,Jan,2020\n0.5,Feb,2020', 'monthly from 2019-12-01'],
  ['year,period,y\n2019,M12,1.5\n2019,M13,9\n2020,M01,2.5\n2020,M02,0.5', 'monthly from 2019-12-01'],
  ['year,quarter,y\n2019,Q4,1.5\n2020,Q1,2.5\n,Q2,0.5', 'quarterly from 2019-10-01'],
  ['year,month,day,y\n2020,2,28,1.5\n2020,2,29,2.5\n2020,3,1,0.5', 'daily from 2020-02-28'],
  ['date,time,y\n2020-02-28,23:00,1.5\n2020-02-29,00:00,2.5\n2020-02-29,01:00,0.5', 'intraday from 2020-02-28'],
  ['date,time,y\n20200228,230000,1.5\n20200229,0,2.5\n20200229,10000,0.5', 'intraday from 2020-02-28'],
  ['time y\n2020-02-28 23:00 1.5\n2020-02-29 00:00 2.5\n2020-02-29 01:00 0.5', 'intraday from 2020-02-28'],
  ['date,hour,y\n2020-02-28,23,1.5\n2020-02-29,0,2.5\n2020-02-29,1,0.5', 'intraday from 2020-02-28'],
])('split time %j', (text, time) => {
  expect([timeIn(read(text)), values(text)]).toEqual([time, { y: [1.5, 2.5, 0.5] }]);
});

test('without a header, year and month are known by their order', () => {
  const rows = [9, 10, 11, 12, 13, 14].map((m, i) => `${m > 12 ? 2020 : 2019} ${((m - 1) % 12) + 1} ${Y[i]}`);
  expect(timeIn(read(rows.join('\n')))).toBe('monthly from 2019-09-01');
});

test('two-digit years run on from their widest gap', () => {
  const years = Array.from({ length: 90 }, (_, i) => `31-Dec-${String(1926 + i).slice(2)},${i % 7}`);
  expect(notes(`date,y\n${years.join('\n')}`)).toMatch(/read as 1926 to 2015/);
});

test('truly ambiguous dates are called so, and refused if the order of rows hangs on them', () => {
  expect(notes(table(['01/01/2020', '01/02/2020', '01/03/2020']))).toMatch(/ambiguous.*--date-order/);
  const shuffled = table(['02/01/2020', '01/02/2020']);
  expect(() => read(shuffled)).toThrow(/ambiguous.*order the rows differently/);
  expect(values(shuffled, { dateOrder: 'mdy' }).y).toEqual([2.5, 5.5]);
});

test('dates in two conflicting orders are refused', () => {
  expect(() => read(table(['13/01/2020', '14/01/2020', '15/01/2020', '01/16/2020', '01/17/2020']))).toThrow(
    /no valid date.*line 5/,
  );
});

test('series that merely look like dates stay series', () => {
  const text =
    'population,price,response time,m\n1300000017,1990,1890,3\n1310000350,1993,1720,7\n1319000122,1991,2010,4\n1331000871,1999,1650,3';
  expect(Object.keys(values(text))).toEqual(['population', 'price', 'response time', 'm']);
});

test('index, id and calendar columns are not series, but a rising price index is', () => {
  const text =
    ',Unnamed: 0,year,quarter,who,firm_id,index\n0,24,1999,4,x,7,100.5\n1,25,2000,1,y,7,101\n2,26,2000,2,z,7,103';
  expect(Object.keys(values(text))).toEqual(['index']);
});

test('absent periods are missing values, unless the data are called irregular', () => {
  const text = table(['2020-01', '2020-02', '2020-03', '2020-06']);
  expect(values(text).y).toEqual([5.5, 2.5, 7.5, NaN, NaN, 1.5]);
  expect(notes(text)).toMatch(/from 2020-03 to 2020-06/);
  expect(values(text, { frequency: 'irregular' }).y).toEqual(Y.slice(0, 4));
});

test('periods of different lengths are not joined', () => {
  const text = table(['2019', '2020', '2020 Q1', '2020 Q2', '2020 Q3']);
  expect(values(text).y).toEqual([7.5, 1.5, 4.5]);
  expect(values(text, { frequency: 'annual' }).y).toEqual([5.5, 2.5]);
});

test('a repeated date is refused, unless the whole row is repeated', () => {
  expect(() => read('date,y\n2020-01-01,1\n2020-01-01,2\n')).toThrow(
    /2020-01-01 appears more than once.*lines 2 and 3/,
  );
  expect(values('date,y\n2020-01-01,1\n2020-01-01,2\n', { timeColumn: 'none' }).y).toEqual([1, 2]);
  expect(notes('date,y\n2020-01-01,1\n2020-01-01,1\n2020-01-02,2')).toMatch(/repeat another in full: 1/);
});

test('a counter named after time orders the rows, and unknown dates are said to be unknown', () => {
  expect(values('t,y\n3,7\n2,2\n1,5')).toEqual({ y: [5, 2, 7] });
  expect(notes('date,y\nspring,1\nsummer,4\nautumn,2')).toMatch(/"spring" on line 2, are in no known form/);
});

test('a date finds its period', () => {
  const { time } = read(table(['2020-03-31', '2020-06-30', '2020-09-30']));
  expect(['2020Q2', '2020-05-15', '2021', 'soon'].map((date) => rowAtDate(time, date))).toEqual([1, 1, -1, -1]);
});
