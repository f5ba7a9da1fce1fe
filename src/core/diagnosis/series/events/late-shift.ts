// A shift too near the end to be a regime of any candidate. It would be dated early, and it matters most.
import { quantile } from '../../../numerics/quantile';
import { cumulativeSum, demean, dot, maxAbs, toUnitRange } from '../../../numerics/vector';
import { LATE_SHIFT } from '../../policy';

/**
 * The position of the first value after it. The mean of the last values is set against that of as many before them,
 * and that contrast against the same one everywhere else, which allows for any persistence.
 */
export function findLateShift(series: Float64Array): number | undefined {
  const y = toUnitRange(series).values;
  const n = y.length;
  const sums = cumulativeSum(y);
  const meanOf = (from: number, to: number): number => (sums[to - 1] - (sums[from - 1] ?? 0)) / (to - from);
  let best = { length: 0, ratio: LATE_SHIFT.errors };
  const shortest = Math.max(LATE_SHIFT.shortest, Math.round(LATE_SHIFT.shortestFraction * n));
  for (let length = shortest; length <= LATE_SHIFT.longestFraction * n; length = Math.ceil(1.3 * length)) {
    const contrast = (at: number): number => meanOf(at, at + length) - meanOf(at - length, at);
    const count = Math.min(n - 4 * length, LATE_SHIFT.compared);
    const earlier = new Float64Array(count).map((_, i) =>
      contrast(length + Math.floor((i * (n - 4 * length)) / count)),
    );
    const usual = demean(earlier);
    const last = Math.abs(contrast(n - length) - (earlier[0] - usual[0]));
    const ratio = last / Math.sqrt(dot(usual, usual) / count);
    if (ratio > best.ratio && last > LATE_SHIFT.overOthers * maxAbs(usual)) best = { length, ratio };
  }
  if (best.length === 0) return undefined;

  const start = n - 3 * best.length;
  const gain = (at: number): number => (at - start) * (n - at) * (meanOf(at, n) - meanOf(start, at)) ** 2;
  let at = start + 1;
  for (let t = at; t <= n - shortest; t++) if (gain(t) > gain(at)) at = t;
  // A spike that has passed also raises the mean of the last values, and the end of a dip looks like a rise.
  const [before, after] = [meanOf(start, at), meanOf(at, n)];
  const third = Math.floor((n - at) / 3);
  const earlier = meanOf(start - 3 * best.length, start);
  const lasts = [at, at + third, at + 2 * third].every((from, i) => {
    const level = quantile(y.subarray(from, i < 2 ? from + third : n), 0.5);
    return [before, earlier].every((old) => (level - old) / (after - before) > 0.5);
  });
  return lasts ? at : undefined;
}
