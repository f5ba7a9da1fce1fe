import { lagged } from './cross-products';
import { isDependent, triangularFactor } from './triangular-factor';
import { dot } from './vector';

/** from − Σ weights[j]·columns[j]. */
export function subtractColumns(from: Float64Array, columns: Float64Array[], weights: number[]): Float64Array {
  const result = from.slice();
  columns.forEach((column, j) => {
    const weight = weights[j];
    if (weight !== 0) for (let t = 0; t < result.length; t++) result[t] -= weight * column[t];
  });
  return result;
}

/** Σ weights[j]·columns[j]. */
export function combineColumns(columns: Float64Array[], weights: number[]): Float64Array {
  const negated = weights.map((weight) => -weight);
  return subtractColumns(new Float64Array(columns[0].length), columns, negated);
}

/**
 * Least squares of any number of responses on the same columns, which are factored once. No constant is added.
 * A column that earlier ones span gets a coefficient of zero.
 */
export class ColumnSpace {
  private readonly r: number[][];
  private readonly kept: number[];

  constructor(readonly columns: Float64Array[]) {
    const terms = columns.map((column) => lagged(column));
    const { r, kept } = triangularFactor(terms, { from: 0, to: columns[0].length });
    this.r = r;
    this.kept = isDependent(r, r.length - 1) ? kept.slice(0, -1) : kept;
  }

  get rank(): number {
    return this.kept.length;
  }

  get hasFullRank(): boolean {
    return this.rank === this.columns.length;
  }

  /** ln det X′X. */
  get logDeterminant(): number {
    return this.kept.reduce((total, _, i) => total + 2 * Math.log(Math.abs(this.r[i][i])), 0);
  }

  /** (X′X)⁻¹·v. */
  solve(v: number[]): number[] {
    const { r, kept } = this;
    const x = kept.map((column) => v[column]);
    for (let i = 0; i < x.length; i++) {
      for (let j = 0; j < i; j++) x[i] -= r[j][i] * x[j];
      x[i] /= r[i][i];
    }
    const solution = v.map(() => 0);
    for (let i = x.length - 1; i >= 0; i--) {
      for (let j = i + 1; j < x.length; j++) x[i] -= r[i][j] * x[j];
      solution[kept[i]] = x[i] /= r[i][i];
    }
    return solution;
  }

  /** (X′X)⁻¹. */
  inverse(): number[][] {
    return this.columns.map((_, i) => this.solve(this.columns.map((_, j) => Number(i === j))));
  }

  coefficients(y: Float64Array): number[] {
    return this.solve(this.columns.map((column) => dot(column, y)));
  }

  residuals(y: Float64Array): Float64Array {
    return subtractColumns(y, this.columns, this.coefficients(y));
  }

  /** The diagonal of X(X′X)⁻¹X′. */
  leverages(): Float64Array {
    const result = new Float64Array(this.columns[0].length);
    this.inverse().forEach((row, j) => {
      const [column, weighted] = [this.columns[j], combineColumns(this.columns, row)];
      for (let t = 0; t < result.length; t++) result[t] += column[t] * weighted[t];
    });
    return result;
  }
}
