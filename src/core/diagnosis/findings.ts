// What a diagnosis finds. All of it is plain data, which can be sent between threads.
import type { TestResult } from '../methods/framework/method';
import type { NamedSeries, Sample } from '../sample';
import type { Season, SeasonUnit } from '../seasonal-cycles';

export type Stationarity =
  | 'stationary'
  | 'trend-stationary'
  | 'unit-root'
  | 'break'
  | 'changing-variance'
  | 'explosive'
  | 'inconclusive'
  | 'untestable';

/** The verdicts on the mean alone. */
export type MeanVerdict = 'stationary' | 'trend-stationary' | 'break' | 'unit-root';

/** They sum to 1. */
export type Probabilities = Record<MeanVerdict, number>;

export type SeriesKind = 'continuous' | 'counts' | 'intermittent' | 'binary' | 'steps' | 'cumulative';

export type EventKind = 'shift' | 'spike' | 'episode' | 'flatline' | 'bubble' | 'variance';

/** Places are rows of the table, and levels are in the column's units. */
export interface SeriesEvent {
  kind: EventKind;
  /** Both included. Of a shift, both are the first row after it. */
  from: number;
  to: number;
  /** In standard deviations. Of a flatline, its length; of a change in variance, the ratio of the shocks. */
  size: number;
  /** Null at an end of the sample. */
  before: number | null;
  after: number | null;
  /** Its furthest value, or that at which it stands still. */
  peak: { row: number; value: number } | null;
}

export type Linearity = 'linear' | 'nonlinear' | 'inconclusive';

export type Relation = 'none' | 'linear' | 'nonlinear-adjustment' | 'nonlinear' | 'inconclusive';

/**
 * The scale on which a column was tested. `ranks` spaces its values so that differences are of one size at every level.
 */
export type Scale = 'level' | 'logs' | 'ranks';

export type PlainTestedOn =
  | 'level'
  | 'detrended'
  | 'first difference'
  | 'second difference'
  | 'seasonal difference'
  | 'residuals'
  | 'spread'
  | 'equilibrium error';

/** What a test was run on. Only saved results of 0.3.0 are seasonally filtered. */
export type TestedOn = `${PlainTestedOn}${'' | ' in logs' | ' in ranks'}${'' | ', seasonally filtered'}`;

export type Question =
  | 'stationarity'
  | 'differences'
  | 'seasons'
  | 'mean'
  | 'drift'
  | 'bubbles'
  | 'variance'
  | 'linearity'
  | 'volatility'
  | 'autocorrelation'
  | 'cointegration'
  | 'curvature'
  | 'adjustment';

/** A test result with its part in a verdict. */
export interface Evidence extends TestResult {
  question: Question;
  testedOn: TestedOn;
  /** Whether the verdict rests on it. The others are given for comparison. */
  decisive: boolean;
}

export interface UnitRootFinding {
  verdict: 'unit-root';
  /** The ordinary differences that it needs, after any seasonal one. */
  differences: 0 | 1 | 2;
  /** It is certainly not stationary, but might return to a trend, or to one that breaks at a position in the sample. */
  doubt?: { about: 'trend' } | { about: 'break'; at: number };
}

export type StationarityFinding =
  | { verdict: 'stationary' | 'changing-variance'; differences: 0 }
  | { verdict: 'trend-stationary'; differences: 0; isCurved: boolean }
  | { verdict: 'break'; differences: 0; hasTrend: boolean }
  | UnitRootFinding
  | { verdict: 'explosive'; differences: null }
  /** `at` is the position in the sample of a break that is the likeliest rival to a unit root. */
  | { verdict: 'inconclusive'; differences: null; at?: number }
  | { verdict: 'untestable'; differences: null; reason: string };

export type LinearityFinding =
  /** `isSlightlyBent`: the test rejects, but by too little to matter. */
  | { verdict: 'linear'; isSlightlyBent?: true }
  | { verdict: 'nonlinear' }
  | { verdict: 'inconclusive'; cause: 'no-stationary-form' | 'short' | 'not-computable' | 'discrete' };

/** A lasting change in the size of the shocks, to `ratio` times what it was. `row` is null if it is gradual. */
export interface VarianceFinding {
  ratio: number;
  row: number | null;
}

/** Its mean growth up to a row and since: in a year, or else in an observation. */
export interface Slowdown {
  row: number;
  before: number;
  since: number;
  isYearly: boolean;
  isInLogs: boolean;
}

export type Confidence = 'high' | 'medium' | 'low';

export type BreakKind = 'level' | 'trend' | 'variance';

/**
 * What spoke for the scale. For logs: it grows in proportion, its noise is a large fraction of its level, or its swings
 * merely grow with its level. A `rate` rises and falls back, and a short series is `slowing` in percent. The user has `chosen` it.
 */
export type ScaleReason = 'growth' | 'noise' | 'swings' | 'rate' | 'slowing' | 'chosen' | 'none';

export type RecipeStep =
  | 'log'
  | 'log1p'
  | 'increments'
  | 'ranks'
  | 'remove-seasons'
  | 'seasonal-diff'
  | 'detrend'
  | 'detrend-quadratic'
  | 'remove-breaks'
  | 'even-variance'
  | 'diff';

/** What the diagnosis took out of a series before it judged the mean, on its scale. `decompose` spells it out. */
export interface Adjustments {
  /** For each season, its value in each slot of its cycle; null if no fixed pattern was taken out. */
  patterns: (Float64Array | null)[];
  /** What was added to each of the smoothed rows. */
  corrections: number[];
  /** What the trend had added in the gaps before each of these positions in the sample. */
  missedDrift: { at: number; total: number }[];
}

