import type { Trend } from '../numerics/trend';
import type { NullDistribution } from './null-distribution';
import { normalCdf } from './standard';
import johansenTable from './tables/johansen.json';
import alphaTable from './tables/phillips-ouliaris-alpha.json';
import shinTable from './tables/shin.json';
import { tabulatedDistribution } from './tabulated';

interface TableFamily {
  probabilities: number[];
  quantiles: Record<string, number[]>;
}

function member(
  { probabilities, quantiles }: TableFamily,
  key: string,
  name: string,
  tail: NullDistribution['tail'],
): NullDistribution {
  return tabulatedDistribution(name, tail, { probabilities, quantiles: quantiles[key] });
}

/** The limit distribution of Johansen's statistic when the series share `trends` unit roots, from 1 to 12. */
export function johansenDistribution(
  form: 'trace' | 'max-eigen',
  deterministic: string,
  trends: number,
): NullDistribution {
  const name = `Johansen ${form}, ${trends} unit root${trends === 1 ? '' : 's'}`;
  return member(johansenTable, `${form} ${deterministic} ${trends}`, name, 'upper');
}

/** The limit distribution of Shin's statistic, for 2 to 6 series. */
export function shinDistribution(trend: Trend, seriesCount: number): NullDistribution {
  return member(shinTable, `${trend} ${seriesCount}`, `Shin, ${seriesCount} series`, 'upper');
}

/** The limit distribution of Phillips and Ouliaris's Zα, for 2 to 6 series. */
export function residualAlphaDistribution(trend: Trend, seriesCount: number): NullDistribution {
  return member(alphaTable, `${trend} ${seriesCount}`, `Phillips-Ouliaris Zα, ${seriesCount} series`, 'lower');
}

/** P(∫W² ≤ z), from the binomial series of its Laplace transform (cosh √(2s))^(−½), inverted term by term. */
function squaredBrownianCdf(z: number): number {
  let total = 0;
  for (let j = 0, weight = 1; j < 60; j++) {
    total += weight * normalCdf(-(2 * j + 0.5) / Math.sqrt(z));
    weight *= -(j + 0.5) / (j + 1);
  }
  return 2 * Math.SQRT2 * total;
}

/** Beyond this the tail of ∫W², about 1e-12, is lost in rounding. */
const LARGEST_INTEGRAL = 20;

const squaredBrownianTail = (z: number): number => 1 - squaredBrownianCdf(z);

export const SQUARED_BROWNIAN_DISTRIBUTION: NullDistribution = {
  name: '∫W²',
  tail: 'upper',
  pValue: (z) =>
    z > LARGEST_INTEGRAL
      ? { value: squaredBrownianTail(LARGEST_INTEGRAL), bound: '<' }
      : { value: squaredBrownianTail(z) },
  criticalValue(level) {
    let [low, high] = [0, LARGEST_INTEGRAL];
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (squaredBrownianTail(middle) > level) low = middle;
      else high = middle;
    }
    return high;
  },
};
