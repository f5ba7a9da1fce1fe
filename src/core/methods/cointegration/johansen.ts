import { johansenDistribution } from '../../distributions/cointegration-distributions';
import { demean, dot, mean, rescale } from '../../numerics/vector';
import { rejectsAt } from '../framework/decision';
import { defineTest } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import type { Presentation, ResultTable } from '../framework/presentation';
import { driftRatio } from '../../numerics/drift';
import { longRunEquation } from './common/equation';
import { NO_COINTEGRATION } from './common/hypotheses';
import { equilibriumErrorFigure, seriesFigure } from './common/pair-figures';
import {
  cointegratingVectors,
  DETERMINISTIC,
  reducedRankRegression,
  scaledEquilibriumError,
  scaledVectors,
  SYSTEM_LAGS,
  systemLags,
  type Deterministic,
  type ReducedRankFit,
} from './common/reduced-rank';
import type { NullDistribution, PValue } from '../../distributions/null-distribution';

type Form = 'trace' | 'max-eigen';

/** Johansen (1991): the likelihood ratios of rank r against full rank (trace) and against r + 1, for r = 0, 1, …. */
function johansenStatistics({ nobs, eigenvalues }: ReducedRankFit): Record<Form, number[]> {
  const terms = eigenvalues.map((value) => -nobs * Math.log1p(-value));
  return { trace: terms.map((_, r) => terms.slice(r).reduce((a, b) => a + b)), 'max-eigen': terms };
}

interface RankTest extends PValue {
  statistic: number;
  distribution: NullDistribution;
}

function rankTests(fit: ReducedRankFit, form: Form, factor = 1): RankTest[] {
  return johansenStatistics(fit)[form].map((statistic, r, all) => {
    const distribution = johansenDistribution(form, fit.deterministic, all.length - r);
    return { statistic, distribution, ...distribution.pValue(factor * statistic) };
  });
}

/** The first rank that is not rejected. */
function chosenRank(tests: RankTest[], level: number): number {
  const rank = tests.findIndex(({ value, bound }) => !rejectsAt({ pValue: value, pValueBound: bound }, level));
  return rank < 0 ? tests.length : rank;
}

const DETERMINISTIC_OR_AUTO: ChoiceOption<Deterministic | 'auto'> = {
  ...DETERMINISTIC,
  choices: { auto: 'constant if a series drifts, otherwise restricted-constant', ...DETERMINISTIC.choices },
  default: 'auto',
};

const FORM: ChoiceOption<Form> = {
  type: 'choice',
  title: 'Statistic',
  description: 'Which statistic decides the rank. Both are reported.',
  choices: { trace: 'trace', 'max-eigen': 'maximum eigenvalue' },
  default: 'trace',
};

/** Too few lags make the test reject too often, so the more generous criterion is the default. */
const LAGS = { ...SYSTEM_LAGS.lags, default: 'aic' } as const;

const DRIFTING = 1.96;

