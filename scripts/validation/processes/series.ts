// Simulated series with a known truth.
import type { Random } from '../../../src/core/numerics/random';
import { cumulativeSum } from '../../../src/core/numerics/vector';

export type Process = (random: Random, n: number) => Float64Array;

export const BURN_IN = 100;

/** A series in which each value follows from the last two, a new shock and the shock before it. */
export function recursive(next: (y1: number, shock: number, y2: number, lastShock: number) => number): Process {
  return (random, n) => {
    const shocks = random.normals(n + BURN_IN);
    const y = new Float64Array(n + BURN_IN);
    for (let t = 2; t < y.length; t++) y[t] = next(y[t - 1], shocks[t], y[t - 2], shocks[t - 1]);
    return y.slice(BURN_IN);
  };
}

export const noise: Process = (random, n) => random.normals(n);

export const ar = (phi: number): Process => recursive((y1, shock) => phi * y1 + shock);

export const ma = (theta: number): Process => recursive((_y1, shock, _y2, lastShock) => shock + theta * lastShock);

export const threshold: Process = recursive((y1, shock) => (y1 < 0 ? -0.5 : 0.6) * y1 + shock);

export function integrated(differences: Process): Process {
  return (random, n) => cumulativeSum(differences(random, n));
}

export const walk: Process = integrated(noise);

/** The process with each value changed by a function of it and of time. */
export function altered(process: Process, change: (value: number, t: number, n: number) => number): Process {
  return (random, n) => process(random, n).map((value, t) => change(value, t, n));
}

export const driftingWalk: Process = altered(walk, (value, t) => value + 0.5 * t);

/** The autoregression with these coefficients, driven by any shocks. */
export function filtered(shocks: Process, ...coefficients: number[]): Process {
  return (random, n) => {
    const y = shocks(random, n + BURN_IN);
    for (let t = coefficients.length; t < y.length; t++) coefficients.forEach((phi, j) => (y[t] += phi * y[t - 1 - j]));
    return y.slice(BURN_IN);
  };
}

export function student(df: number): Process {
  return (random, n) => random.normals(n).map((z) => (z * Math.sqrt(df)) / Math.hypot(...random.normals(df)));
}

export function garch(alpha: number, beta: number, shocks = noise): Process {
  return (random, n) => {
    let [variance, last] = [1, 0];
    const step = (shock: number): number => {
      variance = 1 - alpha - beta + alpha * last ** 2 + beta * variance;
      return (last = Math.sqrt(variance) * shock);
    };
    return shocks(random, n + BURN_IN)
      .map(step)
      .slice(BURN_IN);
  };
}

export const clustered = garch(0.15, 0.8);

export const heavyTailed = student(3);

/** The process plus a function of the fraction of the sample that has passed, and of time. */
export function plus(process: Process, term: (fraction: number, t: number) => number): Process {
  return altered(process, (value, t, n) => value + term(t / n, t));
}

export function drifting(drift: number, differences = noise): Process {
  return (random, n) => cumulativeSum(differences(random, n).map((step) => step + drift));
}

export const logistic = (x: number): number => 1 / (1 + Math.exp(-x));
