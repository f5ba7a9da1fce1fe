import { productsWith, residualsOf } from './columns';
import { lagged, type Term } from './terms';
import { triangularFactor, type TriangularFactor } from './triangular-factor';

/** from − Σ weights[j]·columns[j]. */
export function subtractColumns(from: Float64Array, columns: Float64Array[], weights: number[]): Float64Array {
  const terms = columns.map((column) => lagged(column));
  return residualsOf(lagged(from), terms, weights, { from: 0, to: from.length });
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
  private readonly terms: Term[];
  private readonly factor: TriangularFactor;
  private readonly kept: number[];

  constructor(readonly columns: Float64Array[]) {
    this.terms = columns.map((column) => lagged(column));
    this.factor = triangularFactor(this.terms, { from: 0, to: columns[0].length });
    const { kept, isLastDependent } = this.factor;
    this.kept = isLastDependent ? kept.slice(0, -1) : kept;
  }

  get rank(): number {
    return this.kept.length;
  }

  get hasFullRank(): boolean {
    return this.rank === this.columns.length;
  }

  /** ln det X′X. */
  get logDeterminant(): number {
    const { entries, size } = this.factor;
    return this.kept.reduce((total, _, i) => total + 2 * Math.log(Math.abs(entries[i * size + i])), 0);
  }

  /** (X′X)⁻¹·v. */
  solve(v: number[]): number[] {
    const { kept } = this;
    const { entries, size } = this.factor;
    const x = kept.map((column) => v[column]);
    for (let i = 0; i < x.length; i++) {
      for (let j = 0; j < i; j++) x[i] -= entries[i * size + j] * x[j];
      x[i] /= entries[i * size + i];
    }
    const solution = v.map(() => 0);
    for (let i = x.length - 1; i >= 0; i--) {
      for (let j = i + 1; j < x.length; j++) x[i] -= entries[j * size + i] * x[j];
      solution[kept[i]] = x[i] /= entries[i * size + i];
    }
    return solution;
  }

  /** (X′X)⁻¹. */
  inverse(): number[][] {
    return this.columns.map((_, i) => this.solve(this.columns.map((_, j) => Number(i === j))));
  }

  coefficients(y: Float64Array): number[] {
    return this.solve(productsWith(y, this.terms));
  }

  residuals(y: Float64Array): Float64Array {
    return residualsOf(lagged(y), this.terms, this.coefficients(y), { from: 0, to: y.length });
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
