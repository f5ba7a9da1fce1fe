// One page of results: a method, or the diagnosis of one or two columns, on a transformed or shortened sample.
import type { SeriesFinding } from '../core/diagnosis/findings';
import { refusalOf } from '../core/errors';
import { findMethod } from '../core/methods/catalog';
import { optionFields, withSettings } from '../core/methods/framework/option-fields';
import { resolveOptions } from '../core/methods/framework/options';
import { SAMPLE_OPTIONS, scalesAmong, transformedName, type Scales } from '../core/methods/framework/sample-options';
import { placeOf } from '../input/cell-places';
import type { FileDataset } from '../input/dataset';
import type { Analysis, ResultView } from '../protocol';
import { findingNotes } from '../report/diagnosis-json';
import { listed } from '../report/format';
import { methodView } from '../report/method-view';
import { headline, pairViews, seriesView } from '../report/views';
import { chartsOfColumns, chartsOfSeries } from './charts';
import { findingsOf, type DiagnoseOptions } from './diagnose-dataset';
import { preparedColumns } from './prepare';
import { rowLabelOf } from './row-label';
import { applyMethod } from './apply-method';
import { batteryPages } from './battery';

type PageSettings = Omit<DiagnoseOptions, 'scale'> & { scale?: Scales };

/** A refusal is a page too, so that the options that caused it can be changed there. */
export function resultPage(dataset: FileDataset, analysis: Analysis, settings: PageSettings): ResultView {
  const { method, options = {}, columns, transform } = analysis;
  const descriptor = method === undefined ? undefined : findMethod(method).descriptor;
  const specs = withSettings(descriptor?.options ?? {}, settings);
  const names = columns.map((name) => transformedName(name, transform));
  const title = descriptor
    ? `${descriptor.title}: ${names.join(', ')}`
    : names.join(names.length === 2 ? ' and ' : ', ');
  const fieldsFor = (resolved = {}): Pick<ResultView, 'optionFields'> => ({
    optionFields: descriptor && optionFields(specs, options, resolved),
  });
  try {
    const renamed = preparedColumns(dataset, analysis);
    if (!descriptor) return { ...diagnosisPage(renamed, analysis, settings), analysis, title };
    const run = applyMethod(renamed, {
      method: descriptor.id,
      columns: names,
      options: resolveOptions(descriptor.id, specs, options),
      gaps: settings.gaps,
    });
    const view = methodView(run, renamed.notes, rowLabelOf(renamed));
    return {
      ...view,
      analysis,
      tests: view.tests.map((test) => ({ ...test, analysis: undefined })),
      ...fieldsFor(run.result.options),
    };
  } catch (error) {
    return { ...refusal(error, analysis, title), ...fieldsFor() };
  }
}

/** The page of Run All Tests after each test; the last is complete, or a refusal. */
export function* batteryResultPages(
  dataset: FileDataset,
  analysis: Analysis,
  { level, gaps, seed, scale }: PageSettings,
  known: SeriesFinding[] = [],
): Generator<ResultView> {
  try {
    const data = preparedColumns(dataset, analysis);
    const columns = data.series.map(({ name }) => name);
    const options = { columns, level, gaps, seed, scale: scalesAmong(scale, columns) };
    // A transformed column has another name, but a shortened one has not.
    for (const page of batteryPages(data, options, analysis.from || analysis.to ? [] : known))
      yield { ...page, analysis };
  } catch (error) {
    yield refusal(error, analysis, `All tests: ${listed(analysis.columns)}`);
  }
}

function refusal(error: unknown, analysis: Analysis, title: string): ResultView {
  const summary = refusalOf(error);
  if (summary === undefined) throw error;
  const badges = [{ label: 'No result', tone: 'muted' } as const];
  return { ...EMPTY_PAGE, analysis, title, badges, summary, isRefusal: true };
}

const EMPTY_PAGE = {
  subtitle: '',
  advice: '',
  reasons: [],
  notes: [],
  warnings: [],
  tests: [],
  tables: [],
  charts: [],
};

function diagnosisPage(
  dataset: FileDataset,
  analysis: Analysis,
  settings: PageSettings,
): Omit<ResultView, 'analysis' | 'title'> {
  const label = rowLabelOf(dataset);
  const names = dataset.series.map(({ name }) => name);
  const findings = findingsOf(dataset, { ...settings, pairs: 'all', scale: scalesAmong(settings.scale, names) });
  const series = findings.series.map((finding, i) =>
    seriesView(finding, dataset.series[i], label, (row) => placeOf(dataset.series[i], row)),
  );
  const pairs = pairViews(findings.pairs, label);
  const view = pairs.at(0) ?? series[0];
  const charts =
    names.length === 1
      ? chartsOfSeries(dataset, findings.series[0])
      : chartsOfColumns(dataset, { ...(pairs.length === 1 && view), columns: names }, settings.gaps);
  const tables = [
    { title: 'Each series', views: series },
    ...(pairs.length > 1 ? [{ title: 'Each pair', views: pairs }] : []),
  ].map(({ title, views }) => ({
    title,
    columns: ['Columns', 'Verdict', 'Finding'].map((heading) => ({ heading, isNumeric: false })),
    rows: views.map((view) => [view.title, view.badges[0].label, view.summary]),
  }));
  if (pairs.length > 1) {
    const modelOptions = pairs.find((pair) => pair.modelOptions)?.modelOptions;
    return {
      ...EMPTY_PAGE,
      badges: [],
      summary: headline(findings),
      notes: findingNotes(findings, label),
      tables,
      charts,
      modelOptions,
    };
  }
  // A test of a transformed series is rerun on the file's own columns.
  const tests = view.tests.map((test) => {
    const own = test.analysis;
    const transform = [analysis.transform, own?.transform].filter(Boolean).join('-') || undefined;
    const columns = own?.columns.map((name) => analysis.columns[names.indexOf(name)]) ?? [];
    // Of two transformations in a row, only the difference of logs has a name.
    const canRerun = own && (transform ?? 'none') in SAMPLE_OPTIONS.transform.choices;
    return { ...test, analysis: canRerun ? { ...analysis, ...own, columns, transform } : undefined };
  });
  return { ...view, tests, charts, tables: pairs.length > 0 ? tables : [] };
}
