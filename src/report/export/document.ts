// A report as blocks of plain text, which each format then writes in its own markup.
import type { ChartView, ResultView, TableView, TestView } from '../../protocol';
import { joinSentences } from '../format';

export type Block =
  | { kind: 'heading'; level: 1 | 2 | 3; text: string }
  | { kind: 'paragraph'; text: string }
  | { kind: 'list'; items: string[] }
  /** A row of one cell heads the rows below it, and spans the table. */
  | { kind: 'table'; table: Omit<TableView, 'title'> }
  | { kind: 'charts'; charts: ChartView[] };

/** Where a report comes from, so that it can be made again. */
export interface Provenance {
  file: string;
  version: string;
  /** Level, pairs, gaps, seed and whatever was overridden. */
  options: Record<string, string | number | boolean>;
}

export interface Report {
  provenance: Provenance;
  headline: string;
  subtitle: string;
  reading: string;
  notes: string[];
  series: ResultView[];
  pairs: (ResultView & { isRelated: boolean })[];
  /** Tests and models that the user ran. */
  runs: ResultView[];
}

const heading = (level: 1 | 2 | 3, text: string): Block => ({ kind: 'heading', level, text });
export const paragraph = (text: string): Block[] => (text ? [{ kind: 'paragraph', text }] : []);
export const list = (items: string[]): Block[] => (items.length > 0 ? [{ kind: 'list', items }] : []);
export const section = (title: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [heading(2, title), ...blocks] : [];

function table(headings: string[], rows: string[][], firstNumeric = headings.length): Block[] {
  const columns = headings.map((text, i) => ({ heading: text, isNumeric: i >= firstNumeric }));
  return rows.length > 0 ? [{ kind: 'table', table: { columns, rows } }] : [];
}

export function describeProvenance({ options }: Provenance): string {
  return Object.entries(options)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');
}

export function blocksOf({ provenance, headline, subtitle, reading, notes, series, pairs, runs }: Report): Block[] {
  const verdictOf = ({ badges }: ResultView): string => badges.map(({ label }) => label).join(', ');
  const detailed = [...series, ...pairs.filter(({ isRelated }) => isRelated)];
  const sources = [...series, ...pairs, ...runs].flatMap(({ tests }) =>
    tests.map(({ title, reference }) => `${title}: ${reference}.`),
  );
  return [
    heading(1, `Diagnosis of ${provenance.file}`),
    ...paragraph(`${headline}.`),
    ...list([
      `Data: ${provenance.file}; ${subtitle}.`,
      `Read as ${reading}.`,
      `Options: ${describeProvenance(provenance)}.`,
      `Made with Time Series Diagnostics ${provenance.version}.`,
    ]),
    ...section(
      'Series',
      table(
        ['Column', 'Verdict', 'Differences'],
        series.map((view) => [view.title, verdictOf(view), String(view.differences ?? '–')]),
        2,
      ),
    ),
    ...section(
      'Pairs',
      table(
        ['Columns', 'Verdict'],
        pairs.map((view) => [view.title, verdictOf(view)]),
      ),
    ),
    ...section('Notes', list(notes)),
    ...section('Findings', detailed.flatMap(resultBlocks)),
    ...section('Further tests and models', runs.flatMap(resultBlocks)),
    ...section('References', list([...new Set(sources)].sort())),
  ];
}

function resultBlocks(view: ResultView): Block[] {
  const { analysis, title, subtitle, confidence, summary, advice, warnings, notes, tests, tables, charts = [] } = view;
  const options = analysis.method
    ? tests.flatMap(({ facts }) => facts.filter(([name]) => name === 'Options').map((fact) => `${fact.join(': ')}.`))
    : [];
  const figures = (isLead: boolean): Block[] => {
    const own = charts.filter(({ group }) => (group === 'lead') === isLead);
    return own.length > 0 ? [{ kind: 'charts', charts: own }] : [];
  };
  return [
    heading(3, title),
    ...paragraph(joinSentences(subtitle && `${subtitle}.`, confidence ? `${confidence.label}.` : '')),
    ...paragraph(summary),
    ...figures(true),
    ...paragraph(view.details ?? ''),
    ...paragraph(advice && `What to do: ${advice}`),
    ...(analysis.method ? [] : figures(false)),
    ...testTable(tests),
    ...tables.flatMap((own): Block[] => [
      ...paragraph(`${own.title}:${own.caption ? ` ${own.caption}` : ''}`),
      { kind: 'table', table: own },
    ]),
    ...list([
      ...new Set([
        ...warnings,
        ...tests.flatMap((test) => test.warnings.map((warning) => `${test.title}: ${warning}`)),
        ...options,
        ...(analysis.method && tests.length === 0 ? notes.slice(0, 2) : []),
      ]),
    ]),
    ...(analysis.method ? figures(false) : []),
  ];
}

/** The tests of a diagnosis answer its questions; a test that the user ran has only its null hypothesis. */
function testTable(tests: TestView[]): Block[] {
  const rows = tests.map(({ role, title, setting, nullHypothesis, statistic, pValue, lags, nobs }) => [
    ...(role ? [role.question, role.answer] : []),
    `${title} (${setting}${role?.isDecisive === false ? ', did not decide' : ''})`,
    ...(role ? [] : [nullHypothesis]),
    ...[statistic, pValue, lags, nobs],
  ]);
  const words = tests.at(0)?.role ? ['Question', 'Answer', 'Test'] : ['Test', 'Null hypothesis'];
  return table([...words, 'Statistic', 'p-value', 'Lags', 'n'], rows, words.length);
}
