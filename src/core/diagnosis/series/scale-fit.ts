// What the stages from seasons to the mean give, on one scale.
import type { Inquiry } from '../inquiry';
import type { Cleaned } from './cleaning';
import type { Assessment } from './mean/assessment';

export interface ScaleFit {
  inquiry: Inquiry;
  cleaned: Cleaned;
  mean: Assessment;
  hasSeasonalRoot: boolean;
}
