// Whole jobs beside what a user would otherwise wait for, on the same files.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownTable } from '../docs/generated';
import { fromRoot } from '../paths';
import { monthlyCsv, walksCsv } from './data';
import { formatTime } from './timing';

/** Milliseconds; NaN if it could not be run. */
type Timer = (file: string) => number;

const ROUNDS = 5;

function printedBy(command: string, words: string[]): Timer {
  return (file) => {
    const { status, stdout } = spawnSync(command, [...words, file], {
      encoding: 'utf8',
    });
    return status === 0 ? Number(stdout) : NaN;
  };
}

/** From a small process: one that holds as much as this one takes a while to start another. */
const STOPWATCH = `const start = performance.now();
const { status } = require('node:child_process').spawnSync(process.execPath, process.argv.slice(1), { stdio: 'ignore' });
console.log(status === 0 ? performance.now() - start : NaN);`;

function wholeProcess(words: string[]): Timer {
  return printedBy(process.execPath, ['-e', STOPWATCH, '--', ...words]);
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
};

export function besidePeersTable(folder: string): string {
  const file = join(folder, 'beside.csv');
  const row = (title: string, ours: Timer, name: keyof typeof PEERS): string[] => {
    // Turn about, so that a slow spell of the machine falls on both.
    const rounds = Array.from({ length: ROUNDS }, () => [ours(file), PEERS[name](file)]);
    const [own, peer] = rounds.sort(([a, b], [c, d]) => a / b - c / d)[ROUNDS >> 1];
    if (Number.isNaN(own)) throw new Error(`${title} failed.`);
    if (Number.isNaN(peer)) return [title, formatTime(own), 'not installed', ''];
    const ratio = own / peer;
    const times = [formatTime(own), `${formatTime(peer)} (${name})`];
    return [title, ...times, `${Number(ratio.toPrecision(2))}×`];
  };
  writeFileSync(file, walksCsv(5, 1_000_000));
  const rows = [row('`read`, 5 × 1,000,000', read, 'pandas’ `read_csv`')];
  writeFileSync(file, walksCsv(5, 1_000_000, false));
  rows.push(
    row('`read`, the same under a counter', read, 'pandas’ `read_csv`'),
    row('`diagnose`, the same', diagnose(), 'pandas’ `read_csv`'),
  );
  writeFileSync(file, monthlyCsv(120, 780));
  rows.push(
    row(
      '`diagnose`, 120 × 780 months, no pairs',
      diagnose('--pairs=none'),
      'R’s `ndiffs`, `nsdiffs` and `BoxCox.lambda`',
    ),
  );
  return markdownTable(['Job', 'Ours', 'Peer', 'Ours over theirs'], rows);
}
