import type { PartialResult } from '../../worker/jobs';
import { unpacked } from '../../worker/packed';
import type { Services } from '../services';
import { outputOf, type Scope } from '../state/engine';
import type { Chosen } from '../state/file-choices';
import { newRequest } from '../state/request';
import {
  isOutdated,
  outcomeOf,
  OVERVIEW,
  testedColumns,
  type DiagnosisView,
  type FileResults,
  type Work,
} from '../state/results';
import type { Selection } from '../state/selection';

/** Verdicts that arrive one by one are shown at most this often. */
const UPDATE_INTERVAL_MS = 400;
/** Each update sends and draws them all again, so beyond this many it waits until their number has doubled. */
const MOST_FOLLOWED_CLOSELY = 30;

/**
 * Diagnoses a file and stores the outcome, in place of any diagnosis still under way. Resolves to false if it was
 * cancelled. With `onFirstVerdicts` the verdicts are stored as they come; without, it is a refresh that the user did
 * not ask for, and raises no notification.
 */
export async function diagnoseFile(
  services: Services,
  file: FileResults,
  selection?: Selection,
  onFirstVerdicts?: () => void,
): Promise<boolean> {
  const request = newRequest(file.uri, services.choices, selection);
  let isDone = false;
  await services.results.supersede(file, OVERVIEW, 'diagnosis', async (work) => {
    isDone = await compute(services, { file, request }, work, onFirstVerdicts);
    if (!isDone && !work.controller.signal.aborted) takeBack(services, file);
  });
  return isDone;
}

/** On the rows of the last diagnosis. `changes` are remembered for the file, unless it is cancelled. */
export function diagnoseAgain(services: Services, file: FileResults, changes: Partial<Chosen> = {}): Promise<boolean> {
  services.choices.update(file.uri, changes);
  return diagnoseFile(services, file, outcomeOf(file)?.request.selection);
}

async function compute(
  { engine, results }: Services,
  scope: Scope,
  work: Work,
  onFirstVerdicts?: () => void,
): Promise<boolean> {
  const { file, request } = scope;
  const { revision, diagnosis } = file;
  const { signal } = work.controller;
  const before = diagnosis?.view.progress === 'running' ? diagnosis.before : diagnosis;
  let view: DiagnosisView | undefined;
  let [total, shown] = [0, 0];
  let dueAt = performance.now() + UPDATE_INTERVAL_MS;
  let timer: NodeJS.Timeout | undefined;

  const publish = (changes: Partial<DiagnosisView>): void =>
    results.update(file, () => {
      work.isShown = true;
      file.failure = undefined;
      file.diagnosis = view && {
        view: { ...view, series: [...view.series], ...changes },
        ...{ request, revision, before: changes.progress && before },
      };
    });
  const publishSoFar = (): void => {
    const isFirst = !work.isShown;
    [timer, shown, dueAt] = [undefined, view?.series.length ?? 0, performance.now() + UPDATE_INTERVAL_MS];
    publish({
      headline: shown < total ? `${shown} of ${total} series tested…` : 'Testing pairs…',
      pairs: [],
      progress: 'running',
    });
    if (isFirst) onFirstVerdicts?.();
  };
  const onPart = (part: PartialResult): void => {
    if ('file' in part) [view, total] = [{ ...part.file, headline: '', notes: [], series: [], pairs: [] }, part.total];
    else if ('pairs' in part) view?.pairs.push(...part.pairs.map(unpacked));
    else if ('series' in part) {
      const count = view?.series.push(unpacked(part.series)) ?? 0;
      const isDue = shown < MOST_FOLLOWED_CLOSELY || count >= 2 * shown || count === total;
      if (onFirstVerdicts && isDue) timer ??= setTimeout(publishSoFar, Math.max(dueAt - performance.now(), 0));
    }
  };

  const result = await engine.perform(scope, 'diagnose', request.settings, { quiet: !onFirstVerdicts, onPart, signal });
  clearTimeout(timer);
  if (result.status === 'done') publish(result.output);
  if (result.status === 'failed') {
    results.fail(file, result, request, revision);
    // A file that cannot be read is explained in the panel, beside the form that may put it right.
    if (onFirstVerdicts && !result.reading) outputOf(file.uri, result);
  }
  return result.status !== 'cancelled';
}

/**
 * After Cancel: the earlier diagnosis if it still holds, or else the verdicts so far, and the choices behind either.
 */
function takeBack({ results, choices }: Services, file: FileResults): void {
  if (file.diagnosis?.view.progress === 'running') {
    const { before, view, ...rest } = file.diagnosis;
    const headline = `Stopped after ${view.series.length} of ${testedColumns(view, rest.request).length} series, with no pairs`;
    const stopped = { ...rest, view: { ...view, headline, progress: 'stopped' as const } };
    const holds = before && !before.view.progress && !isOutdated(file, before);
    results.update(file, () => (file.diagnosis = holds ? before : stopped));
  }
  const kept = outcomeOf(file);
  if (kept) choices.update(file.uri, kept.request.chosen);
}
