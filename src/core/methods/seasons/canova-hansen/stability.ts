// The Canova-Hansen statistics. A residual bears on its own season only, so both matrices are summed by season, in
// O(n·(period + bandwidth)), and turned into cosines and sines at the end.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { InputError } from '../../../errors';
import { memoized } from '../../../numerics/memoized';
import { maxAbs, range } from '../../../numerics/vector';
import { withoutSeasonalMeans } from '../common/cycles';
import { frequencyStatistic, jointStatistic, seasonalSquares } from './uncorrelated';

export interface Stability {
  joint: number;
  pairs: number[];
  /** Only an even period has it. */
  nyquist?: number;
}

/** Of the residuals' variance. Below it a seasonal component has nothing but rounding error. */
const SMALLEST_PIVOT = 1e-12;

export function seasonalStability(residuals: Float64Array, period: number, bandwidth: number): Stability {
  return stabilityAt(residuals, period, bandwidth, range(0, pairCount(period) - 1));
}

function pairCount(period: number): number {
  return (period - 1) >> 1;
}

/** `pairs` are the places, from 0, of those that are wanted. */
function stabilityAt(residuals: Float64Array, period: number, bandwidth: number, pairs: number[]): Stability {
  const squares = bandwidth === 0 ? seasonalSquares(residuals, period) : undefined;
  if (!squares || !areAllVarying(squares)) return stabilityByMatrices(residuals, period, bandwidth, pairs);
  const waves = wavesOf(period);
  return {
    joint: jointStatistic(residuals, squares),
    pairs: pairs.map((i) => frequencyStatistic(residuals, waves[2 * i], waves[2 * i + 1])),
    nyquist: period % 2 === 0 ? frequencyStatistic(residuals, waves[period - 2]) : undefined,
  };
}

/** A season with next to no variance would take all the weight, and the digits with it. */
function areAllVarying(squares: Float64Array): boolean {
  const least = 1e-6 * maxAbs(squares);
  for (let season = 0; season < squares.length; season++) if (!(squares[season] > least)) return false;
  return true;
}

export function stabilityByMatrices(
  residuals: Float64Array,
  period: number,
  bandwidth: number,
  pairs: number[],
): Stability {
  const waves = new Matrix(wavesOf(period));
  const [covariance, sums] = [longRunHalf(residuals, period, bandwidth), partialSumHalf(residuals, period)].map(
    (half) => {
      const turned = waves.mmul(Matrix.from1DArray(period, period, half)).mmul(waves.transpose());
      return turned.add(turned.transpose());
    },
  );
  const n = residuals.length;
  const factor = new CholeskyDecomposition(covariance);
  const size = covariance.trace();
  if (!factor.lowerTriangularMatrix.diag().every((pivot) => pivot ** 2 > SMALLEST_PIVOT * size)) {
    throw new InputError('some of its seasons never vary, so their stability cannot be judged');
  }
  const pairAt = (i: number): number => {
    const [a, b, c] = [covariance.get(i, i), covariance.get(i, i + 1), covariance.get(i + 1, i + 1)];
    return (c * sums.get(i, i) - 2 * b * sums.get(i, i + 1) + a * sums.get(i + 1, i + 1)) / (a * c - b * b) / n;
  };
  const last = period - 2;
  return {
    joint: factor.solve(sums).trace() / n,
    pairs: pairs.map((i) => pairAt(2 * i)),
    nyquist: period % 2 === 0 ? sums.get(last, last) / covariance.get(last, last) / n : undefined,
  };
}

export function defaultBandwidth(n: number, period: number): number {
  return Math.round(period * (n / 100) ** 0.25);
}

/**
 * The joint statistic, a pair's and the nyquist one, of Gaussian noise. The joint stands in for one the period lacks.
 */
export function drawStability(noise: Float64Array, period: number, bandwidth: number): number[] {
  const middle = period > 2 ? [pairCount(period) >> 1] : [];
  const { joint, pairs, nyquist } = stabilityAt(withoutSeasonalMeans(noise, period), period, bandwidth, middle);
  return [joint, pairs.at(0) ?? joint, nyquist ?? joint];
}

const knownWaves = memoized<Float64Array[]>(2);

/** Each cosine and sine, by season. For an even period the last is the cosine that alternates. */
function wavesOf(period: number): Float64Array[] {
  return knownWaves(period, () =>
    range(0, period - 2).map((row) => {
      const [wave, harmonic] = [row % 2 === 0 ? Math.cos : Math.sin, Math.floor(row / 2) + 1];
      return new Float64Array(period).map((_, season) => wave((2 * Math.PI * harmonic * season) / period));
    }),
  );
}

/** With its transpose added, n times the Bartlett long-run covariance of the residuals of each season. */
function longRunHalf(residuals: Float64Array, period: number, bandwidth: number): Float64Array {
  const half = new Float64Array(period * period);
  for (let lag = 0; lag <= bandwidth; lag++) {
    const weight = lag === 0 ? 0.5 : 1 - lag / (bandwidth + 1);
    for (let season = 0; season < period; season++) {
      let total = 0;
      for (let t = season; t + lag < residuals.length; t += period) total += residuals[t] * residuals[t + lag];
      half[season * period + ((season + lag) % period)] += weight * total;
    }
  }
  return half;
}

/** With its transpose added, Σ F[t]F[t]′ for the partial sums F by season. A residual stays in the n − t later sums. */
function partialSumHalf(residuals: Float64Array, period: number): Float64Array {
  const half = new Float64Array(period * period);
  const partialSums = new Float64Array(period);
  for (let t = 0; t < residuals.length; t++) {
    const season = t % period;
    const weight = residuals[t] * (residuals.length - t);
    for (let other = 0; other < period; other++) half[season * period + other] += weight * partialSums[other];
    half[season * period + season] += (weight * residuals[t]) / 2;
    partialSums[season] += residuals[t];
  }
  return half;
}
