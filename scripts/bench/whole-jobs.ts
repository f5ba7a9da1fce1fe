// Whole diagnoses, each in a new process: start-up, reading, series and pairs.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { grouped } from '../../src/input/limits';
import { markdownTable } from '../docs/generated';
import { fromRoot } from '../paths';
import { eventfulCsv, walksCsv } from './data';
import { against, formatTime } from './timing';

interface Cost {
  ms: number;
  megabytes: number;
}

const REPORT_MEMORY = `if (require('node:worker_threads').isMainThread) process.on('exit', () => require('node:fs').writeFileSync(process.env.MEMORY_FILE, String(process.resourceUsage().maxRSS)));`;

function measure(csv: string, folder: string): Cost {
  const [file, probe, memory] = ['job.csv', 'probe.js', 'memory.json'].map((name) => join(folder, name));
  writeFileSync(file, csv);
  writeFileSync(probe, REPORT_MEMORY);
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    execFileSync(process.execPath, ['-r', probe, fromRoot('dist/cli.js'), 'diagnose', file, '--json'], {
      stdio: 'ignore',
      env: { ...process.env, MEMORY_FILE: memory },
    });
    return { ms: performance.now() - start, megabytes: Number(readFileSync(memory, 'utf8')) * 1.024e-3 };
  });
  return runs.sort((a, b) => a.ms - b.ms)[1];
}

export function wholeJobsTable(folder: string): string {
  const rows: string[][] = [];
  const addFile = (title: string, csv: string, judge?: (cost: Cost) => string): Cost => {
    const cost = measure(csv, folder);
    rows.push([title, formatTime(cost.ms), `${Math.round(cost.megabytes)} MB`, judge?.(cost) ?? '']);
    return cost;
  };
  const add = (columns: number, length: number, judge?: (cost: Cost) => string): Cost =>
    addFile(`${columns} × ${grouped(length)}`, walksCsv(columns, length), judge);
  const scaling = (tenth: Cost, { ms, megabytes }: Cost): string => {
    const ratios = [ms / tenth.ms, megabytes / tenth.megabytes];
    return against(
      `13× the row above (${ratios.map((ratio) => `${ratio.toFixed(1)}×`).join(', ')})`,
      Math.max(...ratios) <= 13,
    );
  };
  add(9, 200);
  add(20, 1000, ({ ms }) => against('1 s', ms < 1000));
  const shorter = add(5, 100_000);
  add(5, 1_000_000, (cost) => `${against('700 MB', cost.megabytes < 700)}; ${scaling(shorter, cost)}`);
  const fewerEvents = addFile('5 × 100,000, eventful', eventfulCsv(100_000));
  addFile('5 × 1,000,000, eventful', eventfulCsv(1_000_000), (cost) => scaling(fewerEvents, cost));
  add(500, 2500, ({ ms }) => against('10 s', ms < 10_000));
  const narrower = add(50, 10_000);
  add(500, 10_000, (cost) => scaling(narrower, cost));
  return markdownTable(['Columns × rows', 'Time', 'Peak memory', 'Target'], rows);
}
