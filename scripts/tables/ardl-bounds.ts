// Writes the null distributions that bound the ARDL statistics: `npm run tables:ardl-bounds`.
import { CASES } from '../../src/core/methods/cointegration/ardl-bounds/cases';
import { eliminate, lastTRatio } from '../../src/core/numerics/elimination';
import { Random } from '../../src/core/numerics/random';
import { TREND_TERM_COUNT } from '../../src/core/numerics/trend';
import { cumulativeSum, dot, range } from '../../src/core/numerics/vector';
import { runJobs } from '../parallel';
import { fromRoot } from '../paths';
import { quantilesOf, writeTable } from './table-file';

const SEED = 1;
const REPLICATIONS = 50_000;
const ROWS = [15, 22, 50, 1000];
const MOST_REGRESSORS = 7;

/** The statistics of every case and number of regressors, in a fixed order, for one walk y and one set of x. */
function drawAll(
  random: Random,
  rows: number,
  order: number,
  record: (name: () => string, value: number) => void,
): void {
  const constant = new Float64Array(rows).fill(1);
  const deterministic = [constant, cumulativeSum(constant)];
  const xs = range(1, MOST_REGRESSORS).map(() =>
    order === 1 ? cumulativeSum(random.normals(rows)) : random.normals(rows),
  );
  const shocks = random.normals(rows + 1);
  const columns = [...deterministic, ...xs, cumulativeSum(shocks).subarray(0, rows), shocks.subarray(1)];
  const all = columns.map((a, i) => Float64Array.from(columns, (b, j) => (j < i ? 0 : dot(a, b))));
  const response = columns.length - 1;

  for (const [name, { fitted, free }] of Object.entries(CASES)) {
    const products = all.map((row) => row.slice());
    const [terms, freeTerms] = [TREND_TERM_COUNT[fitted], TREND_TERM_COUNT[free]];
    for (let i = 0; i < freeTerms; i++) eliminate(products, i, all[i][i]);
    const nullSsr = products[response][response];
    for (let i = freeTerms; i < terms; i++) eliminate(products, i, all[i][i]);
    for (let k = 1; k <= MOST_REGRESSORS; k++) {
      const column = deterministic.length + k - 1;
      eliminate(products, column, all[column][column]);
      const df = rows - terms - k - 1;
      const tRatio = lastTRatio(products, df);
      const variance = products[response][response] / (df + tRatio ** 2);
      record(() => `F ${name} ${k} I(${order})`, (nullSsr / variance - df) / (terms - freeTerms + k + 1));
      if (fitted === free) record(() => `t ${fitted} ${k} I(${order})`, tRatio);
    }
  }
}

function distributionsAt(rows: number, order: number): [string, number[]][] {
  const random = new Random(SEED);
  const distributions: [string, Float64Array][] = [];
  for (let i = 0; i < REPLICATIONS; i++) {
    let next = 0;
    drawAll(random, rows, order, (name, value) => {
      if (i === 0) distributions.push([name(), new Float64Array(REPLICATIONS)]);
      distributions[next++][1][i] = value;
    });
  }
  return distributions.map(([name, draws]) => [name, quantilesOf(draws)]);
}

const jobs = [0, 1].map((order) => (): [string, number[][]][] => {
  const byRows = ROWS.map((rows) => distributionsAt(rows, order));
  return byRows[0].map(([name], i) => [name, byRows.map((distributions) => distributions[i][1])]);
});

runJobs(fromRoot('scripts/tables/ardl-bounds.ts'), jobs, (distributions) =>
  writeTable(
    'ardl-bounds',
    { seed: SEED, replications: REPLICATIONS, rows: ROWS, mostRegressors: MOST_REGRESSORS },
    distributions.flat(),
  ),
);
