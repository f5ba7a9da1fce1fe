// Closing a gap joins two values that were far apart. Left as it is, that difference would pass for a break.
import { Regression } from '../../numerics/regression';
import { lagged } from '../../numerics/terms';
import { robustSd } from '../../numerics/quantile';
import { difference, mean, toUnitRange } from '../../numerics/vector';
import type { Adjustments } from '../findings';
import { OWN_DRIFT, TRENDING_FRACTION } from '../policy';
import { timesOf, type Sample } from '../../sample';

/** A place where a gap was closed: `missing` values lay before position `at`. */
export interface ClosedGap {
  at: number;
  missing: number;
}

export function closedGapsOf({ rows, gaps }: Sample): ClosedGap[] {
  if (!gaps) return [];
  const times = timesOf(rows);
  const closedGaps: ClosedGap[] = [];
  for (let at = 1; at < times.length; at++)
    if (times[at] > times[at - 1] + 1) closedGaps.push({ at, missing: times[at] - times[at - 1] - 1 });
  return closedGaps;
}

type MissedDrift = Adjustments['missedDrift'];

/** What the trend added during the gaps. What the missing shocks added is only one large shock. */
export function missedDriftOf(y: Float64Array, closedGaps: ClosedGap[]): MissedDrift {
  if (closedGaps.length === 0) return [];
  const slope = trendSlope(y, closedGaps);
  let total = 0;
  return closedGaps.map(({ at, missing }, i) => {
    const reach = Math.max(missing, OWN_DRIFT.fewest);
    const sides = [
      y.subarray(Math.max(at - reach, closedGaps[i - 1]?.at ?? 0), at),
      y.subarray(at, Math.min(at + reach, closedGaps.at(i + 1)?.at ?? y.length)),
    ];
    return { at, total: (total += missing * (ownDrift(sides, slope) ?? slope)) };
  });
}

export function withoutMissedDrift(y: Float64Array, missed: MissedDrift): Float64Array {
  if (missed.length === 0) return y;
  const result = y.slice();
  missed.forEach(({ at, total }, i) => {
    for (let t = at; t < (missed.at(i + 1)?.at ?? y.length); t++) result[t] -= total;
  });
  return result;
}

/** Per unit of time; zero unless the series plainly trends. */
function trendSlope(y: Float64Array, closedGaps: ClosedGap[]): number {
  const times = y.map((_, t) => t);
  for (let i = 0, missed = 0; i < closedGaps.length; i++) {
    missed += closedGaps[i].missing;
    for (let t = closedGaps[i].at; t < (closedGaps.at(i + 1)?.at ?? y.length); t++) times[t] += missed;
  }
  const { values, scale } = toUnitRange(y);
  const fit = new Regression({ response: lagged(values), regressors: [lagged(times)], trend: 'c' });
  return fit.ssr() < (1 - TRENDING_FRACTION) * fit.ssr(0) ? scale * fit.coefficient(0) : 0;
}

/** The mean difference on both sides of a gap, where that is clearly not the slope of the whole series. */
function ownDrift(sides: Float64Array[], slope: number): number | undefined {
  const differences = Float64Array.from(sides.flatMap((side) => [...difference(side)]));
  if (differences.length < OWN_DRIFT.fewest) return undefined;
  const drift = mean(differences);
  const error = robustSd(differences, drift) / Math.sqrt(differences.length);
  return Math.abs(drift - slope) > OWN_DRIFT.errors * error ? drift : undefined;
}
