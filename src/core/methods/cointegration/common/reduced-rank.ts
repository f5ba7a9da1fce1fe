// Johansen's maximum-likelihood estimation of Δy[t] = αβ′y[t−1] + Σ Γ[j]·Δy[t−j] + deterministic terms + ε[t].
import { inverse, Matrix, solve, SingularValueDecomposition } from 'ml-matrix';
import { InputError } from '../../../errors';
import { Line, Differences } from '../../../numerics/computed';
import { lagged, type Term, type Values } from '../../../numerics/terms';
import { schwertLags, type Criterion } from '../../../numerics/lag-selection';
import { rowsOf, triangularFactor } from '../../../numerics/triangular-factor';
import { difference, line, range, toUnitRange } from '../../../numerics/vector';
import { lagOptions } from '../../framework/common-options';
import type { ChoiceOption, ValuesOf } from '../../framework/options';
import { requireLength, requireModestSize } from '../../framework/requirements';
import { requireDistinct, requireRepresentable } from './collinearity';

export type Deterministic = 'none' | 'restricted-constant' | 'constant' | 'restricted-trend';

export const DETERMINISTIC: ChoiceOption<Deterministic> = {
  type: 'choice',
  title: 'Deterministic terms',
  description: 'Series that drift need constant or restricted-trend.',
  choices: {
    none: 'none',
    'restricted-constant': 'a constant in the relations only: the series do not drift',
    constant: 'a free constant: the series drift',
    'restricted-trend': 'a free constant, and a trend in the relations',
  },
  default: 'constant',
};

const { lags: LAGS, maxLags: MAX_LAGS } = lagOptions('Lagged differences of every series in each equation.', 0, 'bic');
export const SYSTEM_LAGS = {
  lags: LAGS,
  maxLags: { ...MAX_LAGS, keywords: { auto: '12·(n/100)^¼ but at most 12, fewer in a short series' } },
};

/**
 * The columns as centre + scale·level, with the levels in [−1, 1]. differences[i][t] is levels[i][t+1] − levels[i][t].
 */
export interface ScaledSystem {
  levels: Float64Array[];
  differences: Float64Array[];
  centres: number[];
  scales: number[];
}

export function scaledSystem(columns: Float64Array[], isCentred = true): ScaledSystem {
  const scaled = columns.map((column) => toUnitRange(column, isCentred ? undefined : 0));
  const levels = scaled.map(({ values }) => values);
  let differences: Float64Array[] | undefined;
  return {
    levels,
    // Johansen's regressions do without the arrays.
    get differences() {
      return (differences ??= levels.map((level) => difference(level)));
    },
    centres: scaled.map(({ centre }) => centre),
    scales: scaled.map(({ scale }) => scale),
  };
}

/** Lag 1 of every series, then lag 2, and so on. */
export function laggedDifferences<Series extends Values>(differences: Series[], lags: number): Term<Series>[] {
  return range(1, lags).flatMap((lag) => differences.map((series) => lagged(series, lag)));
}

export interface ReducedRankFit {
  /** n − 1 − lags. */
  nobs: number;
  /** The squared canonical correlations, largest first: one for each series. */
  eigenvalues: number[];
  system: ScaledSystem;
  /**
   * The moments (divisor nobs) of the differences (0) and the lagged levels (1), both cleared of the lagged differences
   * and the free constant. They are those of `system`, since the data's own could overflow. The restricted term comes
   * last among the levels: 1, or t/n with t from 1.
   */
  moments: { s00: Matrix; s01: Matrix; s11: Matrix };
  /** One column for each eigenvalue, in the units of `moments`, with V′·S11·V = I. */
  eigenvectors: Matrix;
  deterministic: Deterministic;
}

/** Johansen (1991): the roots of |λ·S11 − S10·S00⁻¹·S01| = 0, taken from a triangular factor for accuracy. */
export function reducedRankRegression(
  columns: Float64Array[],
  deterministic: Deterministic,
  lags: number,
): ReducedRankFit {
  const system = scaledSystem(columns, deterministic !== 'none');
  const { free, levels } = levelTerms(system, deterministic);
  const differences = system.levels.map((level) => new Differences(level));
  const shortRun = [...free, ...requireRoom(columns, differences, lags)];
  const k = columns.length;
  const block = trailingFactor(columns, differences, [...shortRun, ...levels], levels.length, lags);
  const nobs = columns[0].length - 1 - lags;

  const r = new Matrix(block).div(Math.sqrt(nobs));
  const [m, end] = [levels.length, levels.length + k - 1];
  const [r11, r10, r00] = [r.subMatrix(0, m - 1, 0, m - 1), r.subMatrix(0, m - 1, m, end), r.subMatrix(m, end, m, end)];
  // The singular values of R10·R00⁻¹ are √(λ / (1 − λ)).
  const svd = new SingularValueDecomposition(r10.mmul(inverse(r00)));
  const ofDifferences = r.subMatrix(0, end, m, end);
  return {
    nobs,
    eigenvalues: svd.diagonal.slice(0, k).map((value) => value ** 2 / (1 + value ** 2)),
    system,
    moments: {
      s00: ofDifferences.transpose().mmul(ofDifferences),
      s01: r10.transpose().mmul(r11),
      s11: r11.transpose().mmul(r11),
    },
    eigenvectors: solve(r11, svd.leftSingularVectors),
    deterministic,
  };
}

/**
 * The first `rank` cointegrating vectors in the data's units. Vector i has 1 for series i and 0 for the other leading
 * series, and ends with the coefficient of the restricted constant or trend, if there is one. The trend is 1 at the
 * first observation, and goes with the levels of its own date.
 */
