// The processes that the weights are fitted on. They are the prior: a probability holds among series drawn from here.
import type { MeanForm } from '../../src/core/diagnosis/series/mean/comparison';
import type { Random } from '../../src/core/numerics/random';
import { cumulativeSum, demean, range } from '../../src/core/numerics/vector';
import * as p from '../validation/processes';
import * as noise from './noise';
import { added, logBetween, pick, scaled, sdOf, shocks, unitNoise } from './noise';

export interface Member {
  label: string;
  form: MeanForm;
  /** Its share of the draws, in percent, at lengths from `shortest` to `longest`. */
  weight: number;
  shortest?: number;
  longest?: number;
  /** `period` is that of the calendar, and 1 for years. */
  process: (r: Random, n: number, period: number) => Float64Array;
}

const over = (n: number, value: (fraction: number) => number): Float64Array =>
  new Float64Array(n).map((_, t) => value(t / n));

const sized = (x: Float64Array, sd: number): Float64Array => scaled(x, sd / (sdOf(x) || 1));

/** An AR(1) whose gaps close `fewest` times or more within the sample. */
const slow = (r: Random, n: number, fewest: number, fastest = 0.25, source = shocks): Float64Array =>
  noise.persistent(1 - logBetween(r, Math.min(fewest / n, 0.6), Math.max(fastest, Math.min(fewest / n, 0.6))), source)(
    r,
    n,
  );

/** The least movement, in standard deviations of the noise, that shows in n values and that matters. */
const visible = (n: number): number => Math.max(0.35, 6 / Math.sqrt(n));

const line = (r: Random, n: number): Float64Array => {
  const rise = p.sign(r) * logBetween(r, 3.5 * visible(n), Math.max(60, 0.3 * n));
  return over(n, (fraction) => rise * fraction);
};

/** Dates that leave each regime room. */
function dates(r: Random, n: number, count: number): number[] {
  const least = Math.min(Math.max(0.3 / (count + 3), 5 / n), 0.9 / (count + 1));
  const cuts = range(1, count)
    .map(() => r.uniform())
    .sort((a, b) => a - b);
  return cuts.map((cut, i) => least * (i + 1) + cut * (1 - least * (count + 1)));
}

function shifts(r: Random, n: number, count: number): Float64Array {
  const least = count > 1 ? Math.max(1.5, 18 / Math.sqrt(n)) : Math.max(0.8, 9 / Math.sqrt(n));
  const most = pick(r, [
    [85, Math.max(7, 2 * least)],
    [13, 40],
    [2, 1e7],
  ]);
  const direction = r.uniform() < 0.15 ? p.sign(r) : 0;
  const sizes = dates(r, n, count).map((at) => ({ at, size: (direction || p.sign(r)) * logBetween(r, least, most) }));
  return over(n, (fraction) => sizes.reduce((level, { at, size }) => level + (fraction >= at ? size : 0), 0));
}

function bends(r: Random, n: number, count: number): Float64Array {
  const turns = dates(r, n, count).map((at) => ({
    at,
    size: (p.sign(r) * logBetween(r, 4 * visible(n), Math.max(20, 0.08 * n))) / (at * (1 - at)),
  }));
  return over(n, (fraction) => turns.reduce((level, { at, size }) => level + size * Math.max(fraction - at, 0), 0));
}

const several = (r: Random, n: number): number => Math.floor(logBetween(r, 2, Math.max(Math.min(n / 30, 10), 2.5)));

const perhaps = (r: Random, chance: number, x: Float64Array): Float64Array => (r.uniform() < chance ? x : scaled(x, 0));

/** Half of all walks drift, by a few hundredths of a shock up to several. */
const withDrift = (r: Random, y: Float64Array, size = 1, chance = 0.55): Float64Array => {
  const drift = r.uniform() < chance ? p.sign(r) * size * logBetween(r, 0.06, 2.5) : 0;
  return y.map((value, t) => value + drift * t);
};

const walk = p.integrated(shocks);

/** The size of a walk's shocks at which it shows under noise of size 1. */
const underNoise = (r: Random, n: number): number => logBetween(r, Math.max(1.1 / Math.sqrt(n), 9 / n), 2);

