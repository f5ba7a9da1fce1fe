// What the stages from seasons to the mean take and give, on one scale.
import type { Cycle } from '../../seasonal-cycles';
import type { Inquiry } from '../inquiry';
import type { Cleaned } from './cleaning';
import type { ClosedGap } from './gaps';
import type { Assessment } from './mean/assessment';

/** A column on its sample. */
export interface SampledColumn {
  name: string;
  raw: Float64Array;
  rows: Uint32Array;
  closedGaps: ClosedGap[];
  /** The cycles that its dates offer; undefined without dates. */
  cycles?: Cycle[];
}

export interface ScaleFit {
  inquiry: Inquiry;
  cleaned: Cleaned;
  mean: Assessment;
  hasSeasonalRoot: boolean;
}
