// The shocks and the stationary noise from which the family of processes is built.
import type { Random } from '../../src/core/numerics/random';
import { demean, dot } from '../../src/core/numerics/vector';
import * as p from '../validation/processes';
import { signed } from '../validation/processes';

export const logBetween = (r: Random, low: number, high: number): number => low * (high / low) ** r.uniform();

/** One of the choices, each as often as its weight says. */
export function pick<Choice>(r: Random, choices: [weight: number, Choice][]): Choice {
  let left = r.uniform() * choices.reduce((total, [weight]) => total + weight, 0);
  return (choices.find(([weight]) => (left -= weight) < 0) ?? choices[0])[1];
}

export const sdOf = (x: Float64Array): number => Math.sqrt(dot(demean(x), demean(x)) / x.length);

export function scaled(x: Float64Array, factor: number): Float64Array {
  return x.map((value) => value * factor);
}

export function added(...parts: Float64Array[]): Float64Array {
  return parts.reduce((total, part) => total.map((value, t) => value + part[t]));
}

export const shocks: p.Process = p.varied((r) => {
  const [at, ratio] = [r.between(0.25, 0.85), r.between(1.5, 4) ** p.sign(r)];
  return pick<p.Process>(r, [
    [58, p.noise],
    [12, p.student(3 + Math.floor(r.between(0, 4)))],
    [12, p.variedGarch],
    [6, (random, n) => random.normals(n).map(() => -Math.log(1 - random.uniform()) - 1)],
    [6, p.altered(p.noise, (e, t, n) => (t < at * n ? e : ratio * e))],
    [4, p.altered(p.noise, (e, t, n) => e * ratio ** (t / n))],
    [2, p.crisis(r.between(3, 10), r.between(2, 12))],
  ]);
});

export function movingAverage(theta: number, source = shocks): p.Process {
  return (r, n) => {
    const e = source(r, n + 1);
    return e.subarray(1).map((value, t) => value + theta * e[t]);
  };
}

/** An AR(1) that starts in its stationary distribution, however slow it is. */
export function persistent(phi: number, source = shocks): p.Process {
  return (r, n) => {
    const y = source(r, n).slice();
    y[0] += (r.normal() * sdOf(y) * phi) / Math.sqrt(1 - phi * phi);
    for (let t = 1; t < n; t++) y[t] += phi * y[t - 1];
    return y;
  };
}

export function cycle(period: number, modulus: number): p.Process {
  return p.filtered(shocks, 2 * modulus * Math.cos((2 * Math.PI) / period), -(modulus ** 2));
}

/** An autoregression with random partial autocorrelations. */
function longerAutoregression(r: Random): p.Process {
  let coefficients: number[] = [];
  for (let order = r.between(2, 6); order > 0; order--) {
    const partial = coefficients.length === 0 ? r.between(-0.3, 0.7) : r.between(-0.4, 0.3);
    coefficients = [...coefficients.map((phi, j, all) => phi - partial * all[all.length - 1 - j]), partial];
  }
  return p.filtered(shocks, ...coefficients);
}

/** Noise that forgets its past many times over within the sample. */
export const shortMemory: p.Process = p.varied((r, n) => {
  const most = Math.min(0.85, Math.max(1 - 10 / n, 0.3));
  return pick<p.Process>(r, [
    [16, shocks],
    [4, p.filtered(shocks, r.between(-0.7, 0))],
    [42, p.filtered(shocks, r.between(0, most))],
    [14, p.filtered(movingAverage(signed(r, 0.1, 0.6)), r.between(0, most))],
    [7, movingAverage(signed(r, 0.2, 0.9))],
    [8, cycle(logBetween(r, 3, Math.max(Math.min(n / 6, 40), 4)), r.between(0.5, most + 0.1))],
    [9, longerAutoregression(r)],
  ]);
});

/** Short memory with a standard deviation of 1. */
export const unitNoise: p.Process = (r, n) => {
  const y = shortMemory(r, n);
  return scaled(y, 1 / sdOf(y));
};

/** ARFIMA(0, d, 0), nearly: a sum of autoregressions whose rates are spread over all scales, which takes linear time. */
export function longMemory(d: number): p.Process {
  if (d >= 0.9) return p.integrated(p.fractional(d - 1));
  return (r, n) => {
    if (n <= 600 && d < 0.5) return p.fractional(d)(r, n);
    const rates = Array.from({ length: Math.ceil(Math.log(4 * n)) }, (_, i) => 2 * Math.exp(-i));
    const variance = (rate: number): number => rate ** (1 - 2 * d) * -Math.expm1(-2 * rate);
    return added(...rates.map((rate) => scaled(persistent(Math.exp(-rate), p.noise)(r, n), Math.sqrt(variance(rate)))));
  };
}

/** A few brief spells, all to one side, of 3 to 15 in size. */
export const excursions: p.Process = (r, n) => {
  const [y, side] = [new Float64Array(n), p.sign(r)];
  for (let count = logBetween(r, 1, 12); count > 0; count--) {
    const [start, length, size] = [Math.floor(r.uniform() * n), logBetween(r, 2, n / 35), side * logBetween(r, 3, 15)];
    for (let t = start; t < Math.min(start + length, n); t++)
      y[t] += size * Math.sqrt(Math.sin((Math.PI * (t - start + 0.5)) / (length + 1)));
  }
  return y;
};
