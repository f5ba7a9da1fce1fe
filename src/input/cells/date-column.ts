// A column of written dates as stamps: the order of day and month, and the century, are decided over all of them.
import { difference, median } from '../../core/numerics/vector';
import { sampleOf, fractionOf, type Cells } from './cells';
import {
  DAY,
  parseDate,
  THREE_NUMBERS,
  USUAL_STYLE,
  YEAR_AND_NUMBER,
  type DateOrder,
  type DateStyle,
  type Unit,
} from './dates';
import { DateScanner } from './scan-date';

export const UNITS: Unit[] = ['year', 'half', 'quarter', 'month', 'week', 'day'];
const DAY_UNIT = UNITS.indexOf('day');

export interface DateColumn {
  /** NaN where a cell holds no date. */
  stamps: Float64Array;
  count: number;
  /** For each row, its place in UNITS. */
  units?: Uint8Array;
  /** Set if the cells are of the form 01/02/2003. */
  order?: DateOrder;
  /** Another order that reads just as well, and whether it would put the rows in another sequence. */
  rival?: { order: DateOrder; reorders: boolean };
  hasShortYears?: boolean;
}

export function readDates(cells: Cells, given: DateOrder | 'auto'): DateColumn {
  const sample = sampleOf(cells, 200).map(String);
  const style = { ...USUAL_STYLE, afterYear: afterYearOf(sample) };
  const threes = sample.flatMap((cell) => THREE_NUMBERS.exec(cell.replace(/^\D+/, '')) ?? []).length > 0;
  if (!threes) return inStyle(cells, style);
  if (given !== 'auto') return { ...inStyle(cells, { ...style, order: given }), order: given };

  // Nobody writes the month first with points.
  const hasPoints = sample.some((cell) => THREE_NUMBERS.exec(cell)?.[2] === '.');
  const orders: DateOrder[] = hasPoints ? ['dmy', 'mdy', 'ymd'] : ['mdy', 'dmy', 'ymd'];
  const readings = orders.map((order) => ({ ...inStyle(cells, { ...style, order }), order }));
  const most = Math.max(...readings.map(({ count }) => count));
  const fullest = readings.filter(({ count }) => count === most);
  if (fullest.length === 1) return fullest[0];
  const valid = fullest.map((reading) => ({ reading, flaw: unevenness(reading.stamps) }));
  const least = Math.min(...valid.map(({ flaw }) => flaw));
  const [best, ...others] = valid.filter(({ flaw }) => flaw <= 1.5 * least).map(({ reading }) => reading);
  const rival = others.find(({ stamps }) => stamps.some((stamp, row) => !Object.is(stamp, best.stamps[row])));
  if (!rival || (hasPoints && best.order === 'dmy')) return best;
  return { ...best, rival: { order: rival.order, reorders: sortsOtherwise(best.stamps, rival.stamps) } };
}

function afterYearOf(sample: string[]): DateStyle['afterYear'] {
  const pairs = sample.flatMap((cell) => {
    const match = YEAR_AND_NUMBER.exec(cell);
    return match ? [match.slice(1).map(Number)] : [];
  });
  if (pairs.length > 1 && fractionOf(pairs, ([year, next]) => next % 100 === (year + 1) % 100) === 1)
    return 'next-year';
  const years = new Set(pairs.map(([year]) => year)).size;
  const numbers = new Set(pairs.map(([, number]) => number));
  return years > 1 && numbers.size === 4 && Math.max(...numbers) === 4 ? 'quarter' : 'month';
}

