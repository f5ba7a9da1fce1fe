import { wandersOrTrends } from '../common/assumptions';
import { defineTest, type Outcome } from '../framework/method';
import { tRatioDistribution } from '../common/screening-distributions';
import { GUARDED_LAGS, reversionOf, type Reversion } from '../common/reversion';
import { SPLINE, splineColumns, splineFigure, splineRelation, type SplineRelation } from './common/spline-relation';

/** Engle and Granger's t-ratio, on the residuals of a curve in place of a line. */
export function curvedCointegrationOutcome(relation: SplineRelation, { lags, fit, tau }: Reversion): Outcome {
  return {
    nobs: fit.nobs,
    statistic: tau,
    distribution: tRatioDistribution(
      'curved-cointegration',
      'Dickey-Fuller τ around a spline',
      relation.residuals.length,
    ),
    options: { lags },
    details: { rho: 1 + fit.coefficient(0), rSquared: 1 - relation.unexplained },
  };
}

export const curvedCointegration = defineTest(
  {
    id: 'curved-cointegration',
    title: 'Engle-Granger around a curve',
    family: 'cointegration',
    columns: { min: 2, max: 2 },
    nullLabel: 'the absence of a curved relation',
    nullHypothesis: 'the series are not cointegrated',
    alternative: 'the series are cointegrated, perhaps along a curve',
    definition:
      `The ADF t-ratio, without deterministic terms, of the residuals of the first column on ${SPLINE}. The curve ` +
      'need not be monotone. The p-value is simulated for a second column that drifts so steadily that the spline ' +
      'is one in time. That is the least favourable case, so common drift does not pass for a relation, and without ' +
      'drift the test is conservative. P-values are extrapolated below 0.001. The first column must have a unit root.',
    reference: 'Built for this package, on Engle and Granger (1987), Econometrica 55',
    options: { lags: GUARDED_LAGS },
  },
  (columns, { lags }) => {
    const [y, x] = splineColumns(columns);
    const relation = splineRelation(y, x);
    const stationary = 'The first column looks stationary by itself, which alone makes this test reject.';
    return {
      ...curvedCointegrationOutcome(relation, reversionOf(relation.residuals, lags)),
      warnings: wandersOrTrends(y) ? [] : [stationary],
      present: ({ names }) => ({ figures: [splineFigure(columns, relation, names)] }),
    };
  },
);
