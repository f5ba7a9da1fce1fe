// Time given in several columns: year, month and day; year and quarter; a date and a time of day.
import { sampleOf, shareOf } from '../cells/cells';
import { distinctStamps } from '../cells/date-column';
import { DAY, dayStamp, parseTimeOfDay, weekStamp } from '../cells/dates';
import { monthOf } from '../cells/month-names';
import { plainNumber, type Cell } from '../cells/numbers';
import { timeWordOf, type TimeWord } from './names';
import type { Column } from './table';

export interface Dating {
  columns: Column[];
  /** NaN in a row without a date. */
  stamps: Float64Array;
}

type Part = Exclude<TimeWord, 'date' | 'time' | 'period'>;

const LIMITS: Record<Part, [number, number]> = {
  year: [1, 9999],
  quarter: [1, 4],
  month: [1, 12],
  week: [0, 53],
  day: [1, 31],
  dayOfYear: [1, 366],
  hour: [0, 24],
  minute: [0, 59],
  second: [0, 59],
};

/** 7, "M07", "Jul", "Q3" or "III". */
export function partOf(part: Part, cell: Cell): number {
  const text = String(cell);
  const roman = part === 'quarter' ? ['I', 'II', 'III', 'IV'].indexOf(text) + 1 : 0;
  const prefix = { quarter: /^(Q|T|Qtr ?|Quarter )/i, month: /^M(?=\d)/i, week: /^W/i }[part as string];
  const value = roman || (part === 'month' && monthOf(text)) || plainNumber(prefix ? text.replace(prefix, '') : cell);
  return Number.isInteger(value) && value >= LIMITS[part][0] && value <= LIMITS[part][1] ? value : NaN;
}

function holds(part: Part, column: Column): boolean {
  return (
    shareOf(
      sampleOf(column, 200).filter((cell) => cell !== ''),
      (cell) => !Number.isNaN(partOf(part, cell)),
    ) >= 0.75
  );
}

/** The part of the calendar that a column is named after and holds. */
function namedPartOf(column: Column): Part | undefined {
  const word = timeWordOf(column.written);
  if (!word || word === 'date' || word === 'time') return undefined;
  const parts: Part[] = word === 'period' ? ['quarter', 'month'] : word === 'day' ? ['day', 'dayOfYear'] : [word];
  return parts.find((part) => holds(part, column));
}

/** As `namedPartOf`, but "mm" or "min" may as well name a series, which would not come round as a calendar does. */
export function calendarPartOf(column: Column): Part | undefined {
  const part = namedPartOf(column);
  const isClear = /^(\w{4,}|day|yr|hr|qtr)$/i.test(column.written ?? '');
  return part && (isClear || cycles(part, column)) ? part : undefined;
}

function cycles(part: Part, column: Column): boolean {
  const values = Array.from({ length: Math.min(column.length, 100) }, (_, row) => partOf(part, column.at(row)));
  const steps = values
    .slice(1)
    .map((value, i) => value - values[i])
    .filter((step) => step !== 0);
  return steps.length > 2 && [1, -1].some((direction) => shareOf(steps, (step) => step === direction) > 0.65);
}

/** By their names, or where they have none by their order: year, then month or quarter, then day, hour and minute. */
function partsIn(columns: Column[]): Map<Part, Column> {
  const parts = new Map<Part, Column>();
  for (const column of columns) {
    // "MM" for months is often followed by "mm" for minutes.
    const part = parts.has('hour') && column.written === 'mm' ? 'minute' : namedPartOf(column);
    if (part && !parts.has(part)) parts.set(part, column);
  }
  const isYear = (cell: Cell): boolean => partOf('year', cell) >= 1500 && partOf('year', cell) <= 2200;
  const year =
    parts.get('year') ??
    (!columns[0].written && shareOf(sampleOf(columns[0], 50), isYear) > 0.8 ? columns[0] : undefined);
  if (!year) return parts;
  const unnamed = columns
    .slice(columns.indexOf(year) + 1, -1)
    .filter((column, i) => !column.written || (i === 0 && Number.isNaN(plainNumber(column.at(0)))));
  const run = [
    unnamed[0] && holds('quarter', unnamed[0]) && cycles('quarter', unnamed[0]) ? 'quarter' : 'month',
    'day',
    'hour',
    'minute',
  ] as const;
  const fitting = run.findIndex((part, i) => !unnamed[i] || parts.has(part) || !holds(part, unnamed[i]));
  const last = run.slice(0, fitting < 0 ? undefined : fitting).findLastIndex((part, i) => cycles(part, unnamed[i]));
  run.slice(0, last + 1).forEach((part, i) => parts.set(part, unnamed[i]));
  return parts.set('year', year);
}

