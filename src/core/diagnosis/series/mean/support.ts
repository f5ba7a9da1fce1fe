// How far the evidence on the mean is from giving another verdict. The bounds are set by the scorecard.
import { rejectsAt } from '../../../methods/framework/decision';
import { SUPPORT } from '../../policy';
import type { Support } from './assessment';
import type { MeanPath, MeanSearch } from './paths';

export function supportForPath(
  y: Float64Array,
  { fit, root, lead }: Required<MeanPath>,
  { closestRival }: MeanSearch,
): Support {
  const bounds = fit.shape === 'constant' ? SUPPORT.constant : fit.breaks.length > 0 ? SUPPORT.break : SUPPORT.trend;
  const mayBeNoisyWalk =
    fit.shape !== 'constant' && y.length < SUPPORT.ample && Number(root.details.rho) > SUPPORT.shortRho;
  const meets = ({ rootBelow, rivalBelow, leadAbove }: (typeof bounds)['firm'], strictness = 1): boolean =>
    rejectsAt(root, rootBelow / strictness ** 3) &&
    closestRival * Math.sqrt(strictness) < rivalBelow &&
    lead >= leadAbove * strictness;
  return meets(bounds.firm, Math.max(SUPPORT.ample / y.length, 1)) && y.length >= SUPPORT.fewest && !mayBeNoisyWalk
    ? 'firm'
    : meets(bounds.fair)
      ? 'fair'
      : 'weak';
}

/**
 * A unit root is a null that was not rejected, so it takes a long sample and no sign of reversion to be sure of one.
 */
export function supportForWalk(y: Float64Array, { aroundMean, aroundTrend, nearestBreak }: MeanSearch): Support {
  const least = Math.min(aroundMean.pValue, aroundTrend?.pValue ?? 1);
  const needed = (pValue: number): number => pValue * (SUPPORT.walk.length / y.length) ** SUPPORT.walk.power;
  if (least > Math.max(needed(SUPPORT.walk.firm), SUPPORT.walk.floor) && nearestBreak > SUPPORT.walk.breakAbove)
    return 'firm';
  return least > needed(SUPPORT.walk.fair) ? 'fair' : 'weak';
}
