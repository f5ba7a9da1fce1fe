// Writes the null distributions of the Gregory-Hansen statistic: `npm run tables:gregory-hansen`.
import { unshiftedBasis, type ShiftModel } from '../../src/core/methods/cointegration/gregory-hansen/shift-regression';
import { breakRange, searchShifts } from '../../src/core/methods/cointegration/gregory-hansen/shift-search';
import { Random } from '../../src/core/numerics/random';
import { cumulativeSum, range } from '../../src/core/numerics/vector';
import { runJobs } from '../parallel';
import { fromRoot } from '../paths';
import { quantilesOf, writeTable } from './table-file';

const SEED = 1;
const MODELS: ShiftModel[] = ['level', 'level-trend', 'regime'];
const LENGTHS = [20, 30, 50, 100, 250, 1000];
const TRIMS = [0.01, 0.15, 0.3, 0.45];
/** By the number of regressors. Pairs get most, as a screening of many relies on the far tail. */
const REPLICATIONS = [50_000, 10_000, 10_000, 10_000];

/** By trimming: one search over the widest range of dates serves all. */
function quantilesAt(model: ShiftModel, regressors: number, n: number): number[][] {
  const random = new Random(SEED);
  const replications = REPLICATIONS[regressors - 1];
  const ranges = TRIMS.map((trim) => breakRange(n, regressors, model, trim));
  const draws = TRIMS.map(() => new Float64Array(replications));
  for (let i = 0; i < replications; i++) {
    const walks = range(0, regressors).map(() => cumulativeSum(random.normals(n)));
    const { tRatios, first } = searchShifts(unshiftedBasis(walks, model), model, 0, ranges[0]);
    ranges.forEach(([from, to], j) => {
      let lowest = Infinity;
      for (let date = from; date <= to; date++) lowest = Math.min(lowest, tRatios[date - first]);
      draws[j][i] = lowest;
    });
  }
  return draws.map(quantilesOf);
}

const jobs = MODELS.flatMap((model) =>
  range(1, REPLICATIONS.length).map((regressors) => (): [string, number[][][]] => [
    `${model} ${regressors}`,
    LENGTHS.map((n) => quantilesAt(model, regressors, n)),
  ]),
);

runJobs(fromRoot('scripts/tables/gregory-hansen.ts'), jobs, (distributions) =>
  writeTable(
    'gregory-hansen',
    { seed: SEED, replications: REPLICATIONS, lengths: LENGTHS, trims: TRIMS },
    distributions,
  ),
);
