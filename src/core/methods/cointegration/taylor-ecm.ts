import { Matrix, solve } from 'ml-matrix';
import { chiSquareDistribution } from '../../distributions/standard';
import { InputError } from '../../errors';
import { orthonormalize, residualOn } from '../../numerics/projection';
import { dot, multiply, sum } from '../../numerics/vector';
import { clusteringWarnings } from '../common/assumptions';
import { defineTest } from '../framework/method';
import type { BooleanOption, ChoiceOption } from '../framework/options';
import { unrelatedWarnings } from './common/assumptions';
import { coefficientDetails, longRunEquation } from './common/equation';
import { LINEAR_ADJUSTMENT } from './common/hypotheses';
import { dynamicRelation } from './common/leads-and-lags';
import { adjustmentFigure, linearAdjustment, requireShocks, type LinearAdjustment } from './common/linear-adjustment';
import { equilibriumErrorFigure } from './common/pair-figures';
import { SYSTEM_LAGS, systemLags } from './common/reduced-rank';

/** The statistic for adding z² and z³ to the equations whose residuals the model holds. */
function taylorStatistic(
  { z, basis, residuals }: LinearAdjustment,
  isRobust: boolean,
): { statistic: number; df: number } {
  const square = multiply(z, z);
  const added = orthonormalize([square, multiply(square, z)], basis);
  if (added.length === 0) throw new InputError('their equilibrium error takes too few values for a curve to be fitted');
  requireShocks(residuals, added);
  if (!isRobust) return { statistic: wald(residuals, added, basis.length), df: residuals.length * added.length };
  // Wooldridge (1990): the explained sum of squares of 1 on the products of residuals and added terms.
  const scores = orthonormalize(residuals.flatMap((residual) => added.map((term) => multiply(residual, term))));
  return { statistic: scores.reduce((total, score) => total + sum(score) ** 2, 0), df: Math.max(scores.length, 1) };
}

/** Magri and Medeiros (2013), Proposition 3.1: trace(S⁻¹(E₀′E₀ − E₁′E₁)), with S = E₁′E₁ / (rows − regressors). */
function wald(residuals: Float64Array[], added: Float64Array[], linearCount: number): number {
  const products = (a: Float64Array[], b: Float64Array[]): Matrix => new Matrix(a.map((u) => b.map((v) => dot(u, v))));
  const remaining = residuals.map((residual) => residualOn(added, residual));
  const covariance = products(remaining, remaining).div(added[0].length - linearCount - added.length);
  const gains = products(residuals, added);
  return gains
    .transpose()
    .mmul(solve(covariance, gains, true))
    .trace();
}

const FIRST_STEP: ChoiceOption<'ols' | 'dols'> = {
  type: 'choice',
  title: 'First step',
  description: 'How the long-run relation is estimated.',
  choices: { ols: 'ordinary least squares', dols: 'dynamic OLS, with leads and lags chosen by BIC' },
  default: 'ols',
};

const ROBUST: BooleanOption = {
  type: 'boolean',
  title: 'Robust to heteroskedasticity',
  description: 'Use an LM form that does not mistake changing volatility for nonlinear adjustment.',
  default: false,
};

export const taylorEcm = defineTest(
  {
    id: 'taylor-ecm',
    title: 'Magri-Medeiros Taylor expansion',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...LINEAR_ADJUSTMENT,
    definition:
      'Adds the square and cube of the last equilibrium error to every equation of the linear error-correction model. ' +
      "The statistic is the system Wald statistic, χ² with two degrees of freedom for each series: the paper's F " +
      'statistic, which it does not divide. It assumes one long-run relation. Volatility clustering makes it reject ' +
      'too often unless robust is set.',
    reference: 'Magri and Medeiros (2013), Brazilian Review of Econometrics 33',
    options: { ...SYSTEM_LAGS, firstStep: FIRST_STEP, robust: ROBUST },
  },
  (columns, { firstStep, robust, ...given }) => {
    const relation = dynamicRelation(columns, 'c', firstStep === 'ols' ? 'none' : 'bic');
    const order = systemLags(columns, 'constant', given);
    const model = linearAdjustment(columns, relation.scaled.equilibriumError, order.lags);
    const { statistic, df } = taylorStatistic(model, robust);
    const warnings = unrelatedWarnings(relation.scaled.equilibriumError, columns.length);
    if (!robust) warnings.push(...new Set(model.residuals.flatMap((residual) => clusteringWarnings(residual))));
    return {
      nobs: model.z.length,
      statistic,
      distribution: chiSquareDistribution(df),
      options: { ...order, firstStep, robust },
      details: {
        df,
        ...coefficientDetails(relation),
        ...(firstStep === 'dols' && { leadsAndLags: relation.leadsAndLags }),
      },
      warnings,
      present: ({ names }) => ({
        remark: `The long-run relation is ${longRunEquation(names, relation)}.`,
        tables: [
          {
            title: 'Each equation alone',
            headings: ['Change in', 'χ²', 'p'],
            rows: model.residuals.map((residual, i) => {
              const alone = taylorStatistic({ ...model, residuals: [residual] }, robust);
              return [names[i], alone.statistic, chiSquareDistribution(alone.df).pValue(alone.statistic).value];
            }),
          },
        ],
        figures: [
          adjustmentFigure(columns, relation.equilibriumError, names),
          equilibriumErrorFigure(relation.equilibriumError, names),
        ],
      }),
    };
  },
);
