// The one chart that shows what was found in a series.
import type { SeriesFinding } from '../../core/diagnosis/findings';
import { centredMovingMean } from '../../core/numerics/moving-mean';
import { detrend } from '../../core/numerics/trend';
import { dot, mean, multiply, subtract } from '../../core/numerics/vector';
import { fittedMean } from '../../core/recipe';
import type { LineView } from '../../protocol';
import type { Axis } from '../figures';
import { counted, joinSentences, roughly } from '../format';
import { describeEvent, EVENT_NAMES, isOngoing } from '../series/events';
import { breakRows, someOf } from '../series/phrases';
import { describeVariance } from '../series/verdict';
import { crossings, lineChart, times, type ChartLine } from './basic';
import type { Parts } from './parts';

const YEAR = 365.25 * 86_400_000;
const MOST_RINGED = 200;
const MOST_NAMED_LEVELS = 5;

/** What is drawn over the series, on the scale of the verdict, and what the reader should see in it. */
interface Overlay {
  lines: ChartLine[];
  caption: string;
}

export function findingChart(parts: Parts, finding: SeriesFinding, axis: Axis, stamps?: Float64Array): LineView {
  const { name, sample, stationarity, bubbles, events, outliers } = finding;
  const { isInLogs, raw } = parts;
  const hasMean = stationarity.differences === 0 && stationarity.verdict !== 'unit-root';
  const overlay = hasMean ? aroundMean(parts, finding, axis, stamps) : awayFromLine(parts, finding, axis);
  const spikes = events.flatMap(({ kind, peak }) => (kind === 'spike' && peak ? peak.row : []));
  const unusual = [...new Set([...spikes, ...outliers.toSorted((a, b) => b.size - a.size).map(({ row }) => row)])];
  // The other events are part of what the overlay shows.
  const [first] = events;
  const isPassing = events.length > 0 && ['spike', 'episode', 'flatline'].includes(first.kind);
  const isDead = isPassing && first.kind === 'flatline' && isOngoing(first, finding);
  const caption = joinSentences(
    isPassing && describeEvent(first, finding, axis.label),
    bubbles.length > 0 ? describeLastBubble(raw, finding, axis) : !isDead && overlay.caption,
    unusual.length > 0 &&
      (unusual.length > MOST_RINGED
        ? `The ${MOST_RINGED} largest of ${unusual.length} outliers are ringed.`
        : `${counted(unusual.length, 'outlier')} ${unusual.length > 1 ? 'are' : 'is'} ringed.`),
  );
  const lines = overlay.lines.map((line) => (isInLogs ? { ...line, values: line.values.map(Math.exp) } : line));
  const ringed = unusual.slice(0, MOST_RINGED);
  return {
    ...lineChart(
      isInLogs ? 'The series, on a log scale' : 'The series',
      caption,
      [{ label: name, values: raw }, ...lines],
      axis,
    ),
    isLog: isInLogs,
    marks: marksOf(finding, axis),
    shaded: events
      .filter(({ kind }) => kind === 'bubble' || kind === 'episode' || kind === 'flatline')
      .map(({ kind, from, to }): [number, number, string] => [from, to, EVENT_NAMES[kind]]),
    outliers: ringed.map((row) => ({ row, value: raw[sample.rows.indexOf(row)] })),
  };
}

function describeLastBubble(raw: Float64Array, { name, bubbles, sample }: SeriesFinding, { label }: Axis): string {
  const { from, peak, to } = bubbles[bubbles.length - 1];
  const [start, top, end] = [from, peak, to].map((row) => `${roughly(raw[sample.rows.indexOf(row)])} at ${label(row)}`);
  return `In the ${bubbles.length > 1 ? 'last ' : ''}rise and fall, ${name} climbs from ${start} to ${top}, and falls to ${end}.`;
}

function marksOf({ breaks, stationarity, varianceChange, sample }: SeriesFinding, { label }: Axis): LineView['marks'] {
  const isBreak = stationarity.verdict === 'break';
  const names = {
    level: isBreak ? 'Break' : 'Jump',
    trend: isBreak ? 'Break' : 'New drift',
    variance: (varianceChange?.ratio ?? 1) > 1 ? 'Larger shocks' : 'Smaller shocks',
  };
  const doubt = 'doubt' in stationarity ? stationarity.doubt : stationarity;
  const possible = doubt && 'at' in doubt && doubt.at !== undefined ? [sample.rows[doubt.at]] : [];
  return [
    ...breaks.map(({ row, kind }) => ({ row, label: `${names[kind]}, ${label(row)}` })),
    ...possible.map((row) => ({ row, label: `Possible break, ${label(row)}` })),
  ].filter(({ row }, i, all) => all.findIndex((mark) => mark.row === row) === i);
}

function subjectOf({ name, seasons }: SeriesFinding): string {
  return seasons.length > 0 ? `Apart from its seasons, ${name}` : name;
}

