// Stock (1999), A Class of Tests for Integration and Cointegration, in Engle and White (eds), Cointegration, Causality
// and Forecasting. The rates are those printed for models 1-3 in its Tables 2, 3 and 5.
import { run } from '../../../src/core/methods/run-method';
import { Random } from '../../../src/core/numerics/random';
import { cellsOf, SEED, type Experiment, type Paper, type Sample } from './experiment';

// Model, ρ; MSB, DF, MZα, R/S, g2, g3. Rows with ρ = 1 give size, and the others size-adjusted power.
const TABLE_2 = [
  [1, 1, 0.081, 0.07, 0.084, 0.157, 0.083, 0.054],
  [1, 0.95, 0.164, 0.07, 0.162, 0.153, 0.144, 0.093],
  [1, 0.9, 0.306, 0.128, 0.308, 0.274, 0.275, 0.143],
  [1, 0.8, 0.574, 0.309, 0.572, 0.477, 0.524, 0.236],
  [2, 1, 0.075, 0.062, 0.072, 0.174, 0.076, 0.053],
  [2, 0.95, 0.168, 0.072, 0.163, 0.158, 0.144, 0.089],
  [2, 0.9, 0.308, 0.123, 0.306, 0.272, 0.272, 0.126],
  [2, 0.8, 0.564, 0.282, 0.564, 0.478, 0.503, 0.211],
  [3, 1, 0.043, 0.082, 0.042, 0.055, 0.043, 0.063],
  [3, 0.95, 0.17, 0.074, 0.17, 0.162, 0.158, 0.087],
  [3, 0.9, 0.327, 0.149, 0.329, 0.298, 0.304, 0.139],
  [3, 0.8, 0.606, 0.441, 0.628, 0.571, 0.595, 0.259],
];

const TABLE_3 = [
  [1, 1, 0.06, 0.06, 0.058, 0.085, 0.062, 0.064],
  [1, 0.975, 0.141, 0.084, 0.143, 0.14, 0.134, 0.068],
  [1, 0.95, 0.302, 0.155, 0.307, 0.272, 0.273, 0.1],
  [1, 0.9, 0.681, 0.436, 0.689, 0.592, 0.608, 0.165],
  [2, 1, 0.047, 0.052, 0.049, 0.095, 0.047, 0.055],
  [2, 0.975, 0.148, 0.073, 0.143, 0.134, 0.136, 0.069],
  [2, 0.95, 0.31, 0.138, 0.318, 0.273, 0.286, 0.107],
  [2, 0.9, 0.683, 0.399, 0.687, 0.572, 0.62, 0.187],
  [3, 1, 0.032, 0.08, 0.025, 0.02, 0.027, 0.061],
  [3, 0.975, 0.165, 0.078, 0.165, 0.154, 0.158, 0.071],
  [3, 0.95, 0.348, 0.163, 0.36, 0.319, 0.336, 0.109],
  [3, 0.9, 0.727, 0.509, 0.769, 0.67, 0.727, 0.19],
];

const TABLE_5 = [
  [1, 1, 0.115, 0.052, 0.104, 0.157, 0.112, 0.064],
  [1, 0.95, 0.18, 0.127, 0.179, 0.154, 0.17, 0.055],
  [1, 0.9, 0.426, 0.329, 0.433, 0.338, 0.392, 0.081],
  [1, 0.85, 0.669, 0.583, 0.673, 0.53, 0.62, 0.112],
  [2, 1, 0.124, 0.054, 0.11, 0.185, 0.121, 0.066],
  [2, 0.95, 0.16, 0.121, 0.162, 0.152, 0.163, 0.061],
  [2, 0.9, 0.388, 0.305, 0.391, 0.322, 0.38, 0.09],
  [2, 0.85, 0.62, 0.556, 0.621, 0.509, 0.593, 0.115],
  [3, 1, 0.07, 0.05, 0.059, 0.06, 0.068, 0.06],
  [3, 0.95, 0.143, 0.119, 0.147, 0.133, 0.146, 0.062],
  [3, 0.9, 0.358, 0.336, 0.365, 0.317, 0.351, 0.072],
  [3, 0.85, 0.564, 0.599, 0.574, 0.481, 0.553, 0.083],
];

const THETA_OF_MODEL = [NaN, 0, 0.5, -0.5];

type Process = (random: Random, n: number, rho: number, theta: number) => Sample;

/** (6.2): an ARMA(1, 1) that starts from zero. */
function arma(random: Random, n: number, rho: number, theta: number): Float64Array {
  const shocks = random.normals(n + 1);
  let level = 0;
  return shocks.subarray(1).map((shock, t) => (level = rho * level + shock + theta * shocks[t]));
}

