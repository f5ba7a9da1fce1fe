// The messages between the extension host and the worker that holds a file.
import type { BatteryFormat } from '../analysis/battery';
import type { SavedFile } from '../analysis/code/cells';
import type { Code, TidyCode } from '../analysis/code/recipe-code';
import type { DiagnoseOptions } from '../analysis/diagnose-dataset';
import type { ChartSubject } from '../analysis/charts';
import type { ReportRequest } from '../analysis/write-report';
import type { MethodDescriptor } from '../core/methods/framework/method';
import type { Scales } from '../core/methods/framework/sample-options';
import type { Insertion } from '../input/append-column';
import type { ReadingChoices } from '../input/choices';
import type { FileDataset, Span } from '../input/dataset';
import type { Analysis, ChartView, Failure, ReadingView, ResultView } from '../protocol';
import type { Language } from '../report/code/script';
import type { PairView, SeriesView } from '../report/views';
import type { Packed } from './packed';

/** A file on disk is read by the worker; anything else is handed over. */
export type Source = ({ path: string } | { contents: string | Uint8Array }) & { choices?: ReadingChoices };

/** What is known of a file once it is read. */
export interface FileView {
  subtitle: string;
  reading: ReadingView;
  columns: string[];
  /** Whether its cells can be flagged, and whether a column can be added to it. */
  isText: boolean;
  canAppend: boolean;
}

/** A diagnosis and a battery arrive in parts, so that results show as they come and no message holds up the editor. */
export type PartialResult =
  | { file: FileView; total: number }
  | { series: Packed<SeriesView> }
  | { pairs: Packed<PairView>[] }
  | { page: ResultView };

export interface FileSettings extends Omit<DiagnoseOptions, 'columns' | 'scale'> {
  ignored?: string[];
  scale?: Scales;
}

/** Without an analysis, every column that is not ignored. */
export interface RecipeRequest {
  analysis?: Analysis;
  settings: FileSettings;
}

export interface Jobs {
  diagnose: { input: FileSettings; output: { headline: string; notes: string[] } };
  describe: { input: object; output: FileView & { methods: MethodDescriptor[] } };
  resultPage: { input: { analysis: Analysis; settings: FileSettings }; output: ResultView };
  batteryTable: { input: { page: ResultView; format: BatteryFormat }; output: string };
  charts: { input: ChartSubject & { settings: FileSettings }; output: ChartView[] };
  locate: { input: { column: string; row: number }; output: Span | undefined };
  report: { input: { request: ReportRequest; settings: FileSettings }; output: string };
  table: { input: { analysis: Analysis }; output: string };
  insertions: { input: { analysis: Analysis; text: string }; output: Insertion[] };
  stationary: { input: RecipeRequest; output: { table: string; caveats: string[] } };
  code: { input: RecipeRequest & { language: Language; saved: Omit<SavedFile, 'bytes'> }; output: Code };
  tidyCode: { input: RecipeRequest & { language: Language; path: string }; output: TidyCode };
}

export type JobKind = keyof Jobs;

export interface Job<Kind extends JobKind = JobKind> {
  id: number;
  kind: Kind;
  input: Jobs[Kind]['input'];
}

export type Update = { type: 'progress'; message: string; done: number } | { type: 'part'; part: PartialResult };

export type WorkerMessage = { id: number } & (
  Update | { type: 'done'; output: unknown } | { type: 'refused'; failure: Failure }
);

export type Performers = {
  [Kind in JobKind]: (
    dataset: FileDataset,
    input: Jobs[Kind]['input'],
    post: (update: Update) => void,
  ) => Jobs[Kind]['output'] | Promise<Jobs[Kind]['output']>;
};
