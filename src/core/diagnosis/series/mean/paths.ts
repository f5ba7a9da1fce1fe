// Which path does the mean follow, and does the series keep returning to it?
import { attempt, InputError } from '../../../errors';
import {
  fitMean,
  hasLines,
  likeliestOfMany,
  meanChangeDistribution,
  meanChangeOutcome,
  meanChangeStatistic,
  type MeanFit,
  type MeanShape,
  type MovingMean,
} from '../../../methods/breaks';
import { rejectsAt } from '../../../methods/framework/decision';
import { adfMaxOutcome, reversionOf, type Reversion } from '../../../methods/unit-root';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { quantile, robustSd } from '../../../numerics/quantile';
import { blockMeans, difference, dot, rescale } from '../../../numerics/vector';
import type { Evidence } from '../../findings';
import { decisive, type Inquiry, type TestRole } from '../../inquiry';
import { advantageOver, fitNoisyWalk, type NoisyWalk } from '../../noisy-walk';
import * as policy from '../../policy';

/** From the simplest. */
const MOVING: MovingMean[] = [
  'trend',
  'level-shift',
  'broken-trend',
  'two-shifts',
  'quadratic',
  'many-shifts',
  'many-lines',
];

/** A smaller fraction is rounding error. */
const EXACT = 1e-20;

export interface MeanPath {
  fit: MeanFit;
  /** The test of a unit root that found the series to return to it. Absent if the fit is exact. */
  root?: Evidence;
  /** What its gain in fit had to exceed. */
  penalty: number;
  /** Its gain over the path that it replaced, as a multiple of what was asked. */
  lead: number;
  /** The fraction of the variation that it explains. */
  explained: number;
}

export interface MeanSearch {
  /** Undefined if the series returns to no path. */
  path?: MeanPath;
  /** A mean with breaks that fits too well to dismiss, and not well enough to rule out a walk. */
  suspected?: MeanFit;
  aroundMean: Evidence;
  aroundTrend?: Evidence;
  /** The largest fraction of its penalty that a richer path earned, and yet failed. */
  closestRival: number;
  /** The least p-value of a unit root around a path with breaks, or a parabola. */
  nearestBreak: number;
}

interface Candidate<Shape extends MeanShape = MeanShape> extends MeanPath {
  fit: MeanFit<Shape>;
  reversion: Reversion;
}

/**
 * A shape replaces a simpler one if it fits better by more than the difference of their penalties, and a unit root has
 * been rejected around either. y must be centred and scaled into [−1, 1].
 */
