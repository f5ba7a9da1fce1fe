import { tauDistribution } from '../../distributions/mackinnon';
import trendTable from '../../distributions/tables/dfgls-ct.json';
import { tabulatedDistribution } from '../../distributions/tabulated';
import { lagged } from '../../numerics/terms';
import { Regression } from '../../numerics/regression';
import { normalize } from '../../numerics/trend';
import { TREND_WITH_CONSTANT } from '../framework/common-options';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { DICKEY_FULLER_LAGS, dickeyFuller } from './common/dickey-fuller';

/** Elliott, Rothenberg and Stock (1996): y less its deterministic terms, fitted on quasi-differenced data. */
export function glsDetrend(series: Float64Array, trend: 'c' | 'ct'): Float64Array {
  const y = normalize(series, trend);
  const n = y.length;
  const root = 1 - (trend === 'c' ? 7 : 13.5) / n;
  const quasiDifference = (x: Float64Array): Float64Array => {
    const result = x.slice();
    for (let t = 1; t < n; t++) result[t] -= root * x[t - 1];
    return result;
  };
  const constant = new Float64Array(n).fill(1);
  const terms = trend === 'c' ? [constant] : [constant, constant.map((_, t) => t + 1)];
  const fit = new Regression({
    response: lagged(quasiDifference(y)),
    regressors: terms.map((term) => lagged(quasiDifference(term))),
    trend: 'n',
  });
  terms.forEach((term, i) => {
    const coefficient = fit.coefficient(i);
    for (let t = 0; t < n; t++) y[t] -= coefficient * term[t];
  });
  return y;
}

const DISTRIBUTIONS = {
  c: tauDistribution('n'),
  ct: tabulatedDistribution('DF-GLS τ with trend', 'lower', trendTable),
};

/** Below this length the limit distribution is visibly too liberal: see docs/accuracy.md. */
const LIBERAL_BELOW = 150;

export const dfgls = defineTest(
  {
    id: 'dfgls',
    title: 'DF-GLS',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    definition:
      'The ADF t-ratio, without deterministic terms, of the series detrended by GLS with root 1 − 7/n (c) or ' +
      '1 − 13.5/n (ct). Lags are chosen on that detrended series. More powerful than ADF unless the first value ' +
      'lies far from the mean.',
    reference: 'Elliott, Rothenberg and Stock (1996), Econometrica 64',
    options: { trend: TREND_WITH_CONSTANT, ...DICKEY_FULLER_LAGS },
  },
  ([y], { trend, lags, maxLags }) => {
    const { options, warnings = [], ...outcome } = dickeyFuller(glsDetrend(y, trend), 'n', { lags, maxLags });
    if (y.length < LIBERAL_BELOW) warnings.push(`Under ${LIBERAL_BELOW} observations DF-GLS rejects too often.`);
    return { ...outcome, distribution: DISTRIBUTIONS[trend], options: { trend, ...options }, warnings };
  },
);
