// What the worker prepares, the editor lists and the panel draws. All text is plain and already formatted.
import type { Tick } from './axes/number-ticks';
import type { GapShape } from './core/diagnosis/findings';
import type { Field } from './core/methods/framework/option-fields';
import type { ScaleChoice } from './core/methods/framework/sample-options';

export type { Field, ScaleChoice };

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
  /** Drawn bold over the data. */
  isFit?: boolean;
}

export interface CurveView {
  label: string;
  points: { x: number; y: number }[];
  style: 'line' | 'points' | 'guide';
}

/** The part of a page in which a chart stands. A method's own charts have none. */
export type ChartGroup = 'lead' | 'recipe' | 'seasons' | 'bend' | 'more';

interface Titled {
  group?: ChartGroup;
  title: string;
  /** How to read the chart. */
  caption: string;
}

export interface LineView extends Titled {
  kind: 'line';
  /** For each point, its row of the data and the date of that row. */
  rows: number[];
  labels: string[];
  traces: Trace[];
  /** Spans of rows to set off. */
  shaded?: [first: number, last: number, label?: string][];
  /** Upright lines, at the first row after a change. */
  marks?: { row: number; label: string }[];
  /** Values to ring. */
  outliers?: { row: number; value: number }[];
  /** Whether the axis of values is logarithmic. */
  isLog?: boolean;
}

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

export type ChartView =
  | LineView
  /** Bars by lag, with a line at ± `band`. */
  | (Titled & { kind: 'correlogram'; traces: Trace[]; band: number })
  | (Titled & { kind: 'curves'; xLabel: string; yLabel: string; curves: CurveView[]; xTicks?: Tick[] })
  | HeatmapView;

export interface TableView {
  title: string;
  /** A sentence that stands between the title and the table. */
  caption?: string;
  columns: { heading: string; isNumeric: boolean }[];
  rows: string[][];
}

/** One thing to compute: a method on some columns, or without a method their diagnosis. */
export interface Analysis {
  columns: string[];
  method?: string;
  /** Every test that applies, in place of one method. */
  isBattery?: true;
  options?: Record<string, string | number | boolean>;
  transform?: string;
  /** The period of a seasonal difference, where the dates do not give it. */
  season?: number | string;
  from?: string;
  to?: string;
}

/** A statistic beside its rejection region, on an axis from 0 to 1. */
export interface Gauge {
  statistic: number;
  /** The region runs from `start` to `end`, one of which is the critical value. */
  start: number;
  end: number;
  description: string;
}

export interface TestView {
  title: string;
  /** Its part in a verdict, in everyday words. */
  role?: { question: string; answer: string; isDecisive: boolean };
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
  gauge: Gauge;
  /** The outcome in one sentence. */
  reading: string;
  /** Critical values, options and source, as label and text. */
  facts: [string, string][];
  warnings: string[];
  reference: string;
  /** The same test as one that the user runs, where it was run on the series or its differences. */
  analysis?: Analysis;
}

/** A series, a pair, or a test or model that the user ran. */
export interface ProbabilityView {
  /** The most probable first. */
  parts: { verdict: string; probability: number; label: string }[];
  /** A sentence on the next verdict, where that is probable enough to matter. */
  runnerUp?: string;
  assumption: string;
}

