import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fromRoot } from '../scripts/paths';
import { examine } from '../src/analysis/diagnose';
import { examineInPool } from '../src/pool/examine';
import { dataset } from './support/data';

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
const script = join(folder, 'pool.js');
buildSync({ entryPoints: [fromRoot('src/pool/main.ts')], outfile: script, bundle: true, platform: 'node' });
afterAll(() => rmSync(folder, { recursive: true }));

const macro = dataset('macrodata.csv');

test.each([1, 2, 5])('%i workers find the same as none, column by column', async (workers) => {
  const names = [];
  const findings = await examineInPool(
    macro,
    { pairs: 'all' },
    { workers, script, onSeries: ({ name }) => names.push(name) },
  );
  expect(findings).toEqual(examine(macro, { pairs: 'all' }));
  expect(names).toEqual(macro.series.map(({ name }) => name));
});

test('a thread that fails ends the diagnosis with its error', async () => {
  writeFileSync(join(folder, 'broken.js'), 'throw new Error("boom")');
  await expect(examineInPool(macro, {}, { workers: 2, script: join(folder, 'broken.js') })).rejects.toThrow('boom');
});
