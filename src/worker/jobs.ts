// The messages between the extension host and the worker.
import type { DiagnoseOptions } from '../analysis/diagnose';
import type { TestRequest } from '../analysis/run-on-dataset';
import type { MethodDescriptor } from '../core/methods/method';
import type { ReadingChoices } from '../input/choices';
import type { Failure, ResultView } from '../protocol';
import type { DiagnosisView } from '../report/views';

/** A file on disk is read by the worker; anything else is handed over. */
export type Source = ({ path: string } | { contents: string | Uint8Array }) & { choices?: ReadingChoices };

export interface Jobs {
  diagnose: { input: { source: Source; options: DiagnoseOptions }; output: DiagnosisView };
  /** What "Run Test…" offers for a file. */
  choices: { input: { source: Source }; output: { methods: MethodDescriptor[]; columns: string[] } };
  run: { input: { source: Source; request: TestRequest }; output: ResultView };
}

export type JobKind = keyof Jobs;

export interface Job<Kind extends JobKind = JobKind> {
  kind: Kind;
  input: Jobs[Kind]['input'];
}

export type WorkerMessage =
  | { type: 'progress'; message: string; done: number }
  | { type: 'done'; output: unknown }
  | { type: 'refused'; failure: Failure };
