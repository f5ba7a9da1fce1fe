// A walk under noise moves slowly beneath its noise, as if by shifts. Only a test with many lags sees through it.
import { lagLimit, type Reversion } from '../../methods/unit-root';
import { demean, difference } from '../../numerics/vector';
import { FADED, THETAS } from '../policy';

/** The best walk with ARMA(1, 1) differences: the rival to every claim that a series returns to some path. */
export interface NoisyWalk {
  length: number;
  variance: number;
  /** The lags that a test of a unit root needs if it is the truth. */
  lags: number;
}

export function fitNoisyWalk(y: Float64Array): NoisyWalk {
  const differences = demean(difference(y));
  const variances = THETAS.map((theta) => innovationVariance(differences, theta));
  const variance = Math.min(...variances);
  const needed = Math.ceil(Math.log(FADED) / Math.log(-THETAS[variances.indexOf(variance)]));
  return { length: differences.length, variance, lags: Math.min(needed, lagLimit(y.length)) };
}

/** The likelihood ratio by which reversion to a path beats the walk, less the AIC of its lags. */
export function advantageOver(walk: NoisyWalk, { fit, lags }: Reversion): number {
  return walk.length * Math.log(walk.variance / (fit.ssr() / fit.nobs)) - 2 * lags;
}

/**
 * The Gaussian likelihood of differences that are ARMA(1, 1), as the variance of equally likely noise. The innovations
 * algorithm undoes the moving average, and the autoregressive coefficient is then fitted by least squares.
 */
function innovationVariance(differences: Float64Array, theta: number): number {
  let innovation = 0;
  let weight = 0;
  let determinant = 1;
  let squares = 0;
  let products = 0;
  for (let t = 0; t < differences.length; t++) {
    const last = innovation;
    innovation = differences[t] - theta * weight * last;
    // The weight is one over the innovation's relative variance, and soon settles at 1.
    if (weight < 1 - 1e-12) {
      weight = 1 / (1 + theta * theta * (1 - weight));
      determinant /= weight;
    }
    squares += innovation * innovation * weight;
    products += innovation * last * weight;
  }
  return ((squares - products ** 2 / squares) / differences.length) * determinant ** (1 / differences.length);
}
