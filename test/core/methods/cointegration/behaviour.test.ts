import { describe, expect, test } from 'vitest';
import * as p from '../../../../scripts/validation/processes';
import { methods, run, UsageError } from '../../../../src';
import { COINTEGRATION_METHODS } from '../../../../src/core/methods/cointegration';
import { latentWalk } from '../../../../src/core/numerics/latent-walk';
import { longRunEquation, pairFigures } from '../../../../src/core/methods/cointegration/common/pair-figures';
import { runWithPresentation } from '../../../../src/core/methods/run-method';
import { BucketRanker } from '../../../../src/core/numerics/bucket-ranker';
import { isotonic } from '../../../../src/core/numerics/isotonic';
import { Random } from '../../../../src/core/numerics/random';
import { ranks } from '../../../../src/core/numerics/ranks';
import { demean, dot } from '../../../../src/core/numerics/vector';

const draw = (process, n = 300) => process(new Random(1), n);
const linear = draw(p.cointegrated(2, p.ar(0.5)));

function fraction(process, samples, condition) {
  const random = new Random(3);
  return Array.from({ length: samples }, () => process(random, 200)).filter(condition).length / samples;
}

const descriptors = COINTEGRATION_METHODS.map(({ descriptor }) => descriptor);

test.each(methods().filter(({ family }) => family === 'cointegration'))('$id refuses a copy by name', ({ id }) =>
  expect(() => run(id, [linear[0], linear[0]], {}, ['a', 'b'])).toThrow(/"a", "b": .*(copy|exact)/),
);

test.each(descriptors)('$id names a copied, rescaled or summed column', ({ id, columns }) => {
  const [y, x] = linear;
  expect(() => run(id, [y, y], {}, ['a', 'b'])).toThrow('"a", "b": column 2 is a copy of column 1');
  expect(() => run(id, [y, y.map((value) => 3 - 2 * value)])).toThrow(
    'column 2 is an exact linear function of column 1',
  );
  if (columns.max === 2) return;
  expect(() => run(id, [y, x, y])).toThrow('column 3 is a copy of column 1');
  expect(() => run(id, [y, x, x])).toThrow('column 3 is a copy of column 2');
  expect(() => run(id, [y, x, y.map((value, t) => value + x[t])])).toThrow('function of column 1 and column 2');
});

describe('the rank and record tests', () => {
  test.each([
    ['rank-cointegration', {}],
    ['rank-cointegration', { form: 'xi' }],
    ['record-cointegration', {}],
  ])('%s %o does not silently take drift for a relation', (id, options) => {
    const misleads = (columns) => {
      const { reject, warnings } = run(id, columns, { ...options, replications: 40 });
      return reject && ('form' in options ? warnings.length === 0 : true);
    };
    expect(fraction(p.unrelated({ drift: 0.2 }), 100, misleads)).toBeLessThanOrEqual(0.08);
  });

  test('one noisy walk is not silently taken for a relation', () => {
    const noisyAndPlain = (random, n) => [p.integrated(p.ma(-0.8))(random, n), p.walk(random, n)];
    const misleads = (columns) => {
      const { reject, warnings } = run('rank-cointegration', columns, { replications: 40 });
      return reject && warnings.length === 0;
    };
    expect(fraction(noisyAndPlain, 100, misleads)).toBeLessThanOrEqual(0.08);
  });

  test.each(['rank-cointegration', 'record-cointegration'])('%s ignores a monotone transformation', (id) => {
    const [y, x] = draw(p.independent(p.walk));
    expect(run(id, [y.map(Math.exp), x.map((value) => value ** 3)])).toEqual(run(id, [y, x]));
    expect(() => run(id, [y.map(Math.exp), y])).toThrow('ranks agree exactly');
  });

  test("the paper's forms point to the default for a falling relation", () => {
    const falling = draw(p.cointegrated(-2, p.ar(0.5)));
    expect(run('rank-cointegration', falling).reject).toBe(true);
    expect(run('rank-cointegration', falling, { form: 'regression' }).warnings.join()).toContain('two-sided');
    expect(() => run('rank-cointegration', [...falling, linear[0]], { form: 'xi' })).toThrow(UsageError);
  });

  test('the latent walk is recovered from its ranks', () => {
    const walk = draw(p.walk, 2000);
    const [a, b] = [walk, latentWalk(ranks(walk))].map(demean);
    expect(dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b))).toBeGreaterThan(0.995);
  });

  test('bucket ranks are ranks', () => {
    const x = draw(p.heavyTailed);
    const expected = ranks(x);
    new BucketRanker(x.length).rankInPlace(x);
    expect(x).toEqual(expected);
  });
});

