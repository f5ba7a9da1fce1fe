import { InputError } from '../../errors';
import { lagged, valuesOf } from '../../numerics/terms';
import { normalize } from '../../numerics/trend';
import { difference, multiply } from '../../numerics/vector';
import { unrelatedWarnings } from './common/assumptions';
import { longRunEquation } from './common/equation';
import { LINEAR_ADJUSTMENT } from './common/hypotheses';
import { dynamicRelation } from './common/leads-and-lags';
import { adjustmentFigure } from './common/linear-adjustment';
import { laggedDifferences } from './common/reduced-rank';
import { defineTest, type Outcome } from '../framework/method';
import type { NumberOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import {
  bend,
  clearerOf,
  combineDirections,
  directionTable,
  squashed,
  standardized,
  testDirections,
  type Direction,
  type DirectionTest,
} from '../common/directions';

/** The standardised error before each change, its S-shaped transform, and whether the error had just risen. */
type Past = Record<'z' | 's' | 'rose', Float64Array>;

/** The error lingers on its slow side, which puts a threshold about this far on the other side of the mean. */
const KNEE = 0.5;

/** In standard deviations. A spread of quoted prices often stays as it was, and rounding must not give that a sign. */
const UNCHANGED = 1e-8;

const DIRECTIONS: Direction<Past>[] = [
  { name: 'a different speed below equilibrium', fraction: 0.3, terms: ({ z }) => [bend(z, -KNEE)] },
  { name: 'a different speed above equilibrium', fraction: 0.3, terms: ({ z }) => [bend(z, KNEE)] },
  { name: 'a speed that depends on the distance', fraction: 0.3, terms: ({ s }) => [s] },
  { name: 'a speed that depends on the last change', fraction: 0.1, terms: ({ z, rose }) => [multiply(z, rose)] },
];

/** The columns and the error must be centred and scaled into [−1, 1]. */
export function testAdjustment(columns: Float64Array[], error: Float64Array, lags: number): DirectionTest[] {
  const k = columns.length;
  requireLength(error, (k + 1) * lags + 3 * k + 6, `${k} series with ${lags} lags`);
  const differences = columns.map((column) => standardized(difference(column)));
  const rows = { from: lags, to: error.length - 1 };
  const errors = standardized(error);
  const clear = clearerOf([
    new Float64Array(rows.to - rows.from).fill(1),
    ...[lagged(errors), ...laggedDifferences(differences, lags)].map((term) => valuesOf(term, rows)),
  ]);
  const shocks = differences.flatMap((step) => clear(step.subarray(lags)) ?? []);
  if (shocks.length < k) throw new InputError('their past predicts one of them exactly, which leaves no random part');

  const z = errors.subarray(rows.from, rows.to);
  const rose = new Float64Array(z.length);
  for (let t = 0; t < z.length; t++) {
    const change = errors[lags + t] - errors[lags + t - 1];
    if (Math.abs(change) > UNCHANGED) rose[t] = Math.sign(change);
  }
  return testDirections(DIRECTIONS, { z, s: squashed(z), rose }, (term) => {
    const own = clear(term);
    return own ? shocks.map((shock) => multiply(own, shock)) : [];
  });
}

export function boundedAdjustmentOutcome(tests: DirectionTest[], n: number, lags: number): Outcome {
  return { nobs: n - 1 - lags, ...combineDirections(tests), options: { lags } };
}

const LAGS: NumberOption<never> = {
  type: 'integer',
  title: 'Lags',
  description: 'Lagged differences of every series in each equation.',
  min: 1,
  max: 24,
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
      'Four heteroskedasticity-robust LM tests, each for one term added to every equation of the linear ' +
      'error-correction model. With z the last least-squares equilibrium error, standardised, the terms are ' +
      '|z + ½| and |z − ½| for asymmetry, z / √(1 + z²) for a band, and z times the sign of its last change for ' +
      'momentum. None grows faster than z. They get 30, 30, 30 and 10% of the level, and the statistic is the least ' +
      'p-value over its share. It assumes one linear long-run relation.',
    reference: 'Built for this package, after Magri and Medeiros (2013) and Corradi, Swanson and White (2000)',
    options: { lags: LAGS },
  },
  (columns, { lags }) => {
    const relation = dynamicRelation(columns, 'c', 'none');
    const error = normalize(relation.scaled.equilibriumError, 'c');
    const tests = testAdjustment(
      columns.map((column) => normalize(column, 'c')),
      error,
      lags,
    );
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
