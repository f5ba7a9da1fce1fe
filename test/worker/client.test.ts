import { buildSync } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { fromRoot, SAMPLE } from '../../scripts/paths';
import { performInWorker } from '../../src/worker/client';

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
const worker = join(folder, 'worker.js');
buildSync({ bundle: true, entryPoints: [fromRoot('src/worker/main.ts')], outfile: worker, platform: 'node' });
afterAll(() => rmSync(folder, { recursive: true }));

const script = (name, code) => (writeFileSync(join(folder, name), code), join(folder, name));
const diagnose = (path, source = { path: SAMPLE }, onProgress = () => {}, signal = new AbortController().signal) =>
  performInWorker(path, { kind: 'diagnose', input: { source, options: {} } }, signal, onProgress);

test('a job reports progress and a result', async () => {
  const messages = [];
  const { output } = await diagnose(worker, undefined, (message) => messages.push(message));
  expect(output.series).toHaveLength(9);
  expect(messages.slice(0, 2)).toEqual(['Reading the file', 'Testing column 1 of 9']);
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
  expect(await diagnose(script('crash.js', code))).toEqual({ status: 'failed', message });
  expect((await diagnose(worker)).status).toBe('done');
});

test('cancelling ends a thread that never yields', async () => {
  const trace = join(folder, 'trace');
  const busy = script(
    'busy.js',
    `const beat = () => require('fs').appendFileSync(${JSON.stringify(trace)}, '.');
     beat();
     require('worker_threads').parentPort.postMessage({ type: 'progress' });
     for (;;) beat();`,
  );
  const controller = new AbortController();
  expect(await diagnose(busy, undefined, () => controller.abort(), controller.signal)).toEqual({ status: 'cancelled' });
  const growth = async () => {
    const before = readFileSync(trace).length;
    await sleep(100);
    return readFileSync(trace).length - before;
  };
  await expect.poll(growth, { timeout: 20_000 }).toBe(0);
});
