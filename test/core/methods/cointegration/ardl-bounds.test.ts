import { expect, test } from 'vitest';
import * as p from '../../../../scripts/validation/processes';
import { run } from '../../../../src';
import { boundsOf } from '../../../../src/core/methods/cointegration/ardl-bounds/bounds';
import { runWithPresentation } from '../../../../src/core/methods/run-method';
import { Random } from '../../../../src/core/numerics/random';
import { expectRelative } from '../../../support/data';

const CASES = ['none', 'restricted-constant', 'constant', 'restricted-trend', 'trend'];

function fraction(process, n, options, condition) {
  const random = new Random(1);
  const results = Array.from({ length: 1000 }, () => run('ardl-bounds', process(random, n), options));
  return results.filter(condition).length / results.length;
}

test.each([
  [1, 4.94, 5.73],
  [2, 3.79, 4.85],
  [3, 3.23, 4.35],
])('the 5%% bounds for %i regressors and a constant are the published ones', (regressors, lower, upper) => {
  const bounds = boundsOf('F', 'constant', regressors, 1000);
  expectRelative(bounds.lower.criticalValue(0.05), lower, 0.02);
  expectRelative(bounds.upper.criticalValue(0.05), upper, 0.02);
});

test.each(CASES)('with %s each bound has its size in a short sample', (deterministic) => {
  const options = { deterministic, lags: 0, regressorLags: 0 };
  const stationary = (random, n) => [p.walk(random, n), p.noise(random, n)];
  const sizes = [
    fraction(p.independent(p.walk), 40, options, ({ reject }) => reject),
    fraction(p.independent(p.walk), 40, options, ({ details }) => details.tTest.conclusion === 'rejected'),
    fraction(stationary, 40, options, ({ details }) => details.lowerBound.pValue < 0.05),
  ];
  sizes.forEach((size) => expect(Math.abs(size - 0.05)).toBeLessThan(0.025));
});

test('between the bounds it does not reject, and says that it is inconclusive', () => {
  const columns = p.cointegrated(1, p.ar(0.9))(new Random(1), 100);
  const { lowerBound, upperBound } = run('ardl-bounds', columns).details;
  const level = (lowerBound.pValue + upperBound.pValue) / 2;
  const { result, present } = runWithPresentation('ardl-bounds', columns, { level });
  expect(result).toMatchObject({ reject: false, pValue: upperBound.pValue, details: { conclusion: 'inconclusive' } });
  expect(result.warnings[0]).toMatch(/^Inconclusive/);
  expect(present({ names: ['y', 'x'], label: String }).remark).toContain('lies between the bounds');
});

test('the interval of a slope covers the truth', () => {
  const covers = ({ details }) => Math.abs(details.slopes[0] - 2) < 1.96 * details.slopeErrors[0];
  const coverage = fraction(p.cointegrated(2, p.ar(0.5)), 300, { lags: 0, regressorLags: 0 }, covers);
  expect(Math.abs(coverage - 0.95)).toBeLessThan(0.025);
});

test('the criterion finds a delayed effect of the regressor', () => {
  const columns = p.following(1, 3, p.ar(0.5), p.walk)(new Random(1), 1000);
  expect(run('ardl-bounds', columns).options).toMatchObject({ lags: 0, regressorLags: 3 });
  expect(run('ardl-bounds', columns, { regressorLags: 0, lags: 0 }).warnings.join()).toContain('autocorrelated');
});

test('a short sample and a delayed copy are refused', () => {
  const x = p.walk(new Random(1), 100);
  expect(() => run('ardl-bounds', p.independent(p.walk)(new Random(1), 16))).toThrow('at least 17 are needed');
  expect(() => run('ardl-bounds', [x.slice(0, -1), x.slice(1)])).toThrow('predict the first exactly');
});