export const johansen = defineTest(
  {
    id: 'johansen',
    title: 'Johansen',
    family: 'cointegration',
    columns: { min: 2, max: 12 },
    ...NO_COINTEGRATION,
    definition:
      'Likelihood-ratio tests of the number of long-run relations in a vector error-correction model. The statistic ' +
      'tests for none; the rank is the first number that is not rejected. Each vector has 1 for its own series and 0 ' +
      "for the other leading ones, and ends with the restricted term. urca's K is lags + 1, and its ecdet = 'none' " +
      'is constant here; statsmodels is wrong without lags. P-values come from simulated limit distributions and stop at 0.001 ' +
      'and 0.999. With many series or lags in a short sample they overstate the rank: a warning says when Reinsel and ' +
      "Ahn's correction would lower it. A series counts as drifting when the t-ratio of its mean change exceeds 1.96.",
    reference: 'Johansen (1991), Econometrica 59',
    options: { deterministic: DETERMINISTIC_OR_AUTO, ...SYSTEM_LAGS, lags: LAGS, form: FORM },
  },
  (columns, { form, level, ...given }) => {
    const drifts = columns.some((column) => Math.abs(driftRatio(column)) > DRIFTING);
    const suited = drifts ? 'constant' : 'restricted-constant';
    const deterministic = given.deterministic === 'auto' ? suited : given.deterministic;
    const order = systemLags(columns, deterministic, given);
    const fit = reducedRankRegression(columns, deterministic, order.lags);
    const tests = { trace: rankTests(fit, 'trace'), 'max-eigen': rankTests(fit, 'max-eigen') };
    const rank = chosenRank(tests[form], level);
    const correctedRank = chosenRank(rankTests(fit, form, 1 - (columns.length * (order.lags + 1)) / fit.nobs), level);
    const vectors = cointegratingVectors(fit, rank);

    const warnings = [
      correctedRank < rank && `Borderline: with the small-sample correction the rank is ${correctedRank}, not ${rank}.`,
      rank === columns.length && 'Full rank means that every series is stationary, not that they are cointegrated.',
      drifts &&
        ['none', 'restricted-constant'].includes(deterministic) &&
        'A series drifts, which these deterministic terms mistake for cointegration. Set "Deterministic terms" (--deterministic) to constant.',
      !drifts &&
        deterministic === 'constant' &&
        'No series clearly drifts, and the p-values for a free constant are then too small. Set "Deterministic terms" (--deterministic) to restricted-constant.',
    ].filter((warning) => warning !== false);
    return {
      nobs: fit.nobs,
      statistic: tests[form][0].statistic,
      distribution: tests[form][0].distribution,
      options: { deterministic, ...order, form },
      details: {
        rank,
        correctedRank,
        eigenvalues: fit.eigenvalues,
        trace: tests.trace.map((test) => test.statistic),
        tracePValues: tests.trace.map((test) => test.value),
        maxEigen: tests['max-eigen'].map((test) => test.statistic),
        maxEigenPValues: tests['max-eigen'].map((test) => test.value),
        vectors,
      },
      warnings,
      present: ({ names }) => {
        const { remark, tables = [], figures = [] } = presentVectors(fit, vectors, names);
        return {
          remark,
          tables: [rankTable(fit, tests, level), ...tables],
          figures: [...figures, seriesFigure(columns, names)],
        };
      },
    };
  },
);

function rankTable({ eigenvalues }: ReducedRankFit, tests: Record<Form, RankTest[]>, level: number): ResultTable {
  const cells = ({ statistic, distribution, value, bound }: RankTest): (number | string)[] => [
    statistic,
    distribution.criticalValue(level),
    bound ? `${bound} ${value}` : value.toFixed(3),
  ];
  return {
    title: 'Tests of the number of relations',
    headings: ['At most', 'Eigenvalue', 'Trace', 'Critical', 'p', 'Max. eigenvalue', 'Critical', 'p'],
    rows: eigenvalues.map((value, r) => [r, value, ...cells(tests.trace[r]), ...cells(tests['max-eigen'][r])]),
  };
}

function presentVectors(fit: ReducedRankFit, vectors: number[][], names: string[]): Presentation {
  const [rank, k] = [vectors.length, names.length];
  if (rank === 0) return { remark: 'No long-run relation is found: the rank is 0.' };
  if (rank === k) return { remark: `The rank is full (${k}): each series looks stationary by itself.` };

  const hasFreeConstant = fit.deterministic === 'constant' || fit.deterministic === 'restricted-trend';
  const { centres, scales } = fit.system;
  const relations = scaledVectors(fit, rank).map((scaled, i) => {
    const error = scaledEquilibriumError(fit, scaled);
    const [slopes, restricted = 0] = [vectors[i].slice(0, k), vectors[i].at(k)];
    // A free constant is not part of the vector, so the relation is drawn through the mean error.
    const meanError = dot(Float64Array.from(slopes), Float64Array.from(centres)) + scales[i] * mean(error);
    const equation = longRunEquation([names[i], ...names.slice(rank)], {
      intercept: hasFreeConstant ? meanError : -restricted,
      slopes: slopes.slice(rank).map((slope) => -slope),
      trendSlope: hasFreeConstant ? -restricted : 0,
    });
    const figure = equilibriumErrorFigure(rescale(hasFreeConstant ? demean(error) : error, 0, 1 / scales[i]), [
      names[i],
    ]);
    return { equation, figure: { ...figure, title: `Equilibrium error of ${names[i]}` } };
  });
  const terms = [...names, hasFreeConstant ? 'Trend' : 'Constant'];
  return {
    remark: `The rank is ${rank}: in the long run, ${relations.map(({ equation }) => equation).join(' and ')}.`,
    tables: [
      {
        title: 'Cointegrating vectors',
        headings: ['Term', ...vectors.map((_, i) => `Vector ${i + 1}`)],
        rows: vectors[0].map((_, j) => [terms[j], ...vectors.map((vector) => vector[j])]),
      },
    ],
    figures: relations.map(({ figure }) => figure),
  };
}
