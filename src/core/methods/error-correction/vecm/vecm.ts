import { UsageError } from '../../../errors';
import { SystemFit, type Estimates } from '../../../numerics/system-fit';
import { demean, mean, range, rescale } from '../../../numerics/vector';
import { longRunEquation } from '../../cointegration/common/equation';
import { johansen as johansenTest } from '../../cointegration/johansen';
import {
  DETERMINISTIC,
  reducedRankRegression,
  scaledEquilibriumError,
  scaledVectors,
  SYSTEM_LAGS,
  systemLags,
  type Deterministic,
} from '../../cointegration/common/reduced-rank';
import { evaluateTest } from '../../framework/decision';
import { defineModel } from '../../framework/method';
import type { Figure } from '../../framework/presentation';
import type { Coefficient } from '../../common/fitting/coefficients';
import { correctionOf, describeAdjusters, describeSpeed, type Correction } from '../common/correction';
import { criteriaOf } from '../../common/fitting/criteria';
import {
  DOUBTFUL,
  introduceGap,
  NOT_COINTEGRATED,
  PERHAPS_SPURIOUS,
  type EquilibriumRelation,
} from '../common/equilibrium';
import {
  acrossEquations,
  byEquation,
  changesOf,
  shortRunCoefficients,
  SYSTEM_COLUMNS,
  systemFitFigures,
  systemRecursion,
  systemWarnings,
} from '../common/error-correction';
import { stateFigure } from '../../common/fitting/figures';
import { combination, scaled, single, type Interval, type Weights } from '../../common/fitting/intervals';
import { requireFullRank } from '../../common/fitting/limits';
import { modelEstimate } from '../../common/fitting/model-estimate';
import { halfLifeOf } from '../../common/regimes/regimes';
import { checkResiduals } from '../../common/fitting/residual-checks';
import { standardise } from '../../common/fitting/standardise';
import { decayOf, gapsBefore, persistence, timeToHalve, vectorIntervals, type Vecm } from './relations';
import { capitalised, listed, periods, sentences } from '../../common/fitting/wording';

