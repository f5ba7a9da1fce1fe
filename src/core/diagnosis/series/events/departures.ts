// Spikes and spells in which a series is far from its local median.
import { interpolate } from '../../../numerics/interpolate';
import { quantile, robustSd } from '../../../numerics/quantile';
import { absolute, difference, mean, range } from '../../../numerics/vector';
import { DEPARTURE } from '../../policy';
import type { Episode } from '../shocks/episodes';

export interface Excursion extends Episode {
  peak: number;
}

/** The point of the normal distribution beyond which a tenth of its sizes lie. */
const NORMAL_90 = 1.645;

/** The medians of blocks, joined by lines. No block spans a shift. */
function departuresOf(y: Float64Array, shifts: number[]): Float64Array {
  const { fraction, shortest, longest } = DEPARTURE.block;
  const length = Math.min(Math.max(y.length * fraction, shortest), longest);
  const rest = new Float64Array(y.length);
  [0, ...shifts].forEach((start, regime) => {
    const size = (shifts.at(regime) ?? y.length) - start;
    const count = Math.ceil(size / length);
    const edges = range(0, count).map((i) => start + Math.round((i * size) / count));
    const middles = edges.slice(1).map((to, i) => (edges[i] + to - 1) / 2);
    const medians = edges.slice(1).map((to, i) => quantile(y.subarray(edges[i], to), 0.5));
    for (let i = 0; i < count; i++) {
      const [xs, ys] = [middles, medians].map((all) => all.slice(Math.max(i - 1, 0), i + 2));
      for (let t = edges[i]; t < edges[i + 1]; t++) rest[t] = y[t] - (count > 1 ? interpolate(xs, ys, t) : medians[0]);
    }
  });
  return rest;
}

/** The largest first. Undefined for a series that moves so smoothly that a local median lags it. */
export function findDepartures(
  y: Float64Array,
  shifts: number[],
  wanders: boolean,
  recurs: (peak: number, size: number) => boolean,
): Excursion[] | undefined {
  const rest = departuresOf(y, shifts);
  if (wanders && robustSd(rest) > DEPARTURE.smooth * robustSd(difference(y))) return undefined;
  const sizes = absolute(rest);
  const sd = quantile(sizes, 0.9) / NORMAL_90 || mean(sizes.filter((size) => size > 0));
  const threshold = sd * (Math.sqrt(2 * Math.log(y.length)) + DEPARTURE.margin);
  const peaks: number[] = [];
  for (let t = 0; t < y.length; t++) if (sizes[t] > threshold) peaks.push(t);
  const found: Excursion[] = [];
  const { link } = DEPARTURE;
  for (const peak of peaks.sort((a, b) => sizes[b] - sizes[a])) {
    if (found.length === DEPARTURE.most) break;
    if (found.some(({ from, to }) => peak >= from - link && peak <= to + link) || recurs(peak, rest[peak])) continue;
    const least = Math.max(threshold / 2, DEPARTURE.ofPeak * sizes[peak]);
    const reach = (direction: number): number => {
      let end = peak;
      for (let t = peak; Math.abs(t - end) <= link; t += direction)
        if (Math.sign(rest[peak]) * rest[t] > least) end = t;
      return end;
    };
    found.push({ from: reach(-1), to: reach(1), peak, size: sizes[peak] / sd });
  }
  return found;
}
