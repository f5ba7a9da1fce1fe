import { InputError } from '../../../errors';
import { ColumnSpace } from '../../../numerics/column-space';
import { SystemFit, type Estimates } from '../../../numerics/system-fit';
import { difference, maxAbs, mean, rescale } from '../../../numerics/vector';
import type { Recursion } from '../../framework/fitted-model';
import { defineModel } from '../../framework/method';
import type { Figure } from '../../framework/presentation';
import { shownIf, type Coefficient } from '../../common/fitting/coefficients';
import { criteriaOf } from '../../common/fitting/criteria';
import { fitFigure, residualFigure } from '../../common/fitting/figures';
import { GROWTH_CASES, growthOf, type Growth } from './growth-cases';
import { isUsable, NOT_CONVERGED, type Verdict } from '../../common/fitting/identification';
import {
  combination,
  excludesZero,
  exponentiated,
  normalInterval,
  scaled,
  single,
  type Interval,
} from '../../common/fitting/intervals';
import { ALPHA_BOUNDS, BETA_BOUNDS, fitKlebaner, growthEstimates, type GrowthTrial } from './likelihood';
import { requireFittable, requireRandomPart } from '../../common/fitting/limits';
import { modelEstimate } from '../../common/fitting/model-estimate';
import { checkResiduals } from '../../common/fitting/residual-checks';
import { ones } from '../../common/fitting/standardise';
import { figure, sentences, withInterval } from '../../common/fitting/wording';

/** Logs of the units in which the levels and the changes are measured during the fit. */
interface Units {
  level: number;
  step: number;
}

/** The parameters that can be undetermined; c depends on α, and v on β. */
type Known = Record<'alpha' | 'beta', boolean>;

/** Beyond this standard error an exponent's interval spans all of Klebaner's cases twice over. */
const VAGUEST_EXPONENT = 1.5;

export const klebaner = defineModel(
  {
    id: 'klebaner',
    title: 'Nonlinear stochastic trend (Klebaner)',
    columns: { min: 1, max: 1 },
    purpose: 'Growth whose drift and variance are powers of the level, and whether it lasts',
    definition:
      'Δx[t] = c·x[t−1]^alpha + √(v·x[t−1]^beta)·ε[t] for a positive series in levels, so the fit depends on where ' +
      "zero lies. As in Nachane's survey: least squares for c and alpha, Gaussian maximum likelihood for v and beta " +
      'given those, then for all four, with sandwich standard errors. The survey keeps both exponents between 0 and ' +
      '1; here alpha may lie from −4 to 5 and beta from −8 to 10. Growth needs beta < 1 + alpha, or equality with ' +
      'v < 2c (the survey prints ≥). Its split of growth at beta = 3·alpha − 1 is reported as it stands, unchecked. ' +
      'Without a clear drift alpha is not identified, and is null with a warning. The benchmark is a random walk with drift.',
    reference:
      "Klebaner (1989), Annals of Probability 17; Granger, Inoue and Morin (1997); as described in Nachane's survey",
    options: {},
  },
  ([x]) => {
    const nonPositive = x.findIndex((value) => value <= 0);
    if (nonPositive >= 0)
      throw new InputError(`value ${nonPositive + 1} is not positive, and the model takes powers of the level`);
    const [levels, changes] = [x.subarray(0, -1), difference(x)];
    requireFittable(changes.length, 4);
    const logs = levels.map(Math.log);
    const differenceScale = maxAbs(changes);
    const units = { level: mean(logs), step: Math.log(differenceScale) };
    const data = { differences: rescale(changes, 0, differenceScale), logLevels: rescale(logs, units.level) };
    if (maxAbs(data.logLevels) > 30)
      throw new InputError('its values span too many orders of magnitude for this model');

    const stages = fitKlebaner(data);
    const { point, trial, converged } = stages[2];
    if (!(maxAbs(trial.sd) > 1e-9))
      throw new InputError('its level predicts its changes exactly, which leaves no random part');
    const estimates = growthEstimates(stages[2]);
    const hasDrift = excludesZero(single(estimates, 0)) && hasClearDrift(trial);
    const isKnown = (i: number, bounds: number[]): boolean =>
      !bounds.includes(point[i]) && single(estimates, i).standardError < VAGUEST_EXPONENT;
    const known = { alpha: hasDrift && isKnown(1, ALPHA_BOUNDS), beta: isKnown(3, BETA_BOUNDS) };
    const verdict = converged ? judge(known, hasDrift) : NOT_CONVERGED;
    const noiseRatio = Math.exp(point[2] + units.step - units.level) / (2 * point[0]);
    const growth = verdict.status === 'ok' && point[0] > 0 ? growthOf(estimates, noiseRatio) : null;

    const walk = requireRandomPart(new SystemFit([data.differences], [ones(changes.length)]));
    const residuals = data.differences.map((step, t) => step - trial.drift[t]);
    const coefficients = shownIf(isUsable(verdict), coefficientsOf(estimates, units, known));
    const weights = trial.sd.map((sd) => 1 / sd);
    const [first, second] = stages.map((stage) => stage.point);
    return modelEstimate({
      label: 'Klebaner',
      nobs: changes.length,
      options: {},
      ...verdict,
      recursion: growthRecursion(point, units),
      coefficients,
      // The covariance matrix that the criteria count is v.
      criteria: criteriaOf(
        { responses: [data.differences], residuals: [residuals], logLikelihood: -trial.cost },
        [differenceScale],
        3,
      ),
      residualChecks: [checkResiduals(trial.shocks, new ColumnSpace(trial.driftGradient()), [data.logLevels], weights)],
      linear: {
        label: 'random walk with drift',
        criteria: criteriaOf(walk, [differenceScale], 1),
        coefficients: [{ name: 'drift', label: 'drift', ...scaled(single(walk.sandwich()([1]), 0), differenceScale) }],
      },
      details: { growth, startingValues: verdict.status === 'ok' ? { alpha: first[1], beta: second[3] } : null },
      present: ({ names: [name] }) => ({
        remark: describe(name, growth, coefficients, verdict, hasDrift && point[0] < 0),
        figures: [
          driftFigure(name, changes, trial, differenceScale),
          fitFigure(name, 1, x.subarray(1), rescale(residuals, 0, 1 / differenceScale)),
          residualFigure(1, trial.shocks, 'Standardised residuals'),
        ],
      }),
    });
  },
);

