import { Worker } from 'node:worker_threads';
import type { ProgressListener } from '../analysis/diagnose';
import type { Failure } from '../protocol';
import type { Job, JobKind, Jobs, WorkerMessage } from './jobs';

export type JobResult<Output> =
  { status: 'done'; output: Output } | ({ status: 'failed' } & Failure) | { status: 'cancelled' };

/**
 * Performs a job in a thread of its own. Cancelling ends the thread wherever it is, and a crash cannot affect the
 * next job. The promise never rejects.
 */
export function performInWorker<Kind extends JobKind>(
  script: string,
  job: Job<Kind>,
  signal: AbortSignal,
  onProgress: ProgressListener,
): Promise<JobResult<Jobs[Kind]['output']>> {
  if (signal.aborted) return Promise.resolve({ status: 'cancelled' });
  return new Promise((resolve) => {
    const worker = new Worker(script, { workerData: job });
    const finish = (result: JobResult<Jobs[Kind]['output']>): void => {
      signal.removeEventListener('abort', cancel);
      worker.removeAllListeners('message');
      void worker.terminate();
      resolve(result);
    };
    const cancel = (): void => finish({ status: 'cancelled' });
    const crash = (cause: string): void =>
      finish({ status: 'failed', message: `The computation stopped unexpectedly (${cause}). Try running it again.` });

    signal.addEventListener('abort', cancel);
    worker.on('message', (message: WorkerMessage) => {
      if (message.type === 'progress') onProgress(message.message, message.done);
      else if (message.type === 'refused') finish({ status: 'failed', ...message.failure });
      else finish({ status: 'done', output: message.output as Jobs[Kind]['output'] });
    });
    worker.on('error', (error: NodeJS.ErrnoException) =>
      crash(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : error.message.split('\n')[0]),
    );
    worker.on('exit', (code) => crash(`exit code ${code}`));
  });
}
