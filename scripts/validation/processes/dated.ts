// Series with dates, and the things that happen to real ones: seasons by the calendar, holes, bubbles and crises.
import type { Random } from '../../../src/core/numerics/random';
import { cumulativeSum } from '../../../src/core/numerics/vector';
import type { Frequency } from '../../../src/input/dataset';
import { altered, filtered, noise, type Process } from './series';
import { varied } from './varied';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

export interface Calendar {
  frequency: Frequency;
  stamps: (random: Random, n: number) => Float64Array;
}

const firstDay = (random: Random): number => Date.UTC(2005, 0, 1) + DAY * Math.floor(random.between(0, 2000));

/** Differences of a fixed length, of which those that fail `isOpen` have no row. */
function everyStep(frequency: Frequency, step: number, isOpen?: (date: Date, random: Random) => boolean): Calendar {
  return {
    frequency,
    stamps(random, n) {
      let stamp = firstDay(random);
      return new Float64Array(n).map(() => {
        do stamp += step;
        while (isOpen && !isOpen(new Date(stamp), random));
        return stamp;
      });
    },
  };
}

function everyMonths(frequency: Frequency, months: number): Calendar {
  return { frequency, stamps: (_, n) => new Float64Array(n).map((_, t) => Date.UTC(1980, months * t, 1)) };
}

export const CALENDARS = {
  hours: everyStep('intraday', HOUR),
  hoursWithAbsences: everyStep('intraday', HOUR, (_, random) => random.uniform() > 0.02),
  days: everyStep('daily', DAY),
  tradingDays: everyStep('business-daily', DAY, (date, random) => date.getUTCDay() % 6 > 0 && random.uniform() > 0.035),
  weeks: everyStep('weekly', 7 * DAY),
  months: everyMonths('monthly', 1),
  quarters: everyMonths('quarterly', 3),
  years: everyMonths('annual', 12),
};

/** A function of the date, drawn afresh for every sample. */
export type Pattern = (random: Random) => (stamp: number) => number;

/** A wave with a smaller one at twice its frequency. */
export function yearly(low: number, high: number): Pattern {
  return (random) => {
    const [size, phase, second] = [random.between(low, high), random.between(0, 7), random.between(0, 0.4)];
    return (stamp) => {
      const angle = (2 * Math.PI * stamp) / (365.25 * DAY) + phase;
      return size * (Math.sin(angle) + second * Math.sin(2 * angle));
    };
  };
}

export function byWeekday(size: number): Pattern {
  return (random) => {
    const days = random.normals(7).map((z, day) => size * (0.4 * z + [-1, 1, 0, 0, 0, -1, -1][day]));
    return (stamp) => days[new Date(stamp).getUTCDay()];
  };
}

/** Two peaks on a working day and one hump at the weekend, from 0 at night to 1. */
export function traffic(stamp: number): number {
  const date = new Date(stamp);
  const peak = (at: number, width: number): number => Math.exp(-(((date.getUTCHours() - at) / width) ** 2));
  return date.getUTCDay() % 6 > 0 ? peak(8, 1.2) + peak(17, 1.8) + 0.3 * peak(13, 4) : 0.6 * peak(14, 4);
}

/** (1 − B^period)·y = (1 + theta·B^period)·shocks, from a pattern of its own. */
export function seasonalWalk(period: number, theta: number, shocks: Process = noise): Process {
  return (random, n) => {
    const e = shocks(random, n);
    const y = random.normals(n).map((z) => 3 * z);
    for (let t = period; t < n; t++) y[t] = y[t - period] + e[t] + theta * e[t - period];
    return y;
  };
}

/** ARFIMA(0, d, 0), with as long a past as it has values. */
export function fractional(d: number): Process {
  return (random, n) => {
    const weights = new Float64Array(2 * n).fill(1);
    for (let k = 1; k < weights.length; k++) weights[k] = (weights[k - 1] * (k - 1 + d)) / k;
    const shocks = random.normals(2 * n);
    return new Float64Array(n).map((_, t) => {
      let value = 0;
      for (let k = 0; k <= n + t; k++) value += weights[k] * shocks[n + t - k];
      return value;
    });
  };
}

/** Phillips, Shi and Yu's bubble: a walk, a spell of explosive growth, and a collapse to where that began. */
export function bubble(from: number, to: number, collapse: number): Process {
  return (random, n) => {
    const walk = cumulativeSum(random.normals(n));
    const [start, peak] = [Math.round(from * n), Math.round(to * n)];
    const [height, growth] = [random.between(40, 90), random.between(2, 4) / (peak - start)];
    const excess = (t: number): number =>
      (height * Math.expm1(growth * (t - start))) / Math.expm1(growth * (peak - start));
    return walk.map(
      (value, t) => value + (t < start ? 0 : t <= peak ? excess(t) : height * Math.max(1 - (t - peak) / collapse, 0)),
    );
  };
}

/** Shocks that are `factor` times larger for a few periods, somewhere in the second half. */
export function crisis(factor: number, length: number): Process {
  return varied((random, n) => {
    const start = Math.floor(random.between(0.5, 0.93) * n);
    return altered(noise, (shock, t) =>
      t >= start && t < start + length ? factor * (shock + Math.sign(shock) / 2) : shock,
    );
  });
}

/** An interest rate that climbs to a peak and falls back, with differences that grow with the root of its level. */
export const humpedRate: Process = (random, n) => {
  const swings = cumulativeSum(filtered(noise, 0.3)(random, n));
  const top = random.between(0.3, 0.6);
  return swings.map((swing, t) => {
    const fraction = t / n;
    const root =
      1.3 + 2.2 * Math.min(fraction / top, (1 - fraction) / (1 - top)) + 0.05 * (swing - fraction * swings[n - 1]);
    return 0.05 + root * root;
  });
};

/** `count` holes that together take a fraction of the values. */
export function withHoles(process: Process, fraction: number, count: number): Process {
  return (random, n) => {
    const y = process(random, n);
    const length = Math.round((fraction * n) / count);
    for (let i = 0; i < count; i++) {
      const start = Math.floor(((i + random.between(0.15, 0.6)) * n) / count);
      y.fill(NaN, start, start + length);
    }
    return y;
  };
}
