import { Worker } from 'node:worker_threads';
import type { Failure } from '../protocol';
import type { Job, JobKind, Jobs, Source, Update, WorkerMessage } from './jobs';

export type JobResult<Output> =
  | { status: 'done'; output: Output }
  /** `stack` is for the log, after a crash. */
  | ({ status: 'failed'; stack?: string } & Failure)
  | { status: 'cancelled' };

interface Pending {
  resolve: (result: JobResult<unknown>) => void;
  onUpdate?: (update: Update) => void;
}

/**
 * A thread that reads one file and performs jobs on it. Ending it stops the work wherever it is and frees the file, and
 * a crash cannot reach the next session.
 */
export class Session {
  isEnded = false;
  private readonly worker: Worker;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;

  constructor(script: string, source: Source) {
    this.worker = new Worker(script, { workerData: source });
    this.worker.on('message', (message: WorkerMessage) => this.receive(message));
    this.worker.on('error', (error: NodeJS.ErrnoException) =>
      this.crash(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : error.message.split('\n')[0],
        error.stack,
      ),
    );
    this.worker.on('exit', (code) => this.crash(`exit code ${code}`));
  }

  get isBusy(): boolean {
    return this.pending.size > 0;
  }

  /** The promise never rejects. */
  perform<Kind extends JobKind>(
    kind: Kind,
    input: Jobs[Kind]['input'],
    onUpdate?: Pending['onUpdate'],
  ): Promise<JobResult<Jobs[Kind]['output']>> {
    if (this.isEnded) return Promise.resolve({ status: 'cancelled' });
    const job: Job<Kind> = { id: ++this.lastId, kind, input };
    this.worker.postMessage(job);
    return new Promise((resolve) => this.pending.set(job.id, { resolve: resolve as Pending['resolve'], onUpdate }));
  }

  end(outcome: JobResult<never> = { status: 'cancelled' }): void {
    this.isEnded = true;
    void this.worker.terminate();
    for (const { resolve } of this.pending.values()) resolve(outcome);
    this.pending.clear();
  }

  private receive(message: WorkerMessage): void {
    const job = this.pending.get(message.id);
    if (message.type === 'progress' || message.type === 'part') return job?.onUpdate?.(message);
    this.pending.delete(message.id);
    job?.resolve(
      message.type === 'done' ? { status: 'done', output: message.output } : { status: 'failed', ...message.failure },
    );
  }

  private crash(cause: string, stack?: string): void {
    this.end({
      status: 'failed',
      message: `The computation stopped unexpectedly (${cause}). Try running it again.`,
      stack,
    });
  }
}
