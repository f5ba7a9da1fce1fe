import { batteryDocument } from '../analysis/battery';
import { chartsOfColumns, chartsOfSeries } from '../analysis/charts';
import { findingsOf } from '../analysis/diagnose-dataset';
import { readingView } from '../analysis/reading-view';
import { batteryResultPages, resultPage } from '../analysis/result-page';
import { rowLabelOf } from '../analysis/row-label';
import { selectSeries } from '../analysis/select';
import { transformedInsertions, transformedTable } from '../analysis/transformed-column';
import { writeReport } from '../analysis/write-report';
import type { Findings } from '../core/diagnosis/findings';
import { UsageError } from '../core/errors';
import { byLabel } from '../core/field-names';
import { methods } from '../core/methods/catalog';
import { scalesAmong } from '../core/methods/framework/sample-options';
import { readBytes } from '../files/read-bytes';
import { canAppend } from '../input/append-column';
import { placeOf } from '../input/cell-places';
import type { FileDataset } from '../input/dataset';
import { readAsync, ReadError } from '../input/read';
import { findingsInPool } from '../pool/diagnose-in-pool';
import { findingNotes } from '../report/diagnosis-json';
import { reworded } from '../report/reworded';
import { extentOf, headline, pairViews, seriesView } from '../report/views';
import type { FileView, JobKind, Jobs, Performers, FileSettings, Source, Update } from './jobs';
import { packed } from './packed';
import { recipeJobs } from './recipe-jobs';
import { streamed } from './streamed';

export type Perform = <Kind extends JobKind>(
  kind: Kind,
  input: Jobs[Kind]['input'],
  post: (update: Update) => void,
) => Promise<Jobs[Kind]['output']>;

const PAIRS_PER_PART = 50;

/** Reads a file once, for the first job, and performs any number of jobs on it. */
export function performerFor(source: Source): Perform {
  let reading: Promise<FileDataset> | undefined;
  /** Kept for charts and reports. */
  let last: { settings: string; findings: Findings } | undefined;

  const keptFindings = (settings: FileSettings): Findings | undefined =>
    last?.settings === JSON.stringify(settings) ? last.findings : undefined;

  const fileView = (dataset: FileDataset): FileView => ({
    subtitle: extentOf(dataset, rowLabelOf(dataset)),
    reading: readingView(dataset.reading, source.choices ?? {}),
    columns: dataset.series.map(({ name }) => name),
    isText: ['text', 'json'].includes(dataset.reading.format) && !dataset.reading.isPacked,
    canAppend: canAppend(dataset),
  });

  const performers: Performers = {
    async diagnose(dataset, settings, post) {
      const label = rowLabelOf(dataset);
      const options = optionsOf(dataset, settings);
      post({ type: 'part', part: { file: fileView(dataset), total: options.columns.length } });
      const findings = await findingsInPool(dataset, options, {
        onProgress: (message, done) => post({ type: 'progress', message, done }),
        onSeries(finding) {
          const [series] = selectSeries(dataset, [finding.name]);
          const view = seriesView(finding, series, label, (row) => placeOf(series, row));
          post({ type: 'part', part: { series: packed(reworded(view, byLabel)) } });
        },
      });
      last = { settings: JSON.stringify(settings), findings };
      const pairs = pairViews(findings.pairs, label).map((view) => reworded(view, byLabel));
      for (let at = 0; at < pairs.length; at += PAIRS_PER_PART)
        post({ type: 'part', part: { pairs: pairs.slice(at, at + PAIRS_PER_PART).map(packed) } });
      return { headline: headline(findings), notes: [...dataset.notes, ...findingNotes(findings, label)].map(byLabel) };
    },
    describe: (dataset) => ({ ...fileView(dataset), methods: methods() }),
    resultPage(dataset, { analysis, settings }, post) {
      const own = { ...optionsOf(dataset, settings), columns: undefined };
      return analysis.isBattery
        ? streamed(batteryResultPages(dataset, analysis, own, keptFindings(settings)?.series), post)
        : reworded(resultPage(dataset, analysis, own), byLabel);
    },
    batteryTable: (_, { page, format }) => batteryDocument(page, format),
    charts(dataset, { settings, ...subject }) {
      const { columns } = subject;
      if (columns.length > 1) return chartsOfColumns(dataset, subject, settings.gaps);
      const finding =
        keptFindings(settings)?.series.find(({ name }) => name === columns[0]) ??
        findingsOf(dataset, { ...optionsOf(dataset, settings), columns, pairs: 'none' }).series[0];
      return chartsOfSeries(dataset, finding);
    },
    locate: (dataset, { column, row }) => placeOf(selectSeries(dataset, [column])[0], row),
    async report(dataset, { request, settings }) {
      const findings = keptFindings(settings) ?? (await findingsInPool(dataset, optionsOf(dataset, settings)));
      return writeReport(dataset, findings, request);
    },
    table: (dataset, { analysis }) => transformedTable(dataset, analysis),
    insertions: (dataset, { analysis, text }) => transformedInsertions(dataset, analysis, text),
    ...recipeJobs(optionsOf, (settings) => keptFindings(settings)?.series ?? []),
  };

  return async (kind, input, post) => {
    if (!reading) post({ type: 'progress', message: 'Reading the file', done: 0 });
    return performers[kind](await (reading ??= readSource(source)), input, post);
  };
}

function optionsOf(
  { series }: FileDataset,
  { ignored = [], ...options }: FileSettings,
): Omit<FileSettings, 'ignored'> & { columns: string[] } {
  const columns = series.map(({ name }) => name).filter((name) => !ignored.includes(name));
  return { ...options, columns, scale: scalesAmong(options.scale, columns) };
}

async function readSource(source: Source): Promise<FileDataset> {
  try {
    return await readAsync('path' in source ? readBytes(source.path) : source.contents, source.choices);
  } catch (error) {
    // A mistyped choice must leave the form on screen, where it can be put right.
    throw error instanceof UsageError
      ? new ReadError(error.wording, { format: 'text', found: {}, sheets: [], columns: [] })
      : error;
  }
}
