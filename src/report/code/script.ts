// What a generated script does, in terms that Python and R can both spell.
import type { Extent, Operation } from '../../core/transform';
import type { SkippedColumn } from '../recipe-sentences';

export type Language = 'python' | 'r';

export interface TextFile {
  kind: 'text';
  /** A space stands for any run of spaces and tabs. */
  delimiter: string;
  /** By a name that both languages know, and without regard to a byte-order mark. */
  encoding: string;
  hasByteOrderMark: boolean;
  /** Whether spaces stand around some cells. */
  isPadded: boolean;
}

export interface Workbook {
  kind: 'workbook';
  sheet: string;
  width: number;
}

/** Evenly spaced dates. The start is in milliseconds since 1970. */
export interface DateGrid {
  start: number;
  step: number;
  unit: 'months' | 'days' | 'seconds';
}

export type Dates =
  /** `fill` holds every period, where the file has no row for some. */
  { from: 'column'; index: number; format: string; fill?: DateGrid } | { from: 'grid'; grid: DateGrid };

export interface Numbers {
  /** The cells that mean a missing value. */
  missing: string[];
  hasDecimalComma: boolean;
  /** Whether there are signs to drop: of a currency, of thousands, of percent. */
  hasSigns: boolean;
}

/** Cells are found by their place, so that no header can be misread. */
export interface TableReading {
  path: string;
  file: TextFile | Workbook;
  /** The lines above the data, the lines of data, and whether others follow them. */
  skip: number;
  count: number;
  hasFooter: boolean;
  isNewestFirst: boolean;
  columns: { name: string; index: number }[];
  numbers: Numbers;
  /** Where the script must check that it has read the same: the sum of the sizes of the values, and the first day. */
  check?: { totalSize: number; firstDay: string };
  dates: Dates | null;
}

export interface ColumnSteps {
  name: string;
  extent: Extent;
  operations: Operation[];
}

export interface Script {
  reading: TableReading;
  /** Once absent periods have their rows. */
  rowCount: number;
  /** For the result's column of dates. */
  timeName: string;
  columns: ColumnSteps[];
  skipped: SkippedColumn[];
}
