import { cumulativeSum } from './vector';

/**
 * The centred mean of `width` values, which may be any number from 2 to n − 2. It removes a pattern of that period.
 * The ends continue the line through the last means.
 */
export function centredMovingMean(x: Float64Array, width: number): Float64Array {
  const n = x.length;
  const sums = cumulativeSum(x);
  const reach = Math.ceil((width - 1) / 2);
  const edge = (width - (2 * reach - 1)) / 2;
  const means = new Float64Array(n);
  const last = n - 1 - reach;
  for (let t = reach; t <= last; t++)
    means[t] = (sums[t + reach - 1] - sums[t - reach] + edge * (x[t - reach] + x[t + reach])) / width;
  const span = Math.min(2 * reach, last - reach);
  const [opening, closing] = [means[reach + span] - means[reach], means[last] - means[last - span]];
  for (let i = 1; i <= reach; i++) {
    means[reach - i] = means[reach] - (i * opening) / (span || 1);
    means[last + i] = means[last] + (i * closing) / (span || 1);
  }
  return means;
}
