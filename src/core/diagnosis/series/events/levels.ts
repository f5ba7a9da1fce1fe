// The level of a series around a place, in its own units: a spike that logs would hide is still what its owner saw.
import { quantile, robustSd } from '../../../numerics/quantile';
import { absolute, difference, mean, subtract } from '../../../numerics/vector';
import { cycleOfRows, placesIn } from '../../../seasonal-cycles';
import type { SeriesEvent } from '../../findings';
import { EVENTS } from '../../policy';
import type { Break } from '../mean/assessment';
import type { SampledColumn } from '../sampled-column';
import type { ScaleFit } from '../scale-fit';
import type { Stretch } from '../shocks/episodes';

export class Levels {
  /** The column without its seasons. */
  readonly y: Float64Array;
  readonly wanders: boolean;
  /** The values on each side that give a level. */
  readonly reach: number;

  constructor(
    column: SampledColumn,
    fit: ScaleFit,
    readonly breaks: Break[],
  ) {
    this.y = withoutSeasons(column, fit);
    this.wanders = !fit.mean.breaks;
    this.reach = this.wanders ? EVENTS.levelReach.wandering : Math.max(EVENTS.levelReach.steady, this.y.length >> 5);
  }

  /** On each side of a stretch, as far as the next break. */
  around({ from, to }: Stretch, average = median): Pick<SeriesEvent, 'before' | 'after'> {
    const { y, breaks, reach } = this;
    const levelOf = (start: number, end: number): number | null =>
      end > start ? average(y.subarray(start, end)) : null;
    return {
      before: levelOf(Math.max(from - reach, breaks.findLast(({ at }) => at < from)?.at ?? 0), from),
      after: levelOf(to + 1, Math.min(to + 1 + reach, breaks.find(({ at }) => at > to + 1)?.at ?? y.length)),
    };
  }

  /** The standard deviation of the noise near a position, or else anywhere. */
  noiseNear(at: number): number {
    const of = (x: Float64Array): number => {
      const changes = absolute(difference(x));
      return (robustSd(changes) || mean(changes)) / Math.SQRT2;
    };
    const width = Math.min(10 * this.reach, EVENTS.noiseReach);
    return of(this.y.subarray(Math.max(at - width, 0), at + width)) || of(this.y);
  }
}

const median = (x: Float64Array): number => quantile(x, 0.5);

/** `fit` may be on the first part of the column only, if a flatline or a shift ends it. */
function withoutSeasons(
  { raw, rows, cycles, flatlines }: SampledColumn,
  { inquiry: { scale }, cleaned, mean: { breaks } }: ScaleFit,
): Float64Array {
  if (cleaned.seasonalPart.length === 0 || scale === 'ranks') return raw;
  const part = new Float64Array(raw.length);
  part.set(cleaned.seasonalPart);
  // The seasons go on after a late shift, but not in a flatline.
  const end = flatlines.find(({ to }) => to === raw.length - 1)?.from ?? raw.length;
  for (const { season, pattern } of end > cleaned.y.length ? cleaned.seasons : []) {
    const cycle = season.length ? cycleOfRows(rows, season.length) : cycles?.find(({ unit }) => unit === season.unit);
    const slots = cycle && pattern && placesIn(cycle, pattern.length);
    if (slots) for (let t = cleaned.y.length; t < end; t++) part[t] += pattern[slots[t]] || 0;
  }
  if (scale === 'level') return subtract(raw, part);
  // Dividing would blow up a spike in a quiet season, so it is left for a level that moves.
  if (breaks?.length !== 0) return raw.map((value, t) => value / Math.exp(part[t]));
  const level = median(raw);
  return raw.map((value, t) => value - level * Math.expm1(part[t]));
}
