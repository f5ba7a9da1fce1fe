// What the regression tests of linearity share: fit an autoregression, then ask whether nonlinear terms improve it.
import { chiSquareDistribution, fDistribution } from '../../../distributions/standard';
import { InputError } from '../../../errors';
import { lagged, lagsOf, valuesOf } from '../../../numerics/terms';
import { autoregression, autoregressiveOrder, schwertLags } from '../../../numerics/lag-selection';
import { Regression } from '../../../numerics/regression';
import { normalize } from '../../../numerics/trend';
import { multiply } from '../../../numerics/vector';
import { lagOptions } from '../../framework/common-options';
import type { Outcome } from '../../framework/method';
import type { BooleanOption, OptionValues, ValuesOf } from '../../framework/options';
import { requireLength, requireModestSize, requireNoise } from '../../framework/requirements';

const ROBUST: BooleanOption = {
  type: 'boolean',
  title: 'Robust to heteroskedasticity',
  description: "Use Wooldridge's LM form, which does not mistake changing volatility for nonlinearity.",
  default: false,
};

export const LINEARITY_OPTIONS = { ...lagOptions('Order of the linear autoregression.', 1, 'bic'), robust: ROBUST };

/** The null model, with its variables cut to the rows of the fit. */
export interface LinearModel {
  response: Float64Array;
  /** y[t−1], …, y[t−p]. */
  past: Float64Array[];
  fit: Regression;
  options: OptionValues;
}

export function fitLinearModel(series: Float64Array, given: ValuesOf<typeof LINEARITY_OPTIONS>): LinearModel {
  const y = normalize(series, 'c');
  const n = y.length;
  const maxLags = given.maxLags === 'auto' ? Math.min(schwertLags(n), Math.floor(n / 8)) : given.maxLags;
  const longest = typeof given.lags === 'number' ? given.lags : maxLags;
  requireLength(y, 2 * longest + 3, `${longest} lags`);
  requireModestSize(longest, `${longest} lags`);
  const lags = typeof given.lags === 'number' ? given.lags : autoregressiveOrder(y, given.lags, maxLags);
  return {
    response: y.subarray(lags),
    past: lagsOf(y, lags).map((term) => valuesOf(term, { from: lags, to: n })),
    fit: requireNoise(autoregression(y, lags)),
    options: { lags, ...(typeof given.lags !== 'number' && { maxLags }), robust: given.robust },
  };
}

/** The sums of squares without and with the added terms. `df` counts only terms that add something. */
export interface Improvement {
  ssr0: number;
  ssr1: number;
  df: number;
  residualDf: number;
}

type Statistic = Pick<Outcome, 'statistic' | 'distribution'>;

export function fStatistic({ ssr0, ssr1, df, residualDf }: Improvement): Statistic {
  return { statistic: (ssr0 - ssr1) / df / (ssr1 / residualDf), distribution: fDistribution(df, residualDf) };
}

/** Tests the added terms in the `classical` form, or in the robust one if the model's options ask for it. */
export function testAddedTerms(
  model: LinearModel,
  added: Float64Array[],
  classical: (improvement: Improvement) => Statistic,
): Outcome {
  const { response, past, options } = model;
  const fit = requireNoise(regressOn(response, [...past, ...added]));
  const informative = added.filter((_, i) => fit.isIdentified(past.length + i));
  const df = informative.length;
  if (df === 0) throw new InputError('it takes too few distinct values for a nonlinear term to add anything');

  const statistic = options.robust
    ? robustStatistic(model, informative)
    : classical({ ssr0: fit.ssr(past.length), ssr1: fit.ssr(), df, residualDf: fit.residualDf });
  const crowded = `${df} nonlinear terms are many for ${fit.nobs} observations, so the p-value is unreliable.`;
  return { ...statistic, nobs: fit.nobs, options, details: { df }, warnings: fit.nobs < 5 * df ? [crowded] : [] };
}

/**
 * Wooldridge (1990): clear each added term of the linear ones, multiply it by the null residuals, and regress 1 on
 * these products. The number of rows less the SSR is χ².
 */
function robustStatistic({ past, fit }: LinearModel, added: Float64Array[]): Statistic {
  const residuals = fit.residuals();
  const scores = added.map((term) => lagged(multiply(residuals, regressOn(term, past).residuals())));
  const ones = lagged(new Float64Array(fit.nobs).fill(1));
  const auxiliary = new Regression({ response: ones, regressors: scores, trend: 'n' });
  return { statistic: Math.max(fit.nobs - auxiliary.ssr(), 0), distribution: chiSquareDistribution(added.length) };
}

export function regressOn(response: Float64Array, columns: Float64Array[]): Regression {
  return new Regression({ response: lagged(response), regressors: columns.map((x) => lagged(x)), trend: 'c' });
}
