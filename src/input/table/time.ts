// Which columns date the rows.
import { InputError } from '../../core/errors';
import { plainNumberAt, sampleOf, fractionOf, spread } from '../cells/cells';
import { distinctStamps, readDates, type DateColumn } from '../cells/date-column';
import { isDate, isRange } from '../cells/dates';
import { daysFrom, declaredCount, type DayZero } from '../cells/day-counts';
import { hasEra } from '../cells/east-asian-dates';
import { middleMonthOf } from '../cells/month-names';
import { isMissing, plainNumber } from '../cells/numbers';
import { numericDates, type Hint } from '../cells/numeric-dates';
import { FISCAL_QUARTERS, isFiscal } from '../cells/years';
import { howToSet, READING_OPTIONS } from '../choices';
import { place, quoted, type Context } from '../context';
import { timeWordIn, timeWordOf } from './names';
import { calendarPartOf } from './part-columns';
import { namedColumns, type Column, type Table } from './table';
import { refined } from './time-of-day';
import { SEASONS, splitDates, type Dating } from './time-parts';

export interface TimeKey extends Dating, Partial<Omit<DateColumn, 'stamps' | 'count'>> {
  /** Without dates the stamps only order the rows. */
  isDated: boolean;
  /** Set where the start of a count of days was inferred. */
  dayZero?: DayZero;
}

/** The best key first, then the other columns of dates. */
export function timeKeys(table: Table, context: Context): TimeKey[] {
  const { timeColumn } = context.choices;
  const chosen = timeColumn === '' || timeColumn === 'none' ? undefined : namedColumns(table, timeColumn);
  const single = table.columns.flatMap(
    (column, i) => datesIn(column, chosen?.[0] === column ? 'date' : hintFor(column, i, table), context) ?? [],
  );
  if (chosen)
    return [chosenKey(chosen, single, table, context), ...single.filter(({ columns }) => !chosen.includes(columns[0]))];

  const split = splitDates(table.columns);
  const keys = [...(split ? [{ ...split, isDated: true }] : []), ...single].map((key) => refined(key, table.columns));
  if (keys.length < 2) return keys;
  // Of several, the one that tells the most rows apart.
  const counts = new Map(keys.map((key) => [key, distinctStamps(key.stamps).length]));
  return keys.sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0));
}

function chosenKey(chosen: Column[], single: TimeKey[], table: Table, context: Context): TimeKey {
  const dated = single.find(({ columns }) => columns[0] === chosen[0]);
  const split =
    chosen.length > 1 &&
    (splitDates(chosen) ??
      splitDates([...chosen, ...table.columns].map((column) => ({ ...column, written: undefined }))));
  if (split) return { ...split, columns: chosen, isDated: true };
  if (dated) return refined(dated, chosen.length > 1 ? chosen : table.columns);
  const stamps = numbersIn(chosen[0]);
  if (chosen.length === 1 && stamps.filter(Number.isNaN).length <= 0.2 * stamps.length)
    return { columns: chosen, stamps, isDated: false };
  const row = Math.max(stamps.findIndex(Number.isNaN), 0);
  throw new InputError(
    `"${chosen[0].name}" cannot be the time column: ${quoted(chosen[0].at(row))} on ${place(context, table.lines[row])} is not a date.`,
  );
}

export function numbersIn(column: Column): Float64Array {
  const values = new Float64Array(column.length);
  for (let row = 0; row < values.length; row++) values[row] = plainNumberAt(column, row);
  return values;
}

/** "response time" is a series, but "trade time" runs in order. */
function hintFor(column: Column, position: number, { columns }: Table): Hint {
  const within = timeWordIn(column.written);
  const word = within && (timeWordOf(column.written) ?? (mostlyInOrder(column) ? within : undefined));
  // One or two letters may as well name a series.
  if (word && ((column.written?.length ?? 0) > 2 || mostlyInOrder(column)))
    return word === 'year' || word === 'time' ? word : 'date';
  return position === 0 && columns.length > 1 ? 'first' : 'none';
}

