import { expect, test } from 'vitest';
import * as p from '../../../../scripts/validation/processes';
import { run } from '../../../../src';
import { Random } from '../../../../src/core/numerics/random';

test('it finds the direction and the delay, and reports the exchanged test', () => {
  const columns = p.following(0.6, 3, p.noise)(new Random(1), 500);
  const { reject, options, details } = run('granger', columns, { lags: 'bic' });
  const exchanged = run('granger', columns.toReversed(), { lags: 'bic' });
  expect([reject, exchanged.reject, options.lags]).toEqual([true, false, 3]);
  expect(details.reverse).toEqual({ statistic: exchanged.statistic, pValue: exchanged.pValue });
});

test('walks are sent to Toda-Yamamoto', () => {
  const columns = p.independent(p.walk)(new Random(1), 300);
  expect(run('granger', columns).warnings.join()).toContain('Set "Extra lags" (--extra-lags) to 1');
  expect(run('granger', columns, { extraLags: 1 }).warnings).toEqual([]);
});

test('too many lags and a delayed copy are refused', () => {
  const x = p.noise(new Random(1), 100);
  const [earlier, later] = [x.slice(0, -1), x.slice(1)];
  expect(() => run('granger', [earlier, later], { lags: 40 })).toThrow('too short for 40 lags');
  expect(() => run('granger', [earlier, later], { lags: 1 })).toThrow('predicts the first exactly');
  expect(() => run('granger', [later, earlier], { lags: 2 })).toThrow('follows exactly from the other lags');
  expect(run('granger', [later, earlier], { lags: 1 }).details.reverse).toBeNull();
});
