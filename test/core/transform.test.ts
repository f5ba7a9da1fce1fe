import fc from 'fast-check';
import { expect, test } from 'vitest';
import { walk } from '../../scripts/validation/processes';
import { battery, diagnose, fromColumns } from '../../src';
import { prepared } from '../../src/analysis/prepare';
import { decompose, diagnoseSeries } from '../../src/core/diagnosis';
import { clean } from '../../src/core/diagnosis/series/cleaning';
import { sampledColumn } from '../../src/core/diagnosis/series/sampled-column';
import { Random } from '../../src/core/numerics/random';
import { maxAbs, subtract } from '../../src/core/numerics/vector';
import { applyTransform, axisOver, fitTransform, invertTransform } from '../../src/core/transform';

const DAY = 86_400_000;
const clock = fc.constantFrom({ by: 'position', period: 4 }, { by: 'month' }, { by: 'time', step: 86_400, slots: 7 });
const part = fc.oneof(
  fc.record({ kind: fc.constant('slots'), clock }),
  fc.constantFrom(
    { kind: 'waves', unit: 'days', period: 365.25, count: 2 },
    { kind: 'waves', unit: 'positions', period: 9.5, count: 3 },
  ),
  fc.record({ kind: fc.constant('mean'), degree: fc.nat(2), breaks: fc.constantFrom([], [20], [1, 30, 31]) }),
);
const operation = fc.oneof(
  fc.record({ kind: fc.constant('diff'), bridged: fc.nat(3) }),
  fc.record({ kind: fc.constant('seasonal-diff'), clock }),
  fc.record({
    kind: fc.constant('subtract'),
    parts: fc.array(part, { minLength: 1, maxLength: 3 }),
    rounds: fc.integer({ min: 1, max: 3 }),
  }),
  fc.record({ kind: fc.constant('even-variance'), ratio: fc.constantFrom(0.2, 3), at: fc.constantFrom(null, 25) }),
);
const operations = fc
  .tuple(
    fc.constantFrom([], ...['log', 'log1p', 'ranks', 'increments'].map((kind) => [{ kind }])),
    fc.array(operation, { maxLength: 3 }),
  )
  .map(([scale, rest]) => [...scale, ...rest]);

/** Positive and rounded, so with ties, on days of which every tenth has no row. */
function seriesOf(seed, n) {
  const y = walk(new Random(seed), n).map((value) => Math.round(100 * Math.exp(0.05 * value)));
  const stamps = y.map((_, t) => 3 * DAY * (t + Math.floor(t / 10)));
  return { y, axisTo: (end) => axisOver({ first: 0, last: end - 1 }, stamps) };
}

function expectSame(actual, expected) {
  expect(Array.from(actual, Number.isNaN)).toEqual(Array.from(expected, Number.isNaN));
  expect(maxAbs(subtract(actual, expected).map((error) => error || 0))).toBeLessThan(1e-8);
}

test('inverting undoes applying, across gaps, from a state that is plain data', () => {
  const undoes = (steps, seed, gaps) => {
    const { y, axisTo } = seriesOf(seed, 150);
    for (const t of gaps) y[t] = NaN;
    const { fitted, values } = fitTransform(steps, y, axisTo(150));
    const stored = JSON.parse(JSON.stringify(fitted));
    expectSame(applyTransform(stored, y, axisTo(150)), values);
    expectSame(invertTransform(stored, values, axisTo(150)), y);
  };
  fc.assert(fc.property(operations, fc.nat(1000), fc.array(fc.nat(149), { maxLength: 8 }), undoes), {
    seed: 1,
    numRuns: 300,
  });
});

test('later rows change no earlier value, and are restored too', () => {
  const extends_ = (steps, seed) => {
    const { y, axisTo } = seriesOf(seed, 200);
    const { fitted, values } = fitTransform(steps, y.subarray(0, 150), axisTo(150));
    const longer = applyTransform(fitted, y, axisTo(200));
    expectSame(longer.subarray(0, 150), values);
    expectSame(invertTransform(fitted, longer, axisTo(200)), y);
  };
  fc.assert(fc.property(operations, fc.nat(1000), extends_), { seed: 2, numRuns: 200 });
});

test('a seasonal difference keeps to the weekday after a holiday that has no row', () => {
  const days = Array.from({ length: 200 }, (_, t) => new Date((4 + t) * DAY)).filter(
    (day, t) => day.getUTCDay() % 6 !== 0 && t !== 30,
  );
  const data = fromColumns({ time: days, series: { y: days.map((day) => day.getUTCDay() ** 2) } });
  expect(new Set(prepared(data, { transform: 'seasonal-diff' }).series[0].values.subarray(5))).toEqual(new Set([0]));
});

test("the battery's seasonal difference follows the calendar across gaps", () => {
  const y = new Random(1).normals(360).map((shock, t) => shock + (t < 12 ? 20 * Math.sin((Math.PI * t) / 6) : 0));
  for (let t = 12; t < y.length; t++) y[t] += y[t - 12];
  for (const t of [100, 170, 290]) y[t] = NaN;
  const data = fromColumns({ time: Array.from(y, (_, t) => new Date(Date.UTC(1980, t))), series: { y } });
  expect(diagnose(data).series[0].recipe).toEqual(['seasonal-diff']);
  const { statistic, nobs } = battery(data, { columns: ['y'] }).results.find(({ method }) => method === 'jarque-bera');
  expect(statistic).toBeLessThan(5.99);
  expect(nobs).toBeLessThanOrEqual(360 - 12 - 2 * 3);
});

test('what a diagnosis returns gives back the series that it tested', () => {
  const values = walk(new Random(3), 300)
    .map((value, t) => value + 0.8 * t + 9 * Math.sin((Math.PI * t) / 6) + (t === 77 ? 30 : 0))
    .fill(NaN, 150, 156);
  const finding = structuredClone(
    diagnoseSeries({ name: 'y', values }, { level: 0.05, seed: 1, scales: new Map([['y', 'level']]) }),
  );
  const { sample, seasons, smoothedRows, adjustments } = finding;
  expect([seasons.length, smoothedRows.includes(77), adjustments.missedDrift.length]).toEqual([1, true, 1]);
  const column = sampledColumn({ name: 'y', values }, sample, { level: 0.05, seed: 1 });
  const { cleaned, closeGaps } = decompose(values, finding);
  expectSame(closeGaps(cleaned), clean(column.raw, column).y);
});