test('johansen finds two relations among four series, and writes them', () => {
  const random = new Random(1);
  const [a, b] = [p.walk(random, 2000), p.walk(random, 2000)];
  const noisy = (value) => p.noise(random, 2000).map((noise, t) => value(t) + noise);
  const columns = [noisy((t) => 5 + 2 * a[t]), noisy((t) => a[t] - b[t] - 3), a, b];
  for (const deterministic of ['restricted-constant', 'constant', 'restricted-trend']) {
    const { result, present } = runWithPresentation('johansen', columns, { deterministic, level: 0.001 });
    expect(result.details.rank).toBe(2);
    [1, 0, -2, 0].forEach((value, j) => expect(result.details.vectors[0][j]).toBeCloseTo(value, 1));
    const { remark } = present({ names: ['u', 'v', 'a', 'b'], label: String });
    expect(Number(/u = ([\d.]+)/.exec(remark)[1])).toBeCloseTo(5, 0);
    expect(Number(/v = −([\d.]+)/.exec(remark)[1])).toBeCloseTo(3, 0);
  }
});

test('comovement decides in three steps', () => {
  const random = new Random(1);
  const seen = new Set();
  for (let i = 0; i < 200; i++) {
    const { statistic, reject, details } = run('comovement', p.unrelated({ drift: 0.1 })(random, 200));
    const middle = Math.abs(details.drift) > 1.96;
    expect(reject).toBe([false, true, middle][details.step - 1]);
    if (details.step === 3) expect(statistic > 0.14 && statistic < 0.32).toBe(true);
    seen.add(`${details.step} ${reject}`);
  }
  expect(seen.size).toBe(4);
});

test.each([
  ['polynomial', (x) => (x * x) / 3],
  ['smooth-transition', (x) => 4 * x * Math.tanh(x / 2)],
])('choi-saikkonen keeps a %s relation that no line fits', (shape, curve) => {
  const bridge = (random, n) => p.walk(random, n).map((value, _, all) => value - all[n / 2]);
  const rate = (options) =>
    fraction(p.related(curve, p.noise, bridge), 30, (columns) => run('choi-saikkonen', columns, options).reject);
  expect(rate({ shape })).toBeLessThan(0.08);
  expect(rate({})).toBeGreaterThan(0.2);
});

test('hansen-seo places the threshold, also where rows share bootstrap signs', () => {
  const columns = draw(
    p.adjusting((error) => (error > 2 ? -0.9 : -0.2) * error),
    12_000,
  );
  const { details, options, pValueBound } = run('hansen-seo', columns, { replications: 99 });
  expect(details.threshold + details.intercept).toBeCloseTo(2, 0);
  expect([options.gridSize, pValueBound]).toEqual([1000, '<']);
});

test('broken assumptions are named', () => {
  const warnings = (id, process) => run(id, draw(process, 1000)).warnings.join();
  expect(warnings('nlci', p.independent(p.walk))).toContain('assumes cointegration');
  expect(warnings('taylor-ecm', p.adjusting(p.linearCorrection, p.clustered))).toContain('robust');
  expect(warnings('phillips-ouliaris', p.independent(p.noise))).toContain('Column 2 looks stationary');
  expect(warnings('johansen', p.independent(p.noise))).toContain('Full rank');
});

test.each(['', '0', '1,x', '-1'])('nlci refuses the τ "%s"', (tau) =>
  expect(() => run('nlci', linear, { tau })).toThrow(UsageError),
);

describe('the pair view', () => {
  test('writes the equation with names and signs', () => {
    const equation = longRunEquation(['cons', 'gdp', 'rate'], {
      intercept: -1.23456,
      slopes: [0.9, -2e-7],
      trendSlope: 0.01,
    });
    expect(equation).toBe('cons = −1.235 + 0.9·gdp − 2.000e-7·rate + 0.01·t');
  });

  test('fits a falling relation with a falling curve', () => {
    const figures = pairFigures(draw(p.cointegrated(-2, p.ar(0.5))), ['y', 'x']);
    const [, line, monotone] = figures[1].curves;
    expect((line.y[1] - line.y[0]) / (line.x[1] - line.x[0])).toBeCloseTo(-2, 0);
    expect(monotone.y).toEqual(monotone.y.toSorted().reverse());
    expect(new Set(monotone.y).size).toBeGreaterThan(10);
    expect(figures[2].traces[1].label).toBe('x, reversed');
  });

  test('pools violators by weight', () => expect([...isotonic([1, 4, 1, 5], [1, 1, 2, 1])]).toEqual([1, 2, 2, 5]));
});

test.each([
  [{ trend: 'polynomial', degree: 3 }, (t) => (t / 20) ** 3, /polynomial of degree 3/],
  [{ trend: 'segmented', break: 'both', breakIndex: 100 }, (t) => (t < 100 ? t : 900 - 2 * t), /between 99 and 100/],
])('stock-cointegration ignores the trend %o', (shape, trend, remark) => {
  const options = { ...shape, replications: 19 };
  const trending = linear.map((column, i) => column.map((value, t) => value + (3 * i - 1) * trend(t)));
  const { result, present } = runWithPresentation('stock-cointegration', trending, options);
  expect(result.statistic).toBeCloseTo(run('stock-cointegration', linear, options).statistic, 8);
  expect(present({ names: ['y', 'x'], label: String }).remark).toMatch(remark);
  const exact = linear[0].map((_, t) => trend(t));
  expect(() => run('stock-cointegration', [linear[0], exact], options)).toThrow(/column 2 follows its trend exactly/);
});
