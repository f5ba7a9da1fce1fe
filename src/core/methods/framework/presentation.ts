// What a method shows beside its numbers. It is built only on request, so simulations do not pay for it.

/** The user's words for the data. */
export interface Naming {
  names: string[];
  /** The date, or the line of the file, of a zero-based position in the tested columns. */
  label: (position: number) => string;
}

export interface Presentation {
  /** What the result means for these columns, in a sentence or a few. */
  remark?: string;
  tables?: ResultTable[];
  figures?: Figure[];
}

/** Numbers are formatted on display, and null shows as a dash. */
export interface ResultTable {
  title: string;
  headings: string[];
  rows: (string | number | null)[][];
}

export interface Curve {
  label: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** `guide` is a thin dashed line, for a band or a threshold. Guides with one label share a legend entry. */
  style: 'line' | 'points' | 'guide';
}

/** Figures may hold every observation: long traces and large clouds are thinned on display. */
export type Figure = {
  title: string;
  /** How to read it. */
  caption: string;
} & (
  | {
      kind: 'time';
      /** The position, in the tested columns, of the first value of every trace. */
      start?: number;
      traces: { label: string; values: Float64Array; isGuide?: boolean }[];
      /** Spans of positions in the tested columns to set off, both ends included. */
      shaded?: [first: number, last: number][];
    }
  | { kind: 'curves'; xLabel: string; yLabel: string; curves: Curve[] }
  | {
      kind: 'heatmap';
      xLabel: string;
      yLabel: string;
      valueLabel: string;
      /** The names of the columns from the left, and of the rows from the bottom: about 50 of each at most. */
      x: string[];
      y: string[];
      /** By row, then column; null leaves a cell empty. */
      values: (number | null)[][];
    }
);
