import { InputError } from '../../errors';
import { orthonormalize } from '../../numerics/projection';
import { Random } from '../../numerics/random';
import { dot, maxAbs, multiply, sum } from '../../numerics/vector';
import { simulationOptions } from '../framework/common-options';
import { defineTest } from '../framework/method';
import type { ChoiceOption } from '../framework/options';
import { deciles, logistic } from './common/curved-relation';
import { coefficientDetails, longRunEquation, rounded } from './common/equation';
import { LINEAR_ADJUSTMENT } from './common/hypotheses';
import {
  adjustmentFigure,
  linearAdjustment,
  maximumLikelihoodRelation,
  type LinearAdjustment,
} from './common/linear-adjustment';
import { SYSTEM_LAGS, systemLags } from './common/reduced-rank';
import { rowsPerSign, supremumDistribution } from './common/sign-bootstrap';

const TRANSITIONS = {
  logistic: { speeds: [1, 2, 4, 8, 16], weight: (speed: number, gap: number) => logistic(speed * gap) },
  exponential: {
    speeds: [0.125, 0.25, 0.5, 1, 2],
    weight: (speed: number, gap: number) => -Math.expm1(-speed * gap * gap),
  },
};

type Transition = keyof typeof TRANSITIONS;

/**
 * The scores for adding F(z)·z to every equation, made orthonormal so that the robust LM statistic is the sum of their
 * squared totals. Rows that share a bootstrap sign are added up.
 */
function transitionScores(
  { z, basis, residuals }: LinearAdjustment,
  transition: Transition,
  speed: number,
  centre: number,
): Float64Array[] {
  const { weight } = TRANSITIONS[transition];
  const term = new Float64Array(z.length);
  for (let t = 0; t < z.length; t++) term[t] = z[t] * weight(speed, z[t] - centre);
  const scores = orthonormalize([term], basis).flatMap((added) =>
    residuals.map((residual) => multiply(residual, added)),
  );
  const stride = rowsPerSign(z.length);
  return orthonormalize(scores).map((score) => {
    const totals = new Float64Array(Math.ceil(score.length / stride));
    for (let t = 0; t < score.length; t++) totals[Math.floor(t / stride)] += score[t];
    return totals;
  });
}

function bootstrapSuprema(grid: Float64Array[][], signCount: number, replications: number, seed: number): Float64Array {
  const random = new Random(seed);
  const signs = new Float64Array(signCount).fill(1);
  return new Float64Array(replications).map(() => {
    random.flipSigns(signs, signs);
    let supremum = 0;
    for (const scores of grid) {
      let statistic = 0;
      for (const score of scores) statistic += dot(score, signs) ** 2;
      supremum = Math.max(supremum, statistic);
    }
    return supremum;
  });
}

const TRANSITION: ChoiceOption<Transition> = {
  type: 'choice',
  title: 'Transition',
  description: 'How the speed of adjustment changes with the equilibrium error.',
  choices: { logistic: 'from one side to the other', exponential: 'from small errors to large ones' },
  default: 'logistic',
};

export const seo = defineTest(
  {
    id: 'seo',
    title: 'Seo smooth transition',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...LINEAR_ADJUSTMENT,
    alternative: 'the speed of adjustment changes smoothly with the equilibrium error',
    definition:
      'The largest heteroskedasticity-robust LM statistic for adding F(z)·z to every equation of the error-correction ' +
      "model, z being the last equilibrium error of Johansen's relation, standardised. F is 1/(1 + exp(−λ(z − c))) " +
      'with λ = 1, 2, 4, 8, 16, or 1 − exp(−λ(z − c)²) with λ = ⅛, ¼, ½, 1, 2; c runs over the deciles of z. The ' +
      'bootstrap is that of hansen-seo. It assumes one long-run relation. Built from the description by Magri and ' +
      "Medeiros (2013); the grid is this program's own.",
    reference: 'After Seo (2007), Journal of the Korean Statistical Society 36',
    options: { transition: TRANSITION, ...SYSTEM_LAGS, ...simulationOptions(999) },
  },
  (columns, { transition, replications, seed, level, ...given }) => {
    const order = systemLags(columns, 'constant', given);
    const relation = maximumLikelihoodRelation(columns, order.lags);
    const error = relation.equilibriumError;
    const model = linearAdjustment(columns, error, order.lags);
    const { speeds } = TRANSITIONS[transition];
    const centres = deciles(model.z);
    const grid = speeds.flatMap((speed) => centres.map((centre) => transitionScores(model, transition, speed, centre)));
    const [anyScore] = grid.flat();
    if (!anyScore) throw new InputError('their equilibrium error takes too few values for a curve to be fitted');

    const statistics = grid.map((scores) => scores.reduce((total, score) => total + sum(score) ** 2, 0));
    const statistic = Math.max(...statistics);
    const best = statistics.indexOf(statistic);
    const distribution = supremumDistribution(bootstrapSuprema(grid, anyScore.length, replications, seed));
    const deviation = maxAbs(error.subarray(order.lags, -1)) / maxAbs(model.z);
    const [speed, centre] = [speeds[Math.floor(best / centres.length)], deviation * centres[best % centres.length]];
    return {
      nobs: model.z.length,
      statistic,
      distribution,
      options: { transition, ...order, replications, seed },
      details: { speed, centre, ...coefficientDetails(relation) },
      warnings: relation.warnings,
      present: ({ names }) => ({
        remark:
          `The long-run relation is ${longRunEquation(names, relation)}.` +
          (statistic > distribution.criticalValue(level)
            ? ` The evidence is strongest for a transition centred on an error of ${rounded(centre)}.`
            : ''),
        figures: [
          adjustmentFigure(columns, error, names),
          {
            kind: 'heatmap',
            title: 'LM statistic by transition',
            caption: `The test takes the largest value, and rejects above ${rounded(distribution.criticalValue(level))}.`,
            xLabel: 'Centre c, as a percentile of the error',
            yLabel: 'Speed λ',
            valueLabel: 'LM statistic',
            x: centres.map((_, i) => `${10 * (i + 1)}%`),
            y: speeds.map(String),
            values: speeds.map((_, i) => statistics.slice(i * centres.length, (i + 1) * centres.length)),
          },
        ],
      }),
    };
  },
);
