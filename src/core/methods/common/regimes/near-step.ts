// Near a step or at a kink the likelihood is jagged in the location, and its derivatives say little. So it is scanned
// instead.
import { THRESHOLD_CRITICAL_VALUE } from '../fitting/identification';
import type { Alternative } from './threshold-uncertainty';
import { trialAt, type RegimeDesign, type TransitionSearch } from './transition-search';
import type { Transition } from './transitions';

export interface LocationScan {
  /** The nearest locations beyond which the likelihood ratio rejects every one tried. */
  lower: number;
  upper: number;
  alternatives: Alternative[];
}

const FIRST_DISTANCE = 0.002;
const GROWTH = 1.3;

/** From a likelihood ratio this high the likelihood does not recover. */
const HOPELESS = 50;

/** Moves the location away from its estimate in growing steps, at the estimated speed. */
export function scanLocation(design: RegimeDesign, transition: Transition, search: TransitionSearch): LocationScan {
  const { point, bounds, trial } = search;
  const alternatives = [{ fraction: 2 * FIRST_DISTANCE, coefficients: trial.fit.coefficients }];
  const [lower, upper] = bounds[1].map((bound, side) => {
    const room = Math.abs(bound - point[1]);
    const at = (distance: number): number => point[1] + (side === 0 ? -1 : 1) * Math.min(distance, room);
    let end = at(FIRST_DISTANCE);
    for (let distance = FIRST_DISTANCE, ratio = 0; distance < room && ratio < HOPELESS; distance *= GROWTH) {
      const { cost, fit } = trialAt(design, transition, [point[0], at(distance)]);
      ratio = 2 * (cost - trial.cost);
      if (ratio < THRESHOLD_CRITICAL_VALUE) end = at(distance * GROWTH);
      // A better fit nearby counts as just as likely as the estimate.
      alternatives.push({
        fraction: (GROWTH - 1) * distance * Math.exp(-Math.max(ratio, 0) / 2),
        coefficients: fit.coefficients,
      });
    }
    return end;
  });
  const total = alternatives.reduce((sum, { fraction }) => sum + fraction, 0);
  return { lower, upper, alternatives: alternatives.map((each) => ({ ...each, fraction: each.fraction / total })) };
}
