import { InputError } from '../errors';
import type { NullDistribution } from './null-distribution';

/**
 * The distribution of `replications` statistics drawn under the null, by bootstrap or simulation. The observed
 * statistic counts as one more draw and ties count against rejecting, which makes the test exact for a pivotal
 * statistic (Davison and Hinkley 1997, §4.2). A draw that is not finite is left out.
 */
export function simulatedDistribution(
  name: string,
  tail: NullDistribution['tail'],
  replications: number,
  draw: () => number,
): NullDistribution {
  return empiricalDistribution(
    name,
    tail,
    sortedDraws(
      tail,
      Float64Array.from({ length: replications }, () => draw()),
    ),
  );
}

const signOf = (tail: NullDistribution['tail']): number => (tail === 'upper' ? -1 : 1);

/** Signed so that the most extreme comes first. */
export function sortedDraws(tail: NullDistribution['tail'], draws: Float64Array): Float64Array {
  const extremeFirst = draws
    .map((value) => signOf(tail) * value)
    .filter(Number.isFinite)
    .sort();
  if (extremeFirst.length < draws.length / 2)
    throw new InputError('it varies too little for its null distribution to be simulated');
  return extremeFirst;
}

export function empiricalDistribution(
  name: string,
  tail: NullDistribution['tail'],
  extremeFirst: Float64Array,
): NullDistribution {
  const [sign, count] = [signOf(tail), extremeFirst.length];
  return {
    name,
    tail,
    pValue(statistic) {
      const beyond = extremeFirst.findIndex((value) => value > sign * statistic);
      const asExtreme = beyond < 0 ? count : beyond;
      return asExtreme === 0 ? { value: 1 / (count + 1), bound: '<' } : { value: (asExtreme + 1) / (count + 1) };
    },
    criticalValue: (level) => sign * extremeFirst[Math.max(Math.ceil(level * (count + 1) - 1e-9) - 2, 0)],
  };
}
