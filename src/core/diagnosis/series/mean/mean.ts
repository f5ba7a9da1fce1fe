// The verdict on the mean: the most probable of the compared models, with the classical tests beside it.
import { attempt, InputError } from '../../../errors';
import { fitMean, hasLines, meanChangeOutcome, type MeanFit } from '../../../methods/breaks';
import { adfMaxOutcome, reversionOf } from '../../../methods/unit-root';
import { driftRatio } from '../../../numerics/drift';
import { autoregression } from '../../../numerics/lag-selection';
import { trendRSquared, normalize } from '../../../numerics/trend';
import { difference, mean, subtract } from '../../../numerics/vector';
import type { MeanVerdict, StationarityFinding } from '../../findings';
import { decisive, type Inquiry, type TestRole } from '../../inquiry';
import * as policy from '../../policy';
import { formOf, type Assessment, type Break, type Examined } from './assessment';
import type { MeanCandidate } from './candidates';
import { compareModels, ranked, type Comparison } from './comparison';
import { differenced, lagsBy, seasonallyDifferenced } from './wandering';

const LEVELS: TestRole = { question: 'stationarity', testedOn: 'level' };

const EXPLOSIVE: Assessment = { finding: { verdict: 'explosive', differences: null }, probabilities: null };

export function assessMean(
  inquiry: Inquiry,
  series: Float64Array,
  { burst, innovations, context }: Examined,
): Assessment {
  const y = normalize(series, 'c');
  if (growsWithoutNoise(y)) return EXPLOSIVE;
  const comparison = compareModels(y, context);
  const { probabilities, likeliest, forms, candidates } = comparison;
  const trend = trendOf(y, likeliest, comparison);
  const drifts = trend ? hasLines(trend.shape) : Math.abs(driftRatio(y)) > policy.DRIFTING;
  for (const fit of trend ? [trend] : [fitMean(y, 'constant'), fitMean(y, 'trend')]) testAround(inquiry, y, fit);
  runClassicalTests(inquiry, series, drifts ? 'ct' : 'c');

  const bubbles = burst?.bubbles;
  if (burst?.isSteadyOtherwise) return { ...EXPLOSIVE, bubbles };
  if (!burst && forms.explosive > policy.MAY_EXPLODE && explodes(inquiry, series)) return EXPLOSIVE;

  const isOpen = probabilities[likeliest] < policy.CONFIDENCE.low;
  if (trend && !isOpen) {
    inquiry.setAside('seasons');
    const hasMemory = canShowMemory(y.length) && forms['long-memory'] > policy.MEMORY.probability;
    return {
      ...around(y, trend),
      probabilities,
      bubbles,
      memory: hasMemory ? candidates.longMemory.parameter : undefined,
    };
  }
  const rival = ranked(probabilities).find((verdict) => verdict !== 'unit-root');
  const at = rival === 'break' ? trendOf(y, rival, comparison)?.breaks[0] : undefined;
  const wandering = innovations
    ? seasonallyDifferenced(innovations)
    : differenced(inquiry, y, forms['wandering-slope'] + forms.explosive);
  if (!isOpen) {
    const isUnsure =
      probabilities['unit-root'] < policy.CONFIDENCE.medium && rival !== 'stationary' && plainSlope(y) !== 0;
    const doubt = at === undefined ? ({ about: 'trend' } as const) : ({ about: 'break', at } as const);
    return { ...wandering, finding: { ...wandering.finding, ...(isUnsure && { doubt }) }, probabilities, bubbles };
  }
  const finding: StationarityFinding = { verdict: 'inconclusive', differences: null, ...(at !== undefined && { at }) };
  return { ...wandering, finding, probabilities, bubbles, safeDifferences: wandering.finding.differences };
}

export const canShowMemory = (n: number): boolean => n >= policy.MEMORY.fewest;

/** 1 or −1 for a series that plainly rises or falls, and otherwise 0. */
export function plainSlope(y: Float64Array): number {
  const half = y.length >> 1;
  return trendRSquared(y) > policy.PLAIN_TREND ? Math.sign(mean(y.subarray(half)) - mean(y.subarray(0, half))) : 0;
}

