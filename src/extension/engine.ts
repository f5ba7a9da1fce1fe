import * as vscode from 'vscode';
import { performInWorker, type JobResult } from '../worker/client';
import type { JobKind, Jobs } from '../worker/jobs';
import { fileName, sameUri, sourceOf } from './documents';
import { inNotification } from './plain-text';
import { DelayedProgress } from './progress';
import type { ReadingChoicesStore } from './reading-choices';

interface Running {
  uri: vscode.Uri;
  kind: JobKind;
  controller: AbortController;
}

const VERBS: Record<JobKind, string> = { diagnose: 'Diagnosing', choices: 'Reading', run: 'Testing' };

/** Performs jobs on files in worker threads, with progress and cancellation. */
export class Engine implements vscode.Disposable {
  private readonly running = new Set<Running>();

  constructor(
    private readonly workerScript: string,
    private readonly readingChoices: ReadingChoicesStore,
  ) {}

  /** A `quiet` job shows in the status bar only. */
  async perform<Kind extends JobKind>(
    uri: vscode.Uri,
    kind: Kind,
    input: Omit<Jobs[Kind]['input'], 'source'>,
    quiet = false,
  ): Promise<JobResult<Jobs[Kind]['output']>> {
    const job: Running = { uri, kind, controller: new AbortController() };
    this.running.add(job);
    const progress = new DelayedProgress(`${VERBS[kind]} ${fileName(uri)}`, quiet, () => job.controller.abort());
    try {
      const complete = { ...input, source: await sourceOf(uri, this.readingChoices.get(uri)) } as Jobs[Kind]['input'];
      return await performInWorker(this.workerScript, { kind, input: complete }, job.controller.signal, (...step) =>
        progress.report(...step),
      );
    } catch (error) {
      return { status: 'failed', message: error instanceof Error ? error.message : String(error) };
    } finally {
      progress.end();
      this.running.delete(job);
    }
  }

  /** Stops every job, or those on one file, or those of one kind on it. */
  cancel(uri?: vscode.Uri, kind?: JobKind): void {
    for (const job of this.running) {
      if ((!uri || sameUri(job.uri, uri)) && (!kind || job.kind === kind)) job.controller.abort();
    }
  }

  dispose(): void {
    this.cancel();
  }
}

export function showFailure(uri: vscode.Uri, message: string): void {
  void vscode.window.showErrorMessage(inNotification(`${fileName(uri)}: ${message}`));
}
