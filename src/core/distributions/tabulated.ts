import { interpolate } from '../numerics/interpolate';
import { memoizedFor } from '../numerics/memoized';
import type { NullDistribution } from './null-distribution';
import { normalCdf, normalQuantile } from './standard';

/** Simulated quantiles of a null distribution, as `npm run tables` writes them. */
export interface QuantileTable {
  probabilities: number[];
  quantiles: number[];
}

const scoresOf = memoizedFor<number[]>();

/**
 * Interpolates on the normal-quantile scale, where these distributions are nearly straight. Beyond the table p is a
 * bound.
 */
export function tabulatedDistribution(
  name: string,
  tail: NullDistribution['tail'],
  table: QuantileTable,
): NullDistribution {
  const { probabilities, quantiles } = table;
  // The tables are symmetric, so the first and last probabilities bound either tail.
  const [smallest, largest] = [probabilities[0], probabilities[probabilities.length - 1]];
  // Many distributions are set up when the program starts, and few are used.
  const scores = (): number[] => scoresOf(probabilities, '', () => probabilities.map(normalQuantile));
  const sign = tail === 'lower' ? 1 : -1;
  return {
    name,
    tail,
    pValue(statistic) {
      const below = statistic < quantiles[0];
      const above = statistic > quantiles[quantiles.length - 1];
      if (!below && !above) return { value: normalCdf(sign * interpolate(quantiles, scores(), statistic)) };
      return below === (tail === 'lower') ? { value: smallest, bound: '<' } : { value: largest, bound: '>' };
    },
    criticalValue: (level) => interpolate(scores(), quantiles, sign * normalQuantile(level)),
  };
}

/** The quantiles at x, between those tabulated at the ascending `xs`, or along their last stretch beyond them. */
export function quantilesBetween(xs: number[], tables: number[][], x: number): number[] {
  const quantiles = tables[0].map((_, i) =>
    interpolate(
      xs,
      tables.map((table) => table[i]),
      x,
    ),
  );
  // Beyond the ends, neighbouring quantiles could cross.
  return quantiles.sort((a, b) => a - b);
}
