// A bubble that burst comes back to where it began, and so passes for a series that reverts.
import { attempt, InputError } from '../../../errors';
import { adfMaxOutcome, gsadfOutcome, reversionOf } from '../../../methods/unit-root';
import { fitMean } from '../../../methods/breaks';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { quantile, robustSd } from '../../../numerics/quantile';
import { normalize } from '../../../numerics/trend';
import { difference, exponentials, maxAbs, mean, range, spread, valuesAt } from '../../../numerics/vector';
import { decisive, type Inquiry } from '../../inquiry';
import { BUBBLE, FEWEST_TO_TEST, NEIGHBOURS } from '../../policy';
import { isWithin, type Stretch } from '../shocks/episodes';
import type { Bubble, Bubbles } from '../mean/assessment';

/** The costly test runs only where the series has risen and then crashed. */
export function findBubbles(inquiry: Inquiry, series: Float64Array): Bubbles | undefined {
  if (series.length < BUBBLE.fewest || inquiry.scale === 'ranks') return undefined;
  // Explosive growth is a straight line in logs, so a bubble is sought in the series as its owner sees it.
  const isInLogs = inquiry.scale === 'logs';
  const y = normalize(isInLogs ? exponentials(series) : series, 'c');
  const booms = boomsAndBusts(y, isInLogs ? crashesIn(series, y, BUBBLE.leastLogFall) : crashesIn(y, y, 0));
  if (booms.length === 0) return undefined;
  const [rest, restAsTested] = [y, series].map((x) => outside(booms, x));
  const isSteadyOtherwise = rest.length >= FEWEST_TO_TEST && reverts(restAsTested);
  // A steady series has floods, epidemics and panics; only one that dwarfs it is more than that.
  const tall = isSteadyOtherwise
    ? booms.filter(({ peak }) => y[peak] - mean(rest) > BUBBLE.overSteady * spread(rest))
    : booms;
  const bubbles = tall.length > 0 ? explosiveAmong(inquiry, y, tall) : [];
  return bubbles.length > 0 ? { bubbles, isSteadyOtherwise } : undefined;
}

/** The stretches are in time order. */
function outside(stretches: Stretch[], x: Float64Array): Float64Array {
  const rest = new Float64Array(x.length);
  let [count, next] = [0, 0];
  for (const { from, to } of [...stretches, { from: x.length, to: x.length }]) {
    rest.set(x.subarray(next, from), count);
    count += Math.max(from - next, 0);
    next = Math.max(next, to + 1);
  }
  return rest.subarray(0, count);
}

function reverts(y: Float64Array): boolean {
  const fit = fitMean(normalize(y, 'c'), 'constant');
  const outcome = attempt(() => adfMaxOutcome(fit, reversionOf(fit.residuals, 'auto')));
  return outcome instanceof InputError || outcome.statistic < outcome.distribution.criticalValue(BUBBLE.steadyLevel);
}

interface Crash extends Stretch {
  fall: number;
}

/** Falls that are too fast for the steps of `tested`, and large beside the range of `seen`. */
function crashesIn(tested: Float64Array, seen: Float64Array, leastFall: number): Crash[] {
  const n = tested.length;
  const steps = difference(tested);
  const sd = robustSd(steps, quantile(steps, 0.5));
  const least = BUBBLE.leastFall * spread(seen);
  const crashes: Crash[] = [];
  const largestStep = maxAbs(tested === seen ? steps : difference(seen));
  for (let length = 1; length <= n * BUBBLE.longestFall; length *= 2) {
    const usual = sd * Math.sqrt(length);
    const threshold = Math.max(Math.min(leastFall, BUBBLE.suddenSpeed * usual), BUBBLE.fallSpeed * usual);
    for (let from = 0; from + length < n; from++) {
      const to = from + length;
      const fall = seen[from] - seen[to];
      // From one row to the next a fall grows by at most two steps.
      if (fall < least) from += Math.floor(Math.min((least - fall) / (2.1 * largestStep), n));
      if (fall <= least || tested[from] - tested[to] <= threshold) continue;
      const speed = (tested[from] - tested[to]) / Math.sqrt(length);
      if (speed > BUBBLE.localFallSpeed * spreadBefore(steps, from)) crashes.push({ from, to, fall });
    }
  }
  return crashes;
}

