// Dates given as a count from some day zero, which a column's name may state or its calendar betray.
import { fractionOf } from './cells';
import { DAY, dayStamp, parseDate, USUAL_STYLE } from './dates';

export interface Count {
  /** NaN for a number that is no such count. */
  stamp: (value: number) => number;
  label: string;
}

const DAY_ZEROS = {
  '1900': { zero: dayStamp(1899, 12, 30), label: "a spreadsheet's day numbers, counted from 1900" },
  '1960': { zero: dayStamp(1960), label: 'days since 1960' },
  '1970': { zero: dayStamp(1970), label: 'days since 1970' },
};
export type DayZero = keyof typeof DAY_ZEROS;

const SINCE =
  /(day|hour|minute|second)s?[ _]?since[ _]?(\d{4}(?:[-_]\d\d?[-_]\d\d?(?:[ T]\d\d?:\d\d)?)?|(?:the )?epoch)/i;
const EPOCH_DAYS = /(epoch|unix)[ _]?days?\b/i;
const LENGTHS: Record<string, number> = { day: DAY, hour: DAY / 24, minute: 60_000, second: 1000 };
/** Smaller numbers are more often a plain count of days, and larger ones fall after 2100. */
const [SMALLEST_LAST_DAY, LARGEST_DAY] = [10_000, 80_000];
/** Up to here, a count ends by 2035 from 1970, but before 1966 in a spreadsheet. */
const LARGEST_FROM_1970 = 24_000;

function counted(zero: number, length: number, label: string): Count {
  const stamp = (value: number): number => {
    const time = zero + 1000 * Math.round((value * length) / 1000);
    return time >= dayStamp(1) && time < dayStamp(9999) ? time : NaN;
  };
  return { stamp, label };
}

export function daysFrom(dayZero: DayZero): Count {
  const { stamp, label } = counted(DAY_ZEROS[dayZero].zero, DAY, DAY_ZEROS[dayZero].label);
  return { stamp: (value) => (Math.abs(value) <= LARGEST_DAY ? stamp(value) : NaN), label };
}

/** The count that a name such as "time (days since 1970-01-01)" declares. */
export function declaredCount(name = ''): Count | undefined {
  if (EPOCH_DAYS.test(name)) return daysFrom('1970');
  const [, unit, origin] = SINCE.exec(name) ?? [];
  const date = origin && (/epoch/i.test(origin) ? '1970' : origin.replaceAll('_', '-'));
  const zero = date ? parseDate(date, USUAL_STYLE) : undefined;
  return zero && counted(zero.clock, LENGTHS[unit.toLowerCase()], `${unit.toLowerCase()}s since ${date}`);
}

/**
 * The day zero under which ascending numbers are the bounds of months or avoid weekends; else the likeliest by size.
 */
export function likelyDayZero(days: Float64Array): DayZero | undefined {
  const last = days[days.length - 1];
  if (!(Math.abs(last) <= LARGEST_DAY && days[0] >= -LARGEST_DAY)) return undefined;
  const zeros: DayZero[] = last <= LARGEST_FROM_1970 ? ['1970', '1900', '1960'] : ['1900', '1970', '1960'];
  const sample = Array.from(days.subarray(0, 500));
  const fitting = (fits: (date: Date) => boolean, among = zeros): DayZero | undefined =>
    among.find((zero) => fractionOf(sample, (day) => fits(new Date(DAY_ZEROS[zero].zero + DAY * day))) >= 0.98);
  // A spreadsheet's numbers of today would fall in the far future from any other zero.
  const possible = zeros.filter((zero) => zero === zeros[0] || DAY_ZEROS[zero].zero + DAY * last < dayStamp(2040));
  const byMonths =
    sample.length >= 6
      ? (fitting((date) => date.getUTCDate() === 1, possible) ??
        fitting((date) => new Date(+date + DAY).getUTCDate() === 1, possible))
      : undefined;
  if (byMonths || last < SMALLEST_LAST_DAY || days[0] === 0 || days[0] === 1) return byMonths;
  const skipsTwoDays = new Set(sample.map((day) => Math.floor(day + 7 * LARGEST_DAY) % 7)).size >= 5;
  const byWeekends = sample.length >= 15 && skipsTwoDays && fitting((date) => date.getUTCDay() % 6 !== 0, possible);
  return byWeekends || zeros[0];
}
