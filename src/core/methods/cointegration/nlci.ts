import { Matrix, solve } from 'ml-matrix';
import type { NullDistribution } from '../../distributions/null-distribution';
import { chiSquareDistribution } from '../../distributions/standard';
import { InputError, UsageError } from '../../errors';
import { listItems } from '../../lists';
import { bartlettVariance } from '../../numerics/long-run-variance';
import { orthonormalize, residualOn } from '../../numerics/projection';
import { multiply, rescale, sum } from '../../numerics/vector';
import { BANDWIDTH } from '../framework/common-options';
import { defineTest, type Outcome } from '../framework/method';
import type { BooleanOption, ChoiceOption, TextOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { shortBandwidth } from '../../numerics/drift';
import { unrelatedWarnings } from './common/assumptions';
import { coefficientDetails, longRunEquation } from './common/equation';
import { LINEAR_ADJUSTMENT } from './common/hypotheses';
import { dynamicRelation } from './common/leads-and-lags';
import { adjustmentFigure, requireShocks } from './common/linear-adjustment';
import { equilibriumErrorFigure, standardize } from './common/pair-figures';

/**
 * Corradi, Swanson and White (2000), (4.9): φ = h·η for each τ, with η and h the residuals of z[t] and of
 * 2/(1 + exp(−τ·z[t−1])) − 1 on 1 and z[t−1].
 */
function nlciScores(z: Float64Array, taus: number[]): Float64Array[] {
  const unitFree = standardize(z);
  const basis = orthonormalize([new Float64Array(z.length - 1).fill(1), unitFree.subarray(0, -1)]);
  requireShocks([unitFree.subarray(1)], basis);
  const eta = residualOn(basis, unitFree.subarray(1));
  return taus.map((tau) => {
    const [h] = orthonormalize([z.subarray(0, -1).map((value) => Math.tanh((tau * value) / 2))], basis);
    if (h) return multiply(h, eta);
    throw new InputError(
      `with τ = ${tau} the test function is flat or straight over the errors; standardize them, or change τ`,
    );
  });
}

/** m² = (Σφ)² / (n·B(φ)), B being the Bartlett long-run variance. */
function nlciStatistic(score: Float64Array, bandwidth: number): number {
  return sum(score) ** 2 / (score.length * bartlettVariance(score, bandwidth));
}

/** m′G⁻¹m. The scores of nearby τ are nearly collinear, and making them orthonormal leaves the statistic as it is. */
function jointStatistic(scores: Float64Array[], bandwidth: number): Pick<Outcome, 'statistic' | 'distribution'> {
  const basis = orthonormalize(scores);
  if (basis.length === 0) throw new InputError('they vary too little for the statistic to exist');
  const variance = (a: Float64Array, b: Float64Array, sign: number): number =>
    bartlettVariance(
      a.map((value, t) => value + sign * b[t]),
      bandwidth,
    );
  const covariance = new Matrix(basis.map((a) => basis.map((b) => (variance(a, b, 1) - variance(a, b, -1)) / 4)));
  const sums = Matrix.columnVector(basis.map(sum));
  return {
    statistic: sums.dot(solve(covariance, sums, true)) / basis[0].length,
    distribution: chiSquareDistribution(basis.length),
  };
}

/** Hochberg (1988): the least (m − j + 1)·p(j) over the p-values in ascending order. */
function hochbergBound(pValues: number[]): number {
  return Math.min(...pValues.toSorted((a, b) => b - a).map((p, i) => (i + 1) * p));
}

const HOCHBERG_DISTRIBUTION: NullDistribution = {
  name: "Hochberg's bound, itself a p-value",
  tail: 'lower',
  pValue: (value) => ({ value }),
  criticalValue: (level) => level,
};

const TAU: TextOption = {
  type: 'text',
  title: 'τ',
  description: 'The steepness of the logistic test function. The paper combines 2,5,8,10.',
  expects: 'a positive number, or up to 10 separated by commas',
  default: '2',
};

function parseTaus(text: string): number[] {
  const taus = [...new Set(listItems(text).map(Number))];
  if (taus.length <= 10 && taus.every((tau) => tau > 0 && Number.isFinite(tau))) return taus;
  throw new UsageError(`Option "τ" (--tau) of nlci must be ${TAU.expects}, not "${text}".`);
}

const COMBINE: ChoiceOption<'hochberg' | 'joint'> = {
  type: 'choice',
  title: 'Several τ',
  description: 'How the statistics of several τ become one test.',
  choices: { hochberg: "Hochberg's bound on their p-values", joint: 'a joint χ² statistic' },
  default: 'hochberg',
};

const STANDARDIZE: BooleanOption = {
  type: 'boolean',
  title: 'Standardise the error',
  description:
    'The paper neither centres nor scales it, so that its power depends on the units and levels of the data.',
  default: true,
};

export const nlci = defineTest(
  {
    id: 'nlci',
    title: 'Corradi-Swanson-White NLCI',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...LINEAR_ADJUSTMENT,
    definition:
      'Tests whether a logistic function of the last equilibrium error predicts the next one beyond an AR(1); χ²(1) ' +
      "for one τ. With several τ the statistic is Hochberg's bound on the p-value, or a joint χ². It assumes " +
      'cointegration, and is robust to changing volatility. The function is symmetric about the mean error, so it ' +
      'finds a band of slow adjustment much better than a difference between the two sides; for that use taylor-ecm.',
    reference: 'Corradi, Swanson and White (2000), Journal of Econometrics 96',
    options: {
      tau: TAU,
      combine: COMBINE,
      bandwidth: { ...BANDWIDTH, keywords: { auto: '4·(n/100)^¼' } },
      standardize: STANDARDIZE,
    },
  },
  (columns, { combine, ...given }) => {
    const taus = parseTaus(given.tau);
    const relation = dynamicRelation(columns, 'c', 'none');
    const { equilibriumError: error, intercept, scaled } = relation;
    const bandwidth = given.bandwidth === 'auto' ? shortBandwidth(error.length) : given.bandwidth;
    requireLength(error, bandwidth + 2, `a bandwidth of ${bandwidth}`);
    const scores = nlciScores(given.standardize ? standardize(scaled.residuals) : rescale(error, -intercept), taus);
    const statistics = scores.map((score) => nlciStatistic(score, bandwidth));
    const single = chiSquareDistribution(1);
    const pValues = statistics.map((statistic) => single.pValue(statistic).value);
    const isSingle = taus.length === 1;
    const combined = (): Pick<Outcome, 'statistic' | 'distribution'> =>
      combine === 'joint'
        ? jointStatistic(scores, bandwidth)
        : { statistic: hochbergBound(pValues), distribution: HOCHBERG_DISTRIBUTION };
    return {
      nobs: error.length - 1,
      ...(isSingle ? { statistic: statistics[0], distribution: single } : combined()),
      options: {
        ...(isSingle ? { tau: taus[0] } : { tau: taus.join(), combine }),
        bandwidth,
        standardize: given.standardize,
      },
      details: { ...coefficientDetails(relation), ...(!isSingle && { statistics, pValues }) },
      warnings: unrelatedWarnings(scaled.residuals, columns.length),
      present: ({ names }) => ({
        remark: `The long-run relation is ${longRunEquation(names, relation)}.`,
        tables: isSingle
          ? []
          : [
              {
                title: 'Each τ',
                headings: ['τ', 'm²', 'p'],
                rows: taus.map((tau, i) => [tau, statistics[i], pValues[i]]),
              },
            ],
        figures: [adjustmentFigure(columns, error, names), equilibriumErrorFigure(error, names)],
      }),
    };
  },
);
