import { difference, median } from '../core/numerics/vector';
import type { Frequency, TimeAxis } from './dataset';
import { DAY } from './dates';

/** The usual step in days, and the seasonal periods worth looking for. */
const FREQUENCIES: Record<Frequency, { days: [number, number]; seasons: number[] }> = {
  annual: { days: [360, 370], seasons: [] },
  quarterly: { days: [87, 95], seasons: [4] },
  monthly: { days: [27, 33], seasons: [12] },
  weekly: { days: [6, 8], seasons: [52] },
  daily: { days: [0.9, 1.1], seasons: [7] },
  'business-daily': { days: [0.9, 1.1], seasons: [5] },
  intraday: { days: [0, 0.9], seasons: [24] },
};

/** From the median step between ascending stamps; null if that is no calendar unit. */
export function inferFrequency(stamps: Float64Array): Frequency | null {
  if (stamps.length < 2) return null;
  const step = median(difference(stamps)) / DAY;
  const names = Object.keys(FREQUENCIES) as Frequency[];
  const frequency = names.find((name) => step >= FREQUENCIES[name].days[0] && step <= FREQUENCIES[name].days[1]);
  const skipsWeekends = (): boolean =>
    stamps.length > 5 && stamps.every((stamp) => ![0, 6].includes(new Date(stamp).getUTCDay()));
  return frequency === 'daily' && skipsWeekends() ? 'business-daily' : (frequency ?? null);
}

export function seasonalPeriods(time: TimeAxis | null): number[] | undefined {
  return time?.frequency ? FREQUENCIES[time.frequency].seasons : undefined;
}

/** The rows that follow a hole in the calendar. Weekends, holidays and closed hours are not holes. */
export function rowsAfterAbsentPeriods({ stamps, frequency }: TimeAxis): number[] {
  if (frequency === null || frequency === 'intraday') return [];
  const longestStep = DAY * (frequency === 'business-daily' ? 7 : 1.5 * FREQUENCIES[frequency].days[1]);
  const rows = [];
  for (let row = 1; row < stamps.length; row++) if (stamps[row] - stamps[row - 1] > longestStep) rows.push(row);
  return rows;
}

/** The first day of the oldest period, as YYYY-MM-DD. */
export function firstDay({ stamps, frequency }: TimeAxis): string {
  const date = new Date(stamps[0]);
  const months = frequency === 'annual' ? 12 : frequency === 'quarterly' ? 3 : frequency === 'monthly' ? 1 : 0;
  if (months > 0) date.setUTCMonth(date.getUTCMonth() - (date.getUTCMonth() % months), 1);
  return date.toISOString().slice(0, 10);
}

/** A row's period as people write it: 1871, 1959 Q1, 2014-01, 2021-03-01 or 2023-09-12 14:00. */
export function periodLabel({ stamps, frequency }: TimeAxis, row: number): string {
  const date = new Date(stamps[row]);
  const iso = date.toISOString();
  if (frequency === 'annual') return iso.slice(0, 4);
  if (frequency === 'quarterly') return `${iso.slice(0, 4)} Q${Math.floor(date.getUTCMonth() / 3) + 1}`;
  if (frequency === 'monthly') return iso.slice(0, 7);
  return frequency === 'intraday' ? iso.slice(0, 19).replace('T', ' ').replace(/:00$/, '') : iso.slice(0, 10);
}
