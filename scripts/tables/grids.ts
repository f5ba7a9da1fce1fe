// Null distributions that depend on the length of the series, tabulated on a grid of lengths and settings.
import { defaultBandwidth, drawStability } from '../../src/core/methods/seasons/canova-hansen/stability';
import { ocsbRegression, SEASONAL_ROOT } from '../../src/core/methods/seasons/ocsb/regression';
import { defaultMinWindow, supStatistics } from '../../src/core/methods/unit-root/gsadf/sup-adf';
import type { Random } from '../../src/core/numerics/random';
import { cumulativeSum } from '../../src/core/numerics/vector';
import { integrated } from '../validation/processes/series';
import { seasonalAr } from '../validation/processes/staples';

export interface GridPoint {
  key: string;
  replications: number;
  /** One draw of each of the statistics that share the point. */
  draw: (random: Random) => number[];
}

export interface SimulatedGrid {
  id: string;
  seed: number;
  /** The values along each axis, which the table records for its reader. */
  axes: Record<string, number[]>;
  points: GridPoint[];
}

const GSADF_AXES = { lags: [0, 1], lengths: [20, 30, 50, 100, 200, 400, 1000, 3000, 10_000] };
const OCSB_AXES = { periods: [2, 3, 4, 7, 12, 24, 52, 168], cycles: [3, 5, 10, 40] };
const STABILITY_AXES = { periods: [4, 5, 6, 7, 12, 24], cycles: [5, 6, 8, 10, 13, 17, 23, 32, 50, 150] };

export const GRIDS: SimulatedGrid[] = [
  {
    id: 'gsadf',
    seed: 31,
    axes: GSADF_AXES,
    points: GSADF_AXES.lags.flatMap((lags) =>
      GSADF_AXES.lengths.map((n) => ({
        key: `${lags} ${n}`,
        replications: n <= 200 ? 50_000 : n <= 400 ? 20_000 : n <= 1000 ? 10_000 : 4000,
        draw: (random) => supStatistics(cumulativeSum(random.normals(n)), { lags, minWindow: defaultMinWindow(n) }),
      })),
    ),
  },
  {
    id: 'ocsb',
    seed: 32,
    axes: OCSB_AXES,
    points: OCSB_AXES.periods.flatMap((period) =>
      OCSB_AXES.cycles.map((cycles) => ({
        key: `${period} ${cycles}`,
        replications: period <= 24 ? 50_000 : 20_000,
        draw(random) {
          const y = integrated(seasonalAr(period, 1))(random, period * cycles);
          return [ocsbRegression(y, period, 0).tRatio(SEASONAL_ROOT)];
        },
      })),
    ),
  },
  {
    id: 'canova-hansen',
    seed: 33,
    axes: STABILITY_AXES,
    points: STABILITY_AXES.periods.flatMap((period) =>
      STABILITY_AXES.cycles.map((cycles) => ({
        key: `${period} ${cycles}`,
        replications: period <= 12 ? 15_000 : 5000,
        draw: (random) =>
          drawStability(random.normals(period * cycles), period, defaultBandwidth(period * cycles, period)),
      })),
    ),
  },
];
