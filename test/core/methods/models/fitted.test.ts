import { describe, expect, test } from 'vitest';
import { ar, clustered, threshold } from '../../../../scripts/validation/processes';
import { methods, run } from '../../../../src';
import { History } from '../../../../src/core/methods/framework/fitted-model';
import { fitModel } from '../../../../src/core/methods/run-method';
import { Random } from '../../../../src/core/numerics/random';
import { cumulativeSum, dot } from '../../../../src/core/numerics/vector';
import { column, expectRelative } from '../../../support/data';

const SUNSPOTS = [column('sunspots.csv', 'sunspots')];
const GDP = [column('macrodata.csv', 'realgdp')];
const SUMMED = [cumulativeSum(threshold(new Random(1), 300))];
const PRICES = ['log_price_inland', 'log_price_port'].map((name) => column('simulated-price-band.csv', name));
const MACRO = ['realgdp', 'realcons', 'realinv'].map((name) => column('macrodata.csv', name));
const SHAPES = Object.keys(methods().find(({ id }) => id === 'nonlinear-ecm').options.shape.choices);

const CASES = [
  ['setar', SUNSPOTS, {}],
  ['setar', SUNSPOTS, { regimes: 3, orders: '1,3,2' }],
  ['setar', SUMMED, { differences: 1 }],
  ['setar', GDP, { differences: 2 }],
  ['lstar', SUNSPOTS, { orders: '2,3' }],
  ['estar', SUMMED, { differences: 1 }],
  ['expar', SUNSPOTS, { lags: 2, delay: 2 }],
  ['expar', SUNSPOTS, { lags: 2, centre: 'zero' }],
  ['bilinear', SUNSPOTS, { lags: 2, productLags: 2, shockLags: 2 }],
  ['garch', [cumulativeSum(clustered(new Random(2), 800))], { differences: 1 }],
  ['klebaner', GDP, {}],
  ...['none', 'restricted-constant', 'constant', 'restricted-trend'].map((deterministic) => [
    'vecm',
    MACRO,
    { deterministic, rank: 2, lags: 2 },
  ]),
  ...SHAPES.map((shape) => ['nonlinear-ecm', PRICES, { shape, lags: 1 }]),
  ['nonlinear-ecm', PRICES, { shape: 'band', innerSlope: false, constant: false, trend: 'n', slopes: '1' }],
  ['nonlinear-ecm', MACRO, { shape: 'threshold', trend: 'ct' }],
  ['adjustment-curve', MACRO, { trend: 'ct', slopes: '1,0.5' }],
];

test('every model of the catalog has a case', () => {
  const models = methods().filter(({ family }) => family === 'model');
  expect(new Set(CASES.map(([id]) => id))).toEqual(new Set(models.map(({ id }) => id)));
  expect(() => fitModel('adf', GDP)).toThrow('adf is not a model.');
});

describe.each(CASES.map(([id, columns, options]) => [id, options, columns]))('%s %j', (id, options, columns) => {
  test('stepping through the data leaves the residuals of the fit', () => {
    const { residuals, parameters } = fitModel(id, columns, options);
    const { nobs, details } = run(id, columns, options);
    expect(residuals.map(({ length }) => length)).toEqual(columns.map(() => nobs));
    [details.ssr].flat().forEach((ssr, i) => expectRelative(dot(residuals[i], residuals[i]), ssr, 1e-7));
    for (const [path, value] of Object.entries(parameters))
      expect(path.split('.').reduce((part, key) => part?.[key], details) ?? null, path).toBe(value);
  });

  test('its own shocks lead from an earlier history to the data again', () => {
    const model = fitModel(id, columns, options);
    const end = columns[0].length - 6;
    const { shocks } = History.of(model, columns);
    const history = History.of(
      model,
      columns.map((y) => y.subarray(0, end)),
    );
    const later = [0, 1, 2, 3, 4, 5].map((h) => shocks.map((own) => own[end - model.start + h]));
    const path = history.simulate(later);
    path.forEach((values, h) => values.forEach((value, i) => expectRelative(value, columns[i][end + h], 1e-8)));
    expect(history.simulate(later)).toEqual(path);
  });

  test('a refit to the same data is the same model', () => {
    const model = fitModel(id, columns, options);
    const [again, own] = [model.refit(columns), model].map(({ residuals: [errors] }) => dot(errors, errors));
    expectRelative(again, own, 1e-9);
  });
});

test('GARCH steps with the volatility that it reports', () => {
  const y = clustered(new Random(2), 800);
  const history = History.of(fitModel('garch', [y]), [y]);
  const { nextVolatility, mean } = run('garch', [y]).details;
  expectRelative(history.step([2])[0], mean + 2 * nextVolatility, 1e-9);
});

test('a model that is not identified says so, and a refit keeps the orders', () => {
  const model = fitModel('setar', [ar(0.5)(new Random(1), 300)]);
  expect([model.status, new Set(Object.values(model.parameters))]).toEqual(['unidentified', new Set([null])]);
  expect(model.refit(SUNSPOTS).options).toMatchObject({ lags: model.options.lags, delay: model.options.delay });
});
