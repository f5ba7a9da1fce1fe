import fc from 'fast-check';
import { Matrix, inverse, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { ar, integrated, noise, walk } from '../../../scripts/validation/processes';
import { subtractColumns } from '../../../src/core/numerics/column-space';
import { lagged, lagsOf, valuesOf } from '../../../src/core/numerics/terms';
import { choleskyOf } from '../../../src/core/numerics/cholesky';
import { Random } from '../../../src/core/numerics/random';
import { Regression } from '../../../src/core/numerics/regression';
import { dot, maxAbs, subtract } from '../../../src/core/numerics/vector';
import { expectRelative } from '../../support/data';

function byQr(y, lags) {
  const rows = Array.from(y.subarray(lags), (_, i) => [1, i + lags + 1, ...y.slice(i, i + lags).reverse()]);
  const [design, response] = [new Matrix(rows), Matrix.columnVector(y.subarray(lags))];
  const coefficients = solve(design, response);
  const residuals = Float64Array.from(Matrix.sub(response, design.mmul(coefficients)).to1DArray());
  return { design, coefficients: coefficients.to1DArray(), residuals, ssr: dot(residuals, residuals) };
}

const fit = (y, lags) => new Regression({ response: lagged(y), regressors: lagsOf(y, lags), trend: 'ct' });

test('coefficients, residuals and standard errors match a library QR', () => {
  const y = ar(0.7)(new Random(1), 120).map((value, t) => value + 5 + 0.1 * t);
  const [ours, theirs] = [fit(y, 3), byQr(y, 3)];
  const actual = [ours.line.intercept, ours.line.slope, ...[0, 1, 2].map((i) => ours.coefficient(i))];
  actual.forEach((value, i) => expectRelative(value, theirs.coefficients[i], 1e-9));
  ours.residuals().forEach((value, t) => expect(value).toBeCloseTo(theirs.residuals[t], 9));
  const covariance = inverse(theirs.design.transpose().mmul(theirs.design)).mul(theirs.ssr / (117 - 5));
  expectRelative(ours.standardError(1), Math.sqrt(covariance.get(3, 3)), 1e-8);
});

test.each([
  ['three unit roots', integrated(integrated(walk))(new Random(2), 1500)],
  ['a huge last value', noise(new Random(3), 200).map((value, t) => (t === 199 ? 1e8 : value))],
])('stays accurate with %s, where cross-products do not', (_, y) => {
  expectRelative(fit(y, 4).ssr(), byQr(y, 4).ssr, 1e-6);
  expectRelative(fit(y, 4).coefficient(0), byQr(y, 4).coefficients[2], 1e-5);
});

test('a redundant regressor is left out, and shorter models come with the fit', () => {
  const random = new Random(4);
  const [y, a, b] = [1, 2, 3].map(() => random.normals(50));
  const on = (...xs) => new Regression({ response: lagged(y), regressors: xs.map((x) => lagged(x)), trend: 'c' });
  const redundant = on(
    a,
    a.map((value) => 2 - 3 * value),
    b,
  );
  expect([0, 1, 2].map((i) => redundant.isIdentified(i))).toEqual([true, false, true]);
  expect(redundant.residualDf).toBe(47);
  expectRelative(redundant.tRatio(2), on(a, b).tRatio(1), 1e-9);
  expectRelative(redundant.ssr(2), on(a).ssr(), 1e-9);
});

test('the factor gives the products by definition, for any mix of lags and leads and over several blocks', () => {
  const random = new Random(8);
  const series = [random.normals(5000), random.normals(5000)];
  const term = fc.tuple(fc.nat(1), fc.integer({ min: -5, max: 15 }));
  const terms = fc.uniqueArray(term, { minLength: 1, maxLength: 30, size: 'max', selector: String });
  const constant = lagged(new Float64Array(5000).fill(1));
  const property = fc.property(terms, fc.nat(5), fc.constantFrom(70, 90, 91, 2068, 2069, 4990), (chosen, at, to) => {
    const lags = chosen.map(([i, lag]) => lagged(series[i], lag));
    const [columns, rows] = [lags.toSpliced(at, 0, constant), { from: 20, to }];
    const [entries, size] = [choleskyOf(columns, rows), columns.length];
    const own = (j) => entries.subarray(j * size, (j + 1) * size);
    const errors = columns.flatMap((a, i) =>
      columns.map((b, j) => Math.abs(dot(own(i), own(j)) - dot(valuesOf(a, rows), valuesOf(b, rows)))),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-14 * to);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('a regressor that is given twice is left out', () => {
  const y = ar(0.7)(new Random(5), 100);
  const twice = new Regression({ response: lagged(y), regressors: [...lagsOf(y, 2), lagged(y, 1)], trend: 'ct' });
  expect(twice.isIdentified(2)).toBe(false);
  expectRelative(twice.ssr(), fit(y, 2).ssr(), 1e-9);
});

test('residuals over several blocks match a library QR', () => {
  const y = ar(0.7)(new Random(6), 4500).map((value, t) => value + 1e3 + 0.01 * t);
  expect(maxAbs(subtract(fit(y, 2).residuals(), byQr(y, 2).residuals))).toBeLessThan(1e-8);
});

test('a column that is too short is refused, not padded with what the workspace held', () => {
  expect(() => subtractColumns(new Float64Array(9), [new Float64Array(8)], [1])).toThrow(RangeError);
});
