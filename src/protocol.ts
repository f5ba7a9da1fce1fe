// What the worker prepares, the editor lists and the panel draws. All text is plain and already formatted.

/** `flag` asks for action, `notice` for attention; `unsure` and `muted` say that there is no verdict. */
export type Tone = 'good' | 'flag' | 'notice' | 'unsure' | 'muted';

export interface Badge {
  label: string;
  tone: Tone;
}

export interface Trace {
  label: string;
  values: number[];
  /** A band or a threshold, drawn thin and dashed. */
  isGuide?: boolean;
}

export interface CurveView {
  label: string;
  points: { x: number; y: number }[];
  style: 'line' | 'points' | 'guide';
}

interface Titled {
  title: string;
  /** How to read the chart. */
  caption: string;
}

export type ChartView =
  | (Titled & { kind: 'line'; labels: string[]; traces: Trace[] })
  /** Bars by lag, with a line at ± `band`. */
  | (Titled & { kind: 'correlogram'; traces: Trace[]; band: number })
  | (Titled & { kind: 'curves'; xLabel: string; yLabel: string; curves: CurveView[] })
  | HeatmapView;

export interface HeatmapView extends Titled {
  kind: 'heatmap';
  xLabel: string;
  yLabel: string;
  valueLabel: string;
  x: string[];
  y: string[];
  /** `shade` runs from 0 for the lowest value to 1 for the highest. */
  cells: { x: string; y: string; shade: number; text: string }[];
  lowest: string;
  highest: string;
}

export interface TableView {
  title: string;
  columns: { heading: string; isNumeric: boolean }[];
  rows: string[][];
}

export interface TestView {
  title: string;
  /** What it was run on, and how. */
  setting: string;
  nullHypothesis: string;
  statistic: string;
  pValue: string;
  /** For running text: "p = 0.042" or "p < 0.001". */
  pValuePhrase: string;
  lags: string;
  nobs: string;
  rejects: boolean;
  decision: string;
  /** The outcome in one sentence. */
  reading: string;
  /** Critical values, options and source, as label and text. */
  facts: [string, string][];
  warnings: string[];
}

/** A series, a pair or a test that the user ran. */
export interface ResultView {
  title: string;
  /** The sample, in a few words. */
  subtitle: string;
  /** The main verdict first. */
  badges: Badge[];
  summary: string;
  advice: string;
  /** The evidence in a few lines. */
  reasons: string[];
  notes: string[];
  warnings: string[];
  tables: TableView[];
  charts: ChartView[];
  tests: TestView[];
}

/** A place in a file's results. `test` singles out one row of that result's tests. */
export type Target = { page: 'overview' } | { page: 'series' | 'pair' | 'run'; index: number; test?: number };

export interface OverviewRow {
  title: string;
  badges: Badge[];
  summary: string;
  target: Target;
}

export interface Overview {
  headline: string;
  subtitle: string;
  series: (OverviewRow & { sparkline: number[]; differences: string })[];
  pairs: OverviewRow[];
  notes: string[];
}

export interface ReadingField {
  name: string;
  title: string;
  description: string;
  /** What the reader took, in words, and the user's override; either may be empty. */
  found: string;
  chosen: string;
  /** Values with their labels. Without them the value is typed. */
  offered?: [value: string, label: string][];
}

export interface ReadingView {
  summary: string;
  fields: ReadingField[];
}

/** Why there is no result; with `reading` if another way of reading the file might help. */
export interface Failure {
  message: string;
  reading?: ReadingView;
}

export type Page =
  | { kind: 'overview'; overview: Overview; reading: ReadingView }
  | { kind: 'result'; result: ResultView; test?: number; hasOverview: boolean }
  | ({ kind: 'failure' } & Failure);

export interface HostMessage {
  type: 'show';
  fileName: string;
  page: Page;
  /** Whether the file has changed since this was computed. */
  outdated: boolean;
  /** Whether this is the page already shown, whose scroll position should stay. */
  inPlace: boolean;
}

export type WebviewMessage =
  | { type: 'ready' }
  | { type: 'open'; target: Target }
  | { type: 'diagnose' }
  | { type: 'read'; choices: Record<string, string> };
