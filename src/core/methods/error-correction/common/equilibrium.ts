// The first of Magri and Medeiros's two differences: the long-run relation, and the gap from it that the series respond
// to.
import { attempt, InputError, UsageError } from '../../../errors';
import { listItems } from '../../../lists';
import { combineColumns } from '../../../numerics/column-space';
import { SystemFit } from '../../../numerics/system-fit';
import { detrend, type Trend } from '../../../numerics/trend';
import { maxAbs, mean, rescale, weightedSum } from '../../../numerics/vector';
import { engleGranger } from '../../cointegration/engle-granger';
import { longRunEquation } from '../../cointegration/common/equation';
import { dynamicRelation, LEADS_AND_LAGS } from '../../cointegration/common/leads-and-lags';
import {
  scaledSystem,
  SYSTEM_LAGS,
  systemLags,
  type Deterministic,
  type ScaledSystem,
} from '../../cointegration/common/reduced-rank';
import { TREND_WITH_CONSTANT } from '../../framework/common-options';
import { evaluateTest } from '../../framework/decision';
import type { Past } from '../../framework/fitted-model';
import type { TestMethod } from '../../framework/method';
import type { OptionValues, TextOption, ValuesOf } from '../../framework/options';
import { adf } from '../../unit-root/adf';
import type { Coefficient } from '../../common/fitting/coefficients';
import { criteriaOf } from '../../common/fitting/criteria';
import { acrossEquations, byEquation, changesOf, shortRunCoefficients, type Changes } from './error-correction';
import { requireFullRank } from '../../common/fitting/limits';
import type { Model } from '../../common/fitting/model-estimate';
import { standardise } from '../../common/fitting/standardise';
import { sentences } from '../../common/fitting/wording';

const SLOPES: TextOption = {
  type: 'text',
  title: 'Known long-run slopes',
  description: 'Slopes that theory fixes, such as 1 for two log prices of one good. Empty to estimate them.',
  expects: 'one number for each column after the first, separated by commas',
  default: '',
};

export const EQUILIBRIUM_OPTIONS = {
  trend: { ...TREND_WITH_CONSTANT, description: 'In the long-run relation.' },
  slopes: SLOPES,
  leadsAndLags: LEADS_AND_LAGS,
  ...SYSTEM_LAGS,
};

type EquilibriumOptions = Omit<ValuesOf<typeof EQUILIBRIUM_OPTIONS>, 'trend'> & {
  trend: Trend;
  /** False leaves the constant out of the equations for the changes. */
  constant?: boolean;
};

/** The first column = intercept + Σ slopes[i]·(column i + 2) + trendSlope·t + the gap, with t from 1. */
export type EquilibriumRelation = { intercept: number; slopes: number[]; trendSlope: number };

export interface Equilibrium extends Changes {
  relation: EquilibriumRelation;
  /** The gap of the period before, over `gapScale`. Its mean is zero unless the trend is n. */
  gap: Float64Array;
  gapScale: number;
  /** The change in `gap` is this weighted sum of the responses. */
  gapWeights: number[];
  /** The constant, if the equations have one. */
  intercept: Float64Array[];
  /** On the gap, any constant and the lagged changes. */
  linear: SystemFit;
  isCointegrated: boolean;
  options: OptionValues;
  warnings: string[];
}

/** Band adjustment weakens tests of cointegration, so only a p-value above this casts doubt. */
export const DOUBTFUL = 0.1;

export const NOT_COINTEGRATED =
  'A test does not find these series cointegrated. If they are not, there is no equilibrium and the fit is spurious.';

export const PERHAPS_SPURIOUS = 'These series may not be cointegrated, in which case what follows is spurious.';

function findsCointegration(test: TestMethod, columns: Float64Array[], options: OptionValues): boolean {
  const result = attempt(() => evaluateTest(test, columns, options));
  return !(result instanceof InputError) && result.pValue < DOUBTFUL;
}

/** The nearest of Johansen's cases, for choosing the lags. */
function johansenCase(trend: Trend, hasConstant: boolean): Deterministic {
  if (trend === 'ct') return 'restricted-trend';
  if (hasConstant) return 'constant';
  return trend === 'c' ? 'restricted-constant' : 'none';
}

