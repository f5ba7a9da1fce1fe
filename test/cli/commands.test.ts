import { expect, test } from 'vitest';
import { SAMPLE } from '../../scripts/paths';
import { diagnose, methods, run } from '../../src';
import { splitColumns } from '../../src/cli/arguments';
import { execute } from '../../src/cli/commands';
import { printable } from '../../src/cli/text';
import { column, dataset } from '../support/data';

const tsdiag = (line) =>
  execute(
    line
      .split(' ')
      .filter(Boolean)
      .map((word) => (word === 'FILE' ? SAMPLE : word)),
  );
const json = (line) => JSON.parse(tsdiag(`${line} --json`).stdout);

test('run gives what the library gives, with flags in either form', () => {
  const expected = run('adf', [column('macrodata.csv', 'unemp')], { trend: 'ct', maxLags: 8 }, ['unemp']);
  expect(json('run adf FILE --columns unemp --trend=ct --max-lags 8')).toEqual(expected);
  expect(json('run tsay --robust FILE --columns=infl').options.robust).toBe(true);
});

test('diagnose gives what the library gives, the same each time', () => {
  const line = 'diagnose FILE --columns realgdp,infl --pairs all --level 0.1';
  expect(json(line)).toEqual(
    diagnose(dataset('macrodata.csv'), { columns: ['realgdp', 'infl'], pairs: 'all', level: 0.1 }),
  );
  expect(tsdiag(`${line} --json`)).toEqual(tsdiag(`${line} --json`));
});

test('read and methods follow their contracts', () => {
  const { series, time, notes } = json('read FILE');
  expect([series.length, series[0].values[0], time, notes]).toEqual([
    9,
    2710.349,
    { start: '1959-01-01', frequency: 'quarterly' },
    [],
  ]);
  expect(json('methods')).toEqual(methods());
});

test.each([
  ['diagnose FILE', /log_realgdp: unit-root\n {2}Unit root/],
  ['run kpss FILE --columns realgdp', /p-value +< 0\.001/],
  ['run engle-granger FILE --columns log_realcons,log_realgdp --trend ct', /intercept = 0\.4129; slopes = 0\.8880/],
  ['read FILE', /9 series, quarterly from 1959-01-01/],
  ['methods', /--max-lags/],
  ['--help', /^Usage/],
])('%s prints text', (line, text) => {
  expect(tsdiag(line)).toEqual({ exitCode: 0, stdout: expect.stringMatching(text), stderr: '' });
});

test.each([
  ['', 2, /Name a command/],
  ['toString', 2, /no command/],
  ['diagnose', 2, /takes FILE/],
  ['diagnose FILE --level 5', 2, /from 0.001 to 0.5/],
  ['diagnose FILE --columns', 2, /needs a value/],
  ['read FILE --colour=red', 2, /no flag --colour/],
  ['run nope absent.csv --columns y', 2, /no method/],
  ['run adf FILE', 2, /--columns/],
  ['run adf FILE --columns infl --lags=-1', 2, /whole number/],
  ['run engle-granger FILE --columns infl', 2, /2 to 6 columns/],
  ['diagnose absent.csv', 1, /absent.csv: there is no such file/],
  ['run adf FILE --columns gdp', 1, /no series "gdp".*realgdp/],
  ['run adf FILE --columns infl --lags 150', 1, /too short/],
])('"%s" exits with %i', (line, exitCode, message) => {
  expect(tsdiag(line)).toEqual({ exitCode, stdout: '', stderr: expect.stringMatching(message) });
});

test('a column name may contain commas', () => {
  expect(splitColumns('Korea, Rep.,Japan', ['Japan', 'Korea, Rep.'])).toEqual(['Korea, Rep.', 'Japan']);
});

test('control characters do not reach the terminal', () => {
  expect(printable('a\u001b[2J\nb')).toBe('a\uFFFD[2J\nb');
});
