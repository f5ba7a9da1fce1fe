import { fDistribution } from '../../../distributions/standard';
import type { NullDistribution } from '../../../distributions/null-distribution';
import { InputError } from '../../../errors';
import { lagged, lagsOf } from '../../../numerics/terms';
import { Regression, type Design } from '../../../numerics/regression';
import { range } from '../../../numerics/vector';
import { requireLength, requireModestSize } from '../../framework/requirements';

/** What the first `lags` lags of x add to the prediction of y. */
export interface Prediction {
  statistic: number;
  distribution: NullDistribution;
  /** The fraction of the squared errors that they remove. */
  gain: number;
  design: Design;
  fit: Regression;
  /** Their places among the regressors. */
  tested: number[];
}

export function requireRoomForLags(y: Float64Array, order: number): void {
  const demand = `${order} lag${order === 1 ? '' : 's'} of two series`;
  requireLength(y, 3 * order + 5, demand);
  requireModestSize(2 * order, demand);
}

/** y on a constant and lags + extraLags lags of both normalised columns. */
export function prediction([y, x]: Float64Array[], lags: number, extraLags: number): Prediction {
  const order = lags + extraLags;
  requireRoomForLags(y, order);
  const ofX = lagsOf(x, order);
  const kept = [...lagsOf(y, order), ...ofX.slice(lags)];
  const design: Design = { response: lagged(y), regressors: [...kept, ...ofX.slice(0, lags)], trend: 'c' };
  const fit = new Regression(design);
  if (fit.isExact) throw new InputError('their past predicts the first exactly, which leaves no random part to test');
  const tested = range(kept.length, kept.length + lags - 1);
  if (!tested.every((regressor) => fit.isIdentified(regressor))) {
    throw new InputError('a lag of the second follows exactly from the other lags, so its own effect cannot be tested');
  }
  const explained = fit.ssr(kept.length) - fit.ssr();
  return {
    statistic: explained / lags / fit.residualVariance,
    distribution: fDistribution(lags, fit.residualDf),
    gain: explained / fit.ssr(kept.length),
    design,
    fit,
    tested,
  };
}

export function pValueOf({ statistic, distribution }: Prediction): number {
  return distribution.pValue(statistic).value;
}
