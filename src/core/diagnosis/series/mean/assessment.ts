// What the stage of the mean hands on. Places are positions in the sample.
import { difference } from '../../../numerics/vector';
import type { BreakKind, PlainTestedOn, Probabilities, StationarityFinding } from '../../findings';
import type { Stretch } from '../shocks/episodes';
import type { EarlierFindings } from './features';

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
  /** What is left once it is made stationary; absent where nothing random is. */
  form?: StationaryForm;
  probabilities: Probabilities | null;
  /** Of an inconclusive series: those that it needs if it wanders, and that do little harm if it does not. */
  safeDifferences?: 0 | 1 | 2;
  breaks?: Break[];
  bubbles?: Bubble[];
  memory?: number;
}

export interface Bubbles {
  bubbles: Bubble[];
  /** Between them the series returns to a fixed mean. */
  isSteadyOtherwise: boolean;
}

/** What is looked for before the models are compared, since none of them has it. */
export interface Examined {
  burst?: Bubbles;
  /** The seasonal differences, where the pattern wanders. */
  innovations?: StationaryForm;
  context: EarlierFindings;
}

export function formOf(y: Float64Array, order: 0 | 1 | 2): StationaryForm {
  const testedOn = (['level', 'first difference', 'second difference'] as const)[order];
  return { testedOn, values: difference(y, order), start: order };
}
