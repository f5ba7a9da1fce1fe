// A diagnosed series taken apart for its charts. Its outliers stay in, so that what a caption says is true of the file.
import type { SeriesFinding } from '../../core/diagnosis/findings';
import { valuesOn } from '../../core/sample';
import { decompose, seasonalPart, type Decomposition } from '../../core/diagnosis';
import type { Cycle } from '../../core/seasonal-cycles';
import { decompose as stl, defaultTrendWindow } from '../../core/methods/seasons/stl/decomposition';
import { centredMovingMean } from '../../core/numerics/moving-mean';
import { subtract, toUnitRange } from '../../core/numerics/vector';

export type SeasonalPart = Required<Decomposition['seasons'][number]>;

/** All but `raw` are in logs if the verdict is. A series that was tested through its ranks or log(1 + x) is drawn as it is. */
export interface Parts {
  isInLogs: boolean;
  raw: Float64Array;
  y: Float64Array;
  seasons: SeasonalPart[];
  /** Without its seasons. */
  adjusted: Float64Array;
  /** What its outliers add to it. */
  excess: Float64Array;
  /** The mean over the longest season; undefined without seasons. */
  trend?: Float64Array;
}

/** The cycles over which a pattern that changes is smoothed. */
const SEASONAL_WINDOW = 11;

export function partsOf(values: Float64Array, finding: SeriesFinding, stamps?: Float64Array): Parts {
  const { sample, scale, seasonalDifferences } = finding;
  const raw = valuesOn(sample, values);
  const isInLogs = scale === 'logs' && !finding.isLog1p;
  const fitted = decompose(values, finding, stamps);
  const isOnScale = scale === 'level' || isInLogs;
  const y = isOnScale ? fitted.y : raw;
  const excess = isOnScale ? subtract(fitted.adjusted, fitted.cleaned) : new Float64Array(y.length);
  const seasons = fitted.seasons.map(({ season, cycle, values: own }) => {
    const fixed = isOnScale ? own : own && seasonalPart(y, [cycle]);
    const changing = (seasonalDifferences === 1 || !fixed) && changingPattern(subtract(y, excess), cycle);
    return { season, cycle, values: changing || fixed || new Float64Array(y.length) };
  });
  const adjusted = seasons.reduce((left, season) => subtract(left, season.values), y);
  const longest = seasons.at(-1)?.cycle.period;
  const trend = longest === undefined ? undefined : centredMovingMean(adjusted, Math.min(longest, y.length - 2));
  return { isInLogs, raw, y, seasons, adjusted, excess, trend };
}

/** STL counts rows, so it serves only where no row is absent. */
function changingPattern(y: Float64Array, { period, phase }: Cycle): Float64Array | undefined {
  const isRegular = Math.abs((phase[y.length - 1] - phase[0]) * period - (y.length - 1)) < 0.5;
  if (!Number.isInteger(period) || !isRegular || y.length <= 2 * period) return undefined;
  const { values, scale } = toUnitRange(y);
  const trendWindow = defaultTrendWindow(period, SEASONAL_WINDOW);
  const settings = { period, seasonalWindow: SEASONAL_WINDOW, seasonalDegree: 0, trendWindow, robust: false };
  return stl(values, settings).seasonal.map((value) => scale * value);
}
