// Breitung (2001), Rank Tests for Nonlinear Cointegration, Journal of Business and Economic Statistics 19(3).
// The rates and critical values are those printed in its Tables 1-6.
import { rankStatistic, type RankForm } from '../../../src/core/methods/cointegration/rank-cointegration';
import { run } from '../../../src/core/methods/run-method';
import type { Random } from '../../../src/core/numerics/random';
import { ranks } from '../../../src/core/numerics/ranks';
import { cumulativeSum } from '../../../src/core/numerics/vector';
import { cellsOf, type Cell, type Experiment, type Paper, type Sample } from './experiment';

/** Outlier; κ, ξ, CDF. */
const TABLE_2 = [
  [5, 0.051, 0.049, 0.09],
  [10, 0.045, 0.048, 0.24],
  [15, 0.041, 0.048, 0.465],
  [20, 0.038, 0.048, 0.672],
];

/** β, α; κ, ξ, and CDF with f(x) = x, x³, log x, tan x. */
const TABLE_3 = [
  [0, 1, 0.049, 0.049, 0.05, 0.098, 0.051, 0.077],
  [0.5, 0.98, 0.232, 0.248, 0.08, 0.31, 0.156, 0.186],
  [0.5, 0.95, 0.288, 0.332, 0.225, 0.491, 0.229, 0.295],
  [0.5, 0.9, 0.387, 0.484, 0.698, 0.73, 0.323, 0.474],
  [0.5, 0.8, 0.551, 0.708, 0.999, 0.866, 0.41, 0.616],
  [1, 0.98, 0.594, 0.616, 0.08, 0.31, 0.156, 0.186],
  [1, 0.95, 0.733, 0.792, 0.225, 0.491, 0.229, 0.295],
  [1, 0.9, 0.861, 0.93, 0.698, 0.73, 0.323, 0.474],
  [1, 0.8, 0.953, 0.993, 0.999, 0.866, 0.41, 0.616],
];

/** α; κ, ξ, CDF for λ = 0.5, then for λ = 1.5. */
const TABLE_4 = [
  [0.98, 0.6, 0.629, 0.081, 0.547, 0.571, 0.083],
  [0.95, 0.727, 0.797, 0.201, 0.642, 0.688, 0.141],
  [0.9, 0.854, 0.929, 0.655, 0.783, 0.84, 0.327],
  [0.8, 0.948, 0.992, 0.999, 0.913, 0.961, 0.96],
  [0.6, 0.989, 1, 1, 0.974, 0.998, 1],
];

/** ρ; κ*, ξ*, κ**, ξ**, Ξ*[1]. */
const TABLE_5 = [
  [-0.9, 0.13, 0.007, 0.054, 0.033, 0.003],
  [-0.6, 0.073, 0.016, 0.048, 0.039, 0.012],
  [-0.4, 0.058, 0.023, 0.048, 0.042, 0.02],
  [-0.2, 0.052, 0.03, 0.049, 0.042, 0.029],
  [0, 0.048, 0.041, 0.047, 0.04, 0.042],
  [0.2, 0.05, 0.053, 0.047, 0.04, 0.056],
  [0.4, 0.052, 0.07, 0.043, 0.037, 0.074],
  [0.6, 0.062, 0.096, 0.039, 0.036, 0.107],
  [0.9, 0.105, 0.234, 0.038, 0.053, 0.255],
];

/** β; the rank score test with f(x) = x³, log x, tan x. */
const TABLE_6 = [
  [0.01, 0.267, 0.246, 0.237],
  [0.05, 0.473, 0.701, 0.549],
  [0.1, 0.714, 0.957, 0.834],
  [0.5, 0.974, 1, 0.999],
];

const T = 200;

interface Model {
  alpha?: number;
  beta?: number;
  rho?: number;
  /** The error is a random walk within this many of its standard deviations. */
  band?: number;
}

/** (20) and (21): y = β·z + u, and the random walk z. A stationary u starts from the distribution of the AR(1). */
function model({ alpha = 1, beta = 0, rho = 0, band = 0 }: Model): (random: Random) => Sample {
  const deviation = alpha < 1 ? 1 / Math.sqrt(1 - alpha ** 2) : 0;
  return (random) => {
    const differences = random.normals(T);
    const z = cumulativeSum(differences);
    let u = deviation * random.normal();
    const y = differences.map((step, t) => {
      u = (Math.abs(u) > band * deviation ? alpha : 1) * u + rho * step + Math.sqrt(1 - rho ** 2) * random.normal();
      return beta * z[t] + u;
    });
    return [y, z];
  };
}

