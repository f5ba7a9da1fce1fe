// A transformed random walk moves little at some levels and wildly at others, and so passes for almost anything.
import { InputError } from '../../errors';
import { latentWalk } from '../../numerics/latent-walk';
import { ranks } from '../../numerics/ranks';
import { lagged } from '../../numerics/terms';
import { autoregression } from '../../numerics/lag-selection';
import { quantile } from '../../numerics/quantile';
import { Regression } from '../../numerics/regression';
import { trendRSquared } from '../../numerics/trend';
import { absolute, mean, range, spread, toUnitRange } from '../../numerics/vector';
import type { Scale, ScaleReason } from '../findings';
import * as policy from '../policy';

/** The variance of |e| over its squared mean, for normal e. */
const DISPERSION = Math.PI / 2 - 1;

/** Undefined unless every value is positive. */
export function logsOf(y: Float64Array): Float64Array | undefined {
  for (let t = 0; t < y.length; t++) if (!(y[t] > 0)) return undefined;
  const logs = new Float64Array(y.length);
  for (let t = 0; t < y.length; t++) logs[t] = Math.log(y[t]);
  return logs;
}

/** Whether logs need 1 added, and can bear it. */
export function hasFewZeros(y: Float64Array): boolean {
  if (y.some((value) => value < 0)) return false;
  const zeros = y.filter((value) => value === 0).length;
  return zeros > 0 && zeros <= policy.FEW_ZEROS.fraction * y.length && quantile(y, 0.5) >= policy.FEW_ZEROS.median;
}

export function onScale(raw: Float64Array, scale: Scale, isLog1p: boolean): Float64Array {
  if (scale === 'level') return raw;
  if (scale === 'ranks') return latentWalk(ranks(raw));
  const logs = isLog1p ? raw.map(Math.log1p) : logsOf(raw);
  if (!logs) throw new InputError('its scale is set to logs, but it has a value that is not positive');
  return logs;
}

export function meanSize(x: Float64Array): number {
  return mean(absolute(x));
}

export function caseForLogs(y: Float64Array, logs: Float64Array): ScaleReason {
  const logRange = spread(logs);
  if (logRange < policy.LEAST_LOG_RANGE || y.length < policy.FEWEST_FOR_SCALE) return 'none';
  const fit = autoregression(logs, 2);
  const { values, scale } = toUnitRange(y);
  const inLevels = autoregression(values, 2);
  if (fit.isExact || inLevels.isExact) return 'none';
  const shocks = fit.residuals();
  const levelShocks = inLevels.residuals();
  // Box and Cox's comparison of the two autoregressions, on absolute residuals.
  const gain = Math.log((scale * meanSize(levelShocks)) / meanSize(shocks)) - mean(logs.subarray(2));
  const ratio = (2 * y.length * gain) / DISPERSION;
  // Over a wide range a walk in levels wins by far, so there even a narrow loss speaks for logs.
  const fitsBetter = ratio > policy.CLEAR_RATIO || (ratio > 0 && logRange > 1);

  if (ratio < policy.FEW_ZEROS.ratio * y.length && y.includes(0)) return 'none';

  const levels = stretchMeans(logs);
  if (y.length < policy.AMPLE_FOR_LOGS && hasSlowed(levels)) return 'slowing';
  if (hasGrown(logs, levels)) return fitsBetter || !movesBySameAmounts(y, logs, levelShocks) ? 'growth' : 'none';
  if (!fitsBetter) return 'none';
  const sd = Math.sqrt(fit.ssr(0) / fit.nobs);
  const isNoisy = Math.sqrt(fit.residualVariance) > policy.NOISY_FRACTION * sd;
  // Floods and epidemics come and go within a stretch of time, where a rate takes several.
  const isWide = sd > policy.WIDE_NOISE && ratio > policy.CLEAR_RATIO;
  if (isWide && (isNoisy || spread(levels) < sd)) return 'noise';
  if (isNoisy || !risesAndFallsBack(levels) || ratio > policy.OVERWHELMING_RATIO * y.length) return 'swings';
  // A price can make the same trip. Its shocks are then strictly proportional, or its range is too wide for a rate.
  const { value, error } = elasticity(logs, levelShocks);
  const isStrict = error < policy.PRECISE_ELASTICITY && value < 1 + policy.ELASTICITY_ERRORS * error;
  return value > policy.PROPORTIONAL && (isStrict || sd > 1) ? 'swings' : 'rate';
}

