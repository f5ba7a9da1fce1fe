import { ar, seasonalWalk } from '../scripts/validation/processes';
import { Random } from '../src/core/numerics/random';
import { diagnoseSeries } from '../src/core/diagnosis/series/diagnose-series';
import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fromRoot } from '../scripts/paths';
import { findingsOf } from '../src/analysis/diagnose-dataset';
import { findingsInPool } from '../src/pool/diagnose-in-pool';
import { Pool } from '../src/pool/pool';
import { dataset } from './support/data';

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
const script = join(folder, 'pool.js');
buildSync({ entryPoints: [fromRoot('src/pool/main.ts')], outfile: script, bundle: true, platform: 'node' });
afterAll(() => rmSync(folder, { recursive: true }));

const macro = dataset('macrodata.csv');

test.each([1, 2, 5])('%i workers find the same as none, column by column', async (workers) => {
  const names = [];
  const findings = await findingsInPool(
    macro,
    { pairs: 'all' },
    { workers, script, onSeries: ({ name }) => names.push(name) },
  );
  expect(findings).toEqual(findingsOf(macro, { pairs: 'all' }));
  expect(names).toEqual(macro.series.map(({ name }) => name));
});

test('a thread that fails ends the diagnosis with its error', async () => {
  writeFileSync(join(folder, 'broken.js'), 'throw new Error("boom")');
  await expect(findingsInPool(macro, {}, { workers: 2, script: join(folder, 'broken.js') })).rejects.toThrow('boom');
});

test('the first verdict is given before the next column is looked at', async () => {
  const events = [];
  const watched = (index) => ({
    kind: 'series',
    get input() {
      events.push(`start ${index}`);
      return [macro.series[index], { level: 0.05, seed: 1 }];
    },
  });
  await new Pool(script).map([0, 1].map(watched), 1, (_, index) => events.push(`verdict ${index}`));
  expect(events).toEqual(['start 0', 'verdict 0', 'start 1', 'verdict 1']);
});

test('a finding does not depend on what its thread did before', () => {
  // Slow reversion and wandering seasons call for simulated distributions, which are remembered.
  const columns = Array.from({ length: 24 }, (_, i) => ({
    name: `y${i}`,
    values: (i % 4 === 0 ? seasonalWalk(12, 0) : ar(0.97))(new Random(i), 300 - (i % 3)),
  }));
  const settings = { level: 0.05, seed: 1 };
  const entryPoints = [fromRoot('src/core/diagnosis/series/diagnose-series.ts')];
  const bundle = buildSync({ entryPoints, bundle: true, platform: 'node', write: false }).outputFiles[0].text;
  const alone = (column) => {
    const module = { exports: {} };
    new Function('module', 'require', bundle)(module, createRequire(__filename));
    return module.exports.diagnoseSeries(column, settings);
  };
  const findings = columns.map((column) => diagnoseSeries(column, settings));
  const methods = findings.flatMap(({ evidence }) => evidence.map(({ method }) => method));
  expect(methods.filter((method) => method === 'canova-hansen').length).toBeGreaterThan(1);
  expect(findings).toEqual(columns.map(alone));
});
