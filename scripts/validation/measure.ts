import type { TestResult } from '../../src/core/methods/framework/method';
import { run } from '../../src/core/methods/run-method';
import { Random } from '../../src/core/numerics/random';
import type { TestDesign } from './accuracy/designs/design';

export interface Experiment {
  n: number;
  replications: number;
  seed: number;
}

/** Draws once per replication, and returns a function giving the fraction of draws that meet a condition. */
export function replicate<T>(
  { replications, seed }: Experiment,
  draw: (random: Random) => T,
): (condition: (draw: T) => boolean) => number {
  const random = new Random(seed);
  const draws = Array.from({ length: replications }, () => draw(random));
  return (condition) => draws.filter(condition).length / replications;
}

export type TestSettings = Pick<TestDesign, 'method' | 'options' | 'isReseeded'>;

export function testSample(
  { method, options, isReseeded }: TestSettings,
  sample: Float64Array[],
  random: Random,
): TestResult {
  return run(method, sample, isReseeded ? { ...options, seed: Math.floor(random.between(0, 2 ** 31)) } : options);
}

export function sizeAndPower(design: TestDesign, experiment: Experiment): Record<'size' | 'power', number> {
  const [size, power] = [design.underNull, design.underAlternative].map((process) =>
    replicate(experiment, (random) => testSample(design, process(random, experiment.n), random))(
      (result) => result.reject,
    ),
  );
  return { size, power };
}

/** How many samples the accuracy page draws under each hypothesis: fewer for a design that is marked as costly. */
export function samplesFor({ quick }: TestDesign): number {
  return Math.min(2 * (quick?.samples ?? 1000), 2000);
}
