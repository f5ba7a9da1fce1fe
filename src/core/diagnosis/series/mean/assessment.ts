// What the stage of the mean hands on. Places are positions in the sample.
import { difference } from '../../../numerics/vector';
import type { BreakKind, PlainTestedOn, StationarityFinding } from '../../findings';
import type { Stretch } from '../shocks/episodes';

export interface StationaryForm {
  testedOn: PlainTestedOn;
  values: Float64Array;
  /** The position in the series of its first value. */
  start: number;
}

export interface Break {
  /** The first value after it. */
  at: number;
  kind: BreakKind;
}

export interface Bubble extends Stretch {
  peak: number;
}

export interface Assessment {
  finding: StationarityFinding;
  /** What is left once it is made stationary; both candidates where it is open whether it has a unit root. */
  forms: StationaryForm[];
  mayWander: boolean;
  support: Support;
  breaks?: Break[];
  bubbles?: Bubble[];
  memory?: number;
}

/** How far the evidence on the mean is from giving another verdict. */
export type Support = 'firm' | 'fair' | 'weak';

export function formOf(y: Float64Array, order: 0 | 1 | 2): StationaryForm {
  const testedOn = (['level', 'first difference', 'second difference'] as const)[order];
  return { testedOn, values: difference(y, order), start: order };
}
