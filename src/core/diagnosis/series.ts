import { attempt, InputError } from '../errors';
import { requireTestable } from '../methods/requirements';
import { lagged } from '../numerics/cross-products';
import { Regression } from '../numerics/regression';
import { normalize } from '../numerics/trend';
import { difference, maxAbs } from '../numerics/vector';
import { assessLinearity, assessVolatility, stationaryForms } from './dynamics';
import type { SeriesFinding } from './findings';
import { FEWEST_TO_DIAGNOSE, Inquiry } from './inquiry';
import { correctOutliers } from './outliers';
import { completeSample, valuesOn, type GapPolicy, type NamedSeries, type Sample } from './sample';
import { seasonalPeriod, withoutSeasons } from './seasonality';
import { assessStationarity } from './stationarity';

/** Quarters, weekdays and months: the periods tried when no dates tell which to expect. */
const USUAL_PERIODS = [4, 7, 12];

export function diagnoseSeries(
  { name, values }: NamedSeries,
  level: number,
  periods = USUAL_PERIODS,
  gaps?: GapPolicy,
): SeriesFinding {
  const sample = completeSample([values], gaps);
  const finding = attempt(() => assess(name, valuesOn(sample, values), sample, level, periods));
  if (!(finding instanceof InputError)) return finding;
  return {
    name,
    sample,
    stationarity: { verdict: 'untestable', differences: null, reason: finding.message },
    linearity: { verdict: 'inconclusive', cause: 'no-stationary-form' },
    volatilityClustering: null,
    seasonalPeriod: null,
    outlierRows: [],
    breakRow: null,
    suitsLogs: false,
    evidence: [],
  };
}

function assess(name: string, raw: Float64Array, sample: Sample, level: number, periods: number[]): SeriesFinding {
  requireTestable(raw, FEWEST_TO_DIAGNOSE);
  // Left in, seasons and outliers make most linear series look nonlinear.
  const period = seasonalPeriod(raw, sample.rows, periods);
  const { positions, corrected: y } = correctOutliers(period ? withoutSeasons(raw, sample.rows, period) : raw);

  const inquiry = new Inquiry(level);
  const stationarity = assessStationarity(inquiry, name, y);
  const forms = stationaryForms(y, stationarity);
  return {
    name,
    sample,
    stationarity,
    linearity: assessLinearity(inquiry, name, forms),
    volatilityClustering: assessVolatility(inquiry, name, forms.at(0)?.values ?? y),
    seasonalPeriod: period,
    outlierRows: positions.map((position) => sample.rows[position]),
    breakRow: 'shiftAt' in stationarity ? sample.rows[stationarity.shiftAt] : null,
    suitsLogs: stationarity.verdict !== 'stationary' && stepsGrowWithLevel(raw),
    evidence: inquiry.evidence,
  };
}

/** A rule of thumb for advice only: positive, at least doubling, and step size rising with level by a t-ratio of 4. */
function stepsGrowWithLevel(y: Float64Array): boolean {
  const half = maxAbs(y) / 2;
  if (!y.every((value) => value > 0) || !y.some((value) => value < half)) return false;
  const stepSizes = normalize(difference(y), 'n').map(Math.abs);
  const fit = new Regression({ response: lagged(stepSizes), regressors: [lagged(normalize(y, 'c'))], trend: 'c' });
  return fit.tRatio(0) > 4;
}
