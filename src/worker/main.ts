// The worker thread: performs one job and ends.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError, UsageError } from '../core/errors';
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

try {
  post({ type: 'done', output: perform(workerData as Job, reportProgress) });
} catch (error) {
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  post({ type: 'refused', message: error.message });
}
