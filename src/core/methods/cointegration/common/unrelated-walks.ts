// Null models for the rank and record tests: walks without a long-run relation.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { InputError } from '../../../errors';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { lagged } from '../../../numerics/terms';
import type { Random } from '../../../numerics/random';
import { Regression } from '../../../numerics/regression';
import { difference, dot, range } from '../../../numerics/vector';
import type { ChoiceOption } from '../../framework/options';
import { laggedDifferences, scaledSystem, systemLags } from './reduced-rank';

export type NullModel = 'fitted' | 'independent';

export const NULL_MODEL: ChoiceOption<NullModel> = {
  type: 'choice',
  title: 'Null model',
  description: 'The unrelated series that are simulated for the p-value.',
  choices: {
    fitted: 'walks with the drift and short-run correlation of the data',
    independent: 'independent random walks without drift, as in the published tables',
  },
  default: 'fitted',
};

/** Draws one set of paths. The arrays are reused by the next draw, and the caller may overwrite them. */
export type PathSource = () => Float64Array[];

/** About 20 seconds of simulation. */
const MOST_SIMULATED_VALUES = 3e8;

export function requireAffordable(columns: Float64Array[], replications: number): void {
  const affordable = Math.floor(MOST_SIMULATED_VALUES / (columns.length * columns[0].length));
  if (replications <= affordable) return;
  const advice = `ask for at most ${affordable} replications, or choose a shorter stretch`;
  throw new InputError(`the limit is 300 million simulated values (rows × columns × replications); ${advice}`);
}

export function independentWalks(count: number, length: number, random: Random): PathSource {
  const paths = range(1, count).map(() => new Float64Array(length));
  return () => {
    for (const path of paths) for (let t = 0, level = 0; t < length; t++) path[t] = level += random.normal();
    return paths;
  };
}

/**
 * `conditioned` makes each path end as far from its start as the data do. That distance holds all there is to know of
 * the drift, so the test is right for any drift. `estimated` adds the mean change, shrunk towards zero where it could
 * be chance; that gives more power to a statistic that depends little on drift.
 */
export type DriftTreatment = 'conditioned' | 'estimated';

export interface WalkFit {
  drift: DriftTreatment;
  /** For a statistic that mistakes changes which undo one another for a relation. */
  allowsForReversal: boolean;
}

/** The first autocorrelation of the changes, with its sign turned: near 0.5 for a walk buried in noise. */
export function reversal(walk: Float64Array): number {
  return -autocorrelations(difference(walk), 1)[0];
}

/** Twice the standard error at 100 observations. A moving average of −0.3 gives 0.28. */
const MARKED_REVERSAL = 0.2;

/** A sieve bootstrap: the changes follow a VAR driven by resampled residuals. */
export function fittedWalks(walks: Float64Array[], { drift, allowsForReversal }: WalkFit, random: Random): PathSource {
  const { levels, differences } = scaledSystem(walks);
  const reverses = allowsForReversal && walks.some((walk) => reversal(walk) > MARKED_REVERSAL);
  const { lags, coefficients, shocks } = shortRunModel(walks, levels, differences, reverses);
  const [k, n, rows] = [walks.length, walks[0].length, shocks[0].length];
  const distances = levels.map((level) => level[n - 1] - level[0]);
  const shrunk = distances.map(
    (distance, i) => distance * Math.max(1 - (2 * dot(shocks[i], shocks[i])) / distance ** 2, 0),
  );
  const burnIn = lags === 0 ? 0 : 50;
  const changes = new Float64Array((burnIn + n) * k);
  const paths = walks.map(() => new Float64Array(n));
  return () => {
    for (let t = lags; t < burnIn + n; t++) {
      const row = Math.floor(random.uniform() * rows);
      for (let i = 0; i < k; i++) {
        const weights = coefficients[i];
        let change = shocks[i][row];
        for (let j = 0, past = (t - lags) * k; j < weights.length; j++) change += weights[j] * changes[past + j];
        changes[t * k + i] = change;
      }
    }
    for (let i = 0; i < k; i++) {
      const path = paths[i];
      path[0] = 0;
      for (let t = 1; t < n; t++) path[t] = path[t - 1] + changes[(burnIn + t) * k + i];
      const tilt = (drift === 'conditioned' ? distances[i] - path[n - 1] : shrunk[i]) / (n - 1);
      for (let t = 1; t < n; t++) path[t] += tilt * t;
    }
    return paths;
  };
}

const LARGEST_ROOT = 0.98;

/**
 * The lagged levels are in the regression but not in the simulation: without them, the VAR of cointegrated series would
 * imitate their relation and the test would lose its power. But where changes reverse, the levels soak up part of the
 * reversal and AIC cuts its long tail short, so that the simulated walks wander too far. The levels are then left out
 * and two lags added. Each equation's coefficients run from the oldest lag.
 */
function shortRunModel(
  walks: Float64Array[],
  levels: Float64Array[],
  differences: Float64Array[],
  reverses: boolean,
): { lags: number; coefficients: Float64Array[]; shocks: Float64Array[] } {
  const k = walks.length;
  const { lags: preferred, maxLags = preferred } = systemLags(walks, 'constant', { lags: 'aic', maxLags: 'auto' });
  const lags = reverses ? Math.min(preferred + 2, maxLags) : preferred;
  const regressors = [
    ...laggedDifferences(differences, lags),
    ...(reverses ? [] : levels.map((level) => lagged(level))),
  ];
  const fits = differences.map((step) => new Regression({ response: lagged(step), regressors, trend: 'c' }));
  const gamma = fits.map((fit) => range(0, k * lags - 1).map((j) => fit.coefficient(j)));
  const damping = lags === 0 ? 1 : Math.min(LARGEST_ROOT / largestRoot(gamma), 1);
  const oldestFirst = (row: number[]): number[] =>
    range(1, lags)
      .toReversed()
      .flatMap((lag) => row.slice((lag - 1) * k, lag * k).map((value) => value * damping ** lag));
  return {
    lags,
    coefficients: gamma.map((row) => Float64Array.from(oldestFirst(row))),
    shocks: fits.map((fit) => fit.residuals()),
  };
}

/** The spectral radius of the VAR's companion matrix. */
function largestRoot(gamma: number[][]): number {
  const [k, size] = [gamma.length, gamma[0].length];
  const shifts = range(0, size - k - 1).map((i) => range(0, size - 1).map((j) => Number(i === j)));
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(new Matrix([...gamma, ...shifts]));
  return Math.max(...realEigenvalues.map((real, i) => Math.hypot(real, imaginaryEigenvalues[i])));
}