function aroundMean(parts: Parts, finding: SeriesFinding, axis: Axis, stamps?: Float64Array): Overlay {
  const { stationarity, sample, varianceChange } = finding;
  const isConstant = stationarity.verdict === 'stationary' || stationarity.verdict === 'changing-variance';
  // Over part of a cycle the seasons do not cancel, and the mean of what they leave is not that of the series.
  const fit = fittedMean(isConstant ? parts.y : parts.adjusted, sample.rows, finding);
  const deviations = subtract(parts.adjusted, fit);
  const level = (t: number): string => roughly(parts.isInLogs ? Math.exp(fit[t]) : fit[t]);
  const pace = (from: number, to: number): string => describePace(fit, from, to, parts.isInLogs, sample.rows, stamps);
  const crosses = (what: string): string =>
    `${subjectOf(finding)} crosses ${what} ${times(crossings(deviations).count)}`;
  const line = (label: string): ChartLine => ({ label, values: fit, isFit: true });

  if (stationarity.verdict === 'trend-stationary')
    return {
      lines: [line('Fitted trend')],
      caption: `${crosses('its trend')}. The trend changes by ${pace(0, fit.length - 1)}${stationarity.isCurved ? ' on average' : ''}.`,
    };
  if (stationarity.verdict === 'break') {
    const rows = breakRows(finding, 'level', 'trend');
    const starts = [0, ...rows.map((row) => sample.rows.indexOf(row))];
    const hasSlopes = stationarity.hasTrend || breakRows(finding, 'trend').length > 0;
    const last = starts[starts.length - 1];
    const story = hasSlopes
      ? `Its trend changes by ${pace(starts[starts.length - 2], last - 1)} up to ${axis.label(sample.rows[last])}. There it steps from ${level(last - 1)} to ${level(last)}, and goes on at ${pace(last, fit.length - 1)}.`
      : starts.length > MOST_NAMED_LEVELS
        ? `Its mean starts at ${level(0)}, shifts ${times(rows.length)} and ends at ${level(last)}.`
        : `Its mean goes from ${level(0)} to ${someOf(rows.map((row, i) => `${level(starts[i + 1])} at ${axis.label(row)}`))}.`;
    return { lines: [line(hasSlopes ? 'Fitted trend' : 'Fitted mean')], caption: story };
  }
  const around = crosses(`its ${parts.isInLogs ? 'geometric ' : ''}mean (${level(0)})`);
  if (stationarity.verdict !== 'changing-variance') return { lines: [line('Mean')], caption: `${around}.` };
  // One ringed value would widen the band of its whole regime.
  const ordinary = subtract(deviations, parts.excess);
  const sds = changingSpread(ordinary, sample.rows.indexOf(varianceChange?.row ?? -1));
  const band = [2, -2].map((width) => fit.map((value, t) => value + width * sds[t]));
  return {
    lines: [line('Mean'), ...band.map((values) => ({ label: 'Two standard deviations', values, isGuide: true }))],
    caption: `${around}, but its shocks ${varianceChange ? describeVariance(varianceChange, axis.label) : 'change in size'}.`,
  };
}

/** The standard deviation before and from position `at`; without one, a slowly moving one. */
function changingSpread(deviations: Float64Array, at: number): Float64Array {
  const size = Math.sqrt(dot(deviations, deviations)) || 1;
  const units = Number.isFinite(size) ? deviations.map((value) => value / size) : deviations.map(() => 0);
  const squares = multiply(units, units);
  const variances =
    at > 0
      ? squares
          .slice()
          .fill(mean(squares.subarray(0, at)), 0, at)
          .fill(mean(squares.subarray(at)), at)
      : centredMovingMean(squares, Math.floor(squares.length / 3));
  return variances.map((variance) => (variance > 0 ? size * Math.sqrt(variance) : 0));
}

/** "+2.1% a year", or "-0.4 an observation". */
function describePace(
  fit: Float64Array,
  from: number,
  to: number,
  isInLogs: boolean,
  rows: Uint32Array,
  stamps?: Float64Array,
): string {
  const years = stamps ? (stamps[rows[to]] - stamps[rows[from]]) / YEAR : 0;
  const change = (fit[to] - fit[from]) / (years >= 1 ? years : to - from || 1);
  const amount = isInLogs ? `${roughly(100 * Math.expm1(change))}%` : roughly(change);
  return `${change > 0 ? '+' : ''}${amount} ${years >= 1 ? 'a year' : 'an observation'}`;
}

/** A series without a mean of its own, beside the level or the line that it would keep to if it had one. */
function awayFromLine({ adjusted, trend }: Parts, finding: SeriesFinding, { label }: Axis): Overlay {
  const { slope, sample, stationarity } = finding;
  const deviations = detrend(adjusted, slope === 0 ? 'c' : 'ct');
  const { from, to, side } = crossings(deviations);
  const rival = slope === 0 ? 'its mean' : 'a straight trend';
  const fraction = Math.round((100 * (to - from + 1)) / adjusted.length);
  const stay = `${subjectOf(finding)} stays ${side} ${rival} from ${label(sample.rows[from])} to ${label(sample.rows[to])}`;
  const isShort = stationarity.verdict === 'inconclusive' || fraction < 10;
  return {
    lines: [
      ...(trend ? [{ label: 'Without seasons', values: trend, isFit: true }] : []),
      { label: slope === 0 ? 'Mean' : 'Straight trend', values: subtract(adjusted, deviations), isGuide: true },
    ],
    caption: isShort ? `${stay}, its longest time on one side.` : `${stay}, which is ${fraction}% of the sample.`,
  };
}
