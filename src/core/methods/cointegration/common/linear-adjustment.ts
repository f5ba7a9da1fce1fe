// The linear error-correction model that the tests of nonlinear adjustment take as their null.
import { InputError } from '../../../errors';
import { valuesOf } from '../../../numerics/terms';
import { orthonormalize, residualOn } from '../../../numerics/projection';
import { ascendingOrder } from '../../../numerics/ranks';
import { demean, difference, maxAbs, mean, range, rescale } from '../../../numerics/vector';
import type { Figure } from '../../framework/presentation';
import { requireLength } from '../../framework/requirements';
import { unrelatedWarnings } from './assumptions';
import type { Coefficients } from './equation';
import { standardize } from './pair-figures';
import {
  cointegratingVectors,
  laggedDifferences,
  reducedRankRegression,
  scaledEquilibriumError,
  scaledSystem,
  scaledVectors,
} from './reduced-rank';
import { requireRepresentable } from './collinearity';

export interface LinearAdjustment {
  /** The equilibrium error before each row's change, standardised. Row 0 has that of observation `lags`. */
  z: Float64Array;
  /** Orthonormal columns that span 1, z and the lagged changes. */
  basis: Float64Array[];
  /** One for each series. */
  residuals: Float64Array[];
}

/** Each regressor is held as a column: 400 MB of them. */
const MOST_CELLS = 5e7;

/** Each series' change on a constant, the last equilibrium error and `lags` changes of every series. */
export function linearAdjustment(columns: Float64Array[], error: Float64Array, lags: number): LinearAdjustment {
  const k = columns.length;
  requireLength(error, (k + 1) * lags + 3 * k + 6, `${k} series with ${lags} lags`);
  if (k * lags > 200 || k * lags * error.length > MOST_CELLS) {
    throw new InputError(`${lags} lags are over the limit of 200 regressors, or of 50 million values in them`);
  }
  const { differences } = scaledSystem(columns);
  const rows = { from: lags, to: differences[0].length };
  const z = standardize(error).subarray(rows.from, rows.to);
  const past = laggedDifferences(differences, lags).map((term) => valuesOf(term, rows));
  const basis = orthonormalize([new Float64Array(z.length).fill(1), z, ...past]);
  const changes = differences.map((step) => step.subarray(lags));
  requireShocks(changes, basis);
  return { z, basis, residuals: changes.map((change) => residualOn(basis, change)) };
}

export function requireShocks(changes: Float64Array[], basis: Float64Array[]): void {
  if (orthonormalize(changes, basis).length === changes.length) return;
  throw new InputError('their past predicts a combination of them exactly, which leaves no random part to test');
}

export interface MaximumLikelihoodRelation extends Coefficients {
  /** With mean zero, in the units of the first column. */
  equilibriumError: Float64Array;
  warnings: string[];
}

/** Johansen's estimate of a single relation, with a free constant. */
export function maximumLikelihoodRelation(columns: Float64Array[], lags: number): MaximumLikelihoodRelation {
  const fit = reducedRankRegression(columns, 'constant', lags);
  const error = demean(scaledEquilibriumError(fit, scaledVectors(fit, 1)[0]));
  const [vector] = cointegratingVectors(fit, 1);
  const intercept = vector.reduce((total, weight, i) => total + weight * fit.system.centres[i], 0);
  const equilibriumError = rescale(error, 0, 1 / fit.system.scales[0]);
  requireRepresentable([intercept, maxAbs(equilibriumError)]);
  const slopes = vector.slice(1).map((weight) => -weight);
  return { intercept, slopes, equilibriumError, warnings: unrelatedWarnings(error, columns.length) };
}

const BINS = 12;

/** Each series' mean change against the equilibrium error before it, in groups of equal size. */
export function adjustmentFigure(columns: Float64Array[], error: Float64Array, names: string[]): Figure {
  const order = ascendingOrder(error.subarray(0, -1));
  const bins = Math.min(BINS, Math.ceil(order.length / 10));
  const groupMeans = (values: Float64Array): number[] =>
    range(0, bins - 1)
      .map((i) => order.subarray(Math.round((i * order.length) / bins), Math.round(((i + 1) * order.length) / bins)))
      .map((group) => mean(Float64Array.from(group, (t) => values[t])));
  const x = groupMeans(error);
  return {
    kind: 'curves',
    title: 'Adjustment to the equilibrium error',
    caption: 'The mean next change of each series, by the size of the error. Linear adjustment gives straight lines.',
    xLabel: `Equilibrium error, in units of ${names[0]}`,
    yLabel: 'Next change, in standard deviations',
    curves: columns.map((column, i) => ({
      label: names[i],
      x,
      y: groupMeans(standardize(difference(column))),
      style: 'line',
    })),
  };
}
