// Orders by regime, equations without a constant, and the values behind withheld estimates.
import { describe, expect, test } from 'vitest';
import { ar, cointegrated, errorCorrecting, outsideBand, threshold } from '../../../../scripts/validation/processes';
import { run, UsageError } from '../../../../src';
import { runWithPresentation } from '../../../../src/core/methods/run-method';
import { Random } from '../../../../src/core/numerics/random';
import { range } from '../../../../src/core/numerics/vector';
import { expectPresentable } from '../../../support/contract';
import { expectRelative, numbersIn } from '../../../support/data';

const y = threshold(new Random(1), 400);

describe.each(['setar', 'lstar', 'estar'])('the orders of %s', (method) => {
  test('give the usual fit when they are equal', () => {
    expect(run(method, [y], { orders: [2, 2] }).details).toEqual(run(method, [y], { lags: 2 }).details);
  });

  test('may leave a regime with its intercept alone, and reproduce the fit once resolved', () => {
    const fit = runWithPresentation(method, [y], { orders: '0, 2' });
    expectPresentable(fit);
    const { details, options } = fit.result;
    expect([details.low ?? details.inner, details.high ?? details.outer].map(({ length }) => length)).toEqual([1, 3]);
    expect(run(method, [y], options).details).toEqual(details);
  });

  test.each([
    [{ orders: '2' }, /needs 2 numbers for 2 regimes/],
    [{ orders: '2,x' }, /one whole number for each regime/],
    [{ orders: '1.5,2' }, /one whole number for each regime/],
    [{ orders: '0,0' }, /not all 0/],
    [{ orders: '1,2', lags: 3 }, /longest of the orders is 2/],
  ])('%o are refused', (options, message) => {
    expect(() => run(method, [y], options)).toThrow(UsageError);
    expect(() => run(method, [y], options)).toThrow(message);
  });
});

test('orders need a given number of regimes', () => {
  expect(() => run('setar', [y], { orders: '1,2', regimes: 'bic' })).toThrow(/"regimes" must be 2 or 3/);
});

describe('nonlinear-ecm without any constant', () => {
  const pair = errorCorrecting((z) => [-0.8 * outsideBand(z, 4, 2.5) * z, 0])(new Random(1), 600);
  const options = { trend: 'n', constant: false, lags: 1 };

  test.each(['bic', 'logistic', 'threshold', 'rational', 'band', 'linear'])('has none in the shape %s', (shape) => {
    const fit = runWithPresentation('nonlinear-ecm', pair, { ...options, shape });
    expectPresentable(fit);
    const { coefficients, relation } = fit.result.details;
    expect(relation.intercept).toBe(0);
    expect(coefficients.filter(({ name }) => name.includes('constant'))).toEqual([]);
  });

  test('measures the band from a gap of zero', () => {
    const { details } = run('nonlinear-ecm', pair, { ...options, shape: 'double-logistic', slopes: 1 });
    expect(details.relation).toEqual({ intercept: 0, slopes: [1], trendSlope: 0 });
    expect(Math.abs(details.threshold - 2.5)).toBeLessThan(0.3);
  });
});

describe('unidentifiedFit', () => {
  const linear = ar(0.5)(new Random(1), 300).map((value) => 50 + 10 * value);
  const line = ([intercept, slope], x) => intercept + slope * x;
  const mixed = (first, second, weight, x) => line(first, x) * (1 - weight) + line(second, x) * weight;

  test.each([
    ['setar', (fit, x) => line(x <= fit.threshold ? fit.low : fit.high, x)],
    ['lstar', (fit, x) => mixed(fit.low, fit.high, 1 / (1 + Math.exp(-fit.gamma * (x - fit.threshold))), x)],
    ['estar', (fit, x) => mixed(fit.inner, fit.outer, 1 - Math.exp(-fit.gamma * (x - fit.threshold) ** 2), x)],
  ])('of %s holds the values that give its sum of squares', (method, predict) => {
    const { details } = run(method, [linear], { lags: 1, delay: 1 });
    expect(details).toMatchObject({ status: 'unidentified', threshold: null });
    const errors = range(1, 299).map((t) => linear[t] - predict(details.unidentifiedFit, linear[t - 1]));
    expectRelative(Math.hypot(...errors) ** 2, details.ssr, 1e-8);
  });

  test.each([
    ['expar', [linear], {}],
    ['bilinear', [linear], {}],
    ['nonlinear-ecm', cointegrated(1, ar(0.5))(new Random(1), 300), { shape: 'logistic' }],
  ])('of %s has a number for each coefficient', (method, columns, options) => {
    const { details } = run(method, columns, options);
    expect(details.status).toBe('unidentified');
    expect(numbersIn(details.unidentifiedFit)).toHaveLength(details.coefficients.length);
  });

  test('is absent when everything is estimated', () => {
    expect(run('setar', [y]).details).not.toHaveProperty('unidentifiedFit');
  });
});
