// The worker thread: performs one job and ends.
import { parentPort, workerData } from 'node:worker_threads';
import { readingView } from '../analysis/reading-view';
import { InputError, UsageError } from '../core/errors';
import { ReadError } from '../input/read';
import type { Job, WorkerMessage } from './jobs';
import { perform } from './perform';

/** Each report reaches the editor's window, so thousands of quick steps must not each send one. */
const PROGRESS_INTERVAL_MS = 100;
let lastReport = -Infinity;

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

function reportProgress(message: string, done: number): void {
  if (done > 0 && performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
  lastReport = performance.now();
  post({ type: 'progress', message, done });
}

const job = workerData as Job;
perform(job, reportProgress).then(
  (output) => post({ type: 'done', output }),
  (error: unknown) => {
    if (!(error instanceof InputError || error instanceof UsageError)) throw error;
    const reading = error instanceof ReadError ? readingView(error.reading, job.input.source.choices ?? {}) : undefined;
    post({ type: 'refused', failure: { message: error.message, reading } });
  },
);
