// A diagnosed series in its parts, from what the diagnosis fitted. Nothing is fitted anew.
import { subtract } from '../../numerics/vector';
import { valuesOn } from '../../sample';
import { cyclesOf, placesIn, type Cycle, type Season } from '../../seasonal-cycles';
import type { SeriesFinding } from '../findings';
import { withoutMissedDrift } from './gaps';
import { onScale } from './scale';

/** Each has a value for each row of the sample, on the scale of the verdict. */
export interface Decomposition {
  y: Float64Array;
  /** `values` is absent where no fixed pattern was taken out. */
  seasons: { season: Season; cycle: Cycle; values?: Float64Array }[];
  /** y less those patterns. */
  adjusted: Float64Array;
  /** That with its outliers smoothed over. */
  cleaned: Float64Array;
  /** Takes from either what the trend added during the gaps. The tests saw `closeGaps(cleaned)`. */
  closeGaps: (x: Float64Array) => Float64Array;
}

/** `column` is the one that was diagnosed, and was not untestable. */
export function decompose(column: Float64Array, finding: SeriesFinding, stamps?: Float64Array): Decomposition {
  const { sample, scale, smoothedRows, adjustments } = finding;
  const y = onScale(valuesOn(sample, column), scale, finding.isLog1p);
  const seasons = finding.seasons.flatMap((season, i) =>
    cyclesOf([season], sample.rows, stamps).map((cycle) => {
      const pattern = adjustments.patterns[i];
      return {
        season,
        cycle,
        values: pattern ? Float64Array.from(placesIn(cycle, cycle.slots), (slot) => pattern[slot]) : undefined,
      };
    }),
  );
  const adjusted = seasons.reduce((rest, { values }) => (values ? subtract(rest, values) : rest), y);
  const corrections = new Map(smoothedRows.map((row, i) => [row, adjustments.corrections[i]]));
  const cleaned = adjusted.map((value, t) => value + (corrections.get(sample.rows[t]) ?? 0));
  return { y, seasons, adjusted, cleaned, closeGaps: (x) => withoutMissedDrift(x, adjustments.missedDrift) };
}
