import type { Computed } from './computed';

export type Values = Float64Array | Computed;

/** A column of a regression: in row t it holds `series[t − lag]`. */
export interface Term<Series = Float64Array> {
  series: Series;
  lag: number;
}

/** The rows t = from..to−1 of a regression. */
export interface Rows {
  from: number;
  to: number;
}

export function lagged<Series extends Values>(series: Series, lag = 0): Term<Series> {
  return { series, lag };
}

/** Lags 1..count of a series. */
export function lagsOf<Series extends Values>(series: Series, count: number): Term<Series>[] {
  const terms: Term<Series>[] = [];
  for (let lag = 1; lag <= count; lag++) terms.push({ series, lag });
  return terms;
}

/** The term's values on the rows, as a view without a copy. */
export function valuesOf({ series, lag }: Term, { from, to }: Rows): Float64Array {
  return series.subarray(from - lag, to - lag);
}
