// The gap that a long-run relation leaves: its shape, its size, how fast it closes and which column closes it.
import { splineRelation } from '../../methods/cointegration';
import type { Reversion } from '../../methods/unit-root';
import { ColumnSpace } from '../../numerics/column-space';
import { lagged, lagsOf } from '../../numerics/terms';
import { Regression } from '../../numerics/regression';
import { demean, difference, dot, line, multiply, range, subtract, toUnitRange } from '../../numerics/vector';
import type { GapShape } from '../findings';
import { ADJUSTING, LONGEST_HALF_LIFE, MOST_ADJUSTMENT_LAGS } from '../policy';

/** How far the dependent column lies above the relation, in its own units. The columns are already on their scale. */
export function gapOf(columns: Float64Array[], { form, dependent, shiftAt = 0 }: Omit<GapShape, 'logs'>): Float64Array {
  const [own, other] = [columns[dependent], columns[1 - dependent]];
  if (form === 'spread') return demean(subtract(own, other));
  const [y, x] = [own, other].map((column) => toUnitRange(demean(column)));
  const residuals =
    form === 'curve'
      ? splineRelation(y.values, x.values).residuals
      : termsOf(form, x.values, shiftAt).residuals(y.values);
  return residuals.map((value) => y.scale * value);
}

/** A constant and x, with time, or with both again from `shiftAt` on. */
export function termsOf(form: 'line' | 'trend' | 'shift', x: Float64Array, shiftAt = 0): ColumnSpace {
  const ones = new Float64Array(x.length).fill(1);
  if (form === 'line') return new ColumnSpace([ones, x]);
  if (form === 'trend') return new ColumnSpace([ones, x, line(x.length, -0.5, 1 / x.length)]);
  const after = new Float64Array(x.length).fill(1, shiftAt);
  return new ColumnSpace([ones, x, after, multiply(after, x)]);
}

/** About the Dickey-Fuller t-ratio of a gap, from the sums of squares of its differences and of itself. */
export function roughTau(n: number, differenceSquares: number, squares: number): number {
  return -Math.sqrt((n * differenceSquares) / squares) / 2;
}

export function rootMeanSquare(x: Float64Array): number {
  return Math.sqrt(dot(x, x) / x.length);
}

/** The observations until half of a shock to the gap is gone; null if that takes most of the sample, or for ever. */
export function halfLifeOf({ fit, lags }: Reversion): number | null {
  const response = new Array<number>(lags + 1).fill(0).concat(1);
  for (let step = 1; step <= LONGEST_HALF_LIFE * fit.nobs; step++) {
    const last = response.length - 1;
    const next = range(1, lags).reduce(
      (value, lag) => value + fit.coefficient(lag) * (response[last - lag + 1] - response[last - lag]),
      (1 + fit.coefficient(0)) * response[last],
    );
    // Within the step the fall is taken to be geometric, or straight if it overshoots.
    if (next <= 0.5)
      return (
        step -
        1 +
        (next > 0
          ? Math.log(0.5 / response[last]) / Math.log(next / response[last])
          : (response[last] - 0.5) / (response[last] - next))
      );
    response.push(next);
  }
  return null;
}

/** Whether each column's differences answer the gap, by a t-ratio that allows for changing variance. */
export function adjusters(columns: Float64Array[], gap: Float64Array, lags: number): [boolean, boolean] {
  const differences = columns.map((column) => difference(column));
  const others = differences.flatMap((own) => lagsOf(own, Math.min(Math.max(lags, 1), MOST_ADJUSTMENT_LAGS)));
  const cleared = (series: Float64Array): Float64Array =>
    new Regression({ response: lagged(series), regressors: others, trend: 'c' }).residuals();
  const news = cleared(toUnitRange(gap).values.subarray(0, -1));
  const [first, second] = differences.map((own) => {
    const rest = cleared(own);
    const slope = dot(news, rest) / dot(news, news);
    const scores = news.map((value, t) => value * (rest[t] - slope * value));
    return Math.abs(dot(news, rest)) > ADJUSTING * Math.sqrt(dot(scores, scores));
  });
  return [first, second];
}
