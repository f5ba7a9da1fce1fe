import { LEVEL } from '../methods/framework/common-options';
import { decide, evaluateTest } from '../methods/framework/decision';
import type { Outcome, TestResult } from '../methods/framework/method';
import type { OptionValues } from '../methods/framework/options';
import type { Evidence, PlainTestedOn, Question, Scale } from './findings';
import type { GapPolicy } from '../sample';
import { TESTS, type TestId } from './tests';

const LARGEST_LEVEL = LEVEL.max ?? 1;

export interface Settings {
  level: number;
  seed: number;
  gaps?: GapPolicy;
  /** The time of each row in milliseconds, where the table has dates. */
  stamps?: Float64Array;
  /** The scales that the user has fixed, by column. */
  scales?: Map<string, Scale>;
}

export interface TestRole {
  question: Question;
  testedOn: PlainTestedOn;
  /** The fraction of the level at which it is tested; all of it by default. */
  fraction?: number;
  /** The columns, if not the inquiry's own in their order. */
  names?: string[];
  /** The scale, if not the inquiry's own. */
  scale?: Scale;
}

/** Runs the tests behind one verdict, and keeps each result as evidence. */
export class Inquiry {
  readonly evidence: Evidence[] = [];

  constructor(
    readonly settings: Settings,
    readonly names: string[],
    readonly scale: Scale = 'level',
  ) {}

  /** A fraction of the level, within what the tables of the null distributions reach. */
  level(fraction = 1): number {
    return Math.min(Math.max(Number((this.settings.level * fraction).toPrecision(6)), LEVEL.min), LARGEST_LEVEL);
  }

  test(method: TestId, subject: TestRole, columns: Float64Array[], options: OptionValues = {}): Evidence {
    const given = { ...options, level: this.level(subject.fraction) };
    return this.keep(evaluateTest(TESTS[method], columns, given, subject.names ?? this.names), subject);
  }

  /** As `test`, for an outcome that was computed from fits which several tests share. */
  record(method: TestId, subject: TestRole, outcome: Outcome): Evidence {
    return this.keep(decide(method, subject.names ?? this.names, outcome, this.level(subject.fraction)), subject);
  }

  /** A test that joins the evidence only if it is then kept. */
  consult(method: TestId, columns: Float64Array[], options: OptionValues): TestResult {
    return evaluateTest(TESTS[method], columns, options, this.names);
  }

  /** The verdict no longer rests on the tests of these questions. */
  setAside(...questions: Question[]): void {
    for (const result of this.evidence) result.decisive &&= !questions.includes(result.question);
  }

  keep(result: TestResult, { question, testedOn: form, scale: own = this.scale }: TestRole): Evidence {
    const scale = own === 'level' ? '' : (` in ${own}` as const);
    const testedOn = `${form}${scale}` as const;
    const evidence = { ...result, question, testedOn, decisive: false };
    this.evidence.push(evidence);
    return evidence;
  }
}

/** Marks a result as one that the verdict rests on. */
export function decisive(evidence: Evidence): Evidence {
  evidence.decisive = true;
  return evidence;
}
