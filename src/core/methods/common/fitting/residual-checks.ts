// What a model has left in its residuals. The LM tests allow for the estimated parameters; a portmanteau
// test would not know its degrees of freedom after a nonlinear fit.
import { attempt, InputError } from '../../../errors';
import type { ColumnSpace } from '../../../numerics/column-space';
import { multiply, range } from '../../../numerics/vector';
import { evaluateTest } from '../../framework/decision';
import { archLm } from '../../nonlinearity/arch-lm';
import type { ResultTable } from '../../framework/presentation';
import { chiSquareTest, robustScoreTest, type ChiSquareTest } from './score-test';
import { listed } from './wording';

type Check = 'autocorrelation' | 'arch' | 'nonlinearity';

/** For one equation. A check is null where the data are too few or too coarse for it. */
export type ResidualChecks = Record<Check, ChiSquareTest | null>;

const CHECKS: Record<Check, { label: string; warning: string }> = {
  autocorrelation: {
    label: 'No autocorrelation',
    warning: 'are autocorrelated, so the standard errors are unreliable',
  },
  arch: {
    label: 'No ARCH',
    warning: 'have clustered volatility, which makes AIC and BIC too ready to favour a larger model',
  },
  nonlinearity: {
    label: 'No remaining nonlinearity',
    warning: 'are still nonlinear, so this model misses part of the shape',
  },
};

const LEVEL = 0.05;

/**
 * `gradient` holds the derivatives of the fitted values, and `states` the variables whose products of two and three
 * should explain nothing more. Each is multiplied by `weights` where the residuals were.
 */
export function checkResiduals(
  residuals: Float64Array,
  gradient: ColumnSpace,
  states: Float64Array[],
  weights?: Float64Array,
): ResidualChecks {
  const n = residuals.length;
  const lags = Math.max(Math.round(Math.log(n)), 1);
  const past = range(1, lags).map((lag) => delayedWithZeros(residuals, lag));
  const products = states.flatMap((first, i) =>
    states.slice(i).flatMap((second) => {
      const pair = multiply(first, second);
      return first === second ? [pair, multiply(pair, first)] : [pair];
    }),
  );
  const added = weights ? products.map((product) => multiply(product, weights)) : products;
  const arch = attempt(() => evaluateTest(archLm, [residuals], { lags }));
  return {
    autocorrelation: robustScoreTest([residuals], gradient, past),
    arch: arch instanceof InputError ? null : chiSquareTest(arch.statistic, lags),
    nonlinearity: robustScoreTest([residuals], gradient, added),
  };
}

/** x[t−lag], with zero for the time before the first row. */
export function delayedWithZeros(x: Float64Array, lag: number): Float64Array {
  const delayed = new Float64Array(x.length);
  delayed.set(x.subarray(0, x.length - lag), lag);
  return delayed;
}

const KINDS = Object.keys(CHECKS) as Check[];

/** A system's equations share the level, so that it gets no more false warnings than one series. */
export function residualWarnings(equations: ResidualChecks[], hasLags: boolean): string[] {
  return KINDS.flatMap((kind) => {
    const failing = equations.flatMap((checks, i) => (fails(checks[kind], equations.length) ? `${i + 1}` : []));
    if (failing.length === 0) return [];
    const which = equations.length > 1 ? ` of column${failing.length > 1 ? 's' : ''} ${listed(failing)}` : '';
    return `The residuals${which} ${CHECKS[kind].warning}.${hasLags && kind === 'autocorrelation' ? ' Try more lags.' : ''}`;
  });
}

function fails(test: ChiSquareTest | null, equationCount: number): boolean {
  return test !== null && test.pValue < LEVEL / equationCount;
}

export function residualTable(equations: ResidualChecks[], names: string[]): ResultTable {
  const rows = equations.flatMap((checks, i) =>
    KINDS.map((kind) => {
      const test = checks[kind];
      const label = `${equations.length > 1 ? `Δ${names[i]}: ` : ''}${CHECKS[kind].label}`;
      if (!test) return [label, null, null, null, 'cannot be tested'];
      return [label, test.statistic, test.df, test.pValue, fails(test, equations.length) ? 'rejected' : 'not rejected'];
    }),
  );
  const level = equations.length > 1 ? `At 5% / ${equations.length}` : 'At 5%';
  return { title: 'Residual checks', headings: ['Hypothesis', 'χ²', 'df', 'p-value', level], rows };
}
