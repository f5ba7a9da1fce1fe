// The shapes of nonlinear error correction. Each mixes two lines in the gap z: f(z) = first·(1 − G(z)) + second·G(z).
import { combineColumns } from '../../../numerics/column-space';
import { mean, rescale } from '../../../numerics/vector';
import type { Coefficient } from '../../common/fitting/coefficients';
import type { Recursion } from '../../framework/fitted-model';
import { correctionOf, type Correction } from '../common/correction';
import { criteriaOf, type Criteria } from '../../common/fitting/criteria';
import { gapBefore, type Equilibrium } from '../common/equilibrium';
import { acrossEquations, byEquation, shortRunCoefficients, systemRecursion } from '../common/error-correction';
import { evenlySpaced } from '../../common/fitting/figures';
import {
  inUnits,
  normalInterval,
  scaled,
  single,
  type Interval,
  type KnownInterval,
} from '../../common/fitting/intervals';
import { requireRandomPart } from '../../common/fitting/limits';
import { occupancies, type Occupancy } from '../../common/regimes/regimes';
import { fitThreshold } from './threshold-correction';
import { fitTransition, type RegimeFit } from '../../common/regimes/transition-fit';
import { regimeRegressors, regimeTerms, type RegimeDesign } from '../../common/regimes/transition-search';
import {
  DOUBLE_LOGISTIC,
  EXPONENTIAL,
  KINKED_BAND,
  LOGISTIC,
  RATIONAL,
  type Transition,
} from '../../common/regimes/transitions';

interface Shape {
  /** None for an abrupt switch. */
  transition?: Transition;
  /** Whether the regimes lie inside and outside a band, not on two sides. */
  isBand: boolean;
  /**
   * Whether each regime has a constant of its own. Lopsided adjustment moves the mean of the gap away from the true
   * equilibrium, and two lines through the estimated one would then have the wrong slopes.
   */
  hasConstants: boolean;
}

