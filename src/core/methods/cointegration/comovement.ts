import { shinDistribution } from '../../distributions/cointegration-distributions';
import type { NullDistribution } from '../../distributions/null-distribution';
import { normalQuantile } from '../../distributions/standard';
import trendTable from '../../distributions/tables/kpss-ct.json';
import { tabulatedDistribution } from '../../distributions/tabulated';
import { driftRatio } from '../../numerics/drift';
import { dot } from '../../numerics/vector';
import { defineTest } from '../framework/method';
import { persistenceWarnings, stationaryColumnWarnings } from './common/assumptions';
import { coefficientDetails, rounded } from './common/equation';
import { COINTEGRATION } from './common/hypotheses';
import { dynamicRelation, LEADS_AND_LAGS, type DynamicRelation } from './common/leads-and-lags';
import { presentRelation } from './common/pair-figures';
import { RESIDUAL_BANDWIDTH, residualStationarity } from './common/residual-stationarity';

/** Corradi, Swanson and White (2000), Theorem 3.3: a drifting regressor acts as a time trend. */
export const COMOVEMENT_DISTRIBUTION = tabulatedDistribution(
  'comovement with drift (KPSS with trend)',
  'upper',
  trendTable,
);

/** However many regressors drift, they share one time trend, and one walk fewer is left beside it (Hansen 1992). */
function driftingDistribution(seriesCount: number): NullDistribution {
  if (seriesCount === 2) return COMOVEMENT_DISTRIBUTION;
  return { ...shinDistribution('ct', seriesCount - 1), name: `comovement with drift, ${seriesCount} series` };
}

/** d_T of the regressor that drifts most, tested at 5% with Bonferroni's allowance for their number. */
function strongestDrift(
  columns: Float64Array[],
  bandwidth?: number,
): { column: number; drift: number; drifts: boolean } {
  const ratios = columns.slice(1).map((x) => driftRatio(x, bandwidth));
  const drift = ratios.reduce((largest, ratio) => (Math.abs(ratio) > Math.abs(largest) ? ratio : largest));
  const drifts = Math.abs(drift) > normalQuantile(1 - 0.025 / ratios.length);
  return { column: ratios.indexOf(drift) + 1, drift, drifts };
}

/**
 * A drift outgrows feedback, but in a finite sample not feedback that explains this fraction of the residuals'
 * variance.
 */
const STRONG_FEEDBACK = 0.2;

/** The regression with leads and lags, if the error is correlated with the regressors' changes enough to need them. */
function feedbackRelation(columns: Float64Array[], plain: DynamicRelation): DynamicRelation | undefined {
  const dynamic = dynamicRelation(columns, 'c', 'bic');
  const { residuals } = dynamic.scaled;
  const rows = residuals.length;
  const before = plain.scaled.residuals.subarray(dynamic.start, dynamic.start + rows);
  const unexplained = dot(residuals, residuals) / dot(before, before);
  const addedTerms = (columns.length - 1) * (2 * Number(dynamic.leadsAndLags) + 1);
  const lowersBic = rows * Math.log(unexplained) + addedTerms * Math.log(rows) < 0;
  return lowersBic && (1 - unexplained > STRONG_FEEDBACK || !strongestDrift(columns).drifts) ? dynamic : undefined;
}

const FEEDBACK =
  "The error is correlated with the regressor's changes, which makes this test reject too often. Add leads and lags.";

export const comovement = defineTest(
  {
    id: 'comovement',
    title: 'Stochastic comovement',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...COINTEGRATION,
    definition:
      'The KPSS statistic of the residuals of the first column on a constant and the others, which stays valid when ' +
      'the adjustment is nonlinear. The decision has three steps: keep cointegration below the critical value for a ' +
      "drifting regressor (0.15 at 5% for a pair); reject above Shin's (0.31); in between, reject only if the " +
      'regressor drifts, that is if |d_T| > 1.96. The p-value is from the distribution that d_T selects, which gives the same ' +
      "decision. Shin's values need an efficient estimator, as section 3 of the paper says, so by default leads and " +
      "lags are added where the error is correlated with the regressors' changes. It rejects too often when the " +
      'error is persistent. The paper treats pairs, and the extension is ours: with k regressors the largest |d_T| ' +
      "is tested at 5%/k, and the distribution under drift is Shin's for a trend and k − 1 regressors.",
    reference: 'Corradi, Swanson and White (2000), Journal of Econometrics 96',
    options: {
      leadsAndLags: {
        ...LEADS_AND_LAGS,
        keywords: {
          auto: 'as bic, if BIC prefers that to none and, under drift, they explain a fifth of the residual variance',
          ...LEADS_AND_LAGS.keywords,
        },
        default: 'auto' as const,
      },
      bandwidth: RESIDUAL_BANDWIDTH,
    },
  },
  (columns, { level, leadsAndLags, ...given }) => {
    const asked = dynamicRelation(columns, 'c', leadsAndLags === 'auto' ? 'none' : leadsAndLags);
    const relation = leadsAndLags === 'auto' ? (feedbackRelation(columns, asked) ?? asked) : asked;
    const { residuals, equilibriumError } = relation.scaled;
    const { statistic, bandwidth, warnings } = residualStationarity(residuals, given.bandwidth);
    const { column, drift, drifts } = strongestDrift(columns, bandwidth);
    const distributions = [driftingDistribution(columns.length), shinDistribution('c', columns.length)];
    const distribution = distributions[drifts ? 0 : 1];
    const [lower, upper] = distributions.map((each) => each.criticalValue(level));
    const step = statistic <= lower ? 1 : statistic > upper ? 2 : 3;

    warnings.push(...stationaryColumnWarnings(columns));
    if (statistic > distribution.criticalValue(level)) {
      warnings.push(...persistenceWarnings(equilibriumError, 'c', columns.length));
      if (leadsAndLags === 'none' && feedbackRelation(columns, relation)) warnings.push(FEEDBACK);
    }
    return {
      nobs: residuals.length,
      statistic,
      distribution,
      options: { leadsAndLags: relation.leadsAndLags, bandwidth },
      details: { drift, step, ...coefficientDetails(relation) },
      warnings,
      present: ({ names }) => {
        const isPair = names.length === 2;
        const regressor = isPair ? names[1] : 'a regressor';
        const finding = drifts ? `${names[column]} shows drift` : isPair ? `${names[1]} shows none` : 'none is found';
        const reason = [
          `The statistic is below ${rounded(lower)}, so cointegration stands whether or not ${regressor} drifts.`,
          `The statistic is above ${rounded(upper)}, so cointegration is rejected whether or not ${regressor} drifts.`,
          `The statistic lies between ${rounded(lower)} and ${rounded(upper)}, so drift decides: ` +
            `${finding} (d_T = ${rounded(drift)}).`,
        ][step - 1];
        const { remark, figures } = presentRelation(columns, names, relation);
        return { remark: `${reason} ${remark}`, figures };
      },
    };
  },
);
