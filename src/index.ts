// The library. See docs/cli-and-library.md.
export { battery, type Battery, type BatteryOptions } from './analysis/battery';
export { diagnose, type DiagnoseOptions } from './analysis/diagnose-dataset';
export { makeStationary, type StationaryDataset, type StationaryOptions } from './analysis/make-stationary';
export type { SampleOptions } from './analysis/prepare';
export type {
  Confidence,
  Evidence,
  RecipeStep,
  Linearity,
  Relation,
  Scale,
  Stationarity,
  SystemFinding,
} from './core/diagnosis/findings';
export { InputError, UsageError } from './core/errors';
export { methods } from './core/methods/catalog';
export type { EstimateResult, MethodDescriptor, TestResult } from './core/methods/framework/method';
export { run } from './core/methods/run-method';
export type { ReadingChoices } from './input/choices';
export type { Dataset, FileDataset } from './input/dataset';
export { fromColumns, type Columns } from './input/from-columns';
export { read, readAsync } from './input/read';
export type { Diagnosis, PairDiagnosis, SeriesDiagnosis } from './report/diagnosis-json';
