// Which columns hold the parts of a date.
import { modeOf, sampleOf, fractionOf, spread } from '../cells/cells';
import { DAY, dayStamp } from '../cells/dates';
import { middleMonthOf, monthOf, quarterOf } from '../cells/month-names';
import { plainNumber, type Cell } from '../cells/numbers';
import { yearIn } from '../cells/years';
import { isGroupName, partWordIn, timeWordOf, type TimeWord } from './names';
import type { Column } from './table';

/** Enough rows for a month of hours to turn several times. */
const INSPECTED_ROWS = 5000;
const INSPECTED_COLUMNS = 20;

export type CalendarPart = Exclude<TimeWord, 'date' | 'time' | 'period'>;

const LIMITS: Record<CalendarPart, [number, number]> = {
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

/** From the longest to the shortest. */
const PARTS = Object.keys(LIMITS) as CalendarPart[];

const AFFIXES: Partial<Record<CalendarPart, RegExp>> = {
  month: /^M(?=\d)|月份?$/i,
  week: /^W/i,
  day: /日$/,
  hour: /[時时]$/,
};

/** 7, "M07", "Jul", "7月", "JJA", "Q3", "III" or "FY19". */
export function partOf(part: CalendarPart, cell: Cell): number {
  const plain = plainNumber(cell);
  const value = Number.isNaN(plain) ? writtenPart(part, String(cell).normalize('NFKC')) : plain;
  return Number.isInteger(value) && value >= LIMITS[part][0] && value <= LIMITS[part][1] ? value : NaN;
}

function writtenPart(part: CalendarPart, text: string): number {
  if (part === 'year') return yearIn(text);
  if (part === 'quarter') return quarterOf(text);
  return (
    (part === 'month' && (monthOf(text) || middleMonthOf(text))) || plainNumber(text.replace(AFFIXES[part] ?? '', ''))
  );
}

function holds(part: CalendarPart, column: Column): boolean {
  return (
    fractionOf(
      sampleOf(column, 200).filter((cell) => cell !== ''),
      (cell) => !Number.isNaN(partOf(part, cell)),
    ) >= 0.75
  );
}

/** The part of the calendar that a column is named after and holds. */
function namedPartOf(column: Column): CalendarPart | undefined {
  const word = timeWordOf(column.written);
  if (!word || word === 'date' || word === 'time') return undefined;
  const parts: CalendarPart[] =
    word === 'period' ? ['quarter', 'month'] : word === 'day' ? ['day', 'dayOfYear'] : [word];
  return parts.find((part) => holds(part, column));
}

/** As `namedPartOf`, but "mm" or "min" may as well name a series, which would not come round as a calendar does. */
export function calendarPartOf(column: Column): CalendarPart | undefined {
  const part = namedPartOf(column);
  const isClear = /^(\w{4,}|day|yr|hr|qtr)$/i.test(column.written ?? '');
  return part && (isClear || cycles(part, column)) ? part : undefined;
}

function cycles(part: CalendarPart, column: Column): boolean {
  const values = Array.from({ length: Math.min(column.length, 100) }, (_, row) => partOf(part, column.at(row)));
  const steps = values
    .slice(1)
    .map((value, i) => value - values[i])
    .filter((step) => step !== 0);
  return steps.length > 2 && [1, -1].some((direction) => fractionOf(steps, (step) => step === direction) > 0.65);
}

const openingOf = (part: CalendarPart, column: Column): number[] =>
  Array.from({ length: Math.min(column.length, INSPECTED_ROWS) }, (_, row) => partOf(part, column.at(row)));

/** Whether the values go through their range in even steps, as no measured series does. */
function ticks(part: CalendarPart, values: number[]): boolean {
  const steps = values.flatMap((value, i) => value - values[i - 1] || []);
  const usual = modeOf(steps);
  if (!usual || (Math.abs(usual.item) !== 1 && part !== 'hour' && part !== 'minute')) return false;
  return usual.count >= (part === 'minute' ? 0.5 : 0.65) * steps.length;
}

/**
 * Whether the values mostly change while the longer periods stay the same. "Hours a day" changes only with the date.
 */
function subdivides(values: number[], coarser: Column[]): boolean {
  const changes = values.flatMap((value, row) => (row > 0 && value !== values[row - 1] ? row : []));
  const isWithin = (row: number): boolean => coarser.every(({ at }) => at(row) === at(row - 1) || at(row) === '');
  return fractionOf(changes, isWithin) >= 0.5;
}

/** The column that holds a part under its own name, under a longer one, or by cells that can be nothing else. */
export function columnOfPart(part: CalendarPart, columns: Column[], coarser: Column[]): Column | undefined {
  const fits = (column: Column, position: number): boolean => {
    const isNamed = partWordIn(column.written) === part;
    const mayBeEvident = position < INSPECTED_COLUMNS && ['month', 'dayOfYear', 'hour'].includes(part);
    if (!(isNamed || mayBeEvident) || !holds(part, column)) return false;
    const values = openingOf(part, column);
    const levels = new Set(values);
    const first = String(column.at(0));
    // Named months may also come one after the other, each with all its years.
    if (part === 'month' && (monthOf(first) || middleMonthOf(first)))
      return levels.size >= 4 && (subdivides(values, coarser) || ticks(part, values));
    const isWhole = part === 'hour' ? levels.size === 24 && !levels.has(24) : levels.has(1) && levels.has(365);
    return (isNamed || (isWhole && !isGroupName(column.written))) && ticks(part, values) && subdivides(values, coarser);
  };
  return columns.find((column) => namedPartOf(column) === part) ?? columns.find(fits);
}

/** Days end with their month, where thirty stations would go on into February. */
function fitsMonths(column: Column, year: Column, month: Column): boolean {
  if (isGroupName(column.written) || !holds('day', column)) return false;
  const days = openingOf('day', column);
  const exists = (day: number, row: number): boolean =>
    day <= 28 || dayStamp(partOf('year', year.at(row)), partOf('month', month.at(row)), day) > -Infinity;
  return days.includes(31) && ticks('day', days) && subdivides(days, [year, month]) && days.every(exists);
}

/** Whether the first of the columns only restates the month and day that follow it. */
function isDayOfYear(year: Column, columns: Column[]): boolean {
  const restates = (row: number): boolean => {
    const [y, count, month, day] = [year, ...columns.slice(0, 3)].map(({ at }) => plainNumber(at(row)));
    return dayStamp(y, month, day) === dayStamp(y) + DAY * (count - 1);
  };
  return columns.length >= 3 && spread(year.length, 200).every(restates);
}

/** By their names, or where they have none by their order: year, then month or quarter, then day, hour and minute. */
export function partsIn(columns: Column[]): Map<CalendarPart, Column> {
  const parts = new Map<CalendarPart, Column>();
  for (const column of columns) {
    // "MM" for months is often followed by "mm" for minutes.
    const part = parts.has('hour') && column.written === 'mm' ? 'minute' : namedPartOf(column);
    if (part && !parts.has(part)) parts.set(part, column);
  }
  const isYear = (cell: Cell): boolean => partOf('year', cell) >= 1500 && partOf('year', cell) <= 2200;
  const year =
    parts.get('year') ??
    columns.find((column) => partWordIn(column.written) === 'year' && fractionOf(sampleOf(column, 50), isYear) > 0.8) ??
    (!columns[0].written && fractionOf(sampleOf(columns[0], 50), isYear) > 0.8 ? columns[0] : undefined);
  if (!year) return parts;
  const following = columns
    .slice(columns.indexOf(year) + 1, -1)
    .filter((column, i) => !column.written || (i === 0 && Number.isNaN(plainNumber(column.at(0)))));
  const unnamed = following.slice(Number(isDayOfYear(year, following)));
  const run = [
    unnamed[0] && holds('quarter', unnamed[0]) && cycles('quarter', unnamed[0]) ? 'quarter' : 'month',
    'day',
    'hour',
    'minute',
  ] as const;
  const fitting = run.findIndex((part, i) => !unnamed[i] || parts.has(part) || !holds(part, unnamed[i]));
  const last = run.slice(0, fitting < 0 ? undefined : fitting).findLastIndex((part, i) => cycles(part, unnamed[i]));
  run.slice(0, last + 1).forEach((part, i) => parts.set(part, unnamed[i]));
  parts.set('year', year);
  const free = (): Column[] => columns.filter((column) => ![...parts.values()].includes(column));
  const add = (part: CalendarPart): boolean => {
    const month = parts.get('month');
    const coarser = PARTS.slice(0, PARTS.indexOf(part)).flatMap((other) => parts.get(other) ?? []);
    const column =
      parts.get(part) ??
      columnOfPart(part, free(), coarser) ??
      (part === 'day' && month
        ? free()
            .slice(0, INSPECTED_COLUMNS)
            .find((other) => fitsMonths(other, year, month))
        : undefined);
    if (column) parts.set(part, column);
    return column !== undefined;
  };
  if ((add('month') && add('day')) || add('dayOfYear')) {
    if (add('hour')) add('minute');
  } else if (!add('week')) add('quarter');
  return parts;
}
