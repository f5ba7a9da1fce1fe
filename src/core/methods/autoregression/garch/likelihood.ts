// y[t] = mean + e[t] and h[t] = omega + alpha·e[t−1]² + beta·h[t−1], for a series with mean 0 and variance 1.
import { combineColumns } from '../../../numerics/column-space';
import { minimise, type Bounds, type Trial } from '../../../numerics/minimise';
import { invertInformation, type Estimates } from '../../../numerics/system-fit';
import { dot, range, sum } from '../../../numerics/vector';

/** The largest alpha + beta. At 1 the variance has no long-run level. */
const MOST_PERSISTENT = 1 - 1e-6;

const LEAST_OMEGA = 1e-12;

/** The search is over [mean, omega, alpha + beta, alpha's fraction of that], whose constraints are a box. */
const BOUNDS: Bounds[] = [
  [-Infinity, Infinity],
  [LEAST_OMEGA, Infinity],
  [0, MOST_PERSISTENT],
  [0, 1],
];

/** The likelihood can have one peak at short-lived clusters and another at lasting ones. */
const STARTS = [
  { persistence: 0.3, fraction: 0.7 },
  { persistence: 0.85, fraction: 0.15 },
  { persistence: 0.98, fraction: 0.05 },
];

export interface GarchFit {
  /** Of [mean, omega, alpha, beta], with the covariance of Bollerslev and Wooldridge (1992). */
  estimates: Estimates;
  variances: Float64Array;
  logLikelihood: number;
  converged: boolean;
  /** Whether omega or alpha + beta is on its bound, so that the variance returns to no level. */
  isIntegrated: boolean;
}

export function fitGarch(y: Float64Array): GarchFit {
  const searches = STARTS.map(({ persistence, fraction }) =>
    minimise((point) => trialAt(y, point), [0, 1 - persistence, persistence, fraction], BOUNDS),
  );
  const { point, trial, converged } = searches.reduce((best, next) =>
    next.trial.cost < best.trial.cost ? next : best,
  );
  const values = parametersAt(point);
  const variances = variancesOf(y, values);
  const { scores, information } = derivativesOf(y, values, variances);
  const influences = invertInformation(information).map((row) => combineColumns(scores, row));
  return {
    estimates: { values, covariance: influences.map((a) => influences.map((b) => dot(a, b))) },
    variances,
    logLikelihood: -trial.cost,
    converged,
    isIntegrated: point[1] === LEAST_OMEGA || point[2] === MOST_PERSISTENT,
  };
}

function parametersAt([mean, omega, persistence, fraction]: number[]): number[] {
  return [mean, omega, persistence * fraction, persistence * (1 - fraction)];
}

/** Before the sample, both the squared shock and its variance are the sample's variance. */
function variancesOf(y: Float64Array, [mean, omega, alpha, beta]: number[]): Float64Array {
  const h = new Float64Array(y.length);
  h[0] = omega + alpha + beta;
  for (let t = 1; t < y.length; t++) h[t] = omega + alpha * (y[t - 1] - mean) ** 2 + beta * h[t - 1];
  return h;
}

function trialAt(y: Float64Array, point: number[]): Trial {
  const parameters = parametersAt(point);
  const [mean, , persistence, fraction] = point;
  const h = variancesOf(y, parameters);
  let deviance = y.length * Math.log(2 * Math.PI);
  for (let t = 0; t < y.length; t++) deviance += Math.log(h[t]) + (y[t] - mean) ** 2 / h[t];
  const chained = ([byMean, byOmega, byAlpha, byBeta]: number[]): number[] => [
    byMean,
    byOmega,
    fraction * byAlpha + (1 - fraction) * byBeta,
    persistence * (byAlpha - byBeta),
  ];
  return {
    cost: deviance / 2,
    derivatives() {
      const { scores, information } = derivativesOf(y, parameters, h);
      const halfway = information.map(chained);
      return {
        gradient: chained(scores.map((score) => -sum(score))),
        information: point.map((_, j) => chained(halfway.map((row) => row[j]))),
      };
    },
  };
}

/** Each row's derivatives of the log-likelihood by [mean, omega, alpha, beta], and their expected Hessian. */
function derivativesOf(
  y: Float64Array,
  [mean, , alpha, beta]: number[],
  h: Float64Array,
): { scores: Float64Array[]; information: number[][] } {
  const [scores, ofLogVariance] = [0, 1].map(() => range(0, 3).map(() => new Float64Array(y.length)));
  const ofVariance = [0, 1, 1, 1];
  let precision = 0;
  for (let t = 0; t < y.length; t++) {
    const shock = y[t] - mean;
    const excess = (shock ** 2 / h[t] - 1) / 2;
    for (let i = 0; i < 4; i++) scores[i][t] = excess * (ofLogVariance[i][t] = ofVariance[i] / h[t]);
    scores[0][t] += shock / h[t];
    precision += 1 / h[t];
    ofVariance[0] = beta * ofVariance[0] - 2 * alpha * shock;
    ofVariance[1] = beta * ofVariance[1] + 1;
    ofVariance[2] = beta * ofVariance[2] + shock ** 2;
    ofVariance[3] = beta * ofVariance[3] + h[t];
  }
  const information = ofLogVariance.map((a) => ofLogVariance.map((b) => dot(a, b) / 2));
  information[0][0] += precision;
  return { scores, information };
}
