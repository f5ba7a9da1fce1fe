import { describe, expect, test } from 'vitest';
import * as p from '../../scripts/validation/processes';
import { seasonalAr, withSeasons } from '../../scripts/validation/processes/staples';
import { InputError, run, UsageError } from '../../src';
import { battery } from '../../src/analysis/battery';
import { GROUP_TESTS } from '../../src/core/battery/group-tests';
import { planBattery } from '../../src/core/battery/plan';
import { SERIES_TESTS } from '../../src/core/battery/series-tests';
import { diagnoseSeries } from '../../src/core/diagnosis/series/diagnose-series';
import { Random } from '../../src/core/numerics/random';
import { difference, range } from '../../src/core/numerics/vector';
import { column, dataset, expectRelative } from '../support/data';
import { accountedFor, ALL_IDS, batteryOf, datasetOf, reasonFor, resultOf, sentenceOn } from './support';

const draw = (process, n = 200) => process(new Random(1), n);
const quarters = (n) => range(0, n - 1).map((t) => `${1950 + (t >> 2)}Q${(t % 4) + 1}`);

function planOf(values, given = {}) {
  const [series, settings] = [
    { name: 'y', values },
    { level: 0.05, seed: 1, ...given },
  ];
  return planBattery([{ ...series, finding: diagnoseSeries(series, settings) }], settings);
}

const trialOf = ({ trials }, id) => trials.find(({ method }) => method === id);

test('every test of the catalog has a place in the battery', () => {
  expect(Object.keys({ ...SERIES_TESTS, ...GROUP_TESTS }).sort()).toEqual(ALL_IDS);
});

describe('real GDP', () => {
  const found = battery(dataset('macrodata.csv'), { columns: ['realgdp'], seed: 7 });
  const logs = column('macrodata.csv', 'realgdp').map(Math.log);

  test('each test is run or skipped with a reason', () => {
    expect(accountedFor(found)).toEqual(ALL_IDS);
    expect(reasonFor(found, 'hegy')).toMatch(/found no season/);
    expect(reasonFor(found, 'range-unit-root')).toMatch(/trend/);
    expect(reasonFor(found, 'johansen')).toMatch(/more than one column/);
  });

  test.each([
    ['adf', logs, { trend: 'ct' }],
    ['kss', logs, { trend: 'ct', seed: 7 }],
    ['tsay', difference(logs), { robust: true }],
    ['variance-ratio', logs, {}],
  ])('%s is what a single run gives on the right form', (method, values, options) => {
    const alone = run(method, [values], options);
    expectRelative(resultOf(found, method).statistic, alone.statistic, 1e-9);
    expect(resultOf(found, method).options).toEqual(alone.options);
  });

  test('tests with opposite nulls give the same answer', () => {
    expect(resultOf(found, 'adf')).toMatchObject({ reject: false, answer: 'yes', agrees: true });
    expect(resultOf(found, 'kpss')).toMatchObject({ reject: true, answer: 'yes', agrees: true });
  });

  test('it is linear and nonstationary', () => {
    expect(found.hypotheses).toEqual({ diagnosis: ['H2'], timeDomain: ['H2'], frequencyDomain: ['H2'] });
  });

  test('it survives JSON', () => {
    expect(JSON.parse(JSON.stringify(found))).toEqual(found);
  });
});

test.each([
  ['H1', p.ar(0.5)],
  ['H3', p.threshold],
  ['H4', p.integrated(p.threshold)],
])('the time domain and the diagnosis find %s', (hypothesis, process) => {
  expect(batteryOf({ y: draw(process, 300) }).hypotheses).toMatchObject({
    diagnosis: [hypothesis],
    timeDomain: [hypothesis],
  });
});

test('a break is allowed for where a test can, and explains those that cannot', () => {
  const found = batteryOf({ y: draw(p.plus(p.ar(0.3), (fraction) => (fraction < 0.5 ? 0 : 8))) });
  expect(resultOf(found, 'adf-max')).toMatchObject({ options: { mean: 'level-shift' }, agrees: true });
  expect(resultOf(found, 'kpss').agrees).toBe(false);
  expect(sentenceOn(found, 'unit-root')).toMatch(/finds no unit root; for .* breaks/);
  expect(resultOf(found, 'arch-lm').reject).toBe(false);
  expect(resultOf(found, 'keenan').testedOn).toBe('level less its breaks');
});

test('the Nile has no unit root, and the closing sentence says why the diagnosis still calls it nonstationary', () => {
  const { hypotheses, procedures } = battery(dataset('nile.csv'), { columns: ['volume'] });
  expect(hypotheses).toMatchObject({ diagnosis: ['H2'], timeDomain: ['H1'] });
  expect(procedures[0].conclusion).toMatch(/passes over the break/);
});

