// A draw from a list of processes, as a user would have it: dated, seasonal, rounded, with outliers and gaps.
import type { Random } from '../../src/core/numerics/random';
import { difference, mean } from '../../src/core/numerics/vector';
import * as p from '../validation/processes';
import type { Member } from './family';
import { added, excursions, logBetween, pick, scaled, sdOf } from './noise';

export interface Draw<Own> {
  member: Own;
  values: Float64Array;
  stamps: Float64Array;
}

export function anyLength(r: Random): number {
  const [low, high] = pick(r, [
    [16, [12, 50]],
    [73, [50, 1024]],
    [9, [1024, 6000]],
    [2, [6000, 40_000]],
  ]);
  return Math.round(logBetween(r, low, high));
}

export function draw<Own extends Omit<Member, 'form'>>(members: Own[], r: Random, n: number): Draw<Own> {
  const fitting = members.filter(({ shortest = 0, longest = Infinity }) => n >= shortest && n <= longest);
  const member = pick(
    r,
    fitting.map((own) => [own.weight, own]),
  );
  const { years, quarters, months, days } = p.CALENDARS;
  const [calendar, period] =
    n > 1200
      ? [days, 7]
      : pick(r, [
          [2, [years, 1]],
          [1, [quarters, 4]],
          [2, [months, 12]],
          [0.5, [days, 7]],
        ] as [number, [p.Calendar, number]][]);
  const stamps = calendar.stamps(r, n);
  let y = member.process(r, n, period);
  const shock = sdOf(difference(y));
  const isWhole = y.every(Number.isInteger);
  const happens = (chance: number): boolean => !isWhole && r.uniform() < chance;

  if (period > 1 && happens(0.45)) {
    const [pattern, size] = [r.normals(period), shock * logBetween(r, 0.3, 6)];
    y = y.map((value, t) => value + size * pattern[t % period]);
  }
  if (calendar === days && n > 730 && happens(0.3)) {
    const year = p.yearly(shock, 6 * shock)(r);
    y = added(y, stamps.map(year));
  }
  if (n >= 150 && happens(0.05)) y = added(y, scaled(excursions(r, n), 0.6 * shock));
  if (happens(0.15)) y = p.withOutliers(() => y, 3 * shock, 10 * shock)(r, n);
  if (happens(0.15)) {
    const [centre, unit] = [mean(y), logBetween(r, 0.1, 0.8) / sdOf(y)];
    y = y.map((value) => 100 * Math.exp(unit * (value - centre)));
  } else if (happens(0.12)) {
    const unit = shock * r.between(0.2, 1.5);
    y = y.map((value) => Math.round(value / unit));
  }
  if (n >= 40 && happens(0.08)) y = p.withHoles(() => y, r.between(0.02, 0.1), Math.ceil(r.between(0, 4)))(r, n);
  return { member, values: y, stamps };
}
