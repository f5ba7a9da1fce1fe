import { expect, test } from 'vitest';
import { DISTRIBUTIONS } from '../../../scripts/tables/distributions';
import { alphaDistribution, finiteSampleTau, tauDistribution } from '../../../src/core/distributions/mackinnon';
import { chiSquareDistribution, fDistribution } from '../../../src/core/distributions/standard';
import { tabulatedDistribution } from '../../../src/core/distributions/tabulated';
import { Random } from '../../../src/core/numerics/random';
import { expectRelative } from '../../support/data';

const FILES = import.meta.glob('../../../src/core/distributions/tables/*.json', { eager: true, import: 'default' });
const TABLES = Object.fromEntries(
  DISTRIBUTIONS.map(({ id }) => [id, FILES[`../../../src/core/distributions/tables/${id}.json`]]),
);
const tabulated = (id) => tabulatedDistribution(id, id.startsWith('kpss') ? 'upper' : 'lower', TABLES[id]);
const TRENDS = ['n', 'c', 'ct'];
const SURFACES = TRENDS.flatMap((trend) => [1, 2, 3, 4, 5, 6].map((count) => [trend, count]));

test('χ² and F match SciPy', () => {
  expectRelative(chiSquareDistribution(3).pValue(7.3).value, 0.06292623645904312, 1e-9);
  expectRelative(chiSquareDistribution(10).pValue(300).value, 1.5546747543803087e-58, 1e-9);
  expectRelative(chiSquareDistribution(7).criticalValue(0.05), 14.067140449340167, 1e-9);
  expectRelative(fDistribution(4, 120).pValue(2.5).value, 0.046094927078055854, 1e-9);
  expectRelative(fDistribution(3, 50).criticalValue(0.01), 4.1993434460055, 1e-9);
});

// The papers' own values are simulated too, from far fewer draws, hence their wider tolerance.
test.each([
  ['kpss-c', 'Kwiatkowski et al. (1992)', [0.739, 0.463, 0.347], 0.02],
  ['kpss-ct', 'Kwiatkowski et al. (1992)', [0.216, 0.146, 0.119], 0.02],
  ['dfgls-ct', 'Elliott et al. (1996)', [-3.48, -2.89, -2.57], 0.025],
  ['dfgls-ct', "the arch package's limit", [-3.4069, -2.8469, -2.559], 0.005],
])('the table %s agrees with %s', (id, _, published, tolerance) => {
  [0.01, 0.05, 0.1].forEach((level, i) => expectRelative(tabulated(id).criticalValue(level), published[i], tolerance));
});

test.each(DISTRIBUTIONS)('the table $id is the distribution that its script simulates', ({ id, draw, ...design }) => {
  expect(TABLES[id]).toMatchObject(design);
  const [random, distribution] = [new Random(99), tabulated(id)];
  const pValues = Array.from({ length: 2000 }, () => distribution.pValue(draw(random, 1000)).value).sort(
    (a, b) => a - b,
  );
  // The 1% point of the Kolmogorov-Smirnov distance.
  expect(Math.max(...pValues.map((p, i) => Math.abs(p - i / 2000)))).toBeLessThan(1.63 / Math.sqrt(2000));
});

test.each(SURFACES.filter(([trend, count]) => trend !== 'n' || count === 1))(
  "MacKinnon's 1994 surface (%s, %i series) agrees with his 2010 critical values",
  (trend, count) => {
    const limits = finiteSampleTau(trend, count, Infinity);
    [0.01, 0.05, 0.1].forEach((level, i) =>
      expectRelative(tauDistribution(trend, count).criticalValue(level), limits[i], 0.003),
    );
  },
);

test.each([
  ['n', [0.0092, 0.1245, 0.4734]],
  ['c', [0.0511, 0.4347, 0.8863]],
  ['ct', [0.2224, 0.8207, 0.9883]],
])("the coefficient's distribution (%s) agrees with urca's punitroot", (trend, expected) => {
  [-14, -5, -1].forEach((z, i) => expect(alphaDistribution(trend).pValue(z).value).toBeCloseTo(expected[i], 2));
});

test.each([
  ...SURFACES.map((args) => tauDistribution(...args)),
  ...TRENDS.map(alphaDistribution),
  ...Object.keys(TABLES).map(tabulated),
])('$name inverts its critical values and gives bounds far out', (distribution) => {
  for (const level of [0.002, 0.01, 0.033, 0.1])
    expect(distribution.pValue(distribution.criticalValue(level)).value).toBeCloseTo(level, 8);
  const [rejecting, keeping] = (distribution.tail === 'lower' ? [-1e6, 1e6] : [1e6, -1e6]).map((value) =>
    distribution.pValue(value),
  );
  expect([rejecting.bound, keeping.bound]).toEqual(['<', '>']);
  expect(rejecting.value).toBeLessThanOrEqual(0.001);
  expect(keeping.value).toBeGreaterThan(0.98);
});