function withOutlier(size: number): Experiment['draw'] {
  return (random) => {
    const [y, z] = model({})(random);
    y[T / 2 - 1] += size;
    return [y, z];
  };
}

type Test = Omit<Cell, 'printed'>;

/** Judged by Table 1, as in the paper; the method itself simulates a p-value at the sample's length. */
function rankTest(test: string, form: RankForm, criticalValue: number): Test {
  return { test, rejects: (sample) => rankStatistic(sample.map(ranks), form) < criticalValue };
}

const KAPPA_AND_XI = [rankTest('κ', 'kappa', 0.5524), rankTest('ξ', 'xi', 0.0423)];

const STARRED = [
  rankTest('κ∗', 'kappa-star', 0.3635),
  rankTest('ξ∗', 'xi-star', 0.0188),
  rankTest('κ∗∗', 'kappa-2star', 0.3635),
  rankTest('ξ∗∗', 'xi-2star', 0.0188),
  rankTest('Ξ∗[1]', 'regression', 0.0197),
];

const CDF: Test = { test: 'CDF', rejects: (sample) => run('engle-granger', sample, { lags: 0 }).reject };

const SCORE: Test = {
  test: 'score',
  rejects: (sample) => run('rank-nonlinearity', sample, { lags: 1, leads: 1 }).reject,
};

const INVERSES = { 'x³': Math.cbrt, 'log x': Math.exp, 'tan x': Math.atan };

/** The test with x = f⁻¹(z) in place of z, for each f. */
function curved({ test, rejects }: Test): Test[] {
  return Object.entries(INVERSES).map(([f, inverse]) => ({
    test: `${test} with ${f}`,
    rejects: ([y, z]) => rejects([y, z.map(inverse)]),
  }));
}

const CDF_VALUE = {
  cells: /CDF$/,
  reason: 'Likely the critical value, as ours is asymptotic.',
};

export const BREITUNG: Paper = {
  name: 'breitung',
  replications: { printed: 10_000, rerun: 2000 },
  tables: [
    {
      number: 2,
      subject: 'Size with an outlier',
      explanations: [CDF_VALUE],
      experiments: TABLE_2.map(([size, ...printed]) => ({
        label: `λ = ${size}`,
        draw: withOutlier(size),
        cells: cellsOf([...KAPPA_AND_XI, CDF], printed),
      })),
    },
    {
      number: 3,
      subject: 'Size and power',
      explanations: [
        { cells: /β = 0.5.*CDF with/, reason: 'The paper prints the rates of β = 1 a second time.' },
        {
          cells: /κ$/,
          reason: 'Likely the start of u, which the paper does not give and to which κ is sensitive.',
        },
      ],
      experiments: TABLE_3.map(([beta, alpha, ...printed]) => ({
        label: `β = ${beta}, α = ${alpha}`,
        draw: model({ alpha, beta }),
        cells: cellsOf([...KAPPA_AND_XI, CDF, ...curved(CDF)], printed),
      })),
    },
    {
      number: 4,
      subject: 'Power against threshold cointegration',
      explanations: [CDF_VALUE, { cells: /λ = 1.5.*κ$/, reason: 'Not known; starting u from zero does not help.' }],
      experiments: TABLE_4.flatMap(([alpha, ...printed]) =>
        [0.5, 1.5].map((band, i) => ({
          label: `λ = ${band}, α = ${alpha}`,
          draw: model({ alpha, beta: 1, band }),
          cells: cellsOf([...KAPPA_AND_XI, CDF], printed.slice(3 * i, 3 * i + 3)),
        })),
      ),
    },
    {
      number: 5,
      subject: 'Size with correlated walks',
      experiments: TABLE_5.map(([rho, ...printed]) => ({
        label: `ρ = ${rho}`,
        draw: model({ rho }),
        cells: cellsOf(STARRED, printed),
      })),
    },
    {
      number: 6,
      subject: 'Power against a curved relation',
      experiments: TABLE_6.map(([beta, ...printed]) => ({
        label: `β = ${beta}`,
        draw: model({ alpha: 0.5, beta, rho: 0.5 }),
        cells: cellsOf(curved(SCORE), printed),
      })),
    },
  ],
};
