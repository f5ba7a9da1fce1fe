// What can be done to a series. Each operation is a plain formula, which other languages can repeat, and what it
// fits is plain data. The rows that it works on are numbered from 0 as `t`; a gap has a number too.

/** A running total that falls below this fraction of its last value has started again. */
export const RESET_FRACTION = 0.5;

export const isReset = (before: number, value: number): boolean => value < RESET_FRACTION * before;

/** The place of a row in a season. Time is counted from the first row of the axis. */
export type Clock =
  | { by: 'position'; period: number }
  | { by: 'month' }
  /** floor(seconds / step + ½) % slots. */
  | { by: 'time'; step: number; slots: number };

/** A polynomial in t of its own for each regime. `breaks` holds the t at which each later one starts. */
export interface MeanPart {
  kind: 'mean';
  degree: number;
  breaks: number[];
}

/** What least squares fits and takes away. The two seasonal kinds leave the overall mean as it was. */
export type Part =
  | { kind: 'slots'; clock: Clock }
  /** The first `count` harmonics of a period, in days or in steps of t. */
  | { kind: 'waves'; unit: 'days' | 'positions'; period: number; count: number }
  | MeanPart;

export type Operation =
  | { kind: 'log' }
  | { kind: 'log1p' }
  /** Of a running total: its differences, and after a reset the value itself. */
  | { kind: 'increments' }
  | { kind: 'ranks' }
  /** From the last value, if no more than `bridged` are missing between them: none by default. */
  | { kind: 'diff'; bridged?: number }
  /** From the last row in the same place of the season. */
  | { kind: 'seasonal-diff'; clock: Clock }
  /** The parts are fitted in turn, `rounds` times over. */
  | { kind: 'subtract'; parts: Part[]; rounds: number }
  /** Centres, then divides by a size that goes from 1 to `ratio`: at once at t = `at`, or at a steady rate. */
  | { kind: 'even-variance'; ratio: number; at: number | null };

export type FittedPart = Part & { coefficients: number[] };

interface FittedStates {
  log: object;
  log1p: object;
  /** The distinct values in ascending order, and what each becomes. Others lie on the lines between them. */
  ranks: { values: number[]; heights: number[] };
  /** The values that have no difference, from which the inverse starts. */
  diff: { anchors: [t: number, value: number][] };
  'seasonal-diff': FittedStates['diff'];
  increments: FittedStates['diff'];
  subtract: { fits: FittedPart[] };
  /** A steady change reaches `ratio` at t = `end`, and stays there. */
  'even-variance': { centre: number; end: number };
}

export type FittedOperation = {
  [Kind in Operation['kind']]: Extract<Operation, { kind: Kind }> & FittedStates[Kind];
}[Operation['kind']];
