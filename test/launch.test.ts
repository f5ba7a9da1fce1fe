import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { fromRoot } from '../scripts/paths';

const [{ text: loader }] = buildSync({
  entryPoints: [fromRoot('src/launch/compiled-code.ts')],
  bundle: true,
  platform: 'node',
  write: false,
  footer: {
    js: `const { exports: answer, keep } = loadCompiled(process.argv[2], process.argv[3], { require, folder: '' });
      console.log(JSON.stringify({ answer: answer(), isCached: !keep }));
      keep?.();`,
  },
}).outputFiles;

let folder;
const engine = () => join(folder, 'engine.js');
const kept = () => readdirSync(folder).filter((name) => name !== 'engine.js');
const start = (digest = 'a', NODE_DISABLE_COMPILE_CACHE = '') => {
  const options = { input: loader, encoding: 'utf8', env: { ...process.env, NODE_DISABLE_COMPILE_CACHE } };
  return JSON.parse(execFileSync(process.execPath, ['-', engine(), digest], options));
};

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
  writeFileSync(engine(), 'module.exports = () => 1;');
});
afterEach(() => rmSync(folder, { recursive: true }));

test('compiled code is kept by the first start and used by the second', () => {
  expect([start(), start()]).toEqual([
    { answer: 1, isCached: false },
    { answer: 1, isCached: true },
  ]);
  expect(kept()).toHaveLength(1);
});

test('another engine of the same length does not get it', () => {
  start();
  writeFileSync(engine(), 'module.exports = () => 2;');
  expect(start('b')).toEqual({ answer: 2, isCached: false });
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['empty', () => ''],
  ['zeros', (bytes) => bytes.fill(0)],
])('a file that is %s is replaced', (_, damage) => {
  start();
  const path = join(folder, kept()[0]);
  writeFileSync(path, damage(readFileSync(path)));
  expect([start(), start().isCached]).toEqual([{ answer: 1, isCached: false }, true]);
});

test('where it cannot be saved, the program runs and leaves no draft', () => {
  start();
  const [name] = kept();
  rmSync(join(folder, name));
  mkdirSync(join(folder, name));
  expect(start()).toEqual({ answer: 1, isCached: false });
  expect(kept()).toEqual([name]);
});

test('NODE_DISABLE_COMPILE_CACHE keeps nothing', () => {
  expect(start('a', '1').answer).toBe(1);
  expect(kept()).toEqual([]);
});
