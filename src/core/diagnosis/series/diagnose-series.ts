// The diagnosis of one column, stage by stage. docs/verdicts.md sets them out, and ../policy.ts their numbers.
import { attempt, InputError } from '../../errors';
import { completeSample, type NamedSeries, type Sample } from '../../sample';
import type { Scale, SeriesFinding, StationarityFinding } from '../findings';
import type { Settings } from '../inquiry';
import { MAY_WANDER } from '../policy';
import { adjustmentsOf } from './cleaning';
import { confidenceOf } from './confidence';
import { assessDynamics, withoutDynamics } from './dynamics';
import { fitAroundEnding } from './events/ending';
import { breaksOfWalk } from './events/jumps';
import { eventsOf, exceptionalStretches } from './events/places';
import { rankedEvents } from './events/ranking';
import { findSlowdown } from './events/slowdown';
import { fitOnBestScale } from './fit-scales';
import { fractionOf, isDiscrete } from './kind';
import { plainSlope } from './mean/mean';
import { recipeFor } from './recipe';
import { cycleBeside, isWhiteNoise } from './rhythm';
import { incrementColumn, ofRunningTotal } from './running-total';
import { firstPart, sampledColumn, type SampledColumn } from './sampled-column';
import { seasonFindings } from './seasons/findings';

/** The verdicts on one column. They depend on nothing but the arguments. */
export function diagnoseSeries(series: NamedSeries, settings: Settings): SeriesFinding {
  const sample = completeSample([series.values], settings.gaps);
  const chosen = settings.scales?.get(series.name);
  const refusal = ({ message }: InputError): SeriesFinding =>
    untestable(series.name, sample, message, chosen !== undefined);
  const column = attempt(() => sampledColumn(series, sample, settings));
  if (column instanceof InputError) return refusal(column);
  const isTotal = column.kind === 'cumulative' && (chosen ?? 'level') === 'level';
  const finding = attempt(
    () => (isTotal && byIncrements(series, sample, settings)) || runStages(column, sample, settings, chosen),
  );
  return finding instanceof InputError ? { ...refusal(finding), kind: column.kind } : finding;
}

function byIncrements(total: NamedSeries, sample: Sample, settings: Settings): SeriesFinding | undefined {
  const series = { name: total.name, values: incrementColumn(total.values, sample) };
  const own = completeSample([series.values], 'drop');
  const increments = attempt(() => runStages(sampledColumn(series, own, settings), own, settings, 'level'));
  return increments instanceof InputError ? undefined : ofRunningTotal(total, sample, increments);
}

function runStages(column: SampledColumn, sample: Sample, settings: Settings, chosen?: Scale): SeriesFinding {
  const { name, raw, rows, kind } = column;

  // Scale, seasons, shocks and mean: a first verdict may call for the last three to be run on another scale.
  const fit = fitAroundEnding(column, (count, scale) =>
    fitOnBestScale(firstPart(column, count, settings), settings, chosen ?? scale),
  );
  const { inquiry, cleaned, mean, scale } = fit;
  const scaleReason = fit.scaleReason === 'chosen' && !chosen ? 'none' : fit.scaleReason;
  const closedGaps = column.closedGaps.filter(({ at }) => at < cleaned.y.length);
  const breaks = mean.breaks ?? breaksOfWalk(inquiry, cleaned, mean, closedGaps);

  const cycles = cleaned.seasons.map(({ cycle }) => cycle);
  const dynamics = isDiscrete(kind)
    ? withoutDynamics('discrete')
    : assessDynamics(inquiry, mean.form, exceptionalStretches(fit, breaks, closedGaps), cycles);
  const { finding, probabilities } = mean;
  const isSteady = finding.verdict === 'stationary';
  const stationarity: StationarityFinding =
    isSteady && dynamics.variance ? { verdict: 'changing-variance', differences: 0 } : finding;

  const { mayHideSeason, ...seasons } = seasonFindings(fit, column);
  const confidence = confidenceOf(stationarity, probabilities, dynamics, { length: rows.length, mayHideSeason });
  const isLog1p = scale === 'logs' && column.isLog1p;
  const recipe = recipeFor({ stationarity, scale, isLog1p, ...seasons }, mean.safeDifferences);
  const mayGrow = probabilities !== null && !isSteady && !mean.bubbles && !isDiscrete(kind);
  return {
    ...{ name, sample, kind, scale, isLog1p, scaleReason, stationarity, probabilities, confidence, recipe },
    zeros: fractionOf(raw, (value) => value === 0),
    repeats: fractionOf(raw, (value, t) => value === raw[t - 1]),
    mayBePrice: raw.every((value) => value > 0) && !raw.every(Number.isInteger),
    ...seasons,
    events: rankedEvents(column, fit, breaks, dynamics),
    ...eventsOf(fit, breaks, dynamics, rows),
    adjustments: adjustmentsOf(cleaned),
    mayWander: (probabilities?.['unit-root'] ?? 0) > MAY_WANDER && stationarity.differences !== 2 && kind !== 'binary',
    slope: plainSlope(cleaned.y),
    slowdown: mayGrow
      ? findSlowdown(
          fit,
          breaks.filter(({ at }) => at < cleaned.y.length),
          rows,
        )
      : null,
    suitsGarch: dynamics.suitsGarch && kind === 'continuous',
    memory: isDiscrete(kind) ? null : (mean.memory ?? null),
    cycle: mean.breaks && mean.form && !isDiscrete(kind) ? cycleBeside(cycles, mean.form.values) : null,
    whiteNoise: isSteady && cycles.length === 0 ? isWhiteNoise(inquiry, raw) : false,
    linearity: dynamics.linearity,
    volatilityClustering: dynamics.volatilityClustering,
    evidence: inquiry.evidence,
  };
}

function untestable(name: string, sample: Sample, reason: string, hasOwnScale = false): SeriesFinding {
  return {
    name,
    sample,
    ...{
      kind: 'continuous',
      zeros: 0,
      repeats: 0,
      mayBePrice: false,
      isLog1p: false,
      events: [],
      cycle: null,
      whiteNoise: null,
    },
    scale: 'level',
    scaleReason: hasOwnScale ? 'chosen' : 'none',
    stationarity: { verdict: 'untestable', differences: null, reason },
    probabilities: null,
    confidence: 'low',
    recipe: null,
    seasons: [],
    seasonalDifferences: null,
    seasonalCycle: null,
    untestedSeasons: [],
    breaks: [],
    bubbles: [],
    episodes: [],
    outliers: [],
    smoothedRows: [],
    adjustments: { patterns: [], corrections: [], missedDrift: [] },
    varianceChange: null,
    mayWander: false,
    slope: 0,
    slowdown: null,
    suitsGarch: false,
    memory: null,
    linearity: { verdict: 'inconclusive', cause: 'no-stationary-form' },
    volatilityClustering: null,
    evidence: [],
  };
}
