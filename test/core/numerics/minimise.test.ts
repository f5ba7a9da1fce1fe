import { expect, test } from 'vitest';
import { minimise } from '../../../src/core/numerics/minimise';

/** Rosenbrock's valley, as least squares. */
function valley([x, y]) {
  const [a, b] = [10 * (y - x * x), 1 - x];
  return {
    cost: (a * a + b * b) / 2,
    derivatives: () => ({
      gradient: [-20 * x * a - b, 10 * a],
      information: [
        [400 * x * x + 1, -200 * x],
        [-200 * x, 100],
      ],
    }),
  };
}

test('follows a curved valley to its minimum', () => {
  const { point, converged } = minimise(valley, [-1.2, 1]);
  expect(converged).toBe(true);
  point.forEach((value) => expect(value).toBeCloseTo(1, 4));
});

test('stops exactly on a bound, at the best point along it', () => {
  const { point, converged } = minimise(
    valley,
    [-1.2, 1],
    [
      [-2, 0.5],
      [-2, 2],
    ],
  );
  expect(converged).toBe(true);
  expect(point[0]).toBe(0.5);
  expect(point[1]).toBeCloseTo(0.25, 5);
});

test('does not claim convergence where there is no minimum, or no value', () => {
  const derivatives = () => ({ gradient: [-1], information: [[1]] });
  expect(minimise(([x]) => ({ cost: -x, derivatives }), [0]).converged).toBe(false);
  expect(minimise(() => ({ cost: NaN, derivatives }), [0]).converged).toBe(false);
});
