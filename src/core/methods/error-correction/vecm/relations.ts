// The long-run part of a VECM: its cointegrating vectors with their standard errors, and how gaps from them die out.
import { inverse, Matrix } from 'ml-matrix';
import type { Estimates, SystemFit } from '../../../numerics/system-fit';
import { range, weightedSum } from '../../../numerics/vector';
import type { ReducedRankFit } from '../../cointegration/common/reduced-rank';
import { combination, scaled, single, type Interval, type Weights } from '../../common/fitting/intervals';
import { dominantRoot } from '../../common/regimes/regimes';
import type { Past } from '../../framework/fitted-model';

/** In all of these, `vectors` are the scaled cointegrating vectors, and the first regressors of `fit` their gaps. */
export interface Vecm {
  johansen: ReducedRankFit;
  vectors: number[][];
  fit: SystemFit;
  lags: number;
}

/**
 * Each vector in the data's units. Its free entries are asymptotically mixed normal, with covariance
 * (α′Σ⁻¹α)⁻¹ ⊗ S11⁻¹ / n for their own block of S11 (Johansen 1991).
 */
export function vectorIntervals({ johansen, vectors, fit }: Vecm): Interval[][] {
  const { scales, centres, levels } = johansen.system;
  const rank = vectors.length;
  const alpha = new Matrix(fit.coefficients.map((row) => row.slice(0, rank)));
  const acrossVectors = inverse(alpha.transpose().mmul(new Matrix(fit.precision())).mmul(alpha));
  const free = range(rank, vectors[0].length - 1);
  const withinVector = inverse(johansen.moments.s11.selection(free, free));

  return vectors.map((values, r) => {
    const entry = (i: number, j: number): number =>
      Math.min(i, j) < rank ? 0 : (acrossVectors.get(r, r) * withinVector.get(i - rank, j - rank)) / fit.nobs;
    const estimates: Estimates = { values, covariance: values.map((_, i) => values.map((_, j) => entry(i, j))) };
    const slopes = scales.map((scale, j) =>
      j < rank
        ? { estimate: values[j], standardError: null, lower: null, upper: null }
        : scaled(single(estimates, j), scales[r] / scale),
    );
    const last = scales.length;
    if (values.length === last) return slopes;
    if (johansen.deterministic === 'restricted-trend') {
      return [...slopes, scaled(single(estimates, last), scales[r] / levels[0].length)];
    }
    const uncentring: Weights = scales.map((scale, j) => [j, -centres[j] / scale]);
    return [...slopes, scaled(combination(estimates, [[last, 1], ...uncentring]), scales[r])];
  });
}

/** The scaled gaps of the period before. A restricted constant or trend is the last entry of a vector. */
export function gapsBefore({ johansen: { system, deterministic }, vectors }: Vecm, past: Past): number[] {
  const levels = system.scales.map((scale, j) => (past.value(j, 1) - system.centres[j]) / scale);
  const restricted = deterministic === 'restricted-trend' ? past.t / system.levels[0].length : 1;
  return vectors.map((vector) => weightedSum([...levels, restricted], vector));
}

/** The largest root of I + β′α: the fraction of a gap that is left after one period, at the slowest. */
export function persistence({ vectors, fit }: Vecm): number {
  const effect = (r: number, s: number): number =>
    fit.coefficients.reduce((sum, row, i) => sum + vectors[r][i] * row[s], 0);
  return dominantRoot(vectors.map((_, r) => vectors.map((_, s) => Number(r === s) + effect(r, s)))).modulus;
}

const HORIZON = 10_000;

/** What is left, period by period, of a unit gap in relation r with no recent changes, until it is negligible. */
export function decayOf({ vectors, fit, lags }: Vecm, r: number): number[] {
  const size = fit.coefficients.length * lags;
  let gaps: number[] = vectors.map((_, s) => Number(s === r));
  let past = new Array<number>(size).fill(0);
  const path = [1];
  const isLive = (): boolean => Math.abs(gaps[r]) < 100 && (path.length <= 12 || Math.abs(gaps[r]) > 0.02);
  while (path.length <= HORIZON && isLive()) {
    const changes = fit.coefficients.map((row) => {
      const shortRun = past.reduce((sum, change, j) => sum + change * row[row.length - size + j], 0);
      return gaps.reduce((sum, gap, s) => sum + gap * row[s], shortRun);
    });
    gaps = gaps.map((gap, s) => changes.reduce((sum, change, i) => sum + vectors[s][i] * change, gap));
    past = [...changes, ...past].slice(0, size);
    path.push(gaps[r]);
  }
  return path;
}

/** When the path first falls to one half, taking the decay within a period as geometric. */
export function timeToHalve(path: number[]): number | null {
  const after = path.findIndex((left) => Math.abs(left) <= 0.5);
  if (after < 0) return null;
  const [from, to] = [Math.abs(path[after - 1]), Math.abs(path[after])];
  return after - 1 + Math.log(0.5 / from) / Math.log(to / from);
}
