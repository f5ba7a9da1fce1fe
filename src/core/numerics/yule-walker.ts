// Autoregressions to simulate from: unlike least squares, the Yule-Walker equations always give a stationary one.
import { autocorrelations, impliedAutoregressions } from './autocorrelation';
import type { Random } from './random';

/** The coefficients of lags 1..order. */
export function yuleWalker(x: Float64Array, order: number): number[] {
  return impliedAutoregressions(autocorrelations(x, order)).at(-1) ?? [];
}

const BURN_IN = 100;

/** n values of the Gaussian autoregression with these coefficients. */
export function simulateAutoregression(coefficients: number[], random: Random, n: number): Float64Array {
  const order = coefficients.length;
  const y = random.normals(order === 0 ? n : n + order + BURN_IN);
  for (let t = order; t < y.length; t++) {
    for (let j = 0; j < order; j++) y[t] += coefficients[j] * y[t - 1 - j];
  }
  return y.subarray(y.length - n);
}
