// Columns of numbers that measure nothing: they restate the date, count the records or label the series.
import { fractionOf, spread } from '../cells/cells';
import { DAY, dayStamp } from '../cells/dates';
import type { Group } from '../layouts/long';
import { isCounterName, isGroupName, isWeekdayName, partWordIn } from './names';
import type { NumericRole } from './roles';

const SAMPLED_ROWS = 400;
/** Without a name to go by, fewer rows than this could fit by chance. */
const FEWEST_UNNAMED_ROWS = 20;

const dayOfYear = (date: Date): number => Math.floor((+date - dayStamp(date.getUTCFullYear())) / DAY) + 1;
const isoWeek = (date: Date): number => Math.ceil(dayOfYear(new Date(+date + DAY * (4 - (date.getUTCDay() || 7)))) / 7);

const CALENDAR_FIELDS: ((date: Date) => number)[] = [
  (date) => date.getUTCFullYear(),
  (date) => Math.floor(date.getUTCMonth() / 3) + 1,
  (date) => date.getUTCMonth() + 1,
  isoWeek,
  (date) => Math.ceil(dayOfYear(date) / 7),
  dayOfYear,
  (date) => date.getUTCDate(),
  (date) => date.getUTCHours(),
  (date) => date.getUTCHours() + 1,
  (date) => 100 * date.getUTCHours() + date.getUTCMinutes(),
  (date) => date.getUTCMinutes(),
];

/** Why a column is no series, to follow its name in a note; undefined if it is one. */
export function bookkeepingIn(
  { column: { written }, numbers: { values } }: NumericRole,
  stamps: Float64Array | undefined,
  groups: Group[],
): string | undefined {
  const isFixedIn = ({ rows }: Group): boolean => rows.every((row) => Object.is(values[row], values[rows[0]]));
  // In a long table, such a column describes each series, as its latitude or its unit's multiplier does.
  if (groups.length > 1 && groups.length < values.length && groups.every(isFixedIn))
    return values.every((value) => value === values[0]) ? 'never changes' : 'never changes within a series';
  const sample = spread(values.length, SAMPLED_ROWS).filter((row) => !Number.isNaN(values[row]));
  if (sample.length < 3 || !sample.every((row) => Number.isInteger(values[row]) && values[row] >= 0)) return undefined;
  if ((isCounterName(written) || isGroupName(written)) && groups.every(isFixedIn)) return 'never changes';
  if (isWeekdayName(written) && !stamps && sample.every((row) => values[row] <= 7))
    return 'numbers the days of the week';
  const dated = stamps && sample.map((row) => ({ value: values[row], date: new Date(stamps[row]) }));
  if (dated && restatesDate(dated, written)) return 'restates the date';
  const counts = (rows: ArrayLike<number>): boolean => countsRecords(values, rows, isCounterName(written));
  return counts(groups[0].rows) || (groups.length > 1 && counts(values.map((_, row) => row)))
    ? 'counts the records'
    : undefined;
}

function restatesDate(rows: { value: number; date: Date }[], name: string | undefined): boolean {
  const values = rows.map(({ value }) => value);
  const isSetByWeekday = (): boolean => {
    const byWeekday = new Map(rows.map(({ value, date }) => [date.getUTCDay(), value]));
    return rows.every(({ value, date }) => value <= 7 && byWeekday.get(date.getUTCDay()) === value);
  };
  if (isWeekdayName(name) && isSetByWeekday()) return true;
  // A count that rises by one a day matches the calendar too, until the calendar comes round.
  const comesRound = [1, -1].every((sign) => values.some((value, i) => sign * (value - values[i - 1]) > 0));
  const isBelievable =
    partWordIn(name) !== undefined ||
    (rows.length >= FEWEST_UNNAMED_ROWS && new Set(values).size > 2 && (comesRound || values[0] >= 1500));
  if (!isBelievable) return false;
  // The week may start on any day, and be counted from 0 or from 1.
  const shifts = new Set(rows.map(({ value, date }) => (value > 7 ? value : (value + 7 - date.getUTCDay()) % 7)));
  return (
    (shifts.size === 1 && Math.max(...values) <= 7 && new Set(values).size > 4) ||
    CALENDAR_FIELDS.some((field) => rows.every(({ value, date }) => field(date) === value))
  );
}

/** Steps of one. Without the name of a counter it must also restart, for a true count may rise evenly. */
function countsRecords(values: Float64Array, rows: ArrayLike<number>, isNamed: boolean): boolean {
  const stepAt = (i: number): number => values[rows[i + 1]] - values[rows[i]];
  const steps = spread(rows.length - 1, SAMPLED_ROWS).map(stepAt);
  const direction = [1, -1].find((sign) => fractionOf(steps, (step) => step === sign) >= (isNamed ? 0.75 : 0.9));
  if (direction === undefined || isNamed) return direction !== undefined;
  let restarts = 0;
  for (let i = 0; i < rows.length - 1; i++) {
    if (stepAt(i) === direction) continue;
    if (!(values[rows[direction > 0 ? i + 1 : i]] <= 1)) return false;
    restarts++;
  }
  return restarts > 0 && rows.length >= FEWEST_UNNAMED_ROWS;
}
