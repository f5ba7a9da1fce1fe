import { InputError } from '../../../errors';
import { subtractColumns } from '../../../numerics/column-space';
import { lagged } from '../../../numerics/terms';
import { Regression } from '../../../numerics/regression';
import { mean, range, rescale } from '../../../numerics/vector';
import { requireRepresentable } from '../common/collinearity';
import type { Coefficients } from '../common/equation';
import type { ScaledSystem } from '../common/reduced-rank';
import { CASES, type BoundsCase } from './cases';
import { designOf, type ConditionalModel } from './conditional-model';

/** The relation in levels that the regression implies, in the data's units. */
export interface LevelRelation extends Coefficients {
  slopeErrors: number[];
  /** The coefficient of y[t−1]: minus the fraction of a gap that y closes in one step. */
  adjustment: number;
  adjustmentError: number;
  equilibriumError: Float64Array;
}

export function levelRelation(
  { levels: [y, ...xs], centres, scales }: ScaledSystem,
  deterministic: BoundsCase,
  { terms, fit }: ConditionalModel,
): LevelRelation {
  const own = terms.deterministic.length;
  const adjustment = fit.coefficient(own);
  if (adjustment === 0)
    throw new InputError('the first does not respond to its own level at all, so no relation exists');
  const longRun = (regressor: number): number => -fit.coefficient(regressor) / adjustment;
  const positions = range(own + 1, own + xs.length);
  const gap = subtractColumns(y, xs, positions.map(longRun));
  // With the gap in place of y, each x has the coefficient zero, and the standard error that the delta method needs.
  const onGap = new Regression(designOf({ ...terms, levels: [lagged(gap), ...terms.levels.slice(1)] }));

  const { fitted, free } = CASES[deterministic];
  const trend = fitted === 'ct' ? longRun(1) : 0;
  const detrended = gap.map((value, t) => value - (trend * (t + 1)) / y.length);
  // A free constant also carries the drift, so the relation is centred on the data instead.
  const level = fitted === 'n' ? 0 : free === 'n' ? longRun(0) : mean(detrended);

  const slopes = positions.map((position, i) => longRun(position) * (scales[0] / scales[i + 1]));
  const slopeErrors = positions.map(
    (position, i) => (onGap.standardError(position) / Math.abs(adjustment)) * (scales[0] / scales[i + 1]),
  );
  const intercept = slopes.reduce((rest, slope, i) => rest - slope * centres[i + 1], centres[0] + scales[0] * level);
  requireRepresentable([intercept, ...slopes, ...slopeErrors]);
  return {
    intercept,
    slopes,
    trendSlope: (scales[0] * trend) / y.length,
    slopeErrors,
    adjustment,
    adjustmentError: fit.standardError(own),
    equilibriumError: rescale(detrended, level, 1 / scales[0]),
  };
}
