// Columns that subdivide dates which repeat: days, clock times, hours or numbered periods.
import { modeOf, sampleOf, fractionOf } from '../cells/cells';
import { distinctStamps } from '../cells/date-column';
import { DAY, parseTimeOfDay } from '../cells/dates';
import { isMissing, plainNumber, type Cell } from '../cells/numbers';
import { yearIn } from '../cells/years';
import { isGroupName, timeWordOf } from './names';
import { columnOfPart, partOf } from './part-columns';
import { rowsWhere, type Column } from './table';
import type { Dating } from './time-parts';

interface Clock {
  columns: Column[];
  timeAt: (row: number) => number;
}

/** Adds the day to months that repeat, and the time of day to dates that do. */
export function refined<Found extends Dating>(dating: Found, columns: Column[]): Found {
  const { stamps } = dating;
  const distinct = distinctStamps(stamps);
  const count = distinct.length;
  if (count === stamps.length || stamps.some((stamp) => stamp % DAY !== 0 && !Number.isNaN(stamp))) return dating;
  if (count === stamps.length - stamps.filter(Number.isNaN).length) return dating;
  const areYears = dating.columns.length === 1 && yearIn(dating.columns[0].at(0)) < 10_000;
  if (areYears) return dating;
  const free = columns.filter((column) => !dating.columns.includes(column));
  const day =
    distinct.every((stamp) => new Date(stamp).getUTCDate() === 1) && columnOfPart('day', free, dating.columns);
  if (day) {
    const days = stamps.map((stamp, row) => stamp + DAY * (partOf('day', day.at(row)) - 1));
    return refined(
      { ...dating, columns: [...dating.columns, day], stamps: days },
      free.filter((column) => column !== day),
    );
  }
  const clock = writtenClock(free) ?? hourAndMinute(free, dating.columns) ?? numberedPeriods(free);
  if (!clock) return dating;
  const timed = stamps.map((stamp, row) => stamp + clock.timeAt(row));
  const untimed = rowsWhere(
    stamps.length,
    (row) => Number.isNaN(timed[row]) && !Number.isNaN(stamps[row]) && isMissing(clock.columns[0].at(row)),
  );
  placeAmongNeighbours(untimed, timed, stamps);
  return { ...dating, columns: [...dating.columns, ...clock.columns], stamps: timed, untimed };
}

/** A row without a time lies evenly between the rows around it, if that is on its date, and otherwise at midnight. */
function placeAmongNeighbours(untimed: Uint32Array, timed: Float64Array, dates: Float64Array): void {
  for (let i = 0, end = 1; i < untimed.length; i = end++) {
    while (untimed[end] === untimed[end - 1] + 1) end++;
    const [before, after] = [untimed[i] - 1, untimed[end - 1] + 1];
    const steps = [
      (timed[after] - timed[before]) / (after - before),
      timed[before] - timed[before - 1],
      timed[after + 1] - timed[after],
    ];
    for (const row of untimed.subarray(i, end)) {
      const guesses = steps.map((step, k) =>
        Math.round(k < 2 ? timed[before] + step * (row - before) : timed[after] - step * (after - row)),
      );
      timed[row] = guesses.find((guess) => guess >= dates[row] && guess < dates[row] + DAY) ?? dates[row];
    }
  }
}

function writtenClock(columns: Column[]): Clock | undefined {
  for (const column of columns) {
    const read = clockReader(column);
    const sample = sampleOf(column, 50).filter((cell) => !isMissing(cell));
    if (fractionOf(sample.map(read), Number.isFinite) > 0.8)
      return { columns: [column], timeAt: (row) => read(column.at(row)) };
  }
  return undefined;
}

/** Reads 14:30, 14.30.00 and the start of 14:30 - 15:00, and in a column named after time also 1430 and 143000. */
function clockReader(column: Column): (cell: Cell) => number {
  const sample = sampleOf(column, 200).filter((cell) => !isMissing(cell));
  const largest = timeWordOf(column.written) === 'time' ? Math.max(...sample.map(plainNumber)) : NaN;
  const digits = largest > 2400 ? 6 : largest > 24 ? 4 : 2;
  return (cell) => {
    if (cell === '') return NaN;
    const text =
      largest >= 0 ? `${String(cell).padStart(digits, '0')}0000`.replace(/(..)(..)(..).*/, '$1:$2:$3') : String(cell);
    const start = text.replace(/^(\d\d)\.(\d\d)\.(\d\d)$/, '$1:$2:$3').replace(/ ?(?:[-–~〜]|to) ?\d.*/, '');
    return parseTimeOfDay(start)?.clock ?? NaN;
  };
}

function hourAndMinute(columns: Column[], dates: Column[]): Clock | undefined {
  const hour = columnOfPart('hour', columns, dates);
  const minute = hour && columnOfPart('minute', columns, [...dates, hour]);
  return (
    hour && {
      columns: minute ? [hour, minute] : [hour],
      timeAt: (row) => 60_000 * (60 * partOf('hour', hour.at(row)) + partOf('minute', minute?.at(row) ?? 0)),
    }
  );
}

/** Power markets number the hours or half hours of a day from 1. */
function numberedPeriods(columns: Column[]): Clock | undefined {
  const column = columns.find(
    ({ written = '' }) => /period|interval|slot|^he$|コマ/i.test(written) && !isGroupName(written),
  );
  if (!column) return undefined;
  const numbers = Array.from({ length: Math.min(column.length, 3000) }, (_, row) => plainNumber(column.at(row)));
  const perDay = modeOf(numbers.filter((number, i) => number > 1 && numbers[i + 1] === 1))?.item ?? 0;
  if (![24, 48, 96, 144, 288].includes(perDay)) return undefined;
  // The day on which the clocks go back has periods to spare, which share out its last one.
  const position = (period: number): number => (period <= perDay ? period - 1 : perDay - 1 + (period - perDay) / 60);
  return { columns: [column], timeAt: (row) => Math.round((DAY * position(plainNumber(column.at(row)))) / perDay) };
}
