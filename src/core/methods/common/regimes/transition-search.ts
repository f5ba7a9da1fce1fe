// Teräsvirta's (1994) estimation of a smooth transition: given its speed and location the model is linear, so a grid
// over those two finds starting values, from which nonlinear least squares takes over.
import { minimise, type Bounds, type Minimum, type Trial } from '../../../numerics/minimise';
import { combineColumns } from '../../../numerics/column-space';
import { SystemFit, type Sensitivities } from '../../../numerics/system-fit';
import { multiply, range } from '../../../numerics/vector';
import type { Transition } from './transitions';

/** responses = first·(1 − G) + second·G + common, with coefficients in that order. */
export interface RegimeDesign {
  responses: Float64Array[];
  first: Float64Array[];
  second: Float64Array[];
  common: Float64Array[];
  /** What G depends on, with a spread of about 1. */
  state: Float64Array;
}

export interface TransitionTrial extends Trial {
  fit: SystemFit;
  weights: Float64Array;
  /** For ln speed, and for the location. */
  sensitivities(): Sensitivities;
}

/** The point is [ln speed, location]. */
export interface TransitionSearch extends Minimum<TransitionTrial> {
  bounds: Bounds[];
  /** Twice the log-likelihood that is lost by making the transition a step; Infinity if it cannot become one. */
  leadOverStep: number;
}

const GRID = { speeds: 8, locations: 17 };
const STARTS = 3;

/** Starting values need no more rows than this. The estimate itself always uses all of them. */
const SCOUTING_ROWS = 10_000;

/** `location` is fixed, or searched between the `trim` and 1 − `trim` quantiles of the state. */
export function searchTransition(
  design: RegimeDesign,
  transition: Transition,
  location: { trim: number } | { fixed: number },
): TransitionSearch {
  const locations = 'fixed' in location ? [location.fixed] : locationGrid(design.state, transition, location.trim);
  const [slowest, fastest] = transition.speeds?.map(Math.log) ?? [0, 0];
  const bounds: Bounds[] = [
    [slowest, fastest],
    [locations[0], locations[locations.length - 1]],
  ];
  const scouted = thinned(design);
  const scout = (point: number[]): TransitionTrial => trialAt(scouted, transition, point);

  const count = transition.speeds ? GRID.speeds : 1;
  const speeds = range(1, count).map((i) => slowest + ((i - 0.5) * (fastest - slowest)) / count);
  const grid = speeds.map((speed) => locations.map((c) => ({ point: [speed, c], cost: scout([speed, c]).cost })));
  const best = valleyFloors(grid)
    .slice(0, STARTS)
    .map(({ point }) => minimise(scout, point, bounds))
    .reduce((winner, next) => (next.trial.cost < winner.trial.cost - 1e-7 ? next : winner));

  const evaluate = (point: number[]): TransitionTrial => trialAt(design, transition, point);
  const smooth = scouted === design ? best : minimise(evaluate, best.point, bounds);
  if (!transition.endsInStep) return { ...smooth, bounds, leadOverStep: Infinity };
  // The likelihood flattens out towards a step, so the search may stop short of one that fits better.
  const step = minimise(evaluate, [fastest, smooth.point[1]], [[fastest, fastest], bounds[1]]);
  const lead = 2 * (step.trial.cost - smooth.trial.cost);
  return { ...(lead > 1e-6 ? smooth : step), bounds, leadOverStep: Math.max(lead, 0) };
}

/** Halfway between equal steps and equal fractions, so that neither the tails nor the centre go unsearched. */
function locationGrid(state: Float64Array, { isMirrored }: Transition, trim: number): number[] {
  const sorted = (isMirrored ? state.map(Math.abs) : state).toSorted();
  const skipped = Math.floor(trim * sorted.length);
  const inner = sorted.subarray(skipped, sorted.length - skipped);
  const last = inner.length - 1;
  return range(0, GRID.locations - 1).map((i) => {
    const fraction = i / (GRID.locations - 1);
    return (inner[Math.round(fraction * last)] + (1 - fraction) * inner[0] + fraction * inner[last]) / 2;
  });
}

/** The cells that no neighbour beats, best first: the likelihood often has several peaks. */
function valleyFloors<Cell extends { cost: number }>(grid: Cell[][]): Cell[] {
  const isFloor = (i: number, j: number): boolean =>
    [-1, 0, 1].every((a) => [-1, 0, 1].every((b) => !(grid[i + a]?.[j + b]?.cost < grid[i][j].cost)));
  return grid.flatMap((row, i) => row.filter((_, j) => isFloor(i, j))).sort((a, b) => a.cost - b.cost);
}

function thinned(design: RegimeDesign): RegimeDesign {
  const n = design.state.length;
  if (n <= SCOUTING_ROWS) return design;
  // Multiples of the golden ratio spread over the sample without falling in step with a seasonal pattern.
  const rows = Float64Array.from({ length: SCOUTING_ROWS }, (_, i) => Math.floor(n * ((i * 0.6180339887498949) % 1)));
  const pick = (column: Float64Array): Float64Array => rows.map((t) => column[t]);
  const { responses, first, second, common, state } = design;
  return {
    responses: responses.map(pick),
    first: first.map(pick),
    second: second.map(pick),
    common: common.map(pick),
    state: pick(state),
  };
}

export function regimeRegressors(
  { first, second, common }: Omit<RegimeDesign, 'responses' | 'state'>,
  weights: Float64Array,
): Float64Array[] {
  const rest = new Float64Array(weights.length);
  for (let t = 0; t < rest.length; t++) rest[t] = 1 - weights[t];
  return [...first.map((x) => multiply(x, rest)), ...second.map((x) => multiply(x, weights)), ...common];
}

/** One row of `regimeRegressors`. */
export function regimeTerms(
  { first, second, common }: Record<'first' | 'second' | 'common', number[]>,
  weight: number,
): number[] {
  return [...first.map((x) => x * (1 - weight)), ...second.map((x) => x * weight), ...common];
}

function weightsAt(state: Float64Array, transition: Transition, [logSpeed, location]: number[]): Float64Array {
  const speed = Math.exp(logSpeed);
  const weights = new Float64Array(state.length);
  for (let t = 0; t < state.length; t++) weights[t] = transition.weight(state[t], speed, location);
  return weights;
}

export function trialAt(design: RegimeDesign, transition: Transition, point: number[]): TransitionTrial {
  const { first, second, state } = design;
  const weights = weightsAt(state, transition, point);
  const fit = new SystemFit(design.responses, regimeRegressors(design, weights));
  const sensitivities = (): Sensitivities => {
    const contrasts = fit.coefficients.map((all) =>
      combineColumns(
        [...first, ...second],
        all.map((value, j) => (j < first.length ? -value : value)),
      ),
    );
    return point.map((_, parameter) => {
      const slopes = weightSlopes(state, transition, point, parameter);
      return contrasts.map((contrast) => multiply(contrast, slopes));
    });
  };
  const cost = Number.isNaN(fit.logLikelihood) ? Infinity : -fit.logLikelihood;
  return { cost, fit, weights, sensitivities, derivatives: () => fit.derivatives(sensitivities()) };
}

/** ∂G/∂parameter, by central differences. */
function weightSlopes(state: Float64Array, transition: Transition, point: number[], parameter: number): Float64Array {
  const step = 1e-5;
  const [above, below] = [step, -step].map((shift) =>
    weightsAt(state, transition, point.with(parameter, point[parameter] + shift)),
  );
  for (let t = 0; t < above.length; t++) above[t] = (above[t] - below[t]) / (2 * step);
  return above;
}
