import { periodLabel } from '../input/calendar';
import { ROW_NOUNS } from '../input/context';
import type { Dataset } from '../input/dataset';
import type { RowLabel } from '../report/format';

export function rowLabelOf({ time, rowLines, reading: { format, found } }: Dataset): RowLabel {
  if (time) return (row) => periodLabel(time, row);
  // In these layouts a row of the data is no line of the file.
  if (found.layout !== 'columns') return (row) => `observation ${row + 1}`;
  return (row) => `${ROW_NOUNS[format]} ${rowLines[row] + 1}`;
}
