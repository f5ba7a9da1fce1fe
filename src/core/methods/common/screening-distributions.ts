// The null distributions of the screening tests, from the tables that scripts/tables/screening.ts writes.
import { memoized } from '../../numerics/memoized';
import { normalTailDistribution } from '../../distributions/normal-tail';
import type { NullDistribution } from '../../distributions/null-distribution';
import table from '../../distributions/tables/screening.json';
import { tabulatedDistribution } from '../../distributions/tabulated';

type Tabulated = keyof typeof table.quantiles;

/** The distributions with many breaks are tabulated for these numbers of them. */
export const TABULATED_BREAKS = [2, 5] as const;

export type TableName = Tabulated | { of: `${'adf-max' | 'sup-wald'} many-${'shifts' | 'lines'}`; breaks: number };

/** Each distribution is tabulated at two lengths, and its quantiles are taken to be linear in 1/n. */
function quantilesAt(key: TableName, n: number): number[] {
  if (typeof key !== 'string') {
    const [few, more] = TABULATED_BREAKS.map((count) => quantilesAt(`${key.of} ${count}`, n));
    const fraction = (key.breaks - TABULATED_BREAKS[0]) / (TABULATED_BREAKS[1] - TABULATED_BREAKS[0]);
    // Each break adds about as much as the last to a Wald statistic, and to the square of a t-ratio.
    const power = key.of.startsWith('adf-max') ? 2 : 1;
    const blended = few.map((value, i) => value ** power + fraction * (more[i] ** power - value ** power));
    return Array.from(
      Float64Array.from(blended, (value) => (power === 2 ? -Math.sqrt(Math.abs(value)) : value)).sort(),
    );
  }
  const [short, long] = table.quantiles[key];
  const [shorter, longer] = table.lengths;
  const fraction = (1 / Math.max(n, shorter / 2) - 1 / longer) / (1 / shorter - 1 / longer);
  return long.map((value, i) => value + fraction * (short[i] - value));
}

const distributions = memoized<NullDistribution>(200);

export function screeningDistribution(
  key: TableName,
  name: string,
  tail: NullDistribution['tail'],
  n: number,
): NullDistribution {
  return distributions(JSON.stringify([key, name, n, tail]), () =>
    tabulatedDistribution(name, tail, { probabilities: table.probabilities, quantiles: quantilesAt(key, n) }),
  );
}

export function tRatioDistribution(key: TableName, name: string, n: number): NullDistribution {
  return distributions(JSON.stringify([key, name, n]), () =>
    normalTailDistribution(name, { probabilities: table.probabilities, quantiles: quantilesAt(key, n) }),
  );
}
