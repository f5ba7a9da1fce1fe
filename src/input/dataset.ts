import type { NamedSeries } from '../core/diagnosis/sample';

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
  /** Its header cell, or its first value in a file without a header. */
  header: Span;
}

export type Frequency = 'annual' | 'quarterly' | 'monthly' | 'weekly' | 'daily' | 'business-daily' | 'intraday';

export interface TimeAxis {
  column: string;
  /** Milliseconds since 1970 UTC, one per row, ascending. */
  stamps: Float64Array;
  frequency: Frequency | null;
}

/** A file as read: every series has one value per row, oldest first. */
export interface Dataset {
  series: Series[];
  time: TimeAxis | null;
  /** The zero-based line on which each row starts. */
  rowLines: Uint32Array;
  /** Everything the reader decided or left out, in plain sentences. */
  notes: string[];
}
