import { quantile } from '../../../numerics/quantile';
import type { SeriesFinding } from '../../findings';
import { AMPLE_CYCLES, CYCLES_THAT_MATTER } from '../../policy';
import { cycleCount, type Cycle, type SeasonUnit } from '../../../seasonal-cycles';
import type { SampledColumn } from '../sampled-column';
import type { ScaleFit } from '../scale-fit';

type SeasonFindings = Pick<SeriesFinding, 'seasons' | 'seasonalDifferences' | 'seasonalCycle' | 'untestedSeasons'>;

export function seasonFindings(
  { cleaned: { seasons }, hasSeasonalRoot, mean }: ScaleFit,
  { rows, cycles = [] }: SampledColumn,
): SeasonFindings & { mayHideSeason: boolean } {
  const isSteady = mean.finding.verdict === 'stationary';
  const unseen = cycles.filter((cycle) => !seasons.some((own) => own.cycle.unit === cycle.unit));
  // A longer season than the sample can show would pass for wandering, so it matters only where the series moves.
  const untestedSeasons = unseen
    .filter((cycle) => cycleCount(cycle) < AMPLE_CYCLES)
    .filter((cycle) => cycle === cycles[0] || (!isSteady && cycleCount(cycle) > CYCLES_THAT_MATTER))
    .map(({ unit }): SeasonUnit => unit);
  return {
    seasons: seasons.map(({ season }) => season),
    seasonalDifferences: seasons.length === 0 ? null : hasSeasonalRoot ? 1 : 0,
    seasonalCycle: seasons.length === 0 ? null : rowsInCycle(seasons[0].cycle, rows),
    untestedSeasons,
    mayHideSeason: untestedSeasons.includes(cycles[0]?.unit),
  };
}

function rowsInCycle({ period, phase }: Cycle, rows: Uint32Array): number {
  const spans: number[] = [];
  const halfStep = 0.5 * Math.min(phase[1] - phase[0], 1 / period);
  for (let from = 0, to = 0; spans.length < 25; from++) {
    while (to < rows.length && phase[to] < phase[from] + 1 - halfStep) to++;
    if (to === rows.length) break;
    spans.push(rows[to] - rows[from]);
  }
  return spans.length > 0 ? quantile(Float64Array.from(spans), 0.5) : Math.round(period);
}
