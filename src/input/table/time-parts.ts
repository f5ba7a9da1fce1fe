// Time given in several columns: year, month and day; year and quarter; year and season.
import { difference } from '../../core/numerics/vector';
import { modeOf, sampleOf } from '../cells/cells';
import { DAY, dayStamp, weekStamp } from '../cells/dates';
import { middleMonthOf } from '../cells/month-names';
import type { Cell } from '../cells/numbers';
import { FISCAL_QUARTERS, fiscalYear, isFiscal, type FiscalYear } from '../cells/years';
import { partOf, partsIn, type CalendarPart } from './part-columns';
import type { Column } from './table';

export interface Dating {
  columns: Column[];
  /** NaN in a row without a date. */
  stamps: Float64Array;
  /** What the cells were taken for, where that is a decision. */
  coding?: string;
  /** The rows whose time of day is blank. */
  untimed?: Uint32Array;
}

export const SEASONS = 'seasons, each dated at its middle month';

/** The dates that a year column gives together with finer ones. */
export function splitDates(columns: Column[]): Dating | undefined {
  const parts = partsIn(columns);
  const year = parts.get('year');
  const byPreference: CalendarPart[] = parts.has('day')
    ? ['month', 'dayOfYear', 'week', 'quarter']
    : ['dayOfYear', 'month', 'week', 'quarter'];
  const finer = byPreference.find((part) => parts.has(part));
  // A year a row needs no finer part.
  if (
    !year ||
    !finer ||
    (year.length > 2 && new Set(sampleOf(year, 500).filter(Boolean)).size === Math.min(year.length, 500))
  )
    return undefined;
  const hasDay = finer === 'dayOfYear' || (finer === 'month' && parts.has('day'));
  const used = (
    [
      'year',
      finer,
      ...(finer === 'month' ? ['day'] : []),
      ...(hasDay ? ['hour', 'minute', 'second'] : []),
    ] as CalendarPart[]
  ).filter((part) => parts.has(part));
  const valuesOf = (part: CalendarPart, absent: number): Float64Array => {
    const column = used.includes(part) ? parts.get(part) : undefined;
    const values = new Float64Array(year.length).fill(absent);
    if (column) for (let row = 0; row < values.length; row++) values[row] = partOf(part, column.at(row));
    return values;
  };
  const [years, periods, days] = [valuesOf('year', NaN), valuesOf(finer, NaN), valuesOf('day', 1)];
  const [hours, minutes, seconds] = (['hour', 'minute', 'second'] as const).map((part) => valuesOf(part, 0));
  // A report may print the year on its first row only.
  years.forEach((value, row) => row > 0 && Number.isNaN(value) && year.at(row) === '' && (years[row] = years[row - 1]));
  const label = year.at(Math.max(years.findIndex(Number.isFinite), 0));
  const fiscal = finer === 'month' ? fiscalOrder(years, periods, label) : undefined;
  const stamps = periods.map((period, row) => {
    const day =
      finer === 'week'
        ? weekStamp(years[row], period)
        : finer === 'dayOfYear'
          ? dayStamp(years[row]) + DAY * (period - 1)
          : dayStamp(
              years[row] + (fiscal?.shift(period) ?? 0),
              finer === 'quarter' ? 3 * period - 2 : period,
              days[row],
            );
    return day + 1000 * (3600 * hours[row] + 60 * minutes[row] + seconds[row]);
  });
  const isSeason = middleMonthOf(String(parts.get('month')?.at(0))) > 0;
  const periodsAre = isSeason ? SEASONS : finer === 'quarter' && isFiscal(label) ? FISCAL_QUARTERS : undefined;
  const coding = fiscal?.description ?? (periodsAre && `the years of ${periodsAre}`);
  return { columns: used.flatMap((part) => parts.get(part) ?? []), stamps, coding };
}

/** The year from July to June, or the like, under which the rows are in order although they are not by the calendar. */
function fiscalOrder(years: Float64Array, months: Float64Array, label: Cell): FiscalYear | undefined {
  const opening: number[] = [];
  for (let row = 1; row < years.length; row++) {
    const step = years[row] - years[row - 1];
    if (Math.abs(step) === 1) opening.push(months[step > 0 ? row : row - 1]);
  }
  const firstMonth = modeOf(opening)?.item ?? 1;
  if (!(firstMonth > 1)) return undefined;
  const reversals = (shift: FiscalYear['shift']): number => {
    const steps = difference(months.map((month, row) => 12 * (years[row] + shift(month)) + month));
    return Math.min(steps.filter((step) => step > 0).length, steps.filter((step) => step < 0).length);
  };
  const fiscal = fiscalYear(firstMonth, label);
  return reversals(fiscal.shift) < reversals(() => 0) / 2 ? fiscal : undefined;
}
