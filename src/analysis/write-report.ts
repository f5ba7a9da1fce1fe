// A diagnosis as a document to keep or to publish.
import { version } from '../../package.json';
import type { Findings } from '../core/diagnosis/findings';
import type { GapPolicy } from '../core/sample';
import { findTest } from '../core/methods/catalog';
import type { FileDataset, Series } from '../input/dataset';
import type { ChartView, ResultView } from '../protocol';
import { toDiagnosis, type Diagnosis } from '../report/diagnosis-json';
import { inJson } from '../report/escape';
import { toCsv } from '../report/export/csv';
import { blocksOf, type Provenance } from '../report/export/document';
import { toHtml } from '../report/export/html';
import { toLatex } from '../report/export/latex';
import { toMarkdown } from '../report/export/markdown';
import { extentOf, headline, pairViews, seriesView } from '../report/views';
import { chartsOfColumns, chartsOfSeries } from './charts';
import { summaryOf } from './reading-view';
import { rowLabelOf } from './row-label';

export type ReportFormat = 'html' | 'markdown' | 'latex' | 'csv' | 'json';

export interface ReportRequest extends Omit<Provenance, 'version'> {
  format: ReportFormat;
  runs?: ResultView[];
}

export function writeReport(
  dataset: FileDataset,
  findings: Findings,
  { format, file, options, runs = [] }: ReportRequest,
): string {
  const label = rowLabelOf(dataset);
  const provenance = { file, version, options };
  const diagnosis = toDiagnosis(findings, dataset.notes, label);
  if (format === 'json') return inJson({ ...diagnosis, provenance, references: referencesOf(diagnosis) });
  if (format === 'csv') return toCsv(diagnosis, provenance);

  const withCharts = <View extends ResultView>(view: View, draw: () => ChartView[]): View =>
    format === 'html' ? { ...view, charts: draw().filter(({ group }) => group !== 'more') } : view;
  const pairCharts = (view: ResultView): ChartView[] =>
    chartsOfColumns(dataset, { ...view, columns: view.analysis.columns }, options.gaps as GapPolicy);
  const byName = new Map(dataset.series.map((series) => [series.name, series]));
  const blocks = blocksOf({
    provenance,
    headline: headline(findings),
    subtitle: extentOf(dataset, label),
    reading: summaryOf(dataset.reading),
    notes: diagnosis.notes,
    series: findings.series.map((finding) =>
      withCharts(
        seriesView(finding, byName.get(finding.name) as Series, label, () => undefined),
        () => chartsOfSeries(dataset, finding),
      ),
    ),
    pairs: pairViews(findings.pairs, label).map((view) =>
      view.isRelated ? withCharts(view, () => pairCharts(view)) : view,
    ),
    runs: runs.filter(({ isRefusal }) => !isRefusal),
  });
  return { html: toHtml, markdown: toMarkdown, latex: toLatex }[format](blocks);
}

/** By method id. */
function referencesOf({ series, pairs }: Diagnosis): Record<string, string> {
  const ids = [...series, ...pairs].flatMap(({ evidence }) => evidence.map(({ method }) => method));
  return Object.fromEntries(ids.map((id) => [id, findTest(id).descriptor.reference]));
}
