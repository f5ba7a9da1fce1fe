// A passing episode, such as a crash or a lockdown: several extreme shocks close together, between calmer times.
import { robustSd } from '../../../numerics/quantile';
import { EPISODE } from '../../policy';

/** Positions, both included. */
export interface Stretch {
  from: number;
  to: number;
}

export interface Episode extends Stretch {
  /** Its largest shock, in robust standard deviations. */
  size: number;
}

/** `sizes` are the absolute shocks in robust standard deviations. */
export function findEpisodes(sizes: Float64Array): Episode[] {
  const n = sizes.length;
  const link = Math.min(Math.max(Math.round(n * EPISODE.linkFraction), EPISODE.link.least), EPISODE.link.most);
  const clusters: (Episode & { count: number })[] = [];
  for (let t = 0; t < n; t++) {
    if (!(sizes[t] > EPISODE.member)) continue;
    const last = clusters.at(-1);
    if (last && t - last.to <= link)
      Object.assign(last, { to: t, size: Math.max(last.size, sizes[t]), count: last.count + 1 });
    else clusters.push({ from: t, to: t, size: sizes[t], count: 1 });
  }
  const episodes = clusters
    .filter(({ from, to, size, count }) => {
      if (count < 2 || size < EPISODE.peak || to - from >= EPISODE.longestFraction * n) return false;
      const reach = Math.max(EPISODE.surroundings, 2 * (to - from));
      const sides = [sizes.subarray(Math.max(from - reach, 0), from), sizes.subarray(to + 1, to + 1 + reach)];
      return sides.every(
        (side) => side.length < EPISODE.surroundings / 2 || size > EPISODE.overSurroundings * robustSd(side),
      );
    })
    .map(({ from, to, size }) => ({ from, to, size }));
  const filled = episodes.reduce((total, { from, to }) => total + to - from + 1, 0);
  return filled > EPISODE.totalFraction * n ? [] : episodes;
}

export function isWithin(stretches: Stretch[], position: number): boolean {
  return stretches.some(({ from, to }) => position >= from && position <= to);
}
