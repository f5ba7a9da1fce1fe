// What the unit-root tests with a simulated null share.
import type { NullDistribution } from '../../../distributions/null-distribution';
import { pivotalDistribution, toSimulatedLength, type Simulation } from '../../../distributions/pivotal';
import { simulatedDistribution } from '../../../distributions/simulated';
import { InputError } from '../../../errors';
import { Random } from '../../../numerics/random';
import { memoized } from '../../../numerics/memoized';
import { cumulativeSum } from '../../../numerics/vector';
import { simulateAutoregression, yuleWalker } from '../../../numerics/yule-walker';
import { simulationOptions } from '../../framework/common-options';
import type { ChosenLags } from './dickey-fuller';

export const WALK_SIMULATION = simulationOptions(1999);

export const HOW_SIMULATED =
  'The p-value is simulated from Gaussian random walks at the length and lag order in use; past 2,000 observations, ' +
  'at 2,000 with the lags in proportion.';

/** Each replication fits a regression with this many lags. */
const MOST_SIMULATED_LAGS = 100;

/** The lag order to simulate, for `lags` in a series of length n. */
export function simulatedLags(lags: number, n: number): number {
  const scaled = toSimulatedLength(lags, n);
  if (scaled <= MOST_SIMULATED_LAGS) return scaled;
  throw new InputError(`${lags} lags are too many to simulate (the limit is ${MOST_SIMULATED_LAGS} in 2,000 rows)`);
}

/** The simulation takes the lag order as given, which is visibly too liberal in a short series. */
export function chosenLagWarnings(choice: ChosenLags, n: number): string[] {
  if (n >= 150 || choice.lags === 0 || !('maxLags' in choice)) return [];
  return ['Under 150 observations, choosing the lags from the data makes this test reject somewhat too often.'];
}

/** The distribution of a statistic of Gaussian random walks. `prepare` is given their length. */
export function randomWalkDistribution(
  simulation: Simulation,
  prepare: (length: number) => (walk: Float64Array) => number,
): NullDistribution {
  return pivotalDistribution({ ...simulation, name: `${simulation.name}, simulated from random walks` }, (length) => {
    const statistic = prepare(length);
    const count = length * simulation.replications;
    if (count > MOST_KEPT_DRAWS) return (random) => statistic(cumulativeSum(random.normals(length)));
    const draws = firstNormals(simulation.seed, count);
    let used = 0;
    return () => statistic(cumulativeSum(draws.subarray(used, (used += length))));
  });
}

const MOST_KEPT_DRAWS = 800_000;
const streams = memoized<{ random: Random; draws: Float64Array; count: number }>(1);

/** The columns of a table need distributions for many lengths and lags, which all begin with the same draws. */
function firstNormals(seed: number, count: number): Float64Array {
  const stream = streams(seed, () => ({
    random: new Random(seed),
    draws: new Float64Array(MOST_KEPT_DRAWS),
    count: 0,
  }));
  stream.random.fillWithNormals(stream.draws.subarray(stream.count, count));
  stream.count = Math.max(stream.count, count);
  return stream.draws;
}

/**
 * The distribution of a statistic of walks whose differences follow the autoregression of `order` fitted to
 * `differences`: a sieve bootstrap. A statistic that chooses its own lags needs it, as that choice depends on how the
 * differences are correlated.
 */
export function fittedWalkDistribution(
  { name, tail, n, replications, seed }: Omit<Simulation, 'settings'>,
  differences: Float64Array,
  order: number,
  statistic: (walk: Float64Array) => number,
): NullDistribution {
  const random = new Random(seed);
  const coefficients = yuleWalker(differences, order);
  return simulatedDistribution(`${name}, simulated from walks with AR(${order}) steps`, tail, replications, () =>
    statistic(cumulativeSum(simulateAutoregression(coefficients, random, n))),
  );
}
