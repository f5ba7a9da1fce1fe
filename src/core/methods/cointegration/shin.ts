import { shinDistribution } from '../../distributions/cointegration-distributions';
import { TREND } from '../framework/common-options';
import { defineTest } from '../framework/method';
import { driftRatio } from '../../numerics/drift';
import { persistenceWarnings, stationaryColumnWarnings } from './common/assumptions';
import { coefficientDetails } from './common/equation';
import { COINTEGRATION } from './common/hypotheses';
import { dynamicRelation, LEADS_AND_LAGS } from './common/leads-and-lags';
import { presentRelation } from './common/pair-figures';
import { RESIDUAL_BANDWIDTH, residualStationarity } from './common/residual-stationarity';

export const shin = defineTest(
  {
    id: 'shin',
    title: 'Shin',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...COINTEGRATION,
    definition:
      'The KPSS statistic of the residuals of the first column on the others, the deterministic terms, and leads and ' +
      "lags of the others' changes. Cointegration is the null hypothesis, so it complements Engle-Granger. P-values " +
      'come from the simulated limit distribution. It rejects too often when the equilibrium error is persistent, and too ' +
      'seldom when a regressor drifts and the trend is not ct.',
    reference: 'Shin (1994), Econometric Theory 10',
    options: { trend: TREND, leadsAndLags: LEADS_AND_LAGS, bandwidth: RESIDUAL_BANDWIDTH },
  },
  (columns, { trend, level, ...given }) => {
    const relation = dynamicRelation(columns, trend, given.leadsAndLags);
    const { residuals, equilibriumError } = relation.scaled;
    const { statistic, bandwidth, warnings } = residualStationarity(residuals, given.bandwidth);
    const distribution = shinDistribution(trend, columns.length);
    warnings.push(...stationaryColumnWarnings(columns));
    if (statistic > distribution.criticalValue(level)) {
      warnings.push(...persistenceWarnings(equilibriumError, trend, columns.length));
    } else if (trend !== 'ct' && columns.slice(1).some((x) => Math.abs(driftRatio(x)) > 3)) {
      warnings.push(
        'A regressor drifts, which makes this test reject too seldom. Set "Deterministic terms" (--trend) to ct, or use comovement.',
      );
    }
    return {
      nobs: residuals.length,
      statistic,
      distribution,
      options: { trend, leadsAndLags: relation.leadsAndLags, bandwidth },
      details: coefficientDetails(relation),
      warnings,
      present: ({ names }) => presentRelation(columns, names, relation),
    };
  },
);
