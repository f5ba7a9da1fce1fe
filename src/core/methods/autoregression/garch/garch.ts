import { InputError } from '../../../errors';
import { ColumnSpace } from '../../../numerics/column-space';
import { SystemFit, type Estimates } from '../../../numerics/system-fit';
import { isDeterministic } from '../../../numerics/trend';
import { demean, difference, dot, maxAbs, mean, multiply, rescale } from '../../../numerics/vector';
import { outlierWarnings, stationarityWarnings } from '../../common/assumptions';
import { shownIf, type Coefficient } from '../../common/fitting/coefficients';
import { criteriaOf } from '../../common/fitting/criteria';
import { isUsable, NOT_CONVERGED, unidentified, type Verdict } from '../../common/fitting/identification';
import { combination, scaled, single, type KnownInterval } from '../../common/fitting/intervals';
import { requireFittable, requireSearchable } from '../../common/fitting/limits';
import { modelEstimate } from '../../common/fitting/model-estimate';
import { checkResiduals, delayedWithZeros } from '../../common/fitting/residual-checks';
import { ones, type Standardised } from '../../common/fitting/standardise';
import type { Recursion } from '../../framework/fitted-model';
import { defineModel } from '../../framework/method';
import { AUTOREGRESSION_OPTIONS } from '../common/autoregression';
import { carriedOver } from '../common/recursion';
import { fitGarch, type GarchFit } from './likelihood';
import { presentGarch, type Volatility } from './presentation';

/** The 95% point of χ²(2). As alpha cannot be negative, fewer than one steady series in twenty passes it. */
const CLEAR_CLUSTERING = 5.99;

const NO_CLUSTERING = unidentified(
  'The variance equation is not identified: it improves on a constant variance by no more than chance would, so no ' +
    'estimates are given for it.',
);

const NO_RESPONSE = unidentified(
  'The variance equation is not identified: the variance drifts over the sample but does not answer shocks ' +
    '(alpha is 0), so no estimates are given for it. Try variance-change.',
);

const INTEGRATED =
  'The fit is on the bound where the variance has no long-run level, so that level and the half-life are not given ' +
  'and the intervals are rough. A lasting change in variance can cause this: try variance-change.';

export const garch = defineModel(
  {
    id: 'garch',
    title: 'GARCH(1, 1)',
    columns: { min: 1, max: 1 },
    purpose: 'Calm and stormy spells: how volatility answers a shock, and how long that lasts',
    definition:
      'y[t] = mean + e[t], where e[t] has the variance h[t] = omega + alpha·e[t−1]² + beta·h[t−1]. Gaussian maximum ' +
      'likelihood from three starts, with omega > 0, alpha and beta ≥ 0 and alpha + beta < 1, and sandwich standard ' +
      'errors that also hold for other shocks. Before the sample, e² and h equal the variance of y; the arch package ' +
      'weights the first 75 squares instead, which moves the estimates a little. If the likelihood ratio against a ' +
      'constant variance is below 5.99, or alpha is 0, the estimates are null, with a warning. details also has the ' +
      'persistence alpha + beta, the halfLife of a rise in variance, and the standard deviation in the long run ' +
      '(longRunVolatility) and for the next period (nextVolatility). For returns, so fit a log price with one ' +
      'difference; up to 250,000 observations.',
    reference:
      'Bollerslev (1986), Journal of Econometrics 31; Bollerslev and Wooldridge (1992), Econometric Reviews 11',
    options: { differences: AUTOREGRESSION_OPTIONS.differences },
  },
  ([column], { differences }) => {
    requireSearchable(column);
    const observed = difference(column, differences);
    requireFittable(observed.length, 4);
    if (isDeterministic(observed, 'c', maxAbs(column))) throw new InputError('its differences are constant');
    const series = withUnitVariance(observed);
    const { values: y, centre, scale } = series;

    const fit = fitGarch(y);
    const steady = new SystemFit([y], [ones(y.length)]);
    const likelihoodRatio = Math.max(2 * (fit.logLikelihood - steady.logLikelihood), 0);
    const verdict = judge(fit, likelihoodRatio);
    const residuals = rescale(y, fit.estimates.values[0]);
    const weights = fit.variances.map((variance) => variance ** -0.5);
    const shocks = multiply(residuals, weights);
    const volatility = isUsable(verdict) ? volatilityOf(fit, residuals, scale) : undefined;
    return modelEstimate({
      label: 'GARCH(1, 1)',
      nobs: y.length,
      options: { differences },
      status: verdict.status,
      recursion: garchRecursion(fit, series, differences),
      coefficients: shownIf(isUsable(verdict), coefficientsOf(fit.estimates, series)),
      // The variance that the criteria count is omega.
      criteria: criteriaOf({ responses: [y], residuals: [residuals], logLikelihood: fit.logLikelihood }, [scale], 3),
      residualChecks: [checkResiduals(shocks, new ColumnSpace([weights]), [delayedWithZeros(y, 1)], weights)],
      linear: {
        label: 'constant variance',
        criteria: criteriaOf(steady, [scale], 1),
        coefficients: [{ name: 'mean', label: 'mean', ...scaled(single(steady.sandwich()([1]), 0), scale, centre) }],
      },
      details: {
        likelihoodRatio,
        halfLife: volatility?.halfLife ?? null,
        longRunVolatility: volatility?.longRun ?? null,
        nextVolatility: volatility?.next ?? null,
      },
      warnings: [...verdict.warnings, ...stationarityWarnings(observed), ...outlierWarnings(shocks)],
      present: ({ names }) =>
        presentGarch({
          name: `${['', 'Δ', 'Δ²'][differences]}${names[0]}`,
          start: differences,
          observed,
          shocks,
          volatility,
          converged: fit.converged,
        }),
    });
  },
);

