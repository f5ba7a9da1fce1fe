// Shocks are often larger at some times of the day or the year. That is neither an outlier nor volatility clustering.
import { quantile } from '../../../numerics/quantile';
import { absolute, mean } from '../../../numerics/vector';
import { SPREAD_PRIOR } from '../../policy';
import { placesIn, type Cycle } from '../../../seasonal-cycles';

/**
 * The usual size of each shock for its place in the cycles, about 1 on average. The shocks begin at position `first`.
 */
export function seasonalSpread(shocks: Float64Array, cycles: Cycle[], first = 0): Float64Array {
  const sizes = absolute(shocks);
  const floor = 0.2 * (quantile(sizes, 0.5) || mean(sizes));
  // Logs keep one outlier from raising the spread of its own season.
  const rest = new Float64Array(sizes.length);
  for (let t = 0; t < rest.length; t++) rest[t] = Math.log(sizes[t] + floor);
  const spread = new Float64Array(shocks.length);
  for (const cycle of cycles) {
    const places = cycle.isSmooth ? 12 : cycle.slots * SPREAD_PRIOR < shocks.length ? cycle.slots : cycle.bins;
    const placeOf = placesIn(cycle, places).subarray(first);
    const [totals, counts] = [new Float64Array(places), new Float64Array(places).fill(SPREAD_PRIOR)];
    const centre = mean(rest);
    for (let t = 0; t < rest.length; t++) {
      totals[placeOf[t]] += rest[t] - centre;
      counts[placeOf[t]]++;
    }
    for (let t = 0; t < rest.length; t++) {
      const excess = totals[placeOf[t]] / counts[placeOf[t]];
      rest[t] -= excess;
      spread[t] += excess;
    }
  }
  for (let t = 0; t < spread.length; t++) spread[t] = Math.exp(spread[t]) || 1;
  return spread;
}
