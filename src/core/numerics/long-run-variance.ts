import { autocovariances } from './autocorrelation';

/**
 * γ0 + 2 Σ (1 − j/(L+1)) γj over j = 1..L, without demeaning. This equals the sum of squared moving sums of L+1
 * values over n(L+1), which takes O(n) whatever the bandwidth.
 */
export function bartlettVariance(u: Float64Array, bandwidth: number): number {
  const width = bandwidth + 1;
  let window = 0;
  let squares = 0;
  const n = u.length;
  let t = 0;
  for (; t < Math.min(width, n + bandwidth); t++) squares += (window += t < n ? u[t] : 0) * window;
  // One addition a row, since each must wait for the last.
  for (; t < n; t++) squares += (window += u[t] - u[t - width]) * window;
  for (; t < n + bandwidth; t++) squares += (window -= u[t - width]) * window;
  return squares / (u.length * width);
}

/** The Newey-West (1994) bandwidth, with the pilot lag n^(2/9) of Hobijn, Franses and Ooms (2004). */
export function automaticBandwidth(u: Float64Array): number {
  const n = u.length;
  const [variance, ...covariances] = autocovariances(u, Math.floor(n ** (2 / 9)));
  const s0 = covariances.reduce((total, gamma) => total + 2 * gamma, variance);
  const s1 = covariances.reduce((total, gamma, i) => total + 2 * (i + 1) * gamma, 0);
  return Math.min(Math.floor(1.1447 * Math.cbrt((s1 / s0 || 0) ** 2 * n)), n - 1);
}

/** Andrews's (1991) Bartlett bandwidth for an AR(1) with coefficient rho. It widens with persistence. */
export function autoregressiveBandwidth(rho: number, n: number): number {
  return Math.floor(1.1447 * Math.cbrt(((2 * rho) / (1 - rho ** 2)) ** 2 * n));
}
