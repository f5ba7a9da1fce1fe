// What a column is: dates, an index, a series or text.
import { DAY, parseIsoDate, startOfYear, yearOfOtherDate, type Moment } from './dates';
import { isMissing, parseNumber } from './numbers';

export type Column =
  /** `stamps` is NaN where a cell holds no date. */
  | { role: 'time'; stamps: Float64Array }
  /** Dates in a form that is not understood, of which only the year is known. NaN where a cell holds none. */
  | { role: 'other-dates'; years: Float64Array }
  | { role: 'index'; isNewestFirst: boolean }
  | { role: 'empty' }
  /** `unreadable` lists the rows whose cell is neither a number nor a mark for a missing value. */
  | { role: 'series'; values: Float64Array; unreadable: number[] }
  | { role: 'text'; firstUnreadable: number };

/** With more words than this among its cells, a column is text, or numbers in a form that is not understood. */
const LARGEST_UNREADABLE_SHARE = 0.1;

const FORMATTED_NUMBER = /^[\p{Sc}(+−-]*\d[\d\s.,']*[\p{Sc}%KMB)]?$/u;

const TIME_NAME = /(^|[^a-z])(date|datetime|time|timestamp|period|year|yr)$/i;
const INDEX_NAME = /^(|#|t|id|idx|row|rownames?|step|day|week|month|quarter|unnamed: \d+)$/i;
/** Also the names of real series (a price index, a population n), so these must count in steps of one. */
const COUNTER_NAME = /^(i|n|x|index|no\.?|obs|observation)$/i;
const CALENDAR_PARTS: Record<string, number> = { year: 9999, quarter: 4, month: 12, week: 53, day: 31, hour: 24 };

export function classifyColumn(name: string, cells: string[], leadsOthers: boolean): Column {
  const values = new Float64Array(cells.length);
  const unreadable: number[] = [];
  let present = 0;
  for (let row = 0; row < cells.length; row++) {
    values[row] = parseNumber(cells[row]);
    if (Number.isNaN(values[row]) && isMissing(cells[row])) continue;
    present++;
    if (Number.isNaN(values[row])) unreadable.push(row);
  }
  if (present === 0) return { role: 'empty' };
  // Counting "1,006.7" as missing would quietly cut the largest values from a series.
  const formatted = unreadable.find((row) => FORMATTED_NUMBER.test(cells[row]));
  if (formatted === undefined && unreadable.length <= LARGEST_UNREADABLE_SHARE * present) {
    return timeOrIndex(name, values, leadsOthers) ?? { role: 'series', values, unreadable };
  }
  const mostlyRead = (numbers: Float64Array): boolean =>
    numbers.filter(Number.isFinite).length >= (1 - LARGEST_UNREADABLE_SHARE) * present;
  const stamps = stampsOf(cells.map(parseIsoDate));
  if (mostlyRead(stamps)) return { role: 'time', stamps };
  const years = Float64Array.from(cells, yearOfOtherDate);
  return mostlyRead(years)
    ? { role: 'other-dates', years }
    : { role: 'text', firstUnreadable: formatted ?? unreadable[0] };
}

/** Midnight with an offset names a local day, which conversion to UTC could move to the day before. */
function stampsOf(moments: (Moment | undefined)[]): Float64Array {
  const areDays = moments.every((moment) => !moment || moment.clock % DAY === 0);
  return Float64Array.from(moments, (moment) => (moment ? moment.clock - (areDays ? 0 : moment.offset) : NaN));
}

function timeOrIndex(name: string, values: Float64Array, leadsOthers: boolean): Column | undefined {
  const numbers = values.filter((value) => !Number.isNaN(value));
  const allSteps = (holds: (step: number) => boolean): boolean =>
    numbers.every((value, i) => i === 0 || holds(value - numbers[i - 1]));
  const wholeWithin = (low: number, high: number): boolean =>
    numbers.every((value) => Number.isInteger(value) && value >= low && value <= high);

  const isOrdered = allSteps((step) => step > 0) || allSteps((step) => step < 0);
  const counts = isOrdered && wholeWithin(0, Infinity) && allSteps((step) => Math.abs(step) === 1);
  const isNamedTime = TIME_NAME.test(name);
  if (wholeWithin(1000, 2999) && ((isNamedTime && isOrdered) || (leadsOthers && counts))) {
    return { role: 'time', stamps: values.map(startOfYear) };
  }
  const isIndex =
    (counts && (leadsOthers || COUNTER_NAME.test(name))) ||
    (isOrdered && (isNamedTime || INDEX_NAME.test(name))) ||
    wholeWithin(0, CALENDAR_PARTS[name.toLowerCase()] ?? -1);
  return isIndex ? { role: 'index', isNewestFirst: isNamedTime && isOrdered && numbers[0] > numbers[1] } : undefined;
}
