import { attempt, InputError } from '../errors';
import { dickeyFuller } from '../methods/unit-root/dickey-fuller';
import { detrend, isDeterministic, normalize } from '../numerics/trend';
import { demean, dot } from '../numerics/vector';
import { lagLimit } from './inquiry';

/** Well beyond −4.95, the 1% point of a unit root with a fitted shift in mean (Vogelsang 1993). */
const CLEARLY_STATIONARY = -5.5;

/**
 * One shift in level passes for a unit root or a trend in the classical tests. This screen gives the position of the
 * first value after such a shift, if a step fits better than a line and leaves a clearly stationary remainder.
 */
export function suspectedLevelShift(series: Float64Array): number | undefined {
  const y = normalize(series, 'c');
  const at = bestStep(y);
  const remainder = new Float64Array(y.length);
  remainder.set(demean(y.subarray(0, at)));
  remainder.set(demean(y.subarray(at)), at);
  if (isDeterministic(remainder, 'c')) return at;

  const aroundLine = detrend(y, 'ct');
  // The step's date is fitted too, so it must win by the BIC of one more parameter.
  if (dot(remainder, remainder) * y.length ** (1 / y.length) >= dot(aroundLine, aroundLine)) return undefined;
  const test = attempt(() => dickeyFuller(remainder, 'c', { lags: 'bic', maxLags: lagLimit(y.length) }));
  return test instanceof InputError || test.statistic < CLEARLY_STATIONARY ? at : undefined;
}

/** The split of a centred series whose two means explain the most. */
function bestStep(y: Float64Array): number {
  const n = y.length;
  let best = { at: 1, explained: 0 };
  for (let at = 1, before = y[0]; at < n; before += y[at++]) {
    const explained = (before * before) / (at * (n - at));
    if (explained > best.explained) best = { at, explained };
  }
  return best.at;
}
