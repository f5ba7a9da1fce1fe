import { expect, test } from 'vitest';
import { walk } from '../../../../scripts/validation/processes';
import { run } from '../../../../src';
import {
  johansenDistribution,
  shinDistribution,
  SQUARED_BROWNIAN_DISTRIBUTION,
} from '../../../../src/core/distributions/cointegration-distributions';
import { COMOVEMENT_DISTRIBUTION } from '../../../../src/core/methods/cointegration/comovement';
import { Random } from '../../../../src/core/numerics/random';
import { expectRelative } from '../../../support/data';

// Both sides are simulated, the paper from 10,000 draws, and the 1% point is the least certain.
test.each([
  ['kappa', 1, 0.6442, 0.5524, 0.422],
  ['xi', 1, 0.0573, 0.0423, 0.0238],
  ['kappa-star', 1, 0.3941, 0.3635, 0.3165],
  ['xi-star', 1, 0.0232, 0.0188, 0.013],
  ['regression', 1, 0.0248, 0.0197, 0.0136],
  ['regression', 2, 0.0197, 0.0165, 0.0119],
  ['regression', 3, 0.016, 0.0137, 0.01],
  ['regression', 4, 0.0136, 0.0117, 0.0092],
  ['regression', 5, 0.0118, 0.0104, 0.0083],
  ['regression', 6, 0.0104, 0.0093, 0.0077],
])("Breitung's Table 1: %s with %i regressors", (form, regressors, ten, five, one) => {
  const random = new Random(1);
  const columns = Array.from({ length: regressors + 1 }, () => walk(random, 500));
  const { criticalValues } = run('rank-cointegration', columns, { form, replications: regressors === 1 ? 5000 : 2000 });
  expectRelative(criticalValues['10%'], ten, 0.05);
  expectRelative(criticalValues['5%'], five, 0.05);
  expectRelative(criticalValues['1%'], one, 0.1);
});

test.each([
  [0.01, 0.219],
  [0.05, 0.15],
  [0.1, 0.121],
  [0.9, 0.028],
  [0.95, 0.023],
  [0.99, 0.018],
])('the comovement critical value at %f is that of Corradi, Swanson and White', (level, value) =>
  expect(Math.abs(COMOVEMENT_DISTRIBUTION.criticalValue(level) - value)).toBeLessThan(0.0005 + 0.02 * value),
);

test("Shin's 5% value for two series with a constant", () =>
  expectRelative(shinDistribution('c', 2).criticalValue(0.05), 0.314, 0.02));

test.each([
  ['trace', 'none', 2, 12.3212],
  ['trace', 'none', 12, 311.1288],
  ['trace', 'constant', 1, 3.8415],
  ['trace', 'constant', 3, 29.7961],
  ['trace', 'constant', 12, 334.9795],
  ['max-eigen', 'none', 6, 36.6301],
  ['max-eigen', 'constant', 2, 14.2639],
  ['max-eigen', 'constant', 12, 76.5734],
])('the 5%% value of %s with %s and %i unit roots is that of statsmodels', (form, deterministic, trends, value) =>
  expectRelative(johansenDistribution(form, deterministic, trends).criticalValue(0.05), value, 0.015),
);

// urca's table comes from short walks, and is about 2% too low.
test.each([
  ['restricted-constant', 2, 19.96],
  ['restricted-constant', 5, 76.07],
  ['restricted-trend', 2, 25.32],
  ['restricted-trend', 5, 87.31],
])("the 5%% trace value with %s and %i unit roots is near urca's", (deterministic, trends, value) =>
  expectRelative(johansenDistribution('trace', deterministic, trends).criticalValue(0.05), value, 0.025),
);

test.each([
  [0.1, 1.196],
  [0.05, 1.656],
  [0.01, 2.787],
])('the critical value of ∫W² at %f', (level, value) =>
  expect(SQUARED_BROWNIAN_DISTRIBUTION.criticalValue(level)).toBeCloseTo(value, 2),
);

test.each([
  ['msb', 0.157],
  ['mza', -19.5],
  ['range', 0.78],
  ['g2', -2.49],
])("Stock's 5%% value of %s for two demeaned series", (functional, value) => {
  const random = new Random(1);
  const result = run('stock-cointegration', [walk(random, 500), walk(random, 500)], { functional, lags: 0 });
  expectRelative(result.criticalValues['5%'], value, 0.06);
});
