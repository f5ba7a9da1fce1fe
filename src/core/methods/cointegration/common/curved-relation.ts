// The regressors of a long-run relation that may bend.
import { lagged } from '../../../numerics/terms';
import { Regression } from '../../../numerics/regression';
import { multiply, range } from '../../../numerics/vector';
import { standardize } from './pair-figures';

/** Each regressor and its powers up to `degree`, without cross-products. */
export function polynomialTerms(xs: Float64Array[], degree: number): Float64Array[] {
  return range(1, degree).flatMap((power) => xs.map((x) => x.map((value) => value ** power)));
}

/** Symmetric, so that mirroring a series mirrors them: the 10%, 20%, …, 90% points. */
export function deciles(x: Float64Array): number[] {
  const sorted = x.toSorted();
  return range(1, 9).map((i) => {
    const position = (i * (x.length - 1)) / 10;
    return (sorted[Math.floor(position)] + sorted[Math.ceil(position)]) / 2;
  });
}

export function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}

/** Powers of 2, in reciprocal standard deviations of the transition variable. */
const LOG_SPEEDS = [0, 1, 2, 3, 4];
const REFINEMENTS = 5;

/**
 * The regressors, G and G times each regressor, with G a logistic function of the first. Its speed and centre minimise
 * the squared residuals of y: a grid, then a pattern search that stays within the grid's range.
 */
export function smoothTransitionTerms(y: Float64Array, xs: Float64Array[]): Float64Array[] {
  const z = standardize(xs[0]);
  const termsAt = ([logSpeed, centre]: number[]): Float64Array[] => {
    const speed = 2 ** logSpeed;
    const weight = z.map((value) => logistic(speed * (value - centre)));
    return [...xs, weight, ...xs.map((x) => multiply(x, weight))];
  };
  const bestOf = (points: number[][]): number[] => {
    const ssr = points.map((point) =>
      new Regression({ response: lagged(y), regressors: termsAt(point).map((x) => lagged(x)), trend: 'c' }).ssr(),
    );
    return points[ssr.indexOf(Math.min(...ssr))];
  };
  const centres = deciles(z);
  const within = (value: number, grid: number[]): number => Math.min(Math.max(value, grid[0]), grid[grid.length - 1]);
  let best = bestOf(LOG_SPEEDS.flatMap((logSpeed) => centres.map((centre) => [logSpeed, centre])));
  for (const stride of range(1, REFINEMENTS).map((i) => 2 ** -i)) {
    const [logSpeeds, nearCentres] = [
      [0, -1, 1].map((move) => within(best[0] + move * stride, LOG_SPEEDS)),
      [0, -1, 1].map((move) => within(best[1] + (move * stride) / 2, centres)),
    ];
    best = bestOf(logSpeeds.flatMap((logSpeed) => nearCentres.map((centre) => [logSpeed, centre])));
  }
  return termsAt(best);
}
