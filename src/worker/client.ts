import { fork, type ChildProcess } from 'node:child_process';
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

/** Enough for a stack trace, or for what V8 prints before it gives up. */
const KEPT_ERROR_OUTPUT = 10_000;
const OUT_OF_MEMORY = 'it ran out of memory';

/**
 * A process that reads one file and performs jobs on it. Ending it stops the work wherever it is and frees the file. A
 * thread would not do: when one runs out of memory, V8 or the system may end the whole extension host.
 */
export class Session {
  isEnded = false;
  private readonly worker: ChildProcess;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private errorOutput = '';

  constructor(script: string, source: Source) {
    this.worker = fork(script, {
      // In desktop VS Code the executable is Electron, and the host's own flags include its debugging port.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.worker.stderr?.on(
      'data',
      (text) => (this.errorOutput = `${this.errorOutput}${text}`.slice(-KEPT_ERROR_OUTPUT)),
    );
    this.worker.on('message', (message: WorkerMessage) => this.receive(message));
    this.worker.on('error', ({ message }) => this.crash(message));
    this.worker.on('close', (code, signal) => this.crash(causeOfExit(code, signal, this.errorOutput)));
    this.send(source);
  }

  /** The promise never rejects. */
  perform<Kind extends JobKind>(
    kind: Kind,
    input: Jobs[Kind]['input'],
    onUpdate?: Pending['onUpdate'],
  ): Promise<JobResult<Jobs[Kind]['output']>> {
    if (this.isEnded) return Promise.resolve({ status: 'cancelled' });
    const job: Job<Kind> = { id: ++this.lastId, kind, input };
    this.send(job);
    return new Promise((resolve) => this.pending.set(job.id, { resolve: resolve as Pending['resolve'], onUpdate }));
  }

  end(outcome: JobResult<never> = { status: 'cancelled' }): void {
    this.isEnded = true;
    this.worker.kill('SIGKILL');
    for (const { resolve } of this.pending.values()) resolve(outcome);
    this.pending.clear();
  }

  /** A message fails only if the process has ended, whose exit gives the better reason. */
  private send(message: Source | Job): void {
    if (this.worker.connected) this.worker.send(message, () => undefined);
  }

  private receive(message: WorkerMessage): void {
    const job = this.pending.get(message.id);
    if (message.type === 'progress' || message.type === 'part') return job?.onUpdate?.(message);
    this.pending.delete(message.id);
    job?.resolve(
      message.type === 'done' ? { status: 'done', output: message.output } : { status: 'failed', ...message.failure },
    );
  }

  private crash(cause: string): void {
    const advice = cause === OUT_OF_MEMORY ? 'Keep fewer rows or columns in the file.' : 'Try running it again.';
    this.end({
      status: 'failed',
      message: `The computation stopped unexpectedly (${cause}). ${advice}`,
      stack: this.errorOutput || undefined,
    });
  }
}

function causeOfExit(code: number | null, signal: NodeJS.Signals | null, errorOutput: string): string {
  if (/out of memory|allocation failed/i.test(errorOutput)) return OUT_OF_MEMORY;
  if (signal === 'SIGKILL') return 'the system ended it, as it does when memory runs short';
  return /^\w*Error(?: \[\w+\])?: (.*)/m.exec(errorOutput)?.[1] ?? signal ?? `exit code ${code}`;
}
