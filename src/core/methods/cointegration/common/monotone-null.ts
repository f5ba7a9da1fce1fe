// The simulated null distribution of a statistic that no monotone transformation of the columns can change.
import type { NullDistribution } from '../../../distributions/null-distribution';
import { simulatedDistribution } from '../../../distributions/simulated';
import { attempt, InputError } from '../../../errors';
import { Random } from '../../../numerics/random';
import { detrend } from '../../../numerics/trend';
import { demean, dot } from '../../../numerics/vector';
import { ranks } from '../../../numerics/ranks';
import { rejectsAt } from '../../framework/decision';
import { driftRatio } from '../../../numerics/drift';
import { stationaryColumnWarnings } from './assumptions';
import { requireDistinct } from './collinearity';
import { latentWalk } from '../../../numerics/latent-walk';
import {
  fittedWalks,
  independentWalks,
  requireAffordable,
  reversal,
  type NullModel,
  type WalkFit,
} from './unrelated-walks';

/** The columns' ranks, unless they leave nothing to test. */
export function distinctRanks(columns: Float64Array[]): Float64Array[] {
  requireDistinct(columns);
  const all = columns.map(ranks);
  all.forEach((rank, i) => {
    const runs = (sign: number): boolean => rank.every((value, t) => t === 0 || sign * (value - rank[t - 1]) >= 0);
    if (runs(1) || runs(-1))
      throw new InputError(`column ${i + 1} never changes direction, so its ranks only count time`);
  });
  if (attempt(() => requireDistinct(all)) instanceof InputError) {
    throw new InputError('their ranks agree exactly, as when one column is the logarithm of another');
  }
  return all;
}

export interface MonotoneStatistic {
  tail: NullDistribution['tail'];
  observed: number;
  fit: WalkFit;
  /** The statistic of simulated paths, which it may overwrite. */
  of: (paths: Float64Array[]) => number;
}

/**
 * The distribution under the chosen model. Independent walks come with a warning wherever the fitted model disagrees.
 */
export function monotoneNull(
  columnRanks: Float64Array[],
  { tail, observed, of, fit }: MonotoneStatistic,
  { nullModel, replications, seed, level }: { nullModel: NullModel; replications: number; seed: number; level: number },
): { distribution: NullDistribution; warnings: string[] } {
  requireAffordable(columnRanks, replications);
  const walks = columnRanks.map(latentWalk);
  const distributionUnder = (model: NullModel): NullDistribution => {
    const random = new Random(seed);
    const draw =
      model === 'fitted' ? fittedWalks(walks, fit, random) : independentWalks(walks.length, walks[0].length, random);
    return simulatedDistribution(`simulated from ${model} walks`, tail, replications, () => of(draw()));
  };
  const rejects = (distribution: NullDistribution): boolean => {
    const { value, bound } = distribution.pValue(observed);
    return rejectsAt({ pValue: value, pValueBound: bound }, level);
  };
  const distribution = distributionUnder(nullModel);
  const warnings = stationaryColumnWarnings(walks);
  if (rejects(distribution) && isNoisy(walks)) {
    warnings.push(
      'Changes tend to undo one another, as with noise or coarse rounding. That can make this test reject too often.',
    );
  }
  if (!rejects(distribution) && columnRanks.every(followsTime)) {
    warnings.push(
      'The series trend so steadily that their ranks do little but count time, which leaves this test almost no power.',
    );
  }
  if (nullModel === 'fitted') return { distribution, warnings };

  const fitted = rejects(distribution) ? distributionUnder('fitted') : undefined;
  if (fitted && !rejects(fitted)) {
    const p = fitted.pValue(observed).value.toFixed(3);
    warnings.push(`Drift or short-run correlation can explain this rejection: the fitted null model gives p = ${p}.`);
  } else if (walks.every((walk) => Math.abs(driftRatio(walk)) > 1.96)) {
    warnings.push(
      'The series drift, which this p-value does not allow for. Set "Null model" (--null-model) to fitted.',
    );
  }
  return { distribution, warnings };
}

/** Every series reverses clearly, or one so strongly that the fitted model cannot follow it. */
function isNoisy(walks: Float64Array[]): boolean {
  const reversals = walks.map(reversal);
  return Math.min(...reversals) > 0.25 || Math.max(...reversals) > 0.38;
}

function followsTime(rank: Float64Array): boolean {
  const [aroundLine, aroundMean] = [detrend(rank, 'ct'), demean(rank)];
  return dot(aroundLine, aroundLine) < 0.005 * dot(aroundMean, aroundMean);
}
