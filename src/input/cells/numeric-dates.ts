// Numbers that are dates: 1871, 202001, 20200131, 1998.25, Unix time and spreadsheet serial numbers.
import { difference, median } from '../../core/numerics/vector';
import { modeOf, fractionOf, spread } from './cells';
import { distinctStamps, medianStep } from './date-column';
import { DAY, dayStamp } from './dates';
import { daysFrom, likelyDayZero, type Count, type DayZero } from './day-counts';

/** How much a column's name and place say for its being dates. */
export type Hint = 'year' | 'date' | 'time' | 'first' | 'none';

interface Numbers {
  length: number;
  at: (row: number) => number;
}

interface Coding {
  /** NaN for a number that is not in this coding. */
  stamp: (value: number) => number;
  /** The hints that settle it. With any other the steps must be regular, or a real series would be lost. */
  trusts: Hint[];
  /** The hints that rule it out. */
  never?: Hint[];
  label?: string;
  dayZero?: DayZero;
}

export interface NumericDates extends Pick<Coding, 'label' | 'dayZero'> {
  stamps: Float64Array;
}

const NAMED: Hint[] = ['year', 'date', 'time'];
const within = (value: number, low: number, high: number): number => (value >= low && value <= high ? value : NaN);
const yearOf = (value: number, shift: number): number => within(Math.floor(value / shift), 1500, 2200);
const compactDay = (value: number): number => dayStamp(yearOf(value, 1e4), Math.floor(value / 100) % 100, value % 100);
/** Seconds to nanoseconds, each as so many to the millisecond. */
const UNIX_UNITS = [1e-3, 1, 1e3, 1e6];
const unixUnitOf = (value: number): number => UNIX_UNITS.find((unit) => within(value / unit, 1e11, 4.2e12) > 0) ?? NaN;

/** A day followed by `pairs` of hours, minutes and seconds. */
function compactTime(pairs: number): Coding {
  const stamp = (value: number): number => {
    const time = (value % 100 ** pairs) * 100 ** (3 - pairs);
    const [h, m, s] = [
      within(Math.floor(time / 1e4), 0, 24),
      within(Math.floor(time / 100) % 100, 0, 59),
      within(time % 100, 0, 59),
    ];
    return compactDay(Math.floor(value / 100 ** pairs)) + 1000 * (3600 * h + 60 * m + s);
  };
  return { stamp, trusts: NAMED };
}

/** Each range of a Unix time, from 1973 to 2100, is far from the next. Earlier ones follow the unit of the rest. */
function unixTime(perMillisecond: number, largest: number): Coding {
  const isUnit = unixUnitOf(largest) === perMillisecond;
  return {
    stamp: (value) => (isUnit ? within(value / perMillisecond, -4.2e12, 4.2e12) : NaN),
    trusts: ['date', 'time'],
    label: 'Unix time, in UTC',
  };
}

/** A column that passes through 1970 in one unit also has values between the ranges, and is not taken for this. */
function changesUnixUnit(values: number[] | Float64Array): boolean {
  const [first, last] = [unixUnitOf(values[0]), unixUnitOf(values[values.length - 1])];
  return first < last && values.every((value) => unixUnitOf(value) > 0);
}

/** 1998.25 is the second quarter and 2008.208 is March. Other steps are taken as fractions of the year. */
function decimalYear(perYear: number): Coding {
  const stamp = (value: number): number => {
    // Rounded digits may fall just short of the period's start.
    const period = Math.floor((value % 1) * perYear + 0.1);
    const year = yearOf(value, 1);
    if (![1, 2, 4, 12].includes(perYear)) {
      const exact = dayStamp(year) + (value % 1) * (dayStamp(year + 1) - dayStamp(year));
      return perYear < 300
        ? DAY * Math.round(exact / DAY)
        : perYear < 400
          ? DAY * Math.floor(exact / DAY + 0.25)
          : Math.round(exact);
    }
    return dayStamp(year + Math.floor(period / perYear), 1 + ((period % perYear) * 12) / perYear);
  };
  return { stamp, trusts: NAMED };
}

/** 1871.01 to 1871.12, or 2003.1 to 2003.4. */
function yearPointPeriod(digits: number, months: number): Coding {
  const stamp = (value: number): number => {
    const period = (value % 1) * 10 ** digits;
    return Math.abs(period - Math.round(period)) < 1e-6
      ? dayStamp(yearOf(value, 1), months * (Math.round(period) - 1) + 1)
      : NaN;
  };
  return { stamp, trusts: NAMED };
}