/** Places are rows of the table. */
export interface SeriesFinding {
  name: string;
  sample: Sample;
  kind: SeriesKind;
  /** Of a running total: the finding on its increments, which its seasons, events and dynamics are also about. */
  total?: { increments: SeriesFinding; resets: number[] };
  /** The fraction of its values that are zero, and of those that repeat the one before. */
  zeros: number;
  repeats: number;
  /** It is positive throughout, and not in whole numbers. */
  mayBePrice: boolean;
  scale: Scale;
  /** Its logs are those of 1 + x, since it has a few zeros. */
  isLog1p: boolean;
  scaleReason: ScaleReason;
  stationarity: StationarityFinding;
  /** Null for an explosive or untestable series. */
  probabilities: Probabilities | null;
  confidence: Confidence;
  recipe: RecipeStep[] | null;
  /** Shortest first. */
  seasons: Season[];
  seasonalDifferences: 0 | 1 | null;
  /** The rows in a cycle of the first season, of which a series with regular holes uses only some. */
  seasonalCycle: number | null;
  /** The cycles of the calendar of which the sample holds too few to rule out a season. */
  untestedSeasons: SeasonUnit[];
  /** The most important first. */
  events: SeriesEvent[];
  /** The first value after each, in time order. */
  breaks: { row: number; kind: BreakKind }[];
  bubbles: { from: number; peak: number; to: number }[];
  /** The largest passing episodes, with their largest shock in robust standard deviations. */
  episodes: { from: number; to: number; size: number }[];
  outliers: { row: number; size: number; looksWrong: boolean }[];
  /** The outliers, with those that belong to an episode or a break. */
  smoothedRows: number[];
  adjustments: Adjustments;
  varianceChange: VarianceFinding | null;
  /** It may have one unit root, and so is worth pairing. */
  mayWander: boolean;
  /** 1 or −1 if it plainly rises or falls over the sample, and otherwise 0. */
  slope: number;
  slowdown: Slowdown | null;
  /** Its stationary form is like returns in a market: long, unpredictable, and strongly clustered in size. */
  suitsGarch: boolean;
  /** d, where it has long memory. */
  memory: number | null;
  /** The mean length of an irregular cycle, in observations. */
  cycle: number | null;
  /** Of the column as it is. Null where it could not be tested. */
  whiteNoise: boolean | null;
  linearity: LinearityFinding;
  /** Null where it could not be tested. */
  volatilityClustering: boolean | null;
  evidence: Evidence[];
}

export interface DiagnosedSeries extends NamedSeries {
  finding: SeriesFinding;
}

/** The first column = intercept + slope × the second, each in logs where `logs` says so. */
export interface LinearRelation {
  intercept: number;
  slope: number;
  logs: [boolean, boolean];
  /** One column was calculated from the other. */
  isExact: boolean;
  /** What the relation adds in each observation, where it has a trend of its own. */
  trend?: number;
  /** The line before a shift; the intercept and slope above hold after it. */
  before?: { intercept: number; slope: number };
}

/** Why the tests gave no relation. */
export type Doubt =
  'not-found' | 'only-trend' | 'different-orders' | 'one-direction' | 'conflict' | 'no-slope' | 'borderline' | 'short';

/** How to compute the gap between two columns. */
export interface GapShape {
  form: 'spread' | 'line' | 'trend' | 'shift' | 'curve';
  logs: [boolean, boolean];
  /** Which of the two it is measured in. */
  dependent: number;
  /** The position in the sample of the first value after a shift. */
  shiftAt?: number;
}

export interface Gap {
  shape: GapShape;
  /** Its standard deviation, and that as a fraction of the dependent column's. */
  size: number;
  fraction: number;
  /** In observations. */
  halfLife: number | null;
  /** Which columns move to close it. */
  adjusts: [boolean, boolean];
}

export type RelationFinding =
  | { verdict: 'none'; cause: 'not-found' | 'only-trend' | 'different-orders' }
  | ({ verdict: 'linear' | 'nonlinear-adjustment' } & LinearRelation)
  /** `line` is given where logs straighten the curve. */
  | { verdict: 'nonlinear'; line: LinearRelation | null }
  | {
      verdict: 'inconclusive';
      cause:
        | 'one-direction'
        | 'conflict'
        | 'no-slope'
        | 'borderline'
        | 'short'
        | 'slow-gap'
        | 'many-pairs'
        | 'not-both-unit-root';
    }
  | { verdict: 'inconclusive'; cause: 'untestable'; reason: string };

export interface PairFinding {
  columns: [string, string];
  sample: Sample;
  relation: RelationFinding;
  confidence: Confidence;
  /** Of a relation that is not exact, or of two columns that track each other. */
  gap: Gap | null;
  /** Of there being no relation, allowing for every test that looked for one; null if none did. */
  pValue: number | null;
  evidence: Evidence[];
}

/** How many independent long-run relations tie a few unit-root columns together. */
export interface SystemFinding {
  columns: string[];
  rank: number;
  evidence: Evidence[];
}

/** Each count is a part of the one before. */
export interface PairCounts {
  possible: number;
  /** Those whose columns both may wander, and that share enough rows. */
  screened: number;
  examined: number;
  related: number;
}

export interface Findings {
  level: number;
  series: SeriesFinding[];
  pairs: PairFinding[];
  system: SystemFinding | null;
  pairCounts: PairCounts;
}
