import { InputError } from '../core/errors';
import { range } from '../core/numerics/vector';

/** A column of dates as it stands in the file. */
export interface DateColumn {
  name: string;
  cells: string[];
  stamps: Float64Array;
}

/** The rows that have a date, oldest first. */
export function orderByTime({ name, cells, stamps }: DateColumn, rowLines: number[], notes: string[]): number[] {
  const undated = stamps.findIndex(Number.isNaN);
  const dated = range(0, stamps.length - 1).filter((row) => !Number.isNaN(stamps[row]));
  if (undated >= 0) {
    notes.push(
      `Rows left out for want of a valid date in "${name}": ${stamps.length - dated.length}, ` +
        `the first on line ${rowLines[undated] + 1} ("${cells[undated]}").`,
    );
  }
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
