import { chiSquareDistribution } from '../../distributions/standard';
import { InputError } from '../../errors';
import { defineTest, type Outcome } from '../framework/method';
import { gainInFit, GUARDED_LAGS, reversionOf, type Reversion } from '../common/reversion';
import { SPLINE, splineColumns, splineFigure, splineRelation, type SplineRelation } from './common/spline-relation';

/** The Wald statistic of the spline against the line. */
export function curvatureOutcome(relation: SplineRelation, reversion: Reversion): Outcome {
  const { lineResiduals, residuals, df, improvement } = relation;
  if (df === 0) throw new InputError('the second takes too few distinct values for a curve to be fitted');
  return {
    nobs: residuals.length,
    statistic: gainInFit(lineResiduals, residuals, reversion, df),
    distribution: chiSquareDistribution(df),
    options: { lags: reversion.lags },
    details: { df, improvement },
  };
}

/** About the 5% point of curved-cointegration. */
const RELATED = -4.8;

export const relationCurvature = defineTest(
  {
    id: 'relation-curvature',
    title: 'Curvature of a long-run relation',
    family: 'cointegration',
    columns: { min: 2, max: 2 },
    nullLabel: 'a linear long-run relation',
    nullHypothesis: 'the long-run relation is linear',
    alternative: 'the long-run relation is curved',
    definition:
      `The fall in the sum of squares of the first column from a line to ${SPLINE}, over the long-run variance of ` +
      "the spline's residuals, estimated as in mean-change with k = 4; χ²(4). improvement is that fall as a share. It assumes " +
      'that a relation of some shape exists. The p-value is approximate when the error feeds back into the second ' +
      'column.',
    reference: 'Built for this package: a Wald test in the regression of Engle and Granger (1987), Econometrica 55',
    options: { lags: GUARDED_LAGS },
  },
  (columns, { lags }) => {
    const [y, x] = splineColumns(columns);
    const relation = splineRelation(y, x);
    const reversion = reversionOf(relation.residuals, lags);
    const unrelated = 'The series may not be related at all. Check that first, with curved-cointegration.';
    return {
      ...curvatureOutcome(relation, reversion),
      warnings: reversion.tau > RELATED ? [unrelated] : [],
      present: ({ names }) => ({ figures: [splineFigure(columns, relation, names)] }),
    };
  },
);