export const vecm = defineModel(
  {
    id: 'vecm',
    title: 'Linear error correction (VECM)',
    columns: SYSTEM_COLUMNS,
    purpose: 'The long-run relation, which series adjusts to it, and the half-life of a gap',
    definition:
      "Δy[t] = alpha·beta′y[t−1] + Σ gamma[j]·Δy[t−j] + deterministic terms, by Johansen's maximum likelihood, as in " +
      "statsmodels; urca's K is lags + 1. beta starts with 1 (an identity block for several relations) and ends with " +
      'the restricted term, if any. The covariance of the errors has divisor n. halfLife is ln ½ over the log of the ' +
      'largest root of I + beta′alpha, which leaves out the lagged changes; halfLifeWithLags follows a gap through ' +
      'the whole model. For series with unit roots and the given number of relations.',
    reference: 'Johansen (1991), Econometrica 59',
    options: {
      deterministic: DETERMINISTIC,
      rank: {
        type: 'integer',
        title: 'Cointegrating relations',
        description: 'Fewer than the number of series.',
        min: 1,
        max: SYSTEM_COLUMNS.max - 1,
        keywords: {},
        default: 1,
      },
      ...SYSTEM_LAGS,
      robust: {
        type: 'boolean',
        title: 'Robust standard errors',
        description: 'HC3 standard errors for all but beta, which hold under changing volatility.',
        default: false,
      },
    },
  },
  (columns, { deterministic, rank, robust, ...given }) => {
    if (rank >= columns.length) {
      throw new UsageError(
        `Option "Cointegrating relations" (--rank) of vecm must be below the number of columns, ${columns.length}.`,
      );
    }
    const lagChoice = systemLags(columns, deterministic, given);
    const { lags } = lagChoice;
    const johansen = reducedRankRegression(columns, deterministic, lags);
    const changes = changesOf(johansen.system, lags, rank + 1);
    const { scales } = changes;
    const vectors = scaledVectors(johansen, rank);
    const gaps = vectors.map((vector) => changes.previous(scaledEquilibriumError(johansen, vector)));
    const constant = hasFreeConstant(deterministic) ? [changes.constant] : [];
    const fit = requireFullRank(new SystemFit(changes.responses, [...gaps, ...constant, ...changes.past]));
    const model: Vecm = { johansen, vectors, fit, lags };

    const estimates = robust ? fit.sandwich() : (weights: number[]): Estimates => fit.classical(weights);
    const equations = byEquation(changes, estimates);
    const beta = vectorIntervals(model);
    const [index, ofRelation] =
      rank === 1 ? [() => '', () => ''] : [(r: number) => `.${r}`, (r: number) => ` ${r + 1}`];
    const restricted = deterministic === 'restricted-trend' ? 'trend' : 'constant';
    const correction =
      rank === 1 ? correctionOf(vectors[0].slice(0, scales.length), (w) => single(estimates(w), 0)) : null;
    const halfLife = halfLifeOf(persistence(model));
    const paths = vectors.map((_, r) => decayOf(model, r));
    const times = paths.map(timeToHalve);
    const halfLifeWithLags = times.every((time) => time !== null) ? Math.max(...times) : null;
    const foundRank = testedRank(columns, deterministic, lags);
    const residualChecks = fit.residuals.map((errors) =>
      checkResiduals(
        errors,
        fit.regressors,
        gaps.map((gap) => standardise(gap).values),
      ),
    );
    const isClustered = !robust && residualChecks.some(({ arch }) => arch && arch.pValue < 0.05 / scales.length);

    return modelEstimate({
      label: 'VECM',
      nobs: fit.nobs,
      options: { deterministic, rank, ...lagChoice, robust },
      status: 'ok',
      recursion: systemRecursion(changes, fit, (past) => [...gapsBefore(model, past), ...constant.map(() => 1)]),
      criteria: criteriaOf(fit, scales, scales.length * fit.regressors.rank + rank * (vectors[0].length - rank)),
      coefficients: [
        ...beta.flatMap((vector, r) =>
          vector.map((interval, j): Coefficient => ({
            name: `beta${index(r)}.${j}`,
            label: (names) => `gap${ofRelation(r)}: ${names[j] ?? restricted}`,
            ...interval,
          })),
        ),
        ...vectors.flatMap((_, r) =>
          acrossEquations(changes, equations, r, scales[r], `alpha${index(r)}`, `gap${ofRelation(r)}`),
        ),
        ...(constant.length > 0 ? freeConstants(model, equations) : []),
        ...shortRunCoefficients(changes, equations, rank + constant.length),
      ],
      residualChecks,
      details: { halfLife, halfLifeWithLags, correction },
      warnings: [
        ...rankWarnings(rank, foundRank),
        ...(halfLife === null ? ['The fitted system does not return to equilibrium, so it has no half-life.'] : []),
        ...(isClustered
          ? ['These standard errors assume a steady variance. Turn on "Robust standard errors" (--robust).']
          : []),
        ...systemWarnings(fit),
      ],
      present({ names }) {
        const relations = beta.map((vector, r) => relationOf(model, vector, r, mean(gaps[r])));
        const shownGaps = gaps.map((gap, r) => rescale(constant.length > 0 ? demean(gap) : gap, 0, 1 / scales[r]));
        return {
          remark: sentences(
            foundRank === 0 && PERHAPS_SPURIOUS,
            correction ? describeSingle(correction, relations[0], names) : describeSeveral(relations, halfLife, names),
            lags > 0 &&
              halfLifeWithLags !== null &&
              `Counting the lagged changes too, a gap halves in ${periods(halfLifeWithLags)}.`,
          ),
          figures: [
            ...shownGaps.map((gap, r) => stateFigure(`Gap${ofRelation(r)}`, changes.start - 1, gap, [])),
            decayFigure(paths, (r) => `Gap${ofRelation(r)}`),
            ...systemFitFigures(changes, fit, names),
          ],
        };
      },
    });
  },
);

