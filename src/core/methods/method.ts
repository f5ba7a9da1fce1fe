import type { NullLaw } from '../distributions/null-law';
import { LEVEL } from './common-options';
import type { OptionSpecs, OptionValues, ValuesOf } from './options';

export type Family = 'unit-root' | 'nonlinearity' | 'cointegration';

export type Detail = number | string | boolean | null | Detail[] | { [name: string]: Detail };

/** What is known of a method without running it. Plain data: it is what `tsdiag methods --json` prints. */
export interface MethodDescriptor<Specs extends OptionSpecs = OptionSpecs> {
  id: string;
  title: string;
  family: Family;
  /** How many columns it takes; the first is the dependent one. */
  columns: { min: number; max: number };
  /** The null hypothesis in a few words, to precede "is rejected". */
  nullLabel: string;
  /** Both hypotheses are clauses that can follow "evidence that". */
  nullHypothesis: string;
  alternative: string;
  /** What is computed, and where that differs from other packages. */
  definition: string;
  reference: string;
  options: Specs;
}

/** What a method computes. `run` adds the p-value, critical values and decision. */
export interface Outcome {
  nobs: number;
  statistic: number;
  law: NullLaw;
  /** The options as resolved: the lags chosen, not "aic". */
  options: OptionValues;
  details?: Record<string, Detail>;
  warnings?: string[];
}

export interface Method {
  descriptor: MethodDescriptor;
  compute(columns: Float64Array[], options: OptionValues): Outcome;
}

/** Joins a descriptor to its computation, typing the options from their specs. Every test also takes `level`. */
export function defineTest<Specs extends OptionSpecs>(
  descriptor: MethodDescriptor<Specs>,
  compute: (columns: Float64Array[], options: ValuesOf<Specs> & { level: number }) => Outcome,
): Method {
  return {
    descriptor: { ...descriptor, options: { ...descriptor.options, level: LEVEL } },
    compute: compute,
  };
}

export type CriticalValues = Record<'1%' | '5%' | '10%', number>;

export interface TestResult {
  method: string;
  columns: string[];
  /** Rows of the test regression, or the length of the series where there is none. */
  nobs: number;
  options: OptionValues;
  statistic: number;
  pValue: number;
  /** Set beyond a table's edge: the true p-value is below or above `pValue`. */
  pValueBound?: '<' | '>';
  criticalValues: CriticalValues;
  reject: boolean;
  details: { distribution: string; tail: NullLaw['tail']; [name: string]: Detail };
  warnings: string[];
}
