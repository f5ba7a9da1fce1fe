import { choleskyOf } from './cholesky';
import { residualsOf, type CentredTerm } from './columns';
import type { Rows } from './terms';
import { range } from './vector';

/** The upper-triangular R with R′R = X′X, for the columns of X listed in `kept`. */
export interface TriangularFactor {
  /** Column by column: row i of column j is at j·size + i. */
  entries: Float64Array;
  size: number;
  kept: number[];
  /** Whether the last column is a combination of the others. */
  isLastDependent: boolean;
}

/** A column is a combination of earlier ones when no more than this fraction of its length is its own. */
const DEPENDENCE = 1e-10;

/** Factors the columns in order, leaving out those that earlier ones span. The last column is always kept. */
export function triangularFactor(columns: CentredTerm[], rows: Rows): TriangularFactor {
  const entries = choleskyOf(columns, rows);
  if (entries) return { entries, size: columns.length, kept: range(0, columns.length - 1), isLastDependent: false };
  return withoutDependentColumns(byRotations(columns.map((column) => valuesOfColumn(column, rows))));
}

export function rowsOf({ entries, size, kept }: TriangularFactor): number[][] {
  return kept.map((_, i) => kept.map((_, j) => entries[j * size + i]));
}

function valuesOfColumn(column: CentredTerm, rows: Rows): Float64Array {
  const { series, lag, centre } = column;
  return series instanceof Float64Array && !centre
    ? series.subarray(rows.from - lag, rows.to - lag)
    : residualsOf(column, [], [], rows);
}

function isDependent(r: number[][], column: number): boolean {
  return Math.abs(r[column][column]) <= DEPENDENCE * Math.hypot(...r.map((row) => row[column]));
}

/** QR by Givens rotations, a row at a time: a library QR would need all of a long design matrix in memory. */
function byRotations(columns: ArrayLike<number>[]): number[][] {
  const width = columns.length;
  const r = columns.map(() => new Float64Array(width));
  const row = new Float64Array(width);
  for (let t = 0; t < columns[0].length; t++) {
    for (let j = 0; j < width; j++) row[j] = columns[j][t];
    for (let i = 0; i < width; i++) {
      const pivotRow = r[i];
      const length = Math.sqrt(pivotRow[i] ** 2 + row[i] ** 2);
      // Rounding residue this small would underflow when squared and spoil the rotation.
      if (length < 1e-140) continue;
      const cos = pivotRow[i] / length;
      const sin = row[i] / length;
      for (let j = i; j < width; j++) {
        const above = pivotRow[j];
        pivotRow[j] = cos * above + sin * row[j];
        row[j] = cos * row[j] - sin * above;
      }
    }
  }
  return r.map((values) => Array.from(values));
}

function withoutDependentColumns(full: number[][]): TriangularFactor {
  let r = full;
  const kept = range(0, r.length - 1);
  for (let column = 0; column < kept.length - 1;) {
    if (isDependent(r, column)) {
      kept.splice(column, 1);
      r = byRotations(kept.map((j) => full.map((row) => row[j])));
    } else {
      column++;
    }
  }
  const entries = Float64Array.from(r.flatMap((_, j) => r.map((row) => row[j])));
  return { entries, size: r.length, kept, isLastDependent: isDependent(r, r.length - 1) };
}
