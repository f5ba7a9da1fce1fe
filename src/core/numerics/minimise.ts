// Levenberg-Marquardt within bounds. ml-levenberg-marquardt fits one curve by plain least squares, keeps uphill steps
// and does not say whether it converged; the models need systems, likelihoods and that verdict.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { range } from './vector';

export type Bounds = [lowest: number, highest: number];

/** A negative log-likelihood at one point. */
export interface Trial {
  /** Infinity or NaN where the model cannot be evaluated. */
  cost: number;
  /** The gradient of the cost, and its expected (Gauss-Newton) Hessian. Asked for at accepted points only. */
  derivatives(): { gradient: number[]; information: number[][] };
}

export interface Minimum<T extends Trial> {
  point: number[];
  trial: T;
  converged: boolean;
}

const MAX_ITERATIONS = 200;
const DAMPING = { least: 1e-9, first: 1e-3, most: 1e9 };

/** Twice the gain in log-likelihood that a full step promises: the squared distance left, in standard errors. */
const TOLERANCE = 1e-10;

/** Where no step helps, as at a kink of the likelihood, the gradient need not vanish. It must still be small. */
const STALLED_TOLERANCE = 1;

export function minimise<T extends Trial>(
  evaluate: (point: number[]) => T,
  start: number[],
  bounds: Bounds[] = start.map(() => [-Infinity, Infinity]),
): Minimum<T> {
  let point = start;
  let trial = evaluate(point);
  let damping = DAMPING.first;

  const moved = (step: number[], stretch: number): number[] =>
    point.map((value, i) => Math.min(Math.max(value + stretch * step[i], bounds[i][0]), bounds[i][1]));

  for (let iteration = 0; iteration < MAX_ITERATIONS && Number.isFinite(trial.cost); iteration++) {
    const { gradient, information } = trial.derivatives();
    const isHeld = (i: number): boolean => point[i] === bounds[i][gradient[i] > 0 ? 0 : 1] || !(information[i][i] > 0);
    const free = range(0, point.length - 1).filter((i) => !isHeld(i));
    const promise = (step: number[]): number => -step.reduce((total, size, i) => total + size * gradient[i], 0);
    const remaining = promise(dampedStep(gradient, information, free, DAMPING.least));
    if (remaining < TOLERANCE) return { point, trial, converged: true };

    let step = dampedStep(gradient, information, free, damping);
    let next = evaluate(moved(step, 1));
    while (!(next.cost < trial.cost) && (damping *= 10) <= DAMPING.most) {
      step = dampedStep(gradient, information, free, damping);
      next = evaluate(moved(step, 1));
    }
    if (!(next.cost < trial.cost - TOLERANCE / 10)) return { point, trial, converged: remaining < STALLED_TOLERANCE };

    // With noisy data the expected Hessian misjudges the curvature, so go to the bottom of the parabola seen.
    const curvature = 2 * (next.cost - trial.cost + promise(step));
    const stretch = curvature > 0 ? Math.min(promise(step) / curvature, 4) : 4;
    const rescaled = Math.abs(stretch - 1) > 0.2 ? evaluate(moved(step, stretch)) : next;
    [point, trial] = rescaled.cost < next.cost ? [moved(step, stretch), rescaled] : [moved(step, 1), next];
    damping = Math.max(damping / 10, DAMPING.least);
  }
  return { point, trial, converged: false };
}

/** The step for the free parameters, with the others left alone; NaN if there is none. */
function dampedStep(gradient: number[], information: number[][], free: number[], damping: number): number[] {
  const step = gradient.map(() => 0);
  if (free.length === 0) return step;
  const entry = (i: number, j: number): number => information[Math.min(i, j)][Math.max(i, j)];
  const damped = free.map((i) => free.map((j) => entry(i, j) * (i === j ? 1 + damping : 1)));
  if (!damped.flat().every(Number.isFinite)) return step.fill(NaN);
  const factor = new CholeskyDecomposition(damped);
  if (!factor.isPositiveDefinite()) return step.fill(NaN);
  const solution = factor.solve(Matrix.columnVector(free.map((i) => -gradient[i])));
  free.forEach((i, position) => (step[i] = solution.get(position, 0)));
  return step;
}
