import { valuesOn, type Sample } from '../core/sample';
import { findMethod } from '../core/methods/catalog';
import type { MethodResult } from '../core/methods/framework/method';
import type { Presentation } from '../core/methods/framework/presentation';
import type { Series } from '../input/dataset';
import type { ResultView } from '../protocol';
import { standardCharts } from './charts/standard';
import { axisOf, chartView, tableView } from './figures';
import { joinSentences, type RowLabel } from './format';
import { describeSample } from './sample-sentences';
import { describeOptions, testView } from './test-view';

export interface AppliedMethod {
  result: MethodResult;
  present: () => Presentation;
  series: Series[];
  sample: Sample;
  /** The observations in the usual season of its dates. */
  period?: number;
}

/** A test or a model that the user ran. */
export function methodView(
  { result, present, series, sample, period }: AppliedMethod,
  notes: string[],
  label: RowLabel,
): ResultView {
  const { title, reference } = findMethod(result.method).descriptor;
  const { remark = '', tables = [], figures } = present();
  const test = 'statistic' in result ? testView(result) : undefined;
  const columns = series.map(({ values }) => valuesOn(sample, values));
  const axis = axisOf(sample, label);
  return {
    analysis: { columns: result.columns, method: result.method },
    title: `${title}: ${result.columns.join(', ')}`,
    subtitle: describeSample(sample, label),
    badges: test ? [{ label: test.decision, tone: test.rejects ? 'notice' : 'muted' }] : [],
    summary: joinSentences(test?.reading ?? '', remark),
    advice: '',
    reasons: [],
    // A test's own row carries its warnings, options and source.
    notes: test ? notes : [`Options: ${describeOptions(result) || 'none'}.`, `Source: ${reference}.`, ...notes],
    warnings: test ? [] : result.warnings,
    tables: tables.map(tableView),
    charts: figures?.map((figure) => chartView(figure, axis)) ?? standardCharts(columns, result.columns, axis, period),
    tests: test ? [test] : [],
  };
}
