import type { NamedSeries } from '../core/sample';
import type { ChoiceName } from './choices';

/** Zero-based, with characters in UTF-16 code units, as the editor counts them. */
export interface Position {
  line: number;
  character: number;
}

export interface Span {
  start: Position;
  end: Position;
}

export interface Series extends NamedSeries {
  /** In a file: the cell that names it, or else its first value. Meaningless in a binary file. */
  header?: Span;
}

export type FileSeries = Required<Series>;

export type Frequency = 'annual' | 'quarterly' | 'monthly' | 'weekly' | 'daily' | 'business-daily' | 'intraday';

export interface TimeAxis {
  column: string;
  /** Milliseconds since 1970 UTC, one per row, ascending. Neighbours are equal where the clocks go back. */
  stamps: Float64Array;
  frequency: Frequency | null;
}

/** A family of formats, named after its commonest: 'xlsx' is any workbook, and 'parquet' any file of typed columns. */
export type Format = 'text' | 'json' | 'xlsx' | 'parquet';

export type FileType = 'XLSX' | 'XLSB' | 'XLS' | 'ODS' | 'Parquet' | 'Feather' | 'Stata' | 'TSF';

/** How a file was understood. After a failure it holds what had been decided by then. */
export interface Reading {
  format: Format;
  /** Which of its family it is, for all but text and JSON. */
  fileType?: FileType;
  /** Set if the table came out of a gzip file or a zip archive, so that its cells have no place in the file. */
  isPacked?: boolean;
  /** The value that each choice took, for those that apply to this file. */
  found: Partial<Record<ChoiceName, string>>;
  /** What `sheet`, and `timeColumn` or `idColumns`, can name. */
  sheets: string[];
  columns: string[];
}

/** Time and named series. Every series has one value per row, oldest first. */
export interface Dataset {
  series: Series[];
  time: TimeAxis | null;
  /** Everything that was decided or left out on the way, in plain sentences. */
  notes: string[];
  /**
   * In a file: the zero-based line, sheet row or record on which each row starts. An absent period has that of the row
   * before.
   */
  rowLines?: Uint32Array;
  reading?: Reading;
}

/** One that knows where its cells came from. */
export interface FileDataset extends Required<Dataset> {
  series: FileSeries[];
}

export function rowCountOf({ series }: Dataset): number {
  return series.at(0)?.values.length ?? 0;
}