export function cointegratingVectors(fit: ReducedRankFit, rank: number): number[][] {
  const { levels, centres, scales } = fit.system;
  const vectors = scaledVectors(fit, rank).map((vector, i) => {
    const slopes = scales.map((scale, j) => vector[j] * (scales[i] / scale));
    if (vector.length === scales.length) return slopes;
    const term = vector[scales.length] * scales[i];
    if (fit.deterministic === 'restricted-trend') return [...slopes, term / levels[0].length];
    return [...slopes, slopes.reduce((rest, slope, j) => rest - slope * centres[j], term)];
  });
  requireRepresentable(vectors.flat());
  return vectors;
}

/** As `cointegratingVectors`, in the units of the fit's `system` and `moments`. */
export function scaledVectors({ eigenvectors }: ReducedRankFit, rank: number): number[][] {
  if (rank === 0) return [];
  const leading = new SingularValueDecomposition(eigenvectors.subMatrix(0, rank - 1, 0, rank - 1));
  const vectors = eigenvectors.subMatrix(0, eigenvectors.rows - 1, 0, rank - 1);
  if (!(leading.diagonal[rank - 1] > 1e-12 * vectors.norm('frobenius'))) {
    throw new InputError('the first of them takes no part in the long-run relation; put another column first');
  }
  const rows = vectors.mmul(leading.inverse()).transpose().to2DArray();
  return rows.map((vector, i) => vector.map((value, j) => (j < rank ? Number(i === j) : value)));
}

/** β′y[t] at every observation, for one of the `scaledVectors`: multiply by the scale of its series for data units. */
export function scaledEquilibriumError({ system, deterministic }: ReducedRankFit, vector: number[]): Float64Array {
  const error = new Float64Array(system.levels[0].length);
  levelTerms(system, deterministic).levels.forEach(({ series }, j) => {
    for (let t = 0; t < error.length; t++) error[t] += vector[j] * series[t];
  });
  return error;
}

/** The lag order as given, or the one that the criterion prefers for the unrestricted VAR, on common rows. */
export function systemLags(
  columns: Float64Array[],
  deterministic: Deterministic,
  given: ValuesOf<typeof SYSTEM_LAGS>,
): { lags: number; maxLags?: number } {
  if (typeof given.lags === 'number') return { lags: given.lags };
  const [n, k] = [columns[0].length, columns.length];
  const longest = Math.min(schwertLags(n), 12, Math.floor(n / (5 * k)));
  const maxLags = given.maxLags === 'auto' ? longest : given.maxLags;
  const system = scaledSystem(columns, deterministic !== 'none');
  const { free, levels } = levelTerms(system, deterministic);
  const differences = system.levels.map((level) => new Differences(level));
  const regressors = [...free, ...levels, ...requireRoom(columns, differences, maxLags)];
  const r = new Matrix(trailingFactor(columns, differences, regressors, k * maxLags, maxLags));
  const scores = range(0, maxLags).map((lags) => {
    const unexplained = r.subMatrix(k * lags, r.rows - 1, k * maxLags, r.columns - 1);
    const singularValues = new SingularValueDecomposition(unexplained, NO_VECTORS).diagonal;
    const logDeterminant = singularValues.reduce((total, value) => total + 2 * Math.log(value), 0);
    return logDeterminant + penalty(given.lags as Criterion, n - 1 - maxLags) * lags * k * k;
  });
  return { lags: scores.indexOf(Math.min(...scores)), maxLags };
}

const NO_VECTORS = { computeLeftSingularVectors: false, computeRightSingularVectors: false };

function penalty(criterion: Criterion, rows: number): number {
  return (criterion === 'aic' ? 2 : Math.log(rows)) / rows;
}

/** In row t the response is differences[t], so a level at lag 0 is the one before the difference. */
function levelTerms({ levels }: ScaledSystem, deterministic: Deterministic): { free: Term<Line>[]; levels: Term[] } {
  const n = levels[0].length;
  const terms = levels.map((level) => lagged(level));
  if (deterministic === 'none') return { free: [], levels: terms };
  if (deterministic === 'restricted-constant') return { free: [], levels: [...terms, lagged(line(n, 1, 0))] };
  const free = [lagged(new Line(n, 1, 0))];
  return { free, levels: deterministic === 'constant' ? terms : [...terms, lagged(line(n, 1 / n, 1 / n))] };
}

/** The lagged differences, if the sample can carry them. */
function requireRoom(columns: Float64Array[], differences: Differences[], lags: number): Term<Differences>[] {
  const k = columns.length;
  requireLength(columns[0], (k + 1) * lags + 2 * k + 4, `${k} series with ${lags} lags`);
  requireModestSize(k * lags, `${lags} lags`);
  return laggedDifferences(differences, lags);
}

/**
 * The corner of the triangular factor of [regressors, differences] that belongs to the last `count` regressors and the
 * differences.
 */
function trailingFactor(
  columns: Float64Array[],
  differences: Differences[],
  regressors: Term<Values>[],
  count: number,
  lags: number,
): number[][] {
  const terms = [...regressors, ...differences.map((series) => lagged(series))];
  const factor = triangularFactor(terms, { from: lags, to: differences[0].length });
  if (factor.size < terms.length || factor.isLastDependent) {
    requireDistinct(columns);
    requireDistinct(columns, 'ct');
    throw new InputError('their past predicts a combination of them exactly, which leaves no random part to test');
  }
  const first = regressors.length - count;
  return rowsOf(factor)
    .slice(first)
    .map((row) => row.slice(first));
}
