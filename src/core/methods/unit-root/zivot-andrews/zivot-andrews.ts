import type { NullDistribution } from '../../../distributions/null-distribution';
import bothTable from '../../../distributions/tables/zivot-andrews-both.json';
import interceptTable from '../../../distributions/tables/zivot-andrews-intercept.json';
import trendTable from '../../../distributions/tables/zivot-andrews-trend.json';
import { tabulatedDistribution } from '../../../distributions/tabulated';
import { InputError } from '../../../errors';
import { normalize } from '../../../numerics/trend';
import { difference, dot } from '../../../numerics/vector';
import { trimOption } from '../../framework/common-options';
import { UNIT_ROOT } from '../../common/hypotheses';
import { defineTest } from '../../framework/method';
import type { Figure } from '../../framework/presentation';
import { requireLength, requireModestSize } from '../../framework/requirements';
import { searchBreaks, type BreakSearch, type BreakSettings } from './break-search';
import { BREAK, breakDetails, describeBreak } from '../common/break-date';
import { chooseLags, DICKEY_FULLER_LAGS } from '../common/dickey-fuller';
import { randomWalkDistribution, simulatedLags, WALK_SIMULATION } from '../common/random-walk-distribution';
import { detrender } from '../common/stock-trends';
import { trendFigure } from '../common/trend-figure';

const TRIM = trimOption('The share of the observations at each end in which no break is sought.');

const TABLES = { intercept: interceptTable, trend: trendTable, both: bothTable };

/** Below this length the limit distribution is visibly too liberal. */
const TABULATED_FROM = 250;

function nullDistribution(n: number, search: BreakSettings, replications: number, seed: number): NullDistribution {
  const name = `Zivot-Andrews, break in ${BREAK.choices[search.kind]}`;
  if (n >= TABULATED_FROM && search.trim === TRIM.default)
    return tabulatedDistribution(name, 'lower', TABLES[search.kind]);
  const settings = { ...search, lags: simulatedLags(search.lags, n) };
  return randomWalkDistribution(
    { name, tail: 'lower', n, settings, replications, seed },
    () => (walk) => searchBreaks(walk, settings).statistic,
  );
}

/** One huge difference is what a break looks like; several are heavy tails. */
function heavyTailWarnings(y: Float64Array): string[] {
  const differences = difference(y);
  const limit = 4 * Math.sqrt(dot(differences, differences) / differences.length);
  let large = 0;
  for (let t = 0; t < differences.length; t++) if (Math.abs(differences[t]) > limit) large++;
  if (large < Math.max(2, differences.length / 500)) return [];
  return ['The series has several very large steps. They pass for breaks, which makes this test reject too often.'];
}

export const zivotAndrews = defineTest(
  {
    id: 'zivot-andrews',
    title: 'Zivot-Andrews',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    nullHypothesis: 'the series has a unit root and no break',
    alternative: 'the series is stationary around a trend that may break once',
    definition:
      'The smallest ADF t-ratio, with constant and trend, over all dates B of a break: 1[t > B], max(t − B, 0) or ' +
      'both are added. breakIndex is B, the number of observations before the break (statsmodels gives B − 1, ' +
      'except for a break in the slope; urca does not trim), and breakDate is the first date after it. Lags are ' +
      'chosen once, without a break, as in statsmodels. From 250 observations with the default trimming the ' +
      'p-value is from the limit distribution; otherwise it is simulated at the length (up to 2,000), lags and trimming in ' +
      'use. A series with both a unit root and a large break is also rejected too often.',
    reference: 'Zivot and Andrews (1992), Journal of Business and Economic Statistics 10',
    options: { break: BREAK, ...DICKEY_FULLER_LAGS, trim: TRIM, ...WALK_SIMULATION },
  },
  ([series], { break: kind, trim, replications, seed, level, ...given }, timeline) => {
    const n = series.length;
    const y = normalize(series, 'ct');
    const lagChoice = chooseLags(y, 'ct', given);
    const { lags } = lagChoice;
    requireLength(y, 2 * lags + 8, `${lags} lags and a break`);
    requireModestSize(lags, `${lags} lags`);
    const search = searchBreaks(y, { kind, lags, trim });
    const { statistic, breakIndex, first, tRatios } = search;
    if (!Number.isFinite(statistic)) throw new InputError('its past and a broken trend leave no random part to test');
    const distribution = nullDistribution(n, { kind, lags, trim }, replications, seed);
    const critical = distribution.criticalValue(level);
    const isAtEdge = breakIndex === first || breakIndex === first + tRatios.length - 1;
    const atEdge = 'The best break is at the edge of the dates searched, so any true break may lie beyond it.';
    return {
      nobs: n - 1 - lags,
      statistic,
      distribution,
      options: { break: kind, ...lagChoice, trim, replications, seed },
      details: breakDetails(breakIndex, timeline),
      warnings: [...(isAtEdge ? [atEdge] : []), ...heavyTailWarnings(y)],
      present: (naming) => ({
        remark:
          `The evidence against a unit root is strongest with ${describeBreak(kind, breakIndex, naming)}. ` +
          (statistic < critical
            ? 'Rejecting does not prove a break: a stationary series without one rejects too.'
            : 'As the unit root stands, that date is no evidence of a break.'),
        figures: [
          trendFigure(series, detrender({ trend: 'segmented', break: kind, breakIndex }, n).detrend(series), naming),
          searchFigure(search, critical),
        ],
      }),
    };
  },
);

function searchFigure({ first, tRatios }: BreakSearch, critical: number): Figure {
  return {
    kind: 'time',
    title: 'The t-ratio at each break date',
    caption: 'The statistic is the lowest point. Below the dashed line a unit root is rejected.',
    start: first,
    traces: [
      { label: 't-ratio', values: tRatios },
      { label: 'Critical value', values: tRatios.map(() => critical), isGuide: true },
    ],
  };
}