/** `extra` counts the coefficients of an equation other than those of the lagged changes. */
export function equilibriumOf(columns: Float64Array[], given: EquilibriumOptions, extra: number): Equilibrium {
  const { trend, constant = true } = given;
  const system = scaledSystem(columns, trend !== 'n');
  const { scales } = system;
  const { relation, error, options } = given.slopes ? knownRelation(system, given) : estimatedRelation(columns, given);
  const lagChoice = systemLags(columns, johansenCase(trend, constant), given);
  const changes = changesOf(system, lagChoice.lags, extra);
  const { values, centre, scale } = standardise(error, trend !== 'n');
  const intercept = constant ? [changes.constant] : [];
  const gap = changes.previous(values);
  const testOptions = { trend, lags: lagChoice.lags };
  const isCointegrated = given.slopes
    ? findsCointegration(adf, [error], testOptions)
    : findsCointegration(engleGranger, columns, testOptions);
  return {
    ...changes,
    relation: { ...relation, intercept: relation.intercept + centre * scales[0] },
    gap,
    gapScale: scale * scales[0],
    gapWeights: scaledVector(scales, relation.slopes).map((weight) => weight / scale),
    intercept,
    linear: requireFullRank(new SystemFit(changes.responses, [gap, ...intercept, ...changes.past])),
    isCointegrated,
    options: { trend, ...options, ...lagChoice },
    warnings: isCointegrated ? [] : [NOT_COINTEGRATED],
  };
}

/** `error` is over the scale of the first column. */
interface FirstStep {
  relation: EquilibriumRelation;
  error: Float64Array;
  options: OptionValues;
}

function estimatedRelation(columns: Float64Array[], { trend, leadsAndLags }: EquilibriumOptions): FirstStep {
  const { intercept, slopes, trendSlope, scaled, ...fit } = dynamicRelation(columns, trend, leadsAndLags);
  const options = { leadsAndLags: fit.leadsAndLags };
  return { relation: { intercept, slopes, trendSlope }, error: scaled.equilibriumError, options };
}

function knownRelation({ levels, scales, centres }: ScaledSystem, given: EquilibriumOptions): FirstStep {
  const slopes = listItems(given.slopes).map((text) => (text === '' ? NaN : Number(text)));
  if (slopes.length !== levels.length - 1 || !slopes.every(Number.isFinite)) {
    throw new UsageError(`Option "Known long-run slopes" (--slopes) must be ${SLOPES.expects}, not "${given.slopes}".`);
  }
  const raw = combineColumns(levels, scaledVector(scales, slopes));
  const error = detrend(raw, given.trend);
  if (!(maxAbs(error) > 1e-10 && maxAbs(error) < 1e100))
    throw new InputError('these slopes leave no usable gap between them');
  const n = raw.length;
  const slope = given.trend === 'ct' ? (raw[n - 1] - error[n - 1] - raw[0] + error[0]) / (n - 1) : 0;
  const level = centres[0] + scales[0] * (mean(raw) - (slope * (n + 1)) / 2);
  const intercept = given.trend === 'n' ? 0 : slopes.reduce((rest, b, i) => rest - b * centres[i + 1], level);
  return {
    relation: { intercept, slopes, trendSlope: slope * scales[0] },
    error,
    options: { slopes: slopes.join(',') },
  };
}

/** The cointegrating vector for the scaled columns. */
function scaledVector(scales: number[], slopes: number[]): number[] {
  return [1, ...slopes.map((slope, i) => -slope * (scales[i + 1] / scales[0]))];
}

function linearCoefficients(equilibrium: Equilibrium): Coefficient[] {
  const equations = byEquation(equilibrium, equilibrium.linear.sandwich());
  const { length: constants } = equilibrium.intercept;
  return [
    ...acrossEquations(equilibrium, equations, 0, equilibrium.gapScale, 'alpha', 'gap'),
    ...(constants > 0 ? acrossEquations(equilibrium, equations, 1, 1, 'constant', 'constant') : []),
    ...shortRunCoefficients(equilibrium, equations, 1 + constants),
  ];
}

export function linearCorrection(equilibrium: Equilibrium): NonNullable<Model['linear']> {
  const { linear, scales } = equilibrium;
  const criteria = criteriaOf(linear, scales, scales.length * linear.regressors.rank);
  return { label: 'linear', criteria, coefficients: linearCoefficients(equilibrium) };
}

export function describeGap({ relation, isCointegrated }: Equilibrium, names: string[]): string {
  return sentences(!isCointegrated && PERHAPS_SPURIOUS, introduceGap(relation, names));
}

export function introduceGap(relation: EquilibriumRelation, names: string[]): string {
  return `In the long run ${longRunEquation(names, relation)}; the gap is how far ${names[0]} lies above that.`;
}

/** The gap on the model's rows, in the units of the first column. */
export function gapInUnits({ gap, gapScale }: Equilibrium): Float64Array {
  return rescale(gap, 0, 1 / gapScale);
}

/** As `gap`: that of the period before, over `gapScale`. */
export function gapBefore({ relation: { intercept, slopes, trendSlope }, gapScale }: Equilibrium, past: Past): number {
  const others = slopes.map((_, i) => past.value(i + 1, 1));
  return (past.value(0, 1) - intercept - weightedSum(slopes, others) - trendSlope * past.t) / gapScale;
}
