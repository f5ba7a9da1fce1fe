import { InputError } from '../errors';
import type { NullLaw } from './null-law';

/**
 * The law of `replications` statistics drawn under the null, by bootstrap or simulation. The observed statistic counts
 * as one more draw and ties count against rejecting, which makes the test exact for a pivotal statistic (Davison and
 * Hinkley 1997, §4.2). A draw that is not finite is left out.
 */
export function simulatedLaw(name: string, tail: NullLaw['tail'], replications: number, draw: () => number): NullLaw {
  const sign = tail === 'upper' ? -1 : 1;
  const extremeFirst = Float64Array.from({ length: replications }, () => sign * draw())
    .filter(Number.isFinite)
    .sort();
  const count = extremeFirst.length;
  if (count < replications / 2) throw new InputError('it varies too little for its null distribution to be simulated');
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
