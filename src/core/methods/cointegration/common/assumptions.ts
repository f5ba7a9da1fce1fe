// Warnings for data that visibly break what the cointegration tests assume.
import { tauDistribution } from '../../../distributions/mackinnon';
import { attempt, InputError } from '../../../errors';
import { autocorrelations } from '../../../numerics/autocorrelation';
import type { Trend } from '../../../numerics/trend';
import { dickeyFuller } from '../../unit-root/common/dickey-fuller';

/** The ADF p-value of a series, or of the residual of `seriesCount` series; 1 where there is none. */
function unitRootPValue(x: Float64Array, trend: Trend, seriesCount: number, lags: number | 'bic'): number {
  const maxLags = Math.min(4, Math.floor(x.length / 10));
  const choice = { lags: lags === 'bic' ? lags : Math.min(lags, maxLags), maxLags };
  const outcome = attempt(() => dickeyFuller(x, seriesCount === 1 ? trend : 'n', choice));
  return outcome instanceof InputError ? 1 : tauDistribution(trend, seriesCount).pValue(outcome.statistic).value;
}

export function stationaryColumnWarnings(columns: Float64Array[]): string[] {
  return columns.flatMap((column, i) =>
    unitRootPValue(column, 'c', 1, 4) < 0.01
      ? `Column ${i + 1} looks stationary (ADF p < 0.01), but the test assumes a unit root in every column.`
      : [],
  );
}

/** For the tests that take cointegration for granted. */
export function unrelatedWarnings(error: Float64Array, seriesCount: number): string[] {
  if (unitRootPValue(error, 'c', seriesCount, 'bic') < 0.1) return [];
  return ['The test assumes cointegration, but Engle-Granger finds none (p > 0.1), so the p-value may mislead.'];
}

/** For a test that has rejected cointegration: a slow but stationary error makes it do so far too often. */
export function persistenceWarnings(error: Float64Array, trend: Trend, seriesCount: number): string[] {
  const [rho] = autocorrelations(error, 1);
  if (rho < 0.5 || unitRootPValue(error, trend, seriesCount, 'bic') >= 0.05) return [];
  return [
    `The equilibrium error is persistent (autocorrelation ${rho.toFixed(2)}), yet Engle-Granger finds it stationary. ` +
      'This test rejects too often with such an error.',
  ];
}
