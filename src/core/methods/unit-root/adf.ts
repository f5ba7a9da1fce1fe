import { TREND } from '../framework/common-options';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { dickeyFuller, MODIFIED_LAGS, withTauDistribution } from './common/dickey-fuller';

export const adf = defineTest(
  {
    id: 'adf',
    title: 'Augmented Dickey-Fuller',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    definition:
      'The t-ratio of y[t−1] in the regression of Δy on it, the deterministic terms and lagged differences. Lag ' +
      'orders are compared on the same rows and the best is refitted on all of its own, as in statsmodels; urca ' +
      'does not refit and never picks 0 lags. With a trend and autocorrelated steps, AIC makes it reject a true unit ' +
      'root too often: 6-15% of the time at the 5% level and n = 200, and up to 30% at n = 100. maic holds the level; ' +
      'it is computed on the series detrended by least squares.',
    reference:
      'Dickey and Fuller (1979), JASA 74; Said and Dickey (1984), Biometrika 71; for maic, Ng and Perron (2001), Econometrica 69, and Perron and Qu (2007), Economics Letters 94',
    options: { trend: TREND, ...MODIFIED_LAGS },
  },
  ([y], { trend, lags, maxLags, level }) => {
    const outcome = dickeyFuller(y, trend, { lags, maxLags });
    return withTauDistribution({ ...outcome, options: { trend, ...outcome.options } }, trend, 1, level);
  },
);
