// Autoregressions to simulate from: unlike least squares, the Yule-Walker equations always give a stationary one.
import { autocorrelations, impliedAutoregressions } from './autocorrelation';
import type { Random } from './random';

/** The coefficients of lags 1..order. */
export function yuleWalker(x: Float64Array, order: number): number[] {
  return impliedAutoregressions(autocorrelations(x, order)).at(-1) ?? [];
}

const BURN_IN = 100;

/** Turns shocks, in place, into the autoregression with these coefficients. */
export function filterAutoregression(coefficients: number[], shocks: Float64Array): Float64Array {
  const order = coefficients.length;
  for (let t = order; t < shocks.length; t++) {
    for (let j = 0; j < order; j++) shocks[t] += coefficients[j] * shocks[t - 1 - j];
  }
  return shocks;
}

/** n values of the Gaussian autoregression with these coefficients. */
export function simulateAutoregression(coefficients: number[], random: Random, n: number): Float64Array {
  if (coefficients.length === 0) return random.normals(n);
  return filterAutoregression(coefficients, random.normals(n + coefficients.length + BURN_IN)).subarray(-n);
}
