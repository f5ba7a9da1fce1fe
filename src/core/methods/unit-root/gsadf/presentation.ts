import type { Naming, Presentation } from '../../framework/presentation';
import type { ExplosiveEpisode } from './episodes';
import type { SupAdf } from './sup-adf';

export interface BubbleSearch extends SupAdf {
  critical: Float64Array;
  rejects: boolean;
  peakIndex: number;
  episodes: ExplosiveEpisode[];
}

const EPISODES_NAMED = 3;

export function bubblePresentation(y: Float64Array, search: BubbleSearch, naming: Naming): Presentation {
  const { first, backward, critical, episodes } = search;
  const { names, label } = naming;
  const shaded = episodes.map((episode): [number, number] => [episode.first, episode.last]);
  const shading = episodes.length > 0 ? ' Explosive episodes are shaded.' : '';
  const table = {
    title: 'Explosive episodes',
    headings: ['From', 'To', 'Observations', 'Direction', 'Strongest at', 'Sup-ADF there'],
    rows: episodes.map((episode) => [
      label(episode.first),
      label(episode.last),
      episode.last - episode.first + 1,
      episode.direction,
      label(episode.peak),
      episode.statistic,
    ]),
  };
  const lowest = backward.reduce((low, value) => (value > -Infinity ? Math.min(low, value) : low), critical[0]);
  return {
    remark: describeEpisodes(search, naming),
    tables: episodes.length > 0 ? [table] : [],
    figures: [
      {
        kind: 'time',
        title: 'Backward sup-ADF',
        caption: `The strongest sign of explosive growth up to each date, against its dashed critical value.${shading}`,
        start: first,
        traces: [
          // Dates without a t-ratio are drawn along the floor.
          { label: 'Backward sup-ADF', values: backward.map((value) => Math.max(value, lowest)) },
          { label: 'Critical value', values: critical, isGuide: true },
        ],
        shaded,
      },
      {
        kind: 'time',
        title: 'The series',
        caption: `An episode is dated from when it could first be told, which is after it began.${shading}`,
        traces: [{ label: names[0], values: y }],
        shaded,
      },
    ],
  };
}

function describeEpisodes({ rejects, peakIndex, episodes }: BubbleSearch, { names: [name], label }: Naming): string {
  if (!rejects) return `No episode is dated; ${name} comes closest to being explosive at ${label(peakIndex)}.`;
  if (episodes.length === 0) {
    return `The evidence peaks at ${label(peakIndex)}, but is too brief for an episode: it may be a single jump.`;
  }
  if (episodes.length > EPISODES_NAMED) return `There are ${episodes.length} explosive episodes in ${name}.`;
  const spans = episodes.map(
    ({ first, last, direction }) => `${direction}s explosively from ${label(first)} to ${label(last)}`,
  );
  return `The series ${spans.join(', and ')}.`;
}
