// A separate order for the autoregression of each regime: the SETAR(2, p⁽¹⁾, p⁽²⁾) of Nachane's survey.
import { UsageError } from '../../../errors';
import { listItems } from '../../../lists';
import type { Estimates } from '../../../numerics/system-fit';
import type { Coefficient } from '../../common/fitting/coefficients';
import type { TextOption, ValuesOf } from '../../framework/options';
import {
  AUTOREGRESSION_OPTIONS,
  autoregressiveCoefficients,
  prepareSeries,
  type AutoregressiveDesign,
  type PreparedSeries,
} from './autoregression';

const ORDERS: TextOption = {
  type: 'text',
  title: 'Order of each regime',
  description:
    'Such as 7,2, for the regimes from low to high or from inner to outer. The longest is then the order of the ' +
    'linear model. Empty gives every regime the order lags.',
  expects: 'one whole number for each regime, not all 0, separated by commas',
  default: '',
};

export const REGIME_OPTIONS = { ...AUTOREGRESSION_OPTIONS, orders: ORDERS };

/** The series, whose `lags` is the longest order, and the order of each of `count` regimes. */
export function prepareRegimes(
  column: Float64Array,
  given: ValuesOf<typeof REGIME_OPTIONS>,
  count: number,
): { series: PreparedSeries; orders: number[] } {
  if (given.orders === '') {
    const series = prepareSeries(column, given);
    return { series, orders: new Array<number>(count).fill(series.lags) };
  }
  const orders = parseOrders(given.orders, count);
  const lags = Math.max(...orders);
  if (typeof given.lags === 'number' && given.lags !== lags) {
    throw new UsageError(
      `Option "Lags" (--lags) is ${given.lags}, but the longest of the orders is ${lags}. Leave it out.`,
    );
  }
  const series = prepareSeries(column, { ...given, lags });
  return { series: { ...series, options: { ...series.options, orders: orders.join(',') } }, orders };
}

function parseOrders(text: string, count: number): number[] {
  const orders = listItems(text).map((part) => (/^\d+$/.test(part) ? Number(part) : NaN));
  if (!orders.every(Number.isSafeInteger) || Math.max(...orders) === 0) {
    throw new UsageError(`Option "Order of each regime" (--orders) must be ${ORDERS.expects}, not "${text}".`);
  }
  if (orders.length !== count) {
    throw new UsageError(
      `Option "Order of each regime" (--orders) needs ${count} numbers for ${count} regimes, and "${text}" has ${orders.length}.`,
    );
  }
  return orders;
}

/** The constant and the first `order` lags. */
export function regressorsOf({ regressors }: AutoregressiveDesign, order: number): Float64Array[] {
  return regressors.slice(0, order + 1);
}

/** From estimates that hold [intercept, lag 1, …] for one regime after another. `slopes` end in zeros up to `lags`. */
export function regimeEstimates(
  model: AutoregressiveDesign,
  estimates: Estimates,
  orders: number[],
  names: string[],
): { coefficients: Coefficient[]; slopes: number[][] } {
  const firsts = orders.map((_, i) => orders.slice(0, i).reduce((total, order) => total + order + 1, 0));
  return {
    coefficients: orders.flatMap((lags, i) =>
      autoregressiveCoefficients({ ...model, lags }, estimates, firsts[i], names[i], `${names[i]}: `),
    ),
    slopes: orders.map((order, i) =>
      Array.from({ length: model.lags }, (_, j) => (j < order ? estimates.values[firsts[i] + 1 + j] : 0)),
    ),
  };
}

/** "2" if the regimes share that order, or else "7, 2". */
export function describeOrders(orders: number[]): string {
  return new Set(orders).size === 1 ? `${orders[0]}` : orders.join(', ');
}
