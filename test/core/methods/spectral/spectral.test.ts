import { expect, test } from 'vitest';
import { altered, ar, heavyTailed, noise, recursive, walk } from '../../../../scripts/validation/processes';
import { run } from '../../../../src';
import { runWithPresentation } from '../../../../src/core/methods/run-method';
import { FourierPower } from '../../../../src/core/numerics/fourier';
import { Random } from '../../../../src/core/numerics/random';
import { sum } from '../../../../src/core/numerics/vector';
import { column, expectRelative } from '../../../support/data';

const bilinear = recursive((_y1, shock, y2, lastShock) => 0.7 * y2 * lastShock + shock);
const swelling = (process) => altered(process, (value, t, n) => value * (1 + (2 * t) / n));
/** Exponential shocks, whose skewness is 2. */
const skewed = (random, n) => new Float64Array(n).map(() => -Math.log(random.uniform()));

test.each([1, 2, 37, 64])('the Fourier power of %i values is that of direct sums', (n) => {
  const x = noise(new Random(n), n);
  const power = new Float64Array(9);
  new FourierPower(n, { first: 0.03, step: 0.051, count: 9 }).addTo(
    power,
    x,
    x.map(() => 1),
  );
  power.forEach((value, j) => {
    const part = (wave) => sum(x.map((v, t) => v * wave(2 * Math.PI * (0.03 + 0.051 * j) * t)));
    expectRelative(value, part(Math.cos) ** 2 + part(Math.sin) ** 2, 1e-9);
  });
});

test('the spectrum of sunspots peaks at 11 years', () => {
  expect(run('spectrum', [column('sunspots.csv', 'sunspots')]).details.peakPeriod).toBeCloseTo(11, 0);
});

test('the bicoherence of a linear series is the squared skewness of its shocks', () => {
  expectRelative(run('bicoherence', [skewed(new Random(1), 100_000)]).details.mean, 4, 0.1);
});

test.each(['hinich', 'subba-rao-gabr'])('%s finds a skewed linear series linear but not Gaussian', (method) => {
  const fractions = (process) => {
    const random = new Random(2);
    const results = Array.from({ length: 100 }, () => run(method, [process(random, 1024)], { replications: 20 }));
    return {
      nonlinear: results.filter(({ reject }) => reject).length / 100,
      nonGaussian: results.filter(({ details }) => details.gaussianity.pValue < 0.05).length / 100,
    };
  };
  const { nonlinear, nonGaussian } = fractions(skewed);
  expect(nonlinear).toBeLessThan(0.12);
  expect(nonGaussian).toBeGreaterThan(0.9);
  expect(fractions(noise).nonGaussian).toBeLessThan(0.12);
});

test.each([
  ['H1', ar(0.5)],
  ['H2', swelling(ar(0.5))],
  ['H2', walk],
  ['H3', bilinear],
  ['H4', swelling(bilinear)],
])('the strategy mostly ends in %s where that is the truth (%#)', (truth, process) => {
  const random = new Random(3);
  const verdict = () => run('spectral-strategy', [process(random, 2000)], { replications: 20 }).details.hypothesis;
  expect(Array.from({ length: 12 }, verdict).filter((found) => found === truth).length).toBeGreaterThan(7);
});

test('sunspots are nonlinear and stationary', () => {
  expect(run('spectral-strategy', [column('sunspots.csv', 'sunspots')]).details.hypothesis).toBe('H3');
});

test.each([
  [walk, /cannot see/],
  [heavyTailed, /heavy tails/],
  [ar(0.9), /autocorrelated/],
])('priestley-subba-rao warns of data that break its assumptions (%#)', (process, message) => {
  expect(run('priestley-subba-rao', [process(new Random(4), 500)]).warnings.join()).toMatch(message);
});

test.each([
  'bicoherence',
  'hinich',
  'subba-rao-gabr',
  'priestley-gabr',
  'evolutionary-spectrum',
  'priestley-subba-rao',
])('%s draws a heat map whose rows and columns have distinct names', (method) => {
  const { present } = runWithPresentation(method, [noise(new Random(5), 600)], {});
  const [{ kind, x, y, values }] = present({ names: ['y'], label: String }).figures;
  expect(kind).toBe('heatmap');
  expect([new Set(x).size, new Set(y).size]).toEqual([values[0].length, values.length]);
});

test('a constant block and a very long series are refused by name', () => {
  const stalled = noise(new Random(6), 300).fill(0, 100, 200);
  expect(() => run('priestley-subba-rao', [stalled])).toThrow(/constant from value 112 to 148/);
  expect(() => run('hinich', [noise(new Random(6), 100_001)])).toThrow(/limited to 100000/);
});
