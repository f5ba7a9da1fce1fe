// The scale on which two columns are compared. Columns in like units get the same one.
import { detrend } from '../../numerics/trend';
import { difference, dot } from '../../numerics/vector';
import type { SeriesFinding } from '../findings';
import { BEYOND_TRENDS, LIKE_UNITS } from '../policy';
import { meanSize } from '../series/scale';
import type { ScaledPair } from './frame';

export interface PairScales {
  /** For the relations whose slope is estimated. */
  fitted: ScaledPair;
  inLevels: ScaledPair;
  /** Those in which the columns are in like units, levels first. */
  alike: ScaledPair[];
}

/** `frameIn` gives undefined where a column has no logs. */
export function choosePairScales(
  frameIn: (logs: boolean[]) => ScaledPair | undefined,
  series: SeriesFinding[],
): PairScales {
  const inLevels = frameIn([false, false]) as ScaledPair;
  const own = series.map(({ scale }) => scale === 'logs');
  const chosen = series.every(({ scaleReason }) => scaleReason === 'chosen') && frameIn(own);
  if (chosen) return { fitted: chosen, inLevels, alike: own[0] === own[1] && areAlike(chosen) ? [chosen] : [] };
  const inLogs = own.includes(true) ? frameIn([true, true]) : undefined;
  const alike = [inLevels, inLogs].filter((frame) => frame !== undefined && areAlike(frame)) as ScaledPair[];
  const mixed = own[0] !== own[1] && alike.length === 0 ? frameIn(own) : undefined;
  const [fitted = inLevels] = [inLogs, mixed]
    .filter((frame): frame is ScaledPair => frame !== undefined && !fitsBetterInLevels(inLevels, frame))
    .sort((a, b) => loss(a, 0) + loss(a, 1) - loss(b, 0) - loss(b, 1));
  return { fitted, inLevels, alike };
}

/** Any two trends of like steepness keep close, so the spread must also cancel some of what their trends leave. */
function areAlike(frame: ScaledPair): boolean {
  return isSpreadWithin(frame, { ofMovement: LIKE_UNITS, ofSwings: BEYOND_TRENDS });
}

/** Compares the variance of the one-to-one spread with the steadier column's, and with the larger swings about a line. */
export function isSpreadWithin(
  { columns: [y, x] }: ScaledPair,
  shares: { ofMovement: number; ofSwings: number },
): boolean {
  const ratio = x.scale / y.scale;
  const squares = (change: (values: Float64Array) => Float64Array): number[] =>
    [y, x].map(({ values }) => change(values)).map((values, i) => dot(values, values) * ratio ** (2 * i));
  const [yy, xx] = squares((values) => values);
  const spread = Math.max(yy + xx - 2 * ratio * dot(y.values, x.values), 0);
  return (
    spread / Math.min(yy, xx) < shares.ofMovement &&
    spread / Math.max(...squares((values) => detrend(values, 'ct'))) < shares.ofSwings
  );
}

/** The log of the size of the steps that the line of column i leaves, in that column's own units. */
function loss({ columns, residuals, logs }: ScaledPair, i: number): number {
  return Math.log(columns[i].scale * meanSize(difference(residuals[i]))) + (logs[i] ? columns[i].centre : 0);
}

function fitsBetterInLevels(inLevels: ScaledPair, inLogs: ScaledPair): boolean {
  const gains = [0, 1].map((i) => loss(inLogs, i) - loss(inLevels, i));
  // Where logs suit both columns, they are given up only if levels win in each direction.
  return inLogs.logs.every(Boolean) ? Math.min(...gains) > 0 : gains[0] + gains[1] > 0;
}
