// The decision procedure is set out in docs/verdicts.md, and its error rates in docs/accuracy.md.
import { rejectsAt } from '../methods/decision';
import { autocorrelations } from '../numerics/autocorrelation';
import { automaticBandwidth, autoregressiveBandwidth } from '../numerics/long-run-variance';
import { normalize } from '../numerics/trend';
import { difference } from '../numerics/vector';
import type { Evidence, Form, StationarityFinding } from './findings';
import { lagLimit, type Inquiry, type Subject } from './inquiry';
import { suspectedLevelShift } from './level-shift';

/** An ADF t-ratio that neither one nor two unit roots produce. */
const EXPLOSIVE_T_RATIO = 3;

/** A unit root is a null that was not rejected, and in a shorter series it hardly ever is. */
const FEWEST_FOR_UNIT_ROOT = 50;

/** What the tests say under one choice of deterministic terms. */
interface Reading {
  adf: Evidence;
  dfgls: Evidence;
  kpss: Evidence;
  isStationary: boolean;
  stronglyRejectsRoot: boolean;
}

export function assessStationarity(inquiry: Inquiry, name: string, y: Float64Array): StationarityFinding {
  const subject: Subject = { question: 'stationarity', testedOn: 'level', names: [name], columns: [y] };
  const aroundMean = read(inquiry, subject, 'c');
  if (aroundMean.isStationary) return { verdict: 'stationary', differences: 0 };

  const shiftAt = suspectedLevelShift(y);
  if (shiftAt !== undefined) return { verdict: 'inconclusive', differences: null, cause: 'level-shift', shiftAt };

  const aroundTrend = read(inquiry, subject, 'ct');
  if (aroundTrend.adf.statistic > EXPLOSIVE_T_RATIO) return { verdict: 'explosive', differences: null };
  // Without a KPSS rejection nothing shows that the mean moves at all, by trend or by wandering.
  if (!aroundMean.kpss.reject && !aroundTrend.kpss.reject) return inconclusive('no-power');
  if (aroundTrend.isStationary) {
    const hasTrend = rejectsAt(aroundMean.kpss, inquiry.strictLevel);
    return hasTrend ? { verdict: 'trend-stationary', differences: 0 } : inconclusive('borderline');
  }
  if (aroundMean.stronglyRejectsRoot || aroundTrend.stronglyRejectsRoot) return inconclusive('conflict');
  if (isBorderline(aroundMean, inquiry)) return inconclusive('borderline');
  if (y.length < FEWEST_FOR_UNIT_ROOT) return inconclusive('short');
  return { verdict: 'unit-root', differences: differencesNeeded(inquiry, name, y) };
}

function read(inquiry: Inquiry, subject: Subject, trend: 'c' | 'ct'): Reading {
  const [y] = subject.columns;
  const maxLags = lagLimit(y.length);
  const adf = inquiry.test('adf', subject, { trend, maxLags });
  const dfgls = inquiry.test('dfgls', subject, { trend, maxLags });
  const kpss = inquiry.test('kpss', subject, { trend });

  const stronglyRejectsRoot = rejectsAt(adf, inquiry.strictLevel) || rejectsAt(dfgls, inquiry.strictLevel);
  const isStationary = stronglyRejectsRoot
    ? !survivesPersistence(inquiry, subject, trend, kpss)
    : adf.reject && !kpss.reject;
  return { adf, dfgls, kpss, isStationary, stronglyRejectsRoot };
}

/** The unit root is nearly rejected, and stationarity not firmly. */
function isBorderline({ adf, dfgls, kpss }: Reading, inquiry: Inquiry): boolean {
  return (rejectsAt(adf, 2 * inquiry.level) || dfgls.reject) && !rejectsAt(kpss, inquiry.strictLevel);
}

function inconclusive(cause: 'conflict' | 'no-power' | 'borderline' | 'short'): StationarityFinding {
  return { verdict: 'inconclusive', differences: null, cause };
}

/** KPSS mistakes persistence for wandering. Does it still reject strongly with a bandwidth to match the series? */
function survivesPersistence(inquiry: Inquiry, subject: Subject, trend: 'c' | 'ct', kpss: Evidence): boolean {
  if (!rejectsAt(kpss, inquiry.strictLevel)) return false;
  const y = normalize(subject.columns[0], trend);
  const [rho] = autocorrelations(y, 1);
  const bandwidth = Math.min(autoregressiveBandwidth(rho, y.length), Math.floor(y.length / 20));
  if (bandwidth <= automaticBandwidth(y)) return true;
  return rejectsAt(inquiry.test('kpss', subject, { trend, bandwidth }), inquiry.strictLevel);
}

/** Differencing too often does harm of its own, so a near rejection is enough when KPSS agrees. */
function differencesNeeded(inquiry: Inquiry, name: string, y: Float64Array): 1 | 2 | null {
  for (const order of [1, 2] as const) {
    const steps = difference(y, order);
    const testedOn: Form = order === 1 ? 'first difference' : 'second difference';
    const subject: Subject = { question: 'differences', testedOn, names: [name], columns: [steps] };
    const adf = inquiry.test('adf', subject, { lags: 'bic', maxLags: lagLimit(steps.length) });
    if (adf.reject || (rejectsAt(adf, 4 * inquiry.level) && !inquiry.test('kpss', subject).reject)) return order;
  }
  return null;
}
