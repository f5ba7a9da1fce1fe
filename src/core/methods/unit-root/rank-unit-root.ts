import { pivotalDistribution } from '../../distributions/pivotal';
import { normalQuantile } from '../../distributions/standard';
import { InputError } from '../../errors';
import { autocorrelations } from '../../numerics/autocorrelation';
import { autoregressiveVariance } from '../../numerics/autoregressive-variance';
import { shortBandwidth } from '../../numerics/drift';
import { ascendingOrder, ranks } from '../../numerics/ranks';
import { normalize } from '../../numerics/trend';
import { cumulativeSum, demean, difference, dot, maxAbs } from '../../numerics/vector';
import { lagOptions } from '../framework/common-options';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { chooseLags, type LagChoice } from './common/dickey-fuller';
import { simulatedLags, WALK_SIMULATION } from './common/random-walk-distribution';

type Scores = 'uniform' | 'normal';

/** The centred scores of the ranks of the differences. */
function scoresOf(differences: Float64Array, kind: Scores): Float64Array {
  const fractions = ranks(differences).map((rank) => rank / (differences.length + 1));
  return demean(kind === 'normal' ? fractions.map(normalQuantile) : fractions);
}

/** Breitung and Gouriéroux (1997): Σ S[t]² / (T²·ω), S being the partial sums of the scores. */
function rankScoreStatistic(scores: Float64Array, lags: number): number {
  const sums = cumulativeSum(scores);
  const variance = lags === 0 ? dot(scores, scores) / scores.length : autoregressiveVariance(sums, lags);
  return dot(sums, sums) / (scores.length ** 2 * variance);
}

/** The differences, made equal where they differ by rounding error only: 0.3 − 0.2 must tie with 0.2 − 0.1. */
function tiedDifferences(y: Float64Array): Float64Array {
  const differences = difference(y);
  const rounding = 4 * Number.EPSILON * maxAbs(y);
  let last = -Infinity;
  for (const t of ascendingOrder(differences)) {
    if (differences[t] - last <= rounding) differences[t] = last;
    else last = differences[t];
  }
  return differences;
}

/**
 * A first autocorrelation of the scores below minus this marks differences that undo one another. MA(−0.3) gives −0.26.
 */
const MARKED_REVERSAL = 0.2;

/**
 * Reversal has a long tail, which a criterion cuts short; the variance then comes out too large and the test rejects.
 */
function fewestLags(scores: Float64Array, { lags, maxLags }: LagChoice): number {
  if (typeof lags === 'number' || autocorrelations(scores, 1)[0] > -MARKED_REVERSAL) return 0;
  return Math.min(shortBandwidth(scores.length), maxLags === 'auto' ? Math.floor(scores.length / 8) : maxLags);
}

const LITTLE_POWER =
  'The steps tend to undo one another. Allowing for that leaves this test little power, even against white noise. ' +
  'Prefer stock or adf.';

/** For a rejection with the lags that BIC chose. */
function longerLagWarnings(sums: Float64Array, used: number, maxLags: LagChoice['maxLags']): string[] {
  const { lags } = chooseLags(sums, 'c', { lags: 'aic', maxLags });
  if (lags <= used + 1) return [];
  return [
    `AIC prefers ${lags} lags to the ${used} in use, and too few make this test reject too often. Set "Lags" (--lags) to aic.`,
  ];
}

const SCORES: ChoiceOption<Scores> = {
  type: 'choice',
  title: 'Scores',
  description: 'What replaces each step. Normal scores have more power unless the tails are heavy.',
  choices: { uniform: 'its rank', normal: 'the normal quantile of its rank' },
  default: 'uniform',
};

export const rankUnitRoot = defineTest(
  {
    id: 'rank-unit-root',
    title: 'Rank score test of a unit root',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    definition:
      'The T differences are replaced by their centred ranks (ties averaged), with partial sums S. The statistic is ' +
      'ΣS²/(T²·ω), and small values reject. It is unaffected by drift and by the distribution of the steps. With 0 ' +
      'lags ω is the variance of the scores and the test is exact for independent steps. With more, ω is the ' +
      'autoregressive long-run variance of stock, in place of a kernel estimate. Where the first autocorrelation of ' +
      `the scores is below −${MARKED_REVERSAL}, a criterion takes at least 4·(n/100)^¼ lags, which holds the level ` +
      "at a cost in power. This is our own version of the rank score statistic that the paper's abstract describes. " +
      'The p-value comes from random orderings of ' +
      'untied scores at the length and lag order in use; past 2,000 steps, at 2,000.',
    reference: 'After Breitung and Gouriéroux (1997), Journal of Econometrics 81',
    options: {
      scores: SCORES,
      ...lagOptions('Lagged scores in the long-run variance.', 0, 'bic'),
      ...WALK_SIMULATION,
    },
  },
  ([y], { scores: kind, replications, seed, level, ...given }) => {
    const scores = scoresOf(tiedDifferences(y), kind);
    const n = scores.length;
    const sums = cumulativeSum(scores);
    const path = normalize(sums, 'c');
    const fewest = fewestLags(scores, given);
    const lagChoice = chooseLags(path, 'c', given, fewest);
    requireLength(y, 2 * lagChoice.lags + 5, `${lagChoice.lags} lags`);
    const statistic = rankScoreStatistic(scores, lagChoice.lags);
    if (Number.isNaN(statistic)) throw new InputError('the ranks of its steps follow an exact pattern');
    const settings = { kind, lags: simulatedLags(lagChoice.lags, n) };
    const name = 'Rank score, simulated from orderings';
    const distribution = pivotalDistribution({ name, tail: 'lower', n, settings, replications, seed }, (length) => {
      const untied = scoresOf(
        new Float64Array(length).map((_, t) => t),
        kind,
      );
      return (random) => rankScoreStatistic(random.shuffle(untied), settings.lags);
    });
    const rejects = statistic < distribution.criticalValue(level);
    return {
      nobs: n,
      statistic,
      distribution,
      options: { scores: kind, ...lagChoice, replications, seed },
      warnings: [
        ...(!rejects && fewest > 0 ? [LITTLE_POWER] : []),
        ...(rejects && given.lags === 'bic' ? longerLagWarnings(path, lagChoice.lags, given.maxLags) : []),
      ],
      present: () => ({
        figures: [
          {
            kind: 'time',
            title: 'The series rebuilt from the ranks of its steps',
            caption:
              'It ends at zero by construction. On the way a unit root strays far; a stationary series does not.',
            start: 1,
            traces: [{ label: 'Sum of scores', values: sums }],
          },
        ],
      }),
    };
  },
);
