// The Cholesky factor of X′X. The products of lags follow from one another, so p lags cost O(n·p), not O(n·p²).
import { loadStretch, type CentredTerm } from './columns';
import type { Rows } from './terms';
import { BLOCK_ROWS, kernels, memory, unload } from './workspace';

/** Cross-products square the condition number: a smaller relative pivot leaves under eight correct digits. */
const SMALLEST_PIVOT = 1e-7;

/** Consecutive lags of one series. */
interface Run {
  source: CentredTerm;
  least: number;
  most: number;
  /** Where its first lag stands in the matrix of products. */
  position: number;
  /** The sum of squares of the whole series. */
  squares: number;
}

/** The entries of the upper-triangular R, column by column; undefined if they would not be accurate. */
export function choleskyOf(columns: CentredTerm[], rows: Rows): Float64Array | undefined {
  const runs: Run[] = [];
  const runOf = columns.map((column) => joinRun(runs, column));
  let width = 0;
  for (const run of runs) {
    run.position = width;
    width += run.most - run.least + 1;
  }
  const size = columns.length;
  const work = crossProducts(runs, width, rows, 2 * size + size * size);
  // Pivots are measured against the whole series, as the lag recursion also passes through values outside the rows.
  for (const run of runs) run.squares = work[run.position * (width + 1)] + squaresOutside(run, rows);
  const order = width * width;
  const [floors, factor] = [order + size, order + 2 * size];
  for (let j = 0; j < size; j++) {
    work[order + j] = runOf[j].position + columns[j].lag - runOf[j].least;
    work[floors + j] = SMALLEST_PIVOT * runOf[j].squares;
  }
  return kernels.cholesky(0, width, order, floors, size, factor) ? unload(size * size, factor) : undefined;
}

function joinRun(runs: Run[], column: CentredTerm): Run {
  const { series, lag } = column;
  for (const run of runs) {
    if (run.source.series !== series || lag < run.least - 1 || lag > run.most + 1) continue;
    run.least = Math.min(run.least, lag);
    run.most = Math.max(run.most, lag);
    return run;
  }
  const run = { source: column, least: lag, most: lag, position: 0, squares: NaN };
  runs.push(run);
  return run;
}

/** Leaves the products at the start of the workspace, with room for `spare` numbers after them. */
function crossProducts(runs: Run[], width: number, rows: Rows, spare: number): Float64Array {
  const table = width * (width + 1);
  const stretches = table + 2 * runs.length;
  const block = Math.max(Math.min(rows.to - rows.from, BLOCK_ROWS), 0);
  const work = memory(stretches + Math.max(runs.length * (block + 1) + width, spare)).fill(0, 0, table);
  for (let from = rows.from; from < rows.to; from += block) {
    const to = Math.min(from + block, rows.to);
    for (let i = 0, place = stretches; i < runs.length; i++) {
      const { source, least, most } = runs[i];
      loadStretch(work, place, source, from - most, to - least);
      work[table + 2 * i] = place + most - least;
      work[table + 2 * i + 1] = most - least + 1;
      place += block + most - least + 1;
    }
    kernels.addProducts(table, runs.length, to - from, 0, width);
  }
  return work;
}

function squaresOutside({ source: { series, centre = 0 }, least }: Run, { from, to }: Rows): number {
  let squares = 0;
  for (let t = 0; t < from - least; t++) squares += ((series.at(t) ?? 0) - centre) ** 2;
  for (let t = to - least; t < series.length; t++) squares += ((series.at(t) ?? 0) - centre) ** 2;
  return squares;
}