function inStyle(cells: Cells, style: DateStyle): DateColumn {
  const { length, cursor } = cells;
  const stamps = new Float64Array(length);
  const units = new Uint8Array(length);
  const shortYears = new Set<number>();
  const scanner = new DateScanner(style.order);
  let offsets: Int32Array | undefined;
  let count = 0;
  let areDays = true;
  for (let row = 0; row < length; row++) {
    let offset = 0;
    cursor?.moveTo(row);
    if (cursor && scanner.scan(cursor.codes, cursor.start, cursor.end)) {
      stamps[row] = scanner.clock;
      if (Number.isNaN(scanner.clock)) continue;
      units[row] = DAY_UNIT;
      offset = scanner.offset;
    } else {
      const moment = parseDate(String(cells.at(row)), style);
      stamps[row] = moment?.clock ?? NaN;
      if (!moment) continue;
      units[row] = UNITS.indexOf(moment.unit);
      offset = moment.offset;
      if (moment.hasShortYear) shortYears.add(new Date(moment.clock).getUTCFullYear());
    }
    count++;
    areDays &&= stamps[row] % DAY === 0;
    if (offset !== 0) (offsets ??= new Int32Array(length))[row] = offset;
  }
  const firstYear = firstYearOf(shortYears);
  if (style.firstYear === USUAL_STYLE.firstYear && firstYear < style.firstYear)
    return inStyle(cells, { ...style, firstYear });
  // Midnight with an offset names a local day, which conversion to UTC could move to the day before.
  if (!areDays) offsets?.forEach((offset, row) => (stamps[row] -= offset));
  return { stamps, count, units, hasShortYears: shortYears.size > 0 };
}

/** Two-digit years begin after their widest gap, so that 26, 27 … 99, 00 … 20 is one run from 1926. */
function firstYearOf(years: Set<number>): number {
  const sorted = [...years].sort((a, b) => a - b);
  const gaps = sorted.map((year, i) => year - (i > 0 ? sorted[i - 1] : sorted[sorted.length - 1] - 100));
  const widest = gaps.indexOf(Math.max(...gaps));
  return widest > 0 ? sorted[widest] - 100 : USUAL_STYLE.firstYear;
}

/** The distinct stamps, ascending. */
export function distinctStamps(stamps: Float64Array): Float64Array {
  if (risesThroughout(stamps)) return stamps;
  const sorted = stamps.toSorted();
  let count = 0;
  for (let i = 0; i < sorted.length; i++)
    if (!Number.isNaN(sorted[i]) && (count === 0 || sorted[i] !== sorted[count - 1])) sorted[count++] = sorted[i];
  return sorted.slice(0, count);
}

/** Whether each is above the one before, and none is NaN. */
export function risesThroughout(stamps: Float64Array): boolean {
  for (let i = 1; i < stamps.length; i++) if (!(stamps[i] > stamps[i - 1])) return false;
  return !Number.isNaN(stamps[0]);
}

/** In regular data nearly any step is the median, which a count proves without a sort. */
export function medianStep(stamps: Float64Array): number {
  const steps = stamps.length - 1;
  const guess = stamps[(steps >> 1) + 1] - stamps[steps >> 1];
  let equal = 0;
  for (let row = 0; row < steps; row++) if (stamps[row + 1] - stamps[row] === guess) equal++;
  return equal > steps / 2 ? guess : median(difference(stamps));
}

/** Near 1 for evenly spaced dates in order. A wrong order of day and month gives bursts, or jumps back and forth. */
function unevenness(stamps: Float64Array): number {
  const steps = difference(distinctStamps(stamps));
  if (steps.length === 0) return 1;
  const moves = difference(stamps);
  const turns = Math.min(moves.filter((move) => move > 0).length, moves.filter((move) => move < 0).length);
  const meanStep = steps.reduce((total, step) => total + step) / steps.length;
  return Math.max(meanStep / steps.toSorted()[(steps.length - 1) >> 1], 1) * (turns > 0 ? 2 : 1);
}

function sortsOtherwise(a: Float64Array, b: Float64Array): boolean {
  const rows = Array.from(a.keys())
    .filter((row) => !Number.isNaN(a[row]))
    .sort((i, j) => a[i] - a[j]);
  return rows.some((row, i) => i > 0 && b[row] < b[rows[i - 1]]);
}
