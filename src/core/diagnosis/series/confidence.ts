// How sure the verdict on stationarity is. docs/accuracy.md gives how often each grade is right.
import type { Confidence, Probabilities, StationarityFinding } from '../findings';
import { CONFIDENCE, FEWEST_TO_TEST, UNCLEAR_VARIANCE } from '../policy';
import type { Dynamics } from './dynamics';

/**
 * It follows from the probabilities. But those know nothing of the variance or of an unseen season, and in a very short
 * series they are mostly the prior.
 */
export function confidenceOf(
  { verdict }: StationarityFinding,
  probabilities: Probabilities | null,
  { steadiness }: Dynamics,
  { length, mayHideSeason }: { length: number; mayHideSeason: boolean },
): Confidence {
  const probability = probabilities ? Math.max(...Object.values(probabilities)) : 1;
  if (probability < CONFIDENCE.medium || length < FEWEST_TO_TEST) return 'low';
  const isVarianceUnclear =
    verdict === 'stationary'
      ? steadiness < Math.max(UNCLEAR_VARIANCE.to, UNCLEAR_VARIANCE.timesLength / length)
      : verdict === 'changing-variance' && steadiness > UNCLEAR_VARIANCE.from;
  return probability < CONFIDENCE.high || isVarianceUnclear || mayHideSeason ? 'medium' : 'high';
}
