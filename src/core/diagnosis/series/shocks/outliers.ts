import { autoregression } from '../../../numerics/lag-selection';
import { quantile, robustSd } from '../../../numerics/quantile';
import { maxAbs, rescale, toUnitRange } from '../../../numerics/vector';
import { LARGEST_OUTLIER_FRACTION, NEIGHBOURS, OPENING, OUTLIER_LAGS, OUTLIER_PASSES } from '../../policy';

/**
 * Additive outliers in the manner of Chang, Tiao and Chen (1988): single values that the series leaves again at once.
 * Gives their positions, and the series with each replaced by what its neighbours imply. `spread` is the usual
 * size of a shock in each value's season.
 */
export function correctOutliers(
  series: Float64Array,
  spread?: Float64Array,
): { positions: number[]; corrected: Float64Array } {
  const corrected = series.slice();
  const positions = new Set<number>();
  for (let pass = 0; pass < OUTLIER_PASSES; pass++) {
    const { values, scale } = toUnitRange(corrected);
    const found = [...atStart(values), ...additiveOutliers(values, spread)];
    if (found.length === 0) break;
    for (const { position, size } of found) {
      positions.add(position);
      corrected[position] -= size * scale;
    }
  }
  if (positions.size > LARGEST_OUTLIER_FRACTION * series.length) return { positions: [], corrected: series };
  return { positions: [...positions].sort((a, b) => a - b), corrected };
}

interface Outlier {
  position: number;
  size: number;
}

/** The first values have no past to be judged by, so they are judged by what follows them. */
function atStart(y: Float64Array): Outlier[] {
  const backwards = y.slice(0, OPENING).reverse();
  return additiveOutliers(backwards)
    .map(({ position, size }) => ({ position: backwards.length - 1 - position, size }))
    .filter(({ position }) => position < OUTLIER_LAGS);
}

function additiveOutliers(y: Float64Array, spread?: Float64Array): Outlier[] {
  const fit = autoregression(y, OUTLIER_LAGS);
  const fitted = fit.residuals();
  const centred = rescale(fitted, quantile(fitted, 0.5));
  const sd = robustSd(centred);
  // In counts, flags and rates that rarely move, most residuals are equal and every move would look extreme.
  if (!(sd > 1e-9) || fit.isExact || rarelyMoves(y)) return [];

  // An outlier of size 1 at t leaves this footprint in the residuals at t, t+1 and t+2.
  const footprint = [1, -fit.coefficient(0), -fit.coefficient(1)];
  // The end of the series cuts it short.
  const lengths = footprint.map((_, i) => Math.hypot(...footprint.slice(0, i + 1)));
  const lengthAt = (t: number): number => lengths[Math.min(y.length - 1 - t, OUTLIER_LAGS)];
  const residuals = new Float64Array(y.length + OUTLIER_LAGS);
  residuals.set(centred, OUTLIER_LAGS);
  const match = new Float64Array(y.length);
  for (let t = 0; t < y.length; t++) {
    match[t] = (residuals[t] + footprint[1] * residuals[t + 1] + footprint[2] * residuals[t + 2]) / lengthAt(t);
  }
  // Clear of the largest of n normal draws, which is about √(2 ln n).
  const threshold = Math.sqrt(2 * Math.log(y.length)) + 1.2;

  const found = [];
  for (let t = OUTLIER_LAGS; t < y.length; t++) {
    const strength = Math.abs(match[t]);
    if (
      strength < threshold * sd * Math.max(spread?.[t] ?? 1, 1) ||
      strength < maxAbs(match.subarray(t - OUTLIER_LAGS, t + OUTLIER_LAGS + 1))
    )
      continue;
    // A large value in a turbulent stretch is volatility.
    if (strength < threshold * robustSd(residuals.subarray(Math.max(t - NEIGHBOURS, OUTLIER_LAGS), t + NEIGHBOURS)))
      continue;
    // A shock that the series carries on with is one large residual, which matches the footprint less well.
    if (strength >= 0.9 * maxAbs(residuals.subarray(t, t + OUTLIER_LAGS + 1)))
      found.push({ position: t, size: match[t] / lengthAt(t) });
  }
  return found;
}

export function rarelyMoves(y: Float64Array): boolean {
  let repeats = 0;
  for (let t = 1; t < y.length; t++) if (y[t] === y[t - 1]) repeats++;
  return repeats > y.length / 3;
}
