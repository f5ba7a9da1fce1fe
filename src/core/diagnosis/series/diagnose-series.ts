// The diagnosis of one column, stage by stage. docs/verdicts.md sets them out, and ../policy.ts their numbers.
import { memoizedFor } from '../../numerics/memoized';
import { attempt, InputError } from '../../errors';
import { requireTestable } from '../../methods/framework/requirements';
import { offeredCycles, type Cycle } from '../../seasonal-cycles';
import type { SeriesFinding, StationarityFinding } from '../findings';
import type { Settings } from '../inquiry';
import { FEWEST_TO_DIAGNOSE, MAY_WANDER } from '../policy';
import { completeSample, missingWithin, valuesOn, type NamedSeries, type Sample } from '../../sample';
import { adjustmentsOf } from './cleaning';
import { confidenceOf } from './confidence';
import { assessDynamics } from './dynamics';
import { eventsOf, exceptionalStretches } from './events/places';
import { closedGapsOf } from './gaps';
import { breaksOfWalk } from './events/jumps';
import { plainSlope } from './mean/mean';
import { fitOnBestScale } from './fit-scales';
import { recipeFor } from './recipe';
import { seasonFindings } from './seasons/findings';
import { findSlowdown } from './events/slowdown';
import type { SampledColumn } from './scale-fit';

/** The verdicts on one column. They depend on nothing but the arguments. */
export function diagnoseSeries(series: NamedSeries, settings: Settings): SeriesFinding {
  const sample = completeSample([series.values], settings.gaps);
  const finding = attempt(() => runStages(series, sample, settings));
  return finding instanceof InputError
    ? untestable(series.name, sample, finding.message, settings.scales?.has(series.name))
    : finding;
}

/** A column as the stages take it. */
export function sampledColumn({ name, values }: NamedSeries, sample: Sample, settings: Settings): SampledColumn {
  const { rows } = sample;
  const raw = valuesOn(sample, values);
  requireTestable(raw, FEWEST_TO_DIAGNOSE);
  return { name, raw, rows, closedGaps: closedGapsOf(sample), cycles: cyclesOn(rows, settings) };
}

function runStages(series: NamedSeries, sample: Sample, settings: Settings): SeriesFinding {
  const column = sampledColumn(series, sample, settings);
  const { name, rows } = column;

  // Scale, seasons, shocks and mean: a first verdict may call for the last three to be run on another scale.
  const fit = fitOnBestScale(column, settings, settings.scales?.get(name));
  const { inquiry, cleaned, mean, scale, scaleReason } = fit;
  const breaks = mean.breaks ?? breaksOfWalk(inquiry, cleaned, mean, column.closedGaps);

  const cycles = cleaned.seasons.map(({ cycle }) => cycle);
  const dynamics = assessDynamics(inquiry, mean.form, exceptionalStretches(fit, breaks, column.closedGaps), cycles);
  const { finding, probabilities } = mean;
  const stationarity: StationarityFinding =
    finding.verdict === 'stationary' && dynamics.variance ? { verdict: 'changing-variance', differences: 0 } : finding;

  const { mayHideSeason, ...seasons } = seasonFindings(fit, column);
  const confidence = confidenceOf(stationarity, probabilities, dynamics, { length: rows.length, mayHideSeason });
  const recipe = recipeFor({ stationarity, scale, ...seasons }, mean.safeDifferences);
  const mayGrow = probabilities !== null && finding.verdict !== 'stationary' && !mean.bubbles;
  return {
    ...{ name, sample, scale, scaleReason, stationarity, probabilities, confidence, recipe },
    ...seasons,
    ...eventsOf(fit, breaks, dynamics, rows),
    adjustments: adjustmentsOf(cleaned),
    mayWander: (probabilities?.['unit-root'] ?? 0) > MAY_WANDER && stationarity.differences !== 2,
    slope: plainSlope(cleaned.y),
    slowdown: mayGrow ? findSlowdown(fit, breaks, rows) : null,
    suitsGarch: dynamics.suitsGarch,
    memory: mean.memory ?? null,
    linearity: dynamics.linearity,
    volatilityClustering: dynamics.volatilityClustering,
    evidence: inquiry.evidence,
  };
}

const knownCycles = memoizedFor<Cycle[] | undefined>();

/** Most columns of a table are on the same rows. */
function cyclesOn(rows: Uint32Array, settings: Settings): Cycle[] | undefined {
  const offered = (): Cycle[] | undefined => offeredCycles(rows, settings.stamps);
  return missingWithin(rows) > 0 ? offered() : knownCycles(settings, `${rows[0]} ${rows.length}`, offered);
}

function untestable(name: string, sample: Sample, reason: string, hasOwnScale = false): SeriesFinding {
  return {
    name,
    sample,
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
