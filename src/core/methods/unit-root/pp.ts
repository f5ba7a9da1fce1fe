import { alphaDistribution } from '../../distributions/mackinnon';
import { automaticBandwidth, bartlettVariance } from '../../numerics/long-run-variance';
import type { Regression } from '../../numerics/regression';
import { normalize } from '../../numerics/trend';
import { differencesReverse } from '../common/assumptions';
import { BANDWIDTH, TREND } from '../framework/common-options';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { dickeyFullerRegression, withTauDistribution } from './common/dickey-fuller';

/** Phillips and Perron (1988): the Dickey-Fuller statistics, corrected by the residuals' long-run variance. */
function phillipsPerron(fit: Regression, longRun: number): { tau: number; alpha: number } {
  const shortRun = fit.ssr() / fit.nobs;
  const q = (fit.nobs * fit.standardError(0)) / Math.sqrt(fit.residualVariance);
  return {
    tau: Math.sqrt(shortRun / longRun) * fit.tRatio(0) - (q * (longRun - shortRun)) / (2 * Math.sqrt(longRun)),
    alpha: fit.nobs * fit.coefficient(0) - (q * q * (longRun - shortRun)) / 2,
  };
}

const FORM: ChoiceOption<'tau' | 'alpha'> = {
  type: 'choice',
  title: 'Statistic',
  description: 'Which statistic is corrected.',
  choices: { tau: 'the t-ratio', alpha: 'the coefficient T(ρ − 1)' },
  default: 'tau',
};

const REVERSAL =
  'The steps are negatively autocorrelated, which makes this test reject too often. Prefer adf with "Lags" (--lags) set to maic.';

export const pp = defineTest(
  {
    id: 'pp',
    title: 'Phillips-Perron',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    definition:
      'The Dickey-Fuller regression without lags, corrected by the Bartlett long-run variance of its residuals, as ' +
      'in the arch package; urca differs by up to about 1%. It rejects far too often when the differences are ' +
      'negatively autocorrelated.',
    reference: 'Phillips and Perron (1988), Biometrika 75',
    options: { trend: TREND, bandwidth: BANDWIDTH, form: FORM },
  },
  ([y], { trend, form, level, bandwidth: given }) => {
    const scaled = normalize(y, trend);
    const fit = dickeyFullerRegression(scaled, trend, 0);
    const residuals = fit.residuals();
    const bandwidth = given === 'auto' ? automaticBandwidth(residuals) : given;
    requireLength(y, bandwidth + 2, `a bandwidth of ${bandwidth}`);
    const outcome = {
      nobs: fit.nobs,
      statistic: phillipsPerron(fit, bartlettVariance(residuals, bandwidth))[form],
      options: { trend, bandwidth, form },
      details: { rho: 1 + fit.coefficient(0) },
      warnings: differencesReverse(scaled, trend) ? [REVERSAL] : [],
    };
    return form === 'tau'
      ? withTauDistribution(outcome, trend, 1, level)
      : { ...outcome, distribution: alphaDistribution(trend) };
  },
);
