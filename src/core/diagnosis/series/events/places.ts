// What the stages found at particular places, brought together and moved from positions in the sample to rows.
import type { SeriesFinding } from '../../findings';
import { LONG_GAP, MOST_EPISODES } from '../../policy';
import type { Dynamics } from '../dynamics';
import type { ClosedGap } from '../gaps';
import type { Break } from '../mean/assessment';
import type { ScaleFit } from '../scale-fit';
import { isWithin, type Stretch } from '../shocks/episodes';

/** What says nothing of how the series usually behaves: episodes, bubbles, and the differences over a jump or a gap. */
export function exceptionalStretches({ cleaned, mean }: ScaleFit, breaks: Break[], closedGaps: ClosedGap[]): Stretch[] {
  const isDifferenced = (mean.form?.start ?? 0) > 0;
  const differences = [
    ...breaks.filter(({ kind }) => kind === 'level'),
    ...closedGaps.filter(({ missing }) => missing >= LONG_GAP),
  ];
  return [
    ...cleaned.episodes,
    ...(mean.bubbles ?? []),
    ...(isDifferenced ? differences.map(({ at }) => ({ from: at, to: at + 1 })) : []),
  ];
}

type Events = Pick<SeriesFinding, 'breaks' | 'bubbles' | 'episodes' | 'outliers' | 'smoothedRows' | 'varianceChange'>;

export function eventsOf(
  { cleaned, mean }: ScaleFit,
  inMean: Break[],
  { variance }: Dynamics,
  rows: Uint32Array,
): Events {
  const bubbles = mean.bubbles ?? [];
  const inVariance: Break[] = variance && variance.at !== null ? [{ at: variance.at, kind: 'variance' }] : [];
  // The values beside a large shift are far from half of their neighbours.
  const explained = [...bubbles, ...inMean.map(({ at }) => ({ from: at - 1, to: at + 1 }))];
  const episodes = cleaned.episodes
    .filter((episode) => !explained.some(({ from, to }) => episode.from <= to && episode.to >= from))
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_EPISODES)
    .sort((a, b) => a.from - b.from);
  return {
    breaks: [...inMean, ...inVariance].sort((a, b) => a.at - b.at).map(({ at, kind }) => ({ row: rows[at], kind })),
    bubbles: bubbles.map(({ from, peak, to }) => ({ from: rows[from], peak: rows[peak], to: rows[to] })),
    episodes: episodes.map(({ from, to, size }) => ({ from: rows[from], to: rows[to], size })),
    outliers: cleaned.outliers
      .filter(({ position }) => !isWithin(explained, position))
      .map(({ position, ...rest }) => ({ row: rows[position], ...rest })),
    smoothedRows: cleaned.smoothed.map((position) => rows[position]),
    varianceChange: variance && { ratio: variance.ratio, row: variance.at === null ? null : rows[variance.at] },
  };
}
