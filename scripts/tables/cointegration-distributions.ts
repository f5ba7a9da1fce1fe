// The limit distributions of the cointegration tests, as functionals of independent Brownian motions.
import { CholeskyDecomposition, EigenvalueDecomposition, Matrix, solve } from 'ml-matrix';
import type { Random } from '../../src/core/numerics/random';
import { detrend, type Trend } from '../../src/core/numerics/trend';
import { cumulativeSum, dot, range } from '../../src/core/numerics/vector';
import type { SimulatedDistribution } from './distributions';

type Recorder = (name: string, value: number) => void;

/** Distributions that share their simulated paths and one table: `drawAll` records one draw of each under its name. */
export interface SimulatedFamily extends Omit<SimulatedDistribution, 'draw'> {
  drawAll: (random: Random, length: number, record: Recorder) => void;
}

const MOST_COMMON_TRENDS = 12;
const MOST_SERIES = 6;
const TRENDS: Trend[] = ['n', 'c', 'ct'];

/**
 * ∫FF′ and ∫F·dW′ for F = (1, t, W). Plain sums would be too small by a fraction of order 12/length, so what the paths
 * do between grid points is restored: the Brownian bridges' variance, and Lévy's area as a normal of its variance.
 */
function brownianMoments(random: Random, length: number): { squares: Matrix; integrals: Matrix } {
  const differences = range(1, MOST_COMMON_TRENDS).map(() => random.normals(length));
  const midpoints = differences.map((step) => cumulativeSum(step).map((level, t) => level - step[t] / 2));
  const f = [new Float64Array(length).fill(1), new Float64Array(length).map((_, t) => t), ...midpoints];
  const squares = f.map((a) => f.map((b) => dot(a, b)));
  const integrals = f.map((a) => differences.map((step) => dot(a, step)));
  for (let i = 0; i < differences.length; i++) {
    squares[i + 2][i + 2] += length / 4;
    integrals[i + 2][i] -= length / 2;
    for (let j = 0; j < i; j++) {
      const area = (random.normal() * Math.sqrt(length)) / 2;
      integrals[i + 2][j] += area;
      integrals[j + 2][i] -= area;
    }
  }
  return { squares: new Matrix(squares), integrals: new Matrix(integrals) };
}

/**
 * Of (1, t), how many terms lead F, how many of those are partialled out, and how many rows F has beyond its trends.
 */
const JOHANSEN_CASES = {
  none: { terms: 0, free: 0, extra: 0 },
  'restricted-constant': { terms: 1, free: 0, extra: 1 },
  constant: { terms: 2, free: 1, extra: 0 },
  'restricted-trend': { terms: 2, free: 1, extra: 1 },
};

/** Johansen (1991): the trace and the largest eigenvalue of ∫dW·F′ (∫FF′)⁻¹ ∫F·dW′. */
function drawJohansen(random: Random, length: number, record: Recorder): void {
  const { squares, integrals } = brownianMoments(random, length);
  for (const [name, { terms, free, extra }] of Object.entries(JOHANSEN_CASES)) {
    const rows = [...range(0, terms - 1), ...range(2, MOST_COMMON_TRENDS + 1)];
    const root = new CholeskyDecomposition(squares.selection(rows, rows)).lowerTriangularMatrix;
    // The factor is triangular, so the leading rows serve every smaller system too.
    const whitened = solve(root, integrals.subMatrixRow(rows));
    for (const trends of range(1, MOST_COMMON_TRENDS)) {
      const block = whitened.subMatrix(free, free + trends + extra - 1, 0, trends - 1);
      const product = block.transpose().mmul(block);
      const { realEigenvalues } = new EigenvalueDecomposition(product, { assumeSymmetric: true });
      record(`trace ${name} ${trends}`, product.trace());
      record(`max-eigen ${name} ${trends}`, Math.max(...realEigenvalues));
    }
  }
}

/** Visits the residual of y on the deterministic terms and 1, 2, … independent walks, with the number of series. */
function forEachResidual(
  y: Float64Array,
  walks: Float64Array[],
  visit: (residual: Float64Array, name: string) => void,
): void {
  for (const trend of TRENDS) {
    const [residual, ...xs] = [y, ...walks].map((series) => detrend(series.slice(), trend));
    xs.forEach((x, i) => {
      const size = dot(x, x);
      for (const other of [residual, ...xs.slice(i + 1)]) {
        const slope = dot(other, x) / size;
        for (let t = 0; t < x.length; t++) other[t] -= slope * x[t];
      }
      visit(residual, `${trend} ${i + 2}`);
    });
  }
}

function walks(random: Random, length: number, count: number): Float64Array[] {
  return range(1, count).map(() => cumulativeSum(random.normals(length)));
}

/** Shin (1994): the KPSS functional of the residuals of noise on walks. */
function drawShin(random: Random, length: number, record: Recorder): void {
  forEachResidual(random.normals(length), walks(random, length, MOST_SERIES - 1), (residual, name) => {
    const sums = cumulativeSum(residual);
    record(name, dot(sums, sums) / length ** 2);
  });
}

/** Phillips and Ouliaris (1990): n(ρ − 1) of the residuals of one walk on others. */
function drawAlpha(random: Random, length: number, record: Recorder): void {
  const [y, ...xs] = walks(random, length, MOST_SERIES);
  forEachResidual(y, xs, (residual, name) => {
    const before = residual.subarray(0, -1);
    record(name, length * (dot(before, residual.subarray(1)) / dot(before, before) - 1));
  });
}

export const COINTEGRATION_DISTRIBUTIONS: SimulatedFamily[] = [
  { id: 'johansen', seed: 101, length: 250, replications: 100_000, drawAll: drawJohansen },
  { id: 'shin', seed: 102, length: 1000, replications: 150_000, drawAll: drawShin },
  { id: 'phillips-ouliaris-alpha', seed: 103, length: 2000, replications: 100_000, drawAll: drawAlpha },
];
