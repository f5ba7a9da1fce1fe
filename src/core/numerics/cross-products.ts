import { dot, range } from './vector';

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

/**
 * X′X. Lagging two columns once more changes their product only in the first and last row, so p lags of a series
 * cost O(n·p), not O(n·p²).
 */
export function crossProducts(terms: Term[], rows: Rows): number[][] {
  const columns = terms.map((term) => valuesOf(term, rows));
  const last = rows.to - rows.from - 1;
  const lessLagged = terms.map((term) => terms.findIndex((t) => t.series === term.series && t.lag === term.lag - 1));
  const byLag = range(0, terms.length - 1).sort((i, j) => terms[i].lag - terms[j].lag);
  const products = terms.map(() => new Array<number>(terms.length).fill(0));

  byLag.forEach((i, position) => {
    for (const j of byLag.slice(position)) {
      const [a, b] = [lessLagged[i], lessLagged[j]];
      products[i][j] = products[j][i] =
        a < 0 || b < 0
          ? dot(columns[i], columns[j])
          : products[a][b] + columns[i][0] * columns[j][0] - columns[a][last] * columns[b][last];
    }
  });
  return products;
}
