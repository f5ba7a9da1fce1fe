// The semiparametric model Δy[t] = f(gap[t−1]) + Σ Γ[j]·Δy[t−j] + ε[t] of Magri and Medeiros (2013, section 6).
// They do not name their smoother; a regression spline needs one pass over the data and has a sandwich band.
import { InputError } from '../../../errors';
import { subtractColumns } from '../../../numerics/column-space';
import { naturalSplineBasis } from '../../../numerics/spline';
import { only, SystemFit, type Estimates } from '../../../numerics/system-fit';
import { demean, mean, range, rescale } from '../../../numerics/vector';
import type { NumberOption } from '../../framework/options';
import type { Curve, Figure } from '../../framework/presentation';
import { gapInUnits, type Equilibrium } from './equilibrium';
import { evenlySpaced } from '../../common/fitting/figures';
import { combination, scaled, type KnownInterval } from '../../common/fitting/intervals';
import { requireRandomPart } from '../../common/fitting/limits';

export const KNOTS: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Knots',
  description: 'More knots let the curve bend more, and widen its band.',
  min: 3,
  max: 20,
  keywords: { auto: '2·n^⅕, at most 12' },
  default: 'auto',
};

export function automaticKnots(n: number): number {
  return Math.min(Math.round(2 * n ** 0.2), 12);
}

const GRID_POINTS = 61;

export interface ResponseCurve {
  /** On the spline, the constant and the lagged changes. */
  fit: SystemFit;
  basis: Float64Array[];
  basisAt(gap: number): number[];
  /** Standardised gaps, from the 1% to the 99% point. */
  grid: Float64Array;
  quantile(fraction: number): number;
  estimates(equationWeights: number[]): Estimates;
  /** f less its mean over the sample, which takes out the drift, at each point of the grid. */
  along(estimates: Estimates): KnownInterval[];
  /** The mean slope of f between two gaps. */
  slope(estimates: Estimates, from: number, to: number): KnownInterval;
}

export function fitResponseCurve({ gap, responses, constant, past }: Equilibrium, knotCount: number): ResponseCurve {
  const sorted = gap.toSorted();
  const quantile = (fraction: number): number => sorted[Math.round(fraction * (sorted.length - 1))];
  // Equal fractions alone would leave the tails, where a band ends, without knots; equal steps could leave gaps in the
  // data.
  const steps = evenlySpaced(quantile(0.025), quantile(0.975), knotCount);
  if (!(steps[1] > steps[0])) throw new InputError('the gap between them hardly varies');
  const knots = Array.from(evenlySpaced(0.025, 0.975, knotCount), (fraction, i) => (quantile(fraction) + steps[i]) / 2);
  const basis = naturalSplineBasis(gap, knots);
  const fit = requireRandomPart(new SystemFit(responses, [...basis, constant, ...past]));
  const grid = evenlySpaced(quantile(0.01), quantile(0.99), GRID_POINTS);
  const onGrid = naturalSplineBasis(grid, knots).map((column, j) => rescale(column, mean(basis[j])));
  return {
    fit,
    basis,
    basisAt: (z) => naturalSplineBasis(Float64Array.of(z), knots).map(([value]) => value),
    grid,
    quantile,
    estimates: fit.sandwich(),
    along: (estimates) =>
      range(0, GRID_POINTS - 1).map((i) =>
        combination(
          estimates,
          onGrid.map((column, j) => [j, column[i]]),
        ),
      ),
    slope(estimates, from, to) {
      const ends = naturalSplineBasis(Float64Array.of(from, to), knots);
      return combination(
        estimates,
        ends.map(([first, last], j) => [j, (last - first) / (to - from)]),
      );
    },
  };
}

export type Band = Record<'estimate' | 'lower' | 'upper', number[]>;

/** The curve of a weighted sum of the equations, multiplied by `unit`. */
export function bandOf(curve: ResponseCurve, equationWeights: number[], unit: number): Band {
  const points = curve.along(curve.estimates(equationWeights)).map((point) => scaled(point, unit));
  return {
    estimate: points.map((p) => p.estimate),
    lower: points.map((p) => p.lower),
    upper: points.map((p) => p.upper),
  };
}

/** Equation i's response, with a `rival` curve over it that is given on the grid in standardised units. */
export function responseFigure(
  equilibrium: Equilibrium,
  curve: ResponseCurve,
  i: number,
  names: string[],
  rival: { label: string; values: Float64Array },
): Figure {
  const { responses, past, scales, gapScale } = equilibrium;
  const x = rescale(curve.grid, 0, 1 / gapScale);
  const band = bandOf(curve, only(i, scales.length), scales[i]);
  const shortRun = curve.fit.coefficients[i].slice(curve.basis.length + 1);
  const cloud = rescale(demean(subtractColumns(responses[i], past, shortRun)), 0, 1 / scales[i]);
  const curves: Curve[] = [
    { label: 'Observations', x: gapInUnits(equilibrium), y: cloud, style: 'points' },
    { label: 'Semiparametric', x, y: band.estimate, style: 'line' },
    { label: rival.label, x, y: rescale(rival.values, 0, 1 / scales[i]), style: 'line' },
    { label: '95% band', x, y: band.lower, style: 'guide' },
    { label: '95% band', x, y: band.upper, style: 'guide' },
  ];
  return {
    kind: 'curves',
    title: `Response of ${names[i]} to the gap`,
    caption:
      'The next change, net of drift and of past changes. Flat means no correction. The band holds point by point.',
    xLabel: `Gap, in units of ${names[0]}`,
    yLabel: `Δ${names[i]}`,
    curves,
  };
}

/** The linear model's line for equation i, to set against the curve. */
export function straightResponse(
  { linear, gap }: Equilibrium,
  { grid }: ResponseCurve,
  i: number,
): { label: string; values: Float64Array } {
  return { label: 'Linear', values: rescale(grid, mean(gap)).map((z) => z * linear.coefficients[i][0]) };
}
