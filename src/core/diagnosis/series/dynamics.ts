// What the stationary form shows: a lasting change in variance, volatility clustering, and a nonlinear mean.
import { attempt, InputError } from '../../errors';
import { varianceChangeOf, varianceChangeOutcome, type VarianceChange } from '../../methods/breaks';
import {
  boundedLinearityOutcome,
  fitAutoregression,
  testLinearity,
  type Autoregression,
} from '../../methods/nonlinearity';
import type { TestResult } from '../../methods/framework/method';
import { autoregression } from '../../numerics/lag-selection';
import { quantile } from '../../numerics/quantile';
import { trendRSquared } from '../../numerics/trend';
import { absolute, blockMeans, divide, dot, mean, range, subtract } from '../../numerics/vector';
import { filterAutoregression } from '../../numerics/yule-walker';
import type { LinearityFinding, PlainTestedOn, SeriesFinding } from '../findings';
import { decisive, type Inquiry } from '../inquiry';
import * as policy from '../policy';
import type { StationaryForm } from './mean/assessment';
import type { Cycle } from '../../seasonal-cycles';
import { seasonalSpread } from './seasons/spread';
import type { Stretch } from './shocks/episodes';

export interface Dynamics extends Pick<SeriesFinding, 'linearity' | 'volatilityClustering' | 'suitsGarch'> {
  /** `at` is a position in the sample, or null for a gradual change. */
  variance: { ratio: number; at: number | null } | null;
  /** How likely a steady variance is to look as unsteady as this one. */
  steadiness: number;
}

export function withoutDynamics(cause: 'no-stationary-form' | 'short' | 'not-computable' | 'discrete'): Dynamics {
  return {
    linearity: { verdict: 'inconclusive', cause },
    variance: null,
    volatilityClustering: null,
    suitsGarch: false,
    steadiness: 1,
  };
}

/** The autoregression of a stationary form, with no shocks in its exceptional stretches. */
interface Ordinary {
  testedOn: PlainTestedOn;
  model: Autoregression;
  /** The other shocks over their seasonal spread, and their positions in the sample. */
  even: Float64Array;
  positions: Uint32Array;
}

export function assessDynamics(
  inquiry: Inquiry,
  form: StationaryForm | undefined,
  exceptional: Stretch[],
  cycles: Cycle[],
): Dynamics {
  if (!form) return withoutDynamics('no-stationary-form');
  const fit = attempt(() => ordinaryTimes(form, exceptional, cycles));
  if (fit instanceof InputError)
    return withoutDynamics(form.values.length < policy.FEWEST_FOR_LINEARITY ? 'short' : 'not-computable');
  return { linearity: assessLinearity(inquiry, fit), ...assessVariance(inquiry, fit) };
}

function ordinaryTimes({ testedOn, values, start }: StationaryForm, exceptional: Stretch[], cycles: Cycle[]): Ordinary {
  const isExceptional = new Uint8Array(start + values.length);
  for (const { from, to } of exceptional) isExceptional.fill(1, from, to + 1);
  const whole = fitAutoregression(values, 'bic');
  const model =
    exceptional.length > 0 ? fitAutoregression(withoutShocks(whole, isExceptional.subarray(start)), 'bic') : whole;
  const first = start + model.lags;
  const { shocks } = model;
  for (const { from, to } of exceptional) shocks.fill(0, Math.max(from - first, 0), Math.max(to + 1 - first, 0));
  const spread = cycles.length > 0 ? seasonalSpread(shocks, cycles, first) : undefined;
  const [even, positions] = [new Float64Array(shocks.length), new Uint32Array(shocks.length)];
  let count = 0;
  for (let t = 0; t < shocks.length; t++) {
    if (isExceptional[first + t]) continue;
    even[count] = spread ? shocks[t] / spread[t] : shocks[t];
    positions[count++] = first + t;
  }
  return { testedOn, model: { ...model, spread }, even: even.subarray(0, count), positions };
}

/** The series as it would have been without the marked shocks. Cutting them out would leave a jump at each cut. */
function withoutShocks({ y, lags, shocks }: Autoregression, isMarked: Uint8Array): Float64Array {
  const fit = autoregression(y, lags);
  const marked = new Float64Array(y.length);
  for (let t = lags; t < y.length; t++) if (isMarked[t]) marked[t] = shocks[t - lags];
  const coefficients = range(0, lags - 1).map((lag) => fit.coefficient(lag));
  return subtract(y, filterAutoregression(coefficients, marked));
}

/**
 * The end of a long series shows any nonlinearity that is large enough to matter. `reach` is the furthest lag tried.
 */
export function linearityWindow(n: number): { length: number; reach: number } {
  return {
    length: Math.min(n, policy.MOST_FOR_LINEARITY),
    reach: n < policy.FEWEST_FOR_FAR_LAGS ? 2 : policy.LINEARITY_REACH,
  };
}

function latestPart(model: Autoregression): Autoregression {
  const from = model.shocks.length - linearityWindow(model.shocks.length).length;
  return {
    ...model,
    y: model.y.subarray(from),
    shocks: model.shocks.subarray(from),
    spread: model.spread?.subarray(from),
  };
}

