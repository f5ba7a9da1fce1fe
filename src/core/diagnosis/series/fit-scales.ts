// The stages that depend on the scale, from seasons to the mean, and the choice among the scales that they were run on.
import { attempt, InputError } from '../../errors';
import { isDeterministic } from '../../numerics/trend';
import { maxAbs, spread } from '../../numerics/vector';
import type { Scale, ScaleReason, Stationarity } from '../findings';
import { Inquiry, type Settings } from '../inquiry';
import { CONFIDENCE } from '../policy';
import { clean, type Cleaned } from './cleaning';
import type { Examined } from './mean/assessment';
import { findBubbles } from './events/bubbles';
import { assessMean } from './mean/mean';
import type { SampledColumn } from './sampled-column';
import { caseForLogs, logsOf, onScale, differencesDependOnLevel } from './scale';
import type { ScaleFit } from './scale-fit';
import { isDiscrete } from './kind';
import { alternatingFit } from './seasons/alternation';
import { seasonalInnovations } from './seasons/seasonal-root';

export interface ChosenScaleFit extends ScaleFit {
  scale: Scale;
  scaleReason: ScaleReason;
}

/** Fitting a pattern rounds this much more than printing a number does. */
const ROUNDING_OF_PATTERNS = 1e3;

const NO_RANDOM_PART = 'apart from seasons and outliers it is a constant or a straight line, with no random part';

/** The stages before the comparison of models. The script that fits its weights runs them too. */
export function examine(column: SampledColumn, inquiry: Inquiry): Examined & { cleaned: Cleaned } {
  const values = onScale(column.raw, inquiry.scale, column.isLog1p);
  const cleaned = clean(values, column);
  const { y, seasons, smoothed } = cleaned;
  if (
    seasons.length + smoothed.length > 0 &&
    isDeterministic(y, 'ct', Math.max(maxAbs(values), ROUNDING_OF_PATTERNS * spread(values)))
  )
    throw new InputError(NO_RANDOM_PART);
  const innovations = seasons.length === 1 ? seasonalInnovations(inquiry, y, seasons[0]) : undefined;
  const burst = innovations || isDiscrete(column.kind) ? undefined : findBubbles(inquiry, y);
  const seasonalFraction = (seasons.at(-1)?.cycle.period ?? 0) / y.length;
  const context = {
    hasBubbles: burst !== undefined,
    hasSeasonalRoot: innovations !== undefined,
    seasonalFraction,
    kind: column.kind,
  };
  return { cleaned, innovations, burst, context };
}

function fitOnScale(column: SampledColumn, scale: Scale, settings: Settings): ScaleFit {
  const inquiry = new Inquiry(settings, [column.name], scale);
  const alternating = scale === 'level' && alternatingFit(column, inquiry);
  if (alternating) return alternating;
  const { cleaned, ...examined } = examine(column, inquiry);
  const mean = assessMean(inquiry, cleaned.y, examined);
  return { inquiry, cleaned, mean, hasSeasonalRoot: mean.form?.testedOn === 'seasonal difference' };
}

/** The scale that the size of the shocks speaks for, before any verdict. */
export function firstScale({ raw, kind, isLog1p }: SampledColumn): { scale: Scale; reason: ScaleReason } {
  const logs = isDiscrete(kind) ? undefined : isLog1p ? raw.map(Math.log1p) : logsOf(raw);
  const reason = logs ? caseForLogs(raw, logs) : 'none';
  return { scale: ['none', 'rate', 'slowing'].includes(reason) ? 'level' : 'logs', reason };
}

export function fitOnBestScale(column: SampledColumn, settings: Settings, fixed?: Scale): ChosenScaleFit {
  const read = (scale: Scale, scaleReason: ScaleReason): ChosenScaleFit => ({
    ...fitOnScale(column, scale, settings),
    scale,
    scaleReason,
  });
  const confirming = (verdict: Stationarity, scale: Scale, reason: ScaleReason): ChosenScaleFit | undefined => {
    const fit = attempt(() => read(scale, reason));
    return fit instanceof InputError || fit.mean.finding.verdict !== verdict ? undefined : fit;
  };
  if (fixed) return read(fixed, 'chosen');
  const { scale, reason } = firstScale(column);
  if (scale === 'logs') {
    const inLogs = read('logs', reason);
    const { verdict } = inLogs.mean.finding;
    // Without a trend or a unit root a series needs no transformation, so if both scales agree it stands as it is.
    const mayStand = (verdict === 'stationary' || verdict === 'break') && reason === 'swings';
    return (mayStand && confirming(verdict, 'level', reason)) || inLogs;
  }
  // Where logs do not apply, a transformed walk is still given away by its ranks.
  const inLevels = read('level', reason);
  const mayBeTransformed =
    (inLevels.mean.probabilities?.['unit-root'] ?? 1) < CONFIDENCE.high &&
    inLevels.mean.finding.verdict !== 'trend-stationary' &&
    column.kind === 'continuous' &&
    column.raw.some((value) => value <= 0) &&
    differencesDependOnLevel(column.raw);
  const inRanks = mayBeTransformed && confirming('unit-root', 'ranks', reason);
  return inRanks && (inRanks.mean.probabilities?.['unit-root'] ?? 0) > CONFIDENCE.medium ? inRanks : inLevels;
}
