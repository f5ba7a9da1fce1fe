// What the times in one column of a sheet stand for. One cell cannot tell: 0.5 is noon, or twelve hours, or a day in
// 1900.
import { DAY } from '../../cells/dates';
import type { Cell } from '../../cells/numbers';
import { clockCell, dateCell } from '../time-cells';
import type { NumberKind } from './number-formats';

/** The day that is numbered 0. Excel's 1900 system also counts a 29 February 1900, which never was. */
export type DateSystem = '1900' | '1904' | 'unix';

const EPOCHS: Record<DateSystem, number> = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1), unix: 0 };
const FALSE_LEAP_DAY = 60;
/** No duration is this many days, so the cell is a date that shows only its time. */
const LONGEST_DURATION = 10_000;

export interface TimeReader {
  cellOf(serial: number, kind: NumberKind): Cell;
  hasDurations: boolean;
}

/** `serials` are the column's cells with a format for time, from the top, and `kinds` their formats. */
export function timeReader(serials: number[], kinds: Set<NumberKind>, system: DateSystem): TimeReader {
  const tick = tickOf(serials);
  const toMillis = (serial: number): number => Math.round((serial * DAY) / tick) * tick;
  const isWithinDay = (serial: number): boolean => serial >= 0 && serial <= 1;
  const lengths = serials.filter((serial) => serial < LONGEST_DURATION);
  const passesMidnight = !lengths.every(isWithinDay);
  const hasDurations = kinds.has('duration')
    ? passesMidnight || !isTimetable(lengths.map(toMillis))
    : !kinds.has('date') && passesMidnight && !isTimetable(lengths.map(toMillis));
  const areClocks = system !== 'unix' && serials.every(isWithinDay);
  const reachesEpoch = !areClocks && serials.some((serial) => serial < 0 || (serial >= 1 && serial < 400));
  const correctionOf = system === '1900' ? earlyCorrections(serials) : () => 0;

  function dateOf(serial: number): Cell {
    const time = toMillis(serial);
    const day = Math.floor(time / DAY);
    if (day === 0 && system !== 'unix' && !reachesEpoch) return clockCell(time);
    if (system === '1900' && day === FALSE_LEAP_DAY) return '1900-02-29';
    return dateCell(EPOCHS[system] + correctionOf(day) * DAY + time) || serial;
  }

  return {
    hasDurations,
    cellOf(serial, kind) {
      if (kind === 'date' ? !areClocks : serial >= LONGEST_DURATION) return dateOf(serial);
      if (hasDurations) return serial;
      if (kinds.has('date') && !isWithinDay(serial)) return dateOf(serial);
      // Times that were filled down run on past midnight, which their format hides.
      return clockCell(passesMidnight ? toMillis(serial) % DAY : toMillis(serial));
    },
  };
}

/** The days to add before March 1900, on whose numbers writers differ by a day or two. */
function earlyCorrections(serials: number[]): (day: number) => number {
  const startsMonth = (day: number): boolean => new Date(EPOCHS[1900] + day * DAY).getUTCDate() === 1;
  const later = serials.filter((serial) => serial > FALSE_LEAP_DAY);
  const areMonthStarts = later.length > 0 && later.every(startsMonth);
  // XlsxWriter, and so pandas, writes 1 January 1900 as day 0.
  const skipsDayOne = !serials.some((serial) => Math.floor(serial) === 1);
  return (day) => {
    if (day > FALSE_LEAP_DAY) return 0;
    const usual = day < 0 ? 0 : day === 0 && skipsDayOne ? 2 : 1;
    return (areMonthStarts ? [0, 1, 2] : []).find((days) => startsMonth(day + days)) ?? usual;
  };
}

/** The milliseconds to round to. 10:00 may be stored as 09:59:59.996, but readings may also be a millisecond apart. */
function tickOf(serials: number[]): number {
  const noise = 0.02;
  let shortest = Infinity;
  for (let i = 1; i < serials.length; i++) {
    const step = Math.abs(serials[i] - serials[i - 1]) * DAY;
    if (step > noise) shortest = Math.min(shortest, step);
  }
  return shortest > 990 ? 10 : shortest > 9.9 ? 1 : 0.01;
}

/** Times of day are often shown as [h]:mm, for the sake of 24:00. Unlike measured durations, they move in one step. */
function isTimetable(times: number[]): boolean {
  if (times.some((time) => time < 0)) return false;
  const steps = times.flatMap((time, i) => (i > 0 && time !== times[i - 1] ? (time - times[i - 1] + DAY) % DAY : []));
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  return times.length !== 1 && steps.filter((step) => Math.abs(step - usual) < 0.1).length >= 0.7 * steps.length;
}
