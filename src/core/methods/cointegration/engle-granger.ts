import { MAX_MACKINNON_SERIES } from '../../distributions/mackinnon';
import { attempt, InputError } from '../../errors';
import { TREND } from '../framework/common-options';
import { defineTest } from '../framework/method';
import { DICKEY_FULLER_LAGS, dickeyFuller, withTauDistribution } from '../unit-root/common/dickey-fuller';
import { refuseExactFit } from './common/collinearity';
import { longRunRelation } from './common/long-run-relation';

export const engleGranger = defineTest(
  {
    id: 'engle-granger',
    title: 'Engle-Granger',
    family: 'cointegration',
    columns: { min: 2, max: MAX_MACKINNON_SERIES },
    nullLabel: 'the absence of cointegration',
    nullHypothesis: 'the series are not cointegrated',
    alternative: 'the series are cointegrated',
    definition:
      'The ADF t-ratio, without deterministic terms, of the residuals of the first column on the others and the ' +
      'deterministic terms, as in statsmodels. Every column should have a unit root. The result depends on which ' +
      'column comes first.',
    reference: 'Engle and Granger (1987), Econometrica 55',
    options: { trend: TREND, ...DICKEY_FULLER_LAGS },
  },
  (columns, { trend, lags, maxLags, level }) => {
    const relation = attempt(() => longRunRelation(columns, trend));
    if (relation instanceof InputError || relation.isExact) refuseExactFit(columns);
    const { intercept, trendSlope, slopes, residuals } = relation;
    const outcome = dickeyFuller(residuals, 'n', { lags, maxLags });
    const details = { ...outcome.details, intercept, slopes, ...(trend === 'ct' && { trendSlope }) };
    return withTauDistribution(
      { ...outcome, options: { trend, ...outcome.options }, details },
      trend,
      columns.length,
      level,
    );
  },
);
