// A long-run relation of any smooth shape between two series.
import { subtractColumns } from '../../../numerics/column-space';
import { Cubes, Line, Squares } from '../../../numerics/computed';
import { lagged } from '../../../numerics/terms';
import { quantile } from '../../../numerics/quantile';
import { ascendingOrder } from '../../../numerics/ranks';
import { Regression } from '../../../numerics/regression';
import { normalize } from '../../../numerics/trend';
import { demean, dot, maxAbs, range } from '../../../numerics/vector';
import { requireDistinct } from './collinearity';
import type { Figure } from '../../framework/presentation';
import { requireLength } from '../../framework/requirements';

export const SPLINE = 'a cubic spline in the second with knots at its tertiles';

const FEWEST_FOR_SPLINE = 20;

export interface SplineRelation {
  residuals: Float64Array;
  /** Those of the straight line. */
  lineResiduals: Float64Array;
  /** The fraction of y's variation that the curve leaves. */
  unexplained: number;
  /** The fraction of what the line leaves that the curve explains. */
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
export function splineRelation(y: Float64Array, x: Float64Array, aroundLine = lineResiduals(y, x)): SplineRelation {
  // Each tertile is counted from its own end, so that the curve does not depend on the sign of x.
  const [low, high] = tertiles(x);
  const pieces = [new Cubes(x, high), new Cubes(x, -low, -1)];
  const regressors = [new Line(x.length, 1, 0), x, new Squares(x), new Cubes(x), ...pieces];
  const fit = new Regression({ response: lagged(y), regressors: regressors.map((term) => lagged(term)), trend: 'n' });
  return {
    residuals: fit.residuals(),
    lineResiduals: aroundLine,
    unexplained: fit.ssr() / fit.ssr(1),
    improvement: 1 - fit.ssr() / fit.ssr(2),
    df: fit.parameterCount() - fit.parameterCount(2),
  };
}

/** For centred y and x. */
export function lineResiduals(y: Float64Array, x: Float64Array): Float64Array {
  return subtractColumns(y, [x], [dot(x, y) / dot(x, x)]);
}

function tertiles(x: Float64Array): number[] {
  const last = x.length - 1;
  const upper = Math.round((2 / 3) * last);
  return [last - upper, upper].map((place) => quantile(x, place / last));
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
