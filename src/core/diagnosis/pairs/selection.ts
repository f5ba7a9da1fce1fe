// Which pairs are examined in full.
import type { DiagnosedSeries, PairCounts, SeriesFinding } from '../findings';
import type { Settings } from '../inquiry';
import { MOST_EXAMINED, SCREEN } from '../policy';
import { mayCointegrate } from './diagnose-pair';
import { screenerFor } from './screen';

export type PairChoice = 'auto' | 'all' | 'none';

export interface PairSelection extends Pick<PairCounts, 'possible'> {
  /** The pairs to examine, as positions among the series. */
  pairs: [number, number][];
  /** How many more were screened and found unpromising. */
  passedOver: number;
}

export function choosePairs(series: DiagnosedSeries[], choice: PairChoice, settings: Settings): PairSelection {
  const possible = (series.length * (series.length - 1)) / 2;
  if (choice !== 'auto') return { possible, pairs: choice === 'all' ? [...pairsOf(series.length)] : [], passedOver: 0 };
  const positions = [...series.keys()].filter((i) => series[i].finding.mayWander);
  const findings = positions.map((i): SeriesFinding => series[i].finding);
  const isFew = (positions.length * (positions.length - 1)) / 2 <= MOST_EXAMINED;
  const score = isFew
    ? () => -Infinity
    : screenerFor(
        positions.map((i) => series[i]),
        settings,
      );

  const most = Math.max(MOST_EXAMINED, positions.length);
  const best = (scored: Scored[]): Scored[] => scored.sort((a, b) => a.score - b.score || 0).slice(0, most);
  let [promising, screened]: [Scored[], number] = [[], 0];
  for (const [first, second] of pairsOf(positions.length)) {
    if (!mayCointegrate([findings[first], findings[second]])) continue;
    screened++;
    const own = score(first, second);
    if (own < SCREEN.promising) promising.push({ pair: [positions[first], positions[second]], score: own });
    if (promising.length > 20 * most) promising = best(promising);
  }
  const pairs = best(promising)
    .map(({ pair }) => pair)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return { possible, pairs, passedOver: screened - pairs.length };
}

interface Scored {
  pair: [number, number];
  score: number;
}

function* pairsOf(count: number): Generator<[number, number]> {
  for (let first = 0; first < count; first++)
    for (let second = first + 1; second < count; second++) yield [first, second];
}