/** The powers of a level at or below zero do not exist, so the process stays there. */
function growthRecursion([c, alpha, logV, beta]: number[], units: Units): Recursion {
  return {
    start: 1,
    equation(past) {
      const level = past.value(0, 1);
      if (level <= 0) return { mean: [level], scale: [0] };
      const log = Math.log(level) - units.level;
      return {
        mean: [level + c * Math.exp(units.step + alpha * log)],
        scale: [Math.exp(units.step + (logV + beta * log) / 2)],
      };
    },
  };
}

/** α is searched for, so the drift must pass the 1% point of χ²(2), not just a t-test. */
function hasClearDrift({ drift, sd }: GrowthTrial): boolean {
  return drift.reduce((total, value, t) => total + (value / sd[t]) ** 2, 0) > 9.21;
}

function judge(known: Known, hasDrift: boolean): Verdict {
  const vague = (names: string): string =>
    `${names} are not given: the exponent is on its bound or not identified, as the level varies too little to measure it.`;
  const warnings = [
    ...(known.alpha
      ? []
      : [hasDrift ? vague('c and alpha') : 'c and alpha are not identified, as the series has no clear drift.']),
    ...(known.beta ? [] : [vague('v and beta')]),
  ];
  return { status: (['ok', 'partial', 'unidentified'] as const)[warnings.length], warnings };
}

/**
 * In the data's units c and v take a power of the unit of the level, so their errors include those of the exponents.
 */
function coefficientsOf(estimates: Estimates, { level, step }: Units, known: Known): Coefficient[] {
  const [c, alpha] = estimates.values;
  const relativeC = combination(estimates, [
    [0, 1 / c],
    [1, -level],
  ]);
  const logC = normalInterval(Math.log(Math.abs(c)) + step - alpha * level, relativeC.standardError);
  const logV = scaled(
    combination(estimates, [
      [2, 1],
      [3, -level],
    ]),
    1,
    2 * step,
  );
  const size = exponentiated(logC);
  const signed: Interval = c > 0 ? size : { ...size, estimate: -size.estimate, lower: -size.upper, upper: -size.lower };
  return [
    ...shownIf(known.alpha, [
      { name: 'c', label: 'c (scale of the drift)', ...signed },
      { name: 'alpha', label: 'alpha (power in the drift)', ...single(estimates, 1) },
    ]),
    ...shownIf(known.beta, [
      { name: 'v', label: 'v (scale of the variance)', ...exponentiated(logV) },
      { name: 'beta', label: 'beta (power in the variance)', ...single(estimates, 3) },
    ]),
  ];
}

function describe(
  name: string,
  growth: Growth | null,
  [, alpha, , beta]: Coefficient[],
  verdict: Verdict,
  falls: boolean,
): string {
  if (!isUsable(verdict))
    return `The model cannot be estimated from ${name}, so no growth case follows: see the warnings.`;
  const powers = sentences(
    alpha.estimate !== null && `The drift of ${name} goes with its level to the power α = ${withInterval(alpha)}.`,
    beta.estimate !== null &&
      `The variance of the changes in ${name} goes with its level to the power β = ${withInterval(beta)}.`,
  );
  if (!growth)
    return `${powers} ${falls ? 'The drift is downwards, so no growth case applies.' : 'No growth case follows: see the warnings.'}`;
  const { possibleCases, noiseRatio } = growth;
  const hasBothKinds =
    possibleCases.includes('stationary-around-trend') && possibleCases.includes('integrated-around-trend');
  const nearBorder =
    `But the data cannot rule out ${GROWTH_CASES.borderline}, so the case is not settled. There v/2c would be about ` +
    `${figure(noiseRatio, 2)}, which means ${noiseRatio < 1 ? 'growth' : 'no growth'}.`;
  return sentences(
    powers,
    `These estimates imply ${GROWTH_CASES[growth.case]}.`,
    possibleCases.includes('borderline')
      ? nearBorder
      : hasBothKinds && 'Growth is clear, but the data allow either kind of deviation.',
    !growth.isSubexponential &&
      "With α at 1 or more growth is exponential, which Klebaner's cases do not cover: try logs.",
  );
}

function driftFigure(name: string, changes: Float64Array, { drift, sd }: GrowthTrial, scale: number): Figure {
  const shifted = (sds: number): Float64Array => drift.map((value, t) => scale * (value + sds * sd[t]));
  return {
    kind: 'time',
    title: 'Drift and spread over time',
    caption: 'About 95% of the changes should fall between the dashed lines, early and late alike.',
    start: 1,
    traces: [
      { label: `Δ${name}`, values: changes },
      { label: 'Drift', values: shifted(0) },
      ...[-1.96, 1.96].map((sds) => ({ label: '± 1.96 s.d.', values: shifted(sds), isGuide: true })),
    ],
  };
}
