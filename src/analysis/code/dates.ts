// How a script gets the dates of a dataset: from a column in a common format, or by counting from the first.
import { InputError } from '../../core/errors';
import { range } from '../../core/numerics/vector';
import { periodLabel } from '../../input/calendar';
import { DAY } from '../../input/cells/dates';
import type { Frequency, TimeAxis } from '../../input/dataset';
import type { DateGrid, Dates } from '../../report/code/script';
import type { DataLines } from './block';

const DAYS = ['%Y-%m-%d', '%Y/%m/%d', '%Y.%m.%d', '%Y%m%d'].concat(
  ['%d/%m/', '%m/%d/', '%d.%m.', '%d-%m-', '%m-%d-'].flatMap((start) => [`${start}%Y`, `${start}%y`]),
);
const TIMES = [' ', 'T'].flatMap((gap) =>
  ['%H:%M', '%H:%M:%S', '%H:%M:%S.%f'].flatMap((time) => [gap + time, `${gap + time}Z`]),
);
/** In digits only: R reads the names of months in the user's language. */
const FORMATS = ['', ...TIMES].flatMap((time) => DAYS.map((day) => day + time));

const MONTHS: Partial<Record<Frequency, number>> = { annual: 12, quarterly: 3, monthly: 1 };
const LENGTHS = { days: DAY, seconds: 1000 };
/** The years that pandas' dates can hold. */
const [EARLIEST, LATEST] = [Date.UTC(1678, 0), Date.UTC(2262, 0)];

type DatedCells = Pick<DataLines, 'rows' | 'width' | 'cell'>;

/** The written dates come first, unless the script's library may read them in a way of its own. */
export function datesOf(time: TimeAxis, block: DatedCells, trustsCells = true): Dates {
  const { stamps } = time;
  const grid = gridOf(time);
  const hasAbsent = block.rows.length < stamps.length;
  const suitsPandas = stamps[0] >= EARLIEST && stamps[stamps.length - 1] < LATEST;
  const column = writtenDates(stamps, block);
  if (column && !hasAbsent && ((suitsPandas && trustsCells) || !grid)) return column;
  if (grid && !hasAbsent) return { from: 'grid', grid };
  if (column && grid && suitsPandas && block.rows.every((row) => stamps[row] === stampOn(grid, row)))
    return { ...column, fill: grid };
  throw new InputError(hasAbsent ? 'it has no rows for some periods' : 'its dates are in an unusual form');
}

function writtenDates(
  stamps: Float64Array,
  { rows, width, cell }: DatedCells,
): Extract<Dates, { from: 'column' }> | undefined {
  for (const format of FORMATS) {
    const parse = parserOf(format);
    const index = range(0, width - 1).find((column) => rows.every((row, i) => parse(cell(i, column)) === stamps[row]));
    if (index !== undefined) return { from: 'column', index, format };
  }
  return undefined;
}

/** As strptime does. NaN for a cell in another form. */
function parserOf(format: string): (cell: string | number) => number {
  const short = format.includes('%Y%m') ? '\\d\\d' : '\\d\\d?';
  const digits: Record<string, string> = { Y: '\\d{4}', y: '\\d\\d', f: '\\d{1,6}' };
  const source = format
    .replaceAll('.', '\\.')
    .replace(/%(\w)/g, (_, field: string) => `(?<${field}>${digits[field] ?? short})`);
  const pattern = new RegExp(`^${source}$`);
  return (cell) => {
    const fields = typeof cell === 'string' ? pattern.exec(cell)?.groups : undefined;
    if (!fields) return NaN;
    const [y, m, d, H, M, S] = ['y', 'm', 'd', 'H', 'M', 'S'].map((field) => Number(fields[field] ?? 0));
    const year = fields.Y ? Number(fields.Y) : y + (y < 69 ? 2000 : 1900);
    // JavaScript takes 24:00 for the next midnight, and pandas refuses it.
    return H > 23 || S > 59 ? NaN : Date.UTC(year, m - 1, d, H, M, S, 1000 * Number(`0.${fields.f ?? 0}`));
  };
}

/** Undefined unless the dates are evenly spaced. Months, quarters and years are dated by their first day. */
function gridOf(time: TimeAxis): DateGrid | undefined {
  const { stamps, frequency } = time;
  const months = frequency && MONTHS[frequency];
  if (!months) {
    const length = stamps[1] - stamps[0];
    const unit = length % LENGTHS.days === 0 ? 'days' : 'seconds';
    const grid: DateGrid = { start: stamps[0], step: length / LENGTHS[unit], unit };
    const isEven = Number.isInteger(grid.step) && stamps.every((stamp, row) => stamp === stampOn(grid, row));
    return isEven && grid.step > 0 ? grid : undefined;
  }
  const first = new Date(stamps[0]);
  first.setUTCMonth(first.getUTCMonth() - (first.getUTCMonth() % months), 1);
  const grid = { start: first.setUTCHours(0, 0, 0, 0), step: months, unit: 'months' } as const;
  const counted = { ...time, stamps: stamps.map((_, row) => stampOn(grid, row)) };
  return stamps.every((_, row) => periodLabel(counted, row) === periodLabel(time, row)) ? grid : undefined;
}

function stampOn({ start, step, unit }: DateGrid, row: number): number {
  const date = new Date(start);
  return unit === 'months' ? date.setUTCMonth(date.getUTCMonth() + step * row) : start + LENGTHS[unit] * step * row;
}
