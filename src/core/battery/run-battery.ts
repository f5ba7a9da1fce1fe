// Runs a plan one test at a time, the cheap ones first.
import type { Settings } from '../diagnosis';
import type { Sample } from '../sample';
import { attempt, InputError } from '../errors';
import type { EstimateResult, MethodResult, TestResult, Timeline } from '../methods/framework/method';
import type { OptionValues } from '../methods/framework/options';
import { runWithPresentation } from '../methods/run-method';
import { LONGEST, type Answer, type BatteryQuestion, type Form, type Refusal } from './placement';
import { obstacle, withSettings, type BatteryPlan, type Skipped, type Subject, type PlannedTest } from './plan';
import { groupVerdicts } from './verdicts';

export interface BatteryResult extends TestResult {
  question: BatteryQuestion;
  /** The form of the data. */
  testedOn: string;
  /** To the question. Without a rejection it is only the null hypothesis, kept. */
  answer: Answer;
  /** With the diagnosis; null where that has no answer. */
  agrees: boolean | null;
}

export interface Progress {
  subject: Subject;
  /** In the order of the table. */
  results: BatteryResult[];
  skipped: Skipped[];
  /** The question of each test that is still to run. */
  waiting: BatteryQuestion[];
  /** Nachane's strategy in the frequency domain, which a single series gets last. */
  strategy?: EstimateResult | Refusal;
  isComplete: boolean;
}

export interface RunSettings extends Settings {
  timelineOf: (sample: Sample) => Timeline | undefined;
}

/** The tests after which the papers go on to ask what shape a relation has. */
const GATEWAYS = ['engle-granger', 'johansen', 'rank-cointegration'];

const NO_RELATION = 'It assumes a long-run relation, and none was found.';

/** Yields before the first test and after each. */
export function* runBattery({ subject, trials, skipped }: BatteryPlan, settings: RunSettings): Generator<Progress> {
  const outcomes = new Map<PlannedTest, BatteryResult | Skipped>();
  const progress = (isComplete: boolean): Progress => {
    const done = trials.flatMap((trial) => outcomes.get(trial) ?? []);
    return {
      subject,
      results: done.filter((outcome) => 'answer' in outcome),
      skipped: [...done.filter((outcome) => 'reason' in outcome), ...skipped],
      waiting: trials.filter((trial) => !outcomes.has(trial)).map(({ question }) => question),
      isComplete,
    };
  };
  const isUnrelated = subject.kind === 'group' && groupVerdicts(subject).cointegration === 'no';
  const isConditional = ({ question }: PlannedTest): boolean =>
    isUnrelated && (question === 'curvature' || question === 'adjustment');
  const costs = Object.keys(LONGEST);
  const turn = (trial: PlannedTest): number => (isConditional(trial) ? costs.length : costs.indexOf(trial.cost));

  for (const trial of trials.toSorted((a, b) => turn(a) - turn(b))) {
    const soFar = progress(false);
    yield soFar;
    const isMoot =
      isConditional(trial) && !soFar.results.some(({ method, reject }) => reject && GATEWAYS.includes(method));
    outcomes.set(trial, isMoot ? { method: trial.method, reason: NO_RELATION } : runTrial(trial, settings));
  }
  if (subject.kind === 'series') yield progress(false);
  yield {
    ...progress(true),
    strategy: subject.kind === 'series' ? runStrategy(subject.level, settings) : undefined,
  };
}

function runTrial(
  { method, question, rejection, form, options, verdict }: PlannedTest,
  settings: RunSettings,
): BatteryResult | Skipped {
  const result = runOn(form, method, options, settings) as TestResult | Refusal;
  if (typeof result === 'string') return { method, reason: result };
  const answer = result.reject ? rejection : rejection === 'yes' ? 'no' : 'yes';
  return { ...result, question, testedOn: form.label, answer, agrees: verdict && answer === verdict };
}

function runStrategy(form: Form, settings: RunSettings): EstimateResult | Refusal {
  const method = 'spectral-strategy';
  return obstacle(method, form, 'heavy') ?? runOn(form, method, withSettings(method, {}, settings), settings);
}

function runOn(form: Form, method: string, options: OptionValues, { timelineOf }: RunSettings): MethodResult | Refusal {
  const { columns, names, sample, label } = form;
  const evaluation = attempt(() => runWithPresentation(method, columns, options, names, timelineOf(sample)));
  if (!(evaluation instanceof InputError)) return evaluation.result;
  const { message } = evaluation.cause instanceof InputError ? evaluation.cause : evaluation;
  return `It cannot use ${names.map((name) => `"${name}"`).join(' and ')} (${label}): ${message}.`;
}
