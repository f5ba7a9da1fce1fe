import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ar, noise, walk } from '../../../scripts/accuracy/processes';
import { InputError, methods, run, UsageError } from '../../../src';
import { Random } from '../../../src/core/numerics/random';
import { expectRelative, numbersIn } from '../../support/data';

const draw = (method, seed, process = ar(0.9)) => {
  const random = new Random(seed);
  return Array.from({ length: method.columns.min }, () => process(random, 250));
};

describe.each(methods())('$id', (method) => {
  const variants = 'trend' in method.options ? [{}, { trend: 'ct' }] : [{}];

  test.each(variants)('does not depend on units or on an offset of 1e9 with %o', (options) => {
    // On a grid of 2^-16, so that adding 1e9 rounds nothing away.
    const columns = draw(method, 1).map((x) => x.map((value) => Math.round(value * 65536) / 65536));
    const expected = run(method.id, columns, options);
    for (const change of [(v) => v * 1e-200, (v) => v * -3.7e200, (v) => v + 1e9]) {
      const result = run(
        method.id,
        columns.map((x) => x.map(change)),
        options,
      );
      expectRelative(result.statistic, expected.statistic, 1e-7);
      expect(result.options).toEqual(expected.options);
    }
  });

  test('its resolved options reproduce it, and its input is left alone', () => {
    const columns = draw(method, 2);
    const result = run(method.id, columns);
    expect(Object.values(result.options).filter((value) => ['aic', 'bic', 'auto'].includes(value))).toEqual([]);
    expect(
      run(
        method.id,
        columns.map((x) => [...x]),
        result.options,
      ).statistic,
    ).toBe(result.statistic);
    expect(columns).toEqual(draw(method, 2));
  });

  test('its decision agrees with its critical values', () => {
    for (let seed = 0; seed < 60; seed++) {
      const { statistic, criticalValues, reject, details } = run(method.id, draw(method, seed, ar(0.95)));
      expect(reject).toBe(
        details.tail === 'lower' ? statistic < criticalValues['5%'] : statistic > criticalValues['5%'],
      );
    }
  });

  test('awkward data gives finite numbers or a clear refusal', () => {
    const value = fc.oneof(fc.constantFrom(0, 0, 0, 1), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const sparse = fc.array(fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 1), { minLength: 40, maxLength: 40 });
    const series = fc.oneof(sparse, fc.array(value, { minLength: 40, maxLength: 40 }));
    const property = fc.property(series, series, fc.nat(40), (y, x, n) => {
      try {
        const result = run(method.id, [y.slice(0, n), x.slice(0, n)].slice(0, method.columns.min));
        expect([result.statistic, result.pValue, ...numbersIn(result.criticalValues)].every(Number.isFinite)).toBe(
          true,
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/NaN|undefined/);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 400 });
  });
});

const y = walk(new Random(3), 100);
const x = walk(new Random(4), 100);

test.each([
  ['adf', [y.map(() => 0.1)], {}, /"y": it is constant/],
  ['kpss', [y.map((_, t) => 1e6 + 0.1 * t)], {}, /exactly linear/],
  ['adf', [y.subarray(0, 5)], {}, /too short \(5 observations; at least 10/],
  ['adf', [y], { lags: 60 }, /too short for 60 lags/],
  ['kpss', [y], { bandwidth: 100 }, /too short for a bandwidth of 100/],
  ['terasvirta', [y], { lags: 9 }, /too short for the 210 products/],
  ['adf', [[...y, null]], {}, /value 101 is missing/],
  ['adf', [y.map((_, t) => Math.sin(t))], {}, /predicts it exactly/],
  ['tsay', [y.map((v) => Number(v % 1 > 0.3))], { lags: 1 }, /too few distinct values/],
  ['engle-granger', [y, y.map((v) => 2 * v + 1)], {}, /exact linear function/],
  ['engle-granger', [y, x, x], {}, /column 3 is a linear function/],
  ['engle-granger', [y, x.subarray(1)], {}, /lengths differ \(100, 99\)/],
])('%s refuses unusable data (%#)', (method, columns, options, message) => {
  expect(() => run(method, columns, options)).toThrow(InputError);
  expect(() => run(method, columns, options)).toThrow(message);
});

test.each([
  ['nope', [y], {}, /no method "nope"/],
  ['adf', [y, x], {}, /takes 1 column, not 2/],
  ['adf', [...y], {}, /array of arrays/],
  ['adf', [y], { lag: 2 }, /no option "lag"/],
  ['adf', [y], { lags: 1.5 }, /aic, bic or a whole number from 0 up, not 1.5/],
  ['kpss', [y], { trend: 'n' }, /c or ct, not "n"/],
])('%s refuses wrong usage (%#)', (method, columns, options, message) => {
  expect(() => run(method, columns, options)).toThrow(UsageError);
  expect(() => run(method, columns, options)).toThrow(message);
});

test('beyond a table the p-value is a bound, and still rejects at that level', () => {
  expect(run('kpss', [y], { bandwidth: 0, level: 0.001 })).toMatchObject({
    pValue: 0.001,
    pValueBound: '<',
    reject: true,
  });
});

test('tests of volatility warn of autocorrelation, and only then', () => {
  expect(run('arch-lm', [y]).warnings.join()).toMatch(/autocorrelated/);
  expect(run('arch-lm', [noise(new Random(1), 200)]).warnings).toEqual([]);
});
