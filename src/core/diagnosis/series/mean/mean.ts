// The mean of a series: a path that it returns to, bubbles, long memory or a unit root. See docs/verdicts.md.
import { attempt, InputError } from '../../../errors';
import { hasLines, type MeanFit } from '../../../methods/breaks';
import { rejectsAt } from '../../../methods/framework/decision';
import { driftRatio } from '../../../numerics/drift';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { autoregression } from '../../../numerics/lag-selection';
import { trendRSquared, normalize } from '../../../numerics/trend';
import { difference, mean, subtract } from '../../../numerics/vector';
import type { Evidence, StationarityFinding } from '../../findings';
import { decisive, type Inquiry, type TestRole } from '../../inquiry';
import * as policy from '../../policy';
import { formOf, type Assessment, type Break } from './assessment';
import { findBubbles } from './bubbles';
import { findLongMemory, shortMemoryDeviance, type LongMemory } from './memory';
import { searchMeanPaths, type MeanPath, type MeanSearch } from './paths';
import { supportForPath, supportForWalk } from './support';
import { differenced, lagsBy, stepsMayWander } from './wandering';

const LEVELS: TestRole = { question: 'stationarity', testedOn: 'level' };

export function assessMean(inquiry: Inquiry, series: Float64Array): Assessment {
  const y = normalize(series, 'c');
  if (growsWithoutNoise(y)) return EXPLOSIVE;
  const search = searchMeanPaths(inquiry, LEVELS, y);
  const classical = runClassicalTests(inquiry, series, search);
  const { path } = search;
  if (path && !path.root) return around(y, path, search);

  const burst = findBubbles(inquiry, series);
  if (burst) {
    inquiry.setAside('stationarity', 'mean');
    const { bubbles, isSteadyOtherwise } = burst;
    return { ...(isSteadyOtherwise ? EXPLOSIVE : differenced(inquiry, y, 'fair')), bubbles };
  }
  const stepsWander = stepsMayWander(path?.fit.residuals ?? y);
  const memory = stepsWander ? undefined : longMemoryBeyond(y, path);
  if (memory && (memory.d < policy.STATIONARY_MEMORY || search.aroundMean.reject)) {
    inquiry.setAside('stationarity', 'mean');
    if (search.aroundMean.reject) decisive(search.aroundMean);
    const support = memory.d < policy.STATIONARY_MEMORY ? 'fair' : 'weak';
    return { ...steady(y, !rejectsAt(search.aroundMean, policy.OVERWHELMING)), support, memory: memory.d };
  }
  const holds = path && !stepsWander && !memory;
  // Enough lines can trace any curve, an explosive one too.
  if ((!holds || path.fit.shape === 'many-lines') && explodes(inquiry, series)) return EXPLOSIVE;
  if (holds) return around(y, path, search);

  inquiry.setAside('stationarity', 'mean');
  if (stepsWander) return differenced(inquiry, y, y.length < policy.FEWEST_FOR_UNIT_ROOT ? 'weak' : 'firm');
  const assessment = withoutPath(inquiry, series, y, search, classical);
  return memory ? { ...assessment, support: 'weak', memory: memory.d } : assessment;
}

const EXPLOSIVE: Assessment = {
  finding: { verdict: 'explosive', differences: null },
  forms: [],
  mayWander: false,
  support: 'firm',
};

/** 1 or −1 for a series that plainly rises or falls, and otherwise 0. */
export function plainSlope(y: Float64Array): number {
  const half = y.length >> 1;
  return trendRSquared(y) > policy.PLAIN_TREND ? Math.sign(mean(y.subarray(half)) - mean(y.subarray(0, half))) : 0;
}

function steady(y: Float64Array, mayWander: boolean): Assessment {
  return { finding: { verdict: 'stationary', differences: 0 }, forms: [formOf(y, 0)], mayWander, support: 'weak' };
}

/** Long memory, unless a moving mean with short memory around it fits clearly better. */
function longMemoryBeyond(y: Float64Array, path?: MeanPath): LongMemory | undefined {
  const moves = path && path.fit.shape !== 'constant';
  if (moves && path.explained > policy.PLAIN_PATH) return undefined;
  const memory = findLongMemory(y, moves ? 0 : policy.MEMORY.margin);
  if (!memory || !moves) return memory;
  const gain = memory.deviance - shortMemoryDeviance(path.fit.residuals);
  return gain > policy.MEMORY_MARGIN[path.fit.shape === 'level-shift' ? 'oneShift' : 'other'] * path.penalty
    ? undefined
    : memory;
}

