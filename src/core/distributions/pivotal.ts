// Null laws that depend on the length of the series and a few settings, not on its values, and so can be reused.
import { Random } from '../numerics/random';
import { remembered } from '../numerics/remembered';
import type { NullLaw } from './null-law';
import { simulatedLaw } from './simulated';

/** By this length the laws have all but settled, so a longer series is simulated at this one. */
export const LONGEST_SIMULATION = 2000;

const simulated = remembered<NullLaw[]>(200);

export interface Simulation {
  /** The statistic and the process that it is drawn from. The length is added. */
  name: string;
  tail: NullLaw['tail'];
  n: number;
  /** The longest series to simulate, if not the usual. */
  longest?: number;
  /** Everything else that the draws depend on. */
  settings: unknown;
  replications: number;
  seed: number;
}

/** A number of lags or rows out of n, as the same share of the length that is simulated. */
export function toSimulatedLength(count: number, n: number): number {
  return Math.round((count * Math.min(n, LONGEST_SIMULATION)) / n);
}

/** `prepare` is given the length to simulate, and returns a function that draws one statistic. */
export function pivotalLaw(simulation: Simulation, prepare: (length: number) => (random: Random) => number): NullLaw {
  return pivotalLaws(simulation, [simulation.tail], (length) => {
    const draw = prepare(length);
    return (random) => [draw(random)];
  })[0];
}

/** The laws of several statistics of the same simulated series, one for each of `tails`. */
export function pivotalLaws(
  simulation: Omit<Simulation, 'tail'>,
  tails: NullLaw['tail'][],
  prepare: (length: number) => (random: Random) => number[],
): NullLaw[] {
  const { name, n, longest = LONGEST_SIMULATION, settings, replications, seed } = simulation;
  const length = Math.min(n, longest);
  const key = JSON.stringify([name, length, settings, replications, seed]);
  return simulated(key, () => {
    const random = new Random(seed);
    const draw = prepare(length);
    const draws = Array.from({ length: replications }, () => draw(random));
    return tails.map((tail, i) => {
      let next = 0;
      return simulatedLaw(`${name} of length ${length}`, tail, replications, () => draws[next++][i]);
    });
  });
}
