// Whole jobs beside what a user would otherwise wait for, on the same files.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownTable } from '../docs/generated';
import { fromRoot } from '../paths';
import { monthlyCsv, walksCsv } from './data';
import { against, formatTime } from './timing';

/** Milliseconds; NaN if it could not be run. */
type Timer = (file: string) => number;

const ROUNDS = 5;

function printedBy(command: string, words: string[], env = {}): Timer {
  return (file) => {
    const { status, stdout } = spawnSync(command, [...words, file], {
      encoding: 'utf8',
      env: { ...process.env, ...env },
    });
    return status === 0 ? Number(stdout) : NaN;
  };
}

/** From a small process: one that holds as much as this one takes a while to start another. */
const STOPWATCH = `const start = performance.now();
const { status } = require('node:child_process').spawnSync(process.execPath, process.argv.slice(1), { stdio: 'ignore' });
console.log(status === 0 ? performance.now() - start : NaN);`;

function wholeProcess(words: string[], env = {}): Timer {
  return printedBy(process.execPath, ['-e', STOPWATCH, '--', ...words], env);
}

const READ = `const { read } = require(process.argv[1]);
const start = performance.now();
read(require('node:fs').readFileSync(process.argv[2]));
console.log(performance.now() - start);`;

const read = printedBy(process.execPath, ['-e', READ, fromRoot('dist/index.js')]);
const DIAGNOSE = [fromRoot('dist/cli.js'), 'diagnose', '--json'];
const diagnose = (...flags: string[]): Timer => wholeProcess([...DIAGNOSE, ...flags]);

const PEERS = {
  'pandas’ `read_csv`': printedBy(process.env.PYTHON ?? '/usr/bin/python3', [fromRoot('scripts/bench/read.py')]),
  'R’s `ndiffs`, `nsdiffs` and `BoxCox.lambda`': printedBy('Rscript', [fromRoot('scripts/bench/differences.R')]),
  'a bare Node start': wholeProcess(['-e', '0']),
};

export function besidePeersTable(folder: string): string {
  const file = join(folder, 'beside.csv');
  const row = (title: string, ours: Timer, name: keyof typeof PEERS, target?: number): string[] => {
    // Turn about, so that a slow spell of the machine falls on both.
    const rounds = Array.from({ length: ROUNDS }, () => [ours(file), PEERS[name](file)]);
    const [own, peer] = rounds.sort(([a, b], [c, d]) => a / b - c / d)[ROUNDS >> 1];
    if (Number.isNaN(own)) throw new Error(`${title} failed.`);
    if (Number.isNaN(peer)) return [title, formatTime(own), 'not installed', '', ''];
    const ratio = own / peer;
    const times = [formatTime(own), `${formatTime(peer)} (${name})`];
    return [title, ...times, `${Number(ratio.toPrecision(2))}×`, target ? against(`${target}×`, ratio <= target) : ''];
  };
  writeFileSync(file, walksCsv(5, 1_000_000));
  const rows = [
    row('`read`, 5 × 1,000,000', read, 'pandas’ `read_csv`', 1),
    row('`diagnose`, the same', diagnose(), 'pandas’ `read_csv`', 7),
  ];
  writeFileSync(file, monthlyCsv(120, 780));
  rows.push(
    row('120 × 780 months, no pairs', diagnose('--pairs=none'), 'R’s `ndiffs`, `nsdiffs` and `BoxCox.lambda`', 0.33),
  );
  writeFileSync(file, monthlyCsv(1, 144));
  rows.push(
    row('1 × 144 months', diagnose(), 'a bare Node start', 2.5),
    row(
      'The same, without compiled code',
      wholeProcess(DIAGNOSE, { NODE_DISABLE_COMPILE_CACHE: '1' }),
      'a bare Node start',
    ),
  );
  return markdownTable(['Job', 'Ours', 'Peer', 'Ours over theirs', 'Target'], rows);
}
