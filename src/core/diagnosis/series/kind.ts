// What kind of series a column is, from its values alone. The kind decides which stages make sense.
import { autocorrelations } from '../../numerics/autocorrelation';
import { quantile } from '../../numerics/quantile';
import { absolute, difference, dot, mean } from '../../numerics/vector';
import { isReset } from '../../transform';
import type { SeriesKind } from '../findings';
import { KIND } from '../policy';
import { runsOf } from './events/flatlines';

export function kindOf(y: Float64Array): SeriesKind {
  const other = y.find((value) => value !== y[0]);
  if (y.every((value) => value === y[0] || value === other)) return 'binary';
  const isNonNegative = y.every((value) => value >= 0);
  const isWhole = isNonNegative && y.every(Number.isInteger);
  if (isNonNegative && isRunningTotal(y, isWhole)) return 'cumulative';
  if (movesInSteps(y)) return 'steps';
  if (isNonNegative && isMostlyZero(y)) return 'intermittent';
  return isWhole && variesAsCounts(y) ? 'counts' : 'continuous';
}

/** Those of which the size of the shocks, outliers, bubbles and linearity say nothing. */
export function isDiscrete(kind: SeriesKind): boolean {
  return kind === 'binary' || kind === 'steps' || kind === 'intermittent';
}

export function fractionOf(y: Float64Array, holds: (value: number, t: number) => boolean): number {
  let count = 0;
  for (let t = 0; t < y.length; t++) if (holds(y[t], t)) count++;
  return count / y.length;
}

/** Apart from its longest run, so that a series which has died is not taken for one. */
function isMostlyZero(y: Float64Array): boolean {
  const zeros = fractionOf(y, (value) => value === 0) * y.length;
  if (zeros < KIND.zeros * y.length) return false;
  const longest = runsOf(y).reduce((most, { from, to }) => (y[from] === 0 ? Math.max(most, to - from + 1) : most), 0);
  return zeros - longest >= KIND.zerosElsewhere * (y.length - longest);
}

/** It holds each level for a while, zero or not. A coarse sensor does too, but keeps going back to the one it left. */
function movesInSteps(y: Float64Array): boolean {
  if (fractionOf(y, (value, t) => value === y[t - 1]) < KIND.repeats) return false;
  const runs = runsOf(y, 1);
  const lengths = runs.filter(({ from }) => y[from] !== 0).map(({ from, to }) => to - from + 1);
  const held = lengths.reduce((a, b) => a + b) - lengths.reduce((a, b) => Math.max(a, b));
  const repeats = held > 0 ? 1 - (lengths.length - 1) / held : 1;
  const returns = runs.filter(({ from }, i) => i > 1 && y[from] === y[runs[i - 2].from]).length / runs.length;
  return repeats >= KIND.repeats && (repeats >= KIND.steadyRepeats || returns < KIND.returns);
}

/** Small whole numbers that come near zero, or vary about as much as Poisson counts do. */
function variesAsCounts(y: Float64Array): boolean {
  const changes = difference(y);
  const variance = dot(changes, changes) / changes.length / 2;
  return quantile(y, 0.5) <= KIND.mostCount && (quantile(y, 0.1) <= KIND.nearZero || variance > mean(y) / 2);
}

/** From the second value on. After a reset the total has started again from zero. */
export function incrementsOf(y: Float64Array): Float64Array {
  return y.subarray(1).map((value, t) => (isReset(y[t], value) ? value : value - y[t]));
}

/**
 * It all but never falls, except to start again. So does a population, but that starts far from zero and grows
 * smoothly.
 */
function isRunningTotal(y: Float64Array, isWhole: boolean): boolean {
  const { total } = KIND;
  if (fractionOf(y, (value, t) => value < y[t - 1]) > total.resets + total.falls) return false;
  const increments = incrementsOf(y);
  const falls = fractionOf(increments, (value) => value < 0);
  const rises = fractionOf(increments, (value) => value > 0);
  const resets = fractionOf(y, (value, t) => isReset(y[t - 1], value));
  if (falls > total.falls * rises || rises * y.length < total.fewestRises || rises < total.risesPerReset * resets)
    return false;
  const roughness = mean(absolute(difference(increments))) / mean(increments);
  const [correlation] = autocorrelations(increments, 1);
  // Noise around a steep line gives increments that undo one another.
  if (resets === 0 && !(correlation > total.undoing)) return false;
  const isRough = roughness > (correlation < total.smooth ? total.faintlyRough : total.rough);
  const startsAtNothing = y[0] <= total.start * mean(increments.subarray(0, total.fewestRises));
  if (resets > 0 || (startsAtNothing && y.length >= total.fewestFromZero)) return resets > 0 || isWhole || isRough;
  return isRough && falls === 0 && y.length >= total.fewest;
}
