// How sure the verdict on stationarity is. docs/accuracy.md gives how often each grade is right.
import type { Confidence, StationarityFinding } from '../findings';
import { CONFIDENCE } from '../policy';
import type { Sample } from '../../sample';
import type { Dynamics } from './dynamics';
import type { Support } from './mean/assessment';

export interface Circumstances {
  sample: Sample;
  /** A season may have gone unseen, or was fitted to so few cycles that it takes up some of the wandering. */
  hasDoubtfulSeasons: boolean;
  /** It was read as a walk that jumps, which a steady series with a shift also looks like. */
  jumps: boolean;
}

export function confidenceOf(
  { verdict }: StationarityFinding,
  support: Support,
  { steadiness }: Dynamics,
  { sample, hasDoubtfulSeasons, jumps }: Circumstances,
): Confidence {
  if (verdict === 'inconclusive' || verdict === 'untestable' || support === 'weak') return 'low';
  const { length } = sample.rows;
  const isGappy =
    sample.gaps?.handling !== 'regular' && (sample.gaps?.count ?? 0) > CONFIDENCE.missingFraction * length;
  // A change in variance is hard to see in a short series, so there even a hint of one counts.
  const steadyEnough = Math.max(
    CONFIDENCE.steadiness.ample,
    CONFIDENCE.steadiness.short * (CONFIDENCE.steadiness.length / length),
  );
  const varianceIsClear =
    verdict === 'stationary'
      ? steadiness > steadyEnough
      : verdict !== 'changing-variance' || steadiness < CONFIDENCE.change;
  return support === 'firm' && varianceIsClear && !isGappy && !hasDoubtfulSeasons && !jumps ? 'high' : 'medium';
}
