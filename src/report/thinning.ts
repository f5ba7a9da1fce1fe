import { range } from '../core/numerics/vector';

/** About `budget` positions per trace that keep each stretch's highest and lowest value, so no spike is lost. */
export function thinnedPositions(traces: Float64Array[], budget: number): number[] {
  const n = traces[0].length;
  if (n <= budget) return range(0, n - 1);
  const kept = new Set([0, n - 1]);
  const width = Math.ceil((2 * n) / budget);
  for (const trace of traces) {
    for (let start = 0; start < n; start += width) {
      let [lowest, highest] = [start, start];
      for (let t = start; t < Math.min(start + width, n); t++) {
        if (trace[t] < trace[lowest]) lowest = t;
        if (trace[t] > trace[highest]) highest = t;
      }
      kept.add(lowest).add(highest);
    }
  }
  return [...kept].sort((a, b) => a - b);
}
