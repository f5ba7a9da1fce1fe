import { kernels, memory } from './workspace';

/** γ[j] = Σ u[t]·u[t−j] / n for j = 0..maxLag, without demeaning. */
export function autocovariances(u: Float64Array, maxLag: number): number[] {
  return lagMeans(u, maxLag, false);
}

/** The sample autocorrelations at lags 1..maxLag. */
export function autocorrelations(x: Float64Array, maxLag: number): number[] {
  const covariances = lagMeans(x, maxLag, true);
  return covariances.slice(1).map((covariance) => covariance / covariances[0]);
}

function lagMeans(x: Float64Array, maxLag: number, isAboutMean: boolean): number[] {
  const n = x.length;
  const products = maxLag + n + 1;
  // Zeros before the series give every lag a value.
  const work = memory(products + maxLag + 1).fill(0, 0, maxLag);
  work.set(x, maxLag);
  if (isAboutMean) kernels.centre(maxLag, n);
  kernels.lagProducts(maxLag, maxLag, n, maxLag + 1, products);
  const means: number[] = [];
  for (let lag = 0; lag <= maxLag; lag++) means.push(work[products + lag] / n);
  return means;
}

/** The autoregressions of orders 1, 2, … that have these autocorrelations, by the Durbin-Levinson recursion. */
export function impliedAutoregressions(acf: number[]): number[][] {
  const orders: number[][] = [];
  for (let k = 0, variance = 1; k < acf.length; k++) {
    const shorter = orders[k - 1];
    let partial = acf[k];
    for (let j = 0; j < k; j++) partial -= shorter[j] * acf[k - 1 - j];
    partial /= variance;
    const coefficients: number[] = [];
    for (let j = 0; j < k; j++) coefficients.push(shorter[j] - partial * shorter[k - 1 - j]);
    coefficients.push(partial);
    orders.push(coefficients);
    variance *= 1 - partial ** 2;
  }
  return orders;
}

/** Partial autocorrelations from the autocorrelations at lags 1, 2, …. */
export function partialAutocorrelations(acf: number[]): number[] {
  return impliedAutoregressions(acf).map((coefficients, k) => coefficients[k]);
}

/** n(n+2) Σ r[j]²/(n−j), for the autocorrelations r at lags 1, 2, … of n values. */
export function ljungBoxStatistic(correlations: number[], n: number): number {
  return n * (n + 2) * correlations.reduce((total, r, i) => total + r ** 2 / (n - i - 1), 0);
}
