// One brief burst that dwarfs the rest of a series. Least squares would see nothing else.
import { quantile } from '../../../numerics/quantile';
import { BURST } from '../../policy';

/** Its values are replaced by the last ordinary one. A burst that has not ended may be the start of something else. */
export function withoutBurst(series: Float64Array): { y: Float64Array; positions: number[] } {
  const { ranges, tail, span } = BURST;
  const [low, high] = [quantile(series, tail), quantile(series, 1 - tail)];
  const isBeyond = (value: number, margin: number): boolean =>
    Math.max(value - high, low - value) > margin * (high - low);
  let [first, last] = [-1, -1];
  for (let t = 0; t < series.length; t++) {
    if (!isBeyond(series[t], ranges)) continue;
    if (first < 0) first = t;
    last = t;
  }
  if (first < 1 || last === series.length - 1 || high === low || last - first > span * series.length)
    return { y: series, positions: [] };
  const [y, positions] = [series.slice(), [] as number[]];
  for (let t = first; t <= last; t++) {
    if (!isBeyond(y[t], 0)) continue;
    y[t] = y[t - 1];
    positions.push(t);
  }
  return { y, positions };
}
