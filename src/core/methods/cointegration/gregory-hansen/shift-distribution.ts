// The null distribution of the Gregory-Hansen statistic, from the table that scripts/tables/gregory-hansen.ts writes.
import { normalTailDistribution } from '../../../distributions/normal-tail';
import type { NullDistribution } from '../../../distributions/null-distribution';
import { quantilesBetween } from '../../../distributions/quantile-grid';
import table from '../../../distributions/tables/gregory-hansen.json';
import type { ShiftModel } from './shift-regression';

export const MOST_REGRESSORS = table.replications.length;
export const SHORTEST_SAMPLE = table.lengths[0];

export function gregoryHansenDistribution(
  model: ShiftModel,
  regressors: number,
  n: number,
  trim: number,
): NullDistribution {
  // By model and number of regressors, then by length and by trimming.
  const quantiles: Record<string, number[][][]> = table.quantiles;
  const byLength = quantiles[`${model} ${regressors}`].map((byTrim) => quantilesBetween(table.trims, byTrim, trim));
  const inverseLengths = table.lengths.map((length) => 1 / length);
  return normalTailDistribution(`Gregory-Hansen, ${model}, ${regressors + 1} series`, {
    probabilities: table.probabilities,
    quantiles: quantilesBetween(inverseLengths, byLength, 1 / n),
  });
}
