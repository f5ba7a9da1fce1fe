import { expect, test } from 'vitest';
import { ar, walk } from '../../../scripts/validation/processes';
import { testAdjustment } from '../../../src/core/methods/cointegration';
import { Random } from '../../../src/core/numerics/random';
import { normalize } from '../../../src/core/numerics/trend';
import { subtract } from '../../../src/core/numerics/vector';
import { expectRelative } from '../../support/data';

test('a quoted spread that stays as it was has neither risen nor fallen, in any units', () => {
  const random = new Random(1);
  const cents = walk(random, 400).map((value) => Math.round(500 + 10 * value));
  const others = ar(0.8)(random, 400).map((gap, t) => cents[t] + Math.round(gap));
  const pValuesIn = (unit) => {
    const columns = [others, cents].map((column) => column.map((value) => value * unit));
    const scaled = columns.map((column) => normalize(column, 'c'));
    return testAdjustment(scaled, normalize(subtract(...columns), 'c'), 1).map(({ pValue }) => pValue);
  };
  const exact = pValuesIn(1);
  expect(exact).toHaveLength(4);
  for (const unit of [0.01, 0.0137]) pValuesIn(unit).forEach((pValue, i) => expectRelative(pValue, exact[i], 1e-8));
});
