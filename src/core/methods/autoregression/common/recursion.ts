// From an equation for a differenced and standardised series to one for the series itself.
import { range } from '../../../numerics/vector';
import type { Past, Recursion } from '../../framework/fitted-model';
import type { AutoregressiveDesign } from './autoregression';

/** The past of the differenced series. All but `observed` is standardised. */
export interface Lags {
  observed(lag: number): number;
  value(lag: number): number;
  shock(lag: number): number;
  /** A constant, and the values up to this lag. */
  regressors(order: number): number[];
}

export function differencedAt(past: Past, order: number, lag: number): number {
  return order === 0
    ? past.value(0, lag)
    : differencedAt(past, order - 1, lag) - differencedAt(past, order - 1, lag + 1);
}

/** The next value if its difference of this order were zero. */
export function carriedOver(past: Past, order: number): number {
  return order === 0 ? 0 : differencedAt(past, order - 1, 1) + carriedOver(past, order - 1);
}

export function recursionOf(
  { start, differences, centre, scale }: AutoregressiveDesign,
  mean: (lags: Lags) => number,
): Recursion {
  return {
    start: start + differences,
    equation(past) {
      const observed = (lag: number): number => differencedAt(past, differences, lag);
      const value = (lag: number): number => (observed(lag) - centre) / scale;
      const lags: Lags = {
        observed,
        value,
        shock: (lag) => past.error(0, lag) / scale,
        regressors: (order) => [1, ...range(1, order).map(value)],
      };
      return { mean: [carriedOver(past, differences) + centre + scale * mean(lags)] };
    },
  };
}
