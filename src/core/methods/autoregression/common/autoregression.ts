// What the models of one series share: the series made ready, its lags, and the linear autoregression to beat.
import { InputError } from '../../../errors';
import { SystemFit, type Estimates } from '../../../numerics/system-fit';
import { isDeterministic } from '../../../numerics/trend';
import { difference, range } from '../../../numerics/vector';
import { outlierWarnings, stationarityWarnings } from '../../common/assumptions';
import { lagOptions } from '../../framework/common-options';
import { fitLinearModel } from '../../nonlinearity/common/added-terms';
import type { NumberOption, OptionValues, ValuesOf } from '../../framework/options';
import type { Coefficient } from '../../common/fitting/coefficients';
import { criteriaOf } from '../../common/fitting/criteria';
import { combination, scaled, single, type KnownInterval, type Weights } from '../../common/fitting/intervals';
import { requireFittable, requireFullRank } from '../../common/fitting/limits';
import type { Model } from '../../common/fitting/model-estimate';
import { ones, standardise, type Standardised } from '../../common/fitting/standardise';

const DIFFERENCES: NumberOption<never> = {
  type: 'integer',
  title: 'Differences',
  description: 'How often to difference the series first: 1 if it has a unit root.',
  min: 0,
  max: 2,
  keywords: {},
  default: 0,
};

export const AUTOREGRESSION_OPTIONS = {
  ...lagOptions('Order of the autoregression. A criterion chooses it for the linear model.', 1, 'bic'),
  differences: DIFFERENCES,
};

/** The series after differencing, with its order. */
export interface PreparedSeries extends Standardised {
  observed: Float64Array;
  lags: number;
  differences: number;
  options: OptionValues;
}

export function prepareSeries(
  column: Float64Array,
  given: ValuesOf<typeof AUTOREGRESSION_OPTIONS>,
  isCentred = true,
): PreparedSeries {
  const { differences } = given;
  const observed = difference(column, differences);
  if (isDeterministic(observed, 'c')) throw new InputError('its differences are constant');
  const { options, past } = fitLinearModel(observed, { ...given, robust: false });
  const resolved = { lags: past.length, ...('maxLags' in options && { maxLags: options.maxLags }), differences };
  return { ...standardise(observed, isCentred), observed, lags: past.length, differences, options: resolved };
}

/** The standardised series on the rows from `start`. */
export interface AutoregressiveDesign extends PreparedSeries {
  start: number;
  response: Float64Array;
  lagged(lag: number): Float64Array;
  /** The constant, then the lags. */
  regressors: Float64Array[];
  linear: SystemFit;
}

/** `reach` is the longest lag that the model uses in any role, and `size` its number of coefficients. */
export function autoregressionOn(series: PreparedSeries, reach: number, size: number): AutoregressiveDesign {
  const { values, lags } = series;
  const start = Math.max(lags, reach);
  requireFittable(values.length - start, size);
  const lagged = (lag: number): Float64Array => values.subarray(start - lag, values.length - lag);
  const regressors = [ones(values.length - start), ...range(1, lags).map(lagged)];
  const linear = requireFullRank(new SystemFit([lagged(0)], regressors));
  return { ...series, start, response: lagged(0), lagged, regressors, linear };
}

/** The intercept in the data's units, of the autoregression whose coefficients begin at `first`. */
function interceptOf({ centre, scale, lags }: PreparedSeries, estimates: Estimates, first: number): KnownInterval {
  const slopes: Weights = range(1, lags).map((lag) => [first + lag, -centre / scale]);
  return scaled(combination(estimates, [[first, 1], ...slopes]), scale, centre);
}

/** [intercept, lag 1, …] under `name`. */
export function autoregressiveCoefficients(
  series: PreparedSeries,
  estimates: Estimates,
  first: number,
  name: string,
  prefix: string,
): Coefficient[] {
  return range(0, series.lags).map((lag) => ({
    name: `${name}.${lag}`,
    label: `${prefix}${lag === 0 ? 'intercept' : `lag ${lag}`}`,
    ...(lag === 0 ? interceptOf(series, estimates, first) : single(estimates, first + lag)),
  }));
}

export function linearBenchmark(model: AutoregressiveDesign): NonNullable<Model['linear']> {
  const { linear, lags, scale } = model;
  return {
    label: `linear AR(${lags})`,
    criteria: criteriaOf(linear, [scale], lags + 1),
    coefficients: autoregressiveCoefficients(model, linear.sandwich()([1]), 0, 'ar', ''),
  };
}

/** The lags in which the residuals are checked for remaining nonlinearity. */
export function checkedLags(model: AutoregressiveDesign, delay = 1): Float64Array[] {
  return [...new Set([1, Math.min(model.lags, 2), delay])].map((lag) => model.lagged(lag));
}

export function seriesWarnings({ observed }: PreparedSeries, residuals: Float64Array): string[] {
  return [...stationarityWarnings(observed), ...outlierWarnings(residuals)];
}

export function seriesName({ differences }: PreparedSeries, names: string[]): string {
  return `${['', 'Δ', 'Δ²'][differences]}${names[0]}`;
}
