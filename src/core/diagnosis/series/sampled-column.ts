// A column as the stages take it.
import { requireTestable } from '../../methods/framework/requirements';
import { memoizedFor } from '../../numerics/memoized';
import { missingWithin, valuesOn, type NamedSeries, type Sample } from '../../sample';
import { offeredCycles, type Cycle } from '../../seasonal-cycles';
import type { SeriesKind } from '../findings';
import type { Settings } from '../inquiry';
import { FEWEST_TO_DIAGNOSE } from '../policy';
import { findFlatlines } from './events/flatlines';
import { closedGapsOf, type ClosedGap } from './gaps';
import { kindOf } from './kind';
import { hasFewZeros } from './scale';
import type { Stretch } from './shocks/episodes';

export interface SampledColumn {
  name: string;
  raw: Float64Array;
  rows: Uint32Array;
  kind: SeriesKind;
  flatlines: Stretch[];
  /** Its logs would be those of 1 + x. */
  isLog1p: boolean;
  /** The minutes from one row to the next, where that is less than a day. */
  minutes?: number;
  closedGaps: ClosedGap[];
  /** The cycles that its dates offer; undefined without dates. */
  cycles?: Cycle[];
}

export function sampledColumn({ name, values }: NamedSeries, sample: Sample, settings: Settings): SampledColumn {
  const { rows } = sample;
  const raw = valuesOn(sample, values);
  requireTestable(raw, FEWEST_TO_DIAGNOSE);
  const kind = kindOf(raw);
  const flatlines = kind === 'binary' || kind === 'steps' ? [] : findFlatlines(raw);
  const cycles = cyclesOn(rows, settings);
  const day = cycles?.find(({ unit }) => unit === 'day');
  return {
    ...{ name, raw, rows, kind, cycles },
    flatlines,
    // In logs an outage would dwarf all else.
    isLog1p: hasFewZeros(raw) && !flatlines.some(({ from }) => from > 0 && raw[from] === 0),
    closedGaps: closedGapsOf(sample),
    minutes: day && (24 * 60) / day.slots,
  };
}

/** Its first `count` values, as the same kind of series. */
export function firstPart(column: SampledColumn, count: number, settings: Settings): SampledColumn {
  if (count === column.raw.length) return column;
  const [raw, rows] = [column.raw.subarray(0, count), column.rows.subarray(0, count)];
  requireTestable(raw, FEWEST_TO_DIAGNOSE);
  const closedGaps = column.closedGaps.filter(({ at }) => at < count);
  return { ...column, raw, rows, closedGaps, cycles: offeredCycles(rows, settings.stamps) };
}

const knownCycles = memoizedFor<Cycle[] | undefined>();

/** Most columns of a table are on the same rows. */
function cyclesOn(rows: Uint32Array, settings: Settings): Cycle[] | undefined {
  const offered = (): Cycle[] | undefined => offeredCycles(rows, settings.stamps);
  return missingWithin(rows) > 0 ? offered() : knownCycles(settings, `${rows[0]} ${rows.length}`, offered);
}