function mostlyInOrder(column: Column): boolean {
  const steps = spread(column.length - 1, 100).map(
    (row) => plainNumberAt(column, row + 1) - plainNumberAt(column, row),
  );
  return (
    Math.min(
      fractionOf(steps, (step) => step > 0),
      fractionOf(steps, (step) => step < 0),
    ) <= 0.1
  );
}

function datesIn(column: Column, hint: Hint, { choices }: Context): TimeKey | undefined {
  const sample = sampleOf(column, 100).filter((cell) => !isMissing(cell));
  const written = sample.filter((cell) => Number.isNaN(plainNumber(cell)) && isDate(String(cell)));
  // Years may be mixed with months, or have a footnote mark; but "1990 p" among other numbers is a value with a flag.
  const isWritten =
    written.length > 0.3 * sample.length ||
    (written.length > 0 && hint !== 'none' && fractionOf(sample, (cell) => isDate(String(cell))) > 0.9);
  if (
    isWritten &&
    (hint !== 'none' || written.some((cell) => !/^\d{4} ?\D+$/.test(String(cell)) || /[a-z]{3}/i.test(String(cell))))
  ) {
    const { count, ...dates } = readDates(column, choices.dateOrder);
    return count > 0 || choices.dateOrder !== 'auto'
      ? { ...dates, columns: [column], coding: formOf(String(written[0])), isDated: true }
      : undefined;
  }
  if (fractionOf(sample, (cell) => !Number.isNaN(plainNumber(cell))) < 0.7) return undefined;
  const isCount = (hint === 'date' || hint === 'time') && !calendarPartOf(column);
  const known = isCount && choices.dayZero !== 'auto' ? daysFrom(choices.dayZero) : declaredCount(column.written);
  const numbers = { length: column.length, at: (row: number) => plainNumberAt(column, row) };
  const dates = numericDates(numbers, hint, known);
  return (
    dates && { columns: [column], stamps: dates.stamps, coding: dates.label, dayZero: dates.dayZero, isDated: true }
  );
}

/** Names the written forms whose reading takes a decision. */
function formOf(date: string): string | undefined {
  if (isRange(date)) return 'ranges, each dated by its start';
  if (hasEra(date)) return 'dates with the year of an era';
  if (/Q/i.test(date) && isFiscal(date)) return FISCAL_QUARTERS;
  return date.split(/[^a-z]+/i).some(middleMonthOf) ? SEASONS : undefined;
}

/** Says how the dates were read, and refuses to guess where a guess would change the order of the rows. */
export function reportTime(
  { columns, order, rival, hasShortYears, coding, dayZero, untimed, stamps }: TimeKey,
  { lines }: Table,
  context: Context,
): void {
  const { notes, reading } = context;
  const name = `"${columns[0].name}"`;
  reading.found.timeColumn = columns.map((column) => column.name).join(',');
  if (order && rival) {
    const [taken, other] = [order, rival.order].map((key) => READING_OPTIONS.dateOrder.choices[key].toLowerCase());
    const doubt = `The dates in ${name}, such as ${quoted(columns[0].at(stamps.findLastIndex(Number.isFinite)))}, are ambiguous: ${taken} and ${other} both fit`;
    reading.found.dateOrder = '';
    if (rival.reorders) throw new InputError(`${doubt}, and order the rows differently. Set ${howToSet('dateOrder')}.`);
    notes.push(
      `${doubt}. They were read ${taken}; the order of the rows is the same either way. If that is wrong, set ${howToSet('dateOrder')}.`,
    );
  }
  if (order) reading.found.dateOrder = order;
  if (dayZero) reading.found.dayZero = dayZero;
  if (coding)
    notes.push(
      `${name} was read as ${coding}.${dayZero ? ` If the count starts elsewhere, set ${howToSet('dayZero')}.` : ''}`,
    );
  if (untimed?.length)
    notes.push(
      `Rows with a date but no time of day: ${untimed.length}, the first on ${place(context, lines[untimed[0]])}. ` +
        'They are placed between their neighbours, or else at midnight.',
    );
  if (hasShortYears) {
    const years = [distinctStamps(stamps)[0], distinctStamps(stamps).at(-1) ?? 0].map((stamp) =>
      new Date(stamp).getUTCFullYear(),
    );
    notes.push(`The two-digit years in ${name} were read as ${years.join(' to ')}.`);
  }
}
