import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/paths';
import { methods, run } from '../src';
import { DIAGNOSE_OPTIONS } from '../src/analysis/diagnose-dataset';
import { execute } from '../src/cli/execute';
import { fieldName } from '../src/core/field-names';
import { SAMPLE_OPTIONS } from '../src/core/methods/framework/sample-options';
import { performerFor } from '../src/worker/perform';
import { column, MACRO } from './support/data';

const pageOf = (analysis) => performerFor({ path: MACRO })('resultPage', { analysis, settings: {} }, () => {});

test('every field that a message names has that label and that flag', () => {
  const specs = [SAMPLE_OPTIONS, DIAGNOSE_OPTIONS, ...methods().map(({ options }) => options)];
  const known = specs.flatMap((own) => Object.entries(own).map(([name, { title }]) => fieldName(name, title)));
  const named = readdirSync(fromRoot('src'), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('field-names.ts'))
    .flatMap((path) => readFileSync(fromRoot('src', path), 'utf8').match(/"[^"\n]+" \(--[a-z-]+\)/g) ?? []);
  expect(named.length).toBeGreaterThan(30);
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});

test('a wrong value is named by its label, its flag or its key', async () => {
  const page = await pageOf({ method: 'zivot-andrews', columns: ['infl'], options: { trim: '2' } });
  expect(page.summary).toMatch(/^Option "Trimming" of zivot-andrews must be/);
  expect((await execute(['read', MACRO, '--header-row=0'])).stderr).toMatch(
    /^tsdiag: Option --header-row of read must/,
  );
  expect(() => run('adf', [column('macrodata.csv', 'infl')], { maxLags: -1 })).toThrow(/^Option "maxLags" of adf/);
});

test('so are the advice of a warning and the options of a result', async () => {
  const [{ warnings, facts }] = (await pageOf({ method: 'granger', columns: ['realgdp', 'realcons'] })).tests;
  expect(warnings.join()).toContain('Set "Extra lags" to 1');
  expect(Object.fromEntries(facts).Options).toContain('Extra lags = 0');
  const { stdout } = await execute(['run', 'granger', MACRO, '--columns=realgdp,realcons']);
  expect(stdout).toMatch(/--extra-lags=0[^]*Set --extra-lags to 1/);
});

test('a warning names its test, in a battery and in a report', async () => {
  const { warnings } = await pageOf({ columns: ['infl'], isBattery: true });
  expect(warnings.length).toBeGreaterThan(0);
  expect(warnings.filter((warning) => /^\d+ tests:/.test(warning))).toEqual([]);
  const runs = [await pageOf({ method: 'granger', columns: ['realgdp', 'realcons'] })];
  const request = { format: 'markdown', file: 'a.csv', options: {}, runs };
  const report = await performerFor({ path: MACRO })('report', { request, settings: { pairs: 'none' } }, () => {});
  expect(report).toContain(`- ${runs[0].tests[0].title}: A series may have a unit root`);
});
