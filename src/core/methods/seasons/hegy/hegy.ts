import type { NullDistribution } from '../../../distributions/null-distribution';
import { pivotalDistributions } from '../../../distributions/pivotal';
import { InputError } from '../../../errors';
import { schwertLags } from '../../../numerics/lag-selection';
import { normalize } from '../../../numerics/trend';
import { blockMeans } from '../../../numerics/vector';
import { driftWarnings } from '../../common/assumptions';
import { lagOptions, TREND_WITH_CONSTANT } from '../../framework/common-options';
import { defineTest } from '../../framework/method';
import type { BooleanOption } from '../../framework/options';
import { requireLength, requireModestSize } from '../../framework/requirements';
import { simulatedLags, WALK_SIMULATION } from '../../unit-root/common/random-walk-distribution';
import { describeHarmonic, pairedHarmonics } from '../common/cycles';
import { partDetails, partTable, rejectsPart, type PartTest } from '../common/frequency-tests';
import { patternFigure } from '../common/pattern-figure';
import { PERIOD, requireModestPeriod, resolvePeriod } from '../common/period';
import { chooseHegyLags, hegyStatistics, type HegyModel } from './regression';

const SEASONAL_DUMMIES: BooleanOption = {
  type: 'boolean',
  title: 'Seasonal dummies',
  description: 'Allows a fixed seasonal pattern, which would otherwise pass for unit roots.',
  default: true,
};

/** Each replication costs n·period². */
const LONGEST_PERIOD = 60;

/** The regression holds two copies of `period` sums of the series. */
const MOST_CELLS = 15_000_000;

/** The rows lost and the coefficients fitted without lags, and a few degrees of freedom. */
function fewestObservations({ period, seasonalDummies }: HegyModel): number {
  return (seasonalDummies ? 3 : 2) * period + 6;
}

function requireRoom(y: Float64Array, model: HegyModel, lags: number): void {
  const { period } = model;
  requireLength(y, fewestObservations(model), `a period of ${period}`);
  requireModestPeriod(period, LONGEST_PERIOD);
  requireLength(y, fewestObservations(model) + 2 * lags, `${lags} lags`);
  requireModestSize(lags, `${lags} lags`);
  const longest = Math.floor(MOST_CELLS / period);
  if (y.length > longest) {
    throw new InputError(`with a period of ${period} the limit is ${longest.toLocaleString('en-US')} observations`);
  }
}

/** In the order of `hegyStatistics`. */
function hegyDistributions(
  n: number,
  model: HegyModel,
  lags: number,
  draws: { replications: number; seed: number },
): NullDistribution[] {
  const { period } = model;
  const settings = { ...model, lags: simulatedLags(lags, n) };
  const pairs = pairedHarmonics(period).map(() => 'upper' as const);
  return pivotalDistributions(
    { name: 'HEGY, simulated from seasonal random walks', n, settings, ...draws },
    ['upper', 'upper', 'lower', ...pairs, ...(period % 2 === 0 ? (['lower'] as const) : [])],
    (length) => (random) => {
      const walk = random.normals(length);
      for (let t = period; t < length; t++) walk[t] += walk[t - period];
      return hegyStatistics(walk, model, settings.lags);
    },
  );
}

function adviceOn(zero: PartTest, seasonal: PartTest[], level: number): string {
  const roots = seasonal.filter((part) => !rejectsPart(part, level)).length;
  const hasOrdinaryRoot = !rejectsPart(zero, level);
  if (roots === 0) {
    return hasOrdinaryRoot
      ? 'A unit root remains possible at frequency zero only: an ordinary difference is enough.'
      : 'A unit root is rejected at every frequency: no difference is needed.';
  }
  const where = `${roots === seasonal.length ? 'every seasonal frequency' : `${roots} of the ${seasonal.length} seasonal frequencies`}${hasOrdinaryRoot ? ', and at frequency zero' : ''}`;
  const excess = roots < seasonal.length || !hasOrdinaryRoot ? ', though it may take out more than is needed' : '';
  return `A unit root remains possible at ${where}. A seasonal difference removes such roots${excess}.`;
}

export const hegy = defineTest(
  {
    id: 'hegy',
    title: 'HEGY',
    family: 'seasons',
    columns: { min: 1, max: 1 },
    nullLabel: 'unit roots at all seasonal frequencies',
    nullHypothesis: 'the series has a unit root at every seasonal frequency',
    alternative: 'at least one seasonal frequency has no unit root',
    definition:
      'The seasonal difference is regressed on the deterministic terms, its own lags, and sums of the last period ' +
      "values that each isolate one frequency, as in uroot's hegy.test. The statistic is the F for all seasonal " +
      'sums. details has the t-ratios at zero and, for an even period, at the nyquist frequency, the F for each of ' +
      'the other frequencies (pairs), and the F for all. The p-values are simulated from Gaussian seasonal random ' +
      'walks at the length and lag order in use; past 2,000 observations, at 2,000 with the lags in proportion. ' +
      'The period is at most 60, and n times the period at most 15 million.',
    reference: 'Hylleberg, Engle, Granger and Yoo (1990), Journal of Econometrics 44',
    options: {
      period: PERIOD,
      trend: TREND_WITH_CONSTANT,
      seasonalDummies: SEASONAL_DUMMIES,
      ...lagOptions('Lagged seasonal differences in the test regression.', 0, 'bic'),
      ...WALK_SIMULATION,
    },
  },
  ([series], options, timeline) => {
    const n = series.length;
    const { trend, seasonalDummies, lags: given, replications, seed, level } = options;
    const period = resolvePeriod(options.period, timeline);
    const model = { period, trend, seasonalDummies };
    const room = Math.max(Math.floor((n - fewestObservations(model)) / 8), 0);
    const maxLags = options.maxLags === 'auto' ? Math.min(schwertLags(n), room) : options.maxLags;
    const isChosen = typeof given !== 'number';
    requireRoom(series, model, isChosen ? maxLags : given);

    const y = normalize(series, trend);
    const lags = isChosen ? chooseHegyLags(y, model, given, maxLags) : given;
    const statistics = hegyStatistics(y, model, lags);
    const distributions = hegyDistributions(n, model, lags, { replications, seed });
    const labels = ['All seasonal (F)', 'All, with zero (F)', 'Frequency zero (t)'];
    const [joint, all, zero, ...seasonal] = statistics.map((statistic, i): PartTest => ({
      label: labels[i] ?? `${describeHarmonic(i - 2, period)} (${distributions[i].tail === 'lower' ? 't' : 'F'})`,
      statistic,
      distribution: distributions[i],
    }));
    const pairCount = pairedHarmonics(period).length;
    const nyquist = seasonal.at(pairCount);
    return {
      nobs: n - period - lags,
      statistic: joint.statistic,
      distribution: joint.distribution,
      options: { ...model, lags, ...(isChosen && { maxLags }), replications, seed },
      details: {
        zero: partDetails(zero),
        nyquist: nyquist ? partDetails(nyquist) : null,
        pairs: seasonal.slice(0, pairCount).map(partDetails),
        all: partDetails(all),
      },
      warnings: trend === 'c' ? driftWarnings(blockMeans(y, period)) : [],
      present: (naming) => ({
        remark: adviceOn(zero, seasonal, level),
        tables: [partTable([zero, ...seasonal, joint, all], level, ['not rejected', 'unit root rejected'])],
        figures: [patternFigure(series, period, naming)],
      }),
    };
  },
);
