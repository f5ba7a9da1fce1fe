// Dates the explosive episodes from the backward sup-ADF sequence.
import { highest, type SupAdf } from './sup-adf';

/** Positions are zero-based in the series, and `last` is included. */
export interface ExplosiveEpisode {
  first: number;
  last: number;
  /** Where the sequence is highest, and its value there. */
  peak: number;
  statistic: number;
  /** A fall that gathers speed is explosive too. */
  direction: 'rise' | 'fall';
}

export function defaultMinDuration(n: number): number {
  return Math.round(Math.log(n));
}

/** The runs of `minDuration` or more above the critical values. A dip shorter than that does not part two of them. */
export function dateEpisodes(
  y: Float64Array,
  { first: offset, backward }: SupAdf,
  critical: Float64Array,
  minDuration: number,
): ExplosiveEpisode[] {
  const runs: { start: number; end: number }[] = [];
  for (let start = 0, end = 0; end <= backward.length; end++) {
    if (end < backward.length && backward[end] > critical[end]) continue;
    if (end - start >= minDuration) {
      const previous = runs.at(-1);
      if (previous && start - previous.end < minDuration) previous.end = end;
      else runs.push({ start, end });
    }
    start = end + 1;
  }
  return runs.map(({ start, end }) => {
    const statistic = highest(backward.subarray(start, end));
    const [first, last, peak] = [start, end - 1, backward.indexOf(statistic, start)].map((k) => offset + k);
    return { first, last, peak, statistic, direction: y[peak] >= y[first - 1] ? 'rise' : 'fall' };
  });
}