export function searchMeanPaths(inquiry: Inquiry, subject: TestRole, y: Float64Array): MeanSearch {
  const walk = fitNoisyWalk(y);
  const testRoot = (fit: MeanFit, own: Reversion, margin: number): Evidence => {
    // With a t-ratio this far from rejecting, more lags would change nothing.
    const needsLags =
      advantageOver(walk, own) < margin && walk.lags > own.lags && own.tau < (fit.breaks.length > 0 ? -4 : -2);
    const fraction = policy.ROOT_FRACTIONS[fit.shape] * ((isSlow(own) && policy.SLOW_FRACTIONS[fit.shape]) || 1);
    const outcome = adfMaxOutcome(fit, needsLags ? reversionOf(fit.residuals, walk.lags) : own);
    return inquiry.record('adf-max', { ...subject, fraction }, outcome);
  };
  const constant = fitMean(y, 'constant');
  const plain = reversionOf(y, 'auto');
  const aroundMean = testRoot(constant, plain, policy.SIMPLE_MARGIN);
  const search: MeanSearch = { aroundMean, closestRival: 0, nearestBreak: 1 };
  const penaltyOf = penalties(y.length, inquiry.level(policy.CHANGE_FRACTION));

  let best: Candidate = { fit: constant, reversion: plain, penalty: 0, lead: Infinity, explained: 0, root: aroundMean };
  const mayHaveMany = stepsUndoOneAnother(y);
  let line: Candidate | undefined;
  for (const shape of MOVING) {
    const isMany = shape === 'many-shifts' || shape === 'many-lines';
    if (isMany && !mayHaveMany) continue;
    const fit = isMany ? likeliestOfMany(y, shape, policy.COUNT_MARGIN * penaltyOf(shape, 1)) : fitMean(y, shape);
    if (!fit || fit.ssr > (1 - policy.LEAST_IMPROVEMENT.ifCertain) * best.fit.ssr) continue;
    if (shape === 'quadratic' && fit.ssr > policy.PLAIN_PARABOLA * constant.ssr) continue;
    const penalty = penaltyOf(shape, fit.breaks.length);
    const explained = 1 - fit.ssr / constant.ssr;
    if (fit.breaks.length > 0 && fit.ssr < EXACT * constant.ssr)
      return { ...search, path: { fit, penalty, lead: Infinity, explained } };
    const reversion = attempt(() => reversionOf(fit.residuals, 'auto'));
    if (reversion instanceof InputError) continue;
    // With enough breaks any series seems to revert, so they must also forecast better than a walk under noise.
    if (isMany && advantageOver(walk, reversion) < policy.MANY_MARGIN[shape] * penalty) continue;
    // Lines that break must beat one that does not, even if the series does not return to that.
    const rivals = line && line.fit !== best.fit && hasLines(shape) ? [best, line] : [best];
    const lead = Math.min(...rivals.map((rival) => leadOver(y, walk, { fit, reversion, penalty }, rival)));
    if (shape === 'trend') line = { fit, reversion, penalty, lead, explained };
    const { usual, certainLead } = policy.LEAST_IMPROVEMENT;
    const base = shape === 'level-shift' ? constant : best.fit;
    const isBetter = lead > (fit.ssr < (1 - usual) * base.ssr ? 1 : certainLead);
    if (!isBetter) search.closestRival = Math.max(search.closestRival, Math.min(lead, 1));
    if (!isBetter && shape !== 'trend') continue;

    const margin =
      shape === 'trend' || isMany || best.root?.reject ? policy.SIMPLE_MARGIN : policy.BREAK_MARGIN * penalty;
    const root = attempt(() => testRoot(fit, reversion, margin));
    if (root instanceof InputError) continue;
    if (shape === 'trend') search.aroundTrend = root;
    else search.nearestBreak = Math.min(search.nearestBreak, root.pValue);
    const holds = root.reject && isFirm(fit, reversion, root);
    if (isBetter && (holds || best.root?.reject)) {
      best = { fit, reversion, penalty, lead, explained, root: holds ? root : best.root };
      search.closestRival = 0;
    } else if (
      fit.breaks.length > 0 &&
      root.options.lags !== reversion.lags &&
      advantageOver(walk, reversion) > policy.SUSPICION_MARGIN * penalty
    ) {
      if (testRoot(fit, reversion, -Infinity).reject) search.suspected ??= fit;
    }
  }
  if (!best.root?.reject) return search;

  const { fit, reversion, root, ...measures } = best;
  if (fit.shape !== 'constant') {
    const change = meanChangeOutcome(y, { ...fit, shape: fit.shape }, reversion);
    decisive(inquiry.record('mean-change', { ...subject, question: 'mean', fraction: policy.CHANGE_FRACTION }, change));
  }
  return { ...search, path: { fit, root: decisive(root), ...measures } };
}

/** The steps are clipped, or a few large shifts would hide it. */
function stepsUndoOneAnother(y: Float64Array): boolean {
  const raw = difference(y);
  const steps = rescale(raw, quantile(raw, 0.5));
  const limit = 3 * robustSd(steps);
  for (let t = 0; t < steps.length; t++) steps[t] = Math.max(Math.min(steps[t], limit), -limit);
  return !(autocorrelations(steps, 1)[0] > policy.UNDOING_STEPS);
}

function isSlow({ fit }: Reversion): boolean {
  return -fit.coefficient(0) < policy.BRISK_REVERSION;
}

/**
 * One crash can make a slowly reverting fit of a walk look significant, and differencing such a series costs little.
 */
function isFirm({ breaks }: MeanFit, reversion: Reversion, root: Evidence): boolean {
  return breaks.length === 0 || !isSlow(reversion) || rejectsAt(root, policy.FIRM_BREAK);
}

