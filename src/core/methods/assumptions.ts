// Warnings for data that visibly break what a test assumes. Each gives a list, to be spread into `warnings`.
import { attempt, InputError } from '../errors';
import { autocorrelations } from '../numerics/autocorrelation';
import { detrend, normalize } from '../numerics/trend';
import { demean, dot, maxAbs, mean, median, multiply } from '../numerics/vector';
import { dickeyFuller } from './unit-root/dickey-fuller';

/** The 10% point of the Dickey-Fuller t-ratio with a constant. */
const WEAK_EVIDENCE = -2.57;

/** The 0.1% point of χ²(4). */
const CLEAR_CLUSTERING = 18.47;

/** Whether a line explains over a quarter of the variance. */
function isTrending(y: Float64Array): boolean {
  const aroundLine = detrend(y, 'ct');
  return y.length >= 30 && dot(aroundLine, aroundLine) < 0.75 * dot(y, y);
}

/** For a method that needs a stationary series. */
export function stationarityWarnings(series: Float64Array): string[] {
  const y = normalize(series, 'c');
  const maxLags = Math.min(4, Math.floor(y.length / 10));
  const test = attempt(() => dickeyFuller(y, 'c', { lags: 'bic', maxLags }));
  const wanders = !(test instanceof InputError) && test.statistic > WEAK_EVIDENCE;
  if (!wanders && !isTrending(y)) return [];
  return ['The series may have a unit root or a trend, and this method assumes neither. Try its differences.'];
}

/** For a test that assumes a steady variance of the residuals. */
export function clusteringWarnings(residuals: Float64Array): string[] {
  const correlations = autocorrelations(multiply(residuals, residuals), 4);
  const portmanteau = residuals.length * correlations.reduce((total, r) => total + r * r, 0);
  if (!(portmanteau > CLEAR_CLUSTERING)) return [];
  return ['The volatility of the residuals clusters, which alone can make this test reject. Try the option robust.'];
}

/** For a test that a few extreme residuals can decide. */
export function outlierWarnings(residuals: Float64Array): string[] {
  const centre = median(residuals);
  const distances = residuals.map((value) => Math.abs(value - centre));
  const robustSd = 1.4826 * median(distances);
  if (robustSd === 0 || maxAbs(distances) < 7 * robustSd) return [];
  return ['Some values lie over 7 robust standard deviations from the fit, and may decide the result on their own.'];
}

/** Whether the mean step is over three standard errors from zero. */
export function hasDrift(steps: Float64Array): boolean {
  const deviations = demean(steps);
  return Math.abs(mean(steps)) * steps.length > 3 * Math.sqrt(dot(deviations, deviations));
}

/** For a unit-root test that allows no trend. `advice` says what to do about one. */
export function driftWarnings(steps: Float64Array, advice: string): string[] {
  return hasDrift(steps) ? [`The series drifts, so this test can hardly reject whatever the truth. ${advice}`] : [];
}
