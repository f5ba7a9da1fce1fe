// The smooth transitions. Each gives the weight G, from 0 to 1, of the second regime at a standardised state s.
import type { Bounds } from '../../../numerics/minimise';

export interface Transition {
  weight(s: number, speed: number, location: number): number;
  /**
   * Slower than this the model is a polynomial in all but name; faster, G is a step or a spike. None if G has no speed.
   */
  speeds?: Bounds;
  /** The usual γ or λ is speed^power. */
  power: 1 | 2;
  /** Whether the fastest transition is a step, which leaves both regimes well defined. */
  endsInStep: boolean;
  /** Whether the location is a distance from zero. */
  isMirrored: boolean;
  /** The one or two states that part the regimes. */
  edges(speed: number, location: number): number[];
}

const logisticCurve = (x: number): number => 1 / (1 + Math.exp(-x));

export const LOGISTIC: Transition = {
  weight: (s, speed, location) => logisticCurve(speed * (s - location)),
  speeds: [0.5, 100],
  power: 1,
  endsInStep: true,
  isMirrored: false,
  edges: (_, location) => [location],
};

/** Suárez-Fariñas, Pedreira and Medeiros (2004), as in equation (8) of Magri and Medeiros (2013). */
export const DOUBLE_LOGISTIC: Transition = {
  ...LOGISTIC,
  weight: (s, speed, location) => 1 + logisticCurve(speed * (s - location)) - logisticCurve(speed * (s + location)),
  isMirrored: true,
  edges: (_, location) => [-location, location],
};

/** Bends the response at ±location without a jump: the second slope applies only to the excess over the band. */
export const KINKED_BAND: Transition = {
  ...DOUBLE_LOGISTIC,
  weight: (s, _, location) => (Math.abs(s) > location ? 1 - location / Math.abs(s) : 0),
  speeds: undefined,
  endsInStep: false,
};

/** A function of u = (speed·(s − location))² that is one half at u = `halfway`. */
function valley(curve: (u: number) => number, halfway: number): Transition {
  return {
    weight: (s, speed, location) => curve((speed * (s - location)) ** 2),
    speeds: [0.2, 8],
    power: 2,
    endsInStep: false,
    isMirrored: false,
    edges: (speed, location) => [-1, 1].map((side) => location + (side * Math.sqrt(halfway)) / speed),
  };
}

export const EXPONENTIAL = valley((u) => 1 - Math.exp(-u), Math.LN2);

/** Mixing two lines with this weight gives every cubic over a quadratic that has no real root. */
export const RATIONAL = valley((u) => u / (1 + u), 1);