test('a walk under noise fools the tests that are known for it, and the sentence says why', () => {
  const found = batteryOf({ y: draw(p.integrated(p.ma(-0.7)), 400) });
  expect(resultOf(found, 'sargan-bhargava').agrees).toBe(false);
  expect(sentenceOn(found, 'unit-root')).toMatch(/finds a unit root; for .* undo one another/);
});

test('seasonal tests get the seasons and their period, and the others do not', () => {
  const y = draw(withSeasons(p.noise, 4, 3), 120);
  const found = batteryOf({ date: quarters(120), y });
  expectRelative(resultOf(found, 'ocsb').statistic, run('ocsb', [y], { period: 4 }).statistic, 1e-9);
  expect(resultOf(found, 'hegy')).toMatchObject({ options: { period: 4 }, answer: 'no', agrees: true });
  expect(resultOf(found, 'ljung-box').reject).toBe(false);
  expect(found.notes.join()).toMatch(/seasonal pattern of "y" \(period 4\) is removed/);
});

test('wandering seasons are differenced away for the tests that need a stationary series', () => {
  const found = batteryOf({ date: quarters(160), y: draw(seasonalAr(4, 1), 160) });
  expect(resultOf(found, 'adf')).toMatchObject({ testedOn: 'level', answer: 'yes', agrees: true });
  expect(resultOf(found, 'ljung-box')).toMatchObject({ testedOn: 'seasonal difference', nobs: 156, reject: false });
  expect(found.hypotheses.timeDomain).toEqual(['H2']);
});

test('an outlier is smoothed over, but not for the test of normality', () => {
  const y = draw(p.ar(0.5));
  y[100] = 40;
  const plan = planOf(y);
  expect(Math.max(...trialOf(plan, 'adf').form.columns[0])).toBeLessThan(10);
  expect(run('jarque-bera', trialOf(plan, 'jarque-bera').form.columns).pValue).toBeLessThan(1e-9);
});

test('an explosive series has no stationary form to test', () => {
  const plan = planOf(
    draw(
      p.recursive((y1, shock) => 1.03 * y1 + shock),
      100,
    ),
    { scales: new Map([['y', 'level']]) },
  );
  expect(reasonFor(plan, 'keenan')).toMatch(/explosive/);
  expect(trialOf(plan, 'explosive-root').verdict).toBe('yes');
});

test('a long series skips the tests that resample it', () => {
  const plan = planOf(draw(p.walk, 30_000));
  expect(reasonFor(plan, 'hinich')).toMatch(/too long on more than 20,000/);
  expect(trialOf(plan, 'adf').form.columns[0]).toHaveLength(30_000);
});

test('a long series with many lags is spared the search over delays', () => {
  const delayFor = (process) => trialOf(planOf(draw(process, 5000)), 'setar-test').options.delay;
  expect([delayFor(p.ar(0.5)), delayFor(seasonalAr(15, 0.5))]).toEqual([undefined, 1]);
});

test('a small level gets enough replications to reject', () => {
  const { options } = trialOf(planOf(draw(p.noise), { level: 0.001 }), 'hinich');
  expect(1 / (options.replications + 1)).toBeLessThan(options.level);
});

test('a short series lists the tests that refuse it, with their own reasons', () => {
  const found = batteryOf({ y: draw(p.noise, 24) });
  expect(accountedFor(found)).toEqual(ALL_IDS);
  expect(reasonFor(found, 'hinich')).toMatch(/^It cannot use "y" \(.*\): it is too short/);
});

test('a constant column runs nothing, and says why', () => {
  const dataset = datasetOf({ y: draw(p.noise, 50), x: draw(p.noise, 50) });
  dataset.series[0].values.fill(3);
  const found = battery(dataset, { columns: ['y'] });
  expect([found.results, accountedFor(found)]).toEqual([[], ALL_IDS]);
  expect(reasonFor(found, 'adf')).toBe('"y" cannot be tested: it is constant.');
});

test.each([
  [undefined, UsageError, /Name the column/],
  [{ columns: [] }, UsageError, /Name the column/],
  [{ columns: ['y', 'y'] }, UsageError, /named twice/],
  [{ columns: range(1, 13).map(String) }, UsageError, /At most 12/],
  [{ columns: ['z'] }, InputError, /no series "z"/],
  [{ columns: ['y'], level: 2 }, UsageError, /"level" of battery/],
  [{ columns: ['y'], lags: 2 }, UsageError, /no option "lags"/],
])('a wrong request is refused (%#)', (options, kind, message) => {
  const call = () => battery(datasetOf({ y: draw(p.noise) }), options);
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
