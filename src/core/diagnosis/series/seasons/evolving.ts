// A pattern that changes but reverts also moves the level slowly, which no candidate for the mean allows for.
import { normalize } from '../../../numerics/trend';
import { difference, dot } from '../../../numerics/vector';
import { EVOLVING } from '../../policy';

/**
 * y[t] − Φ·y[t − period], where a seasonal autoregression is plain. Φ is the autocorrelation of the differences at that
 * lag, which is the same with or without a unit root.
 */
export function withoutSeasonalAutoregression(y: Float64Array): Float64Array | undefined {
  const periods = EVOLVING.periods.filter((period) => y.length >= EVOLVING.fewestCycles * period);
  const changes = normalize(difference(y), 'c');
  const at = (lag: number): number => dot(changes.subarray(lag), changes) / dot(changes, changes);
  const period = periods.find((own) => at(own) - Math.max(at(own - 2), at(own + 2), 0) > EVOLVING.least);
  if (!period || at(period) > EVOLVING.most) return undefined;
  const phi = at(period);
  return y.subarray(period).map((value, t) => value - phi * y[t]);
}
