import type { NullDistribution } from './null-distribution';
import { normalQuantile } from './standard';
import { tabulatedDistribution, type QuantileTable } from './tabulated';

const FAR_TAIL = 1e-8;

/**
 * The distribution of a t-ratio, continued as a normal tail: control of false discoveries needs p-values below the
 * table's.
 */
export function normalTailDistribution(name: string, { probabilities, quantiles }: QuantileTable): NullDistribution {
  const [edge, inner] = [normalQuantile(probabilities[0]), probabilities.indexOf(0.05)];
  const slope = (quantiles[inner] - quantiles[0]) / (normalQuantile(0.05) - edge);
  const reach = slope * (edge - normalQuantile(FAR_TAIL));
  return tabulatedDistribution(name, 'lower', {
    probabilities: [FAR_TAIL, ...probabilities, 1 - FAR_TAIL],
    quantiles: [quantiles[0] - reach, ...quantiles, quantiles[quantiles.length - 1] + 2 * reach],
  });
}
