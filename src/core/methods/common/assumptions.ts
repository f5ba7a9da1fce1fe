// Warnings for data that visibly break what a test assumes. Each gives a list, to be spread into `warnings`.
import { attempt, InputError } from '../../errors';
import { autocorrelations } from '../../numerics/autocorrelation';
import { driftRatio } from '../../numerics/drift';
import { trendRSquared, normalize, type Trend } from '../../numerics/trend';
import { difference, dot, maxAbs, median, multiply } from '../../numerics/vector';
import { dickeyFuller, dickeyFullerRegression } from '../unit-root/common/dickey-fuller';

/** The 10% point of the Dickey-Fuller t-ratio with a constant. */
const WEAK_EVIDENCE = -2.57;

/** Its 1% point with a trend. */
const STRONG_EVIDENCE = -3.96;

/** The 0.1% point of χ²(4). */
const CLEAR_CLUSTERING = 18.47;

/** Whether a line explains over a quarter of the variance. */
function isTrending(y: Float64Array): boolean {
  return y.length >= 30 && trendRSquared(y) > 0.25;
}

/** A quick ADF t-ratio, or NaN where there is none. */
function dickeyFullerTau(y: Float64Array, trend: 'c' | 'ct'): number {
  const test = attempt(() => dickeyFuller(y, trend, { lags: 'bic', maxLags: Math.min(4, Math.floor(y.length / 10)) }));
  return test instanceof InputError ? NaN : test.statistic;
}

/** Whether a series trends, or gives not even weak evidence against a unit root. */
export function wandersOrTrends(series: Float64Array): boolean {
  const y = normalize(series, 'c');
  return isTrending(y) || dickeyFullerTau(y, 'c') > WEAK_EVIDENCE;
}

/** For a method that needs a stationary series. */
export function stationarityWarnings(series: Float64Array): string[] {
  if (!wandersOrTrends(series)) return [];
  return ['The series may have a unit root or a trend, and this method assumes neither. Try its differences.'];
}

const TRY_ROBUST = 'Turn on "Robust to heteroskedasticity" (--robust).';
const TRY_TREND = 'Set "Deterministic terms" (--trend) to ct.';

/** For a test that assumes a steady variance of the residuals. */
export function clusteringWarnings(residuals: Float64Array, advice = TRY_ROBUST): string[] {
  const correlations = autocorrelations(multiply(residuals, residuals), 4);
  const portmanteau = residuals.length * correlations.reduce((total, r) => total + r * r, 0);
  if (!(portmanteau > CLEAR_CLUSTERING)) return [];
  return [`The volatility of the residuals clusters, which alone can make this test reject. ${advice}`];
}

/** For a test that a few extreme residuals can decide. */
export function outlierWarnings(residuals: Float64Array): string[] {
  const centre = median(residuals);
  const distances = residuals.map((value) => Math.abs(value - centre));
  const robustSd = 1.4826 * median(distances);
  if (robustSd === 0 || maxAbs(distances) < 7 * robustSd) return [];
  return ['Some values lie over 7 robust standard deviations from the fit, and may decide the result on their own.'];
}

/** Whether a normalised series travels further than a walk without drift would, or hugs a sloping line. */
export function hasDrift(y: Float64Array): boolean {
  // Differences that undo one another shrink the long-run variance, so the plain one must agree.
  if (Math.abs(driftRatio(y)) > 3 && Math.abs(driftRatio(y, 0)) > 3) return true;
  return isTrending(y) && dickeyFullerTau(y, 'ct') < STRONG_EVIDENCE;
}

/** For a unit-root test that allows no trend. `advice` says what to do about one. */
export function driftWarnings(y: Float64Array, advice = TRY_TREND): string[] {
  return hasDrift(y) ? [`The series trends, which this test does not allow for. ${advice}`] : [];
}

/** For a unit-root test without a constant, whose null distribution is that of a walk from zero. */
export function startWarnings(y: Float64Array): string[] {
  const differences = difference(y);
  if (Math.abs(y[0]) <= 5 * Math.sqrt(dot(differences, differences) / differences.length)) return [];
  return [
    'The series starts far from zero, so a test without a constant is unreliable. Set "Deterministic terms" (--trend) to c.',
  ];
}

/** Whether a difference of y undoes a clear part of the one before, beyond what any pull towards its trend explains. */
export function differencesReverse(y: Float64Array, trend: Trend): boolean {
  const fit = attempt(() => dickeyFullerRegression(y, trend, 1));
  return !(fit instanceof InputError) && fit.coefficient(1) <= -0.2 && fit.tRatio(1) <= -3;
}
