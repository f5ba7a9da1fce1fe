import type * as vscode from 'vscode';
import type { Part } from '../../worker/jobs';
import { unpacked } from '../../worker/packed';
import type { Services } from '../services';
import { outputOf } from '../state/engine';
import type { DiagnosisView } from '../state/results';
import { settingsFor } from '../state/settings';

/** Verdicts that arrive one by one are shown at most this often. */
const UPDATE_INTERVAL_MS = 400;
/** Each update sends and draws them all again, so beyond this many it waits until their number has doubled. */
const MOST_FOLLOWED_CLOSELY = 30;

/**
 * Diagnoses a file and stores the outcome, replacing any work still under way on it. Resolves to false if it was
 * cancelled. With `onFirstVerdicts` the verdicts are stored as they come; without, it is a refresh that the user did not
 * ask for, and raises no notification.
 */
export async function diagnoseFile(
  { engine, results, choices }: Services,
  uri: vscode.Uri,
  onFirstVerdicts?: () => void,
): Promise<boolean> {
  engine.cancel(uri);
  const file = results.track(uri);
  const { revision, diagnosis } = file;
  const settings = { ...settingsFor(uri, choices), ignored: choices.ignoredIn(uri) };
  const previous = diagnosis?.view.isPartial ? undefined : diagnosis;
  let view: DiagnosisView | undefined;
  let total = 0;
  let dueAt = performance.now() + UPDATE_INTERVAL_MS;
  let timer: NodeJS.Timeout | undefined;
  let published: DiagnosisView | undefined;

  const publish = (changes: Partial<DiagnosisView>): void =>
    results.update(file, () => {
      published = view && { ...view, series: [...view.series], ...changes };
      [file.diagnosis, file.failure] = [published && { view: published, revision }, undefined];
    });
  const publishSoFar = (): void => {
    const [isFirst, count] = [!published, view?.series.length ?? 0];
    timer = undefined;
    dueAt = performance.now() + UPDATE_INTERVAL_MS;
    publish({
      headline: count < total ? `${count} of ${total} series tested…` : 'Testing pairs…',
      pairs: [],
      isPartial: true,
    });
    if (isFirst) onFirstVerdicts?.();
  };
  const onPart = (part: Part): void => {
    if ('file' in part)
      [view, total] = [{ ...part.file, settings, headline: '', notes: [], series: [], pairs: [] }, part.total];
    else if ('pairs' in part) view?.pairs.push(...part.pairs.map(unpacked));
    else if ('series' in part) {
      view?.series.push(unpacked(part.series));
      const [count, shown] = [view?.series.length ?? 0, published?.series.length ?? 0];
      const isDue = shown < MOST_FOLLOWED_CLOSELY || count >= 2 * shown || count === total;
      if (onFirstVerdicts && isDue) timer ??= setTimeout(publishSoFar, Math.max(dueAt - performance.now(), 0));
    }
  };

  const result = await engine.perform(file, 'diagnose', settings, { quiet: !onFirstVerdicts, onPart });
  clearTimeout(timer);
  if (result.status === 'done') publish(result.output);
  else if (result.status === 'cancelled') {
    if (published && file.diagnosis?.view === published) results.update(file, () => (file.diagnosis = previous));
  } else {
    results.fail(file, result, revision);
    // A file that cannot be read is explained in the panel, beside the form that may put it right.
    if (onFirstVerdicts && !result.reading) outputOf(uri, result);
  }
  return result.status !== 'cancelled';
}
