import { once } from 'node:events';
import * as vscode from 'vscode';
import { Session, type JobResult } from '../../worker/client';
import type { JobKind, Jobs, PartialResult, Source, Update } from '../../worker/jobs';
import { fileName, sameUri, sourceOf } from '../documents';
import { inNotification } from '../plain-text';
import { DelayedProgress } from './progress';
import type { Request } from './request';
import type { FileResults } from './results';

/** The file as one request reads it. */
export interface Scope {
  file: FileResults;
  request: Request;
}

interface Held {
  file: FileResults;
  /** The revision and the reading that it serves. Without one it takes no new job, and ends with its last. */
  key?: string;
  jobs: number;
  session?: Session;
  started: Promise<Session | undefined>;
  idleTimer?: NodeJS.Timeout;
}

interface JobOptions {
  /** Shows it in the status bar only. */
  quiet?: boolean;
  onPart?: (part: PartialResult) => void;
  /** Stops this job and no other. */
  signal?: AbortSignal;
}

const CANCELLED = { status: 'cancelled' } as const;

const VERBS: Partial<Record<JobKind, string>> = {
  diagnose: 'Diagnosing',
  resultPage: 'Testing',
  report: 'Exporting',
  stationary: 'Transforming',
  code: 'Writing code for',
  tidyCode: 'Writing code for',
};
/** A session holds its file in memory. The next job on a file whose session has ended reads it again. */
const IDLE_MS = 120_000;
const MOST_IDLE_SESSIONS = 3;

/** Performs jobs on files in worker processes, with progress and cancellation. */
export class Engine implements vscode.Disposable {
  private readonly held = new Set<Held>();

  constructor(
    private readonly workerScript: string,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  async perform<Kind extends JobKind>(
    scope: Scope,
    kind: Kind,
    input: Jobs[Kind]['input'],
    { quiet = false, onPart, signal }: JobOptions = {},
  ): Promise<JobResult<Jobs[Kind]['output']>> {
    const { file } = scope;
    // A diagnosis reads the file anew, in case a change to it went unnoticed.
    const held = this.hold(scope, kind === 'diagnose');
    const start = performance.now();
    const progress = new DelayedProgress(`${VERBS[kind] ?? 'Reading'} ${fileName(file.uri)}`, quiet, () =>
      this.cancel(file.uri),
    );
    const onUpdate = (update: Update): void => {
      if (signal?.aborted) return;
      if (update.type === 'part') onPart?.(update.part);
      else progress.advance(update.message, update.done);
    };
    const outcome = held.started.then(
      (session) => session?.perform(kind, input, onUpdate) ?? CANCELLED,
      (error: unknown): JobResult<never> => ({
        status: 'failed',
        message: error instanceof Error ? error.message : String(error),
      }),
    );
    // A job cannot be interrupted, so the next one must not wait behind it.
    signal?.addEventListener('abort', () => (held.key = undefined));
    const result = await Promise.race([outcome, ...(signal ? [once(signal, 'abort').then(() => CANCELLED)] : [])]);
    progress.end();
    const entry = `${kind} ${fileName(file.uri)}: ${result.status} after ${Math.round(performance.now() - start)} ms`;
    if (result.status === 'failed') this.log.error(`${entry}. ${result.stack ?? result.message}`);
    else this.log.info(entry);
    if (--held.jobs === 0) {
      if (held.key && held.session && this.held.has(held)) held.idleTimer = setTimeout(() => this.end(held), IDLE_MS);
      else this.end(held);
    }
    return result;
  }

  /** Stops all work, or that on one file. */
  cancel(uri?: vscode.Uri): void {
    for (const held of this.held) if (!uri || sameUri(held.file.uri, uri)) this.end(held);
  }

  dispose(): void {
    this.cancel();
  }

  private hold({ file, request: { reading } }: Scope, isFresh: boolean): Held {
    const key = JSON.stringify([file.revision, reading]);
    const own = [...this.held].filter((held) => held.file === file);
    const known = own.find((held) => !isFresh && held.key === key && !held.session?.isEnded);
    if (known) {
      clearTimeout(known.idleTimer);
      known.jobs++;
      return known;
    }
    for (const held of own) held.key = undefined;
    const idle = [...this.held].filter(({ jobs }) => jobs === 0);
    idle.filter(({ key }, i) => !key || i < idle.length - MOST_IDLE_SESSIONS).forEach((held) => this.end(held));

    const start = (source: Source): Session | undefined =>
      this.held.has(held) ? (held.session = new Session(this.workerScript, source)) : undefined;
    const held: Held = { file, key, jobs: 1, started: sourceOf(file.uri, reading).then(start) };
    this.held.add(held);
    return held;
  }

  private end(held: Held): void {
    this.held.delete(held);
    clearTimeout(held.idleTimer);
    held.session?.end();
  }
}

/** The output of a job; a failure is shown, and gives undefined. */
export function outputOf<Output>(uri: vscode.Uri, result: JobResult<Output>): Output | undefined {
  if (result.status === 'failed')
    void vscode.window.showErrorMessage(inNotification(`${fileName(uri)}: ${result.message}`));
  return result.status === 'done' ? result.output : undefined;
}
