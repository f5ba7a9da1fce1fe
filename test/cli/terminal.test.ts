import { flagName } from '../../src/core/field-names';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { methods } from '../../src';
import { execute } from '../../src/cli/execute';
import { ProgressLine } from '../../src/cli/progress';
import { column, csv, MACRO } from '../support/data';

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

test('the tests behind a verdict, and the unrelated pairs, wait for --reasons', async () => {
  const [brief, full] = await Promise.all([[], ['--reasons']].map((flags) => execute(['diagnose', ...flags, MACRO])));
  expect(brief.stdout).not.toMatch(/^ {2}- |: none$/m);
  expect(brief.stdout).toMatch(/^ {2}Advice: [^]*--reasons adds .* \d+ pairs with no clear relation\.\n$/m);
  expect(full.stdout).toMatch(/^ {2}- Level.*: a unit root is not rejected[^]*: none$/m);
});

test('no output passes on the escape sequences in a name', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, name] = [join(folder, 'a.csv'), 'a\u001b[2J\u009b1m\u0007b'];
  writeFileSync(path, csv({ [name]: column('nile.csv', 'volume') }));
  const formats = ['text', 'html', 'markdown', 'latex', 'csv', 'json'].map((format) => `--format=${format}`);
  const lines = ['diagnose', 'battery'].flatMap((command) => formats.map((format) => [command, format]));
  for (const [command, ...flags] of [...lines, ['stationary'], ['diagnose', '--json']]) {
    const { stdout, stderr } = await execute([command, path, `--columns=${name}`, ...flags]);
    expect(stdout, `${command} ${flags}`).toContain('2J');
    expect(stdout + stderr, `${command} ${flags}`).not.toMatch(/[^\P{Cc}\n]/u);
  }
});