export interface ResultView {
  analysis: Analysis;
  title: string;
  /** The sample, in a few words. */
  subtitle: string;
  /** The main verdict first. */
  badges: Badge[];
  /** The verdict of a diagnosis in one line, with which `summary` begins. */
  headline?: string;
  /** How far the verdict can be trusted. */
  confidence?: Badge;
  probabilities?: ProbabilityView;
  summary: string;
  /** The findings on a series for which the summary has no room. */
  details?: string;
  advice: string;
  /** The steps that make a series stationary, in a few words; set only where there are any. */
  recipe?: string;
  /** The evidence in a few lines. */
  reasons: string[];
  notes: string[];
  warnings: string[];
  tests: TestView[];
  tables: TableView[];
  /** A diagnosis leaves them out, to be drawn for the pages that are opened. */
  charts?: ChartView[];
  differences?: number;
  /** The method's own options. */
  optionFields?: Field[];
  /** Set when `summary` says why there is no result. */
  isRefusal?: boolean;
  /** Set on a page whose results are still arriving, and on one that was stopped before they all had. */
  progress?: 'running' | 'stopped';
  /** Set where a model is the next step, with the options that the verdict suggests. */
  modelOptions?: Analysis['options'];
  /** The model that the advice names, if it names one. */
  advisedModel?: string;
  /** Whether the verdict was reached on the logs, as a model should then be fitted. */
  isInLogs?: boolean;
  /** How the gap of a pair is computed for its chart. */
  gap?: GapShape;
  isRelated?: boolean;
}

/** A place in a file's results. `test` singles out one row of that result's tests. */
export type Target = { page: 'overview' } | { page: 'series' | 'pair' | 'run'; index: number; test?: number };

export interface OverviewRow {
  title: string;
  columns: string[];
  badges: Badge[];
  summary: string;
  target: Target;
}

export interface Overview {
  headline: string;
  subtitle: string;
  series: (OverviewRow & { sparkline: string; differences: string; recipe: string; isTentative: boolean })[];
  /** Related pairs first. Of very many, only the first. */
  pairs: OverviewRow[];
  pairCount: number;
  ignored: string[];
  notes: string[];
  progress?: ResultView['progress'];
}

export interface ReadingView {
  summary: string;
  fields: Field[];
}

/** Why there is no result; with `reading` if another way of reading the file might help. */
export interface Failure {
  message: string;
  reading?: ReadingView;
}

export type Page =
  | { kind: 'overview'; overview: Overview; reading: ReadingView }
  | {
      kind: 'result';
      result: ResultView;
      test?: number;
      hasOverview: boolean;
      isText: boolean;
      sampleFields: Field[];
      /** On the page of a series in a diagnosis. */
      scaleField?: Field;
      /** On the page of a file's only series, which stands in for the overview. */
      file?: { reading: ReadingView; notes: string[] };
    }
  | ({ kind: 'failure' } & Failure);

export type ResultPage = Extract<Page, { kind: 'result' }>;

/** What brings a page back after the window is reloaded. */
export interface Bookmark {
  uri: string;
  page: Target['page'];
  analysis?: Analysis;
  /** In words, if the page is about some selected rows only. */
  selection?: string;
}

export interface ShowMessage {
  type: 'show';
  fileName: string;
  page: Page;
  bookmark: Bookmark;
  /** Whether the file has changed since this was computed. */
  outdated: boolean;
  /** Whether a newer request is being computed in its place. */
  isBusy: boolean;
  /** How many of the webview's messages had arrived when this was sent. */
  heard: number;
  /** Whether this is the page already shown, whose scroll position and focus should stay. */
  inPlace: boolean;
}

export type HostMessage = ShowMessage | { type: 'charts'; charts: ChartView[] };

export type WebviewMessage =
  | { type: 'ready' | 'recompute' | 'exportReport' | 'includeAll' | 'copyCommand' | 'cancel' | 'exportTable' }
  | { type: 'useWholeFile' }
  | { type: 'open'; target: Target }
  | { type: 'read'; choices: Record<string, string> }
  /** With `replaces`, it takes the place of the page on show. */
  | { type: 'showAnalysis'; analysis: Analysis; replaces?: boolean }
  | { type: 'fitModel' | 'runTest' | 'write'; analysis: Analysis }
  /** Without an analysis, for the whole file. */
  | { type: 'makeStationary' | 'copyAsPython' | 'copyAsR'; analysis?: Analysis }
  | { type: 'setScale'; column: string; scale: ScaleChoice }
  | { type: 'reveal'; column: string; row: number }
  | { type: 'copyTable'; rows: string[][] }
  | { type: 'saveChart'; title: string; png: string };
