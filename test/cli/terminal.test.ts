import { MACRO } from '../support/data';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { methods } from '../../src';
import { execute } from '../../src/cli/execute';
import { ProgressLine } from '../../src/cli/progress';
import { flagName } from '../../src/core/methods/framework/options';

const NILE = fromRoot('test/fixtures/reference/nile.csv');

test('run METHOD --help lists the options of that method, and of no other', async () => {
  for (const { id, options } of methods()) {
    const { stdout } = await execute(['run', id, '--help']);
    expect(stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [], id).toEqual(Object.keys(options).map(flagName));
  }
  expect(await execute(['help', 'run', 'adf'])).toEqual(await execute(['run', 'adf', NILE, '-h']));
  expect((await execute(['run', 'nope', '--help'])).exitCode).toBe(2);
});

test('diagnose starts with a line for each column', async () => {
  const [table] = (await execute(['diagnose', NILE])).stdout.split('\n\n');
  expect(table).toMatch(/^Column +Verdict +Confidence +Linearity +Seasons +Recipe\nvolume +break .* remove-breaks$/);
});

test.each(['html', 'markdown', 'latex', 'csv'])('--format %s with --json is wrong usage', async (format) => {
  const { exitCode, stderr } = await execute(['diagnose', NILE, '--format', format, '--json']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(`--json and --format ${format}`)]);
  expect((await execute(['diagnose', NILE, '--format', format, '--json=false'])).exitCode).toBe(0);
});

test.each([
  [true, ['Reading the file…\r', 'Testing column 1 of\r', `${' '.repeat(19)}\r`]],
  [false, []],
])('progress takes one line, and only of a terminal (%s)', async (isTTY, expected) => {
  const written = [];
  const progress = new ProgressLine({ isTTY, columns: 20, write: (text) => written.push(text) });
  await execute(['diagnose', NILE], (message) => progress.show(message));
  progress.clear();
  expect(written).toEqual(expected);
});

test('progress gives a column’s verdict while the next is tested', async () => {
  const messages = [];
  await execute(['diagnose', MACRO, '--columns=log_realgdp,log_realcons'], (message) => messages.push(message));
  expect(messages.slice(1)).toEqual([
    'Testing column 1 of 2',
    'log_realgdp: unit-root. Testing column 2 of 2',
    'log_realcons: unit-root. Testing pair 1 of 1',
  ]);
});
