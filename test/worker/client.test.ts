import { buildSync } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { fromRoot, SAMPLE } from '../../scripts/paths';
import { Session } from '../../src/worker/client';

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
const worker = join(folder, 'worker.js');
buildSync({ bundle: true, entryPoints: [fromRoot('src/worker/main.ts')], outfile: worker, platform: 'node' });
afterAll(() => rmSync(folder, { recursive: true }));

const script = (name, code) => (writeFileSync(join(folder, name), code), join(folder, name));
function diagnose(path, source = { path: SAMPLE }, onUpdate = () => {}) {
  const session = new Session(path, source);
  return session.perform('diagnose', {}, (update) => onUpdate(update, session)).finally(() => session.end());
}

test('a diagnosis reports progress, and its verdicts one by one', async () => {
  const updates = [];
  const { output } = await diagnose(worker, undefined, (update) => updates.push(update));
  expect(output.headline).toMatch(/^9 series/);
  expect(updates[0].message).toBe('Reading the file');
  expect(updates.filter(({ part }) => part?.series)).toHaveLength(9);
});

test('a session reads its file once', async () => {
  const path = script('once.csv', readFileSync(SAMPLE));
  const session = new Session(worker, { path });
  await session.perform('describe', {});
  rmSync(path);
  expect((await session.perform('charts', { columns: ['infl'], settings: {} })).output).toHaveLength(6);
  session.end();
});

test('unusable input comes back as its message', async () => {
  expect(await diagnose(worker, { contents: '' })).toMatchObject({
    status: 'failed',
    message: 'The file is empty.',
    reading: { summary: '' },
  });
});

test.each(['throw new Error("boom")', 'process.exit(3)'])('after "%s" the next job works', async (code) => {
  const message = expect.stringMatching(/^The computation stopped unexpectedly \((boom|exit code 3)\)/);
  expect(await diagnose(script('crash.js', code))).toMatchObject({ status: 'failed', message });
  expect((await diagnose(worker)).status).toBe('done');
});

test('cancelling ends a thread that never yields', async () => {
  const trace = join(folder, 'trace');
  const busy = script(
    'busy.js',
    `const beat = () => require('fs').appendFileSync(${JSON.stringify(trace)}, '.');
     beat();
     require('worker_threads').parentPort.postMessage({ id: 1, type: 'progress' });
     for (;;) beat();`,
  );
  expect(await diagnose(busy, undefined, (_, session) => session.end())).toEqual({ status: 'cancelled' });
  const growth = async () => {
    const before = readFileSync(trace).length;
    await sleep(100);
    return readFileSync(trace).length - before;
  };
  await expect.poll(growth, { timeout: 20_000 }).toBe(0);
});
