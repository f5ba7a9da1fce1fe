import { expect, test } from 'vitest';
import { simulatedDistribution } from '../../../src/core/distributions/simulated';
import { ranks } from '../../../src/core/numerics/ranks';

const oneTo99 = (tail) => {
  let next = 0;
  return simulatedDistribution('draws', tail, 99, () => ++next);
};

test('the statistic counts as a draw, and so does a tie', () => {
  expect(oneTo99('upper').pValue(96)).toEqual({ value: 0.05 });
  expect(oneTo99('lower').pValue(3.5)).toEqual({ value: 0.04 });
  expect(oneTo99('upper').pValue(100)).toEqual({ value: 0.01, bound: '<' });
  expect(oneTo99('upper').pValue(0)).toEqual({ value: 1 });
});

test('a statistic rejects exactly when it is beyond the critical value', () => {
  expect([oneTo99('upper').criticalValue(0.05), oneTo99('lower').criticalValue(0.05)]).toEqual([96, 4]);
});

test('ranks average ties', () => {
  expect([...ranks(Float64Array.of(5, 2, 5, 9))]).toEqual([2.5, 1, 2.5, 4]);
});
