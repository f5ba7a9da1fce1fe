// The local regression of STL, on evenly spaced values.
import { dot, rescale, sum } from '../../../numerics/vector';

export interface Smoother {
  /** Odd. */
  window: number;
  degree: number;
  /** The fit is made at every `stride`-th value, with straight lines between. */
  stride: number;
}

function tricube(distance: number, radius: number): number {
  if (distance <= 0.001 * radius) return 1;
  if (distance > 0.999 * radius) return 0;
  const fraction = distance / radius;
  const rest = 1 - fraction * fraction * fraction;
  return rest * rest * rest;
}

/** The fit at position `at`, which may lie beyond the ends. Undefined if every value near it has no weight. */
export function loessAt(
  y: Float64Array,
  at: number,
  { window, degree }: Smoother,
  weights?: Float64Array,
): number | undefined {
  const n = y.length;
  const first = Math.max(Math.min(at - (window - 1) / 2, n - window), 0);
  const last = Math.min(first + window, n) - 1;
  const radius = Math.max(at - first, last - at) + Math.max(Math.floor((window - n) / 2), 0);
  let total = 0,
    sx = 0,
    sxx = 0,
    sy = 0,
    sxy = 0;
  for (let t = first; t <= last; t++) {
    const x = t - at;
    const weight = tricube(Math.abs(x), radius) * (weights ? weights[t] : 1);
    total += weight;
    sx += weight * x;
    sxx += weight * x * x;
    sy += weight * y[t];
    sxy += weight * x * y[t];
  }
  if (total <= 0) return undefined;
  const [centre, mean] = [sx / total, sy / total];
  const variance = sxx / total - centre * centre;
  const hasSlope = degree === 1 && variance > (0.001 * (n - 1)) ** 2;
  return hasSlope ? mean - (centre * (sxy / total - centre * mean)) / variance : mean;
}

export function loess(y: Float64Array, smoother: Smoother, weights?: Float64Array): Float64Array {
  const n = y.length;
  const reach = (smoother.window - 1) / 2;
  // Away from the ends, a fit of either degree without weights is the same moving average.
  const kernel = weights || smoother.window > n ? undefined : centredKernel(reach);
  const fitAt = (t: number): number =>
    kernel && t >= reach && t < n - reach
      ? dot(kernel, y.subarray(t - reach))
      : (loessAt(y, t, smoother, weights) ?? y[t]);
  const fitted = new Float64Array(n);
  fitted[0] = fitAt(0);
  for (let before = 0; before < n - 1; before += smoother.stride) {
    const next = Math.min(before + smoother.stride, n - 1);
    fitted[next] = fitAt(next);
    const slope = (fitted[next] - fitted[before]) / (next - before);
    for (let t = before + 1; t < next; t++) fitted[t] = fitted[before] + slope * (t - before);
  }
  return fitted;
}

function centredKernel(reach: number): Float64Array {
  const kernel = new Float64Array(2 * reach + 1).map((_, i) => tricube(Math.abs(i - reach), reach));
  return rescale(kernel, 0, sum(kernel));
}
