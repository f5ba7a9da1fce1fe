import type { NullDistribution } from '../../../distributions/null-distribution';
import { normalize } from '../../../numerics/trend';
import { differencesReverse } from '../../common/assumptions';
import { defineTest, type Detail } from '../../framework/method';
import type { ChoiceOption } from '../../framework/options';
import { requireDistinct } from '../common/collinearity';
import { coefficientDetails } from '../common/equation';
import { leftoverCorrelationWarnings } from '../common/leftover-correlation';
import { scaledSystem } from '../common/reduced-rank';
import { boundedTest, boundsOf, MOST_REGRESSORS, type BoundedTest } from './bounds';
import { CASES, type BoundsCase } from './cases';
import { conditionalModel, designOf } from './conditional-model';
import { levelRelation } from './level-relation';
import { chooseOrders, ORDER_OPTIONS } from './orders';
import { presentBounds } from './presentation';

const DETERMINISTIC: ChoiceOption<BoundsCase> = {
  type: 'choice',
  title: 'Deterministic terms',
  description: 'Cases 1 to 5 of Pesaran, Shin and Smith. A restricted term is tested together with the levels.',
  choices: {
    none: 'none',
    'restricted-constant': 'a constant in the relation only',
    constant: 'a free constant',
    'restricted-trend': 'a free constant, and a trend in the relation',
    trend: 'a free constant and a free trend',
  },
  default: 'constant',
};

const REVERSAL =
  "The gap's changes are negatively autocorrelated. BIC then takes too few lags, and this test rejects too often. " +
  'Set "Lags" (--lags) to aic, or raise it.';

export const ardlBounds = defineTest(
  {
    id: 'ardl-bounds',
    title: 'ARDL bounds',
    family: 'cointegration',
    columns: { min: 2, max: MOST_REGRESSORS + 1 },
    nullLabel: 'the absence of a long-run relation',
    nullHypothesis: 'the first series has no long-run relation with the others',
    alternative: 'the first series has a long-run relation with the others',
    definition:
      'The F statistic for all lagged levels, and any restricted term, in the regression of Δy on them, its own ' +
      'lags, and the current and lagged changes of the other columns. Its distribution lies between that for stationary ' +
      'regressors (lowerBound) and that for unit roots (upperBound), which gives the p-value and the decision; ' +
      'between them conclusion is "inconclusive". tTest bounds tRatio, that of y[t−1], likewise. The bounds are ' +
      'simulated for the residual degrees of freedom, so in short samples they exceed the published ones. No column ' +
      'may need two differences, the others must not adjust to the relation themselves, and a stationary first ' +
      'column rejects by itself. With chosen lags and under 100 observations it rejects somewhat too often. ' +
      "statsmodels' lags and order are lags + 1 and regressorLags + 1.",
    reference: 'Pesaran, Shin and Smith (2001), Journal of Applied Econometrics 16',
    options: { deterministic: DETERMINISTIC, ...ORDER_OPTIONS },
  },
  (columns, { deterministic, level, ...given }) => {
    const { fitted } = CASES[deterministic];
    requireDistinct(columns);
    requireDistinct(columns, 'ct');
    const system = scaledSystem(columns, fitted !== 'n');
    const orders = chooseOrders(system, deterministic, given);
    const model = conditionalModel(system, deterministic, orders);
    const { nobs, residualDf } = model.fit;
    const f = boundedTest(model.f, boundsOf('F', deterministic, columns.length - 1, residualDf), level);
    const t = boundedTest(model.tRatio, boundsOf('t', deterministic, columns.length - 1, residualDf), level);
    const relation = levelRelation(system, deterministic, model);
    const isDoubtful =
      f.conclusion === 'rejected' &&
      given.lags === 'bic' &&
      differencesReverse(normalize(relation.equilibriumError, 'c'), 'c');
    return {
      nobs,
      statistic: model.f,
      distribution: f.bounds.upper,
      options: { deterministic, ...orders },
      details: {
        ...boundsDetails(f),
        tRatio: model.tRatio,
        tTest: boundsDetails(t),
        adjustment: relation.adjustment,
        ...coefficientDetails(relation),
        slopeErrors: relation.slopeErrors,
      },
      warnings: [
        ...conclusionWarnings(f, t),
        ...leftoverCorrelationWarnings(designOf(model.terms), model.fit),
        ...(isDoubtful ? [REVERSAL] : []),
      ],
      present: ({ names }) => presentBounds(columns, { f, t, level, relation }, names),
    };
  },
);

function boundsDetails({ statistic, bounds, conclusion }: BoundedTest): Record<string, Detail> {
  const describe = (distribution: NullDistribution): Detail => {
    const { value, bound } = distribution.pValue(statistic);
    const criticalValues = {
      '1%': distribution.criticalValue(0.01),
      '5%': distribution.criticalValue(0.05),
      '10%': distribution.criticalValue(0.1),
    };
    return { pValue: value, ...(bound && { pValueBound: bound }), criticalValues };
  };
  return { conclusion, lowerBound: describe(bounds.lower), upperBound: describe(bounds.upper) };
}

function conclusionWarnings(f: BoundedTest, t: BoundedTest): string[] {
  if (f.conclusion === 'inconclusive') {
    return ['Inconclusive: F lies between the bounds. The p-value shown is for regressors with a unit root.'];
  }
  if (f.conclusion !== 'rejected' || t.conclusion === 'rejected') return [];
  return ['The t-ratio of y[t−1] does not pass its I(1) bound, so F may reject without a relation to which y returns.'];
}
