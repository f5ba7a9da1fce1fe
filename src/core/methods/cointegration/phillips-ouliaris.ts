import { residualAlphaDistribution } from '../../distributions/cointegration-distributions';
import { MAX_MACKINNON_SERIES } from '../../distributions/mackinnon';
import { automaticBandwidth, bartlettVariance } from '../../numerics/long-run-variance';
import { dot } from '../../numerics/vector';
import { differencesReverse } from '../common/assumptions';
import { BANDWIDTH, TREND } from '../framework/common-options';
import { defineTest, type Outcome } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { dickeyFullerRegression, withTauDistribution } from '../unit-root/common/dickey-fuller';
import { stationaryColumnWarnings } from './common/assumptions';
import { coefficientDetails } from './common/equation';
import { NO_COINTEGRATION } from './common/hypotheses';
import { dynamicRelation } from './common/leads-and-lags';
import { presentRelation } from './common/pair-figures';

/** Phillips and Ouliaris (1990): Zα and Zτ of the residuals u, whose variances are divided by their full length. */
function phillipsOuliarisStatistics(
  u: Float64Array,
  given: number | 'auto',
): Record<'alpha' | 'tau' | 'rho' | 'bandwidth', number> {
  const n = u.length;
  const fit = dickeyFullerRegression(u, 'n', 0);
  const shocks = fit.residuals();
  const bandwidth = given === 'auto' ? automaticBandwidth(shocks) : given;
  requireLength(u, bandwidth + 2, `a bandwidth of ${bandwidth}`);
  const squares = dot(u.subarray(0, -1), u);
  const longRun = (bartlettVariance(shocks, bandwidth) * (n - 1)) / n;
  const z = fit.coefficient(0) - (n * longRun - fit.ssr()) / (2 * squares);
  return { alpha: n * z, tau: z * Math.sqrt(squares / longRun), rho: 1 + fit.coefficient(0), bandwidth };
}

const FORM: ChoiceOption<'tau' | 'alpha'> = {
  type: 'choice',
  title: 'Statistic',
  description: 'Which statistic of the residuals is corrected.',
  choices: { tau: 'the t-ratio Zτ', alpha: 'the coefficient Zα' },
  default: 'tau',
};

export const phillipsOuliaris = defineTest(
  {
    id: 'phillips-ouliaris',
    title: 'Phillips-Ouliaris',
    family: 'cointegration',
    columns: { min: 2, max: MAX_MACKINNON_SERIES },
    ...NO_COINTEGRATION,
    definition:
      'The Phillips-Perron statistic of the residuals of the first column on the others and the deterministic terms, ' +
      'as in the arch package; tseries gives Zα times (n − 1)/n, and urca has other statistics under this name. ' +
      'P-values are asymptotic. It rejects far too often when the changes are negatively autocorrelated, and series ' +
      'that drift need ct. The result depends on which column comes first.',
    reference: 'Phillips and Ouliaris (1990), Econometrica 58',
    options: { trend: TREND, bandwidth: BANDWIDTH, form: FORM },
  },
  (columns, { trend, form, level, bandwidth: given }) => {
    const relation = dynamicRelation(columns, trend, 'none');
    const { rho, bandwidth, [form]: statistic } = phillipsOuliarisStatistics(relation.scaled.residuals, given);
    const outcome: Omit<Outcome, 'distribution'> = {
      nobs: columns[0].length - 1,
      statistic,
      options: { trend, bandwidth, form },
      details: { rho, ...coefficientDetails(relation) },
      warnings: [...stationaryColumnWarnings(columns), ...overshootWarnings(relation.scaled.residuals)],
      present: ({ names }) => presentRelation(columns, names, relation),
    };
    if (form === 'tau') return withTauDistribution(outcome, trend, columns.length, level);
    return { ...outcome, distribution: residualAlphaDistribution(trend, columns.length) };
  },
);

function overshootWarnings(u: Float64Array): string[] {
  if (!differencesReverse(u, 'n')) return [];
  return [
    "The residuals' changes are negatively autocorrelated, which makes this test reject too often. Prefer engle-granger.",
  ];
}
