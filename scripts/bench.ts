// Times the built library on simulated data, and prints the table of docs/performance.md.
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import type * as Library from '../src';
import { Random } from '../src/core/numerics/random';
import { median, range } from '../src/core/numerics/vector';
import { walk } from './accuracy/processes';
import { fromRoot } from './paths';

const { diagnose, read, run } = createRequire(__filename)(fromRoot('dist/index.js')) as typeof Library;
const random = new Random(1);

function report(job: string, repeats: number, work: () => unknown): void {
  if (repeats > 1) work();
  const times = Float64Array.from({ length: repeats }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  const ms = median(times);
  console.log(`| ${job} | ${ms < 1000 ? `${Number(ms.toPrecision(2))} ms` : `${(ms / 1000).toFixed(1)} s`} |`);
}

function table(columnCount: number, rowCount: number): string {
  const columns = range(1, columnCount).map(() => walk(random, rowCount));
  const rows = range(0, rowCount - 1).map((t) => columns.map((column) => column[t].toFixed(4)).join());
  return [columns.map((_, i) => `y${i}`).join(), ...rows].join('\n');
}

const grouped = (n: number): string => n.toLocaleString('en-US');

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n\n| Job | Time |\n|---|--:|`);
for (const n of [10_000, 100_000, 1_000_000]) {
  const y = walk(random, n);
  report(`ADF with AIC lag search, n = ${grouped(n)}`, 7, () => run('adf', [y]));
}
for (const [columns, rows, repeats] of [
  [9, 200, 7],
  [20, 1000, 7],
  [5, 100_000, 3],
  [5, 1_000_000, 1],
]) {
  const text = table(columns, rows);
  report(`Read and diagnose ${columns} columns × ${grouped(rows)} rows`, repeats, () => diagnose(read(text)));
}
console.log(`\nPeak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
