// The battery as a page: a table for each question, the closing steps, and the tests that were not run.
import type { Skipped, Subject } from '../../core/battery/plan';
import type { Progress } from '../../core/battery/run-battery';
import type { Settings } from '../../core/diagnosis';
import type { Badge, ResultView, TableView } from '../../protocol';
import { pairBadge, seriesBadges } from '../badges';
import { counted, formatLevel, joinSentences, listed, type RowLabel } from '../format';
import { describePair } from '../pair-sentences';
import { describeSample } from '../sample-sentences';
import { describeSeries } from '../series/summary';
import { toBattery } from './battery-json';
import { testWarnings } from './notes';
import { DISSENT_MARK, TEST_COLUMNS, testRow, titleOf } from './rows';
import type { Procedure } from './steps';

const textColumns = (...headings: string[]): TableView['columns'] =>
  headings.map((heading) => ({ heading, isNumeric: false }));

const STEP_COLUMNS = textColumns('Step', 'Evidence', 'Answer');
const SKIPPED_COLUMNS = textColumns('Tests', 'Reason');

export function batteryPage(
  columns: string[],
  progress: Progress,
  { level, seed }: Settings,
  label: RowLabel,
): ResultView {
  const { subject, isComplete } = progress;
  const { results, skipped, groups, procedures, notes } = toBattery(columns, progress, label);
  const tables: TableView[] = [
    ...groups.map(({ question, title, sentence }) => ({
      title,
      caption: sentence,
      columns: TEST_COLUMNS,
      rows: results.filter((result) => result.question === question).map((result) => testRow(result, subject)),
    })),
    ...procedures.map(procedureTable),
    ...(isComplete && results.length > 0 && skipped.length > 0 ? [skippedTable(skipped)] : []),
  ];
  const key =
    `Each answer is at the ${formatLevel(level)} level, with no allowance for the number of tests; a larger p-value ` +
    `keeps the null but does not prove it. "${DISSENT_MARK}" marks an answer that is not the diagnosis's. ` +
    `Lags is the bandwidth for a test that takes one instead. Simulated p-values use the seed ${seed}.`;
  return {
    analysis: { columns },
    title: `All tests: ${listed(columns)}`,
    subtitle: sampleOf(subject, label),
    badges: badgesOf(subject),
    summary: summaryOf(progress, label),
    advice: '',
    reasons: [],
    notes: results.length > 0 ? [...notes, key] : notes,
    warnings: testWarnings(results, subject),
    tests: [],
    tables,
    charts: [],
  };
}

function procedureTable({ title, conclusion, steps }: Procedure): TableView {
  const rows = steps.map(({ question, evidence, answer }) => [question, evidence, answer]);
  return { title, caption: conclusion, columns: STEP_COLUMNS, rows };
}

/** The tests that share a reason share a row. */
function skippedTable(skipped: Skipped[]): TableView {
  const rows = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => [
    [...new Set(skipped.filter((own) => own.reason === reason).map(titleOf))].join(', '),
    reason,
  ]);
  return { title: 'Not run', columns: SKIPPED_COLUMNS, rows };
}

function sampleOf(subject: Subject, label: RowLabel): string {
  if (subject.kind === 'untestable') return '';
  return describeSample((subject.kind === 'series' ? subject.level : subject.compared).sample, label);
}

function badgesOf(subject: Subject): Badge[] {
  if (subject.kind === 'untestable') return [{ label: 'No result', tone: 'muted' }];
  if (subject.kind === 'series') return seriesBadges(subject.finding);
  return subject.pair ? [pairBadge(subject.pair)] : [];
}

function summaryOf({ subject, results, waiting, isComplete }: Progress, label: RowLabel): string {
  if (subject.kind === 'untestable') return subject.reason;
  const judged = results.filter(({ agrees }) => agrees !== null);
  const agreeing = judged.filter(({ agrees }) => agrees).length;
  const tally =
    judged.length > 0 ? `; of the ${judged.length} that bear on the diagnosis, ${agreeing} agree with it` : '';
  return joinSentences(
    verdictOf(subject, label),
    isComplete
      ? `${counted(results.length, 'test')} ran${tally}.`
      : `${results.length} of ${counted(results.length + waiting.length, 'test')} done so far.`,
  );
}

function verdictOf(subject: Exclude<Subject, { kind: 'untestable' }>, label: RowLabel): string {
  if (subject.kind === 'series') return describeSeries(subject.finding, label).summary;
  if (subject.pair) return describePair(subject.pair, label).summary;
  return subject.system ? `Johansen's test finds ${counted(subject.system.rank, 'long-run relation')} among them.` : '';
}