/** Of the steps up to a position, apart from their growth. Many series are just more volatile where they are high. */
function spreadBefore(steps: Float64Array, position: number): number {
  const recent = steps.subarray(Math.max(position - NEIGHBOURS, 0), position);
  return recent.length < 2 ? Infinity : robustSd(difference(recent)) / Math.SQRT2;
}

/** The gradual rises that end in the largest crashes, in time order. */
function boomsAndBusts(y: Float64Array, crashes: Crash[]): Bubble[] {
  const booms: Bubble[] = [];
  const tried: Stretch[] = [];
  for (const crash of crashes.sort((a, b) => b.fall - a.fall)) {
    if (tried.length >= BUBBLE.mostTried) break;
    if (tried.some(({ from, to }) => crash.from <= to && crash.to >= from)) continue;
    const boom = boomBefore(y, crash);
    tried.push(boom);
    const rise = difference(y.subarray(boom.from, boom.peak + 1));
    const height = y[boom.peak] - y[boom.from];
    const isGradual = rise.length >= BUBBLE.shortestRise && maxAbs(rise) < BUBBLE.largestStep * height;
    const passes = boom.to - boom.from < BUBBLE.longestFraction * y.length;
    if (isGradual && passes && !booms.some(({ from, to }) => boom.from < to && boom.to > from)) booms.push(boom);
  }
  return booms.sort((a, b) => a.from - b.from);
}

/** From the last value that was about as low as the crash goes, to where the crash has nearly run its course. */
function boomBefore(y: Float64Array, crash: Stretch): Bubble {
  let peak = crash.from;
  for (let t = Math.max(2 * crash.from - crash.to, 0); t < crash.to; t++) if (y[t] > y[peak]) peak = t;
  const floor = y[crash.to] + 0.1 * (y[peak] - y[crash.to]);
  let [from, to] = [peak, peak];
  while (y[to] > floor) to++;
  while (from > 0 && y[from] > floor && y[from - 1] <= y[peak]) from--;
  if (to - from >= BUBBLE.longestFraction * y.length) {
    // The crash may overshoot a long calm stretch, which is then no part of the rise.
    const calm = quantile(y.subarray(from, peak + 1), BUBBLE.calm.fraction);
    if (calm - floor < BUBBLE.calm.height * (y[peak] - floor))
      from = y.subarray(0, peak).findLastIndex((value) => value <= calm);
  }
  // A rise that did not start about so low is no more than the top of a plateau.
  return { from: y[from] > (floor + y[peak]) / 2 ? peak : from, peak, to };
}

/** The booms whose rise overlaps an episode of GSADF. A long series is thinned, keeping its highest peak. */
function explosiveAmong(inquiry: Inquiry, y: Float64Array, booms: Bubble[]): Bubble[] {
  const stride = Math.ceil(y.length / BUBBLE.values);
  const offset = booms.reduce((best, boom) => (y[boom.peak] > y[best.peak] ? boom : best)).peak % stride;
  const thinned = valuesAt(
    range(0, Math.floor((y.length - 1 - offset) / stride)).map((i) => offset + i * stride),
    y,
  );
  // A lag would take up most of a bubble's own momentum, so it is used only where the other steps need it.
  const calmSteps = difference(thinned).filter((_, i) => !isWithin(booms, offset + (i + 1) * stride));
  const lags = autocorrelations(calmSteps, 1)[0] > BUBBLE.smoothSteps ? 1 : 0;
  const level = inquiry.level(BUBBLE.fraction);
  const outcome = attempt(() => gsadfOutcome(thinned, { lags, level, minDuration: BUBBLE.shortestEpisode }));
  if (outcome instanceof InputError) return [];
  const test = inquiry.record(
    'gsadf',
    { question: 'bubbles', testedOn: 'level', scale: 'level', fraction: BUBBLE.fraction },
    outcome,
  );
  const episodes = outcome.episodes.map(({ first, last }) => ({
    from: offset + first * stride,
    to: offset + last * stride,
  }));
  const bubbles = booms.filter(({ from, peak }) =>
    episodes.some((episode) => episode.from <= peak && episode.to >= (from + peak) / 2),
  );
  if (bubbles.length > 0) decisive(test);
  return bubbles;
}
