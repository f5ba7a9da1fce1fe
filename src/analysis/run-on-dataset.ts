import { completeSample, valuesOn, type Sample } from '../core/diagnosis/sample';
import { attempt, InputError } from '../core/errors';
import type { TestResult } from '../core/methods/method';
import { run } from '../core/methods/run';
import type { Dataset, Series } from '../input/dataset';
import { gapNotes } from '../report/sample-sentences';
import { rowLabelOf } from './row-label';
import { selectSeries } from './select';

export interface TestRequest {
  method: string;
  columns: string[];
  options: Record<string, unknown>;
}

/** Runs a method on the rows where all of its columns have a value. */
export function runOnDataset(
  dataset: Dataset,
  { method, columns, options }: TestRequest,
): { result: TestResult; series: Series[]; sample: Sample } {
  const series = selectSeries(dataset, columns);
  const sample = completeSample(series.map(({ values }) => values));
  const gaps = gapNotes(columns, sample, rowLabelOf(dataset));
  const data = series.map(({ values }) => valuesOn(sample, values));
  const result = attempt(() => run(method, data, options, columns));
  // Gaps are often why a long column turns out too short.
  if (result instanceof InputError) throw new InputError([result.message, ...gaps].join(' '));
  return { result: { ...result, warnings: [...gaps, ...result.warnings] }, series, sample };
}
