import { expect, test } from 'vitest';
import * as p from '../../../scripts/validation/processes';
import { cosineTransform } from '../../../src/core/numerics/fourier';
import { Random } from '../../../src/core/numerics/random';
import { difference, dot, range } from '../../../src/core/numerics/vector';
import { Whittle } from '../../../src/core/numerics/whittle';

test.each([2, 12, 97, 256])('the cosine transform of %i values is its definition', (n) => {
  const x = p.walk(new Random(n), n);
  cosineTransform(n)(x).forEach((value, j) => {
    const wave = x.map((_, t) => Math.sqrt(2 / n) * Math.cos((Math.PI * (j + 1) * (t + 0.5)) / n));
    expect(value).toBeCloseTo(dot(x, wave), 9);
  });
});

test('the deviance of a walk is that of its differences', () => {
  const [n, whittle] = [30, Whittle.of(30)];
  const y = p.walk(new Random(1), n);
  const walk = { order: 0, spectra: () => [{ parameter: 0, count: 0, spectrum: (gain) => 1 / gain }] };
  // The gains multiply to n, which the scaling to a determinant of 1 takes out.
  const exact = (n - 1) * Math.log(dot(difference(y), difference(y))) - Math.log(n) + Math.log(1 + 1 / n);
  expect(whittle.fit(walk, whittle.transform(y)).deviance).toBeCloseTo(exact, 8);
});

test('it recovers d and an autoregression, under a trend', () => {
  const [n, whittle] = [1000, Whittle.of(1000)];
  const time = Float64Array.from(range(1, n));
  const y = p
    .filtered(p.fractional(0.3), -0.5)(new Random(2), n)
    .map((value, t) => value + 0.1 * t);
  const spectra = () =>
    range(0, 9).map((i) => ({ parameter: i / 10, count: 1, spectrum: (gain) => gain ** (-i / 10) }));
  const fit = whittle.fit({ order: 1, spectra }, whittle.transform(y), whittle.transform(time));
  expect(fit.parameter).toBe(0.3);
  expect(fit.reversion).toBeCloseTo(1.5, 1);
});
