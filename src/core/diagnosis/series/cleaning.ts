// Seasons and shocks are found together, since each can hide the other.
import { subtract } from '../../numerics/vector';
import { cyclesOf } from '../../seasonal-cycles';
import type { Adjustments, SeriesFinding } from '../findings';
import { missedDriftOf, withoutMissedDrift } from './gaps';
import { isDiscrete } from './kind';
import type { SampledColumn } from './sampled-column';
import { findFixedSeasons, seasonalPart, type FoundSeason } from './seasons/fixed';
import { findShocks, type Shocks } from './shocks/shocks';

export interface Cleaned extends Shocks {
  seasons: FoundSeason[];
  /** The sum of their patterns; empty if there are none. */
  seasonalPart: Float64Array;
  /** The series before its outliers were smoothed over. */
  adjusted: Float64Array;
  missedDrift: Adjustments['missedDrift'];
}

export function clean(raw: Float64Array, column: SampledColumn): Cleaned {
  const { closedGaps, kind } = column;
  const shocksWithout = (part: Float64Array, seasons: FoundSeason[]): Cleaned => {
    const unseasonal = seasons.length > 0 ? subtract(raw, part) : raw;
    const missedDrift = missedDriftOf(unseasonal, closedGaps);
    const adjusted = withoutMissedDrift(unseasonal, missedDrift);
    const cycles = seasons.map(({ cycle }) => cycle);
    const shocks = isDiscrete(kind)
      ? { y: adjusted, smoothed: [], outliers: [], episodes: [] }
      : findShocks(adjusted, cycles, closedGaps);
    return { ...shocks, seasons, seasonalPart: part, adjusted, missedDrift };
  };
  const { part, found } = findFixedSeasons(raw, column);
  const first = shocksWithout(part, found);
  if (first.smoothed.length === 0) return first;
  // An outlier can hide a seasonal pattern, and leaks into the mean of its own season.
  const again = findFixedSeasons(subtract(raw, subtract(first.adjusted, first.y)), column);
  return again.found.length + found.length > 0 ? shocksWithout(again.part, again.found) : first;
}

export function adjustmentsOf({ y, adjusted, smoothed, seasons, missedDrift }: Cleaned): Adjustments {
  const patterns = seasons.map(({ pattern }) => pattern ?? null);
  return { patterns, corrections: smoothed.map((t) => y[t] - adjusted[t]), missedDrift };
}

/** Removes what `clean` found from the same column on other rows. An outlier becomes the mean of its neighbours. */
export function cleanAgain(
  raw: Float64Array,
  rows: Uint32Array,
  { seasons, smoothedRows }: SeriesFinding,
  stamps?: Float64Array,
): Float64Array {
  const outliers = new Set(smoothedRows);
  const positions: number[] = [];
  if (outliers.size > 0) for (let t = 0; t < rows.length; t++) if (outliers.has(rows[t])) positions.push(t);
  const bridged = (y: Float64Array): Float64Array => {
    if (positions.length === 0) return y;
    const result = y.slice();
    for (const t of positions) {
      let next = t + 1;
      while (outliers.has(rows[next])) next++;
      result[t] = ((result[t - 1] ?? y[next]) + (y[next] ?? result[t - 1])) / 2;
    }
    return result;
  };
  const cycles = cyclesOf(seasons, rows, stamps);
  return bridged(cycles.length > 0 ? subtract(raw, seasonalPart(bridged(raw), cycles)) : raw);
}
