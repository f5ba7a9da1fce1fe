import { expect, test } from 'vitest';
import { TEST_DESIGNS } from '../../../scripts/accuracy/designs';
import { sizeAndPower } from '../../../scripts/accuracy/measure';
import { methods } from '../../../src';

test.each(TEST_DESIGNS)('$method $options at T = 300: $label', (design) => {
  const { size, power } = sizeAndPower(design, { n: 300, replications: 1500, seed: 11 });
  expect(size).toBeGreaterThanOrEqual(0.02);
  expect(size).toBeLessThanOrEqual(0.08);
  expect(power).toBeGreaterThan(0.8);
});

test('every method is simulated', () => {
  expect(methods().filter(({ id }) => !TEST_DESIGNS.some(({ method }) => method === id))).toEqual([]);
});