export const SHAPES = {
  logistic: { transition: LOGISTIC, isBand: false, hasConstants: true },
  exponential: { transition: EXPONENTIAL, isBand: true, hasConstants: false },
  'double-logistic': { transition: DOUBLE_LOGISTIC, isBand: true, hasConstants: false },
  band: { transition: KINKED_BAND, isBand: true, hasConstants: false },
  threshold: { isBand: false, hasConstants: true },
  rational: { transition: RATIONAL, isBand: true, hasConstants: true },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;

export interface ShapeFit extends RegimeFit, Shape {
  name: ShapeName;
  design: RegimeDesign;
  criteria: Criteria;
  rate?: Interval;
  searchedRate?: number;
}

export interface ShapeOptions {
  trim: number;
  innerSlope: boolean;
}

/** Undefined if the gap has no room for a threshold. */
export function fitShape(
  equilibrium: Equilibrium,
  name: ShapeName,
  { trim, innerSlope }: ShapeOptions,
): ShapeFit | undefined {
  const { responses, gap, intercept, past, linear, scales } = equilibrium;
  const shape: Shape = SHAPES[name];
  const lines = linesOf(shape, innerSlope, gap, intercept);
  const design = { responses, state: gap, ...lines, common: [...lines.common, ...past] };
  const fitted = shape.transition
    ? fitTransition(design, shape.transition, { trim }, linear, 1)
    : fitThreshold(equilibrium, design, trim);
  if (!fitted) return undefined;
  return {
    ...shape,
    ...fitted,
    name,
    design,
    criteria: criteriaOf(requireRandomPart(fitted.fit), scales, fitted.parameterCount),
  };
}

/** The regressors but for the lagged changes, as columns or as one row. */
function linesOf<Term>(
  { hasConstants }: Shape,
  innerSlope: boolean,
  gap: Term,
  intercept: Term[],
): Record<'first' | 'second' | 'common', Term[]> {
  return hasConstants
    ? { first: [gap, ...intercept], second: [gap, ...intercept], common: [] }
    : { first: innerSlope ? [gap] : [], second: [gap], common: intercept };
}

/** Without a shape, that of the linear model. */
export function correctionRecursion(equilibrium: Equilibrium, shape?: ShapeFit): Recursion {
  const intercept = equilibrium.intercept.map(() => 1);
  return systemRecursion(equilibrium, shape?.fit ?? equilibrium.linear, (past) => {
    const gap = gapBefore(equilibrium, past);
    return shape
      ? regimeTerms(linesOf(shape, shape.design.first.length > 0, gap, intercept), shape.weightAt(gap))
      : [gap, ...intercept];
  });
}

export function regimeNames({ isBand }: Shape): string[] {
  return isBand ? ['inner', 'outer'] : ['low', 'high'];
}

/** Where each regime's slope stands among the coefficients; undefined if it is held at zero. */
function slopePositions({ design: { first } }: ShapeFit): (number | undefined)[] {
  return [first.length > 0 ? 0 : undefined, first.length];
}

export function shapeCoefficients(equilibrium: Equilibrium, shape: ShapeFit): Coefficient[] {
  const { gapScale, intercept, past } = equilibrium;
  const { design, hasConstants, transition, rate, searchedRate = NaN } = shape;
  const equations = byEquation(equilibrium, (weights) => shape.estimates(weights));
  const across = (position: number, unit: number, name: string, label: string): Coefficient[] =>
    acrossEquations(equilibrium, equations, position, unit, name, label);
  const regimes = slopePositions(shape).flatMap((position, i) =>
    position === undefined ? [] : { position, name: regimeNames(shape)[i] },
  );
  const switching = design.first.length + design.second.length;
  const constants = (): Coefficient[] =>
    hasConstants
      ? regimes.flatMap(({ position, name }) => across(position + 1, 1, `${name}.constant`, `constant, ${name} regime`))
      : across(switching, 1, 'constant', 'constant');
  const rateUnit = gapScale ** -(transition?.power ?? 1);
  const meaning = !shape.isBand ? '' : transition?.isMirrored ? ' (half-width of the band)' : ' (centre of the band)';
  return [
    ...regimes.flatMap(({ position, name }) => across(position, gapScale, `${name}.alpha`, `gap, ${name} regime`)),
    {
      name: 'threshold',
      label: `threshold${meaning}`,
      fitted: shape.searchedLocation * gapScale,
      ...scaled(shape.location, gapScale),
    },
    ...(transition?.speeds && rate
      ? [
          {
            name: 'lambda',
            label: 'lambda (speed)',
            fitted: inUnits(searchedRate, rateUnit),
            ...scaled(rate, rateUnit),
          },
        ]
      : []),
    ...(intercept.length > 0 ? constants() : []),
    ...shortRunCoefficients(equilibrium, equations, switching + design.common.length - past.length),
  ];
}

export type CorrectionRegime = Occupancy & Correction;

/** 0 in the first regime and 1 in the second. A gentle double logistic can exceed one half even inside its band. */
export function membershipOf({ transition, weights, design: { state }, searchedLocation }: ShapeFit): Float64Array {
  return transition?.isMirrored
    ? state.map((z) => Number(Math.abs(z) > searchedLocation))
    : weights.map((w) => Number(w > 0.5));
}

export function correctionRegimes({ gapWeights }: Equilibrium, shape: ShapeFit): CorrectionRegime[] {
  return occupancies(regimeNames(shape), membershipOf(shape)).map((regime, i) => {
    const position = slopePositions(shape)[i];
    const slopeOf = (weights: number[]): KnownInterval =>
      position === undefined ? normalInterval(0, 0) : single(shape.estimates(weights), position);
    return { ...regime, ...correctionOf(gapWeights, slopeOf) };
  });
}

/** Equation i's fitted f at these gaps, less its mean over the sample. */
export function shapeResponse(shape: ShapeFit, i: number, gaps: Float64Array): Float64Array {
  const { first, second, state } = shape.design;
  const at = (z: Float64Array): Float64Array => {
    const line = [z, z.map(() => 1)];
    const lines = { first: line.slice(0, first.length), second: line.slice(0, second.length), common: [] };
    return combineColumns(
      regimeRegressors(
        lines,
        z.map((value) => shape.weightAt(value)),
      ),
      shape.fit.coefficients[i],
    );
  };
  return rescale(at(gaps), mean(at(state)));
}

/** The expected change in the gap itself. */
export function gapResponse({ gapWeights }: Equilibrium, shape: ShapeFit, gaps: Float64Array): Float64Array {
  return combineColumns(
    gapWeights.map((_, i) => shapeResponse(shape, i, gaps)),
    gapWeights,
  );
}

/**
 * A logistic change of constant can flatten the response between two steep regimes, and so trace a band.
 * This is the stretch of gaps, if any, over which correction is under half as fast as in the slower regime.
 */
export function flatStretch(equilibrium: Equilibrium, shape: ShapeFit, regimes: Correction[]): number[] {
  const slower = Math.min(...regimes.map(({ speed }) => speed.estimate));
  if (shape.name !== 'logistic' || !regimes.every(({ speed }) => speed.lower > 0)) return [];
  const grid = evenlySpaced(shape.searchedLocation - 2, shape.searchedLocation + 2, 401);
  const gapChange = gapResponse(equilibrium, shape, grid);
  const flat = grid.filter((z, i) => i > 0 && (gapChange[i - 1] - gapChange[i]) / (z - grid[i - 1]) < slower / 2);
  return flat.length > 20 ? [flat[0], flat[flat.length - 1]] : [];
}
