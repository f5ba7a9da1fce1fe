// Results as plain text for a terminal.
import { summaryOf } from '../analysis/reading-view';
import { flagName, byFlag } from '../core/field-names';
import { describeColumnCount, type MethodDescriptor } from '../core/methods/framework/method';
import { describeValues, type OptionSpecs } from '../core/methods/framework/options';
import { firstDay } from '../input/calendar';
import type { FileDataset } from '../input/dataset';
import type { ResultView, TableView, TestView } from '../protocol';
import type { Diagnosis, SeriesDiagnosis } from '../report/diagnosis-json';
import { printable } from '../report/escape';
import { counted, formatValue } from '../report/format';

/** Beyond this many pairs, those without a relation are only counted. */
const MOST_UNRELATED = 3;

/** `withReasons` adds the tests behind each verdict, and every pair that was examined. */
export function diagnosisText({ series, pairs, notes }: Diagnosis, withReasons: boolean): string {
  const related = pairs.filter(({ relation }) => relation !== 'none' && relation !== 'inconclusive');
  const shown = withReasons || pairs.length - related.length <= MOST_UNRELATED ? pairs : related;
  const verdicts = [
    ...series.map((entry) => ({
      ...entry,
      reasons: [entry.details, ...entry.reasons].filter(Boolean),
      heading: `${entry.name}: ${entry.stationarity}`,
    })),
    ...shown.map((entry) => ({ ...entry, heading: `${entry.columns.join(' and ')}: ${entry.relation}` })),
  ];
  const blocks = verdicts.map(({ heading, summary, advice, reasons }) =>
    block(heading, [summary, `Advice: ${advice}`, ...(withReasons ? reasons.map((reason) => `- ${reason}`) : [])]),
  );
  const others =
    shown.length < pairs.length ? `, and the ${pairs.length - shown.length} pairs with no clear relation` : '';
  const hint = withReasons ? [] : [`--reasons adds the lesser findings and the tests behind each verdict${others}.`];
  return [overview(series), ...blocks, ...notesBlock('Notes', notes), ...hint].join('\n\n');
}

/** A line for each column. */
function overview(series: SeriesDiagnosis[]): string {
  const headings = ['Column', 'Verdict', 'Confidence', 'Linearity', 'Seasons', 'Recipe'];
  const rows = series.map(({ name, stationarity, confidence, linearity, seasons, recipe }) => [
    name.replace(/\s+/g, ' '),
    stationarity,
    confidence,
    linearity,
    seasons.map(({ period }) => formatValue(period)).join(', ') || 'none',
    recipe ? recipe.join(', ') || 'none needed' : 'none known',
  ]);
  const columns = headings.map((heading) => ({ heading, isNumeric: false }));
  return alignedLines({ columns, rows }).join('\n');
}

export function runText({ title, subtitle, summary, tests, tables, warnings, notes }: ResultView): string {
  return [
    ...(tests.length > 0 ? tests.map(testText) : [`${title} (${subtitle})`]),
    summary,
    ...tables.map(tableText),
    ...notesBlock('Warnings', [...warnings, ...tests.flatMap((test) => test.warnings)]),
    ...notesBlock('Notes', notes),
  ].join('\n\n');
}

function testText(test: TestView): string {
  const facts = [
    ['Null hypothesis', test.nullHypothesis],
    ['Statistic', test.statistic],
    ['p-value', test.pValue],
    ['Observations', test.nobs],
    ...test.facts,
  ];
  return block(
    `${test.title} (${test.setting})`,
    facts.map(([name, text]) => name.padEnd(17) + text),
  );
}

function tableText(table: TableView): string {
  return block(table.title, alignedLines(table));
}

export function alignedLines({ columns, rows }: Omit<TableView, 'title'>): string[] {
  const lines = [columns.map(({ heading }) => heading), ...rows];
  const widths = columns.map((_, i) => Math.max(...lines.map((cells) => cells[i].length)));
  const pad = (cell: string, i: number): string =>
    columns[i].isNumeric ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd());
}

export function readingText({ series, time, notes, reading }: FileDataset): string {
  const lines = series.map(({ name, values }) => {
    const missing = values.filter(Number.isNaN).length;
    return `${name}: ${counted(values.length - missing, 'value')}, ${missing} missing`;
  });
  const dates = time ? `${time.frequency ?? 'irregular'} from ${firstDay(time)}` : 'no dates';
  return [
    block(`${series.length} series, ${dates}`, lines),
    `Read as ${summaryOf(reading)}`,
    ...notesBlock('Notes', notes),
  ].join('\n\n');
}

export function methodsText(descriptors: MethodDescriptor[]): string {
  const blocks = descriptors.map((method) =>
    block(`${method.id}: ${method.title} (${describeColumnCount(method)})`, [
      method.purpose ?? `Null hypothesis: ${method.nullHypothesis}`,
      ...optionLines(method.options),
    ]),
  );
  return blocks.join('\n\n');
}

export function optionLines(specs: OptionSpecs): string[] {
  return Object.entries(specs).map(
    ([name, spec]) =>
      `${flagName(name).padEnd(15)} ${describeValues(spec)}${spec.default === '' ? '' : ` (default ${spec.default})`}`,
  );
}

function block(heading: string, lines: string[]): string {
  return [heading, ...lines.map((line) => `  ${line}`)].join('\n');
}

function notesBlock(heading: string, notes: string[]): string[] {
  return notes.length > 0 ? [block(heading, notes)] : [];
}

export function forTerminal(text: string): string {
  return printable(byFlag(text));
}
