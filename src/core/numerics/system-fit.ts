import { inverse } from 'ml-matrix';
import { combineColumns, ColumnSpace, subtractColumns } from './column-space';
import { dot, multiply } from './vector';

/** By nonlinear parameter, then equation: the derivative of the fitted values. */
export type Sensitivities = Float64Array[][];

export interface Estimates {
  values: number[];
  covariance: number[][];
}

/** Keeps one row that decides a coefficient alone from making its variance infinite. */
const MAX_LEVERAGE = 0.9;

/** Equations that share their regressors, for which least squares is Gaussian maximum likelihood. */
export class SystemFit {
  readonly nobs: number;
  readonly regressors: ColumnSpace;
  /** By equation, then regressor. */
  readonly coefficients: number[][];
  readonly residuals: Float64Array[];
  private readonly errors: ColumnSpace;

  constructor(
    readonly responses: Float64Array[],
    regressors: Float64Array[],
  ) {
    this.nobs = responses[0].length;
    this.regressors = new ColumnSpace(regressors);
    this.coefficients = responses.map((y) => this.regressors.coefficients(y));
    this.residuals = responses.map((y, i) => subtractColumns(y, regressors, this.coefficients[i]));
    this.errors = new ColumnSpace(this.residuals);
  }

  get logLikelihood(): number {
    return gaussianLogLikelihood(this.errors);
  }

  /** Whether some equation, or a combination of them, has no error beyond rounding. */
  get isExact(): boolean {
    const isNoise = (e: Float64Array, i: number): boolean =>
      dot(e, e) > 1e-16 * dot(this.responses[i], this.responses[i]);
    return !this.errors.hasFullRank || !this.residuals.every(isNoise);
  }

  /**
   * The gradient and information of −logLikelihood for nonlinear parameters, with the coefficients concentrated out.
   */
  derivatives(sensitivities: Sensitivities): { gradient: number[]; information: number[][] } {
    const { cleared, weighted } = this.clear(sensitivities);
    return {
      gradient: weighted.map((a) => -stackedDot(a, this.residuals)),
      information: weighted.map((a) => cleared.map((b) => stackedDot(a, b))),
    };
  }

  /**
   * The coefficients of Σ weights[i]·(equation i), then the nonlinear `parameters`, with their sandwich covariance
   * A⁻¹(Σ J′εε′J)A⁻¹ (Magri and Medeiros 2013, Proposition 4.1). Each residual is divided by one less its leverage
   * (HC3), as the rows far out in a regime otherwise make the intervals too short.
   */
  sandwich(parameters: number[] = [], sensitivities: Sensitivities = []): (weights: number[]) => Estimates {
    const { influences, leverages } = this.nonlinearInfluences(sensitivities);
    const inflation = this.regressors.leverages().map((h, t) => 1 / (1 - Math.min(h + leverages[t], MAX_LEVERAGE)));
    const nonlinear = influences.map((influence) => multiply(influence, inflation));
    return (weights) => {
      const errors = multiply(combineColumns(this.residuals, weights), inflation);
      const knockOn = sensitivities.map((columns) => this.regressors.coefficients(combineColumns(columns, weights)));
      const linear = this.regressors.inverse().map((row, j) => {
        const direct = multiply(combineColumns(this.regressors.columns, row), errors);
        const effects = knockOn.map((coefficients) => coefficients[j]);
        return subtractColumns(direct, nonlinear, effects);
      });
      const all = [...linear, ...nonlinear];
      return {
        values: [...this.combined(weights), ...parameters],
        covariance: all.map((a) => all.map((b) => dot(a, b))),
      };
    };
  }

  /** As `sandwich` for a linear system with constant variance: σ²(X′X)⁻¹, with σ² = SSR/n as in maximum likelihood. */
  classical(weights: number[]): Estimates {
    const errors = combineColumns(this.residuals, weights);
    const variance = dot(errors, errors) / this.nobs;
    const covariance = this.regressors.inverse().map((row) => row.map((entry) => entry * variance));
    return { values: this.combined(weights), covariance };
  }

  /** The inverse of the errors' covariance matrix. */
  precision(): number[][] {
    return this.errors.inverse().map((row) => row.map((entry) => entry * this.nobs));
  }

  private combined(weights: number[]): number[] {
    return this.coefficients[0].map((_, j) => weights.reduce((sum, w, i) => sum + w * this.coefficients[i][j], 0));
  }

  /** The sensitivities less what the regressors span, and those multiplied by the precision. */
  private clear(sensitivities: Sensitivities): { cleared: Sensitivities; weighted: Sensitivities } {
    const precision = this.precision();
    const cleared = sensitivities.map((columns) => columns.map((column) => this.regressors.residuals(column)));
    return { cleared, weighted: cleared.map((columns) => precision.map((row) => combineColumns(columns, row))) };
  }

  /** How far each row moves each nonlinear parameter, and what those parameters add to its leverage. */
  private nonlinearInfluences(sensitivities: Sensitivities): { influences: Float64Array[]; leverages: Float64Array } {
    const leverages = new Float64Array(this.nobs);
    const { cleared, weighted } = this.clear(sensitivities);
    const inverse = invertInformation(weighted.map((a) => cleared.map((b) => stackedDot(a, b))));
    const influences = inverse.map((row, a) => {
      const influence = new Float64Array(this.nobs);
      this.residuals.forEach((errors, i) => {
        const ofEquation = weighted.map((columns) => columns[i]);
        const direction = combineColumns(ofEquation, row);
        for (let t = 0; t < errors.length; t++) {
          influence[t] += direction[t] * errors[t];
          leverages[t] += direction[t] * cleared[a][i][t];
        }
      });
      return influence;
    });
    return { influences, leverages };
  }
}

/** The weights that pick one of `count` equations. */
export function only(equation: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => Number(i === equation));
}

/** At the covariance matrix E′E/n. */
export function gaussianLogLikelihood({ columns, logDeterminant }: ColumnSpace): number {
  const n = columns[0].length;
  return (-n / 2) * (columns.length * (1 + Math.log((2 * Math.PI) / n)) + logDeterminant);
}

/** A slight ridge turns a parameter on which the data are silent into a huge variance instead of a failure. */
export function invertInformation(information: number[][]): number[][] {
  if (information.length === 0) return [];
  const sizes = information.map((row, i) => Math.sqrt(row[i] + 1e-12));
  const correlations = information.map((row, i) => row.map((x, j) => (i === j ? 1 + 1e-12 : x / sizes[i] / sizes[j])));
  const inverted = inverse(correlations, true).to2DArray();
  return inverted.map((row, i) => row.map((x, j) => x / sizes[i] / sizes[j]));
}

function stackedDot(a: Float64Array[], b: Float64Array[]): number {
  return a.reduce((total, column, i) => total + dot(column, b[i]), 0);
}
