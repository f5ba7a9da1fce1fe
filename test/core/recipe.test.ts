import { describe, expect, test } from 'vitest';
import { altered, ar, integrated, noise, walk } from '../../scripts/validation/processes';
import { diagnoseSeries } from '../../src/core/diagnosis/series/diagnose-series';
import { Random } from '../../src/core/numerics/random';
import { maxAbs, subtract } from '../../src/core/numerics/vector';
import { applyRecipe, fittedMean } from '../../src/core/recipe';

const DAY = 86_400_000;
const months = (t) => Date.UTC(1980, t, 1);
const days = (t) => t * DAY;
const hours = (t) => (t * DAY) / 24;
/** Mondays to Fridays, with a holiday that has no row after every 23 of them. */
function businessDays(t) {
  const day = t + Math.floor(t / 23);
  return (4 + 7 * Math.floor(day / 5) + (day % 5)) * DAY;
}

const diagnosed = (values, stamps?, gaps?) =>
  diagnoseSeries({ name: 'y', values }, { level: 0.05, seed: 1, stamps, gaps });

function onTable({ rows, values }, length) {
  const column = new Float64Array(length).fill(NaN);
  rows.forEach((row, i) => (column[row] = values[i]));
  return column;
}

const wave = (t, period) => Math.sin((2 * Math.PI * t) / period);
const seasonalWalk = (random, n) => {
  const y = random.normals(n).map((shock, t) => shock + (t < 12 ? 20 * wave(t, 12) : 0));
  for (let t = 12; t < n; t++) y[t] += y[t - 12];
  return y;
};

test.each([
  ['growth', altered(walk, (y, t) => Math.exp(0.02 * y + 0.01 * t)), 300, months, ['log', 'diff']],
  ['a doubly summed series', integrated(walk), 300, undefined, ['diff', 'diff']],
  ['a trend', altered(noise, (y, t) => y - 0.1 * t), 200, undefined, ['detrend']],
  ['a parabola', altered(noise, (y, t) => y - 0.002 * (t - 60) ** 2), 200, undefined, ['detrend-quadratic']],
  ['a shift', altered(ar(0.3), (y, t) => y + (t < 120 ? 0 : 6)), 300, months, ['remove-breaks']],
  ['a rise in variance', altered(noise, (y, t) => (t < 200 ? y : 4 * y)), 400, undefined, ['even-variance']],
  ['a steady rise in variance', altered(noise, (y, t) => y * 8 ** (t / 900)), 900, undefined, ['even-variance']],
  ['a transformed walk', altered(walk, (y) => y ** 3), 600, undefined, ['ranks', 'diff']],
  ['a seasonal walk', seasonalWalk, 360, months, ['seasonal-diff']],
  [
    'a huge season on a trend',
    altered(noise, (y, t) => y + 200 * wave(t, 12) + 0.5 * t),
    72,
    months,
    ['remove-seasons', 'detrend'],
  ],
  [
    'a week of business days with holidays',
    altered(walk, (y, t) => y + [3, 0, 0, -1, -2][new Date(businessDays(t)).getUTCDay() - 1]),
    400,
    businessDays,
    ['remove-seasons', 'diff'],
  ],
  [
    'a week and a year',
    altered(ar(0.5), (y, t) => y + 3 * wave(t, 7) + 6 * wave(t, 365.25)),
    1500,
    days,
    ['remove-seasons'],
  ],
  [
    'a day and a week',
    altered(ar(0.5), (y, t) => y + 5 * wave(t, 24) + 3 * wave(t, 168)),
    2000,
    hours,
    ['remove-seasons'],
  ],
  ['a cycle without dates', altered(ar(0.3), (y, t) => y + 4 * wave(t, 37.3)), 900, undefined, ['remove-seasons']],
])('after its recipe, %s needs no other', (_, process, n, dateOf, recipe) => {
  const values = process(new Random(1), n);
  const stamps = dateOf && values.map((_, t) => dateOf(t));
  const finding = diagnosed(values, stamps);
  expect(finding.recipe).toEqual(recipe);
  expect(diagnosed(onTable(applyRecipe(values, finding, stamps), n), stamps).recipe).toEqual([]);
});

describe('gaps', () => {
  const values = walk(new Random(1), 200).fill(NaN, 0, 3).fill(NaN, 50, 52);

  test.each(['auto', 'interpolate'])('stay gaps under %s, and no difference spans one', (gaps) => {
    const { rows, values: changes } = applyRecipe(values, diagnosed(values, undefined, gaps));
    expect([...rows]).toEqual([...values.keys()].filter((row) => row > 3 && (row < 50 || row > 52)));
    expect(changes).toEqual(Float64Array.from(rows, (row) => values[row] - values[row - 1]));
  });

  test('are not the months between quarters', () => {
    const quarters = walk(new Random(1), 160);
    const column = Float64Array.from({ length: 480 }, (_, row) => (row % 3 === 2 ? quarters[(row - 2) / 3] : NaN));
    const { rows, values: changes, extent } = applyRecipe(column, diagnosed(column));
    expect(extent).toEqual({ first: 2, last: 479, places: { cycle: 12, used: [2, 5, 8, 11] } });
    expect([rows.length, rows[0], changes[0]]).toEqual([159, 5, quarters[1] - quarters[0]]);
  });
});

test('a stationary series is left as it is, and one without a recipe gives null', () => {
  const values = noise(new Random(1), 100);
  expect(applyRecipe(values, diagnosed(values)).values).toEqual(values);
  expect(applyRecipe(values.subarray(0, 5), diagnosed(values.subarray(0, 5)))).toBeNull();
});

test.each([
  [{ verdict: 'stationary' }, () => 7],
  [{ verdict: 'trend-stationary', isCurved: false }, (row) => 1e6 + 2 * row],
  [{ verdict: 'trend-stationary', isCurved: true }, (row) => (row - 9) ** 2],
  [{ verdict: 'break', hasTrend: false }, (row) => (row < 40 ? 1 : 5)],
  [{ verdict: 'break', hasTrend: true }, (row) => (row < 40 ? row : 100 - 3 * row)],
])('the fitted mean of %o follows the rows through a gap', (stationarity, meanAt) => {
  const rows = Uint32Array.from({ length: 80 }, (_, t) => (t < 20 ? t : t + 5));
  const breaks = [
    { row: 10, kind: 'variance' },
    { row: 40, kind: 'level' },
  ];
  const truth = Float64Array.from(rows, meanAt);
  // Third differences are orthogonal to every parabola.
  const y = truth.map((value, t) => value + ([1, -3, 3, -1][t - 8] ?? 0));
  expect(maxAbs(subtract(fittedMean(y, rows, { stationarity, breaks }), truth))).toBeLessThan(1e-8);
});
