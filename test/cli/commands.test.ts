import { expect, test } from 'vitest';
import { battery, diagnose, methods, run } from '../../src';
import { execute } from '../../src/cli/execute';
import { SAMPLE_OPTIONS } from '../../src/core/methods/framework/sample-options';
import { difference } from '../../src/core/numerics/vector';
import { READING_OPTIONS } from '../../src/input/choices';
import { column, dataPath, dataset, MACRO } from '../support/data';

const tsdiag = (line) =>
  execute(
    line
      .split(' ')
      .filter(Boolean)
      .map((word) => (word === 'FILE' ? MACRO : word)),
  );
const json = async (line) => JSON.parse((await tsdiag(`${line} --json`)).stdout);

test('run gives what the library gives, with flags in either form', async () => {
  const expected = run('adf', [column('macrodata.csv', 'unemp')], { trend: 'ct', maxLags: 8 }, ['unemp']);
  expect(await json('run adf FILE --columns unemp --trend=ct --max-lags 8')).toEqual(expected);
  expect((await json('run tsay --robust FILE --columns=infl')).options.robust).toBe(true);
});

test('diagnose gives what the library gives, the same each time', async () => {
  const line = 'diagnose FILE --columns realgdp,infl --pairs all --level 0.1';
  expect(await json(line)).toEqual(
    diagnose(dataset('macrodata.csv'), { columns: ['realgdp', 'infl'], pairs: 'all', level: 0.1 }),
  );
  expect(await tsdiag(`${line} --json`)).toEqual(await tsdiag(`${line} --json`));
});

test('read and methods follow their contracts', async () => {
  const { series, time, notes } = await json('read FILE');
  expect([series.length, series[0].values[0], time, notes]).toEqual([
    9,
    2710.349,
    { start: '1959-01-01', frequency: 'quarterly' },
    [],
  ]);
  expect(await json('methods')).toEqual(methods());
});

test.each([
  ['diagnose FILE', /log_realgdp: unit-root\n {2}(Probably a u|U)nit root/],
  ['run kpss FILE --columns realgdp', /p-value +< 0\.001/],
  ['run engle-granger FILE --columns log_realcons,log_realgdp --trend ct', /intercept = 0\.4129; slopes = 0\.8880/],
  ['read FILE', /9 series, quarterly from 1959-01-01/],
  ['methods', /--max-lags/],
  ['--help', /^Usage/],
])('%s prints text', async (line, text) => {
  expect(await tsdiag(line)).toEqual({ exitCode: 0, stdout: expect.stringMatching(text), stderr: '' });
});

test.each([
  ['', 2, /Name a command/],
  ['toString', 2, /no command/],
  ['diagnose', 2, /takes FILE/],
  ['diagnose FILE --level 5', 2, /from 0.001 to 0.5/],
  ['diagnose FILE --columns', 2, /needs a value/],
  ['read FILE --colour=red', 2, /no flag --colour/],
  ['read FILE --rows=last', 2, /^tsdiag: --rows must be/],
  ['diagnose FILE --time-column when', 1, /no column "when"/],
  ['run nope absent.csv --columns y', 2, /no method/],
  ['run adf FILE', 2, /--columns/],
  ['run adf FILE --columns infl --lags=-1', 2, /whole number/],
  ['run engle-granger FILE --columns infl', 2, /2 to 6 columns/],
  ['diagnose absent.csv', 1, /absent.csv: there is no such file/],
  ['run adf FILE --columns gdp', 1, /no series "gdp".*realgdp/],
  ['run adf FILE --columns infl --lags 150', 1, /too short/],
])('"%s" exits with %i', async (line, exitCode, message) => {
  expect(await tsdiag(line)).toEqual({ exitCode, stdout: '', stderr: expect.stringMatching(message) });
});

test('every command takes the flags for reading, which no method shadows', async () => {
  expect((await tsdiag('read FILE --rows 6-45 --time-column none')).stdout).toContain('no dates · lines 6-45');
  expect((await json('run kpss FILE --columns infl --rows 6-45')).nobs).toBe(40);
  expect((await json('diagnose FILE --columns infl --rows 2-9')).series[0].stationarity).toBe('untestable');
  const names = methods().flatMap(({ options }) => Object.keys(options));
  expect(names.filter((name) => name in READING_OPTIONS || name in SAMPLE_OPTIONS || name === 'gaps')).toEqual([]);
});

test.each([
  ['auto', 193, /closed up/],
  ['longest-run', 143, /longest run/],
  ['drop', 193, /closed up/],
  ['interpolate', 203, /straight lines/],
])('--gaps %s', async (gaps, nobs, warning) => {
  const result = await json(`run kpss FILE --columns infl --skip-rows 52-61 --gaps ${gaps}`);
  expect([result.nobs, result.warnings[0]]).toEqual([nobs, expect.stringMatching(warning)]);
});

test('a transformation and a range give what the library gives on those values', async () => {
  const growth = difference(column('macrodata.csv', 'realgdp').map(Math.log).subarray(84, 124));
  const result = await json('run adf FILE --columns realgdp --transform log-diff --from 1980 --to 1989');
  expect(result).toEqual(run('adf', [growth], {}, ['realgdp']));
});

test('battery prints what the library gives, or a table', async () => {
  const words = ['battery', dataPath('nile.csv'), '--columns=volume'];
  const { results, skipped } = JSON.parse((await execute([...words, '--json'])).stdout);
  expect(results).toEqual(battery(dataset('nile.csv'), { columns: ['volume'] }).results);
  expect(skipped).toContainEqual({ method: 'johansen', reason: expect.any(String) });
  expect((await execute([...words, '--format=latex'])).stdout).toContain('\\toprule');
  expect(await execute(words.slice(0, 2))).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--columns') });
});
