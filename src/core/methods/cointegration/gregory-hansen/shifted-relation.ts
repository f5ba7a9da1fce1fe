import { InputError } from '../../../errors';
import { lagged } from '../../../numerics/terms';
import { Regression } from '../../../numerics/regression';
import { multiply, rescale } from '../../../numerics/vector';
import { requireRepresentable } from '../common/collinearity';
import type { Coefficients } from '../common/equation';
import type { ScaledSystem } from '../common/reduced-rank';
import type { ShiftModel } from './shift-regression';

/** The long-run relation on each side of a break, in the data's units, with t from 1 on both. */
export interface ShiftedRelation {
  /** The number of observations before the break. */
  breakIndex: number;
  before: Coefficients;
  after: Coefficients;
  residuals: Float64Array;
  /** `residuals` over the scale of y: safe to square. */
  scaledResiduals: Float64Array;
}

export function exactShiftError(): InputError {
  return new InputError('a relation with one shift fits them exactly, which leaves no random part to test');
}

export function shiftedRelation(system: ScaledSystem, model: ShiftModel, breakIndex: number): ShiftedRelation {
  const { levels, centres, scales } = system;
  const [y, ...xs] = levels;
  const isAfter = new Float64Array(y.length).fill(1, breakIndex);
  const shifting = [isAfter, ...(model === 'regime' ? xs.map((x) => multiply(x, isAfter)) : [])];
  const regressors = [...xs, ...shifting].map((column) => lagged(column));
  const fit = new Regression({ response: lagged(y), regressors, trend: model === 'level-trend' ? 'ct' : 'c' });
  if (fit.isExact) throw exactShiftError();

  const coefficients = (shifts: number[]): Coefficients => {
    const [levelShift = 0, ...slopeShifts] = shifts;
    const slopes = xs.map((_, i) => (fit.coefficient(i) + (slopeShifts[i] ?? 0)) * (scales[0] / scales[i + 1]));
    const level = centres[0] + scales[0] * (fit.line.intercept + levelShift);
    const intercept = slopes.reduce((rest, slope, i) => rest - slope * centres[i + 1], level);
    requireRepresentable([intercept, ...slopes]);
    return { intercept, slopes, trendSlope: scales[0] * fit.line.slope };
  };
  const scaledResiduals = fit.residuals();
  return {
    breakIndex,
    before: coefficients([]),
    after: coefficients(shifting.map((_, i) => fit.coefficient(xs.length + i))),
    residuals: rescale(scaledResiduals, 0, 1 / scales[0]),
    scaledResiduals,
  };
}
