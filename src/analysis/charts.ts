// The charts of a diagnosis, which are drawn only for the page or the report that needs them.
import type { SeriesFinding } from '../core/diagnosis/findings';
import { completeSample, valuesOn, type GapPolicy } from '../core/sample';
import type { Dataset } from '../input/dataset';
import type { ChartView, ResultView } from '../protocol';
import { pairCharts } from '../report/charts/pair';
import { seriesCharts } from '../report/charts/series';
import { standardCharts } from '../report/charts/standard';
import { axisOf } from '../report/figures';
import { rowLabelOf } from './row-label';
import { selectSeries } from './select';

/** The columns of a page, and for a pair what its charts take from its verdict. */
export type ChartSubject = Pick<ResultView, 'isInLogs' | 'gap' | 'isRelated'> & { columns: string[] };

export function chartsOfSeries(dataset: Dataset, finding: SeriesFinding): ChartView[] {
  const [{ values }] = selectSeries(dataset, [finding.name]);
  return seriesCharts(values, finding, rowLabelOf(dataset), dataset.time?.stamps);
}

/** For two columns or more. */
export function chartsOfColumns(dataset: Dataset, subject: ChartSubject, gaps?: GapPolicy): ChartView[] {
  const { columns } = subject;
  const values = selectSeries(dataset, columns).map((series) => series.values);
  const sample = completeSample(values, gaps);
  const data = values.map((column) => valuesOn(sample, column));
  const axis = axisOf(sample, rowLabelOf(dataset));
  return columns.length === 2 ? pairCharts(data, columns, axis, subject) : standardCharts(data, columns, axis);
}
