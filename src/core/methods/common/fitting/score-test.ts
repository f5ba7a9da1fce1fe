import { chiSquareDistribution } from '../../../distributions/standard';
import { ColumnSpace } from '../../../numerics/column-space';
import { dot, multiply, sum } from '../../../numerics/vector';

export type ChiSquareTest = Record<'statistic' | 'df' | 'pValue', number>;

export function chiSquareTest(statistic: number, df: number): ChiSquareTest {
  return { statistic, df, pValue: chiSquareDistribution(df).pValue(statistic).value };
}

/**
 * Wooldridge's (1990) LM test, robust to heteroskedasticity, of adding terms to every equation of a model whose fitted
 * values have the derivatives in `gradient`. Null if the terms add nothing or the rows are too few.
 */
export function robustScoreTest(
  residuals: Float64Array[],
  gradient: ColumnSpace,
  added: Float64Array[],
): ChiSquareTest | null {
  const scores = added.flatMap((term) => {
    const own = gradient.residuals(term);
    return dot(own, own) > 1e-10 * dot(term, term) ? residuals.map((errors) => multiply(own, errors)) : [];
  });
  if (scores.length === 0 || residuals[0].length < gradient.rank + 2 * scores.length) return null;
  const space = new ColumnSpace(scores);
  if (space.rank === 0) return null;
  const totals = scores.map(sum);
  const statistic = space.solve(totals).reduce((total, weight, j) => total + weight * totals[j], 0);
  return chiSquareTest(Math.max(statistic, 0), space.rank);
}
