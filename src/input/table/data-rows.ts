// Which rows of a table are observations: not totals, notes, or periods of another length.
import { InputError } from '../../core/errors';
import { decimalAt, modeOf, plainNumberAt } from '../cells/cells';
import { POINT } from '../cells/characters';
import { UNITS } from '../cells/date-column';
import type { Unit } from '../cells/dates';
import { hasMissing } from '../cells/number-column';
import { isMissing, plainNumber } from '../cells/numbers';
import { howToSet } from '../choices';
import { place, quoted, type Context } from '../context';
import { isTotalLabel } from './names';
import { rowsWhere, type Column, type Table } from './table';
import type { TimeKey } from './time';

const UNIT_NAMES: Record<Unit, string> = {
  year: 'annual',
  half: 'half-yearly',
  quarter: 'quarterly',
  month: 'monthly',
  week: 'weekly',
  day: 'daily',
};
/** With more rows than this undated, something other than totals and typing errors is going on. */
const LARGEST_UNDATED_FRACTION = 0.25;

/** Whether a key dates too few rows to be the table's time, as a column of occasional events does. */
export function isSparse({ columns: [column], stamps }: TimeKey, position: number): boolean {
  if (position <= 0) return false;
  const blanks = rowsWhere(stamps.length, (row) => Number.isNaN(stamps[row]) && isMissing(column.at(row))).length;
  return blanks > stamps.length / 2;
}

/** Undefined if every row has a date, and all are of one unit. */
export function datedRows({ lines, columns }: Table, key: TimeKey, context: Context): Uint32Array | undefined {
  const {
    stamps,
    units,
    columns: [dates],
  } = key;
  if (!hasMissing(stamps) && (!units || isUniform(units))) return undefined;
  const isFilled = (row: number): boolean =>
    key.columns.some((column) => column.at(row) !== '') ||
    columns.length < 3 ||
    !isMissing(columns[columns.indexOf(dates) + 1]?.at(row) ?? 0);
  const undated = rowsWhere(stamps.length, (row) => Number.isNaN(stamps[row]) && isFilled(row));
  if (undated.length > 0) {
    const first = `the first on ${place(context, lines[undated[0]])} (${quoted(key.columns.map((column) => column.at(undated[0])).join(' '))})`;
    const lastDated = stamps.findLastIndex(Number.isFinite);
    const inner = undated.filter((row) => row < lastDated || lastDated < 0 || /^\d/.test(String(dates.at(row)))).length;
    if (inner > Math.max(LARGEST_UNDATED_FRACTION * stamps.length, 1) || lastDated < 0) {
      throw new InputError(
        `${undated.length} of ${stamps.length} rows have no valid date in "${dates.name}", ${first}. Write all dates ` +
          `in one form, or set ${howToSet('dateOrder')} or ${howToSet('timeColumn')}.`,
      );
    }
    context.notes.push(`Rows left out for want of a valid date in "${dates.name}": ${undated.length}, ${first}.`);
  }
  const dated = rowsWhere(stamps.length, (row) => !Number.isNaN(stamps[row]));
  if (!units || dated.every((row) => units[row] === units[dated[0]])) return dated;

  const present = [...new Set(dated.map((row) => units[row]))].sort();
  const nameOf = (unit: number): string => UNIT_NAMES[UNITS[unit]];
  const unit =
    present.find((candidate) => nameOf(candidate) === context.choices.frequency) ??
    modeOf(dated.map((row) => units[row]))?.item ??
    0;
  context.notes.push(
    `"${dates.name}" mixes ${present.map(nameOf).join(', ')} periods. Only the ${nameOf(unit)} rows are read; for others, set ${howToSet('frequency')}.`,
  );
  return dated.filter((row) => units[row] === unit);
}

function isUniform(units: Uint8Array): boolean {
  for (let row = 1; row < units.length; row++) if (units[row] !== units[0]) return false;
  return true;
}

/** Without dates, a total shows by its label at the foot of the table, or by being the sum of the rows above. */
export function undatedRows(table: Table, context: Context): Uint32Array {
  const { lines, columns } = table;
  const isSummary = (row: number): boolean =>
    columns.slice(0, 3).some((column) => isTotalLabel(String(column.at(row))) && column.at(row) !== column.at(0));
  let end = lines.length;
  while (end > Math.max(lines.length - 8, 1) && isSummary(end - 1)) end--;
  if (end === lines.length && endsInSums(table)) end--;
  const isSubtotal = (row: number): boolean =>
    !isScannedNumber(columns[0], row) && /^(sub.?)?total\b/i.test(String(columns[0].at(row)));
  const subtotals = new Set(rowsWhere(end, isSubtotal));
  // Many rows labelled "Total" are a series of their own.
  const rows = rowsWhere(end, (row) => subtotals.size > end / 4 || !subtotals.has(row));
  if (rows.length < lines.length)
    context.notes.push(`Rows of totals that are left out: ${lines.length - rows.length}.`);
  return rows;
}

function isScannedNumber({ cursor }: Column, row: number): boolean {
  return cursor !== undefined && !Number.isNaN(decimalAt(cursor, row, POINT));
}

function endsInSums({ lines, columns }: Table): boolean {
  const last = lines.length - 1;
  const numeric = columns.filter((column) => Math.abs(plainNumber(column.at(last))) > 0);
  const isSum = (column: Column): boolean => {
    let [sum, largest] = [0, 0];
    for (let row = 0; row < last; row++) {
      const value = plainNumberAt(column, row) || 0;
      sum += value;
      largest = Math.max(largest, Math.abs(value));
    }
    return (
      Math.abs(sum - plainNumberAt(column, last)) <= 1e-6 * Math.abs(sum) &&
      (numeric.length > 1 || Math.abs(sum) > 2 * largest)
    );
  };
  return last >= 5 && numeric.length > 0 && numeric.every(isSum);
}
