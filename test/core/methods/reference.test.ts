import { expect, test } from 'vitest';
import { methods, run } from '../../../src';
import { column, dataPath, expectRelative } from '../../support/data';

const cases = Object.values(
  import.meta.glob('../../fixtures/reference/cases/*.json', { eager: true, import: 'default' }),
).flat();
const valueAt = (result, path) => path.split('.').reduce((object, key) => object[key], result);

// The reference reads these off response surfaces of its own, which part from our tables in the far tail.
const OTHER_TABLES = /^(dfgls|pp|phillips-ouliaris)-/;

/** Within the absolute tolerance 0 would pass. A reference computed as 1 − cdf is only good to 1e-16. */
function expectSmallPValue(id, actual, expected, bound) {
  if (bound === '<') expect(expected).toBeLessThan(actual);
  else if (OTHER_TABLES.test(id)) expect(Math.abs(Math.log(actual / expected))).toBeLessThan(Math.log(1.5));
  else expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-4 * expected + 2e-16);
}

for (const { id, method, data, columns, options, expect: expected, tolerance, atMost = {} } of cases) {
  test.skipIf(['lynx.csv', 'zeroyld.csv'].includes(data) && !dataPath(data))(id, () => {
    const result = run(
      method,
      columns.map((name) => column(data, name)),
      options,
    );
    for (const [path, value] of Object.entries(expected)) {
      const actual = valueAt(result, path);
      const absolute = tolerance?.[path] ?? (path.endsWith('pValue') ? 0.01 : undefined);
      if (path.endsWith('pValue') && value < absolute) expectSmallPValue(id, actual, value, result.pValueBound);
      else if (absolute) expect(Math.abs(actual - value), path).toBeLessThanOrEqual(absolute);
      else expectRelative(actual, value, 1e-6);
    }
    for (const [path, bound] of Object.entries(atMost)) expect(valueAt(result, path), path).toBeLessThanOrEqual(bound);
  });
}

test('every method has a reference case', () => {
  expect(methods().filter(({ id }) => !cases.some(({ method }) => method === id))).toEqual([]);
});

// s′(S′S)⁻¹s for the scores S and their sum s, computed apart with NumPy.
test.each([
  ['keenan', 7.712478985319447],
  ['tsay', 41.022011288833575],
  ['terasvirta', 41.653442001398744],
])('robust %s', (method, expected) => {
  expectRelative(
    run(method, [column('sunspots.csv', 'sunspots')], { lags: 2, robust: true }).statistic,
    expected,
    1e-6,
  );
});

test('the cointegrating regression matches statsmodels OLS', () => {
  const columns = ['log_realcons', 'log_realgdp'].map((name) => column('macrodata.csv', name));
  const { details } = run('engle-granger', columns, { trend: 'ct' });
  expectRelative(details.intercept, 0.41286876044749476, 1e-6);
  expectRelative(details.trendSlope, 0.0014849730487805773, 1e-6);
  expectRelative(details.slopes[0], 0.8879856876716143, 1e-6);
});

test('finite-sample critical values match statsmodels adfuller', () => {
  const { details } = run('adf', [column('macrodata.csv', 'log_realgdp')], { trend: 'ct', lags: 4 });
  expectRelative(details.finiteSampleCriticalValues['1%'], -4.005235140049614, 1e-9);
  expectRelative(details.finiteSampleCriticalValues['10%'], -3.1402115863254525, 1e-9);
});
