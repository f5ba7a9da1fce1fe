// A wandering series can break too: by a jump that it keeps, or by a change in its drift.
import { attempt, InputError } from '../../../errors';
import { fitMean, meanChangeOutcome } from '../../../methods/breaks';
import { reversionOf } from '../../../methods/unit-root';
import { bartlettVariance } from '../../../numerics/long-run-variance';
import { quantile, robustSd } from '../../../numerics/quantile';
import { normalize } from '../../../numerics/trend';
import { absolute, cumulativeSum, demean, difference, dot, maxAbs, range, rescale } from '../../../numerics/vector';
import type { PlainTestedOn } from '../../findings';
import { decisive, type Inquiry } from '../../inquiry';
import { DRIFT_FRACTIONS, FEWEST_TO_TEST, JUMP, NEIGHBOURS, PLAIN_DRIFT_CHANGE } from '../../policy';
import type { ClosedGap } from '../gaps';
import type { Stretch } from '../shocks/episodes';
import type { Shocks } from '../shocks/shocks';
import type { Assessment, Break } from '../mean/assessment';

/** The rise and fall of a bubble are no breaks, nor is the difference over a gap. */
export function breaksOfWalk(
  inquiry: Inquiry,
  { y, episodes }: Shocks,
  mean: Assessment,
  closedGaps: ClosedGap[],
): Break[] {
  const { verdict, differences: order } = mean.finding;
  if (verdict !== 'unit-root' && verdict !== 'inconclusive') return [];
  const differences = difference(y);
  const usual = quantile(differences, 0.5);
  const calm = rescale(differences, usual);
  for (const { at } of closedGaps) calm[at - 1] = 0;
  for (const { from, to } of mean.bubbles ?? []) calm.fill(0, Math.max(from - 1, 0), to);
  const jumps = takeJumps(calm, episodes);
  for (const { from, to } of episodes) calm.fill(0, Math.max(from - 1, 0), to);
  // Under a wandering season the drift is the mean of the seasonal differences; a second difference absorbs its
  // changes.
  const { form } = mean;
  const drift =
    form?.testedOn === 'seasonal difference'
      ? order === 0 && form
      : order !== 2 && ({ testedOn: 'first difference', values: calm, start: 1 } as const);
  const bends = drift ? driftChanges(inquiry, drift.values, drift.testedOn).map((at) => drift.start + at) : [];
  return [
    ...jumps.map((at): Break => ({ at, kind: 'level' })),
    ...bends
      .filter((at) => jumps.every((jump) => Math.abs(jump - at) > JUMP.apart))
      .map((at): Break => ({ at, kind: 'trend' })),
  ];
}

/** The differences of a move, both included, and its size. */
interface Move extends Stretch {
  size: number;
}

/** The moves that tower over the others, matter beside the wandering, and last. Their differences are set to zero. */
function takeJumps(differences: Float64Array, episodes: Stretch[]): number[] {
  const jumps: number[] = [];
  for (const span of JUMP.spans.filter((span) => span === 1 || span <= JUMP.spanFraction * differences.length)) {
    for (const { from, to } of lastingMoves(differences, span, episodes)) {
      const inside = absolute(differences.subarray(from, to + 1));
      const at = from + inside.indexOf(maxAbs(inside)) + 1;
      if (jumps.every((other) => Math.abs(other - at) > Math.max(JUMP.apart, span))) jumps.push(at);
      differences.fill(0, from, to + 1);
    }
  }
  return jumps;
}

function lastingMoves(differences: Float64Array, span: number, episodes: Stretch[]): Move[] {
  const changes = movingSums(differences, span);
  const n = changes.length;
  const sd = robustSd(changes);
  const least = Math.max(JUMP.size * sd, JUMP.ofWandering * sd * Math.sqrt(n / span));
  if (maxAbs(changes) <= least) return [];
  const sizes = absolute(changes);
  const rival = quantile(sizes, 1 - Math.min((JUMP.rivals * span) / n, JUMP.rivalFraction));
  const threshold = Math.max(least, JUMP.overRivals * rival);
  const moves: Move[] = [];
  if (!(threshold > 0)) return moves;
  for (let t = 0; t < n - JUMP.fewestAfter; t++) {
    if (sizes[t] <= threshold || sizes[t] < maxAbs(sizes.subarray(Math.max(t - span, 0), t + span + 1))) continue;
    const around = changes.subarray(Math.max(t - NEIGHBOURS * span, 0), t + NEIGHBOURS * span);
    const usual = quantile(around, 0.5);
    const move = { from: t, to: t + span - 1, size: changes[t] };
    const standsOut = Math.abs(changes[t] - usual) > JUMP.overNeighbours * robustSd(around, usual);
    // In an episode a rebound is no matter of chance.
    const isTurbulent = episodes.some(({ from, to }) => from <= move.to + 1 && to > move.from);
    if (standsOut && !isUndone(differences, move, isTurbulent ? 0 : threshold)) moves.push(move);
  }
  return moves;
}

function movingSums(x: Float64Array, span: number): Float64Array {
  const sums = cumulativeSum(x);
  for (let t = sums.length - 1; t >= span; t--) sums[t] -= sums[t - span];
  return sums.subarray(span - 1);
}

/** Whether the differences soon after it, or just before, take half of a move back, and more than chance would. */
function isUndone(differences: Float64Array, { from, to, size }: Move, largest: number): boolean {
  const ordinary = new Float64Array(differences.length);
  for (let t = 0; t < differences.length; t++) if (Math.abs(differences[t]) <= largest) ordinary[t] = differences[t];
  const variance = bartlettVariance(demean(ordinary), Math.floor(Math.cbrt(differences.length)));
  const horizon = Math.max(JUMP.horizon, Math.round(differences.length * JUMP.horizonFraction));
  return [1, -1].some((direction) => {
    let back = 0;
    return range(1, horizon).some((k) => {
      back -= Math.sign(size) * (differences[direction > 0 ? to + k : from - k] ?? 0);
      return back > Math.max(Math.abs(size) / 2, JUMP.undoneErrors * Math.sqrt(k * variance));
    });
  });
}

/**
 * The number of differences before each change in their mean. `testedOn` is given for the whole series, whose test is kept.
 */
function driftChanges(inquiry: Inquiry, given: Float64Array, testedOn?: PlainTestedOn): number[] {
  const isWhole = testedOn !== undefined;
  if (given.length < FEWEST_TO_TEST - 1) return [];
  const differences = normalize(given, 'c');
  for (const shape of isWhole ? (['level-shift', 'two-shifts'] as const) : (['level-shift'] as const)) {
    const fit = fitMean(differences, shape);
    const outcome = attempt(() => meanChangeOutcome(differences, fit, reversionOf(fit.residuals, 'auto')));
    const fraction = DRIFT_FRACTIONS[shape];
    if (outcome instanceof InputError) continue;
    const isSignificant = outcome.statistic > outcome.distribution.criticalValue(inquiry.level(fraction));
    const isPlain = isWhole && fit.ssr < (1 - PLAIN_DRIFT_CHANGE[shape]) * dot(differences, differences);
    if (!isSignificant && !isPlain) continue;
    if (isWhole && isSignificant)
      decisive(inquiry.record('mean-change', { question: 'drift', testedOn, fraction }, outcome));
    return [0, ...fit.breaks].flatMap((from, i) => [
      ...(i > 0 ? [from] : []),
      ...driftChanges(inquiry, given.subarray(from, fit.breaks.at(i))).map((at) => from + at),
    ]);
  }
  return [];
}
