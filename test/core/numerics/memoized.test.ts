import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { memoized } from '../../../src/core/numerics/memoized';

test('the oldest results go once the sizes pass the capacity, and the latest always stays', () => {
  const memo = memoized(10, (text) => text.length);
  const computed = [];
  const get = (text) => memo(text, () => (computed.push(text), text));
  ['aaaa', 'bbbb', 'aaaa', 'cccc', 'bbbb', 'aaaa', 'far too long to keep', 'far too long to keep', 'cccc'].forEach(get);
  expect(computed).toEqual(['aaaa', 'bbbb', 'cccc', 'aaaa', 'far too long to keep', 'cccc']);
});

test('simulating with ever new seeds holds a bounded amount of memory', () => {
  const contents = `import { run } from './src';
    const y = Array.from({ length: 40 }, (_, t) => Math.sin(t * t));
    for (let seed = 0; seed < 150; seed++) run('kss', [y], { seed, lags: 0, replications: 99 });
    gc(); gc();
    console.log(process.memoryUsage().arrayBuffers);`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: fromRoot() },
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;
  expect(Number(execFileSync(process.execPath, ['--expose-gc', '-'], { input: text, encoding: 'utf8' }))).toBeLessThan(
    30e6,
  );
});
