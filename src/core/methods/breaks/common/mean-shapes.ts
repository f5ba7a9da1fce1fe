// The deterministic trends that a series may have, each fitted by least squares in O(n).
import { InputError } from '../../../errors';
import { detrend, detrendBetween } from '../../../numerics/trend';
import { cumulativeSum, demean, dot } from '../../../numerics/vector';
import type { Detail, Timeline } from '../../framework/method';
import type { NumberOption, OptionValues } from '../../framework/options';
import type { Naming } from '../../framework/presentation';
import { breakDates, shortestOfMany } from './many-breaks';

export const MOVING_MEANS = {
  trend: 'a straight line',
  'level-shift': 'a constant that shifts once',
  'two-shifts': 'a constant that shifts twice',
  'broken-trend': 'a line whose level and slope change once',
  quadratic: 'a parabola',
  'many-shifts': 'a constant that shifts several times',
  'many-lines': 'a line whose level and slope change several times',
};

export const MEAN_SHAPES = { constant: 'a constant', ...MOVING_MEANS };

export type MeanShape = keyof typeof MEAN_SHAPES;
export type MovingMean = keyof typeof MOVING_MEANS;

export interface MeanFit<Shape extends MeanShape = MeanShape> {
  shape: Shape;
  residuals: Float64Array;
  ssr: number;
  /** The number of observations before each break, ascending. */
  breaks: number[];
}

/** Enough for three of the shortest regimes. */
export const FEWEST_FOR_BREAKS = 20;

export const HOW_DATED =
  'Break dates minimise the sum of squares, with at least 5% and 5 values in each regime. Several breaks are dated one at a time and then adjusted, with 2% in each regime; their distribution is interpolated in their number.';

export function shortestRegime(n: number): number {
  return Math.max(5, Math.ceil(n / 20));
}

export const BREAK_COUNT: NumberOption<never> = {
  type: 'integer',
  title: 'Breaks',
  description: 'How many times the mean changes, where it is many-shifts or many-lines.',
  min: 2,
  max: 40,
  keywords: {},
  default: 3,
};

const MANY = { 'many-shifts': 'c', 'many-lines': 'ct' } as const;

export type ManyBreaks = keyof typeof MANY;

export function hasManyBreaks(shape: MeanShape): shape is ManyBreaks {
  return shape in MANY;
}

export function hasLines(shape: MeanShape): boolean {
  return ['trend', 'broken-trend', 'quadratic', 'many-lines'].includes(shape);
}

/** The options with which a method fits the same mean. */
export function meanOptions({ shape, breaks }: MeanFit): OptionValues {
  return { mean: shape, ...(hasManyBreaks(shape) && { breaks: breaks.length }) };
}

/** A search goes on for this many breaks past the best number, since a pair of them may pay where one does not. */
const PATIENCE = 2;

/**
 * The number of breaks that does best with an AR(1) around them, at `price` each in likelihood ratio. Undefined if
 * that is so few that another shape covers it.
 */
export function likeliestOfMany<Shape extends ManyBreaks>(
  y: Float64Array,
  shape: Shape,
  price: number,
): MeanFit<Shape> | undefined {
  const fewest = shape === 'many-shifts' ? 3 : 2;
  let best: { fit: MeanFit<Shape>; loss: number } | undefined;
  for (const dates of breakDates(y, MANY[shape])) {
    const { residuals, breaks } = byRegime(y, dates, MANY[shape]);
    const ssr = dot(residuals, residuals);
    const rho = dot(residuals.subarray(1), residuals) / ssr || 0;
    const loss = y.length * Math.log(ssr * (1 - rho * rho) + 1e-24 * y.length) + price * breaks.length;
    if (!best || loss < best.loss) best = { fit: { shape, residuals, ssr, breaks }, loss };
    const isHopeless = breaks.length >= Math.max(best.fit.breaks.length + PATIENCE, fewest + PATIENCE);
    if (isHopeless || breaks.length === BREAK_COUNT.max) break;
  }
  return best && best.fit.breaks.length >= fewest ? best.fit : undefined;
}

function withBreaks(y: Float64Array, trend: 'c' | 'ct', count: number): ReturnType<typeof byRegime> {
  for (const dates of breakDates(y, trend)) if (dates.length === count) return byRegime(y, dates, trend);
  throw new InputError(`it has no room for ${count} breaks with ${shortestOfMany(y.length)} values in each regime`);
}

