// The wild bootstrap of a score statistic: each row's score gets a random sign. Signs leave the scores' covariance as
// it is, so that is factored once and not once a replication.
import type { NullDistribution } from '../../../distributions/null-distribution';
import { simulatedDistribution } from '../../../distributions/simulated';

/** Beyond this many rows, neighbours share a sign: the bootstrap then costs the same at any length. */
const MOST_SIGNS = 5000;

export function rowsPerSign(rows: number): number {
  return Math.ceil(rows / MOST_SIGNS);
}

export function supremumDistribution(suprema: Float64Array): NullDistribution {
  let next = 0;
  return simulatedDistribution('sup-LM, wild bootstrap', 'upper', suprema.length, () => suprema[next++]);
}
