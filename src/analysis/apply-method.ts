import { completeSample, valuesOn, type GapPolicy } from '../core/sample';
import { attempt, InputError, TooShortError } from '../core/errors';
import { runWithPresentation } from '../core/methods/run-method';
import type { Dataset } from '../input/dataset';
import { counted } from '../report/format';
import type { AppliedMethod } from '../report/method-view';
import { gapNotes } from '../report/sample-sentences';
import { rowLabelOf } from './row-label';
import { selectSeries } from './select';
import { timelineOf } from './timeline';

export interface TestRequest {
  method: string;
  columns: string[];
  options: Record<string, unknown>;
  gaps?: GapPolicy;
}

const SEASONS_SLIP = 'Closing a gap moves every later value into the wrong season. Set "Gaps" (--gaps) to interpolate.';

/** Runs a method on the rows where all of its columns have a value. */
export function applyMethod(dataset: Dataset, { method, columns, options, gaps: policy }: TestRequest): AppliedMethod {
  const series = selectSeries(dataset, columns);
  const sample = completeSample(
    series.map(({ values }) => values),
    policy,
  );
  const rowLabel = rowLabelOf(dataset);
  const gaps = gapNotes(columns, sample, rowLabel);
  const data = series.map(({ values }) => valuesOn(sample, values));
  const timeline = timelineOf(dataset, sample);
  const evaluation = attempt(() => runWithPresentation(method, data, options, columns, timeline));
  // Gaps are often why a long column turns out too short.
  if (evaluation instanceof InputError) {
    const isCutShort = series.some(({ values }) => completeSample([values], policy).rows.length > sample.rows.length);
    const shared = `${columns.map((name) => `"${name}"`).join(' and ')} overlap too little, with values together on only ${counted(sample.rows.length, 'row')}`;
    const needed = evaluation.cause instanceof TooShortError && evaluation.cause.needed;
    throw new InputError(
      [
        isCutShort && needed ? `Cannot run ${method}: ${shared} (at least ${needed} are needed).` : evaluation.message,
        ...gaps,
      ].join(' '),
    );
  }
  const { result, present } = evaluation;
  const slips = 'period' in result.options && sample.gaps?.handling === 'closed' ? [SEASONS_SLIP] : [];
  return {
    result: { ...result, warnings: [...gaps, ...slips, ...result.warnings] },
    present: () => present?.({ names: columns, label: (position) => rowLabel(sample.rows[position]) }) ?? {},
    series,
    sample,
    period: timeline?.period,
  };
}
