// A long-run relation of any smooth shape between two series.
import { zeros } from '../../../numerics/allocation';
import { lagged } from '../../../numerics/terms';
import { quantile } from '../../../numerics/quantile';
import { ascendingOrder } from '../../../numerics/ranks';
import { Regression } from '../../../numerics/regression';
import { normalize } from '../../../numerics/trend';
import { demean, dot, maxAbs, multiply, range, rescale } from '../../../numerics/vector';
import { requireDistinct } from './collinearity';
import type { Figure } from '../../framework/presentation';
import { requireLength } from '../../framework/requirements';

export const SPLINE = 'a cubic spline in the second with knots at its tertiles';

const FEWEST_FOR_SPLINE = 20;

export interface SplineRelation {
  residuals: Float64Array;
  /** Those of the straight line. */
  lineResiduals: Float64Array;
  /** The share of y's variation that the curve leaves. */
  unexplained: number;
  /** The share of what the line leaves that the curve explains. */
  improvement: number;
  /** How many terms the curve adds to the line: fewer than four only if x takes few values. */
  df: number;
}

/** Two columns as `splineRelation` takes them; refuses those it cannot fit. */
export function splineColumns(columns: Float64Array[]): Float64Array[] {
  requireLength(columns[0], FEWEST_FOR_SPLINE);
  requireDistinct(columns);
  return columns.map((column) => normalize(column, 'c'));
}

/** y and x must be centred and scaled into [−1, 1]. */
export function splineRelation(y: Float64Array, x: Float64Array): SplineRelation {
  const square = multiply(x, x);
  // Each tertile is counted from its own end, so that the curve does not depend on the sign of x.
  const pieces = [x, rescale(x, 0, -1)].map((side) => cubeBeyond(side, quantile(side, 2 / 3)));
  const regressors = [zeros(x.length).fill(1), x, square, multiply(square, x), ...pieces];
  const fit = new Regression({ response: lagged(y), regressors: regressors.map((term) => lagged(term)), trend: 'n' });
  return {
    residuals: fit.residuals(),
    lineResiduals: lineResiduals(y, x),
    unexplained: fit.ssr() / fit.ssr(1),
    improvement: 1 - fit.ssr() / fit.ssr(2),
    df: fit.parameterCount() - fit.parameterCount(2),
  };
}

/** For centred y and x. */
export function lineResiduals(y: Float64Array, x: Float64Array): Float64Array {
  const slope = dot(x, y) / dot(x, x);
  const residuals = zeros(y.length);
  for (let t = 0; t < y.length; t++) residuals[t] = y[t] - slope * x[t];
  return residuals;
}

function cubeBeyond(x: Float64Array, knot: number): Float64Array {
  const cubes = zeros(x.length);
  for (let t = 0; t < x.length; t++) {
    const beyond = x[t] - knot;
    if (beyond > 0) cubes[t] = beyond * beyond * beyond;
  }
  return cubes;
}

const DRAWN_POINTS = 200;

/** In the units of the data. */
export function splineFigure([y, x]: Float64Array[], { residuals }: SplineRelation, names: string[]): Figure {
  const scale = maxAbs(demean(y));
  const order = ascendingOrder(x);
  const drawn = range(0, DRAWN_POINTS).map((i) => order[Math.round((i * (x.length - 1)) / DRAWN_POINTS)]);
  return {
    kind: 'curves',
    title: 'The fitted curve',
    caption: 'Related series stay close to one curve; unrelated ones trace loops around it.',
    xLabel: names[1],
    yLabel: names[0],
    curves: [
      { label: 'Observations', style: 'points', x, y },
      { label: 'Spline', style: 'line', x: drawn.map((t) => x[t]), y: drawn.map((t) => y[t] - scale * residuals[t]) },
    ],
  };
}
