// The regression that the ADF, DF-GLS, Phillips-Perron and Engle-Granger tests share.
import { finiteSampleTau, tauDistribution } from '../../../distributions/mackinnon';
import { InputError } from '../../../errors';
import { Differences } from '../../../numerics/computed';
import { lagged, lagsOf } from '../../../numerics/terms';
import { bestRegressorCount, schwertLags } from '../../../numerics/lag-selection';
import { Regression } from '../../../numerics/regression';
import { normalize, TREND_TERM_COUNT, type Trend } from '../../../numerics/trend';
import { dot, range } from '../../../numerics/vector';
import { lagOptions } from '../../framework/common-options';
import type { Outcome } from '../../framework/method';
import type { ValuesOf } from '../../framework/options';
import { requireLength, requireModestSize, requireNoise } from '../../framework/requirements';

export const DICKEY_FULLER_LAGS = lagOptions('Lagged differences in the test regression.', 0, 'aic');

/** For the tests that also offer the modified AIC. */
export const MODIFIED_LAGS = {
  lags: {
    ...DICKEY_FULLER_LAGS.lags,
    keywords: {
      ...DICKEY_FULLER_LAGS.lags.keywords,
      maic: "chosen by Ng and Perron's modified AIC, which gives fewer false rejections and less power",
    },
  },
  maxLags: { ...DICKEY_FULLER_LAGS.maxLags, description: 'The longest order that a criterion tries.' },
};

export type LagChoice = ValuesOf<typeof MODIFIED_LAGS>;

export type ChosenLags = { lags: number } | { lags: number; maxLags: number };

/** Δy[t] on the deterministic terms, y[t−1] (regressor 0) and `lags` lagged differences. */
export function dickeyFullerRegression(y: Float64Array, trend: Trend, lags: number): Regression {
  requireLength(y, 2 * lags + TREND_TERM_COUNT[trend] + 3, `${lags} lags`);
  requireModestSize(lags, `${lags} lags`);
  // differences[t] is y[t+1] − y[t], so y at lag 0 is already the level before the difference.
  const differences = new Differences(y);
  const fit = new Regression({
    response: lagged(differences),
    regressors: [lagged(y), ...lagsOf(differences, lags)],
    trend,
  });
  if (!fit.isIdentified(0)) throw new InputError('it varies only in its first or last few values');
  return requireNoise(fit);
}

/** The t-ratio of y[t−1]. A criterion compares orders on common rows; the winner is refitted on all of its own. */
export function dickeyFuller(series: Float64Array, trend: Trend, choice: LagChoice): Omit<Outcome, 'distribution'> {
  const y = normalize(series, trend);
  const maxLags = choice.maxLags === 'auto' ? defaultMaxLags(y.length, trend) : choice.maxLags;
  const options = chooseLags(y, trend, { lags: choice.lags, maxLags });
  const { lags } = options;
  const fit = dickeyFullerRegression(y, trend, lags);
  const crowded = `${lags} lags are many for ${fit.nobs} observations, so the p-value is unreliable. Try fewer.`;
  return {
    nobs: fit.nobs,
    statistic: fit.tRatio(0),
    options,
    details: { rho: 1 + fit.coefficient(0), lagsChosenBy: typeof choice.lags === 'number' ? null : choice.lags },
    warnings: fit.nobs < 4 * lags ? [crowded] : [],
  };
}

/** The lag order of the Dickey-Fuller regression of a normalised series, with the longest tried if it was chosen. */
export function chooseLags(y: Float64Array, trend: Trend, choice: LagChoice, fewest = 0): ChosenLags {
  if (typeof choice.lags === 'number') return { lags: choice.lags };
  // With nearly as many lags as rows a criterion picks the longest order, and the test then rejects far too often.
  const modest = Math.max(Math.min(schwertLags(y.length), Math.floor(y.length / 8)), fewest);
  const maxLags = choice.maxLags === 'auto' ? modest : choice.maxLags;
  if (choice.lags === 'maic') return { lags: modifiedAicOrder(y, fewest, maxLags), maxLags };
  const fit = dickeyFullerRegression(y, trend, maxLags);
  return { lags: bestRegressorCount(fit, choice.lags, fewest + 1, maxLags + 1) - 1, maxLags };
}

/**
 * Ng and Perron (2001): AIC plus a penalty for the reversion that each order leaves, as too few lags feign reversion.
 * The series is detrended by least squares beforehand, as Perron and Qu (2007) advise.
 */
function modifiedAicOrder(detrended: Float64Array, fewest: number, most: number): number {
  const fit = dickeyFullerRegression(detrended, 'n', most);
  const levels = detrended.subarray(most, -1);
  const squares = dot(levels, levels);
  const slopeWith = fit.nestedCoefficient(0);
  const scores = range(fewest, most).map((lags) => {
    const variance = fit.ssr(lags + 1) / fit.nobs;
    const reversion = (slopeWith(lags + 1) ** 2 * squares) / variance;
    return Math.log(variance) + (2 * (reversion + lags)) / fit.nobs;
  });
  return fewest + scores.indexOf(Math.min(...scores));
}

function defaultMaxLags(n: number, trend: Trend): number {
  const terms = TREND_TERM_COUNT[trend];
  const leavingOneDegreeOfFreedom = Math.floor((n - terms - 3) / 2);
  return Math.min(schwertLags(n), Math.floor(n / 2) - terms - 1, leavingOneDegreeOfFreedom);
}

/**
 * Adds MacKinnon's limit distribution, his finite-sample critical values, and a warning where the two decide
 * differently.
 */
export function withTauDistribution(
  outcome: Omit<Outcome, 'distribution'>,
  trend: Trend,
  seriesCount: number,
  level: number,
): Outcome {
  const distribution = tauDistribution(trend, seriesCount);
  const values = finiteSampleTau(trend, seriesCount, outcome.nobs);
  if (!values) return { ...outcome, distribution };

  const atLevel: number | undefined = values[[0.01, 0.05, 0.1].indexOf(level)];
  const warnings = [...(outcome.warnings ?? [])];
  if (atLevel !== undefined && outcome.statistic < distribution.criticalValue(level) && outcome.statistic >= atLevel) {
    warnings.push(`Borderline: the finite-sample critical value, ${atLevel.toFixed(2)}, would not reject.`);
  }
  const finiteSampleCriticalValues = { '1%': values[0], '5%': values[1], '10%': values[2] };
  return { ...outcome, distribution, details: { ...outcome.details, finiteSampleCriticalValues }, warnings };
}
