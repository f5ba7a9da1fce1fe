import { modeOf } from './cells/cells';
import { medianStep } from './cells/date-column';
import { DAY, parseDate, USUAL_STYLE } from './cells/dates';
import type { Frequency, TimeAxis } from './dataset';

/** The usual step in days, the months in a period, and the seasonal period worth looking for. */
const FREQUENCIES: Record<Frequency, { days: [number, number]; months?: number; season?: number }> = {
  annual: { days: [360, 370], months: 12 },
  quarterly: { days: [87, 95], months: 3, season: 4 },
  monthly: { days: [27, 33], months: 1, season: 12 },
  weekly: { days: [6, 8], season: 52 },
  daily: { days: [0.9, 1.1], season: 7 },
  'business-daily': { days: [0.9, 1.1] },
  intraday: { days: [0, 0.9] },
};

const weekdayOf = (stamp: number): number => new Date(stamp).getUTCDay();
const weekdaysIn = (stamps: Float64Array): Set<number> => new Set(Array.from(stamps.subarray(0, 3000), weekdayOf));

/** From the median step between ascending stamps; null if that is no calendar unit. */
export function inferFrequency(stamps: Float64Array): Frequency | null {
  if (stamps.length < 2) return null;
  const step = medianStep(stamps) / DAY;
  const names = Object.keys(FREQUENCIES) as Frequency[];
  const frequency = names.find((name) => step >= FREQUENCIES[name].days[0] && step <= FREQUENCIES[name].days[1]);
  if (frequency !== 'daily') return frequency ?? null;
  // Some markets rest on Fridays and Saturdays, and shops on Sundays alone; a few trade on a rare Saturday.
  const opening = Array.from(stamps.subarray(0, 3000), weekdayOf);
  const isRare = (weekday: number): boolean =>
    opening.filter((day) => day === weekday).length <= Math.floor(opening.length / 100);
  const span = (stamps[stamps.length - 1] - stamps[0]) / DAY;
  const rests = span > 20 ? [5, 6, 0].some(isRare) : span >= 6 && [6, 0].every(isRare);
  return rests ? 'business-daily' : 'daily';
}

/** Undefined where the dates do not tell. */
export function seasonalPeriods(time: TimeAxis | null): number[] | undefined {
  if (!time?.frequency) return undefined;
  const { stamps, frequency } = time;
  if (frequency === 'business-daily') return [Math.min(weekdaysIn(stamps).size, 6)];
  if (frequency !== 'intraday') return [FREQUENCIES[frequency].season ?? []].flat();
  const perDay = new Map<number, number>();
  for (const stamp of stamps.subarray(0, 20_000))
    perDay.set(Math.floor(stamp / DAY), (perDay.get(Math.floor(stamp / DAY)) ?? 0) + 1);
  const usual = modeOf(perDay.values());
  return usual && usual.item > 1 && usual.count >= 3 ? [usual.item] : [];
}

/** Markets close for up to two weeks at new year; a longer silence is a hole in the data. */
const LONGEST_HOLIDAY = 14 * DAY;

/** Whether a period can be absent at this frequency. */
export function hasFixedPeriods(frequency: Frequency | null): frequency is Exclude<Frequency, 'intraday'> {
  return frequency !== null && frequency !== 'intraday';
}

/**
 * The stamps of the periods that lie between two rows and have none. Weekends, holidays and closed hours are not such.
 */
export function absentPeriods(frequency: Frequency | null, before: number, after: number): number[] {
  if (!hasFixedPeriods(frequency)) return [];
  const { days, months } = FREQUENCIES[frequency];
  if (after - before <= (frequency === 'business-daily' ? LONGEST_HOLIDAY : 1.5 * DAY * days[1])) return [];
  const step = months ? (DAY * months * 365.25) / 12 : DAY * Math.round((days[0] + days[1]) / 2);
  const start = new Date(before);
  const absent = Array.from({ length: Math.round((after - before) / step) - 1 }, (_, i) =>
    months
      ? new Date(before).setUTCMonth(start.getUTCMonth() + months * (i + 1), Math.min(start.getUTCDate(), 28))
      : before + (i + 1) * step,
  );
  return frequency === 'business-daily' ? absent.filter((stamp) => weekdayOf(stamp) % 6 !== 0) : absent;
}

/** The first day of the oldest period, as YYYY-MM-DD. */
export function firstDay({ stamps, frequency }: TimeAxis): string {
  return new Date(periodStart(frequency, stamps[0])).toISOString().slice(0, 10);
}

function periodStart(frequency: Frequency | null, stamp: number): number {
  const date = new Date(stamp);
  const months = frequency && FREQUENCIES[frequency].months;
  if (months) date.setUTCMonth(date.getUTCMonth() - (date.getUTCMonth() % months), 1);
  return frequency === 'intraday' || frequency === null ? stamp : date.setUTCHours(0, 0, 0, 0);
}

/** The first row at or after a written date; -1 if there is none, or it is no date. */
export function rowAtDate({ stamps, frequency }: TimeAxis, text: string): number {
  const moment = parseDate(text, USUAL_STYLE);
  return moment ? stamps.findIndex((stamp) => stamp >= periodStart(frequency, moment.clock - moment.offset)) : -1;
}

const MONTHS_IN = { year: 12, half: 6, quarter: 3, month: 1, week: 0, day: 0 };

/** How many rows lie up to the end of a written period: "2003" includes its December. 0 if it is no date. */
export function rowsThroughDate({ stamps, frequency }: TimeAxis, text: string): number {
  const moment = parseDate(text, USUAL_STYLE);
  if (!moment) return 0;
  const start = new Date(moment.clock - moment.offset);
  const months = MONTHS_IN[moment.unit];
  const end = months
    ? start.setUTCMonth(start.getUTCMonth() + months)
    : +start + (moment.unit === 'week' ? 7 * DAY : text.includes(':') ? 1 : DAY);
  return stamps.findLastIndex((stamp) => periodStart(frequency, stamp) < end) + 1;
}

/** A row's period as people write it: 1871, 1959 Q1, 2014-01, 2021-03-01 or 2023-09-12 14:00. */
export function periodLabel({ stamps, frequency }: TimeAxis, row: number): string {
  const date = new Date(stamps[row]);
  const iso = date.toISOString();
  if (frequency === 'annual') return iso.slice(0, 4);
  if (frequency === 'quarterly') return `${iso.slice(0, 4)} Q${Math.floor(date.getUTCMonth() / 3) + 1}`;
  if (frequency === 'monthly') return iso.slice(0, 7);
  return frequency === 'intraday'
    ? iso
        .slice(0, 23)
        .replace('T', ' ')
        .replace(/(:00)?\.000$/, '')
    : iso.slice(0, 10);
}
