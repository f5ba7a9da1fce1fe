import { dot } from '../../../numerics/vector';
import { trimOption } from '../../framework/common-options';
import { defineTest, type Outcome } from '../../framework/method';
import type { ChoiceOption, ValuesOf } from '../../framework/options';
import { requireLength, requireModestSize } from '../../framework/requirements';
import { breakDetails } from '../../unit-root/common/break-date';
import { chooseLags, DICKEY_FULLER_LAGS, dickeyFullerRegression } from '../../unit-root/common/dickey-fuller';
import { stationaryColumnWarnings } from '../common/assumptions';
import { refuseExactFit } from '../common/collinearity';
import { coefficientDetails } from '../common/equation';
import { NO_COINTEGRATION } from '../common/hypotheses';
import { scaledSystem } from '../common/reduced-rank';
import { presentShift } from './presentation';
import { gregoryHansenDistribution, MOST_REGRESSORS, SHORTEST_SAMPLE } from './shift-distribution';
import { unshiftedBasis, type ShiftModel } from './shift-regression';
import { breakRange, searchShifts, type ShiftSearch } from './shift-search';
import { exactShiftError, shiftedRelation, type ShiftedRelation } from './shifted-relation';

const MODEL: ChoiceOption<ShiftModel> = {
  type: 'choice',
  title: 'Kind of shift',
  description: 'What changes in the long-run relation. Series that drift need level-trend.',
  choices: {
    level: 'the constant',
    'level-trend': 'the constant, in a relation with a linear trend',
    regime: 'the constant and the slopes',
  },
  default: 'level',
};

const OPTIONS = {
  model: MODEL,
  ...DICKEY_FULLER_LAGS,
  trim: trimOption('The share of the observations at each end in which no shift is sought.'),
};

/** Of data scaled into [−1, 1], a smaller mean squared residual is rounding error. */
const EXACT_FIT = 1e-20;

export interface GregoryHansenFit {
  outcome: Outcome;
  /** At the date of the lowest t-ratio. */
  relation: ShiftedRelation;
  search: ShiftSearch;
}

/** The test with the relation that it finds, for columns known to be testable, the dependent one first. */
export function gregoryHansenFit(
  columns: Float64Array[],
  { model, trim, ...given }: ValuesOf<typeof OPTIONS>,
): GregoryHansenFit {
  const [n, regressors] = [columns[0].length, columns.length - 1];
  requireLength(columns[0], SHORTEST_SAMPLE);
  const system = scaledSystem(columns);
  const basis = unshiftedBasis(system.levels, model);
  const unshifted = basis[basis.length - 1];
  const isComplete = basis.length === regressors + (model === 'level-trend' ? 3 : 2);
  if (!isComplete || dot(unshifted, unshifted) < EXACT_FIT * n) refuseExactFit(columns);

  const lagChoice = chooseLags(unshifted, 'n', given);
  const { lags } = lagChoice;
  requireLength(unshifted, 2 * lags + 2 * regressors + 8, `${lags} lags and a shift`);
  requireModestSize(lags, `${lags} lags`);
  const search = searchShifts(basis, model, lags, breakRange(n, regressors, model, trim));
  const { tRatios, first } = search;
  if (!tRatios.every(Number.isFinite)) throw exactShiftError();
  const best = tRatios.indexOf(tRatios.reduce((lowest, tRatio) => Math.min(lowest, tRatio)));
  const relation = shiftedRelation(system, model, first + best);
  // Refitted, since running sums lose digits beside a shift that dwarfs the noise.
  const fit = dickeyFullerRegression(relation.scaledResiduals, 'n', lags);

  const atEdge = 'The best date is at the edge of those searched, so any true shift may lie beyond it.';
  const outcome: Outcome = {
    nobs: fit.nobs,
    statistic: fit.tRatio(0),
    distribution: gregoryHansenDistribution(model, regressors, n, trim),
    options: { model, ...lagChoice, trim },
    details: {
      breakIndex: relation.breakIndex,
      rho: 1 + fit.coefficient(0),
      before: coefficientDetails(relation.before),
      after: coefficientDetails(relation.after),
    },
    warnings: best === 0 || best === tRatios.length - 1 ? [atEdge] : [],
  };
  return { outcome, relation, search };
}

export const gregoryHansen = defineTest(
  {
    id: 'gregory-hansen',
    title: 'Gregory-Hansen',
    family: 'cointegration',
    columns: { min: 2, max: MOST_REGRESSORS + 1 },
    ...NO_COINTEGRATION,
    alternative: 'the series are cointegrated, in a relation that may shift once',
    definition:
      'The smallest Engle-Granger t-ratio over all dates B of a shift: 1[t > B] joins the long-run regression, and ' +
      'with regime so do its products with the regressors. breakIndex is B, the number of observations before the ' +
      'shift, and breakDate is the first date after it. Lags are chosen once, on the residuals without a shift, not ' +
      'at each date. The p-value is from a table of Gaussian walks without lags, by model, number of columns, ' +
      'trimming and length (up to 1,000); below 0.001 it follows a normal tail. It rejects too often when the ' +
      'changes are negatively autocorrelated, heavy-tailed or of clustered volatility. The result depends on which ' +
      'column comes first.',
    reference: 'Gregory and Hansen (1996), Journal of Econometrics 70',
    options: OPTIONS,
  },
  (columns, { level, ...options }, timeline) => {
    const { outcome, relation, search } = gregoryHansenFit(columns, options);
    const criticalValue = outcome.distribution.criticalValue(level);
    const finding = { relation, search, criticalValue, rejects: outcome.statistic < criticalValue };
    return {
      ...outcome,
      details: { ...breakDetails(relation.breakIndex, timeline), ...outcome.details },
      warnings: [...(outcome.warnings ?? []), ...stationaryColumnWarnings(columns)],
      present: (naming) => presentShift(columns[0], finding, naming),
    };
  },
);
