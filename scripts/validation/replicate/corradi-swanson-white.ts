// Corradi, Swanson and White (2000), Journal of Econometrics 96. The rates are those printed in its Tables 1-5; each
// row holds its parameters, then the rates for T = 100, 250 and 500.
import { attempt, InputError } from '../../../src/core/errors';
import { run } from '../../../src/core/methods/run-method';
import type { Random } from '../../../src/core/numerics/random';
import { cellsOf, type Cell, type Experiment, type Paper, type Sample } from './experiment';

/** b, c; ADF with no terms, a constant, a trend. The third and fourth rows are printed with c = −0.5. */
const TABLE_1 = [
  [1, -0.5, 0.056, 0.086, 0.084, 0.054, 0.103, 0.086, 0.05, 0.115, 0.098],
  [1, -0.1, 0.089, 0.067, 0.071, 0.109, 0.061, 0.071, 0.121, 0.066, 0.067],
  [1, 0.1, 0.016, 0.053, 0.067, 0.009, 0.032, 0.057, 0.003, 0.027, 0.054],
  [1, 0.5, 0.001, 0.015, 0.067, 0, 0.006, 0.056, 0, 0.005, 0.057],
  [-0.9, -0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.6, -0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.3, -0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [0.3, -0.5, 1, 0.999, 0.996, 1, 1, 1, 1, 1, 1],
  [0.6, -0.5, 0.996, 0.994, 0.985, 1, 1, 1, 1, 1, 1],
  [0.9, -0.5, 0.737, 0.727, 0.529, 0.998, 0.999, 0.994, 1, 1, 1],
  [-0.9, -0.1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.6, -0.1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.3, -0.1, 1, 1, 0.999, 1, 1, 1, 1, 1, 1],
  [0.3, -0.1, 1, 0.999, 0.995, 1, 1, 1, 1, 1, 1],
  [0.6, -0.1, 0.999, 0.989, 0.979, 1, 1, 1, 1, 1, 1],
  [0.9, -0.1, 0.821, 0.443, 0.286, 1, 0.983, 0.912, 1, 1, 1],
  [-0.9, 0.1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.6, 0.1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.3, 0.1, 1, 1, 0.999, 1, 1, 1, 1, 1, 1],
  [0.3, 0.1, 1, 0.999, 0.993, 1, 1, 1, 1, 1, 1],
  [0.6, 0.1, 1, 0.985, 0.973, 1, 1, 1, 1, 1, 1],
  [0.9, 0.1, 0.633, 0.286, 0.185, 0.997, 0.906, 0.712, 1, 1, 0.997],
  [-0.9, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.6, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  [-0.3, 0.5, 1, 1, 0.999, 1, 1, 1, 1, 1, 1],
  [0.3, 0.5, 0.999, 0.998, 0.99, 1, 1, 1, 1, 1, 1],
  [0.6, 0.5, 0.972, 0.973, 0.948, 1, 1, 1, 1, 1, 1],
  [0.9, 0.5, 0.022, 0.28, 0.184, 0.08, 0.783, 0.606, 0.69, 0.995, 0.978],
];

/** e₁, e₂, f₁, f₂; Johansen's trace test with no terms, a free constant. */
const TABLE_2 = [
  [0, 0, -2, 0, 0.72, 0.086, 0.748, 0.084, 0.743, 0.074],
  [0, 0, -5, 0, 0.683, 0.08, 0.744, 0.076, 0.764, 0.075],
  [0, 0, -2, 2, 0.287, 0.957, 0.016, 0.935, 0, 0.947],
  [0, 0, -5, 5, 0.282, 0.955, 0.014, 0.936, 0, 0.949],
  [-0.2, 0.2, -2, 0, 0.449, 0.967, 0.074, 0.938, 0.003, 0.949],
  [-0.2, 0.4, -2, 0, 0.344, 0.959, 0.032, 0.936, 0, 0.949],
  [-0.2, 0.6, -2, 0, 0.3, 0.956, 0.02, 0.937, 0, 0.948],
  [-0.2, 0.2, -5, 0, 0.471, 0.969, 0.093, 0.941, 0.004, 0.944],
  [-0.2, 0.4, -5, 0, 0.355, 0.956, 0.039, 0.933, 0.001, 0.946],
  [-0.2, 0.6, -5, 0, 0.342, 0.96, 0.031, 0.94, 0, 0.953],
  [-0.2, 0.2, -2, 2, 0.28, 0.955, 0.014, 0.937, 0, 0.949],
  [-0.2, 0.4, -2, 2, 0.286, 0.955, 0.015, 0.934, 0, 0.95],
  [-0.2, 0.6, -2, 2, 0.325, 0.961, 0.023, 0.939, 0.001, 0.95],
  [-0.2, 0.2, -5, 5, 0.285, 0.895, 0.014, 0.937, 0, 0.95],
  [-0.2, 0.4, -5, 5, 0.33, 0.957, 0.023, 0.936, 0, 0.945],
  [-0.2, 0.6, -5, 5, 0.374, 0.958, 0.042, 0.933, 0.001, 0.943],
];

// e₂, f₁, f₂ as printed; NLCI with three bandwidths.
const TABLE_3 = [
  [0.2, 0, 0, 0.038, 0.034, 0.018, 0.053, 0.052, 0.044, 0.055, 0.054, 0.047],
  [0.4, 0, 0, 0.046, 0.038, 0.024, 0.052, 0.045, 0.037, 0.053, 0.051, 0.045],
  [0.6, 0, 0, 0.05, 0.038, 0.023, 0.048, 0.042, 0.037, 0.051, 0.048, 0.045],
  [0.2, -2, 0, 0.105, 0.085, 0.051, 0.441, 0.392, 0.34, 0.836, 0.816, 0.783],
  [0.4, -2, 0, 0.108, 0.084, 0.05, 0.514, 0.46, 0.396, 0.891, 0.879, 0.847],
  [0.6, -2, 0, 0.123, 0.092, 0.058, 0.626, 0.581, 0.509, 0.954, 0.946, 0.932],
  [0.2, -5, 0, 0.192, 0.254, 0.176, 0.822, 0.826, 0.795, 0.998, 0.998, 0.998],
  [0.4, -5, 0, 0.278, 0.393, 0.269, 0.784, 0.797, 0.756, 0.999, 0.999, 0.999],
  [0.6, -5, 0, 0.465, 0.568, 0.408, 0.744, 0.77, 0.711, 0.999, 0.999, 0.998],
  [0.2, -2, 2, 0.313, 0.283, 0.197, 0.978, 0.976, 0.964, 1, 1, 1],
  [0.4, -2, 2, 0.315, 0.307, 0.221, 0.98, 0.978, 0.97, 1, 1, 1],
  [0.6, -2, 2, 0.331, 0.352, 0.259, 0.972, 0.971, 0.967, 1, 1, 1],
  [0.2, -5, 5, 0.321, 0.304, 0.22, 0.971, 0.969, 0.96, 1, 1, 1],
  [0.4, -5, 5, 0.635, 0.669, 0.47, 0.767, 0.778, 0.68, 0.994, 0.994, 0.992],
  [0.6, -5, 5, 0.615, 0.634, 0.423, 0.805, 0.806, 0.71, 0.992, 0.992, 0.988],
];

const TABLE_4 = [
  [0.2, -2, 0, 0.341, 0.287, 0.184, 0.808, 0.749, 0.699, 0.984, 0.976, 0.97],
  [0.4, -2, 0, 0.305, 0.255, 0.165, 0.833, 0.799, 0.756, 0.989, 0.987, 0.985],
  [0.6, -2, 0, 0.311, 0.269, 0.171, 0.867, 0.85, 0.819, 0.993, 0.993, 0.992],
  [0.2, -5, 0, 0.467, 0.398, 0.288, 0.821, 0.753, 0.704, 0.975, 0.963, 0.954],
  [0.4, -5, 0, 0.483, 0.423, 0.321, 0.874, 0.841, 0.817, 0.988, 0.985, 0.983],
  [0.6, -5, 0, 0.487, 0.461, 0.373, 0.893, 0.881, 0.86, 0.992, 0.991, 0.99],
  [0.2, -2, 2, 0.51, 0.423, 0.313, 0.853, 0.795, 0.747, 0.986, 0.977, 0.971],
  [0.4, -2, 2, 0.523, 0.46, 0.354, 0.908, 0.881, 0.858, 0.995, 0.992, 0.991],
  [0.6, -2, 2, 0.555, 0.522, 0.43, 0.933, 0.924, 0.91, 0.995, 0.994, 0.994],
  [0.2, -5, 5, 0.078, 0.079, 0.059, 0.302, 0.327, 0.286, 0.671, 0.686, 0.651],
  [0.4, -5, 5, 0.179, 0.179, 0.134, 0.524, 0.532, 0.493, 0.864, 0.87, 0.851],
  [0.6, -5, 5, 0.426, 0.422, 0.353, 0.782, 0.784, 0.759, 0.995, 0.956, 0.95],
];

const TABLE_5 = [
  [0.2, -2, 0, 0.146, 0.121, 0.08, 0.521, 0.493, 0.442, 0.923, 0.919, 0.903],
  [0.4, -2, 0, 0.137, 0.116, 0.076, 0.551, 0.527, 0.476, 0.938, 0.935, 0.924],
  [0.6, -2, 0, 0.142, 0.12, 0.076, 0.589, 0.561, 0.504, 0.953, 0.949, 0.939],
  [0.2, -5, 0, 0.165, 0.143, 0.088, 0.629, 0.602, 0.552, 0.962, 0.958, 0.951],
  [0.4, -5, 0, 0.235, 0.223, 0.16, 0.77, 0.768, 0.744, 0.981, 0.981, 0.979],
  [0.6, -5, 0, 0.223, 0.224, 0.162, 0.773, 0.776, 0.753, 0.983, 0.984, 0.984],
  [0.2, -2, 2, 0.334, 0.314, 0.223, 0.86, 0.856, 0.838, 0.993, 0.993, 0.992],
  [0.4, -2, 2, 0.327, 0.312, 0.227, 0.876, 0.874, 0.864, 0.993, 0.994, 0.994],
  [0.6, -2, 2, 0.339, 0.336, 0.249, 0.879, 0.879, 0.864, 0.995, 0.995, 0.995],
  [0.2, -5, 5, 0.241, 0.254, 0.207, 0.692, 0.707, 0.682, 0.963, 0.965, 0.961],
  [0.4, -5, 5, 0.304, 0.404, 0.302, 0.805, 0.832, 0.807, 0.983, 0.987, 0.985],
  [0.6, -5, 5, 0.37, 0.477, 0.356, 0.804, 0.839, 0.808, 0.978, 0.982, 0.98],
];

const LENGTHS = [100, 250, 500];

/** The paper reports none, but its power figures need it. */
const BURN_IN = 100;

type Process = (random: Random, n: number) => Sample;
type Test = Omit<Cell, 'printed'>;

function autoregression(b: number, c: number): Process {
  return (random, n) => {
    let x = 0;
    return [
      random
        .normals(BURN_IN + n)
        .map((shock) => (x = b * x + c / (1 + Math.exp(-x)) + shock))
        .slice(BURN_IN),
    ];
  };
}

/** (5.1): ΔX = d + e·Z + f·g(Z) + ε. X₂ is the dependent column. */
function errorCorrection(d: number, [e1, e2]: number[], [f1, f2]: number[], g: (z: number) => number): Process {
  return (random, n) => {
    const [x1, x2] = [random.normals(BURN_IN + n), random.normals(BURN_IN + n)];
    x1[0] = x2[0] = 0;
    for (let t = 1; t < x1.length; t++) {
      const z = (e1 === 0 && e2 === 0 ? 0 : x1[t - 1]) - x2[t - 1];
      const curve = g(z);
      x1[t] += x1[t - 1] + d + e1 * z + f1 * curve;
      x2[t] += x2[t - 1] + d + e2 * z + f2 * curve;
    }
    return [x2.slice(BURN_IN), x1.slice(BURN_IN)];
  };
}

const logistic = (z: number): number => 2 / (1 + Math.exp(-z)) - 1;

const sineThenLogistic = (z: number): number => (Math.abs(z) <= Math.PI / 2 ? Math.sin(z) : logistic(z));

const ADF: Test[] = ['n', 'c', 'ct'].map((trend) => ({
  test: `ADF ${trend}`,
  rejects: (sample) => run('adf', sample, { trend, lags: 0 }).reject,
}));

/** The table counts the samples whose rank is found to be exactly 1. */
const JOHANSEN: Test[] = ['none', 'constant'].map((deterministic, i) => ({
  test: `Trace ${i + 1}`,
  rejects: (sample) => run('johansen', sample, { deterministic, lags: 0 }).details.rank === 1,
}));

const NLCI: Test[] = [0, 4, 12].map((factor, i) => ({
  test: `l${i + 1}`,
  rejects: (sample) => {
    const bandwidth = Math.floor(factor * (sample[0].length / 100) ** 0.25);
    const result = attempt(() => run('nlci', sample, { tau: '1', standardize: false, bandwidth }));
    // Now and then the uncentred error lies so far from zero that the test function is flat, and the method refuses.
    return !(result instanceof InputError) && result.reject;
  },
}));

function atEachLength(label: string, process: Process, tests: Test[], printed: number[]): Experiment[] {
  return LENGTHS.map((n, i) => ({
    label: `${label}, T = ${n}`,
    draw: (random) => process(random, n),
    cells: cellsOf(tests, printed.slice(i * tests.length, (i + 1) * tests.length)),
  }));
}

function nlciExperiments(rows: number[][], d: number, g: (z: number) => number, read = (f: number) => f): Experiment[] {
  return rows.flatMap(([e2, f1, f2, ...printed]) =>
    atEachLength(`(${e2}, ${f1}, ${f2})`, errorCorrection(d, [-0.2, e2], [f1, f2].map(read), g), NLCI, printed),
  );
}

/**
 * Tables 4 and 5 print sizes 2 and 5, but their rates are those of the sizes 1 and 2 that the text gives for Table 4.
 */
const smaller = (f: number): number => Math.trunc(f / 2);

export const CORRADI_SWANSON_WHITE: Paper = {
  name: 'corradi-swanson-white',
  replications: { printed: 5000, rerun: 600 },
  tables: [
    {
      number: 1,

      subject: 'ADF under neglected nonlinearity',
      explanations: [{ cells: /ADF/, reason: 'Likely the lag order, which the paper does not give; ours is 0.' }],

      experiments: TABLE_1.flatMap(([b, c, ...printed]) =>
        atEachLength(`b = ${b}, c = ${c}`, autoregression(b, c), ADF, printed),
      ),
    },
    {
      number: 2,

      subject: 'Johansen under neglected nonlinearity',
      explanations: [
        {
          cells: /Trace 1/,
          reason: 'Not known; a separate implementation in NumPy gives the same rate in the worst cell.',
        },
        {
          cells: /T = 100: Trace 2/,
          reason:
            'The test goes on to rank 2 in about a tenth of these samples, as the drift is weak. Why it does so less often in the paper is not known.',
        },
      ],

      experiments: TABLE_2.flatMap(([e1, e2, f1, f2, ...printed]) =>
        atEachLength(
          `(${e1}, ${e2}, ${f1}, ${f2})`,
          errorCorrection(0.2, [e1, e2], [f1, f2], logistic),
          JOHANSEN,
          printed,
        ),
      ),
    },
    {
      number: 3,
      subject: 'NLCI, logistic adjustment',
      explanations: [
        { cells: /\(0.2, -5, 5\)/, reason: 'The printed row looks like a stray copy of a row with f = (−2, 2).' },
      ],
      experiments: nlciExperiments(TABLE_3, 0.2, logistic),
    },
    {
      number: 4,
      subject: 'NLCI, sine adjustment',
      explanations: [
        {
          cells: /\(0.6, -5, 5\), T = 500: l1/,
          reason: 'Likely a misprint of 0.955: the other two bandwidths have 0.956 and 0.950.',
        },
      ],
      experiments: nlciExperiments(TABLE_4, 0.1, Math.sin, smaller),
    },
    {
      number: 5,
      subject: 'NLCI, sine then logistic',
      explanations: [
        {
          cells: /\(0.2, -5, /,
          reason:
            'Likely these two rows come from another design: the other ten agree, and a separate implementation misses them alike.',
        },
      ],
      experiments: nlciExperiments(TABLE_5, 0.1, sineThenLogistic, smaller),
    },
  ],
};
