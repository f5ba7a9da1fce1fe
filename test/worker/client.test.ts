import { buildSync } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { Session } from '../../src/worker/client';
import { MACRO } from '../support/data';

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
const worker = join(folder, 'worker.js');
buildSync({ bundle: true, entryPoints: [fromRoot('src/worker/main.ts')], outfile: worker, platform: 'node' });
afterAll(() => rmSync(folder, { recursive: true }));

const script = (name, code) => (writeFileSync(join(folder, name), code), join(folder, name));
function diagnose(path, source = { path: MACRO }, onUpdate = () => {}) {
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
  const path = script('once.csv', readFileSync(MACRO));
  const session = new Session(worker, { path });
  await session.perform('describe', {});
  rmSync(path);
  const { output } = await session.perform('charts', { columns: ['infl'], settings: {} });
  expect(output[0]).toMatchObject({ group: 'lead', title: 'The series' });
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

test('a worker that V8 aborts for want of memory leaves its host running', async () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=32');
  const outcome = diagnose(script('hungry.js', 'const all = []; for (;;) all.push(new Array(1e7).fill(0.5));'));
  vi.unstubAllEnvs();
  expect(await outcome).toMatchObject({ status: 'failed', message: expect.stringMatching(/ran out of memory/) });
  expect((await diagnose(worker)).status).toBe('done');
});

test('a worker ends when its host is gone', async () => {
  const session = new Session(worker, { contents: new Uint8Array(readFileSync(MACRO)) });
  expect((await session.perform('describe', {})).status).toBe('done');
  session.worker.disconnect();
  expect(await once(session.worker, 'exit')).toEqual([0, null]);
});

test.runIf(process.platform !== 'win32')('and also in the middle of a job', async () => {
  const contents = `import { endWithHost } from './src/worker/watch-host'; endWithHost(); process.send('busy', () => { for (;;); });`;
  buildSync({
    bundle: true,
    stdin: { contents, resolveDir: fromRoot() },
    outfile: join(folder, 'stuck.js'),
    platform: 'node',
  });
  const code = `require('node:child_process').fork(__dirname + '/stuck.js').on('message', () => process.kill(process.pid, 'SIGKILL'));`;
  const host = spawn(process.execPath, [script('host.js', code)]);
  // The worker shares the host's output, which closes only when both have ended.
  host.stdout.resume();
  expect(await once(host, 'close')).toEqual([null, 'SIGKILL']);
});

test('cancelling ends a worker that never yields', async () => {
  const busy = script('busy.js', `process.send({ id: 1, type: 'progress' }, () => { for (;;); });`);
  const session = new Session(busy, { path: MACRO });
  const exit = once(session.worker, 'exit');
  expect(await session.perform('diagnose', {}, () => session.end())).toEqual({ status: 'cancelled' });
  expect(await exit).toEqual([null, 'SIGKILL']);
});
