import { expect, test } from 'vitest';
import { autocorrelations, autocovariances, partialAutocorrelations } from '../../../src/core/numerics/autocorrelation';
import { bartlettVariance } from '../../../src/core/numerics/long-run-variance';
import { Random } from '../../../src/core/numerics/random';
import { rollingMoments } from '../../../src/core/numerics/rolling';
import { mean } from '../../../src/core/numerics/vector';
import { column, expectRelative } from '../../support/data';

test('ACF and PACF of the sunspots match statsmodels', () => {
  const acf = autocorrelations(column('sunspots.csv', 'sunspots'), 3);
  [0.8202012944200224, 0.4512684920095677, 0.03957655157031838].forEach((r, i) => expectRelative(acf[i], r, 1e-9));
  const pacf = partialAutocorrelations(acf);
  [0.8202012944200221, -0.6766944171757729, -0.1465232732499099].forEach((r, i) => expectRelative(pacf[i], r, 1e-9));
});

test.each([0, 1, 7, 49])('moving sums give the Bartlett variance at bandwidth %i', (bandwidth) => {
  const u = new Random(1).normals(50);
  const weighted = autocovariances(u, bandwidth).map(
    (gamma, j) => (j === 0 ? 1 : 2) * (1 - j / (bandwidth + 1)) * gamma,
  );
  expectRelative(
    bartlettVariance(u, bandwidth),
    weighted.reduce((a, b) => a + b),
    1e-10,
  );
});

test('rolling moments survive a large offset', () => {
  const { means, sds } = rollingMoments(
    Float64Array.of(1, 2, 3, 7).map((value) => value + 1e9),
    3,
  );
  expect([...means]).toEqual([1e9 + 2, 1e9 + 4]);
  expect([...sds]).toEqual([expect.closeTo(1, 9), expect.closeTo(Math.sqrt(7), 9)]);
});

test('normal draws are reproducible, and have the moments of independent normals', () => {
  const z = new Random(1).normals(200_000);
  expect(z.subarray(0, 5)).toEqual(new Random(1).normals(5));
  expect(z.subarray(0, 5)).not.toEqual(new Random(2).normals(5));
  expect(Math.abs(mean(z))).toBeLessThan(0.01);
  expectRelative(mean(z.map((v) => v ** 2)), 1, 0.01);
  expectRelative(mean(z.map((v) => v ** 4)), 3, 0.03);
  expect(Math.max(...autocorrelations(z, 5).map(Math.abs))).toBeLessThan(0.01);
});
