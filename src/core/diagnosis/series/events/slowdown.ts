// Growth that has slowed. A constant drift would carry its faster past into every forecast.
import { normalQuantile } from '../../../distributions/standard';
import { shortBandwidth } from '../../../numerics/drift';
import { bartlettVariance } from '../../../numerics/long-run-variance';
import { detrendBetween } from '../../../numerics/trend';
import { difference, mean, toUnitRange } from '../../../numerics/vector';
import type { Slowdown } from '../../findings';
import { SLOWDOWN } from '../../policy';
import type { ChosenScaleFit } from '../fit-scales';
import type { Break } from '../mean/assessment';
import { logsOf } from '../scale';

const YEAR = 365.25 * 86_400_000;

/** Compares the mean difference since the last change of trend, or else in the last part, with that before. */
export function findSlowdown(
  { inquiry, cleaned, scaleReason }: ChosenScaleFit,
  breaks: Break[],
  rows: Uint32Array,
): Slowdown | null {
  const logs = scaleReason === 'slowing' ? logsOf(cleaned.y) : undefined;
  const { values, scale } = toUnitRange(logs ?? cleaned.y);
  const differences = difference(values);
  const n = differences.length;
  for (const { at, kind } of breaks) if (kind === 'level') differences[at - 1] = 0;
  const at = Math.min(
    breaks.findLast(({ kind }) => kind === 'trend')?.at ?? Math.round((1 - SLOWDOWN.lastFraction) * n),
    n - 2,
  );
  const [before, since] = [mean(differences.subarray(0, at)), mean(differences.subarray(at))];
  if (!(before > 0) || since > SLOWDOWN.ratio * before) return null;
  const variance = bartlettVariance(detrendBetween(differences, [at], 'c'), shortBandwidth(n));
  const critical = normalQuantile(1 - inquiry.level());
  const hadGrown = before > SLOWDOWN.growthErrors * Math.sqrt(variance / at);
  const isClear = before - since > critical * Math.sqrt(variance / at + variance / (n - at));
  if (!hadGrown || !isClear) return null;

  const { stamps } = inquiry.settings;
  const years = stamps ? (stamps[rows[n]] - stamps[rows[0]]) / YEAR : 0;
  const isYearly = years >= 2;
  const unit = scale * (isYearly ? n / years : 1);
  return {
    row: rows[at],
    before: unit * before,
    since: unit * since,
    isYearly,
    isInLogs: inquiry.scale === 'logs' || logs !== undefined,
  };
}
