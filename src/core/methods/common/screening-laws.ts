// The null laws of the screening tests, from the tables that scripts/tables/screening.ts writes.
import { memoized } from '../../numerics/memoized';
import { normalTailLaw } from '../../distributions/normal-tail';
import type { NullLaw } from '../../distributions/null-law';
import table from '../../distributions/tables/screening.json';
import { tabulatedLaw } from '../../distributions/tabulated';

type Tabulated = keyof typeof table.quantiles;

/** The laws with many breaks are tabulated for these numbers of them. */
export const TABULATED_BREAKS = [2, 5] as const;

export type TableName = Tabulated | { of: `${'adf-max' | 'sup-wald'} many-${'shifts' | 'lines'}`; breaks: number };

/** Each law is tabulated at two lengths, and its quantiles are taken to be linear in 1/n. */
function quantilesAt(key: TableName, n: number): number[] {
  if (typeof key !== 'string') {
    const [few, more] = TABULATED_BREAKS.map((count) => quantilesAt(`${key.of} ${count}`, n));
    const share = (key.breaks - TABULATED_BREAKS[0]) / (TABULATED_BREAKS[1] - TABULATED_BREAKS[0]);
    // Each break adds about as much as the last to a Wald statistic, and to the square of a t-ratio.
    const power = key.of.startsWith('adf-max') ? 2 : 1;
    const blended = few.map((value, i) => value ** power + share * (more[i] ** power - value ** power));
    return Array.from(
      Float64Array.from(blended, (value) => (power === 2 ? -Math.sqrt(Math.abs(value)) : value)).sort(),
    );
  }
  const [short, long] = table.quantiles[key];
  const [shorter, longer] = table.lengths;
  const share = (1 / Math.max(n, shorter / 2) - 1 / longer) / (1 / shorter - 1 / longer);
  return long.map((value, i) => value + share * (short[i] - value));
}

const laws = memoized<NullLaw>(200);

export function screeningLaw(key: TableName, name: string, tail: NullLaw['tail'], n: number): NullLaw {
  return laws(JSON.stringify([key, name, n, tail]), () =>
    tabulatedLaw(name, tail, { probabilities: table.probabilities, quantiles: quantilesAt(key, n) }),
  );
}

export function tRatioLaw(key: TableName, name: string, n: number): NullLaw {
  return laws(JSON.stringify([key, name, n]), () =>
    normalTailLaw(name, { probabilities: table.probabilities, quantiles: quantilesAt(key, n) }),
  );
}