/** The variance has the divisor n, which the start of the recursion relies on. */
function withUnitVariance(x: Float64Array): Standardised {
  const deviations = demean(x);
  const size = maxAbs(deviations);
  const unit = rescale(deviations, 0, size);
  const sd = Math.sqrt(dot(unit, unit) / x.length);
  return { values: rescale(unit, 0, sd), centre: mean(x), scale: size * sd };
}

function garchRecursion({ estimates }: GarchFit, { centre, scale }: Standardised, differences: number): Recursion {
  const [level, omega, alpha, beta] = estimates.values;
  return {
    start: differences,
    equation(past) {
      const [shock, sd] = past.t === differences ? [1, 1] : [past.error(0, 1) / scale, past.scale(0, 1) / scale];
      return {
        mean: [carriedOver(past, differences) + centre + scale * level],
        scale: [scale * Math.sqrt(omega + alpha * shock ** 2 + beta * sd ** 2)],
      };
    },
  };
}

function judge({ converged, isIntegrated, estimates }: GarchFit, likelihoodRatio: number): Verdict {
  if (likelihoodRatio < CLEAR_CLUSTERING) return NO_CLUSTERING;
  if (!converged) return NOT_CONVERGED;
  if (estimates.values[2] === 0) return NO_RESPONSE;
  return isIntegrated ? { status: 'partial', warnings: [INTEGRATED] } : { status: 'ok', warnings: [] };
}

function coefficientsOf(estimates: Estimates, { centre, scale }: Standardised): Coefficient[] {
  const persistence = combination(estimates, [
    [2, 1],
    [3, 1],
  ]);
  const [omega, alpha, beta] = [1, 2, 3].map((i) => notNegative(single(estimates, i)));
  return [
    { name: 'mean', label: 'mean', ...scaled(single(estimates, 0), scale, centre) },
    { name: 'omega', label: 'omega (constant)', ...scaled(omega, scale ** 2) },
    { name: 'alpha', label: 'alpha (last squared shock)', ...alpha },
    { name: 'beta', label: 'beta (last variance)', ...beta },
    { name: 'persistence', label: 'alpha + beta', ...notNegative(persistence) },
  ];
}

function notNegative(interval: KnownInterval): KnownInterval {
  return { ...interval, lower: Math.max(interval.lower, 0) };
}

function volatilityOf(
  { estimates, variances, isIntegrated }: GarchFit,
  residuals: Float64Array,
  scale: number,
): Volatility {
  const [, omega, alpha, beta] = estimates.values;
  const last = variances.length - 1;
  return {
    alpha,
    path: variances.map((variance) => scale * Math.sqrt(variance)),
    next: scale * Math.sqrt(omega + alpha * residuals[last] ** 2 + beta * variances[last]),
    longRun: isIntegrated ? null : scale * Math.sqrt(omega / (1 - alpha - beta)),
    halfLife: isIntegrated ? null : Math.log(0.5) / Math.log(alpha + beta),
  };
}
