import type { NullDistribution } from '../../distributions/null-distribution';
import { LEVEL } from './common-options';
import type { Fit } from './fitted-model';
import type { OptionSpecs, OptionValues, ValuesOf } from './options';
import type { Naming, Presentation } from './presentation';

export type Family = 'unit-root' | 'seasons' | 'memory' | 'nonlinearity' | 'spectral' | 'cointegration' | 'model';

export type Detail = number | string | boolean | null | Detail[] | { [name: string]: Detail };

/** What is known of a method without running it. Plain data: it is what `tsdiag methods --json` prints. */
interface Descriptor<Specs extends OptionSpecs> {
  id: string;
  title: string;
  family: Family;
  /** How many columns it takes; the first is the dependent one. */
  columns: { min: number; max: number };
  /** What is computed, and where that differs from other packages. */
  definition: string;
  reference: string;
  options: Specs;
}

export interface TestDescriptor<Specs extends OptionSpecs = OptionSpecs> extends Descriptor<Specs> {
  /** The null hypothesis in a few words, to precede "is rejected". */
  nullLabel: string;
  /** Both hypotheses are clauses that can follow "evidence that". */
  nullHypothesis: string;
  alternative: string;
}

/** A model or a descriptive method: it has no null hypothesis. */
export interface EstimateDescriptor<Specs extends OptionSpecs = OptionSpecs> extends Descriptor<Specs> {
  /** What it tells the user, in one line. */
  purpose: string;
}

export type MethodDescriptor = Descriptor<OptionSpecs> & Partial<TestDescriptor & EstimateDescriptor>;

export function describeColumnCount({ columns: { min, max } }: MethodDescriptor): string {
  return min === max ? `${min} column${min === 1 ? '' : 's'}` : `${min} to ${max} columns`;
}

/** The dates of the tested columns. */
export interface Timeline {
  label(position: number): string;
  /** The first position at or after a date as users write it; undefined if it is no date or lies past the end. */
  positionOf(date: string): number | undefined;
  /** The observations in the usual seasonal cycle of such dates, if they have one: 12 for months. */
  period?: number;
}

export interface Estimate {
  nobs: number;
  /** The options as resolved: the lags chosen, not "aic". */
  options: OptionValues;
  details?: Record<string, Detail>;
  warnings?: string[];
  present?: (naming: Naming) => Presentation;
}

/** What a method of the family `model` computes. */
export interface ModelEstimate extends Required<Estimate> {
  fit: Fit;
}

/** What a test computes. `run` adds the p-value, critical values and decision. */
export interface Outcome extends Estimate {
  statistic: number;
  distribution: NullDistribution;
}

type Compute<Options, Result> = (columns: Float64Array[], options: Options, timeline?: Timeline) => Result;

export interface TestMethod {
  kind: 'test';
  descriptor: TestDescriptor;
  compute: Compute<OptionValues, Outcome>;
}

export interface EstimateMethod<Id extends string = string> {
  kind: 'estimate';
  descriptor: EstimateDescriptor & { id: Id };
  compute: Compute<OptionValues, Estimate & Partial<ModelEstimate>>;
}

export type Method = TestMethod | EstimateMethod;

/** Joins a descriptor to its computation, typing the options from their specs. Every test also takes `level`. */
export function defineTest<Specs extends OptionSpecs>(
  descriptor: TestDescriptor<Specs>,
  compute: Compute<ValuesOf<Specs> & { level: number }, Outcome>,
): TestMethod {
  const options = { ...descriptor.options, level: LEVEL };
  return { kind: 'test', descriptor: { ...descriptor, options }, compute: compute as TestMethod['compute'] };
}

/** As `defineTest`, for a method without a p-value. Its presentation is all that a reader sees, so it must have one. */
export function defineEstimate<Id extends string, Specs extends OptionSpecs>(
  descriptor: EstimateDescriptor<Specs> & { id: Id },
  compute: Compute<ValuesOf<Specs>, Estimate & Required<Pick<Estimate, 'present'>>>,
): EstimateMethod<Id> {
  return { kind: 'estimate', descriptor, compute: compute as EstimateMethod['compute'] };
}

/** As `defineEstimate`, for a model, which must also give its fit. */
export function defineModel<Id extends string, Specs extends OptionSpecs>(
  descriptor: Omit<EstimateDescriptor<Specs>, 'family'> & { id: Id },
  compute: Compute<ValuesOf<Specs>, ModelEstimate>,
): EstimateMethod<Id> {
  const { id, title, ...rest } = descriptor;
  return defineEstimate({ id, title, family: 'model', ...rest }, compute);
}

export type CriticalValues = Record<'1%' | '5%' | '10%', number>;

export interface EstimateResult {
  method: string;
  columns: string[];
  /** Rows of the regression, or the length of the series where there is none. */
  nobs: number;
  options: OptionValues;
  details: Record<string, Detail>;
  warnings: string[];
}

export interface TestResult extends EstimateResult {
  statistic: number;
  pValue: number;
  /** Set beyond a table's edge: the true p-value is below or above `pValue`. */
  pValueBound?: '<' | '>';
  criticalValues: CriticalValues;
  reject: boolean;
  details: { distribution: string; tail: NullDistribution['tail']; [name: string]: Detail };
}

export type MethodResult = TestResult | EstimateResult;
