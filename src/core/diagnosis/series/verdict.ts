import type { StationarityFinding } from '../findings';
import type { Dynamics } from './dynamics';
import type { Assessment } from './mean/assessment';

/** The verdict once the breaks and the variance are known. */
export function finalVerdict(mean: Assessment, jumps: boolean, dynamics: Dynamics): StationarityFinding {
  // Whatever else it does, a series that jumps for good has no fixed mean.
  if (jumps && mean.finding.verdict === 'inconclusive')
    return { verdict: 'unit-root', differences: 1, driftChanges: false };
  return withVariance(mean, dynamics);
}

/** A walk whose differences shrink seems to settle down, so with a changing variance only a firm rejection counts. */
function withVariance({ finding, mayWander }: Assessment, { variance }: Dynamics): StationarityFinding {
  if (finding.verdict !== 'stationary' || !variance) return finding;
  return mayWander
    ? { verdict: 'inconclusive', differences: null, cause: 'variance' }
    : { verdict: 'changing-variance', differences: 0 };
}
