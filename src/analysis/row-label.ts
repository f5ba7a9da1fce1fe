import { periodLabel } from '../input/calendar';
import type { Dataset } from '../input/dataset';
import type { RowLabel } from '../report/format';

export function rowLabelOf({ time, rowLines }: Dataset): RowLabel {
  return (row) => (time ? periodLabel(time, row) : `line ${rowLines[row] + 1}`);
}
