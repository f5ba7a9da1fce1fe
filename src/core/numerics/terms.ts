import { range } from './vector';

/** A column of a regression: in row t it holds `series[t − lag]`. */
export interface Term {
  series: Float64Array;
  lag: number;
}

/** The rows t = from..to−1 of a regression. */
export interface Rows {
  from: number;
  to: number;
}

export function lagged(series: Float64Array, lag = 0): Term {
  return { series, lag };
}

/** Lags 1..count of a series. */
export function lagsOf(series: Float64Array, count: number): Term[] {
  return range(1, count).map((lag) => lagged(series, lag));
}

/** The term's values on the rows, as a view without a copy. */
export function valuesOf({ series, lag }: Term, { from, to }: Rows): Float64Array {
  return series.subarray(from - lag, to - lag);
}