/** No path holds: it has a unit root, unless the evidence leaves that open. */
function withoutPath(
  inquiry: Inquiry,
  series: Float64Array,
  y: Float64Array,
  search: MeanSearch,
  { adf, kpss }: Classical,
): Assessment {
  const { aroundMean, aroundTrend, suspected } = search;
  for (const root of [aroundMean, aroundTrend]) if (root) decisive(root);
  const mayAskAgain =
    rejectsAt(aroundMean, inquiry.level(policy.SECOND_OPINION.below)) &&
    !(kpss && rejectsAt(kpss, inquiry.level(policy.SECOND_OPINION.vetoFraction)));
  if (mayAskAgain && revertsOnSecondOpinion(inquiry, series, aroundMean, kpss)) return steady(y, true);

  const doubt = inquiry.level(Math.max(policy.AMPLE_SAMPLE / y.length, 1));
  const mayBeSteady = rejectsAt(aroundMean, doubt);
  const mayTrend = aroundTrend !== undefined && rejectsAt(aroundTrend, doubt / 2);
  const isShort = y.length < policy.FEWEST_FOR_UNIT_ROOT;
  // Whichever way the doubt falls, such a series is not stationary, and differencing is the lesser risk.
  const plainlyTrends = plainSlope(y) !== 0;
  if (suspected) {
    for (const result of inquiry.evidence) result.decisive ||= result.options.mean === suspected.shape;
    if (plainlyTrends) return differenced(inquiry, y, 'weak', { about: 'break', at: suspected.breaks[0] });
    const rest = { ...formOf(y, 0), testedOn: 'detrended', values: suspected.residuals } as const;
    return open({ cause: 'possible-break', at: suspected.breaks[0] }, [formOf(y, 1), rest]);
  }
  const support = supportForWalk(y, search);
  if (plainlyTrends && (mayBeSteady || mayTrend || isShort || support === 'weak'))
    return differenced(inquiry, y, 'weak', { about: 'trend' });
  // With fewer lags than the tests above needed, ADF has merely been fooled by noise.
  const isConflict =
    adf !== undefined && adf.options.lags >= aroundMean.options.lags && rejectsAt(adf, policy.OVERWHELMING / 10);
  if (isConflict) decisive(adf);
  const cause = isConflict ? 'conflict' : mayBeSteady || mayTrend ? 'borderline' : isShort && 'short';
  return cause ? open({ cause }, [formOf(y, 1), formOf(y, 0)]) : differenced(inquiry, y, support);
}

type Doubt = { cause: 'conflict' | 'borderline' | 'short' } | { cause: 'possible-break'; at: number };

function open(doubt: Doubt, forms: Assessment['forms']): Assessment {
  return { finding: { verdict: 'inconclusive', differences: null, ...doubt }, forms, mayWander: true, support: 'weak' };
}

function explodes(inquiry: Inquiry, y: Float64Array): boolean {
  const test = attempt(() => inquiry.test('explosive-root', { ...LEVELS, fraction: policy.EXPLOSIVE_FRACTION }, [y]));
  if (test instanceof InputError || !test.reject) return false;
  inquiry.setAside('stationarity', 'mean');
  return decisive(test).reject;
}

/** After enough explosive growth the shocks are lost in rounding, and no test can be computed. */
function growsWithoutNoise(y: Float64Array): boolean {
  const fit = autoregression(y, 1);
  return fit.ssr() < 1e-16 * fit.ssr(0) && fit.coefficient(0) > 1 + 1 / y.length;
}

function around(y: Float64Array, path: MeanPath, search: MeanSearch): Assessment {
  const { fit, root } = path;
  const { shape, residuals } = fit;
  const finding: StationarityFinding =
    fit.breaks.length > 0
      ? { verdict: 'break', differences: 0, hasTrend: hasLines(shape) }
      : shape === 'constant'
        ? { verdict: 'stationary', differences: 0 }
        : { verdict: 'trend-stationary', differences: 0, isCurved: shape === 'quadratic' };
  const breaks = breaksOf(y, fit);
  if (!root) return { finding, forms: [], mayWander: false, support: 'firm', breaks };
  return {
    finding,
    forms: [{ testedOn: shape === 'constant' ? 'level' : 'detrended', values: residuals, start: 0 }],
    mayWander: !rejectsAt(root, shape === 'constant' ? policy.OVERWHELMING : policy.OVERWHELMING / 100),
    support: supportForPath(y, { ...path, root }, search),
    breaks,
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

type Classical = Partial<Record<'adf' | 'kpss', Evidence>>;

/** ADF and KPSS, which readers expect to see. */
function runClassicalTests(inquiry: Inquiry, y: Float64Array, { path }: MeanSearch): Classical {
  const trend = (path ? hasLines(path.fit.shape) : Math.abs(driftRatio(y)) > policy.DRIFTING) ? 'ct' : 'c';
  const [adf, kpss] = [
    attempt(() => inquiry.test('adf', LEVELS, [y], { trend, lags: lagsBy('aic', y, trend) })),
    attempt(() => inquiry.test('kpss', LEVELS, [y], { trend })),
  ].map((result) => (result instanceof InputError ? undefined : result));
  return { adf, kpss };
}

/**
 * Two kinds of stationary series leave the Dickey-Fuller regression just short of rejecting. One is pulled back only
 * from afar, which KSS sees. The other has a strong cycle that uses up many lags, which Phillips-Perron does without;
 * that test errs where steps undo one another, so it is heard only where they do not, or KPSS sees no wandering.
 */
function revertsOnSecondOpinion(
  inquiry: Inquiry,
  y: Float64Array,
  { options: { lags } }: Evidence,
  kpss?: Evidence,
): boolean {
  const { kssFraction, ppFraction, smoothSteps, quietKpss } = policy.SECOND_OPINION;
  const { seed } = inquiry.settings;
  const opinions = [
    () => inquiry.test('kss', { ...LEVELS, fraction: kssFraction }, [y], { lags, replications: 399, seed }),
  ];
  const isSmooth = autocorrelations(normalize(difference(y), 'c'), 1)[0] > smoothSteps;
  if (isSmooth || (kpss?.options.trend === 'c' && kpss.pValue > quietKpss))
    opinions.unshift(() => inquiry.test('pp', { ...LEVELS, fraction: ppFraction }, [y]));
  return opinions.some((ask) => {
    const opinion = attempt(ask);
    if (opinion instanceof InputError || !opinion.reject) return false;
    inquiry.setAside('stationarity');
    return decisive(opinion).reject;
  });
}