/** The best deterministic trend under a verdict, fitted to every value and not to the means of blocks. */
function trendOf(y: Float64Array, verdict: MeanVerdict, { forms, candidates }: Comparison): MeanFit | undefined {
  const better = (a: MeanCandidate, b: MeanCandidate): MeanCandidate => (b.deviance < a.deviance ? b : a);
  const { constant, line, curve, shift, shifts, brokenLine, brokenLines } = candidates;
  const best = {
    stationary: constant,
    'trend-stationary': forms.curve > forms.line ? curve : line,
    break: forms.shifts > forms['broken-lines'] ? better(shift, shifts) : better(brokenLine, brokenLines),
    'unit-root': undefined,
  }[verdict]?.trend;
  if (!best || best.residuals.length === y.length) return best;
  // Dated anew, very many breaks may leave no room for the last.
  for (let count = best.breaks.length; ; count--) {
    const fit = attempt(() => fitMean(y, best.shape, count));
    if (!(fit instanceof InputError)) return fit;
    if (count <= 1) throw fit;
  }
}

/** The statistic of `adf-max` is among the features. Steps that fit exactly are breaks, with nothing left to test. */
function testAround(inquiry: Inquiry, y: Float64Array, fit: MeanFit): void {
  const { shape, residuals, breaks } = fit;
  const tried = attempt(() => {
    const reversion = reversionOf(residuals, 'auto');
    if (!decisive(inquiry.record('adf-max', LEVELS, adfMaxOutcome(fit, reversion))).reject || shape === 'constant')
      return;
    inquiry.record('mean-change', { ...LEVELS, question: 'mean' }, meanChangeOutcome(y, { ...fit, shape }, reversion));
  });
  if (tried instanceof InputError && breaks.length === 0) throw tried;
}

/** ADF and KPSS, which readers expect to see. */
function runClassicalTests(inquiry: Inquiry, y: Float64Array, trend: 'c' | 'ct'): void {
  attempt(() => inquiry.test('adf', LEVELS, [y], { trend, lags: lagsBy('aic', y, trend) }));
  attempt(() => inquiry.test('kpss', LEVELS, [y], { trend }));
}

function explodes(inquiry: Inquiry, y: Float64Array): boolean {
  const test = attempt(() => inquiry.test('explosive-root', { ...LEVELS, fraction: policy.EXPLOSIVE_FRACTION }, [y]));
  if (test instanceof InputError || !test.reject) return false;
  inquiry.setAside('stationarity');
  return decisive(test).reject;
}

/** After enough explosive growth the shocks are lost in rounding, and no test can be computed. */
function growsWithoutNoise(y: Float64Array): boolean {
  const fit = autoregression(y, 1);
  return fit.ssr() < 1e-16 * fit.ssr(0) && fit.coefficient(0) > 1 + 1 / y.length;
}

function around(y: Float64Array, fit: MeanFit): Omit<Assessment, 'probabilities'> {
  const { shape, residuals, breaks } = fit;
  if (shape === 'constant')
    return { finding: { verdict: 'stationary', differences: 0 }, form: formOf(y, 0), breaks: [] };
  return {
    finding:
      breaks.length > 0
        ? { verdict: 'break', differences: 0, hasTrend: hasLines(shape) }
        : { verdict: 'trend-stationary', differences: 0, isCurved: shape === 'quadratic' },
    form: fit.ssr > 1e-20 * y.length ? { testedOn: 'detrended', values: residuals, start: 0 } : undefined,
    breaks: breaksOf(y, fit),
  };
}

/** Between two lines it is the level that breaks, if the jump is more than their slopes part by in a regime. */
function breaksOf(y: Float64Array, { shape, residuals, breaks }: MeanFit): Break[] {
  if (!hasLines(shape)) return breaks.map((at) => ({ at, kind: 'level' }));
  const moves = difference(subtract(y, residuals));
  return breaks.map((at, i) => {
    const shorter = Math.min(at - (breaks[i - 1] ?? 0), (breaks[i + 1] ?? y.length) - at);
    const jumps = Math.abs(moves[at - 1] - moves[at - 2]) > shorter * Math.abs(moves[at] - moves[at - 2]);
    return { at, kind: jumps ? 'level' : 'trend' };
  });
}
