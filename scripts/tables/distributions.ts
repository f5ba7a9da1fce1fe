import { searchBreaks } from '../../src/core/methods/unit-root/zivot-andrews/break-search';
import { dickeyFullerRegression } from '../../src/core/methods/unit-root/common/dickey-fuller';
import { glsDetrend } from '../../src/core/methods/unit-root/dfgls';
import { kpssStatistic } from '../../src/core/methods/unit-root/kpss';
import type { Random } from '../../src/core/numerics/random';
import { detrend } from '../../src/core/numerics/trend';
import { cumulativeSum } from '../../src/core/numerics/vector';

/** A null distribution to tabulate: `draw` gives the statistic of one simulated series of `length` differences. */
export interface SimulatedDistribution {
  id: string;
  seed: number;
  length: number;
  replications: number;
  draw: (random: Random, length: number) => number;
}

export const DISTRIBUTIONS: SimulatedDistribution[] = [
  {
    id: 'kpss-c',
    seed: 1,
    length: 2000,
    replications: 1_000_000,
    draw: (random, length) => kpssStatistic(detrend(random.normals(length), 'c'), 0),
  },
  {
    id: 'kpss-ct',
    seed: 2,
    length: 2000,
    replications: 1_000_000,
    draw: (random, length) => kpssStatistic(detrend(random.normals(length), 'ct'), 0),
  },
  {
    id: 'dfgls-ct',
    seed: 3,
    length: 4000,
    replications: 500_000,
    draw(random, length) {
      const walk = cumulativeSum(random.normals(length));
      return dickeyFullerRegression(glsDetrend(walk, 'ct'), 'n', 0).tRatio(0);
    },
  },
  ...(['intercept', 'trend', 'both'] as const).map((kind, i): SimulatedDistribution => ({
    id: `zivot-andrews-${kind}`,
    seed: 4 + i,
    length: 2000,
    replications: 100_000,
    draw: (random, length) =>
      searchBreaks(cumulativeSum(random.normals(length)), { kind, lags: 0, trim: 0.15 }).statistic,
  })),
];
