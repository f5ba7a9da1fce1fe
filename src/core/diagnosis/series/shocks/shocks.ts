// Left in, outliers make most linear series look nonlinear, and most walks look stationary.
import { autoregression } from '../../../numerics/lag-selection';
import { quantile, robustSd } from '../../../numerics/quantile';
import { absolute, maxAbs, range, rescale, spread as spreadOfValues, toUnitRange } from '../../../numerics/vector';
import { LIKELY_ERROR, LONGEST_PATCH, NEIGHBOURS, OUTLIER_LAGS } from '../../policy';
import type { ClosedGap } from '../gaps';
import type { Cycle } from '../../../seasonal-cycles';
import { seasonalSpread } from '../seasons/spread';
import { withoutBurst } from './burst';
import { findEpisodes, isWithin, type Episode } from './episodes';
import { correctOutliers, rarelyMoves } from './outliers';

export interface Shocks {
  /** The series with its outliers smoothed over. */
  y: Float64Array;
  /** The positions of all values that were smoothed over. */
  smoothed: number[];
  /** Those outside the episodes. */
  outliers: { position: number; size: number; looksWrong: boolean }[];
  episodes: Episode[];
}

export function findShocks(series: Float64Array, cycles: Cycle[], closedGaps: ClosedGap[]): Shocks {
  const spread = cycles.length > 0 ? spreadOf(series, cycles) : undefined;
  const { positions, corrected } = correctOutliers(series, spread);
  const { values, scale } = toUnitRange(corrected);
  const shocks = shocksOf(values);
  const sd = robustSd(shocks);
  if (!(sd > 1e-9) || rarelyMoves(values)) {
    const outliers = positions.map((position) => ({ position, size: 0, looksWrong: true }));
    return { y: corrected, smoothed: positions, outliers, episodes: [] };
  }

  const ordinary = rescale(absolute(shocks), 0, sd);
  if (spread) for (let t = 0; t < ordinary.length; t++) ordinary[t] /= Math.max(spread[t], 1);
  for (const { at } of closedGaps) ordinary.fill(0, at, at + OUTLIER_LAGS);
  const sizes = positions.length > 0 ? ordinary.slice() : ordinary;
  for (const t of positions) sizes[t] = Math.abs(series[t] - corrected[t]) / scale / sd;
  const episodes = findEpisodes(sizes);
  const alone = positions.filter((position) => !isWithin(episodes, position));
  const largestOrdinary = maxAbs(ordinary);
  const leastSlip = Math.min((LIKELY_ERROR.ofRange * spreadOfValues(values)) / sd, LIKELY_ERROR.beyondDoubt);
  const commonSize =
    Float64Array.from(positions, (t) => sizes[t])
      .sort()
      .at(-LIKELY_ERROR.most - 1) ?? 0;
  // A slip is far beyond all that the series does by itself, and leaves no turbulence behind.
  const looksWrong = (t: number): boolean =>
    sizes[t] > Math.max(LIKELY_ERROR.size, 2 * commonSize, LIKELY_ERROR.overOthers * largestOrdinary, leastSlip) &&
    maxAbs(ordinary.subarray(t + 1, t + NEIGHBOURS / 2)) < LIKELY_ERROR.aftermath;
  const outliers = alone.map((position) => ({ position, size: sizes[position], looksWrong: looksWrong(position) }));
  const y = episodes.length > 0 ? corrected.slice() : corrected;
  const patched = episodes.flatMap((episode) => bridge(y, episode));
  const burst = withoutBurst(y);
  return {
    y: burst.y,
    smoothed: [...new Set([...positions, ...patched, ...burst.positions])].sort((a, b) => a - b),
    outliers,
    episodes,
  };
}

/** Draws a line, in place, across a brief excursion that comes back. Gives the positions that it changed. */
function bridge(y: Float64Array, { from, to }: Episode): number[] {
  if (to - from >= LONGEST_PATCH || from === 0 || to === y.length - 1) return [];
  const [before, rise] = [y[from - 1], y[to + 1] - y[from - 1]];
  const line = (t: number): number => before + (rise * (t - from + 1)) / (to - from + 2);
  const inside = range(from, to);
  if (Math.max(...inside.map((t) => Math.abs(y[t] - line(t)))) < 2 * Math.abs(rise)) return [];
  for (const t of inside) y[t] = line(t);
  return inside;
}

/** One for each value, centred on their median. The first few are zero. */
function shocksOf(y: Float64Array): Float64Array {
  const residuals = autoregression(y, OUTLIER_LAGS).residuals();
  const shocks = new Float64Array(y.length);
  shocks.set(rescale(residuals, quantile(residuals, 0.5)), OUTLIER_LAGS);
  return shocks;
}

function spreadOf(series: Float64Array, cycles: Cycle[]): Float64Array {
  return seasonalSpread(shocksOf(toUnitRange(series).values), cycles);
}
