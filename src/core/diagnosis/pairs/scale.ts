// The scale on which two columns are compared. Columns in like units get the same one.
import { detrend } from '../../numerics/trend';
import { difference, dot } from '../../numerics/vector';
import type { SeriesFinding } from '../findings';
import { BEYOND_TRENDS, LIKE_UNITS } from '../policy';
import { meanSize } from '../series/scale';
import type { ScaledPair } from './scaled-pair';

export interface PairScales {
  /** For the relations whose slope is estimated. */
  fitted: ScaledPair;
  inLevels: ScaledPair;
  /** Those in which the columns are in like units, levels first. */
  alike: ScaledPair[];
}

/** `pairIn` gives undefined where a column has no logs. */
export function choosePairScales(
  pairIn: (logs: boolean[]) => ScaledPair | undefined,
  series: SeriesFinding[],
): PairScales {
  const inLevels = pairIn([false, false]) as ScaledPair;
  const own = series.map(({ scale }) => scale === 'logs');
  const chosen = series.every(({ scaleReason }) => scaleReason === 'chosen') && pairIn(own);
  if (chosen) return { fitted: chosen, inLevels, alike: own[0] === own[1] && areAlike(chosen) ? [chosen] : [] };
  const inLogs = own.includes(true) ? pairIn([true, true]) : undefined;
  const alike = [inLevels, inLogs].filter((scaled) => scaled !== undefined && areAlike(scaled)) as ScaledPair[];
  const mixed = own[0] !== own[1] && alike.length === 0 ? pairIn(own) : undefined;
  const [fitted = inLevels] = [inLogs, mixed]
    .filter((scaled): scaled is ScaledPair => scaled !== undefined && !fitsBetterInLevels(inLevels, scaled))
    .sort((a, b) => loss(a, 0) + loss(a, 1) - loss(b, 0) - loss(b, 1));
  return { fitted, inLevels, alike };
}

/** Any two trends of like steepness keep close, so the spread must also cancel some of what their trends leave. */
function areAlike(scaled: ScaledPair): boolean {
  return isSpreadWithin(scaled, { ofMovement: LIKE_UNITS, ofSwings: BEYOND_TRENDS });
}

/**
 * Compares the variance of the one-to-one spread with the steadier column's, and with the larger swings about a line.
 */
export function isSpreadWithin(
  { columns: [y, x] }: ScaledPair,
  fractions: { ofMovement: number; ofSwings: number },
): boolean {
  const ratio = x.scale / y.scale;
  const squares = (change: (values: Float64Array) => Float64Array): number[] =>
    [y, x].map(({ values }) => change(values)).map((values, i) => dot(values, values) * ratio ** (2 * i));
  const [yy, xx] = squares((values) => values);
  const spread = Math.max(yy + xx - 2 * ratio * dot(y.values, x.values), 0);
  return (
    spread / Math.min(yy, xx) < fractions.ofMovement &&
    spread / Math.max(...squares((values) => detrend(values, 'ct'))) < fractions.ofSwings
  );
}

/** The log of the size of the differences that the line of column i leaves, in that column's own units. */
function loss({ columns, residuals, logs }: ScaledPair, i: number): number {
  return Math.log(columns[i].scale * meanSize(difference(residuals[i]))) + (logs[i] ? columns[i].centre : 0);
}

function fitsBetterInLevels(inLevels: ScaledPair, inLogs: ScaledPair): boolean {
  const gains = [0, 1].map((i) => loss(inLogs, i) - loss(inLevels, i));
  // Where logs suit both columns, they are given up only if levels win in each direction.
  return inLogs.logs.every(Boolean) ? Math.min(...gains) > 0 : gains[0] + gains[1] > 0;
}
