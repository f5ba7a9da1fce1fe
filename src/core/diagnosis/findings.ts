import type { TestResult } from '../methods/method';
import type { Sample } from './sample';

export type Stationarity =
  | 'stationary'
  | 'trend-stationary'
  | 'unit-root'
  | 'break'
  | 'changing-variance'
  | 'explosive'
  | 'inconclusive'
  | 'untestable';

export type Linearity = 'linear' | 'nonlinear' | 'inconclusive';

export type Relation = 'none' | 'linear' | 'nonlinear-adjustment' | 'nonlinear' | 'inconclusive';

/** What a test was run on. */
export type Form = 'level' | 'detrended' | 'first difference' | 'second difference' | 'residuals';

export type Question = 'stationarity' | 'differences' | 'linearity' | 'volatility' | 'cointegration';

/** A test result with its part in a verdict. */
export interface Evidence extends TestResult {
  question: Question;
  testedOn: Form;
}

export type StationarityFinding =
  | { verdict: 'stationary' | 'trend-stationary'; differences: 0 }
  | { verdict: 'unit-root'; differences: 1 | 2 | null }
  | { verdict: 'explosive'; differences: null }
  | { verdict: 'inconclusive'; differences: null; cause: 'conflict' | 'no-power' | 'borderline' | 'short' }
  /** `shiftAt` is the position in the sample of the first value after the shift. */
  | { verdict: 'inconclusive'; differences: null; cause: 'level-shift'; shiftAt: number }
  | { verdict: 'untestable'; differences: null; reason: string };

export type LinearityFinding =
  | { verdict: 'linear' }
  | { verdict: 'nonlinear' }
  | { verdict: 'inconclusive'; cause: 'no-stationary-form' | 'short' | 'not-computable' };

export interface SeriesFinding {
  name: string;
  sample: Sample;
  stationarity: StationarityFinding;
  linearity: LinearityFinding;
  /** Null where it could not be tested. */
  volatilityClustering: boolean | null;
  seasonalPeriod: number | null;
  outlierRows: number[];
  /** The row of the first value after a shift in level, trend or variance. */
  breakRow: number | null;
  /** Positive, with steps that grow with its level: logs would suit it. */
  suitsLogs: boolean;
  evidence: Evidence[];
}

export type RelationFinding =
  | { verdict: 'none' }
  | { verdict: 'linear'; intercept: number; slope: number; isExact: boolean }
  | { verdict: 'inconclusive'; cause: 'one-direction' | 'many-pairs' | 'not-both-unit-root' }
  | { verdict: 'inconclusive'; cause: 'untestable'; reason: string };

export interface PairFinding {
  columns: [string, string];
  sample: Sample;
  relation: RelationFinding;
  evidence: Evidence[];
}

/** How many independent long-run relations tie a few unit-root columns together. */
export interface SystemFinding {
  columns: string[];
  rank: number;
  evidence: Evidence[];
}

export interface Findings {
  level: number;
  series: SeriesFinding[];
  pairs: PairFinding[];
  system: SystemFinding | null;
  /** How many unit-root columns the cap on automatic pairing left out. */
  unpaired: number;
}
