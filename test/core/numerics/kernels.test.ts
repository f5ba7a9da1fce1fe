import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { autocovariances } from '../../../src/core/numerics/autocorrelation';
import { quantile, robustSd } from '../../../src/core/numerics/quantile';
import { Random } from '../../../src/core/numerics/random';
import { dot } from '../../../src/core/numerics/vector';
import { compiledMachine, SCRIPT_MACHINE } from '../../../src/core/numerics/workspace';
import { MACRO } from '../../support/data';

const [X, Y, OUT, END] = [20, 200, 400, 600];

const CALLS = {
  centre: (n) => [X, n],
  cube: (n) => [X, n, -1, 0.3, 0],
  filterSizes: (n) => [X, n, Y, 32, OUT],
  square: (n) => [X, n],
  takeSteps: (n) => [X, n],
  divide: (n) => [X, n, 0.3],
  fillLine: (n) => [X, n, -2.5, 1],
  lagProducts: (n) => [X, Y, n, 14, OUT],
  largestSize: (n) => [X, n],
  meanOf: (n) => [X, n],
  product: (n) => [X, Y, n],
  removeSlope: (n) => [X, n + 1],
  select: (n) => [X, n, n >> 1],
  shift: (n) => [X, n, 0.3],
  subtractMultiple: (n) => [X, n, 0.3, Y],
  takeSizes: (n) => [X, n],
};

test.each(Object.keys(CALLS))('%s gives the same bits in WebAssembly and in JavaScript', (name) => {
  const machines = [compiledMachine(), SCRIPT_MACHINE];
  for (const n of [1, 2, 3, 7, 8, 9, 150, 151]) {
    const [compiled, script] = machines.map(({ kernels, memory }) => {
      memory(END).set(new Random(n).normals(END));
      return [kernels[name](...CALLS[name](n)), memory(END).slice(0, END)];
    });
    expect(compiled).toEqual(script);
  }
});

test('a diagnosis is the same where WebAssembly cannot run', () => {
  const { text: input } = buildSync({
    entryPoints: [fromRoot('src/index.ts')],
    bundle: true,
    platform: 'node',
    write: false,
    footer: { js: 'console.log(JSON.stringify(diagnose(read(require("node:fs").readFileSync(process.argv[2])))));' },
  }).outputFiles[0];
  const [usual, without] = [[], ['--no-expose-wasm']].map((flags) =>
    execFileSync(process.execPath, [...flags, '-', MACRO], { encoding: 'utf8', input }),
  );
  expect(JSON.parse(usual).pairs.length).toBeGreaterThan(0);
  expect(without).toBe(usual);
});

test('a quantile is the value that sorting puts there, with ties, trends and infinities', () => {
  const value = fc.oneof(fc.nat(3), fc.double({ noNaN: true }));
  const property = fc.property(fc.array(value, { minLength: 1, maxLength: 200, size: 'max' }), (values) => {
    const given = Float64Array.from(values);
    const sorted = given.toSorted();
    for (const x of [given, sorted, sorted.toReversed()])
      for (const p of [0, 0.1, 0.5, 1]) expect(quantile(x, p) + 0).toBe(sorted[Math.round(p * (x.length - 1))] + 0);
    expect([...given]).toEqual(values);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('selection ends on no values and on missing ones', () => {
  expect(quantile(new Float64Array(0), 0.5)).toBeNaN();
  expect(robustSd(new Float64Array(50).fill(NaN))).toBeNaN();
  expect(quantile(Float64Array.of(NaN, 1, NaN, 1, NaN, 1), 1)).toBeNaN();
});

test('autocovariances are those by definition, also beyond the length', () => {
  const u = new Random(1).normals(11);
  autocovariances(u, 14).forEach((value, lag) => expect(value).toBeCloseTo(dot(u.subarray(lag), u) / 11, 14));
});

test('vectors from one slab start as zeros and never overlap', () => {
  const vectors = Array.from({ length: 400 }, (_, i) => new Float64Array((i * 37) % 5000));
  expect(vectors.every((vector) => vector.every((value) => value === 0))).toBe(true);
  vectors.forEach((vector, i) => vector.fill(i));
  expect(vectors.every((vector, i) => vector.every((value) => value === i))).toBe(true);
});
