import { dot, range, sum } from './vector';

const GRID = 64;

/**
 * The mutual information of values in [0, 1], in nats: the mean over the points of ln(f(x, y) / (f(x)·f(y))), with
 * Gaussian kernel densities. The points are spread linearly over a grid first, so the cost is O(n), not O(n²).
 */
export function kernelInformation(x: Float64Array, y: Float64Array, bandwidth: number): number {
  const cells = range(1, GRID).map(() => new Float64Array(GRID));
  for (let t = 0; t < x.length; t++) {
    const u = x[t] * (GRID - 1);
    const v = y[t] * (GRID - 1);
    const i = Math.min(Math.floor(u), GRID - 2);
    const j = Math.min(Math.floor(v), GRID - 2);
    cells[i][j] += (i + 1 - u) * (j + 1 - v);
    cells[i][j + 1] += (i + 1 - u) * (v - j);
    cells[i + 1][j] += (u - i) * (j + 1 - v);
    cells[i + 1][j + 1] += (u - i) * (v - j);
  }
  const kernel = cells.map((row, i) => row.map((_, j) => Math.exp(-(((i - j) / (GRID - 1) / bandwidth) ** 2) / 2)));
  const smooth = (counts: Float64Array): Float64Array => counts.map((_, i) => dot(kernel[i], counts));
  const transposed = (rows: Float64Array[]): Float64Array[] => rows.map((row, j) => row.map((_, i) => rows[i][j]));
  const joint = transposed(transposed(cells.map(smooth)).map(smooth));
  const [xDensity, yDensity] = [cells, transposed(cells)].map((rows) => smooth(Float64Array.from(rows, sum)));

  let total = 0;
  cells.forEach((row, i) =>
    row.forEach((weight, j) => {
      if (weight > 0) total += weight * Math.log((x.length * joint[i][j]) / (xDensity[i] * yDensity[j]));
    }),
  );
  return total / x.length;
}
