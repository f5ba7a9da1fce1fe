// From the diagnosed columns to the list of tests to run. Every test of the catalog is planned or given a reason.
import type { Settings } from '../diagnosis';
import type { DiagnosedSeries } from '../diagnosis/findings';
import { attempt, InputError } from '../errors';
import { findMethod, findTest, methods } from '../methods/catalog';
import { describeColumnCount, type TestDescriptor } from '../methods/framework/method';
import type { OptionValues } from '../methods/framework/options';
import { groupSubject, memberTested, type GroupSubject } from './group-forms';
import { GROUP_TESTS } from './group-tests';
import {
  LONGEST,
  type Answer,
  type BatteryQuestion,
  type Cost,
  type Form,
  type Placements,
  type Refusal,
} from './placement';
import { seriesSubject, type SeriesSubject } from './series-forms';
import { SERIES_TESTS } from './series-tests';
import { groupVerdicts, seriesVerdicts, type Verdicts } from './verdicts';

export type Subject =
  ({ kind: 'series' } & SeriesSubject) | ({ kind: 'group' } & GroupSubject) | { kind: 'untestable'; reason: Refusal };

export interface PlannedTest {
  method: string;
  question: BatteryQuestion;
  rejection: Answer;
  cost: Cost;
  form: Form;
  options: OptionValues;
  /** The answer of the diagnosis. */
  verdict: Answer | null;
}

export interface Skipped {
  method: string;
  reason: string;
}

export interface BatteryPlan {
  subject: Subject;
  /** In the order of the table. */
  trials: PlannedTest[];
  skipped: Skipped[];
}

/** A simulated p-value should be able to fall this many times below the level. */
const RESOLUTION = 5;

export function planBattery(series: DiagnosedSeries[], settings: Settings): BatteryPlan {
  const subject = subjectOf(series, settings);
  const tests = methods().flatMap(({ id, nullLabel }) => (nullLabel ? findTest(id).descriptor : []));
  if (subject.kind === 'untestable')
    return { subject, trials: [], skipped: tests.map(({ id }) => ({ method: id, reason: subject.reason })) };

  const planned =
    subject.kind === 'series'
      ? planTests(SERIES_TESTS, subject, () => seriesVerdicts(subject.finding), settings)
      : planTests(GROUP_TESTS, subject, (form) => verdictsOn(subject, form), settings);
  const placed = subject.kind === 'series' ? SERIES_TESTS : GROUP_TESTS;
  const others = tests.filter(({ id }) => !(id in placed)).map((test) => ({ method: test.id, reason: misfit(test) }));
  return {
    subject,
    trials: planned.filter((entry) => 'form' in entry),
    skipped: [...planned.filter((entry) => 'reason' in entry), ...others],
  };
}

function subjectOf(series: DiagnosedSeries[], settings: Settings): Subject {
  const untestable = (names: string[], cause: string): Subject => ({
    kind: 'untestable',
    reason: `${names.map((name) => `"${name}"`).join(' and ')} cannot be tested: ${cause}.`,
  });
  for (const { name, finding } of series)
    if (finding.stationarity.verdict === 'untestable') return untestable([name], finding.stationarity.reason);
  const subject = attempt((): Subject =>
    series.length === 1
      ? { kind: 'series', ...seriesSubject(series[0], settings.stamps) }
      : { kind: 'group', ...groupSubject(series, settings) },
  );
  const names = series.map(({ name }) => name);
  return subject instanceof InputError ? untestable(names, subject.message) : subject;
}

function verdictsOn(group: GroupSubject, { names }: Form): Verdicts {
  const alone = memberTested(group, names);
  return alone ? seriesVerdicts(alone.finding) : groupVerdicts(group);
}

function misfit({ id }: TestDescriptor): Refusal {
  if (id in SERIES_TESTS) return 'It takes one column. Run all tests on each column alone.';
  return id in GROUP_TESTS ? 'It takes more than one column.' : 'It is not part of the battery. Run it alone.';
}

function planTests<Own>(
  placements: Placements<Own>,
  subject: Own,
  verdicts: (form: Form) => Verdicts,
  settings: Settings,
): (PlannedTest | Skipped)[] {
  return Object.entries(placements).flatMap(([method, placement]): (PlannedTest | Skipped)[] => {
    const { question, rejection, cost } = placement;
    const setups = placement.setUp(subject);
    if (typeof setups === 'string') return [{ method, reason: setups }];
    const forms = [setups].flat();
    const reason = forms.map(({ form }) => obstacle(method, form, cost)).find(Boolean);
    if (reason) return [{ method, reason }];
    return forms.map(({ form, options }) => ({
      ...{ method, question, rejection, cost, form },
      options: withSettings(method, options ?? {}, settings),
      verdict: verdicts(form)[question] ?? null,
    }));
  });
}

export function obstacle(method: string, { columns }: Form, cost: Cost): Refusal | undefined {
  const { descriptor } = findMethod(method);
  if (columns.length > descriptor.columns.max) return `It takes ${describeColumnCount(descriptor)}.`;
  const longest = Math.floor(LONGEST[cost] / Math.max(columns.length - 1, 1));
  if (columns[0].length <= longest) return undefined;
  return `It would take too long on more than ${longest.toLocaleString('en-US')} observations. Run it alone, or on a shorter stretch.`;
}

export function withSettings(method: string, options: OptionValues, { level, seed }: Settings): OptionValues {
  const specs = findMethod(method).descriptor.options;
  if (!('replications' in specs)) return { ...options, level };
  const usual = Number(options.replications ?? specs.replications.default);
  return { ...options, level, seed, replications: Math.max(usual, Math.ceil(RESOLUTION / level) - 1) };
}
