import { InputError } from '../../../errors';
import { lagged } from '../../../numerics/terms';
import { Regression } from '../../../numerics/regression';
import type { Trend } from '../../../numerics/trend';
import { mean, rescale, toUnitRange } from '../../../numerics/vector';

/** y = intercept + trendSlope·t + Σ slopes[i]·x[i] + residual, in the data's own units, with t from 1. */
export interface LongRunRelation {
  intercept: number;
  trendSlope: number;
  slopes: number[];
  residuals: Float64Array;
  /** The fraction of y's variation that the other columns leave unexplained: 1 − R². */
  unexplained: number;
  isExact: boolean;
}

/** The cointegrating regression of the first column on the others. */
export function longRunRelation(columns: Float64Array[], trend: Trend): LongRunRelation {
  const [y, ...xs] = columns.map((column) => toUnitRange(column, trend === 'n' ? 0 : mean(column)));
  const fit = new Regression({ response: lagged(y.values), regressors: xs.map((x) => lagged(x.values)), trend });
  const redundant = xs.findIndex((_, i) => !fit.isIdentified(i));
  if (redundant >= 0) throw new InputError(`column ${redundant + 2} is a linear function of the regressors before it`);

  const slopes = xs.map((x, i) => (fit.coefficient(i) * y.scale) / x.scale);
  return {
    intercept: xs.reduce((rest, x, i) => rest - slopes[i] * x.centre, y.centre + y.scale * fit.line.intercept),
    trendSlope: y.scale * fit.line.slope,
    slopes,
    residuals: rescale(fit.residuals(), 0, 1 / y.scale),
    unexplained: fit.ssr() / fit.ssr(0),
    isExact: fit.isExact,
  };
}
