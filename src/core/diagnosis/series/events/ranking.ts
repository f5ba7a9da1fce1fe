// All that happened in a series, with the most important first.
import { absolute, maxAbs, mean, rescale, spread } from '../../../numerics/vector';
import type { SeriesEvent } from '../../findings';
import { EVENTS, JUMP } from '../../policy';
import type { Dynamics } from '../dynamics';
import type { Break } from '../mean/assessment';
import type { SampledColumn } from '../sampled-column';
import type { ScaleFit } from '../scale-fit';
import type { Episode, Stretch } from '../shocks/episodes';
import { findDepartures, type Excursion } from './departures';
import { Levels } from './levels';

/** Its places are still positions in the sample. */
type Found = Omit<SeriesEvent, 'peak'> & { peak?: number };

export function rankedEvents(
  column: SampledColumn,
  fit: ScaleFit,
  breaks: Break[],
  { variance }: Dynamics,
): SeriesEvent[] {
  const { raw, rows, flatlines } = column;
  const levels = new Levels(column, fit, breaks);
  const { y } = levels;
  const event = (kind: Found['kind'], { from, to }: Stretch, size: number, peak?: number): Found => ({
    ...{ kind, from, to, size, peak },
    ...levels.around({ from, to }),
  });
  const shifts = shiftsOf(column, levels);
  const lasting = [
    ...flatlines.map((own) => event('flatline', own, own.to - own.from + 1, own.from)),
    ...(fit.mean.bubbles ?? []).map((own) =>
      event('bubble', own, (y[own.peak] - y[own.from]) / levels.noiseNear(own.from), own.peak),
    ),
  ];
  const passing = passingEvents(column, fit, levels)
    .filter((own) => !shifts.some((shift) => overlap(own, shift) && own.size < EVENTS.weights.shift * shift.size))
    .filter((own, i, all) => ![...lasting, ...all.slice(0, i)].some((other) => overlap(own, other)));
  const change =
    variance && event('variance', { from: variance.at ?? 0, to: variance.at ?? raw.length - 1 }, variance.ratio);
  return [...shifts, ...lasting, ...passing, ...(change ? [change] : [])]
    .sort((a, b) => importance(b, raw.length) - importance(a, raw.length))
    .slice(0, EVENTS.most)
    .map(({ from, to, peak, ...rest }) => ({
      ...{ ...rest, from: rows[from], to: rows[to] },
      peak: peak === undefined ? null : { row: rows[peak], value: raw[peak] },
    }));
}

/** As the size of a spike that would matter as much. The end of the file matters most. */
function importance({ kind, to, size }: Found, n: number): number {
  const { weights, recent } = EVENTS;
  switch (kind) {
    case 'flatline':
      return to === n - 1 ? Number.MAX_VALUE : weights.flatline * Math.sqrt(size / n);
    case 'variance':
      return weights.variance * Math.abs(Math.log(size));
    case 'shift':
    case 'bubble':
      return weights.shift * size * (to > (1 - recent.fraction) * n ? recent.factor : 1);
    case 'spike':
    case 'episode':
      return size * (to >= n - EVENTS.longestSpike ? recent.factor : 1);
  }
}

function overlap(a: Stretch, b: Stretch): boolean {
  return a.from <= b.to + 1 && a.to >= b.from - 1;
}

