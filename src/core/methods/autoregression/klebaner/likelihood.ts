// Δx[t] = c·x[t−1]^α + √(v·x[t−1]^β)·ε[t], by the three differences of Nachane's survey. The point is [c, α, ln v, β].
import { minimise, type Bounds, type Minimum, type Trial } from '../../../numerics/minimise';
import { combineColumns, ColumnSpace } from '../../../numerics/column-space';
import { invertInformation, type Estimates } from '../../../numerics/system-fit';
import { dot, mean, multiply, range } from '../../../numerics/vector';

export const ALPHA_BOUNDS: Bounds = [-4, 5];
export const BETA_BOUNDS: Bounds = [-8, 10];

const FREE: Bounds = [-Infinity, Infinity];

/** The changes, and the logs of the levels before them, each in a unit that keeps them near 1 and 0. */
export interface GrowthData {
  differences: Float64Array;
  logLevels: Float64Array;
}

export interface GrowthTrial extends Trial {
  drift: Float64Array;
  sd: Float64Array;
  /** ε[t]. */
  shocks: Float64Array;
  /** The derivatives of the drift by c and α, over sd. */
  driftGradient(): Float64Array[];
  /** Each row's derivative of the log-likelihood. */
  scores(): Float64Array[];
}

/** The three differences' results; the last is the maximum-likelihood estimate. */
export function fitKlebaner(data: GrowthData): Minimum<GrowthTrial>[] {
  const evaluate = (point: number[]): GrowthTrial => trialAt(data, point);
  const held = (value: number): Bounds => [value, value];
  const starts = range(-2, 4).map((i) => leastSquaresAt(data, i / 2));
  const start = starts.reduce((best, next) => (next[2] < best[2] ? next : best));

  const leastSquares = minimise(evaluate, start, [FREE, ALPHA_BOUNDS, FREE, held(0)]);
  const [c, a] = leastSquares.point;
  const variance = minimise(evaluate, leastSquares.point, [held(c), held(a), FREE, BETA_BOUNDS]);
  return [leastSquares, variance, minimise(evaluate, variance.point, [FREE, ALPHA_BOUNDS, FREE, BETA_BOUNDS])];
}

function leastSquaresAt({ differences, logLevels }: GrowthData, alpha: number): number[] {
  const space = new ColumnSpace([logLevels.map((level) => Math.exp(alpha * level))]);
  const residuals = space.residuals(differences);
  return [space.coefficients(differences)[0], alpha, Math.log(dot(residuals, residuals) / differences.length), 0];
}

function trialAt({ differences, logLevels }: GrowthData, [c, alpha, logV, beta]: number[]): GrowthTrial {
  const n = differences.length;
  const [power, drift, sd, shocks] = range(1, 4).map(() => new Float64Array(n));
  for (let t = 0; t < n; t++) {
    power[t] = Math.exp(alpha * logLevels[t]);
    drift[t] = c * power[t];
    sd[t] = Math.exp((logV + beta * logLevels[t]) / 2);
    shocks[t] = (differences[t] - drift[t]) / sd[t];
  }
  const driftGradient = (): Float64Array[] => [
    power.map((x, t) => x / sd[t]),
    drift.map((x, t) => (x * logLevels[t]) / sd[t]),
  ];
  const scores = (): Float64Array[] => {
    const excess = shocks.map((e) => (e * e - 1) / 2);
    return [...driftGradient().map((column) => multiply(column, shocks)), excess, multiply(excess, logLevels)];
  };
  const derivatives: Trial['derivatives'] = () => {
    const columns = [...driftGradient(), logLevels.map(() => Math.SQRT1_2), logLevels.map((x) => x * Math.SQRT1_2)];
    // Under symmetric shocks the drift and the variance carry no information on each other.
    const information = columns.map((a, i) => columns.map((b, j) => (i < 2 === j < 2 ? dot(a, b) : 0)));
    return { gradient: scores().map((score) => -n * mean(score)), information };
  };
  const cost = (n * (Math.log(2 * Math.PI) + logV + beta * mean(logLevels)) + dot(shocks, shocks)) / 2;
  return { cost, drift, sd, shocks, driftGradient, scores, derivatives };
}

/** With the sandwich covariance, which also holds for shocks that are not normal. */
export function growthEstimates({ point, trial }: Minimum<GrowthTrial>): Estimates {
  const scores = trial.scores();
  const influences = invertInformation(trial.derivatives().information).map((row) => combineColumns(scores, row));
  const correction = trial.shocks.length / (trial.shocks.length - point.length);
  return { values: point, covariance: influences.map((a) => influences.map((b) => correction * dot(a, b))) };
}