/** The dates that a year column gives together with finer ones. */
export function splitDates(columns: Column[]): Dating | undefined {
  const parts = partsIn(columns);
  const year = parts.get('year');
  const finer = (['month', 'dayOfYear', 'week', 'quarter'] as const).find((part) => parts.has(part));
  // A year a row needs no finer part.
  if (
    !year ||
    !finer ||
    (year.length > 2 && new Set(sampleOf(year, 500).filter(Boolean)).size === Math.min(year.length, 500))
  )
    return undefined;
  const hasDay = finer === 'dayOfYear' || (finer === 'month' && parts.has('day'));
  const used = (
    ['year', finer, ...(finer === 'month' ? ['day'] : []), ...(hasDay ? ['hour', 'minute', 'second'] : [])] as Part[]
  ).filter((part) => parts.has(part));
  let lastYear = NaN;
  const stamps = Float64Array.from({ length: year.length }, (_, row) => {
    const value = (part: Part, absent = 0): number =>
      used.includes(part) ? partOf(part, parts.get(part)?.at(row) ?? '') : absent;
    // A report may print the year on its first row only.
    if (year.at(row) !== '') lastYear = value('year');
    const day =
      finer === 'week'
        ? weekStamp(lastYear, value('week'))
        : finer === 'dayOfYear'
          ? dayStamp(lastYear) + DAY * (value('dayOfYear') - 1)
          : dayStamp(lastYear, finer === 'quarter' ? 3 * value('quarter') - 2 : value('month'), value('day', 1));
    return day + 1000 * (3600 * value('hour') + 60 * value('minute') + value('second'));
  });
  return { columns: used.flatMap((part) => parts.get(part) ?? []), stamps };
}

/** Adds a column of clock times or hours to dates that repeat. */
export function withTimeOfDay<Found extends Dating>(dating: Found, columns: Column[]): Found {
  if (distinctStamps(dating.stamps).length === dating.stamps.length || dating.stamps.some((stamp) => stamp % DAY > 0))
    return dating;
  const free = columns.filter((column) => !dating.columns.includes(column));
  const clock = free.find((column) => shareOf(sampleOf(column, 50).map(clockReader(column)), Number.isFinite) > 0.8);
  const clockOf = clock && clockReader(clock);
  const [hour, minute] = (['hour', 'minute'] as const).map((part) =>
    free.find((column) => namedPartOf(column) === part),
  );
  if (!clock && !hour) return dating;
  const timeOf = (row: number): number =>
    clock && clockOf
      ? clockOf(clock.at(row))
      : 60_000 * (60 * partOf('hour', hour?.at(row) ?? 0) + partOf('minute', minute?.at(row) ?? 0));
  const added = clock ? [clock] : [hour, minute].filter((column) => column !== undefined);
  return {
    ...dating,
    columns: [...dating.columns, ...added],
    stamps: dating.stamps.map((stamp, row) => stamp + timeOf(row)),
  };
}

/** Reads 14:30 and 14.30.00, and in a column named after time also 1430 and 143000. */
function clockReader(column: Column): (cell: Cell) => number {
  const largest = timeWordOf(column.written) === 'time' ? Math.max(...sampleOf(column, 200).map(plainNumber)) : NaN;
  const digits = largest > 2400 ? 6 : largest > 24 ? 4 : 2;
  return (cell) => {
    const text =
      largest >= 0 ? `${String(cell).padStart(digits, '0')}0000`.replace(/(..)(..)(..).*/, '$1:$2:$3') : String(cell);
    return parseTimeOfDay(text.replace(/^(\d\d)\.(\d\d)\.(\d\d)$/, '$1:$2:$3'))?.clock ?? NaN;
  };
}