/** Without those that are negligible, or only the edge of a flatline. */
function shiftsOf({ kind, flatlines }: SampledColumn, levels: Levels): Found[] {
  const isEdge = (at: number): boolean =>
    flatlines.some(({ from, to }) => Math.min(Math.abs(at - from), Math.abs(at - to - 1)) <= EVENTS.near);
  // The jump of a wandering series may take several rows.
  const spans = levels.wanders
    ? JUMP.spans.filter((span) => span === 1 || span <= JUMP.spanFraction * levels.y.length)
    : [1];
  const shifts = levels.breaks
    .filter((own) => own.kind === 'level' && !isEdge(own.at))
    .map(({ at }): Found => {
      const moves = spans.map((span) => {
        const stretch = {
          from: Math.max(at - (span >> 1), 1),
          to: Math.min(at + (span >> 1), levels.y.length - 1) - 1,
        };
        const { before, after } = levels.around(
          stretch,
          kind === 'binary' || kind === 'intermittent' ? mean : undefined,
        );
        const size = Math.abs((after ?? 0) - (before ?? 0)) / levels.noiseNear(at);
        return { before, after, size, speed: size / Math.sqrt(span + levels.reach) };
      });
      const { before, after, size } = moves.reduce((best, own) => (own.speed > best.speed ? own : best));
      return { kind: 'shift', from: at, to: at, size, before, after };
    });
  const least = Math.max(EVENTS.negligible.size, ...shifts.map(({ size }) => EVENTS.negligible.ofLargest * size));
  return shifts.filter(({ size }) => size > least);
}

/** Departures from the local level, then spells of extreme shocks. Of any that overlap, the first is the best. */
function passingEvents(column: SampledColumn, fit: ScaleFit, levels: Levels): Found[] {
  const { raw, kind } = column;
  if (kind === 'binary' || kind === 'steps') return [];
  const { y, wanders, breaks } = levels;
  const recurs = recurrence(column, fit);
  const largest = (all: Episode[]): Excursion[] =>
    all
      .toSorted((a, b) => b.size - a.size)
      .slice(0, EVENTS.most)
      .flatMap((own) => {
        const away = rescale(y.subarray(own.from, own.to + 1), levels.around(own).before ?? y[own.from]);
        const at = absolute(away).indexOf(maxAbs(away));
        return recurs(own.from + at, away[at]) ? [] : { ...own, peak: own.from + at };
      });
  const { outliers, episodes } = fit.cleaned;
  const local =
    findDepartures(
      y,
      breaks.map(({ at }) => at),
      wanders,
      recurs,
    ) ?? [];
  // A local median lags a wandering series, so there an outlier is the better measure of a single value.
  const single = wanders ? largest(outliers.map(({ position, size }) => ({ from: position, to: position, size }))) : [];
  const departures = [
    ...local.filter(({ from, to }) => to > from),
    ...single,
    ...local.filter(({ from, to }) => to === from),
  ];
  const range = spread(y);
  return [...departures, ...largest(episodes)].flatMap(({ from, to, size, peak }): Found[] => {
    const { before, after } = levels.around({ from, to });
    const rise = y[peak] - (before ?? after ?? 0);
    const isSpike = to - from < EVENTS.longestSpike;
    // In a wandering series a small move is lost to the eye, and one that does not come back is no spike.
    const isLost = size < EVENTS.plain.size && Math.abs(rise) < EVENTS.plain.ofRange * range;
    const stays = isSpike && before !== null && after !== null && (after - before) / rise > 0.5;
    if (wanders && (isLost || stays)) return [];
    const inSeason = (level: number | null): number | null => (level === null ? null : level + raw[peak] - y[peak]);
    return [
      { kind: isSpike ? 'spike' : 'episode', from, to, size, peak, before: inSeason(before), after: inSeason(after) },
    ];
  });
}

/** Whether a value has its like at about the same time in most of the cycles nearby, as a job that starts late does. */
function recurrence({ raw }: SampledColumn, { cleaned }: ScaleFit): (peak: number, size: number) => boolean {
  return (peak, size) =>
    cleaned.seasons.some(({ cycle: { period } }) => {
      const slack = Math.floor(period * EVENTS.recurring.slack);
      const others = [-3, -2, -1, 1, 2, 3]
        .map((k) => Math.round(peak + k * period))
        .filter((t) => t >= slack && t < raw.length);
      const isLike = (value: number): boolean => (raw[peak] - value) / size < 1 - EVENTS.recurring.size;
      return others.filter((t) => raw.subarray(t - slack, t + slack + 1).some(isLike)).length > others.length / 2;
    });
}
