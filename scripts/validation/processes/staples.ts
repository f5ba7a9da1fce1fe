// Series with long memory, bubbles or seasons, and residuals.
import { autoregression } from '../../../src/core/numerics/lag-selection';
import { altered, noise, walk, type Process } from './series';

/** (1 − L)^(−d) applied to noise that began as long before the sample as the sample lasts. */
export function fractional(d: number): Process {
  return (random, n) => {
    const shocks = noise(random, 2 * n);
    const weights = new Float64Array(2 * n).fill(1);
    for (let k = 1; k < weights.length; k++) weights[k] = (weights[k - 1] * (k - 1 + d)) / k;
    return new Float64Array(n).map((_, t) => {
      let value = 0;
      for (let k = 0; k <= n + t; k++) value += weights[k] * shocks[n + t - k];
      return value;
    });
  };
}

/** A walk from 100 that grows by `rate` a step between two fractions of the sample, and then falls back at once. */
export function bubble(rate: number, from: number, to: number): Process {
  return (random, n) => {
    const y = altered(walk, (value) => 100 + value)(random, n);
    const first = Math.round(from * n);
    for (let t = first, excess = 0; t < Math.round(to * n); t++) {
      excess += rate * y[t - 1];
      y[t] += excess;
    }
    return y;
  };
}

/** y[t] = phi·y[t − period] + shock, from zero. With phi = 1 it is a seasonal random walk. */
export function seasonalAr(period: number, phi: number, shocks: Process = noise): Process {
  return (random, n) => {
    const y = shocks(random, n);
    for (let t = period; t < n; t++) y[t] += phi * y[t - period];
    return y;
  };
}

/** The process plus a sine wave that repeats exactly. */
export function withSeasons(process: Process, period: number, amplitude: number): Process {
  return altered(process, (value, t) => value + amplitude * Math.sin((2 * Math.PI * t) / period + 1));
}

/** What a fitted AR(1) leaves of the process. */
export function residualsOf(process: Process): Process {
  return (random, n) => autoregression(process(random, n + 1), 1).residuals();
}
