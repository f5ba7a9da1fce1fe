// The distributions that bound the ARDL statistics, from the table that scripts/tables/ardl-bounds.ts writes.
import type { NullDistribution, PValue } from '../../../distributions/null-distribution';
import { quantilesBetween } from '../../../distributions/quantile-grid';
import table from '../../../distributions/tables/ardl-bounds.json';
import { tabulatedDistribution } from '../../../distributions/tabulated';
import { TREND_TERM_COUNT } from '../../../numerics/trend';
import { rejectsAt } from '../../framework/decision';
import { CASES, type BoundsCase } from './cases';

export const MOST_REGRESSORS = table.mostRegressors;

/** The table needs this many rows beyond one for each short-run coefficient. */
export const FEWEST_ROWS = table.rows[0];

/**
 * The distribution of a statistic if every regressor is stationary (`lower`), and if every one has a unit root
 * (`upper`).
 */
export type CriticalBounds = Record<'lower' | 'upper', NullDistribution>;

export type Conclusion = 'rejected' | 'inconclusive' | 'not rejected';

export interface BoundedTest {
  statistic: number;
  bounds: CriticalBounds;
  conclusion: Conclusion;
}

/** The table has no short-run terms, so it is read where it has the same residual degrees of freedom. */
export function boundsOf(
  form: 'F' | 't',
  deterministic: BoundsCase,
  regressors: number,
  residualDf: number,
): CriticalBounds {
  const { fitted } = CASES[deterministic];
  const quantiles: Record<string, number[][]> = table.quantiles;
  const inverseDfs = table.rows.map((rows) => 1 / (rows - TREND_TERM_COUNT[fitted] - regressors - 1));
  const [lower, upper] = ['I(0)', 'I(1)'].map((order) => {
    const byRows = quantiles[`${form} ${form === 'F' ? deterministic : fitted} ${regressors} ${order}`];
    return tabulatedDistribution(
      `Bounds ${form}, ${regressors + 1} series, ${order} regressors`,
      form === 'F' ? 'upper' : 'lower',
      {
        probabilities: table.probabilities,
        quantiles: quantilesBetween(inverseDfs, byRows, 1 / residualDf),
      },
    );
  });
  return { lower, upper };
}

export function boundedTest(statistic: number, bounds: CriticalBounds, level: number): BoundedTest {
  const rejects = ({ value, bound }: PValue): boolean => rejectsAt({ pValue: value, pValueBound: bound }, level);
  if (rejects(bounds.upper.pValue(statistic))) return { statistic, bounds, conclusion: 'rejected' };
  return { statistic, bounds, conclusion: rejects(bounds.lower.pValue(statistic)) ? 'inconclusive' : 'not rejected' };
}
