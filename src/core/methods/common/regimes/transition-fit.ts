// A smooth-transition fit, and the judgement of how much of it the data determine.
import { ColumnSpace } from '../../../numerics/column-space';
import { only, type Estimates, type Sensitivities, type SystemFit } from '../../../numerics/system-fit';
import {
  CLEAR_LEAD,
  identified,
  isSupported,
  LOCATION_ON_BOUND,
  NO_BETTER_THAN_LINEAR,
  NOT_CONVERGED,
  REDUNDANT,
  unidentified,
  weighEvidence,
  type NonlinearGain,
  type Verdict,
} from '../fitting/identification';
import { exponentiated, single, UNKNOWN, type Interval, type KnownInterval } from '../fitting/intervals';
import { scanLocation, type LocationScan } from './near-step';
import { allowingFor } from './threshold-uncertainty';
import { searchTransition, type RegimeDesign, type TransitionSearch } from './transition-search';
import type { Transition } from './transitions';

/** Two regimes, abrupt or smooth, in the units of the standardised data. */
export interface RegimeFit extends Verdict {
  evidence: NonlinearGain;
  fit: SystemFit;
  /** In the means of all equations. */
  parameterCount: number;
  /** The weight of the second regime, in each row and at any state. */
  weights: Float64Array;
  weightAt(state: number): number;
  /** The states that part the regimes; none if their location is not determined. */
  edges: number[];
  location: Interval;
  /** Where the search ended, even if that is no estimate. */
  searchedLocation: number;
  /** For a weighted sum of the equations. */
  estimates(equationWeights: number[]): Estimates;
  /** The derivatives of an equation's fitted values. */
  gradient(equation: number): ColumnSpace;
}

export interface TransitionFit extends RegimeFit {
  /** γ or λ. Its interval has no upper end if a step fits about as well. */
  rate: Interval;
  searchedRate: number;
}

/** Positions in the point that is searched for. */
const [SPEED, LOCATION] = [0, 1];

/** Beyond this standard error of ln speed, the interval spans a factor of over 100. */
const VAGUEST_LOG_SPEED = 1.2;

const TOO_SLOW = unidentified(
  'The speed of the transition is at or near its lower bound: the data bend, but never come near both regimes, so these are ' +
    'not identified and no estimates are given.',
);
const TOO_NARROW = unidentified(
  'The speed of the transition is at or near its upper bound: the inner regime has shrunk to a few observations, so it is ' +
    'not identified and no estimates are given.',
);
const ABRUPT = 'The speed of the transition is on its upper bound and is not given: the switch is in effect abrupt.';
const VAGUE =
  'The speed of the transition is not identified and is not given: very different speeds fit about equally well.';

/** `linear` is the benchmark on the same rows, and `tries` the number of delays that competed. */
export function fitTransition(
  design: RegimeDesign,
  transition: Transition,
  location: { trim: number } | { fixed: number },
  linear: SystemFit,
  tries: number,
): TransitionFit {
  const search = searchTransition(design, transition, location);
  const { point, trial, bounds } = search;
  const { fit, weights } = trial;
  const [speed, centre] = [Math.exp(point[SPEED]), point[LOCATION]];
  const isLocated = 'trim' in location;
  const equationCount = design.responses.length;
  const searched = [...(transition.speeds ? [SPEED] : []), ...(isLocated ? [LOCATION] : [])];
  const parameterCount = equationCount * fit.regressors.rank + searched.length;
  const evidence = weighEvidence(linear, fit.logLikelihood, fit.regressors.columns, {
    extraParameters: parameterCount - equationCount * linear.regressors.rank,
    tries,
  });

  // A step has no derivatives: the scan alone gives the uncertainty of its location.
  const isAbrupt = transition.endsInStep && point[SPEED] === bounds[SPEED][1];
  const free = isAbrupt ? [] : searched;
  const sensitivities = (): Sensitivities => trial.sensitivities().filter((_, i) => free.includes(i));
  const estimates = fit.sandwich(
    free.map((i) => point[i]),
    sensitivities(),
  );
  const nonlinear = estimates(only(0, equationCount));
  const [logSpeed, wald] = [SPEED, LOCATION].map((i) =>
    free.includes(i) ? single(nonlinear, fit.regressors.columns.length + free.indexOf(i)) : undefined,
  );
  const mayBeStep = search.leadOverStep < CLEAR_LEAD;
  const hasRate = logSpeed !== undefined && logSpeed.standardError < VAGUEST_LOG_SPEED;
  const lacksRate = searched.includes(SPEED) && !hasRate;
  const isOnBound = isLocated && bounds[LOCATION].includes(centre);
  const gaps = [...(lacksRate ? [isAbrupt ? ABRUPT : VAGUE] : []), ...(isOnBound ? [LOCATION_ON_BOUND] : [])];
  const failure = isSupported(evidence) ? failureOf(search, transition) : NO_BETTER_THAN_LINEAR;

  const scan = (mayBeStep || !transition.speeds) && !failure ? scanLocation(design, transition, search) : undefined;
  return {
    ...(failure ?? identified(evidence, gaps)),
    evidence,
    fit,
    parameterCount,
    weights,
    weightAt: (state) => transition.weight(state, speed, centre),
    edges: failure || isOnBound || (lacksRate && !transition.endsInStep) ? [] : transition.edges(speed, centre),
    location: failure || isOnBound || !isLocated ? UNKNOWN : locationInterval(centre, wald, scan),
    searchedLocation: centre,
    searchedRate: speed ** transition.power,
    rate:
      failure || !hasRate
        ? UNKNOWN
        : { ...exponentiated(logSpeed, transition.power), ...(mayBeStep && { upper: null }) },
    estimates: allowingFor(scan?.alternatives ?? [], estimates),
    gradient: (i) => new ColumnSpace([...fit.regressors.columns, ...sensitivities().map((columns) => columns[i])]),
  };
}

function failureOf(
  { point, bounds, trial, converged }: TransitionSearch,
  { speeds, endsInStep }: Transition,
): Verdict | undefined {
  if (!trial.fit.regressors.hasFullRank) return REDUNDANT;
  if (speeds && point[SPEED] === bounds[SPEED][0]) return TOO_SLOW;
  if (speeds && !endsInStep) {
    const { length } = trial.weights;
    const outer = trial.weights.reduce((count, weight) => count + Number(weight > 0.5), 0);
    const fewest = Math.max(5, 0.01 * length);
    if (outer < fewest) return TOO_SLOW;
    if (length - outer < fewest || point[SPEED] === bounds[SPEED][1]) return TOO_NARROW;
  }
  return converged ? undefined : NOT_CONVERGED;
}

/** The wider of the two accounts, where there are both. */
function locationInterval(estimate: number, wald?: KnownInterval, scan?: LocationScan): Interval {
  if (!scan) return wald ?? UNKNOWN;
  const { lower, upper } = wald ?? scan;
  return { estimate, standardError: null, lower: Math.min(lower, scan.lower), upper: Math.max(upper, scan.upper) };
}
