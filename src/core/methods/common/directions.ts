// Several robust score tests of low dimension under one level, each aimed at one kind of nonlinearity.
import type { NullDistribution } from '../../distributions/null-distribution';
import { chiSquareDistribution } from '../../distributions/standard';
import { InputError } from '../../errors';
import { Line } from '../../numerics/computed';
import { lagged } from '../../numerics/terms';
import { ColumnSpace } from '../../numerics/column-space';
import { Regression } from '../../numerics/regression';
import { dot, rescale } from '../../numerics/vector';
import type { Outcome } from '../framework/method';
import type { ResultTable } from '../framework/presentation';

export interface Direction<Past> {
  name: string;
  /** Its fraction of the level. */
  fraction: number;
  terms: (past: Past) => Float64Array[];
}

export type DirectionTest = Record<'statistic' | 'df' | 'pValue' | 'fraction', number> & { name: string };

/** x over its root mean square. */
export function standardized(x: Float64Array): Float64Array {
  return rescale(x, 0, Math.sqrt(dot(x, x) / x.length) || 1);
}

/** x / √(1 + x²): S-shaped and bounded. */
export function squashed(x: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let t = 0; t < x.length; t++) result[t] = x[t] / Math.sqrt(1 + x[t] * x[t]);
  return result;
}

/** |x − knee|: a change of slope there. */
export function bend(x: Float64Array, knee: number): Float64Array {
  const result = new Float64Array(x.length);
  for (let t = 0; t < x.length; t++) result[t] = Math.abs(x[t] - knee);
  return result;
}

/** A series is linear in the regressors when no more than this fraction of its squares is its own. */
const NEGLIGIBLE = 1e-12;

/** A function that gives the residuals of any series on the regressors, or undefined if there are none. */
export function clearerOf(regressors: Float64Array[]): (x: Float64Array) => Float64Array | undefined {
  const space = new ColumnSpace(regressors);
  return (x) => {
    const own = space.residuals(x);
    return dot(own, own) > NEGLIGIBLE * dot(x, x) ? own : undefined;
  };
}

/**
 * Wooldridge (1990): `scoresOf` clears a term of the linear regressors and multiplies it by the shocks. The explained
 * sum of squares of 1 on these products is χ², whatever the variance does.
 */
export function testDirections<Past>(
  directions: Direction<Past>[],
  past: Past,
  scoresOf: (term: Float64Array) => Float64Array[],
): DirectionTest[] {
  return directions.flatMap(({ name, fraction, terms }) => {
    const scores = terms(past).flatMap(scoresOf);
    if (scores.length === 0) return [];
    const ones = lagged(new Line(scores[0].length, 1, 0));
    const fit = new Regression({ response: ones, regressors: scores.map((score) => lagged(score)), trend: 'n' });
    const [statistic, df] = [Math.max(fit.nobs - fit.ssr(), 0), fit.parameterCount()];
    return df === 0 ? [] : { name, fraction, statistic, df, pValue: chiSquareDistribution(df).pValue(statistic).value };
  });
}

const BOUND_DISTRIBUTION: NullDistribution = {
  name: "Bonferroni's bound, itself a p-value",
  tail: 'lower',
  pValue: (value) => ({ value: Math.min(value, 1) }),
  criticalValue: (level) => level,
};

/** The least p-value over its fraction. */
export function combineDirections(tests: DirectionTest[]): Pick<Outcome, 'statistic' | 'distribution' | 'details'> {
  if (tests.length === 0)
    throw new InputError('there are too few distinct values for a nonlinear term to add anything');
  const strongest = tests.reduce((a, b) => (b.pValue / b.fraction < a.pValue / a.fraction ? b : a));
  return {
    statistic: strongest.pValue / strongest.fraction,
    distribution: BOUND_DISTRIBUTION,
    details: { strongest: strongest.name, pValues: tests.map(({ pValue }) => pValue) },
  };
}

export function directionTable(tests: DirectionTest[]): ResultTable {
  return {
    title: 'Each kind of nonlinearity alone',
    headings: ['Kind', 'χ²', 'df', 'p'],
    rows: tests.map((test) => [test.name, test.statistic, test.df, test.pValue]),
  };
}
