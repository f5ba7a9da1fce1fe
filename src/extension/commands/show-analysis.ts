// Tests, models and previews that the user asks for.
import { withSettings } from '../../core/methods/framework/option-fields';
import type { Analysis, ResultView, Target } from '../../protocol';
import type { PartialResult } from '../../worker/jobs';
import type { Services } from '../services';
import { outputOf, type Scope } from '../state/engine';
import { sameRequest } from '../state/request';
import { OVERVIEW, type FileResults } from '../state/results';
import { pickAnalysis, type Purpose } from './pick-analysis';

/**
 * Runs an analysis and shows it; a battery is shown as its results come. `changed` is the page in whose form it was
 * asked for. A run is then replaced, and any other page gives way to a new run.
 */
export async function showAnalysis(
  services: Services,
  scope: Scope,
  analysis: Analysis,
  changed?: Target,
): Promise<void> {
  const { engine, results, panel } = services;
  const { file, request } = scope;
  const { revision } = file;
  const key = JSON.stringify([analysis, request.reading, request.settings, revision]);
  if (!changed && [...file.work].some((work) => work.key === key)) return;

  await results.supersede(file, changed, key, async (work) => {
    const { signal } = work.controller;
    let index = changed?.page === 'run' ? changed.index : undefined;
    const publish = (view: ResultView): void => {
      const at = (index ??= placeAmongRuns(scope, analysis));
      const isFirst = !work.isShown;
      Object.assign(work, { target: { page: 'run', index: at }, isShown: true });
      file.runs[at] = { view, request, revision };
      if (isFirst && changed) panel.replace(file, changed, { page: 'run', index: at });
      else if (isFirst) panel.show(file, { page: 'run', index: at });
      results.update(file);
    };
    const onPart = (part: PartialResult): void => void ('page' in part && publish(part.page));

    const input = { analysis, settings: request.settings };
    const view = outputOf(file.uri, await engine.perform(scope, 'resultPage', input, { onPart, signal }));
    if (view) publish(view);
    else if (index !== undefined && !signal.aborted) markStopped(file, index);
  });
}

/** That of the same run, if there was one. */
function placeAmongRuns({ file: { runs }, request }: Scope, analysis: Analysis): number {
  const found = runs.findIndex(
    (run) => JSON.stringify(run.view.analysis) === JSON.stringify(analysis) && sameRequest(run.request, request),
  );
  return found < 0 ? runs.length : found;
}

function markStopped({ runs }: FileResults, index: number): void {
  const run = runs[index];
  if (run.view.progress === 'running') runs[index] = { ...run, view: { ...run.view, progress: 'stopped' } };
}

/** Asks for a method and its options, and for columns unless `given` has them. */
export async function askForAnalysis(
  services: Services,
  scope: Scope,
  purpose: Purpose,
  given?: Analysis,
): Promise<void> {
  const { engine, results, panel } = services;
  const { file, request } = scope;
  const { revision } = file;
  const result = await engine.perform(scope, 'describe', {});
  if (result.status === 'failed' && result.reading) {
    results.fail(file, result, request, revision);
    return panel.show(file, OVERVIEW);
  }
  const described = outputOf(file.uri, result);
  if (!described) return;
  const methods = described.methods.map((method) => ({
    ...method,
    options: withSettings(method.options, request.settings),
  }));
  const picked = await pickAnalysis(purpose, methods, described.columns, given);
  if (picked) await showAnalysis(services, scope, { ...given, ...picked });
}
