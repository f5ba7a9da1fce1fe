// Users pass `values.buffer` to a worker or a file, so it must hold those values and no others.
import { expect, test } from 'vitest';
import { walk } from '../scripts/validation/processes';
import { Random } from '../src/core/numerics/random';
import { makeStationary, read } from '../src/index';

const lines = Array.from(walk(new Random(1), 80), (value, t) => `${1940 + t},${value.toFixed(3)}`);

test.each([
  ['newest first', lines.toReversed()],
  ['with a total', [...lines, 'Total,12.5']],
])('the arrays of a short table %s share no memory', (_, rows) => {
  const dataset = read(['year,y', ...rows].join('\n'));
  for (const { series, time } of [dataset, makeStationary(dataset)])
    for (const array of [series[0].values, time.stamps]) expect(array.buffer.byteLength).toBe(array.byteLength);
});
