import type { NullDistribution } from '../../../distributions/null-distribution';
import table from '../../../distributions/tables/ocsb.json';
import { quantilesBetween, tabulatedDistribution } from '../../../distributions/tabulated';
import { bestRegressorCount } from '../../../numerics/lag-selection';
import { normalize } from '../../../numerics/trend';
import { lagOptions } from '../../framework/common-options';
import { defineTest, type Outcome } from '../../framework/method';
import type { ValuesOf } from '../../framework/options';
import { requireLength, requireModestSize } from '../../framework/requirements';
import { patternFigure } from '../common/pattern-figure';
import { PERIOD, resolvePeriod } from '../common/period';
import { ocsbRegression, SEASONAL_ROOT } from './regression';

const USUAL_MAX_LAGS = 3;
const { lags: LAGS, maxLags: MAX_LAGS } = lagOptions('Lags of the twice-differenced series.', 0, 'aic');
const LAG_OPTIONS = {
  lags: LAGS,
  maxLags: { ...MAX_LAGS, keywords: { auto: `${USUAL_MAX_LAGS}, fewer in a short series` } },
};

/** The quantiles are nearly linear in 1/√period and in 1/cycles. */
function ocsbDistribution(period: number, cycles: number): NullDistribution {
  const quantiles: Record<string, number[][]> = table.quantiles;
  const byPeriod = table.periods.map((s) =>
    quantilesBetween(
      table.cycles.map((count) => -1 / count),
      table.cycles.map((count) => quantiles[`${s} ${count}`][0]),
      -1 / cycles,
    ),
  );
  return tabulatedDistribution(`OCSB for period ${period}`, 'lower', {
    probabilities: table.probabilities,
    quantiles: quantilesBetween(
      table.periods.map((s) => -(s ** -0.5)),
      byPeriod,
      -(period ** -0.5),
    ),
  });
}

/** In O(n·lags), with a p-value from a table. */
export function ocsbOutcome(
  series: Float64Array,
  period: number,
  { lags: given = 'aic', maxLags: limit = 'auto' }: Partial<ValuesOf<typeof LAG_OPTIONS>> = {},
): Outcome {
  const n = series.length;
  const shortest = Math.max(3 * period, 12);
  requireLength(series, shortest, `a period of ${period}`);
  const maxLags = limit === 'auto' ? Math.min(USUAL_MAX_LAGS, Math.floor((n - shortest) / 4)) : limit;
  const longest = typeof given === 'number' ? given : maxLags;
  requireLength(series, period + 2 * longest + 8, `${longest} lags`);
  requireModestSize(longest, `${longest} lags`);

  const y = normalize(series, 'c');
  const isChosen = typeof given !== 'number';
  const lags = isChosen
    ? bestRegressorCount(ocsbRegression(y, period, maxLags, false), given, 2, maxLags + 2) - 2
    : given;
  const fit = ocsbRegression(y, period, lags);
  return {
    nobs: fit.nobs,
    statistic: fit.tRatio(SEASONAL_ROOT),
    distribution: ocsbDistribution(period, n / period),
    options: { period, lags, ...(isChosen && { maxLags }) },
    details: { seasonalRoot: 1 + fit.coefficient(SEASONAL_ROOT) },
    present: (naming) => ({
      remark: 'This test can take a strong but fixed pattern for a unit root; canova-hansen and hegy allow for one.',
      figures: [patternFigure(series, period, naming)],
    }),
  };
}

export const ocsb = defineTest(
  {
    id: 'ocsb',
    title: 'Osborn-Chui-Smith-Birchenhall',
    family: 'seasons',
    columns: { min: 1, max: 1 },
    nullLabel: 'a seasonal unit root',
    nullHypothesis: 'the series has a seasonal unit root',
    alternative: 'the series needs no seasonal difference',
    definition:
      'With s the period and w = ΔΔₛy, the t-ratio of a(L)Δy[t−s] in the regression of w on it, a(L)Δₛy[t−1] and ' +
      'lags of w, where a(L) is the autoregression fitted to w. There is no constant and there are no dummies, as ' +
      "in forecast's ocsb.test. Lag orders are compared on the same rows and without a(L); forecast can choose " +
      'otherwise. The p-value is tabulated by period and number of cycles, from series whose w is Gaussian noise. ' +
      'It needs three cycles.',
    reference: 'Osborn, Chui, Smith and Birchenhall (1988), Oxford Bulletin of Economics and Statistics 50',
    options: { period: PERIOD, ...LAG_OPTIONS },
  },
  ([y], { period, lags, maxLags }, timeline) => ocsbOutcome(y, resolvePeriod(period, timeline), { lags, maxLags }),
);
