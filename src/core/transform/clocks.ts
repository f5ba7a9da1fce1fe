// Where each row of an axis falls in a season.
import type { Cycle } from '../seasonal-cycles';
import type { RowAxis } from './extent';
import type { Clock } from './operations';

export const SECONDS_IN_DAY = 86_400;

/** Counts rows wherever that comes to the same as reading the calendar. */
export function clockOf({ unit, period, slots }: Cycle, axis: RowAxis): Clock {
  const byPosition = { by: 'position', period: Math.round(period) } as const;
  if (unit === 'rows') return byPosition;
  const step = ((unit === 'week' ? 7 : 1) * SECONDS_IN_DAY) / slots;
  const clock: Clock = unit === 'year' ? { by: 'month' } : { by: 'time', step, slots };
  const slotOf = slotsOn(clock, axis);
  const isRegular = new Set(slotOf).size === period && slotOf.every((slot, t) => slot === slotOf[t % period]);
  return isRegular ? byPosition : clock;
}

export function slotsOn(clock: Clock, { rows, stamps }: RowAxis): Uint32Array {
  switch (clock.by) {
    case 'position':
      return rows.map((_, t) => t % clock.period);
    case 'month':
      return rows.map((_, t) => new Date(stamps[t]).getUTCMonth());
    case 'time':
      return rows.map((_, t) => Math.floor((stamps[t] - stamps[0]) / 1000 / clock.step + 0.5) % clock.slots);
  }
}
