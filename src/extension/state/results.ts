import * as vscode from 'vscode';
import type { Failure, ResultView, Target } from '../../protocol';
import type { PairView, SeriesView } from '../../report/views';
import type { FileView } from '../../worker/jobs';
import type { Request } from './request';
import type { Selection } from './selection';

/** In the panel and in the sidebar. A report has them all. */
export const MOST_LISTED_PAIRS = 1000;

export interface DiagnosisView extends FileView {
  headline: string;
  notes: string[];
  series: SeriesView[];
  pairs: PairView[];
  progress?: ResultView['progress'];
}

/** A view, with the request and the revision of the file that it was computed from. */
export interface Result<View> {
  view: View;
  request: Request;
  revision: number;
}

/** A request that is being computed. */
export interface Work {
  /** The page whose place its result takes: the overview for a diagnosis, and none for a new run. */
  target?: Target;
  /** The same for requests that would give the same result. */
  key: string;
  /** Whether a first part of its result is on that page. */
  isShown: boolean;
  controller: AbortController;
}

export interface FileResults {
  uri: vscode.Uri;
  /** Counts the changes to the file since it was first looked at. */
  revision: number;
  /** While verdicts are still arriving, `before` is what Cancel brings back. */
  diagnosis?: Result<DiagnosisView> & { before?: Result<DiagnosisView> };
  /** Why the last diagnosis gave no result. */
  failure?: Result<Failure>;
  /** The tests, models and previews that the user asked for. */
  readonly runs: Result<ResultView>[];
  readonly work: Set<Work>;
  readonly selections: Selection[];
}

/** What is known of each file. Flags, hovers, lenses, sidebar and panel all draw from here. */
export class Results implements vscode.Disposable {
  private readonly files = new Map<string, FileResults>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  all(): FileResults[] {
    return [...this.files.values()];
  }

  get(uri: vscode.Uri): FileResults | undefined {
    return this.files.get(uri.toString());
  }

  /** Call before reading the file, so that a change during the work is counted. */
  track(uri: vscode.Uri): FileResults {
    const known = this.get(uri);
    if (known) return known;
    const file = { uri, revision: 0, runs: [], work: new Set<Work>(), selections: [] };
    this.files.set(uri.toString(), file);
    this.changed.fire(uri);
    return file;
  }

  /** The diagnosis, unless the file has changed since. */
  currentDiagnosis(uri: vscode.Uri): Result<DiagnosisView> | undefined {
    const file = this.get(uri);
    return file?.diagnosis && !isOutdated(file, file.diagnosis) ? file.diagnosis : undefined;
  }

  update(file: FileResults, change?: () => void): void {
    change?.();
    this.changed.fire(file.uri);
  }

  /** A failure takes the place of the diagnosis. */
  fail(file: FileResults, { message, reading }: Failure, request: Request, revision: number): void {
    file.diagnosis = undefined;
    file.failure = { view: { message, reading }, request, revision };
    this.changed.fire(file.uri);
  }

  /** Performs `compute` as the only work on its page: a newer request replaces an older one. */
  async supersede(
    file: FileResults,
    target: Target | undefined,
    key: string,
    compute: (work: Work) => Promise<void>,
  ): Promise<void> {
    for (const older of file.work) if (samePage(older.target, target)) older.controller.abort();
    const work = { target, key, isShown: false, controller: new AbortController() };
    this.update(file, () => file.work.add(work));
    try {
      await compute(work);
    } finally {
      this.update(file, () => file.work.delete(work));
    }
  }

  markChanged(file: FileResults): void {
    const hadCurrent = [file.diagnosis, file.failure, ...file.runs].some((own) => own && !isOutdated(file, own));
    file.revision++;
    // Later keystrokes alter nothing on screen.
    if (hadCurrent) this.changed.fire(file.uri);
  }

  move(file: FileResults, to: vscode.Uri): void {
    const from = file.uri;
    this.files.delete(from.toString());
    this.files.set((file.uri = to).toString(), file);
    [to, from].forEach((uri) => this.changed.fire(uri));
  }

  /** Frees the diagnosis, which one command brings back. What the user ran by hand stays. */
  release(file: FileResults): void {
    if (file.runs.length === 0) this.remove(file.uri);
    else this.update(file, () => (file.diagnosis = file.failure = undefined));
  }

  remove(uri: vscode.Uri): void {
    if (this.files.delete(uri.toString())) this.changed.fire(uri);
  }

  dispose(): void {
    this.changed.dispose();
  }
}

export function isOutdated(file: FileResults, result: Result<unknown>): boolean {
  return result.revision !== file.revision;
}

export const OVERVIEW: Target = { page: 'overview' };

export function samePage(a: Target | undefined, b: Target | undefined): boolean {
  return a !== undefined && a.page === b?.page && ('index' in a && a.index) === ('index' in b && b.index);
}

/** Whether the result of a newer request is about to take the place of this page. */
export function isAwaited({ work }: FileResults, page: Target): boolean {
  return [...work].some(
    ({ target, isShown }) =>
      !isShown && (samePage(target, page) || (samePage(target, OVERVIEW) && page.page !== 'run')),
  );
}

/** The diagnosis, or why there is none. */
export function outcomeOf({ diagnosis, failure }: FileResults): Result<unknown> | undefined {
  return diagnosis ?? failure;
}

export function viewsOn({ diagnosis }: FileResults, page: 'series' | 'pair'): ResultView[] {
  return diagnosis?.view[page === 'series' ? 'series' : 'pairs'] ?? [];
}

export function resultAt(file: FileResults, target: Target): Result<ResultView> | undefined {
  if (target.page === 'overview') return undefined;
  if (target.page === 'run') return file.runs.at(target.index);
  const view = viewsOn(file, target.page).at(target.index);
  return view && file.diagnosis && { view, request: file.diagnosis.request, revision: file.diagnosis.revision };
}

export function testedColumns({ columns }: DiagnosisView, { chosen }: Request): string[] {
  return columns.filter((name) => !chosen.ignored.includes(name));
}
