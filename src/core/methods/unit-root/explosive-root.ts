import { attempt, InputError } from '../../errors';
import { Differences } from '../../numerics/computed';
import { lagged, lagsOf } from '../../numerics/terms';
import { Regression } from '../../numerics/regression';
import { normalize } from '../../numerics/trend';
import { difference, dot, multiply } from '../../numerics/vector';
import { defineTest } from '../framework/method';
import { dickeyFullerRegression } from './common/dickey-fuller';
import { localMeanCurves } from '../common/local-means';
import type { NumberOption } from '../framework/options';
import { screeningDistribution } from '../common/screening-distributions';

/** The Dickey-Fuller t-ratio with a trend, using White's standard error where that is the larger. */
export function explosiveStatistic(
  series: Float64Array,
  lags: number,
): { statistic: number; rho: number; nobs: number } {
  const y = normalize(series, 'ct');
  const fit = dickeyFullerRegression(y, 'ct', lags);
  const others = lagsOf(new Differences(y), lags);
  const own = new Regression({ response: lagged(y.subarray(0, -1)), regressors: others, trend: 'ct' }).residuals();
  const scores = multiply(own, fit.residuals());
  const robust = Math.sqrt(dot(scores, scores)) / dot(own, own);
  const excess = fit.coefficient(0);
  return { statistic: excess / Math.max(robust, fit.standardError(0)), rho: 1 + excess, nobs: fit.nobs };
}

/** One lag absorbs a second unit root, but not the correlation of the shocks that drive it. */
function shortLagWarnings(series: Float64Array, lags: number): string[] {
  const longer = attempt(() => dickeyFullerRegression(normalize(series, 'ct'), 'ct', lags + 1));
  if (longer instanceof InputError || !(Math.abs(longer.tRatio(lags + 1)) > 3)) return [];
  return [`Lag ${lags + 1} of the steps matters too, and leaving it out can make this test reject. Try more lags.`];
}

const LAGS: NumberOption<never> = {
  type: 'integer',
  title: 'Lags',
  description: 'Lagged differences in the test regression. One is needed to absorb a second unit root.',
  min: 1,
  keywords: {},
  default: 1,
};

export const explosiveRoot = defineTest(
  {
    id: 'explosive-root',
    title: 'Right-tailed ADF',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'the absence of an explosive root',
    nullHypothesis: 'no root exceeds one',
    alternative: 'the series is explosive',
    definition:
      "The ADF t-ratio with constant and trend, using White's standard error where that is the larger; large values " +
      'reject. The p-value is simulated from series with two unit roots, which curve as explosive ones do, so with ' +
      'one unit root the test is conservative. It looks at the whole sample, and misses a bubble that has burst.',
    reference: 'Dickey and Fuller (1979), JASA 74, in the upper tail',
    options: { lags: LAGS },
  },
  ([y], { lags, level }) => {
    const { rho, ...outcome } = explosiveStatistic(y, lags);
    const distribution = screeningDistribution(
      'explosive-root',
      'Dickey-Fuller τ under two unit roots',
      'upper',
      y.length,
    );
    return {
      ...outcome,
      distribution,
      options: { lags },
      details: { rho },
      warnings: outcome.statistic > distribution.criticalValue(level) ? shortLagWarnings(y, lags) : [],
      present: ({ names: [name] }) => ({
        figures: [
          {
            kind: 'curves',
            title: 'Each step against the level before it',
            caption: 'In an explosive series the steps grow in line with the level.',
            xLabel: name,
            yLabel: 'Next step',
            curves: localMeanCurves('Steps', y.subarray(0, -1), difference(y)),
          },
        ],
      }),
    };
  },
);
