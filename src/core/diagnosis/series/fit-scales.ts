// The stages that depend on the scale, from seasons to the mean, and the choice among the scales that they were run on.
import { attempt, InputError } from '../../errors';
import { isDeterministic, normalize } from '../../numerics/trend';
import { maxAbs } from '../../numerics/vector';
import type { Scale, ScaleReason, Stationarity } from '../findings';
import { Inquiry, type Settings } from '../inquiry';
import { clean } from './cleaning';
import { assessMean } from './mean/mean';
import { differenced, seasonallyDifferenced } from './mean/wandering';
import { caseForLogs, logsOf, onScale, differencesDependOnLevel } from './scale';
import type { SampledColumn, ScaleFit } from './scale-fit';
import { throughSeasonalFilter } from './seasons/evolving';
import { seasonalInnovations } from './seasons/seasonal-root';

export interface ChosenScaleFit extends ScaleFit {
  scale: Scale;
  scaleReason: ScaleReason;
}

/** Fitting a pattern rounds this much more than printing a number does. */
const ROUNDING_OF_PATTERNS = 1e3;

const NO_RANDOM_PART = 'apart from seasons and outliers it is a constant or a straight line, with no random part';

function fitOnScale(column: SampledColumn, scale: Scale, settings: Settings): ScaleFit {
  const inquiry = new Inquiry(settings, [column.name], scale);
  const values = onScale(column.raw, scale);
  const cleaned = clean(values, column.rows, column.closedGaps, column.cycles);
  const { y, seasons, smoothed } = cleaned;
  if (seasons.length + smoothed.length > 0 && isDeterministic(y, 'ct', ROUNDING_OF_PATTERNS * maxAbs(values)))
    throw new InputError(NO_RANDOM_PART);
  const innovations = seasons.length === 1 ? seasonalInnovations(inquiry, y, seasons[0]) : undefined;
  if (innovations)
    return { inquiry, cleaned, mean: seasonallyDifferenced(inquiry, innovations), hasSeasonalRoot: true };
  const fit = { inquiry, cleaned, mean: assessMean(inquiry, y), hasSeasonalRoot: false };
  return fit.mean.finding.differences === 0 ? fit : (throughSeasonalFilter(fit, column) ?? fit);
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
  const logs = logsOf(column.raw);
  const reason = logs ? caseForLogs(column.raw, logs) : 'none';

  if (reason !== 'none' && reason !== 'rate') {
    const inLogs = read('logs', reason);
    const { verdict } = inLogs.mean.finding;
    // Without a trend or a unit root a series needs no transformation, so if both scales agree it stands as it is.
    const mayStand = (verdict === 'stationary' || verdict === 'break') && reason === 'swings';
    return (mayStand && confirming(verdict, 'level', reason)) || inLogs;
  }
  // Where logs do not apply, a transformed walk is still given away by its ranks.
  const inLevels = read('level', reason);
  const mayBeTransformed = ['stationary', 'break', 'inconclusive'].includes(inLevels.mean.finding.verdict);
  const inRanks = mayBeTransformed && differencesDependOnLevel(column.raw) && confirming('unit-root', 'ranks', reason);
  if (!inRanks) return inLevels;
  // For a rate the ranks only overrule the tests, which its uneven differences mislead. It is still differenced as it
  // is.
  if (!logs) return inRanks;
  const { inquiry, cleaned } = inLevels;
  inquiry.setAside('stationarity', 'mean');
  inquiry.evidence.push(...inRanks.inquiry.evidence.filter(({ question }) => question === 'stationarity'));
  const support = inRanks.mean.support === 'firm' ? 'fair' : 'weak';
  return { ...inLevels, mean: differenced(inquiry, normalize(cleaned.y, 'c'), support) };
}
