import { expect, test } from 'vitest';
import { altered, noise, walk } from '../../../scripts/validation/processes/series';
import { run } from '../../../src';
import { bestPartitions } from '../../../src/core/methods/breaks/bai-perron/partitions';
import { runWithPresentation } from '../../../src/core/methods/run-method';
import { Random } from '../../../src/core/numerics/random';
import { detrend, normalize } from '../../../src/core/numerics/trend';
import { dot, range } from '../../../src/core/numerics/vector';
import { expectPresentable } from '../../support/contract';
import { column } from '../../support/data';

const twoShifts = altered(noise, (value, t, n) => value + (t < 0.3 * n ? 0 : t < 0.7 * n ? 2 : -1));

test.each(['c', 'ct'])('finds the partition that trying them all does, with trend %s', (trend) => {
  const y = walk(new Random(1), 40);
  const ssrOf = (part) => dot(detrend(part, trend), detrend(part, trend));
  const all = range(6, 28).flatMap((a) =>
    range(a + 6, 34).map((b) => ({
      breaks: [a, b],
      ssr: ssrOf(y.subarray(0, a)) + ssrOf(y.subarray(a, b)) + ssrOf(y.subarray(b)),
    })),
  );
  const [best] = all.sort((a, b) => a.ssr - b.ssr);
  const { details } = run('bai-perron', [y], { trend, breaks: 2 });
  expect(details.breakIndices).toEqual(best.breaks);
  expect(details.ssr).toBeCloseTo(best.ssr, 9);
});

test('recovers two shifts, and finds none in noise', () => {
  const random = new Random(2);
  const fraction = (process, condition) =>
    range(1, 200).filter(() => condition(run('bai-perron', [process(random, 300)]).details.breakIndices)).length / 200;
  const isRight = (breaks) => breaks.length === 2 && Math.abs(breaks[0] - 90) <= 3 && Math.abs(breaks[1] - 210) <= 3;
  expect(fraction(twoShifts, isRight)).toBeGreaterThan(0.9);
  expect(fraction(noise, (breaks) => breaks.length === 0)).toBeGreaterThan(0.95);
});

test.each(['c', 'ct'])('the search on a grid finds the exact dates of real breaks, with trend %s', (trend) => {
  const y = normalize(twoShifts(new Random(3), 3000), trend);
  const [grid, exact] = [100, 3000].map((places) => bestPartitions(y, { trend, shortest: 499, maxBreaks: 5 }, places));
  expect(grid[2]).toEqual(exact[2]);
  // Six segments only just fit.
  expect([...grid[5], 3000].every((end, i) => end - (grid[5][i - 1] ?? 0) >= 499)).toBe(true);
});

test('an exact step has one break', () => {
  const evaluation = runWithPresentation('bai-perron', [range(0, 59).map((t) => (t < 25 ? 0.1 : 0.7))], {});
  expectPresentable(evaluation);
  expect(evaluation.result).toMatchObject({ details: { breakIndices: [25] }, warnings: [] });
});

test('gives dates, and warns of persistence', () => {
  const timeline = { label: (t) => String(1871 + t) };
  const { result } = runWithPresentation('bai-perron', [column('nile.csv', 'volume')], {}, ['nile'], timeline);
  expect(result).toMatchObject({ details: { breakDates: ['1899'] }, warnings: [] });
  expect(run('bai-perron', [walk(new Random(1), 200)]).warnings.join()).toContain('autocorrelated');
});

test('refuses what the trimming leaves no room for', () => {
  expect(() => run('bai-perron', [noise(new Random(1), 100)], { breaks: 6 })).toThrow(/room for 5 breaks, not 6/);
  expect(() => run('bai-perron', [noise(new Random(1), 12)])).toThrow(/too short for a trimming of 0.15/);
});
