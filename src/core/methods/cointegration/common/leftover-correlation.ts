import { fDistribution } from '../../../distributions/standard';
import { lagged, lagsOf } from '../../../numerics/terms';
import { Regression, type Design } from '../../../numerics/regression';

const LAGS = 4;

/** The Breusch-Godfrey test at 1%, for the `fit` of a design whose p-value holds only if its lags leave white noise. */
export function leftoverCorrelationWarnings({ response, regressors, trend }: Design, fit: Regression): string[] {
  if (fit.residualDf < 4 * LAGS) return [];
  const residuals = new Float64Array(response.series.length);
  residuals.set(fit.residuals(), residuals.length - fit.nobs);
  const check = new Regression({
    response: lagged(residuals),
    regressors: [...regressors, ...lagsOf(residuals, LAGS)],
    trend,
  });
  const f = (check.ssr(regressors.length) - check.ssr()) / LAGS / check.residualVariance;
  if (!(f > fDistribution(LAGS, check.residualDf).criticalValue(0.01))) return [];
  return ['The residuals are autocorrelated (Breusch-Godfrey p < 0.01), so the p-value is unreliable. Try more lags.'];
}
