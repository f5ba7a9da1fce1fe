import { orthonormalize } from '../../numerics/projection';
import { normalize } from '../../numerics/trend';
import { multiply } from '../../numerics/vector';
import { unrelatedWarnings } from '../cointegration/assumptions';
import { longRunEquation } from '../cointegration/equation';
import { LINEAR_ADJUSTMENT } from '../cointegration/hypotheses';
import { dynamicRelation } from '../cointegration/leads-and-lags';
import { adjustmentFigure, linearAdjustment } from '../cointegration/linear-adjustment';
import { defineTest, type Outcome } from '../method';
import type { NumberOption } from '../options';
import { combineDirections, directionTable, squashed, testDirections } from './directions';
import type { Direction, DirectionTest } from './directions';

/** The standardised error before each change, its S-shaped transform, and whether the error had just risen. */
type Past = Record<'z' | 's' | 'rose', Float64Array>;

const DIRECTIONS: Direction<Past>[] = [
  { name: 'a speed that depends on the side', share: 0.5, terms: ({ z, s }) => [multiply(z, s)] },
  { name: 'a speed that depends on the distance', share: 0.4, terms: ({ s }) => [s] },
  { name: 'a speed that depends on the last change', share: 0.1, terms: ({ z, rose }) => [multiply(z, rose)] },
];

export function testAdjustment(columns: Float64Array[], error: Float64Array, lags: number): DirectionTest[] {
  const { z, basis, residuals } = linearAdjustment(columns, error, lags);
  const rose = new Float64Array(z.length);
  for (let t = 0; t < z.length; t++) rose[t] = Math.sign(error[lags + t] - error[lags + t - 1]);
  return testDirections(DIRECTIONS, { z, s: squashed(z), rose }, (term) =>
    orthonormalize([term], basis).flatMap((own) => residuals.map((residual) => multiply(own, residual))),
  );
}

export function boundedAdjustmentOutcome(tests: DirectionTest[], n: number, lags: number): Outcome {
  return { nobs: n - 1 - lags, ...combineDirections(tests), options: { lags } };
}

const LAGS: NumberOption<never> = {
  type: 'integer',
  title: 'Lags',
  description: 'Lagged differences of every series in each equation.',
  min: 1,
  keywords: {},
  default: 1,
};

export const boundedAdjustment = defineTest(
  {
    id: 'bounded-adjustment',
    title: 'Robust adjustment screen',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...LINEAR_ADJUSTMENT,
    definition:
      'Three heteroskedasticity-robust LM tests, each for one term added to every equation of the linear ' +
      'error-correction model. With z the last least-squares equilibrium error, standardised, and the bounded ' +
      's(z) = z / √(1 + z²), the terms are z·s(z) for asymmetry, s(z) for a band, and z times the sign of its last ' +
      'change for momentum. They get 50, 40 and 10% of the level, and the statistic is the least p-value over its ' +
      'share. It assumes one linear long-run relation.',
    reference: 'Magri and Medeiros (2013), with the bounded terms of Corradi, Swanson and White (2000) for the powers',
    options: { lags: LAGS },
  },
  (columns, { lags }) => {
    const relation = dynamicRelation(columns, 'c', 'none');
    const error = normalize(relation.scaled.equilibriumError, 'c');
    const tests = testAdjustment(columns, error, lags);
    return {
      ...boundedAdjustmentOutcome(tests, error.length, lags),
      warnings: unrelatedWarnings(error, columns.length),
      present: ({ names }) => ({
        remark: `The long-run relation is ${longRunEquation(names, relation)}.`,
        tables: [directionTable(tests)],
        figures: [adjustmentFigure(columns, relation.equilibriumError, names)],
      }),
    };
  },
);
