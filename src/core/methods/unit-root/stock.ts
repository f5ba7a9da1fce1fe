import type { NullDistribution } from '../../distributions/null-distribution';
import { LONGEST_SIMULATION } from '../../distributions/pivotal';
import { InputError } from '../../errors';
import { autoregressiveVariance } from '../../numerics/autoregressive-variance';
import { normalize, type Trend } from '../../numerics/trend';
import { difference, maxAbs } from '../../numerics/vector';
import { driftWarnings, hasDrift, startWarnings } from '../common/assumptions';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import type { ChoiceOption, ValuesOf } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { breakDetails, describeBreak } from './common/break-date';
import { chooseLags, MODIFIED_LAGS, type ChosenLags, type LagChoice } from './common/dickey-fuller';
import {
  fittedWalkDistribution,
  randomWalkDistribution,
  simulatedLags,
  WALK_SIMULATION,
} from './common/random-walk-distribution';
import {
  FUNCTIONAL_OPTIONS,
  functionalOptions,
  requireFunctional,
  scaledSeries,
  stockFunctional,
} from './common/stock-functionals';
import { simulatedShape, TREND_OPTIONS, trendShape } from './common/stock-trend-options';
import { detrender, fittedDegree, type Detrender, type StockTrend, type TrendShape } from './common/stock-trends';
import { trendFigure } from './common/trend-figure';

type Variance = 'invariant' | 'published';

/**
 * Stock (1999), (2.5) and (5.3): the detrended series over √(T·ω). The paper estimates ω from the raw series with a
 * constant only, which a trend in the data distorts; the invariant form uses the detrended series and its terms.
 */
function stockProcess(y: Float64Array, trend: Detrender, lags: number, variance: Variance): Float64Array {
  const z = trend.detrend(y);
  const omega =
    variance === 'published' ? autoregressiveVariance(y, lags) : autoregressiveVariance(z, lags, trend.terms);
  return scaledSeries(z, omega);
}

const VARIANCE: ChoiceOption<Variance> = {
  type: 'choice',
  title: 'Long-run variance',
  description: 'The two agree when the deterministic terms are n or c.',
  choices: { invariant: 'unaffected by the trend', published: "the paper's, which loses power under a trend" },
  default: 'invariant',
};

const OPTIONS = {
  ...FUNCTIONAL_OPTIONS,
  ...TREND_OPTIONS,
  variance: VARIANCE,
  lags: {
    ...MODIFIED_LAGS.lags,
    description: 'Lagged differences in the long-run variance.',
    default: 'maic' as const,
  },
  maxLags: {
    ...MODIFIED_LAGS.maxLags,
    keywords: { auto: '12·(n/100)^¼, or 8·(n/100)^¼ with maic; fewer in a short series' },
  },
  ...WALK_SIMULATION,
};

function lagsFor(z: Float64Array, trend: Detrender, { lags, maxLags }: LagChoice): ChosenLags {
  const terms: Trend = trend.terms.length > 0 ? 'ct' : 'c';
  // On a plainly stationary series the modified AIC runs to long orders, at which the functionals have little power.
  const shorter = Math.min(Math.ceil(8 * (z.length / 100) ** 0.25), Math.floor(z.length / 8));
  const limit = lags === 'maic' && maxLags === 'auto' ? shorter : maxLags;
  return chooseLags(normalize(z, terms), terms, { lags, maxLags: limit });
}

/** `z` is the detrended series, and `lags` the order in use. */
function nullDistribution(
  z: Float64Array,
  shape: TrendShape,
  lags: number,
  given: ValuesOf<typeof OPTIONS>,
): NullDistribution {
  const { variance, replications, seed } = given;
  const n = z.length;
  const simulation = { name: given.functional, tail: 'lower', n, replications, seed } as const;
  const statistic = (walk: Float64Array, trend: Detrender, order: number): number =>
    stockFunctional(stockProcess(walk, trend, order, variance), given);

  const settings = {
    functional: functionalOptions(given),
    shape: simulatedShape(shape, n),
    lags: simulatedLags(lags, n),
    variance,
  };
  if (typeof given.lags === 'number' || n > LONGEST_SIMULATION) {
    return randomWalkDistribution({ ...simulation, settings }, (length) => {
      const trend = detrender(settings.shape, length);
      return (walk) => statistic(walk, trend, settings.lags);
    });
  }
  const trend = detrender(shape, n);
  return fittedWalkDistribution(simulation, difference(z), lags, (walk) =>
    statistic(walk, trend, lagsFor(trend.detrend(walk), trend, given).lags),
  );
}

function trendWarnings(y: Float64Array, trend: StockTrend, variance: Variance): string[] {
  if (trend === 'n') return [...startWarnings(y), ...driftWarnings(y)];
  if (trend === 'c') return driftWarnings(y);
  const distorted =
    'The series trends, which robs the published variance of its power. Set "Long-run variance" (--variance) to invariant.';
  return variance === 'published' && hasDrift(y) ? [distorted] : [];
}

export const stock = defineTest(
  {
    id: 'stock',
    title: "Stock's functionals",
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    definition:
      'A functional of v = z/√(T·ω), where z is the detrended series and ω = s²/(1 − Σb)² comes from regressing ' +
      'the differences on a constant, the lagged level and lagged differences with coefficients b. The published ' +
      'variance runs that regression on the raw series; the invariant one runs it on z and adds the trend terms. ' +
      'mza has no term in v[1], so the tables of Zα do not apply. A criterion chooses the lags as for ADF, on z, and ' +
      'the p-value allows for that: it is simulated from walks whose steps follow an autoregression fitted to Δz, ' +
      'and the lags are chosen anew in each. That is our addition, and needs n ≤ 2,000. Otherwise, or if lags is a ' +
      'number, it is simulated from Gaussian random walks at the lag order in use; past 2,000 observations, at 2,000 ' +
      'with the lags in proportion.',
    reference: 'Stock (1999), A Class of Tests for Integration and Cointegration',
    options: OPTIONS,
  },
  ([series], given, timeline) => {
    const { variance, replications, seed } = given;
    const n = series.length;
    const shape = trendShape(given, n, timeline);
    const trend = detrender(shape, n);
    const y = normalize(series, shape.trend === 'n' ? 'n' : 'c');
    const z = trend.detrend(y);
    if (maxAbs(z) < 1e-13) throw new InputError('it follows its trend exactly, with no random part');
    requireFunctional(z, given, fittedDegree(shape));

    const lagChoice = lagsFor(z, trend, given);
    const { lags } = lagChoice;
    requireLength(y, 2 * lags + trend.terms.length + 4, `${lags} lags with this trend`);
    const v = stockProcess(y, trend, lags, variance);
    if (Number.isNaN(v[0])) throw new InputError('its own past predicts it exactly, which leaves no random part');

    return {
      nobs: n,
      statistic: stockFunctional(v, given),
      distribution: nullDistribution(z, shape, lags, given),
      options: { ...functionalOptions(given), ...shape, variance, ...lagChoice, replications, seed },
      details: {
        lagsChosenBy: typeof given.lags === 'number' ? null : given.lags,
        ...(shape.trend === 'segmented' && breakDetails(shape.breakIndex, timeline)),
      },
      warnings: trendWarnings(y, shape.trend, variance),
      present: (naming) => ({
        ...(shape.trend === 'segmented' && {
          remark:
            `The trend allows for ${describeBreak(shape.break, shape.breakIndex, naming)}. The p-value holds only ` +
            'if that date was known beforehand; to search for one, use zivot-andrews.',
        }),
        figures: [trendFigure(series, trend.detrend(series), naming)],
      }),
    };
  },
);
