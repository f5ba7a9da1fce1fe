import { buildSync } from 'esbuild';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/paths';

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
const cli = join(folder, 'cli.js');
buildSync({ bundle: true, entryPoints: [fromRoot('src/cli/main.ts')], outfile: cli, platform: 'node' });
afterAll(() => rmSync(folder, { recursive: true }));

const piped = (input) =>
  spawnSync(process.execPath, [cli, 'read', '-', '--json'], { input, encoding: 'utf8', maxBuffer: 1e7 });

test('- reads text and binary formats from a pipe, beyond its first buffer', () => {
  const values = Array.from({ length: 30_000 }, (_, i) => ((i * 7) % 11) + 0.5);
  const table = `a\n${values.join('\n')}\n`;
  for (const input of [table, gzipSync(table)])
    expect(JSON.parse(piped(input).stdout).series).toEqual([{ name: 'a', values }]);
});

test('an empty pipe is named', () => {
  expect(piped('')).toMatchObject({ status: 1, stderr: 'tsdiag: Standard input is empty.\n' });
});

test('output beyond a pipe’s buffer arrives whole, also at a reader that is late or gone', async () => {
  const input = `a\n${Array.from({ length: 100_000 }, (_, i) => (i * 7) % 11).join('\n')}\n`;
  const through = async (flags, read) => {
    const child = spawn(process.execPath, [...flags, cli, 'read', '-', '--json']);
    child.stdin.end(input);
    const [output, errors, [status]] = await Promise.all([read(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { output, errors, status };
  };
  const late = (stream) => once(stream, 'readable').then(() => text(stream));
  const whole = { output: piped(input).stdout, errors: '', status: 0 };
  expect(JSON.parse(whole.output).series[0].values).toHaveLength(100_000);
  expect(await through([], late)).toEqual(whole);
  // Opening the stream makes its pipe one that does not block.
  writeFileSync(join(folder, 'unblock.js'), 'process.stdout._handle.setBlocking(false)');
  expect(await through(['-r', join(folder, 'unblock.js')], late)).toEqual(whole);
  expect(await through([], (stream) => void stream.destroy())).toEqual({ output: undefined, errors: '', status: 0 });
});
