// What the models of a system share: the changes of its series and their lags, in units that are safe to compute with.
import { InputError } from '../../../errors';
import { valuesOf } from '../../../numerics/terms';
import { only, type Estimates, type SystemFit } from '../../../numerics/system-fit';
import { range, rescale, weightedSum } from '../../../numerics/vector';
import { outlierWarnings } from '../../common/assumptions';
import { laggedDifferences, type ScaledSystem } from '../../cointegration/common/reduced-rank';
import type { Past, Recursion } from '../../framework/fitted-model';
import type { Figure } from '../../framework/presentation';
import type { Coefficient } from '../../common/fitting/coefficients';
import { fitFigure } from '../../common/fitting/figures';
import { scaled, single } from '../../common/fitting/intervals';
import { requireFittable } from '../../common/fitting/limits';
import { ones } from '../../common/fitting/standardise';

export const SYSTEM_COLUMNS = { min: 2, max: 6 };

export interface Changes {
  lags: number;
  /** The position, in the user's columns, of the first row. */
  start: number;
  /** Each series' change, over its scale. */
  responses: Float64Array[];
  scales: number[];
  constant: Float64Array;
  /** Lag 1 of every change, then lag 2, and so on. */
  past: Float64Array[];
  /** A series of levels on the rows, one period back. */
  previous(levels: Float64Array): Float64Array;
}

/** `extra` counts the coefficients of an equation other than those of the lagged changes. */
export function changesOf({ differences, scales }: ScaledSystem, lags: number, extra: number): Changes {
  const rows = { from: lags, to: differences[0].length };
  requireFittable(rows.to - rows.from, differences.length * lags + extra);
  if (!(Math.max(...scales) / Math.min(...scales) < 1e280)) {
    throw new InputError('their units are too far apart for the coefficients between them to be written as numbers');
  }
  return {
    lags,
    start: lags + 1,
    responses: differences.map((series) => series.subarray(lags)),
    scales,
    constant: ones(rows.to - rows.from),
    past: laggedDifferences(differences, lags).map((term) => valuesOf(term, rows)),
    previous: (levels) => levels.subarray(rows.from, rows.to),
  };
}

/** `leading` gives the regressors of `fit` that come before the lagged changes. */
export function systemRecursion(
  { start, lags, scales }: Changes,
  fit: SystemFit,
  leading: (past: Past) => number[],
): Recursion {
  return {
    start,
    equation(past) {
      const changes = range(1, lags).flatMap((lag) =>
        scales.map((scale, k) => (past.value(k, lag) - past.value(k, lag + 1)) / scale),
      );
      const terms = [...leading(past), ...changes];
      return { mean: scales.map((scale, i) => past.value(i, 1) + scale * weightedSum(fit.coefficients[i], terms)) };
    },
  };
}

export function byEquation({ scales }: Changes, estimates: (weights: number[]) => Estimates): Estimates[] {
  return scales.map((_, i) => estimates(only(i, scales.length)));
}

/** One regressor's coefficient in every equation, in the data's units; `unit` is what the regressor was divided by. */
export function acrossEquations(
  { scales }: Changes,
  equations: Estimates[],
  position: number,
  unit: number,
  name: string,
  label: string,
): Coefficient[] {
  return equations.map((estimates, i) => ({
    name: `${name}.${i}`,
    label: (names) => `Δ${names[i]}: ${label}`,
    ...scaled(single(estimates, position), scales[i] / unit),
  }));
}

/** gamma.j.i.k is the effect of series k at lag j + 1 in equation i. The lagged changes are regressors `first` on. */
export function shortRunCoefficients({ lags, scales }: Changes, equations: Estimates[], first: number): Coefficient[] {
  return equations.flatMap((estimates, i) =>
    range(0, lags - 1).flatMap((j) =>
      scales.map((scale, k) => ({
        name: `gamma.${j}.${i}.${k}`,
        label: (names: string[]) => `Δ${names[i]}: Δ${names[k]} at lag ${j + 1}`,
        ...scaled(single(estimates, first + j * scales.length + k), scales[i] / scale),
      })),
    ),
  );
}

export function systemWarnings({ residuals }: SystemFit): string[] {
  return [...new Set(residuals.flatMap(outlierWarnings))];
}

export function systemFitFigures({ start, responses, scales }: Changes, fit: SystemFit, names: string[]): Figure[] {
  return names.map((name, i) => {
    const [observed, residuals] = [responses[i], fit.residuals[i]].map((x) => rescale(x, 0, 1 / scales[i]));
    return fitFigure(`Δ${name}`, start, observed, residuals);
  });
}