function assessLinearity(inquiry: Inquiry, { testedOn, model: whole }: Ordinary): LinearityFinding {
  const model = latestPart(whole);
  const { reach } = linearityWindow(model.y.length);
  const tests = attempt(() => testLinearity(model, reach));
  if (tests instanceof InputError || tests.length === 0) return { verdict: 'inconclusive', cause: 'not-computable' };
  const subject = { question: 'linearity', testedOn, fraction: policy.LINEARITY_FRACTION } as const;
  const { reject } = decisive(
    inquiry.record('bounded-linearity', subject, boundedLinearityOutcome(model, tests, reach)),
  );
  // A statistic over the number of shocks is about the fraction of their variance that the terms explain.
  const explained = Math.max(...tests.map(({ statistic }) => statistic)) / model.shocks.length;
  if (reject)
    return explained > policy.LEAST_NONLINEARITY
      ? { verdict: 'nonlinear' }
      : { verdict: 'linear', isSlightlyBent: true };
  return model.y.length < policy.FEWEST_FOR_LINEARITY
    ? { verdict: 'inconclusive', cause: 'short' }
    : { verdict: 'linear' };
}

function assessVariance(inquiry: Inquiry, { testedOn, positions, model, even }: Ordinary): Omit<Dynamics, 'linearity'> {
  const change = varianceChangeOf(even);
  const { ratio, at, scale } = change;
  const clustering = (shocks: Float64Array): TestResult | undefined => {
    const result = attempt(() => inquiry.consult('arch-lm', [shocks], { level: inquiry.level() }));
    return result instanceof InputError ? undefined : result;
  };
  const outcome = varianceChangeOutcome(model, change);
  const fraction = policy.VARIANCE_FRACTION;
  const test = attempt(() => inquiry.record('variance-change', { question: 'variance', testedOn, fraction }, outcome));
  const rejects = !(test instanceof InputError) && test.reject;
  const trends = trendsInSize(even);
  const matters =
    trends || (rejects && Math.max(ratio, 1 / ratio) > policy.LEAST_VARIANCE_RATIO && lasts(even, change));
  // A lasting change alone would make the squares correlate.
  const evened = matters ? clustering(divide(even, scale)) : undefined;
  const { below, margin } = policy.STUBBORN_CLUSTERING;
  const isStubborn = evened !== undefined && evened.pValue < below;
  const hasChanged =
    matters &&
    (trends || !isStubborn || outcome.statistic > margin * outcome.distribution.criticalValue(inquiry.level(fraction)));
  if (!(test instanceof InputError) && rejects === hasChanged) decisive(test);

  const arch = hasChanged ? evened : clustering(even);
  if (arch) decisive(inquiry.keep(arch, { question: 'volatility', testedOn: 'residuals' }));
  return {
    variance: hasChanged ? { ratio, at: at === null ? null : positions[at] } : null,
    volatilityClustering: arch?.reject ?? null,
    suitsGarch: arch !== undefined && arch.reject && arch.pValue < policy.GARCH.below && isLikeReturns(model),
    steadiness: test instanceof InputError ? 0 : test.pValue,
  };
}

/** A t-ratio on the means of a few long blocks, which clustering hardly correlates (Ibragimov and Müller 2010). */
function trendsInSize(shocks: Float64Array): boolean {
  const { blocks, errors, ratio } = policy.SIZE_TREND;
  if (shocks.length < policy.FEWEST_FOR_LINEARITY) return false;
  const sizes = blockMeans(absolute(shocks), Math.floor(shocks.length / blocks));
  const [first, last] = [mean(sizes.subarray(0, 2)), mean(sizes.subarray(-2))];
  const [explained, change] = [trendRSquared(sizes), Math.abs(Math.log(last / first))];
  return change > Math.log(ratio) && change * Math.sqrt(((sizes.length - 2) * explained) / (1 - explained)) > errors;
}

function isLikeReturns({ y, lags, shocks, spread }: Autoregression): boolean {
  const values = y.subarray(lags);
  return (
    !spread && y.length >= policy.GARCH.fewest && dot(shocks, shocks) > policy.GARCH.unexplained * dot(values, values)
  );
}

/** One turbulent spell raises the mean size of its whole regime; a lasting change raises every part of it. */
function lasts(shocks: Float64Array, { at, ratio }: VarianceChange): boolean {
  const sizes = absolute(shocks);
  const split = at ?? sizes.length >> 1;
  const regimes = [sizes.subarray(0, split), sizes.subarray(split)];
  const [calm, rough] = ratio > 1 ? regimes : regimes.toReversed();
  if (Math.min(rough.length, calm.length) < policy.LASTING.fraction * sizes.length) return false;
  const count = Math.min(Math.floor(rough.length / policy.LASTING.partLength), policy.LASTING.parts) || 1;
  const edge = (i: number): number => Math.round((i * rough.length) / count);
  const usual = quantile(calm, 0.5) > 0 ? mean(calm) : 0;
  return range(0, count - 1).every((i) => mean(rough.subarray(edge(i), edge(i + 1))) > policy.LASTING.ratio * usual);
}