const single: Process = (...parameters) => [arma(...parameters)];

/** (6.4). */
const pair: Process = (random, n, rho, theta) => {
  const [common, gap] = [arma(random, n, 1, theta), arma(random, n, rho, theta)];
  return [1, -1].map((sign) => common.map((value, t) => (value + sign * gap[t]) / 2));
};

interface Test {
  test: string;
  method: string;
  options: Record<string, unknown>;
}

/** In the order of the tables. `trend` is that of all but MSB. */
function testsOf(functionals: Omit<Test, 'test'>, dickeyFuller: string, trend: string, msbTrend: string): Test[] {
  const functional = (test: string, options: Test['options']): Test => ({
    test,
    method: functionals.method,
    options: { trend, ...functionals.options, ...options },
  });
  return [
    functional('MSB', { functional: 'msb', trend: msbTrend }),
    { test: 'DF', method: dickeyFuller, options: { trend } },
    functional('MZα', { functional: 'mza' }),
    functional('R/S', { functional: 'range' }),
    functional('g2', { functional: 'g2' }),
    functional('g3', { functional: 'g3' }),
  ];
}

const replications = 9999;

const UNIT_ROOT_TESTS = testsOf(
  { method: 'stock', options: { variance: 'published', power: 2, replications } },
  'adf',
  'ct',
  'bhargava',
);

const COINTEGRATION_TESTS = testsOf(
  { method: 'stock-cointegration', options: { power: 1, replications } },
  'engle-granger',
  'c',
  'c',
);

/** The method's own distribution is not used for a decision here, so it is simulated as cheaply as it can be. */
function statistic({ method, options }: Test, sample: Sample, lags: number): number {
  return run(method, sample, { ...options, lags, ...('replications' in options && { replications: 19 }) }).statistic;
}

/** The paper simulates its asymptotic values from walks of length 500. */
function asymptoticValue({ method, options }: Test, process: Process): number {
  return run(method, process(new Random(SEED), 500, 1, 0), { ...options, lags: 0 }).criticalValues['5%'];
}

const NULL_DRAWS = 1000;

/** The value below which the statistic falls in 5% of the samples from a null model. */
function exactValue(test: Test, lags: number, draw: Experiment['draw']): number {
  const random = new Random(SEED);
  return Float64Array.from({ length: NULL_DRAWS }, () => statistic(test, draw(random), lags)).sort()[0.05 * NULL_DRAWS];
}

function experiments(rows: number[][], tests: Test[], process: Process, n: number, lags: number): Experiment[] {
  const criticalValues = new Map<string, number>();
  const criticalValue = (test: Test, theta: number, isSize: boolean): number => {
    const key = isSize ? test.test : `${test.test} ${theta}`;
    const value =
      criticalValues.get(key) ??
      (isSize ? asymptoticValue(test, process) : exactValue(test, lags, (random) => process(random, n, 1, theta)));
    criticalValues.set(key, value);
    return value;
  };
  return rows.map(([model, rho, ...printed]) => {
    const theta = THETA_OF_MODEL[model];
    const judged = tests.map((test) => ({
      test: test.test,
      rejects: (sample: Sample) => statistic(test, sample, lags) < criticalValue(test, theta, rho === 1),
      isSizeAdjusted: rho < 1,
    }));
    return {
      label: `model ${model}, ρ = ${rho}`,
      draw: (random) => process(random, n, rho, theta),
      cells: cellsOf(judged, printed),
    };
  });
}

export const STOCK: Paper = {
  name: 'stock',
  replications: { printed: 5000, rerun: 1000 },
  tables: [
    {
      number: 2,
      subject: 'Unit root, T = 100',
      explanations: [
        { cells: /ρ = 1: DF/, reason: "Likely the paper's t-ratio has no correction for degrees of freedom." },
      ],
      experiments: experiments(TABLE_2, UNIT_ROOT_TESTS, single, 100, 4),
    },
    {
      number: 3,
      subject: 'Unit root, T = 200',
      explanations: [
        {
          cells: /model 2, ρ = 1:/,
          reason: 'Likely the paper used 4 lags here, not the 5 that it states: MSB and R/S fit with 4.',
        },
      ],
      experiments: experiments(TABLE_3, UNIT_ROOT_TESTS, single, 200, 5),
    },
    {
      number: 5,
      subject: 'Cointegration, T = 200',
      experiments: experiments(TABLE_5, COINTEGRATION_TESTS, pair, 200, 5),
    },
  ],
};