/** y must be centred. `count` is the number of breaks, where the shape leaves it open. */
export function fitMean<Shape extends MeanShape>(y: Float64Array, shape: Shape, count = 3): MeanFit<Shape> {
  const { residuals, breaks = [] } = FITTERS[shape](y, count);
  return { shape, residuals, ssr: dot(residuals, residuals), breaks };
}

const FITTERS: Record<MeanShape, (y: Float64Array, count: number) => { residuals: Float64Array; breaks?: number[] }> = {
  constant: (y) => ({ residuals: y }),
  trend: (y) => ({ residuals: detrend(y, 'ct') }),
  'level-shift': (y) => byRegime(y, [bestShift(cumulativeSum(y), 0, y.length).at], 'c'),
  'two-shifts': (y) => byRegime(y, bestTwoShifts(cumulativeSum(y)), 'c'),
  'broken-trend': (y) => byRegime(y, [bestTrendBreak(detrend(y, 'ct'))], 'ct'),
  quadratic: (y) => ({ residuals: withoutParabola(detrend(y, 'ct')) }),
  'many-shifts': (y, count) => withBreaks(y, 'c', count),
  'many-lines': (y, count) => withBreaks(y, 'ct', count),
};

export function byRegime(
  y: Float64Array,
  breaks: number[],
  trend: 'c' | 'ct',
): { residuals: Float64Array; breaks: number[] } {
  return { residuals: detrendBetween(y, breaks, trend), breaks };
}

/** The split of from..to whose two means explain the most. The gain is −1 where there is no room for one. */
function bestShift(sums: Float64Array, from: number, to: number): { at: number; gain: number } {
  const shortest = shortestRegime(sums.length);
  const before = from > 0 ? sums[from - 1] : 0;
  const mean = (sums[to - 1] - before) / (to - from);
  const best = { at: from, gain: -1 };
  for (let at = from + shortest; at <= to - shortest; at++) {
    const excess = sums[at - 1] - before - mean * (at - from);
    const gain = (excess * excess * (to - from)) / ((at - from) * (to - at));
    if (gain <= best.gain) continue;
    best.at = at;
    best.gain = gain;
  }
  return best;
}

/** One at a time; then the first is dated again, given the second. */
function bestTwoShifts(sums: Float64Array): number[] {
  const besides = (other: number): number => {
    const [left, right] = [bestShift(sums, 0, other), bestShift(sums, other, sums.length)];
    return left.gain >= right.gain ? left.at : right.at;
  };
  const second = besides(bestShift(sums, 0, sums.length).at);
  return [besides(second), second].sort((a, b) => a - b);
}

/** The split whose two lines explain the most. As y is detrended, its sums after a date are minus those before it. */
function bestTrendBreak(y: Float64Array): number {
  const n = y.length;
  const shortest = shortestRegime(n);
  const best = { at: shortest, gain: -1 };
  for (let at = 1, total = 0, moment = 0; at <= n - shortest; at++) {
    total += y[at - 1];
    moment += (at - 1) * y[at - 1];
    if (at < shortest) continue;
    const rest = n - at;
    const early = moment - ((at - 1) / 2) * total;
    const late = moment - ((at + n - 1) / 2) * total;
    const before = (total * total) / at + (12 * (early * early)) / (at * (at * at - 1));
    const gain = before + ((total * total) / rest + (12 * (late * late)) / (rest * (rest * rest - 1)));
    if (gain <= best.gain) continue;
    best.at = at;
    best.gain = gain;
  }
  return best.at;
}

/** A centred square of time is orthogonal to the line that has already been removed. */
function withoutParabola(detrended: Float64Array): Float64Array {
  const n = detrended.length;
  const squares = new Float64Array(n);
  for (let t = 0; t < n; t++) squares[t] = ((2 * t) / (n - 1) - 1) ** 2;
  const parabola = demean(squares);
  const coefficient = dot(parabola, detrended) / dot(parabola, parabola);
  for (let t = 0; t < n; t++) detrended[t] -= coefficient * parabola[t];
  return detrended;
}

export function breakDetails({ breaks }: Pick<MeanFit, 'breaks'>, timeline?: Timeline): Record<string, Detail> {
  if (breaks.length === 0) return {};
  return { breakIndices: breaks, ...(timeline && { breakDates: breaks.map((at) => timeline.label(at)) }) };
}

export function describeBreaks({ breaks }: MeanFit, { label }: Naming): string | undefined {
  const places = breaks.map((at) => `between ${label(at - 1)} and ${label(at)}`).join(', and ');
  return places ? `The fit is best with a break ${places}.` : undefined;
}
