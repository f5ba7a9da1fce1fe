import { toUnitRange } from './vector';

/** The mean and standard deviation of every window of `width` values, in O(n). */
export function rollingMoments(x: Float64Array, width: number): { means: Float64Array; sds: Float64Array } {
  const { values: z, centre, scale } = toUnitRange(x);
  const means = new Float64Array(x.length - width + 1);
  const sds = new Float64Array(means.length);
  let [total, squares] = [0, 0];
  for (let t = 0; t < x.length; t++) {
    const entering = z[t];
    const leaving = t >= width ? z[t - width] : 0;
    total += entering - leaving;
    squares += entering ** 2 - leaving ** 2;
    if (t < width - 1) continue;
    means[t - width + 1] = centre + (scale * total) / width;
    sds[t - width + 1] = scale * Math.sqrt(Math.max(squares - total ** 2 / width, 0) / (width - 1));
  }
  return { means, sds };
}