/** The means of a dozen stretches of time. */
function stretchMeans(x: Float64Array): Float64Array {
  const count = Math.min(policy.SCALE_BLOCKS, Math.floor(x.length / 4));
  const edge = (i: number): number => Math.round((i * x.length) / count);
  return Float64Array.from(range(0, count - 1), (i) => mean(x.subarray(edge(i), edge(i + 1))));
}

function hasGrown(logs: Float64Array, levels: Float64Array): boolean {
  const growth = levels[levels.length - 1] - levels[0];
  const keeps = levels[levels.length - 1] - Math.min(...levels) > policy.GROWTH.kept * spread(levels);
  return growth > Math.log(policy.GROWTH.factor) && keeps && trendRSquared(logs) > policy.GROWTH.trendRSquared;
}

function hasSlowed(levels: Float64Array): boolean {
  const last = levels.length - 1;
  const at = Math.round((1 - policy.SLOWDOWN.lastFraction) * last);
  const [before, since] = [levels[at] - levels[0], levels[last] - levels[at]];
  return before > Math.log(policy.GROWTH.factor) / 2 && since / (last - at) < (policy.SLOWDOWN.ratio * before) / at;
}

function risesAndFallsBack(levels: Float64Array): boolean {
  return Math.max(...levels) - Math.max(levels[0], levels[levels.length - 1]) > Math.log(policy.ROUND_TRIP);
}

/** Growth speaks for logs unless the shocks keep their size, and either clearly so or along a straighter line. */
function movesBySameAmounts(y: Float64Array, logs: Float64Array, levelShocks: Float64Array): boolean {
  const { value, error } = elasticity(logs, levelShocks);
  if (value > Math.min(policy.ELASTICITY_ERRORS * error, policy.PROPORTIONAL) && value > policy.LEAST_ELASTICITY)
    return false;
  const [inLevels, inLogs] = [y, logs].map((x) => 1 - trendRSquared(x));
  if (
    inLogs < policy.STRAIGHTER * inLevels &&
    value > -policy.ELASTICITY_ERRORS * error &&
    error > policy.LEAST_ELASTICITY
  )
    return false;
  return value + policy.ELASTICITY_ERRORS * error < 1 || inLevels < policy.STRAIGHTER * inLogs;
}

/**
 * The power of the level with which the shocks grow: 0 for a series in levels, and 1 for one in logs. It is taken over
 * stretches of time, so that calm and turbulent spells widen its error.
 */
function elasticity(logs: Float64Array, shocks: Float64Array): { value: number; error: number } {
  const floor = 0.01 * meanSize(shocks);
  const sizes = stretchMeans(absolute(shocks)).map((size) => Math.log(size + floor));
  const levels = stretchMeans(logs.subarray(-shocks.length));
  const fit = new Regression({ response: lagged(sizes), regressors: [lagged(levels)], trend: 'c' });
  return { value: fit.coefficient(0), error: fit.standardError(0) };
}

/** Whether the differences in the lowest, middle and highest third of the values differ greatly in size. */
export function differencesDependOnLevel(y: Float64Array): boolean {
  if (y.length < policy.FEWEST_FOR_SCALE) return false;
  const [low, high] = [quantile(y, 1 / 3), quantile(y, 2 / 3)];
  const [totals, counts] = [new Float64Array(3), new Float64Array(3)];
  for (let t = 1; t < y.length; t++) {
    const third = Number(y[t - 1] > low) + Number(y[t - 1] > high);
    totals[third] += Math.abs(y[t] - y[t - 1]);
    counts[third]++;
  }
  const sizes = totals.map((total, third) => total / counts[third]);
  return Math.max(...sizes) > policy.UNEVEN_DIFFERENCES * Math.min(...sizes);
}
