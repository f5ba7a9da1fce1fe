// Arithmetic on series with a seasonal period.
import { range } from '../../../numerics/vector';

/** y[t + period] − y[t]. */
export function seasonalDifference(y: Float64Array, period: number): Float64Array {
  const changes = new Float64Array(y.length - period);
  for (let t = 0; t < changes.length; t++) changes[t] = y[t + period] - y[t];
  return changes;
}

/** y less the mean of each value's own season. */
export function withoutSeasonalMeans(y: Float64Array, period: number): Float64Array {
  const rest = y.slice();
  for (let season = 0; season < period; season++) {
    let total = 0;
    for (let t = season; t < y.length; t += period) total += y[t];
    const average = total / Math.ceil((y.length - season) / period);
    for (let t = season; t < y.length; t += period) rest[t] -= average;
  }
  return rest;
}

/** The numbers j of cycles per period that need a cosine and a sine. An even period also has j = period/2. */
export function pairedHarmonics(period: number): number[] {
  return range(1, Math.floor((period - 1) / 2));
}

/** "Every 2.4 observations". */
export function describeHarmonic(harmonic: number, period: number): string {
  return `Every ${Number((period / harmonic).toPrecision(3))} observations`;
}