/** The gain of the richer path as a multiple of its extra penalty: it wins from 1 on. */
function leadOver(
  y: Float64Array,
  walk: NoisyWalk,
  richer: Pick<Candidate<MovingMean>, 'fit' | 'reversion' | 'penalty'>,
  simpler: Candidate,
): number {
  const slowVariance = batchVariance(richer.fit);
  const gainOver = (residuals: Float64Array): number =>
    Math.min(
      meanChangeStatistic(residuals, richer.fit, richer.reversion),
      (dot(residuals, residuals) - richer.fit.ssr) / slowVariance,
    );
  const inForecasts = advantageOver(walk, richer.reversion) - bestAdvantage(walk, simpler, richer.reversion.lags);
  // Residuals that seem to overshoot their path have been overfitted, and would make any gain look large.
  const overshoot = Math.max(-richer.reversion.fit.coefficient(0), 1) ** 2;
  // Shifts that pay for themselves in forecasts are jumps that anyone can see, as in a staircase.
  const price = richer.penalty - simpler.penalty;
  const isStaircase = richer.fit.shape === 'many-shifts' && simpler.fit.shape === 'trend' && inForecasts > price;
  if (isStaircase) return inForecasts / price;
  const margin =
    (simpler.root?.reject || simpler.fit.shape === 'trend') && isFragile(richer) ? policy.FRAGILE.margin : 1;
  const extra = Math.max(richer.penalty - simpler.penalty, 0) * margin;
  const lead = Math.max(gainOver(simpler.fit.residuals), 0) / overshoot / extra || 0;
  if (simpler.root?.reject) {
    // Half a turn of a slow cycle passes for a shift, but taking it for one does little for the forecasts.
    const needed =
      richer.fit.breaks.length > 1
        ? policy.FORECAST_MARGIN * extra
        : simpler.reversion.lags >= policy.CYCLE_LAGS
          ? 0
          : -Infinity;
    if (inForecasts < needed) return Math.min(lead, 1);
  }
  // Under persistent noise a step and a line fit alike; the jump itself tells them apart.
  const isStepForLine = richer.fit.shape === 'level-shift' && simpler.fit.shape === 'trend';
  return lead <= 1 && isStepForLine && inForecasts > policy.VISIBLE_JUMP ? gainOver(y) / richer.penalty : lead;
}

function isFragile({ fit: { shape, breaks, residuals }, reversion }: Pick<Candidate, 'fit' | 'reversion'>): boolean {
  const isNearAnEnd = breaks.some(
    (at) => Math.min(at, residuals.length - at) < policy.FRAGILE.regimeFraction * residuals.length,
  );
  return isNearAnEnd || isSlow(reversion) || (shape !== 'trend' && shape !== 'level-shift');
}

/** The simpler path may use the richer one's lags, or it would lose by them alone. */
function bestAdvantage(walk: NoisyWalk, { fit, reversion }: Candidate, lags: number): number {
  const longer = lags > reversion.lags ? attempt(() => reversionOf(fit.residuals, lags)) : reversion;
  return Math.max(
    advantageOver(walk, reversion),
    longer instanceof InputError ? -Infinity : advantageOver(walk, longer),
  );
}

/** The long-run variance of the residuals from the means of long stretches; zero in a series too short for that. */
function batchVariance({ residuals, breaks }: MeanFit): number {
  const length = Math.floor(residuals.length / (policy.BATCHES.count + 2 * breaks.length));
  if (length < policy.BATCHES.shortest) return 0;
  const means = blockMeans(residuals, length);
  return (length * dot(means, means)) / policy.BATCHES.count;
}

/** A parabola mimics a bend in a trend, the likelier of the two, so it too must earn as much as two shifts. */
function penalties(n: number, level: number): (shape: MovingMean, breaks: number) => number {
  const [line, shift] = (['trend', 'level-shift'] as const).map((shape) =>
    meanChangeDistribution({ shape, breaks: [] }, n).criticalValue(level),
  );
  return (shape, breaks) => {
    if (shape === 'trend') return line;
    if (shape === 'many-lines') return (1.5 * breaks + 0.5) * shift;
    return (shape === 'broken-trend' || shape === 'quadratic' ? 2 : breaks) * shift;
  };
}
