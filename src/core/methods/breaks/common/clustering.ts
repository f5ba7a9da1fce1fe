// How well GARCH(1, 1) in absolute values follows the sizes of shocks, for each model on a grid.
import { mean } from '../../../numerics/vector';
import { kernels, memory } from '../../../numerics/workspace';

/** Each [α, α + β] of the recursion h ← 1 − α − β + α·|z| + β·h. The kernel takes two at a time. */
const CLUSTERINGS = [
  [0, 0],
  ...[0.15, 0.35].map((alpha) => [alpha, 0.5]),
  ...[0.07, 0.15, 0.3].flatMap((alpha) => [0.85, 0.95, 0.99].map((persistence) => [alpha, persistence])),
];

/** The first sizes, whose mean starts the recursion. */
const WARM_UP = 10;

/** One logarithm serves so many factors. */
const BLOCK = 32;

export interface Deviance {
  value: number;
  /** The variance of the sizes over their fitted values, which puts a difference of deviances on the χ² scale. */
  dispersion: number;
}

/** 2·Σ (ln h + z/h) for each model, the first being no clustering. The sizes z are about 1 on average. */
export function clusteringDeviances(z: Float64Array): Deviance[] {
  const n = z.length;
  const excess = mean(z.subarray(0, WARM_UP)) - 1;
  const [models, sums, products] = [n, n + 6, n + 10];
  const end = products + 2 * Math.ceil(n / BLOCK);
  const work = memory(end);
  work.set(z);
  const deviances: Deviance[] = [];
  for (let first = 0; first < CLUSTERINGS.length; first += 2) {
    for (let lane = 0; lane < 2; lane++) {
      const [alpha, persistence] = CLUSTERINGS[first + lane];
      work[models + lane] = alpha;
      work[models + 2 + lane] = persistence - alpha;
      work[models + 4 + lane] = 1 + persistence ** WARM_UP * excess;
    }
    kernels.filterSizes(0, n, models, BLOCK, sums);
    for (let lane = 0; lane < 2; lane++) {
      let logs = 0;
      for (let place = products + lane; place < end; place += 2) logs += Math.log(work[place]);
      deviances.push({ value: 2 * (logs + work[sums + lane]), dispersion: work[sums + 2 + lane] / n });
    }
  }
  return deviances;
}
