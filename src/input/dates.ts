export const DAY = 86_400_000;

const ISO_DATE =
  /^(\d{4})-(\d{2})(?:-(\d{2})(?:[T ](\d{2}):(\d{2})(?::(\d{2}(?:\.\d+)?))? ?(?:Z|UTC|([+-])(\d{2}):?(\d{2})?)?)?)?$/;

export interface Moment {
  /** The clock time as written, taken as UTC. */
  clock: number;
  /** The written offset from UTC. Both are in milliseconds. */
  offset: number;
}

/** Reads YYYY-MM, YYYY-MM-DD or an ISO 8601 timestamp, whatever the machine's time zone. */
export function parseIsoDate(cell: string): Moment | undefined {
  const match = ISO_DATE.exec(cell);
  if (!match) return undefined;
  const field = (group: number, absent = 0): number => Number(match[group] ?? absent);
  const date = new Date(startOfYear(field(1)));
  date.setUTCMonth(field(2) - 1, field(3, 1));
  // Date rolls 30 February over into March.
  if (date.getUTCMonth() !== field(2) - 1 || field(4) > 24 || field(5) > 59 || field(6) >= 61) return undefined;
  return {
    clock: date.getTime() + ((field(4) * 60 + field(5)) * 60 + field(6)) * 1000,
    offset: (match[7] === '-' ? -1 : 1) * (field(8) * 60 + field(9)) * 60_000,
  };
}

/** Unlike Date.UTC, this does not move the years 0-99 into the 1900s. */
export function startOfYear(year: number): number {
  return new Date(0).setUTCFullYear(year);
}

const YEAR_FIRST = /^(\d{4})(?:[ :/.-]?[QMW]\d|([/.-])\d{1,2}\2\d|[ /-](?:\d{1,2}$|[a-z]{3}))/i;
const YEAR_LAST =
  /^(?:\d{1,2}[/.-]\d{1,2}[/.-]|\d{1,2}\/|Q[1-4][ /-]|(?:\d{1,2}[ -])?[a-z]{3,9}[ -](?:\d{1,2}, )?)([12]\d{3})\b/i;

/** The year of a date such as 1959Q1, 03/01/2022 or Jan 5, 2020; NaN for anything else. */
export function yearOfOtherDate(cell: string): number {
  return Number((YEAR_FIRST.exec(cell) ?? YEAR_LAST.exec(cell))?.[1] ?? NaN);
}
