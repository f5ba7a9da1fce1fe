// Whole diagnoses, each in a new process: start-up, reading, series and pairs.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { grouped } from '../../src/input/limits';
import { markdownTable } from '../docs/generated';
import { fromRoot } from '../paths';
import { eventfulCsv, walksCsv } from './data';
import { formatTime } from './timing';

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
  const walks = (columns: number, length: number): [string, () => string] => [
    `${columns} × ${grouped(length)}`,
    () => walksCsv(columns, length),
  ];
  const eventful = (length: number): [string, () => string] => [
    `5 × ${grouped(length)}, eventful`,
    () => eventfulCsv(length),
  ];
  const jobs = [
    walks(1, 144),
    walks(9, 200),
    walks(20, 1000),
    walks(5, 100_000),
    walks(5, 1_000_000),
    eventful(100_000),
    eventful(1_000_000),
    walks(500, 2500),
    walks(50, 10_000),
    walks(500, 10_000),
  ];
  const rows = jobs.map(([title, csv]) => {
    const { ms, megabytes } = measure(csv(), folder);
    return [title, formatTime(ms), `${Math.round(megabytes)} MB`];
  });
  return markdownTable(['Columns × rows', 'Time', 'Peak memory'], rows);
}
