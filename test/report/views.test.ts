import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ar, noise, threshold, walk } from '../../scripts/validation/processes';
import { Random } from '../../src/core/numerics/random';
import { counted, pValuePhrase } from '../../src/report/format';
import { thinnedPositions } from '../../src/report/thinning';
import { performerFor } from '../../src/worker/perform';
import { csv, numbersIn } from '../support/data';

test.each([
  [{ pValue: 0.0423 }, 'p = 0.042'],
  [{ pValue: 3e-9 }, 'p < 0.001'],
  [{ pValue: 0.001, pValueBound: '<' }, 'p < 0.001'],
  [{ pValue: 0.997, pValueBound: '>' }, 'p > 0.997'],
])('%o reads "%s"', (result, phrase) => {
  expect(pValuePhrase(result)).toBe(phrase);
});

test('thinning keeps spikes', () => {
  const y = noise(new Random(1), 100_000);
  [y[12_345], y[77_777]] = [50, -50];
  const positions = thinnedPositions([y], 600);
  expect(positions.length).toBeLessThanOrEqual(602);
  expect(positions).toEqual(expect.arrayContaining([0, 12_345, 77_777, 99_999]));
});

test('nonstationary and nonlinear columns are flagged, and no others', async () => {
  const random = new Random(2);
  const contents = csv({
    calm: ar(0.5)(random, 600),
    wandering: walk(random, 600),
    rising: noise(random, 600).map((value, t) => value + t / 20),
    bent: threshold(random, 600),
    flat: new Float64Array(600),
  });
  const kinds = [];
  await performerFor({ contents })(
    'diagnose',
    {},
    ({ part }) => part?.series && kinds.push(part.series.flags.map(({ kind }) => kind)),
  );
  expect(kinds).toEqual([[], ['unit-root'], ['trend-stationary'], ['nonlinear'], []]);
});

test('awkward columns end in verdicts, charts and reports without NaN', async () => {
  const value = fc.oneof(fc.constantFrom(0, 0, 1, ''), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const column = fc.array(value, { minLength: 60, maxLength: 60 });
  const property = fc.asyncProperty(column, column, async (a, b) => {
    const perform = performerFor({ contents: csv({ t: a.map((_, t) => t), a, b }) });
    const shown = [];
    shown.push(await perform('diagnose', { pairs: 'all' }, ({ part }) => shown.push(part ?? null)));
    for (const columns of [['a'], ['a', 'b']])
      shown.push(await perform('resultPage', { analysis: { columns }, settings: {} }, () => {}));
    shown.push(
      await perform('report', { request: { format: 'html', file: 'x', options: {} }, settings: {} }, () => {}),
    );
    expect(numbersIn(shown).filter((number) => !Number.isFinite(number))).toEqual([]);
    expect(JSON.stringify(shown)).not.toMatch(/NaN|undefined|Infinity/);
  });
  await fc.assert(property, { seed: 9, numRuns: 60 });
});

test('long counts are grouped', () => {
  const counts = [1, 9999, 10_000, 1_234_567].map((count) => counted(count, 'row'));
  expect(counts).toEqual(['1 row', '9999 rows', '10,000 rows', '1,234,567 rows']);
});
