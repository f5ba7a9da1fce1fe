import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ar, cointegrated } from '../../scripts/validation/processes';
import { read } from '../../src';
import { batteryDocument, batteryPages } from '../../src/analysis/battery';
import { batteryText } from '../../src/cli/battery-text';
import { Random } from '../../src/core/numerics/random';
import { shortSource } from '../../src/report/battery/rows';
import { datasetOf, TESTS } from './support';

const NAMES = ['=SUM(A1) <b>x</b>', 'a|b & 5% \\input{f}'];
const [y, x] = cointegrated(1, ar(0.3))(new Random(1), 150);
const file = Papa.unparse({ fields: NAMES, data: Array.from(y, (value, t) => [value, x[t]]) });
const pages = [...batteryPages(read(file), { columns: NAMES })];
const page = pages.at(-1);

const groupsOf = ({ tables }) => tables.filter(({ columns }) => columns[0].heading === 'Test');
const rowsOf = (own) => groupsOf(own).flatMap(({ rows }) => rows);

test('each step adds one test, and the cheap ones come first', () => {
  expect(pages.map((own) => rowsOf(own).length)).toEqual(pages.map((_, i) => i));
  const stepOf = (title) => pages.findIndex((own) => rowsOf(own).some(([name]) => name === title));
  expect(stepOf('Granger causality')).toBeLessThan(stepOf('Stock cointegration'));
});

test('a group gets its sentence only once it is whole, and the closing tables come last', () => {
  expect(pages[1]).toMatchObject({
    summary: expect.stringMatching(/\b1 of \d+ tests done so far/),
    tables: [{ caption: '' }],
  });
  expect(pages.at(-2).tables).toEqual(groupsOf(pages.at(-2)));
  for (const { caption } of groupsOf(page)) expect(caption).toMatch(/\.$/);
  expect(page.tables.slice(-3).map(({ title }) => title)).toEqual([
    'The steps of Corradi, Swanson and White',
    "Breitung's steps",
    'Not run',
  ]);
  expect(JSON.stringify(pages)).not.toMatch(/NaN|undefined|null,/);
});

test.each(['html', 'markdown', 'latex', 'csv'])('%s holds every result, with its reference', (format) => {
  const text = batteryDocument(page, format);
  for (const [, , , , , statistic] of rowsOf(page)) expect(text).toContain(statistic.replace('-', ''));
  expect(text).toContain('Engle and Granger (1987), Econometrica 55');
  expect(text).toContain('The series move together');
});

test('the tests share one table, and the names stay text', () => {
  const [html, markdown, latex] = ['html', 'markdown', 'latex'].map((format) => batteryDocument(page, format));
  expect(latex.match(/Statistic & p-value/g)).toHaveLength(1);
  expect(latex).toContain('\\multicolumn{6}{l}{\\textit{Panel B. Are they cointegrated?}}');
  expect(html).toContain('<th colspan="6">Panel B. Are they cointegrated?</th>');
  expect(markdown).toContain('| **Panel B. Are they cointegrated?** |');
  expect(markdown).toContain('Null: unit root; for KPSS, stationarity.');
  expect(latex).not.toContain('\\input');
  expect(html).not.toContain('<b>x');
  expect(markdown).not.toContain('a|b');
  const { data, errors } = Papa.parse(batteryDocument(page, 'csv'), { header: true });
  expect(errors).toEqual([]);
  expect(data.flatMap(Object.values).filter((cell) => cell.startsWith('='))).toEqual([]);
  expect(data.filter(({ p_value }) => p_value)).toHaveLength(rowsOf(page).length);
});

test('the text has every test and fits a wide terminal', () => {
  const text = batteryText(page);
  for (const [title, source] of rowsOf(page)) for (const part of [title, source]) expect(text).toContain(part);
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(120);
});

test('a page without results still exports its reason', () => {
  const [only, ...rest] = batteryPages(datasetOf({ y: y.subarray(0, 11) }), { columns: ['y'] });
  expect(rest).toEqual([]);
  const texts = [batteryText(only), ...['html', 'markdown', 'latex', 'csv'].map((each) => batteryDocument(only, each))];
  for (const text of texts) expect(text).toMatch(/too short/);
});

test('titles tell the tests apart, and every source has a short form', () => {
  expect(new Set(TESTS.map(({ title }) => title)).size).toBe(TESTS.length);
  expect(TESTS.map(({ reference }) => shortSource(reference)).filter((source) => source.length > 45)).toEqual([]);
  expect(shortSource('Kwiatkowski, Phillips, Schmidt and Shin (1992), Journal')).toBe('Kwiatkowski et al. (1992)');
  expect(shortSource('Built for this package, on Engle and Granger (1987)')).toBe('After Engle and Granger (1987)');
});
