// What the tests against two regimes share: the linear model, and the past values that might switch between regimes.
import { normalize } from '../../../numerics/trend';
import { clusteringWarnings, outlierWarnings, stationarityWarnings } from '../../common/assumptions';
import type { NumberOption, ValuesOf } from '../../framework/options';
import { requireLength } from '../../framework/requirements';
import { fitLinearModel, LINEARITY_OPTIONS, type LinearModel } from './added-terms';

export const DELAY: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Delay',
  description: 'The regime depends on the value this many steps back.',
  min: 1,
  keywords: { auto: 'the best of 1 to lags' },
  default: 'auto',
};

export const REGIME_OPTIONS = { ...LINEARITY_OPTIONS, delay: DELAY };

export type RegimeOptions = ValuesOf<typeof REGIME_OPTIONS>;

/** y[t−delay] on the rows of the linear model, centred and scaled. */
export interface TransitionVariable {
  delay: number;
  values: Float64Array;
}

/** A delay beyond the order of the autoregression costs the first rows. */
export function modelWithTransitions(
  y: Float64Array,
  given: RegimeOptions,
): { model: LinearModel; transitions: TransitionVariable[] } {
  const { delay } = given;
  const model = fitLinearModel(y, given);
  const lags = model.past.length;
  if (delay === 'auto') return { model, transitions: model.past.map((values, i) => ({ delay: i + 1, values })) };
  if (delay <= lags) return { model, transitions: [{ delay, values: model.past[delay - 1] }] };
  requireLength(y, delay + lags + 3, `a delay of ${delay}`);
  return {
    model: { ...fitLinearModel(y.subarray(delay - lags), { ...given, lags }), options: model.options },
    transitions: [{ delay, values: normalize(y.subarray(0, y.length - delay), 'c') }],
  };
}

/** y[t−delay] in the data's own units, on the last `rows` rows. */
export function delayedValues(y: Float64Array, delay: number, rows: number): Float64Array {
  return y.subarray(y.length - rows - delay, y.length - delay);
}

export function regimeWarnings(y: Float64Array, { fit, options }: LinearModel): string[] {
  const residuals = fit.residuals();
  return [
    ...stationarityWarnings(y),
    ...(options.robust ? [] : clusteringWarnings(residuals)),
    ...outlierWarnings(residuals),
  ];
}
