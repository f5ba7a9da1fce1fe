import { findTest } from '../methods/catalog';
import { LEVEL } from '../methods/common-options';
import { evaluateTest } from '../methods/decision';
import type { OptionValues } from '../methods/options';
import { schwertLags } from '../numerics/lag-selection';
import type { Evidence, Form, Question } from './findings';

/** Below this no test here has useful power. */
export const FEWEST_TO_DIAGNOSE = 20;

/** Fewer than the methods' own default in short series, where a long search rejects by overfitting. */
export function lagLimit(n: number): number {
  return Math.min(schwertLags(n), Math.floor(n / 12));
}

/** Runs the tests behind one verdict, and keeps each result as evidence. */
export class Inquiry {
  readonly evidence: Evidence[] = [];

  constructor(readonly level: number) {}

  /** The level at which a rejection counts as strong: 1% when testing at 5%. */
  get strictLevel(): number {
    return this.levelOver(5);
  }

  /** A share of the level, no smaller than the tables of the null laws reach. */
  levelOver(divisor: number): number {
    return Math.max(this.level / divisor, LEVEL.min);
  }

  test(method: string, subject: Subject, options: OptionValues = {}): Evidence {
    const { question, testedOn, names, columns } = subject;
    const settings = { level: this.level, ...options };
    const result = { ...evaluateTest(findTest(method), columns, settings, names), question, testedOn };
    this.evidence.push(result);
    return result;
  }
}

export interface Subject {
  question: Question;
  testedOn: Form;
  names: string[];
  columns: Float64Array[];
}