function codingsFor(sorted: Float64Array): Coding[] {
  const largest = Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
  // A stray code among the dates must not decide.
  const dayZero = likelyDayZero(sorted.subarray(0, Math.ceil(0.95 * sorted.length)));
  const perYear = sorted.length > 1 ? Math.max(Math.round(1 / medianStep(sorted)), 1) : 1;
  return [
    {
      stamp: (value) => dayStamp(within(value, 1000, 2999)),
      trusts: ['year'],
      never: ['date', 'time', 'first', 'none'],
    },
    { stamp: (value) => dayStamp(within(value, 1500, 2200)), trusts: NAMED, never: ['none'] },
    { stamp: (value) => dayStamp(yearOf(value, 100), value % 100), trusts: NAMED },
    { stamp: compactDay, trusts: NAMED },
    { stamp: (value) => dayStamp(yearOf(value, 10), 3 * (value % 10) - 2), trusts: NAMED },
    ...[1, 2, 3].map(compactTime),
    yearPointPeriod(1, 3),
    yearPointPeriod(2, 1),
    decimalYear(perYear),
    ...UNIX_UNITS.map((unit) => unixTime(unit, largest)),
    ...(dayZero ? [dayCount(dayZero, perYear)] : []),
  ];
}

function dayCount(dayZero: DayZero, perDay: number): Coding {
  // Under the name "time", a count is more often one of seconds, which nobody cuts into 24ths.
  const trusts: Hint[] = perDay % 24 === 0 ? ['date', 'time'] : ['date'];
  const never = (['year', 'time', 'first', 'none'] as const).filter((hint) => !trusts.includes(hint));
  return { ...daysFrom(dayZero), dayZero, trusts, never };
}

/** The stamps that a column of numbers stands for, if it does; NaN in rows of another form, such as totals. */
export function numericDates(numbers: Numbers, hint: Hint, known?: Count): NumericDates | undefined {
  const all = (): Float64Array => new Float64Array(numbers.length).map((_, row) => numbers.at(row));
  if (known) return { stamps: all().map(known.stamp), label: known.label };
  const rows = spread(numbers.length, 200);
  const sampled = (): number[] => rows.map(numbers.at).filter((value) => !Number.isNaN(value));
  const inMilliseconds = (value: number): number => value / unixUnitOf(value);
  // Most columns are series, and their first value shows that they are no Unix time.
  const mayBeUnix = !rows.some((row) => Number.isNaN(unixUnitOf(numbers.at(row))) && !Number.isNaN(numbers.at(row)));
  const at =
    mayBeUnix && changesUnixUnit(sampled().sort((a, b) => a - b))
      ? (row: number) => inMilliseconds(numbers.at(row))
      : numbers.at;
  if (!NAMED.includes(hint) && !movesInEqualSteps({ ...numbers, at })) return undefined;
  const sample = sampled();
  if (sample.length === 0) return undefined;
  const values = all();
  const sorted = distinctStamps(values);
  if (changesUnixUnit(sorted))
    return { stamps: values.map(inMilliseconds), label: 'Unix time, in UTC, in a unit that changes part-way' };
  const coding = codingsFor(sorted).find(({ stamp, trusts, never = [] }) => {
    if (never.includes(hint) || fractionOf(sample, (value) => !Number.isNaN(stamp(value))) < 0.85) return false;
    const stamps = distinctStamps(sorted.map(stamp));
    // Among decimal years, the whole ones and those that end in .1 fit the codings before theirs.
    return stamps.length >= 0.85 * sorted.length && (trusts.includes(hint) || isCalendar(stamps));
  });
  return coding && { stamps: values.map(coding.stamp), label: coding.label, dayZero: coding.dayZero };
}

/** Whether most steps from row to row are alike, as in a calendar and in no real series. */
function movesInEqualSteps({ length, at }: Numbers): boolean {
  const steps: number[] = [];
  for (const row of spread(length - 1, 200)) {
    const step = at(row + 1) - at(row);
    if (step !== 0 && !Number.isNaN(step)) steps.push(step);
  }
  const usual = median(new Float64Array(steps));
  const similar = fractionOf(steps, (step) => Math.abs(step - usual) <= 0.035 * Math.abs(usual));
  if (steps.length < 2 || similar < 0.55) return false;
  // A smooth series also has similar steps, but not equal ones.
  const equal = (modeOf(steps.map((step) => step.toPrecision(6)))?.count ?? 0) / steps.length;
  return equal >= 0.25;
}

function isCalendar(stamps: Float64Array): boolean {
  const steps = difference(stamps);
  const usual = median(steps);
  const isUnit = usual % 1000 === 0 && (usual < DAY ? DAY % usual === 0 : usual % DAY === 0 || usual > 27 * DAY);
  return isUnit && steps.filter((step) => Math.abs(step - usual) <= 0.11 * usual).length >= 0.7 * steps.length;
}
