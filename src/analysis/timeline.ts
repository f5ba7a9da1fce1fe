import type { Sample } from '../core/sample';
import type { Timeline } from '../core/methods/framework/method';
import { periodLabel, rowAtDate, seasonalPeriods } from '../input/calendar';
import type { Dataset, TimeAxis } from '../input/dataset';

export function timelineOf({ time }: Dataset, sample: Sample): Timeline | undefined {
  if (!time) return undefined;
  const { rows } = sample;
  return {
    label: (position) => periodLabel(time, rows[position]),
    positionOf(date) {
      const first = rowAtDate(time, date);
      const position = first < 0 ? -1 : rows.findIndex((row) => row >= first);
      return position < 0 ? undefined : position;
    },
    period: periodOf(time, sample),
  };
}

/** A quarterly series in a monthly table has 4 values in the table's cycle of 12. */
function periodOf(time: TimeAxis, { rows, gaps }: Sample): number | undefined {
  const cycle = seasonalPeriods(time)?.at(0);
  if (cycle === undefined || gaps?.handling !== 'regular') return cycle;
  const period = new Set(rows.map((row) => row % cycle)).size;
  return period > 1 ? period : undefined;
}
