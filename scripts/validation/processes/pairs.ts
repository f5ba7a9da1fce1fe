// Pairs of series with a known long-run relation and adjustment.
import type { Random } from '../../../src/core/numerics/random';
import { cumulativeSum } from '../../../src/core/numerics/vector';
import { BURN_IN, noise, walk, type Process } from './series';

export type PairProcess = (random: Random, n: number) => Float64Array[];

export function independent(process: Process): PairProcess {
  return (random, n) => [process(random, n), process(random, n)];
}

/** y = 1 + slope·x + error, with x a random walk. */
export function cointegrated(slope: number, error: Process): PairProcess {
  return (random, n) => {
    const x = walk(random, n);
    return [error(random, n).map((value, t) => 1 + slope * x[t] + value), x];
  };
}

/**
 * Unrelated walks whose differences are drawn from `differences`, correlated across the pair, and given a common drift.
 */
export function unrelated({ drift = 0, correlation = 0, differences = noise }): PairProcess {
  return (random, n) => {
    const [own, shared] = [differences(random, n), differences(random, n)];
    const mixed = own.map((step, t) => Math.sqrt(1 - correlation ** 2) * step + correlation * shared[t]);
    return [mixed, shared].map((changes) => cumulativeSum(changes.map((change) => change + drift)));
  };
}

/** y = curve(x) + error, with x a random walk unless given. */
export function related(curve: (x: number) => number, error: Process, regressor = walk): PairProcess {
  return (random, n) => {
    const x = regressor(random, n);
    return [error(random, n).map((value, t) => curve(x[t]) + value), x];
  };
}

/** y = x + error with x a random walk, until at a fraction `at` of the sample the constant and the slope change. */
export function shiftingRelation({ level = 0, slope = 0, at = 0.5, error = noise }): PairProcess {
  return (random, n) => {
    const x = walk(random, n);
    return [error(random, n).map((value, t) => x[t] + value + (t < at * n ? 0 : level + slope * x[t])), x];
  };
}

/** y is `own` plus `effect` times the value of x `delay` differences earlier. */
export function following(effect: number, delay: number, own: Process, leader = own): PairProcess {
  return (random, n) => {
    const x = leader(random, n + delay);
    return [own(random, n).map((value, t) => value + effect * x[t]), x.slice(delay)];
  };
}

/** x is a random walk, and y moves by correction(y − x) and a shock. */
export function adjusting(correction: (error: number) => number, shocks = noise): PairProcess {
  return (random, n) => {
    const [y, x] = [shocks(random, n), cumulativeSum(shocks(random, n))];
    for (let t = 1; t < n; t++) y[t] += y[t - 1] + correction(y[t - 1] - x[t - 1]);
    return [y, x];
  };
}

export const linearCorrection = (error: number): number => -0.4 * error;

export const asymmetricCorrection = (error: number): number => (error > 0 ? -0.9 : -0.15) * error;

export const bandCorrection = (error: number): number => (Math.abs(error) > 2.5 ? -0.9 * error : 0);

/** The expected changes of y and x at a gap z = y − x. */
export type Response = (z: number) => [number, number];

/** Two series with unit shocks that respond to their gap; y also follows its own last change by `momentum`. */
export function errorCorrecting(response: Response, momentum = 0.2): PairProcess {
  return (random, n) => {
    const [y, x] = [new Float64Array(n + BURN_IN), new Float64Array(n + BURN_IN)];
    for (let t = 2; t < y.length; t++) {
      const [ofY, ofX] = response(y[t - 1] - x[t - 1]);
      y[t] = y[t - 1] + ofY + momentum * (y[t - 1] - y[t - 2]) + random.normal();
      x[t] = x[t - 1] + ofX + random.normal();
    }
    return [y.slice(BURN_IN), x.slice(BURN_IN)];
  };
}
