import type { Grid } from '../../input/formats/grid';
import type { TextFile, Workbook } from '../../report/code/script';

/** The cells of a file, and how pandas or R must open it to see the same. */
export interface FileCells {
  grid: Grid;
  file: TextFile | Workbook;
}