/** A pattern whose slots follow an AR(1) from cycle to cycle. Centred, it leaves the level alone. */
function evolvingSeasons(r: Random, n: number, period: number, phi: number, isCentred: boolean): Float64Array {
  const y = r.normals(n + period);
  const first = phi < 1 ? 1 / Math.sqrt(1 - phi * phi) : r.between(2, 12);
  for (let t = 0; t < y.length; t++) y[t] = t < period ? first * y[t] : y[t] + phi * y[t - period];
  const level = (t: number): number => y.subarray(t + 1, t + period + 1).reduce((a, b) => a + b) / period;
  return y.subarray(period).map((value, t) => value - (isCentred ? level(t) : 0));
}

/** On or off, with several spells of each. */
function flag(r: Random, n: number): Float64Array {
  const [on, switches] = [r.between(0.05, 0.5), logBetween(r, Math.min(8 / n, 0.3), 0.5)];
  let state = 0;
  return over(n, () => (state = r.uniform() < switches / 2 / (state ? on : 1 - on) ? 1 - state : state));
}

/** Mostly zeros, with a chance of a sale that follows `logOdds`. */
function sparse(r: Random, logOdds: Float64Array): Float64Array {
  const [base, size] = [r.between(-2.5, -0.2), logBetween(r, 0.5, 10)];
  return logOdds.map((own) =>
    r.uniform() < p.logistic(base + own) ? Math.ceil(-size * Math.log(1 - r.uniform())) : 0,
  );
}

const seasonal = (period: number): number => (period > 1 ? period : 4);

const member = (
  form: MeanForm,
  weight: number,
  label: string,
  process: Member['process'],
  shortest?: number,
  longest?: number,
): Member => ({
  ...{ form, weight, label, process, shortest, longest },
});

