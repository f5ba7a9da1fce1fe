// What each column that is not the time is: a series, a label, an index or nothing.
import { sampleOf, fractionOf, spread } from '../cells/cells';
import { decimalMarkOf, readNumbers, withoutMissing, type NumberColumn } from '../cells/number-column';
import { boundIn, isMissing, writtenNumber, type DecimalMark } from '../cells/numbers';
import { howToSet } from '../choices';
import { quotedList, type Context } from '../context';
import { isFlagName, isIdName, timeWordIn } from './names';
import { calendarPartOf } from './part-columns';
import type { Column } from './table';

export type Role =
  | { role: 'series' | 'index' | 'id'; column: Column; numbers: NumberColumn }
  | { role: 'text'; column: Column; firstUnreadable: number }
  | { role: 'empty' | 'calendar'; column: Column };

export type NumericRole = Extract<Role, { numbers: NumberColumn }>;

const INDEX_NAME = /^(|#|t|id|idx|row|rownames?|step|unnamed: \d+|__index_level_\d+__|level_0)$/i;
/** Also the names of real series (a price index, a population n), so these must count in steps of one. */
const COUNTER_NAME = /^(i|n|x|index|no\.?|obs|observation)$/i;
/** Dropping more numbers than this, because their form is not understood, would bias a series. */
const LARGEST_MISREAD_FRACTION = 0.1;
const MOST_FLAGS = 6;
const FRACTIONS_OF_LIMIT = { auto: undefined, half: 0.5, limit: 1, zero: 0 };

/** `leader` is the table's first column, which is an index if it counts. */
export function rolesOf(columns: Column[], leader: Column | undefined, context: Context): Role[] {
  const marks = decimalMarks(columns, context);
  return columns.map((column, i) => {
    const part = calendarPartOf(column);
    if (part) return { role: 'calendar', column };
    if (isPlainlyText(column)) return { role: 'text', column, firstUnreadable: firstPresent(column) };
    const numbers = readNumbers(column, marks[i], FRACTIONS_OF_LIMIT[context.choices.belowLimit]);
    if (numbers.count + numbers.unreadable.length === 0) return { role: 'empty', column };
    if (!isNumeric(column, numbers))
      return { role: 'text', column, firstUnreadable: numbers.unreadable.at(0) ?? firstPresent(column) };
    return { role: numericRole(column, numbers, column === leader), column, numbers };
  });
}

/** A large column of words need not be read through. */
function isPlainlyText(column: Column): boolean {
  let words = 0;
  for (const row of spread(column.length, 300)) {
    const cell = column.at(row);
    if (isMissing(cell)) continue;
    if (typeof cell === 'number' || writtenNumber(cell) || boundIn(cell)) return false;
    words++;
  }
  return words >= 100;
}

function firstPresent(column: Column): number {
  let row = 0;
  while (isMissing(column.at(row))) row++;
  return row;
}

/**
 * Each column's own mark; where its cells leave that open, the mark of the others, or else what the delimiter suggests.
 */
function decimalMarks(columns: Column[], { choices, notes, reading }: Context): DecimalMark[] {
  const { decimal } = choices;
  const own = columns.map((column) => (decimal === 'auto' ? decimalMarkOf(column) : decimal));
  const proven = (['point', 'comma'] as const).filter((mark) => own.includes(mark));
  const open = columns.filter((_, i) => own[i] === 'either');
  const hasCommas = (column: Column): boolean => sampleOf(column, 500).some((cell) => String(cell).includes(','));
  const fallback = (column: Column): DecimalMark =>
    proven.length === 1 && (proven[0] === 'point' || reading.found.delimiter !== 'comma' || hasCommas(column))
      ? proven[0]
      : reading.found.delimiter === 'semicolon' && hasCommas(column)
        ? 'comma'
        : 'point';
  const doubtful =
    proven.length === 1 ? [] : open.filter((column) => hasCommas(column) || reading.found.delimiter === 'semicolon');
  if (doubtful.length > 0) {
    notes.push(
      `The numbers in ${quotedList(doubtful.map(({ name }) => name))} are ambiguous: a mark before three digits may set off ` +
        `decimals or thousands. They were read with a decimal ${fallback(doubtful[0])}; if that is wrong, set ${howToSet('decimal')}.`,
    );
  }
  const marks = columns.map((column, i) => {
    const mark = own[i];
    return mark === 'point' || mark === 'comma'
      ? mark
      : mark === 'either'
        ? fallback(column)
        : (proven.at(0) ?? 'point');
  });
  if (reading.format !== 'parquet') reading.found.decimal = marks.includes('comma') ? 'comma' : 'point';
  return marks;
}

function isNumeric(column: Column, { count, unreadable, ignored }: NumberColumn): boolean {
  const words = unreadable.slice(0, 1000).map((row) => String(column.at(row)));
  const misread = unreadable.length * fractionOf(words, (word) => /\d/.test(word));
  const suffixed = [...ignored.values()].reduce((sum, cells) => sum + cells, 0);
  // Codes such as 12A and 7C have a different letter every few rows.
  if (misread > Math.max(LARGEST_MISREAD_FRACTION * count, 1) || (ignored.size > MOST_FLAGS && suffixed > 0.9 * count))
    return false;
  // One word over and over is the file's own mark for a missing value.
  return count > unreadable.length || (count >= 10 && new Set(words).size <= 2);
}

function numericRole({ written }: Column, { values, count }: NumberColumn, isLeader: boolean): NumericRole['role'] {
  const numbers = count < values.length ? withoutMissing(values) : values;
  const allSteps = (holds: (step: number) => boolean): boolean =>
    numbers.every((value, i) => i === 0 || holds(value - numbers[i - 1]));
  const isOrdered = numbers.length > 1 && (allSteps((step) => step > 0) || allSteps((step) => step < 0));
  const areWhole = numbers.every((value) => Number.isInteger(value) && value >= 0);
  const counts = isOrdered && areWhole && allSteps((step) => Math.abs(step) === 1);
  const isNamedIndex =
    isOrdered && written !== undefined && (INDEX_NAME.test(written) || timeWordIn(written) !== undefined);
  if ((counts && (isLeader || COUNTER_NAME.test(written ?? ''))) || isNamedIndex) return 'index';
  // Row numbers keep their name when the rows are filtered or sorted.
  if (
    areWhole &&
    written !== undefined &&
    (written === '' ? isLeader : /^(unnamed: \d+|__index_level_\d+__)$/i.test(written))
  )
    return 'index';
  // The seconds of a recording, without a header.
  const step = numbers[1] - numbers[0];
  if (
    isLeader &&
    written === undefined &&
    numbers.length > 4 &&
    step > 0 &&
    allSteps((next) => Math.abs(next - step) < 1e-6 * step)
  )
    return 'index';
  return areWhole && (isIdName(written) || isFlagName(written)) ? 'id' : 'series';
}
