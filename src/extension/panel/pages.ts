// What the panel shows for a place in a file's results.
import { optionFields } from '../../core/methods/framework/option-fields';
import { SAMPLE_OPTIONS, SCALE, scalesAmong, type Scales } from '../../core/methods/framework/sample-options';
import type { Field, Page, Target } from '../../protocol';
import { resultAt, viewsOn, OVERVIEW, type FileResults, type Result } from '../state/results';
import { overviewOf } from './overview';

export interface Content {
  target: Target;
  /** The result that the page shows. It is the same object for as long as the page is the same. */
  result: Result<unknown>;
  page: () => Page;
}

/** `title` finds the same series or pair again when a refresh has moved it. */
export function contentOf(file: FileResults, wanted: Target, title?: string): Content | undefined {
  const { diagnosis, failure, runs } = file;
  // A table of one row would only stand between the user and the series.
  const only = diagnosis?.view.columns.length === 1 && diagnosis.view.series.length === 1 ? diagnosis.view : undefined;
  const found = relocated(file, wanted, title);
  const target: Target = only && found.page === 'overview' ? { page: 'series', index: 0 } : found;
  const shown = resultAt(file, target);
  if (shown) {
    const { view } = shown;
    const page = (): Page => ({
      kind: 'result',
      result: view,
      test: target.page === 'run' && view.analysis.method ? 0 : 'test' in target ? target.test : undefined,
      hasOverview: diagnosis !== undefined,
      isText: diagnosis?.view.isText ?? true,
      sampleFields: optionFields(SAMPLE_OPTIONS, view.analysis, { from: 'the start', to: 'the end' }),
      scaleField: target.page === 'series' ? scaleField(shown.request.settings.scale, view.title) : undefined,
      file: only && target.page === 'series' ? { reading: only.reading, notes: only.notes } : undefined,
    });
    return { target, result: shown, page };
  }
  if (diagnosis)
    return {
      target: OVERVIEW,
      result: diagnosis,
      page: () => ({
        kind: 'overview',
        overview: overviewOf(diagnosis.view, diagnosis.request),
        reading: diagnosis.view.reading,
      }),
    };
  if (failure) return { target: OVERVIEW, result: failure, page: () => ({ kind: 'failure', ...failure.view }) };
  return runs.length > 0 ? contentOf(file, { page: 'run', index: runs.length - 1 }) : undefined;
}

function scaleField(scales: Scales | undefined, column: string): Field {
  return optionFields({ scale: SCALE }, { scale: Object.values(scalesAmong(scales, [column])).at(0) })[0];
}

function relocated(file: FileResults, target: Target, title?: string): Target {
  if ((target.page !== 'series' && target.page !== 'pair') || title === undefined) return target;
  const index = viewsOn(file, target.page).findIndex((view) => view.title === title);
  return index < 0 ? OVERVIEW : { ...target, index };
}
