import { periodLabel } from '../input/calendar';
import { ROW_NOUNS } from '../input/context';
import type { Dataset } from '../input/dataset';
import type { RowLabel } from '../report/format';

export function rowLabelOf({ time, rowLines, reading }: Dataset): RowLabel {
  if (time) return (row) => periodLabel(time, row);
  // Without a file, and in these layouts, a row of the data is no line of the file.
  if (!rowLines || (reading && reading.found.layout !== 'columns')) return (row) => `observation ${row + 1}`;
  return (row) => `${ROW_NOUNS[reading?.format ?? 'text']} ${rowLines[row] + 1}`;
}
