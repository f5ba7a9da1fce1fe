import { InputError } from '../core/errors';
import { range } from '../core/numerics/vector';

const DAY_AND_MONTH = /^(?:\d{4}[/.-])?(\d{1,2})[/.-](\d{1,2})\b/;

/** A column of dates as it stands in the file. */
export interface DateColumn {
  name: string;
  cells: string[];
  stamps: Float64Array;
}

/** Leaves out totals, footers and rows of units. */
function datedRows({ name, cells, stamps }: DateColumn, rowLines: number[], notes: string[]): number[] {
  const undated = stamps.findIndex(Number.isNaN);
  const dated = range(0, stamps.length - 1).filter((row) => !Number.isNaN(stamps[row]));
  if (undated >= 0) {
    notes.push(
      `Rows left out for want of a valid date in "${name}": ${stamps.length - dated.length}, ` +
        `the first on line ${rowLines[undated] + 1} ("${cells[undated]}").`,
    );
  }
  return dated;
}

/** The rows that have a date, oldest first. */
export function orderByTime(column: DateColumn, rowLines: number[], notes: string[]): number[] {
  const { name, cells, stamps } = column;
  const dated = datedRows(column, rowLines, notes);
  const order = dated.toSorted((a, b) => stamps[a] - stamps[b]);
  const repeat = order.findIndex((row, i) => i > 0 && stamps[row] === stamps[order[i - 1]]);
  if (repeat >= 0) {
    const [first, second] = [order[repeat - 1], order[repeat]];
    throw new InputError(
      `The date ${cells[first]} appears more than once in "${name}" (lines ${rowLines[first] + 1} and ` +
        `${rowLines[second] + 1}). Give each date one row, and each series its own column.`,
    );
  }
  if (order.some((row, i) => row !== dated[i])) notes.push(`The rows were sorted oldest first by "${name}".`);
  return order;
}

/** Keeps the file's order, unless it goes back in time whether the day or the month is written first. */
export function checkFileOrder(column: DateColumn, rowLines: number[], notes: string[]): number[] {
  const { name, cells, stamps: years } = column;
  const dated = datedRows(column, rowLines, notes);
  const parts = dated.map((row) => DAY_AND_MONTH.exec(cells[row])?.slice(1).map(Number) ?? [0, 0]);
  const stepsBack = [0, 1].map((month) => {
    const keys = dated.map((row, i) => 10_000 * years[row] + 100 * parts[i][month] + parts[i][1 - month]);
    return keys.findIndex((key, i) => key < keys[i - 1] || parts[i][month] > 12);
  });
  if (stepsBack.includes(-1)) return dated;
  const back = dated[Math.max(...stepsBack)];
  throw new InputError(
    `The rows are not oldest first ("${cells[back]}" on line ${rowLines[back] + 1}), and the dates in "${name}" ` +
      'are in a form that cannot be sorted. Write them as YYYY-MM-DD, or put the oldest row first.',
  );
}
