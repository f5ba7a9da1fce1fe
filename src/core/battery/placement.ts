// Where a test stands in the battery: the question that it answers, and how it is set up for the data at hand.
import type { OptionValues } from '../methods/framework/options';
import type { Sample } from '../sample';

/** In the order of the table. */
export const QUESTIONS = [
  'unit-root',
  'seasons',
  'scale',
  'bubbles',
  'mean',
  'variance',
  'linearity',
  'volatility',
  'autocorrelation',
  'memory',
  'normality',
  'cointegration',
  'curvature',
  'adjustment',
  'causality',
] as const;

export type BatteryQuestion = (typeof QUESTIONS)[number];

export type Answer = 'yes' | 'no';

export const answerOf = (isSo: boolean): Answer => (isSo ? 'yes' : 'no');

/**
 * Cheapest first, each with the most observations on which such a test takes a few seconds. A light test is a few
 * regressions, a moderate one simulates its distribution at a bounded length, and a heavy one resamples the whole
 * series.
 */
export const LONGEST = { light: 1_000_000, moderate: 200_000, heavy: 20_000 };

export type Cost = keyof typeof LONGEST;

/** Data made ready for a test. */
export interface Form {
  /** Such as "first difference in logs". */
  label: string;
  names: string[];
  columns: Float64Array[];
  /** The rows of its values. */
  sample: Sample;
}

export interface Setup {
  form: Form;
  options?: OptionValues;
}

/** Why a test is not run, as a sentence. */
export type Refusal = string;

export interface Placement<Subject> {
  question: BatteryQuestion;
  /** The answer to the question that a rejection gives. */
  rejection: Answer;
  cost: Cost;
  setUp(subject: Subject): Setup | Setup[] | Refusal;
}

/** By method id, in the order of the table. */
export type Placements<Subject> = Record<string, Placement<Subject>>;

/** Places the tests that share a question and the meaning of a rejection. */
export function placer<Subject>(
  question: BatteryQuestion,
  rejection: Answer,
): (cost: Cost, setUp: Placement<Subject>['setUp']) => Placement<Subject> {
  return (cost, setUp) => ({ question, rejection, cost, setUp });
}
