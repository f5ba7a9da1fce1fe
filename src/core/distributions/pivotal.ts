// Null distributions that depend on the length of the series and a few settings, not on its values, and so can be
// reused.
import { Random } from '../numerics/random';
import { memoized } from '../numerics/memoized';
import type { NullDistribution } from './null-distribution';
import { empiricalDistribution, sortedDraws } from './simulated';

/** By this length the distributions have all but settled, so a longer series is simulated at this one. */
export const LONGEST_SIMULATION = 2000;

/** In numbers: 4 MB. Only the draws are kept, since a function would keep all that it was made from. */
const simulated = memoized<Float64Array[]>(500_000, (all) => all.reduce((total, { length }) => total + length, 0));

export interface Simulation {
  /** The statistic and the process that it is drawn from. The length is added. */
  name: string;
  tail: NullDistribution['tail'];
  n: number;
  /** The longest series to simulate, if not the usual. */
  longest?: number;
  /** Everything else that the draws depend on. */
  settings: unknown;
  replications: number;
  seed: number;
}

/** A number of lags or rows out of n, as the same fraction of the length that is simulated. */
export function toSimulatedLength(count: number, n: number): number {
  return Math.round((count * Math.min(n, LONGEST_SIMULATION)) / n);
}

/** `prepare` is given the length to simulate, and returns a function that draws one statistic. */
export function pivotalDistribution(
  simulation: Simulation,
  prepare: (length: number) => (random: Random) => number,
): NullDistribution {
  return pivotalDistributions(simulation, [simulation.tail], (length) => {
    const draw = prepare(length);
    return (random) => [draw(random)];
  })[0];
}

/** The distributions of several statistics of the same simulated series, one for each of `tails`. */
export function pivotalDistributions(
  simulation: Omit<Simulation, 'tail'>,
  tails: NullDistribution['tail'][],
  prepare: (length: number) => (random: Random) => number[],
): NullDistribution[] {
  const { name, n, longest = LONGEST_SIMULATION, settings, replications, seed } = simulation;
  const length = Math.min(n, longest);
  const key = JSON.stringify([name, tails, length, settings, replications, seed]);
  const sorted = simulated(key, () => {
    const random = new Random(seed);
    const draw = prepare(length);
    const draws = Array.from({ length: replications }, () => draw(random));
    return tails.map((tail, i) =>
      sortedDraws(
        tail,
        Float64Array.from(draws, (own) => own[i]),
      ),
    );
  });
  return tails.map((tail, i) => empiricalDistribution(`${name} of length ${length}`, tail, sorted[i]));
}
