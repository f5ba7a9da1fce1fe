// Conditional least squares for y[t] = Σ a·regressors + Σₖ (c[k] + Σᵢ b[i][k]·y[t−i])·e[t−k] + e[t], with the
// shocks before the first row at zero. The parameters come in that order, with b by lag of y and then of e.
import { minimise, type Minimum, type Trial } from '../../../numerics/minimise';
import { combineColumns, ColumnSpace, subtractColumns } from '../../../numerics/column-space';
import { gaussianLogLikelihood } from '../../../numerics/system-fit';
import { dot, maxAbs, multiply, range } from '../../../numerics/vector';
import type { AutoregressiveDesign } from '../common/autoregression';
import { delayedWithZeros } from '../../common/fitting/residual-checks';

export interface BilinearOrder {
  productLags: number;
  shockLags: number;
}

export interface BilinearTrial extends Trial {
  residuals: Float64Array;
  /** For each lag k of the shock, what multiplies it in each row. */
  feedback: Float64Array[];
  /** The derivatives of the fitted values. */
  gradient(): Float64Array[];
}

/** The best of the searches from the linear model, from a regression on its residuals, and from `otherStarts`. */
export function fitBilinear(
  model: AutoregressiveDesign,
  order: BilinearOrder,
  otherStarts: number[][] = [],
): Minimum<BilinearTrial> {
  const { response, regressors, linear } = model;
  const terms = shockTerms(model, order, linear.residuals[0]);
  const products = terms.slice(order.shockLags);
  const regressed = new ColumnSpace([...regressors, ...products]).coefficients(response);
  const starts = [
    [...linear.coefficients[0], ...terms.map(() => 0)],
    regressed.toSpliced(regressors.length, 0, ...range(1, order.shockLags).map(() => 0)),
  ];
  return [...starts, ...otherStarts]
    .map((start) => minimise((point) => trialAt(model, order, point), start))
    .reduce((best, next) => (next.trial.cost < best.trial.cost - 1e-7 ? next : best));
}

/** e[t−k], then y[t−i]·e[t−k]. */
export function shockTerms(model: AutoregressiveDesign, order: BilinearOrder, shocks: Float64Array): Float64Array[] {
  const past = range(1, order.shockLags).map((lag) => delayedWithZeros(shocks, lag));
  return [...past, ...range(1, order.productLags).flatMap((i) => past.map((e) => multiply(model.lagged(i), e)))];
}

function trialAt(model: AutoregressiveDesign, order: BilinearOrder, point: number[]): BilinearTrial {
  const { response, regressors } = model;
  const { productLags, shockLags } = order;
  const multipliers = [regressors[0], ...range(1, productLags).map((lag) => model.lagged(lag))];
  const feedback = range(0, shockLags - 1).map((k) =>
    combineColumns(
      multipliers,
      multipliers.map((_, i) => point[regressors.length + i * shockLags + k]),
    ),
  );
  const residuals = unwind(subtractColumns(response, regressors, point), feedback);
  const ssr = dot(residuals, residuals);
  const gradient = (): Float64Array[] =>
    [...regressors, ...shockTerms(model, order, residuals)].map((term) => unwind(term, feedback));
  return {
    cost: Number.isFinite(ssr) ? -gaussianLogLikelihood(new ColumnSpace([residuals])) : Infinity,
    residuals,
    feedback,
    gradient,
    derivatives() {
      const [columns, variance] = [gradient(), ssr / residuals.length];
      return {
        gradient: columns.map((a) => -dot(a, residuals) / variance),
        information: columns.map((a) => columns.map((b) => dot(a, b) / variance)),
      };
    },
  };
}

/** The u with u[t] = x[t] − Σₖ feedback[k][t]·u[t−1−k]. */
function unwind(x: Float64Array, feedback: Float64Array[]): Float64Array {
  const u = x.slice();
  for (let t = 0; t < u.length; t++) {
    for (let k = 0; k < feedback.length && k < t; k++) u[t] -= feedback[k][t] * u[t - 1 - k];
  }
  return u;
}

/** The mean rate, in logs, at which an error in the first shocks grows along the sample: negative if invertible. */
export function errorGrowth(feedback: Float64Array[]): number {
  const error = new Float64Array(feedback.length).fill(1);
  const n = feedback[0].length;
  let growth = 0;
  for (let t = 0; t < n; t++) {
    let next = 0;
    for (let k = 0; k < error.length; k++) next -= feedback[k][t] * error[k];
    error.copyWithin(1, 0)[0] = next;
    const size = maxAbs(error);
    if (size === 0) return -Infinity;
    for (let k = 0; k < error.length; k++) error[k] /= size;
    growth += Math.log(size);
  }
  return growth / n;
}
