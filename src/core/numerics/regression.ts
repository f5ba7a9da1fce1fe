import { residualsOf, type CentredTerm } from './columns';
import { Line } from './computed';
import type { Rows, Term, Values } from './terms';
import { TREND_TERM_COUNT, type Trend } from './trend';
import { triangularFactor, type TriangularFactor } from './triangular-factor';
import { dot, mean } from './vector';

export interface Design {
  response: Term<Values>;
  regressors: Term<Values>[];
  trend: Trend;
}

/**
 * Least squares on every row for which all terms have a value. Regressors that earlier ones span get a coefficient
 * of zero and cost no degree of freedom. Every model made of the first k regressors is fitted along the way.
 */
export class Regression {
  readonly nobs: number;
  private readonly rows: Rows;
  private readonly deterministicCount: number;
  /** Deterministic terms, regressors, response; centred when there is a constant. */
  private readonly columns: Required<CentredTerm>[];
  private readonly factor: TriangularFactor;
  private solution?: number[];

  constructor({ response, regressors, trend }: Design) {
    const variables = [...regressors, response];
    const rows = { from: 0, to: Infinity };
    for (const { series, lag } of variables) {
      rows.from = Math.max(rows.from, lag);
      rows.to = Math.min(rows.to, series.length + lag);
    }
    this.rows = rows;
    this.nobs = rows.to - rows.from;
    this.deterministicCount = TREND_TERM_COUNT[trend];
    this.columns = columnsOf(variables, trend, rows.to);
    this.factor = triangularFactor(this.columns, rows);
  }

  /** The number of parameters estimated, using the first `regressorCount` regressors (default: all). */
  parameterCount(regressorCount = this.columns.length): number {
    const { kept, size } = this.factor;
    const end = this.deterministicCount + regressorCount;
    let count = Math.min(end, size - 1);
    while (count > 0 && kept[count - 1] >= end) count--;
    return count;
  }

  /** The sum of squared residuals, using the first `regressorCount` regressors (default: all). */
  ssr(regressorCount?: number): number {
    const { entries, size } = this.factor;
    let total = 0;
    for (let i = (size - 1) * size + this.parameterCount(regressorCount); i < entries.length; i++)
      total += entries[i] * entries[i];
    return total;
  }

  get residualDf(): number {
    return this.nobs - this.parameterCount();
  }

  get residualVariance(): number {
    return this.ssr() / this.residualDf;
  }

  /** Whether the residuals are nothing but rounding error. */
  get isExact(): boolean {
    return this.factor.isLastDependent;
  }

  /** False for a regressor that earlier ones span. */
  isIdentified(regressor: number): boolean {
    return this.factor.kept.includes(this.deterministicCount + regressor);
  }

  coefficient(regressor: number): number {
    return this.coefficients[this.deterministicCount + regressor];
  }

  /** The coefficient of a regressor in the model of the first k regressors, as a function of k. */
  nestedCoefficient(regressor: number): (regressorCount: number) => number {
    const { entries, size } = this.factor;
    const parts = this.inverseRow(regressor).map((value, i) => value * entries[(size - 1) * size + i]);
    return (count) => parts.slice(0, this.parameterCount(count)).reduce((total, part) => total + part, 0);
  }

  /** s·√(X′X)⁻¹ᵢᵢ. */
  standardError(regressor: number): number {
    return Math.sqrt(this.residualVariance) * Math.hypot(...this.inverseRow(regressor));
  }

  tRatio(regressor: number): number {
    return this.coefficient(regressor) / this.standardError(regressor);
  }

  /** The F statistic for two coefficients both being zero, wherever they stand among the regressors. */
  fRatioOfPair(first: number, second: number): number {
    const [u, v] = [first, second].map((regressor) => Float64Array.from(this.inverseRow(regressor)));
    const [a, b] = [this.coefficient(first), this.coefficient(second)];
    const [uu, uv, vv] = [dot(u, u), dot(u, v), dot(v, v)];
    return (vv * a * a - 2 * uv * a * b + uu * b * b) / (uu * vv - uv * uv) / (2 * this.residualVariance);
  }

  /** The fitted deterministic part, as intercept + slope·t with t = 1 at the start of the series. */
  get line(): { intercept: number; slope: number } {
    if (this.deterministicCount === 0) return { intercept: 0, slope: 0 };
    const slope = this.deterministicCount === 2 ? this.coefficients[1] : 0;
    const centres = this.columns.slice(this.deterministicCount).map(({ centre }) => centre);
    const shift = centres.slice(0, -1).reduce((total, centre, i) => total + centre * this.coefficient(i), 0);
    const responseCentre = centres[centres.length - 1];
    return { intercept: this.coefficients[0] + responseCentre - shift - (slope * (this.rows.to + 1)) / 2, slope };
  }

  residuals(): Float64Array {
    const { columns } = this;
    return residualsOf(columns[columns.length - 1], columns.slice(0, -1), this.coefficients, this.rows);
  }

  /** The solution of R′v = eᵢ. The products of two such are the entries of (X′X)⁻¹. */
  private inverseRow(regressor: number): number[] {
    const { entries, size, kept } = this.factor;
    const position = kept.indexOf(this.deterministicCount + regressor);
    const v: number[] = [];
    for (let i = 0; i < size - 1; i++) {
      let rest = i === position ? 1 : 0;
      for (let j = 0; j < i; j++) rest -= entries[i * size + j] * v[j];
      v.push(i < position ? 0 : rest / entries[i * size + i]);
    }
    return v;
  }

  /** A lag search never asks for them. */
  private get coefficients(): number[] {
    return (this.solution ??= this.backSubstitute());
  }

  private backSubstitute(): number[] {
    const { entries, size, kept } = this.factor;
    const response = size - 1;
    const coefficients = new Array<number>(this.columns.length - 1).fill(0);
    for (let i = response - 1; i >= 0; i--) {
      let rest = entries[response * size + i];
      for (let j = i + 1; j < response; j++) rest -= entries[j * size + i] * coefficients[kept[j]];
      coefficients[kept[i]] = rest / entries[i * size + i];
    }
    return coefficients;
  }
}

function columnsOf(variables: Term<Values>[], trend: Trend, length: number): Required<CentredTerm>[] {
  const columns: Required<CentredTerm>[] = [];
  if (trend !== 'n') columns.push({ series: new Line(length, 1, 0), lag: 0, centre: 0 });
  if (trend === 'ct') columns.push({ series: new Line(length, (1 - length) / 2, 1), lag: 0, centre: 0 });
  for (const { series, lag } of variables)
    columns.push({ series, lag, centre: trend === 'n' ? 0 : centreOf(series, columns) });
  return columns;
}

/** All lags of a series have one centre, so that their products follow from one another. */
function centreOf(series: Values, earlier: Required<CentredTerm>[]): number {
  for (let i = earlier.length - 1; i >= 0; i--) if (earlier[i].series === series) return earlier[i].centre;
  return series instanceof Float64Array ? mean(series) : series.centre;
}
