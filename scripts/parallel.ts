// Spreads a simulation over the cores. The workers run a bundle of the script, which is several times faster than tsx.
import { availableParallelism } from 'node:os';
import { relative } from 'node:path';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { fromRoot } from './paths';

/**
 * Call it once, from the top level of `script`. Every thread builds the same list of jobs, so only positions and
 * results travel. `finish` runs in the main thread, with the results in the order of the jobs.
 */
export function runJobs<Result>(script: string, jobs: (() => Result)[], finish: (results: Result[]) => void): void {
  if (!isMainThread) {
    parentPort?.on('message', (index: number) => parentPort?.postMessage({ index, result: jobs[index]() }));
    return;
  }
  const outfile = fromRoot('.cache', `${relative(fromRoot(), script).replace(/\W/g, '-')}.js`);
  buildSync({ entryPoints: [script], outfile, bundle: true, platform: 'node', external: ['esbuild'] });
  const results: Result[] = [];
  let [started, done] = [0, 0];
  for (let i = 0; i < Math.min(availableParallelism(), jobs.length); i++) {
    const worker = new Worker(outfile, { argv: process.argv.slice(2), execArgv: [] });
    const next = (): unknown => (started < jobs.length ? worker.postMessage(started++) : worker.terminate());
    worker.on('message', ({ index, result }: { index: number; result: Result }) => {
      results[index] = result;
      if (process.stderr.isTTY) process.stderr.write(`${done + 1} of ${jobs.length}\r`);
      if (++done === jobs.length) finish(results);
      next();
    });
    next();
  }
}