/** β′(centres) for one scaled vector: what centring the levels took out of its gap. */
function centringOf({ johansen: { system } }: Vecm, vector: number[]): number {
  return system.scales.reduce((sum, scale, j) => sum + (vector[j] * system.centres[j]) / scale, 0);
}

/** The fit is to centred levels, so its constants hold α·β′(centres). */
function freeConstants(model: Vecm, equations: Estimates[]): Coefficient[] {
  const { vectors, johansen } = model;
  const weights: Weights = vectors.map((vector, r) => [r, -centringOf(model, vector)]);
  return equations.map((estimates, i) => ({
    name: `constant.${i}`,
    label: (names) => `Δ${names[i]}: constant`,
    ...scaled(combination(estimates, [[vectors.length, 1], ...weights]), johansen.system.scales[i]),
  }));
}

/** Relation r, solved for its own series. With a free constant, the equilibrium is taken to be the mean gap. */
function relationOf(model: Vecm, vector: Interval[], r: number, meanGap: number): EquilibriumRelation {
  const { deterministic, system } = model.johansen;
  const count = system.scales.length;
  const moved = (j: number): number => -(vector[j]?.estimate ?? 0);
  const slopes = range(model.vectors.length, count - 1).map(moved);
  if (!hasFreeConstant(deterministic)) return { intercept: moved(count), slopes, trendSlope: 0 };
  const intercept = system.scales[r] * (meanGap + centringOf(model, model.vectors[r]));
  return { intercept, slopes, trendSlope: moved(count) };
}

function hasFreeConstant(deterministic: Deterministic): boolean {
  return deterministic === 'constant' || deterministic === 'restricted-trend';
}

/** The p-values for a free constant are too small without a drift, so then the test chooses its own terms. */
function testedRank(columns: Float64Array[], deterministic: Deterministic, lags: number): number {
  const options = { deterministic: deterministic === 'constant' ? 'auto' : deterministic, lags, level: DOUBTFUL };
  return Number(evaluateTest(johansenTest, columns, options).details.rank);
}

function rankWarnings(rank: number, found: number): string[] {
  if (found === 0) return [NOT_COINTEGRATED];
  return found < rank
    ? [`Johansen's test finds only ${found} of these ${rank} relations. Lower "Cointegrating relations" (--rank).`]
    : [];
}

function describeSingle(correction: Correction, relation: EquilibriumRelation, names: string[]): string {
  return `${introduceGap(relation, names)} ${capitalised(describeSpeed(correction))}: ${describeAdjusters(correction, names)}`;
}

function describeSeveral(relations: EquilibriumRelation[], halfLife: number | null, names: string[]): string {
  const equations = relations.map((relation, r) =>
    longRunEquation([names[r], ...names.slice(relations.length)], relation),
  );
  return sentences(
    `In the long run ${listed(equations)}.`,
    halfLife !== null && `The slowest gap has a half-life of ${periods(halfLife)}.`,
  );
}

function decayFigure(paths: number[][], labelOf: (r: number) => string): Figure {
  const longest = Math.max(...paths.map((path) => path.length - 1));
  return {
    kind: 'curves',
    title: 'How a gap closes',
    caption: 'The expected path of a gap of 1, with no recent changes and no further shocks.',
    xLabel: 'Periods',
    yLabel: 'Share left',
    curves: [
      ...paths.map((y, r) => ({ label: labelOf(r), x: range(0, y.length - 1), y, style: 'line' as const })),
      { label: 'Half', x: [0, longest], y: [0.5, 0.5], style: 'guide' },
    ],
  };
}
