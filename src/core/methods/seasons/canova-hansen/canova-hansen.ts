import type { NullDistribution } from '../../../distributions/null-distribution';
import { InputError } from '../../../errors';
import { subtractMultiple } from '../../../numerics/projection';
import { normalize } from '../../../numerics/trend';
import { dot, maxAbs } from '../../../numerics/vector';
import { wandersOrTrends } from '../../common/assumptions';
import { BANDWIDTH, LEVEL, simulationOptions } from '../../framework/common-options';
import { defineTest, type Outcome } from '../../framework/method';
import type { OptionSpecs, ValuesOf } from '../../framework/options';
import { requireLength } from '../../framework/requirements';
import { describeHarmonic, withoutSeasonalMeans } from '../common/cycles';
import { partDetails, partTable, rejectsPart, type PartTest } from '../common/frequency-tests';
import { patternFigure } from '../common/pattern-figure';
import { PERIOD, requireModestPeriod, resolvePeriod } from '../common/period';
import {
  FEWEST_CYCLES_PER_SEASON,
  isTabulated,
  limitDistributions,
  simulatedDistributions,
  tabulatedDistributions,
} from './distributions';
import { defaultBandwidth, seasonalStability } from './stability';

const REPLICATIONS = 499;

const OPTIONS = {
  lags: {
    type: 'integer',
    title: 'Lags',
    description: 'With 1, the last value is a regressor, which absorbs a trend or an ordinary unit root.',
    min: 0,
    max: 1,
    keywords: {},
    default: 1,
  },
  bandwidth: { ...BANDWIDTH, keywords: { auto: 'period·(n/100)^¼, rounded' } },
  law: {
    type: 'choice',
    title: 'Null law',
    description:
      'The limit distribution rejects far too rarely unless the cycles are several times as many as the period.',
    choices: { 'finite-sample': 'for this length and bandwidth', limit: 'a sum of KPSS laws' },
    default: 'finite-sample',
  },
  ...simulationOptions(REPLICATIONS),
} as const satisfies OptionSpecs;

export type CanovaHansenSettings = Partial<ValuesOf<typeof OPTIONS> & { level: number }>;

/** The matrices cost period³, and a simulation that many times over. */
const LONGEST_PERIOD = { 'finite-sample': 60, limit: 400 };

/** Of a series scaled into [−1, 1]. */
const ROUNDING = 1e-12;

function seasonalResiduals(y: Float64Array, period: number, lags: number): Float64Array {
  const residuals = withoutSeasonalMeans(y.subarray(lags), period);
  if (lags === 1) {
    const before = withoutSeasonalMeans(y.subarray(0, -1), period);
    if (maxAbs(before) > ROUNDING) subtractMultiple(residuals, dot(residuals, before) / dot(before, before), before);
  }
  if (maxAbs(residuals) <= ROUNDING) throw new InputError('it repeats exactly, which leaves no random part to test');
  return residuals;
}

/** In O(n·period + period³). A distribution without a table is simulated once for each length. */
export function canovaHansenOutcome(
  series: Float64Array,
  period: number,
  settings: CanovaHansenSettings = {},
): Outcome {
  const n = series.length;
  const { lags = 1, law = 'finite-sample', replications = REPLICATIONS, seed = 1, level = LEVEL.default } = settings;
  requireLength(series, 3 * period + 1, `a period of ${period}`);
  requireModestPeriod(period, LONGEST_PERIOD[law]);
  const bandwidth = typeof settings.bandwidth === 'number' ? settings.bandwidth : defaultBandwidth(n, period);
  requireLength(series, bandwidth + lags + 1, `a bandwidth of ${bandwidth}`);
  const residuals = seasonalResiduals(normalize(series, 'c'), period, lags);
  const stability = seasonalStability(residuals, period, bandwidth);

  const draws = law !== 'limit' && !isTabulated(n, period, bandwidth) && { replications, seed };
  const distributions = draws
    ? simulatedDistributions(residuals.length, period, bandwidth, draws)
    : law === 'limit'
      ? limitDistributions(period)
      : tabulatedDistributions(residuals.length, period, bandwidth);
  const partAt = (harmonic: number, statistic: number, partDistribution: NullDistribution): PartTest => ({
    label: describeHarmonic(harmonic, period),
    statistic,
    distribution: partDistribution,
  });
  const pairs = stability.pairs.map((statistic, i) => partAt(i + 1, statistic, distributions.pair));
  const nyquist =
    stability.nyquist === undefined ? undefined : partAt(period / 2, stability.nyquist, distributions.nyquist);
  const parts = nyquist ? [...pairs, nyquist] : pairs;
  return {
    nobs: residuals.length,
    statistic: stability.joint,
    distribution: distributions.joint,
    options: { period, lags, bandwidth, law, ...draws },
    details: { pairs: pairs.map(partDetails), nyquist: nyquist ? partDetails(nyquist) : null },
    warnings: [
      ...(lags === 0 && wandersOrTrends(residuals) ? [WANDERS] : []),
      ...(n / period < FEWEST_CYCLES_PER_SEASON * period ? [FEW_CYCLES] : []),
    ],
    present: (naming) => ({
      remark: describeChanges(parts.filter((part) => rejectsPart(part, level)).length, parts.length),
      tables: [partTable(parts, level, ['no change found', 'changes'])],
      figures: [patternFigure(series, period, naming)],
    }),
  };
}

const WANDERS = 'The series may have a unit root or a trend, which hides a changing pattern. Set "Lags" (--lags) to 1.';

const FEW_CYCLES = 'With so few cycles for the period the joint test has little power. Read the tests by frequency.';

function describeChanges(changing: number, all: number): string {
  if (all === 1) return '';
  return `Taken one at a time, ${changing || 'none'} of the ${all} seasonal frequencies ${changing > 1 ? 'show' : 'shows'} a change.`;
}

export const canovaHansen = defineTest(
  {
    id: 'canova-hansen',
    title: 'Canova-Hansen',
    family: 'seasons',
    columns: { min: 1, max: 1 },
    nullLabel: 'a stable seasonal pattern',
    nullHypothesis: 'the seasonal pattern is stable',
    alternative: 'the seasonal pattern changes over time',
    definition:
      'The series is regressed on a constant, the seasonal cosines and sines z and, with lags = 1, its last value. ' +
      'With F the partial sums of z times the residual and Ω the Bartlett long-run covariance of that product, the ' +
      "statistic is trace(Ω⁻¹·ΣFF′)/N², as in the trigonometric form of uroot's ch.test. details.pairs and " +
      'details.nyquist test one frequency each; an odd period has no nyquist. The finite-sample distribution is that of ' +
      'Gaussian noise. It is tabulated for the default bandwidth with a period of 4 to 7, 12 or 24 and enough ' +
      'cycles, and otherwise simulated. It needs over three cycles, and a period of at most 60, or 400 with the ' +
      'limit distribution.',
    reference: 'Canova and Hansen (1995), Journal of Business and Economic Statistics 13',
    options: { period: PERIOD, ...OPTIONS },
  },
  ([y], { period, ...settings }, timeline) => canovaHansenOutcome(y, resolvePeriod(period, timeline), settings),
);
