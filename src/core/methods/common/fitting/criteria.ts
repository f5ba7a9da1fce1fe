import { demean, dot } from '../../../numerics/vector';
import type { ResultTable } from '../../framework/presentation';
import { inUnits } from './intervals';

/** A fit to data that were divided by a scale. Each array has one entry per equation. */
export interface ScaledFit {
  responses: Float64Array[];
  residuals: Float64Array[];
  logLikelihood: number;
}

/** In the data's units. The arrays have one entry per equation. */
export interface Criteria {
  /** With the errors' variances and covariances. */
  parameters: number;
  logLikelihood: number;
  aic: number;
  bic: number;
  ssr: number[];
  /** √(SSR/n). */
  sigma: number[];
  rSquared: number[];
}

/** `count` leaves out the errors' covariance matrix. */
export function criteriaOf(fit: ScaledFit, scales: number[], count: number): Criteria {
  const n = fit.residuals[0].length;
  const parameters = count + (scales.length * (scales.length + 1)) / 2;
  const logLikelihood = scales.reduce((rest, scale) => rest - n * Math.log(scale), fit.logLikelihood);
  const squares = fit.residuals.map((e) => dot(e, e));
  return {
    parameters,
    logLikelihood,
    aic: 2 * parameters - 2 * logLikelihood,
    bic: Math.log(n) * parameters - 2 * logLikelihood,
    ssr: squares.map((ssr, i) => inUnits(ssr, scales[i] ** 2)),
    sigma: squares.map((ssr, i) => Math.sqrt(ssr / n) * scales[i]),
    rSquared: fit.responses.map(demean).map((y, i) => Number((1 - squares[i] / dot(y, y)).toFixed(12))),
  };
}

/** A single equation's SSR, σ and R² are numbers, not lists of one. */
export function criteriaDetails({ ssr, sigma, rSquared, ...whole }: Criteria): Record<string, number | number[]> {
  if (ssr.length > 1) return { ...whole, ssr, sigma, rSquared };
  return { ...whole, ssr: ssr[0], sigma: sigma[0], rSquared: rSquared[0] };
}

export function criteriaTable(models: { label: string; criteria: Criteria }[], names: string[]): ResultTable {
  const leastBic = Math.min(...models.map(({ criteria }) => criteria.bic));
  const ofEquations = names.length > 1 ? names.map((name) => `R², Δ${name}`) : ['R²', 'Residual s.d.'];
  return {
    title: 'Fit (lower AIC and BIC are better)',
    headings: ['Model', 'Parameters', 'Log-likelihood', 'AIC', 'BIC', 'BIC above best', ...ofEquations],
    rows: models.map(({ label, criteria: { parameters, logLikelihood, aic, bic, rSquared, sigma } }) => [
      ...[label, parameters, logLikelihood, aic, bic, bic - leastBic],
      ...(names.length > 1 ? rSquared : [rSquared[0], sigma[0]]),
    ]),
  };
}