export const FAMILY: Member[] = [
  member('constant', 14, 'Short memory', noise.shortMemory),
  member(
    'constant',
    3.5,
    'Slow reversion',
    (r, n) => slow(r, n, 9, 0.25, r.uniform() < 0.7 ? shocks : noise.shortMemory),
    30,
  ),
  member(
    'constant',
    3,
    'Slow reversion under noise',
    (r, n) => added(sized(slow(r, n, 16, 0.15), logBetween(r, 0.5, 5)), unitNoise(r, n)),
    120,
  ),
  member(
    'constant',
    1.4,
    'A smooth cycle',
    (r, n) => noise.cycle(logBetween(r, 6, Math.min(n / 5, 200)), r.between(0.85, Math.min(0.99, 1 - 4 / n)))(r, n),
    40,
  ),
  member('constant', 1.5, 'Skewed, or mostly zero', (r, n) => {
    const [y, power] = [sized(r.uniform() < 0.5 ? unitNoise(r, n) : slow(r, n, 20, 0.5), 1), r.between(0.3, 1.2)];
    return r.uniform() < 0.6 ? y.map((x) => Math.exp(power * x)) : y.map((x) => Math.max(x - power + 0.5, 0) ** 1.5);
  }),
  member(
    'constant',
    1.8,
    'Evolving seasons, steady level',
    (r, n, period) => {
      const phi = r.uniform() < 0.5 ? 1 : r.between(0.3, 0.85);
      return added(
        evolvingSeasons(r, n, seasonal(period), phi, phi === 1),
        scaled(unitNoise(r, n), logBetween(r, 0.3, 3)),
      );
    },
    48,
  ),
  member(
    'constant',
    2,
    'A movement too small to matter',
    (r, n) =>
      added(
        sized(
          pick(r, [
            [2, walk],
            [1, line],
            [1, (r, n) => shifts(r, n, 1)],
          ])(r, n),
          r.between(0.03, 0.2),
        ),
        unitNoise(r, n),
      ),
    600,
  ),
  member(
    'long-memory',
    3.5,
    'Long memory',
    (r, n) => p.filtered(noise.longMemory(r.between(0.2, 0.5)), r.uniform() < 0.6 ? 0 : r.between(-0.2, 0.7))(r, n),
    150,
  ),

  member('constant', 3, 'AR(0.85 to 0.985), however short', (r, n) =>
    noise.persistent(1 - logBetween(r, 0.015, 0.15))(r, n),
  ),
  member(
    'line',
    1.3,
    'A line under AR(0.75 to 0.93), however short',
    (r, n) => added(line(r, n), sized(noise.persistent(r.between(0.75, 0.93))(r, n), 0.6)),
    50,
  ),
  member(
    'constant',
    1.2,
    'A cycle whose size and level revert slowly',
    (r, n) => {
      const period = logBetween(r, 6, n / 12);
      const swing = sized(noise.cycle(period, r.between(0.88, 0.98) ** Math.sqrt(10 / period))(r, n), 1);
      const level = sized(slow(r, n, 6, 0.1), r.between(0.2, 0.8));
      return r.uniform() < 0.5 ? added(swing, level) : added(swing, level).map((x) => (x + 2.8) ** 2);
    },
    100,
  ),
  member('constant', 0.8, 'A flag', flag, 30),
  member('constant', 0.8, 'Sparse counts', (r, n) => sparse(r, sized(unitNoise(r, n), r.between(0, 0.7))), 20),
  member(
    'shifts',
    0.4,
    'Sparse counts whose rate shifts',
    (r, n) => sparse(r, sized(demean(shifts(r, n, 1)), r.between(0.7, 1.5))),
    100,
  ),
  member('shifts', 0.2, 'A flag that switches once or twice', (r, n) => {
    const switches = dates(r, n, r.uniform() < 0.7 ? 1 : 2);
    return over(n, (fraction) => switches.filter((at) => fraction >= at).length % 2);
  }),
  member(
    'walk',
    0.3,
    'Sparse counts whose rate wanders',
    (r, n) => sparse(r, sized(demean(walk(r, n)), r.between(1, 2))),
    200,
  ),
  member('constant', 1.5, 'Passing excursions', (r, n) => added(unitNoise(r, n), noise.excursions(r, n)), 150),
  member('walk', 1.5, 'Growth that levels off, and wanders', (r, n) => {
    const [middle, speed, size] = [r.between(-0.1, 0.6), r.between(6, 25), p.sign(r) * logBetween(r, 3, 30)];
    const rise = over(n, (fraction) => size * p.logistic(speed * (fraction - middle)));
    return added(rise, sized(walk(r, n), logBetween(r, 0.4, 2)), unitNoise(r, n));
  }),
  member(
    'walk',
    0.5,
    'Waves, as of an epidemic',
    (r, n) => {
      const logs = sized(cumulativeSum(slow(r, n, 12, 0.1)), r.between(0.7, 1.8));
      return unitNoise(r, n).map((e, t) => Math.max(1 + 0.7 * e, 0) * Math.exp(logs[t] - logs[0]));
    },
    100,
  ),
  member('line', 11, 'A line', (r, n) => added(line(r, n), unitNoise(r, n))),
  member('line', 1, 'A line, slow reversion', (r, n) => added(line(r, n), sized(slow(r, n, 22, 0.2), 0.6)), 120),
  member(
    'curve',
    0.8,
    'A parabola',
    (r, n) => {
      const [size, vertex] = [p.sign(r) * logBetween(r, 25 * visible(n), 300), r.between(-0.5, 1.5)];
      return added(
        over(n, (fraction) => size * (fraction - vertex) ** 2),
        unitNoise(r, n),
      );
    },
    40,
  ),

  member('shifts', 7, 'One shift', (r, n) => added(shifts(r, n, 1), unitNoise(r, n))),
  member('shifts', 3.5, 'Several shifts', (r, n) => added(shifts(r, n, several(r, n)), unitNoise(r, n)), 50),
  member(
    'shifts',
    0.7,
    'A staircase',
    (r, n) => {
      const [count, size] = [several(r, n) + 1, p.sign(r) * r.between(2.2, 6)];
      return added(
        over(n, (fraction) => size * Math.floor(count * fraction)),
        unitNoise(r, n),
      );
    },
    100,
  ),
  member(
    'broken-lines',
    2.5,
    'A line that bends',
    (r, n) => added(perhaps(r, 0.7, line(r, n)), bends(r, n, 1), perhaps(r, 0.25, shifts(r, n, 1)), unitNoise(r, n)),
    40,
  ),
  member(
    'broken-lines',
    1.5,
    'A line that jumps',
    (r, n) => added(line(r, n), scaled(shifts(r, n, 1), 1.5), unitNoise(r, n)),
    40,
  ),
  member(
    'broken-lines',
    1,
    'A line that breaks several times',
    (r, n) => {
      const count = Math.min(several(r, n), 4);
      return added(line(r, n), perhaps(r, 0.3, bends(r, n, count)), scaled(shifts(r, n, count), 1.5), unitNoise(r, n));
    },
    120,
  ),

  member('walk', 12, 'A walk', (r, n) => withDrift(r, walk(r, n))),
  member('walk', 7, 'A walk with correlated differences', (r, n) => withDrift(r, cumulativeSum(unitNoise(r, n)))),
  member('walk', 9, 'A walk under noise', (r, n) => {
    const size = underNoise(r, n);
    const around = r.uniform() < 0.7 ? shocks(r, n) : scaled(unitNoise(r, n), Math.min(1, 2 * size + 0.4));
    return added(withDrift(r, scaled(walk(r, n), size), size), around);
  }),
  member('walk', 2, 'A walk with persistent growth', (r, n) =>
    added(
      withDrift(r, cumulativeSum(added(sized(slow(r, n, 12), 1), scaled(shocks(r, n), r.between(0, 1.5)))), 2),
      perhaps(r, 0.5, shocks(r, n)),
    ),
  ),
  member('walk', 2.5, 'A walk whose drift changes', (r, n) => {
    const drift = scaled(shifts(r, n, r.uniform() < 0.7 ? 1 : 2), 0.25).map((x) => Math.max(Math.min(x, 3), -3));
    return added(withDrift(r, cumulativeSum(added(drift, shocks(r, n)))), scaled(shocks(r, n), r.between(0, 2) ** 2));
  }),
  member('walk', 2, 'A walk that jumps', (r, n) =>
    added(
      withDrift(r, walk(r, n)),
      sized(shifts(r, n, r.uniform() < 0.6 ? 1 : 3), r.between(2, 10)),
      perhaps(r, 0.4, shocks(r, n)),
    ),
  ),
  member(
    'walk',
    1,
    'A walk that seldom moves',
    (r, n) => {
      const chance = logBetween(r, Math.min(14 / n, 0.5), 0.6);
      const moves = p.filtered(shocks, r.between(0, 0.9))(r, n);
      return cumulativeSum(moves.map((move) => (r.uniform() < chance ? move : 0)));
    },
    30,
  ),
  member(
    'walk',
    1.5,
    'A transformed walk',
    (r, n) => {
      const [y, power] = [sized(withDrift(r, cumulativeSum(unitNoise(r, n)), 0.2), 1), r.between(0.3, 1.2)];
      return r.uniform() < 0.6
        ? y.map((x) => Math.exp(power * x))
        : y.map((x) => 0.1 + (x - Math.min(...y.subarray(0, 5000)) * 1.2) ** 2);
    },
    12,
    2000,
  ),
  member(
    'walk',
    2,
    'A seasonal walk',
    (r, n, period) => {
      const source =
        r.uniform() < 0.6
          ? p.integrated(noise.movingAverage(r.between(-0.8, 0.1)))
          : p.filtered(shocks, r.between(0, 0.8));
      return withDrift(r, p.seasonalWalk(seasonal(period), r.between(-0.7, 0), source)(r, n), 0.4);
    },
    24,
  ),
  member(
    'walk',
    0.7,
    'A bubble',
    (r, n) => {
      const from = r.between(0.15, 0.7);
      const y = p.bubble(from, from + r.between(0.08, 0.22), r.between(1, 10))(r, n);
      return y.map((value) => value + 130);
    },
    60,
    1500,
  ),
  member(
    'walk',
    1.2,
    'Fractionally integrated',
    (r, n) => withDrift(r, noise.longMemory(r.between(0.72, n > 1000 ? 0.9 : 1.3))(r, n), 0.5, 0.3),
    60,
  ),
  member(
    'walk',
    1.5,
    'A walk under slow noise or a cycle',
    (r, n) => {
      const around =
        r.uniform() < 0.5 ? slow(r, n, 25) : noise.cycle(logBetween(r, 6, n / 8), r.between(0.75, 0.95))(r, n);
      return added(sized(withDrift(r, walk(r, n), 0.3), logBetween(r, 1, 6)), sized(around, 1));
    },
    80,
  ),
  member('wandering-slope', 5.5, 'A wandering slope under noise', (r, n) => {
    const slope = sized(cumulativeSum(walk(r, n)), logBetween(r, 2, 200));
    const level = perhaps(r, 0.7, scaled(walk(r, n), logBetween(r, 0.1, 2)));
    return added(slope, level, perhaps(r, 0.5, line(r, n)), shocks(r, n));
  }),
  member('wandering-slope', 2.5, 'Twice integrated', (r, n) =>
    withDrift(r, cumulativeSum(cumulativeSum(r.uniform() < 0.5 ? shocks(r, n) : unitNoise(r, n))), 5),
  ),
  member('explosive', 1.2, 'Explosive', (r, n) => p.ar(1 + Math.min(r.between(1.5, 14) / n, 0.15))(r, n)),
];
