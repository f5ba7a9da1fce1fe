/** A series on the rows of its table, oldest first, with NaN for a missing value. */
export interface NamedSeries {
  name: string;
  values: Float64Array;
}

/** The complete rows on which one or more series are tested. */
export interface Sample {
  rows: Uint32Array;
  /** Rows with a missing value between the first and the last complete one, and what was done about them. */
  gaps?: { count: number; firstRow: number; handling: 'closed' | 'longest-run' };
}

/** Joining across more than this would make up steps that never happened. */
const LONGEST_CLOSED_GAP = 3;
const LARGEST_CLOSED_SHARE = 0.1;

/** Trims the ends, closes up a few short inner gaps, and otherwise keeps the longest run without a long gap. */
export function completeSample(columns: Float64Array[]): Sample {
  const complete = completeRows(columns);
  const firstGap = complete.findIndex((row, i) => row !== complete[0] + i);
  if (firstGap < 0) return { rows: complete };

  const bridged = longestRun(complete, LONGEST_CLOSED_GAP);
  const rows = missingWithin(bridged) <= LARGEST_CLOSED_SHARE * bridged.length ? bridged : longestRun(complete, 0);
  const handling = rows.length === complete.length ? 'closed' : 'longest-run';
  return { rows, gaps: { count: missingWithin(complete), firstRow: complete[0] + firstGap, handling } };
}

export function valuesOn({ rows }: Sample, column: Float64Array): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = column[rows[i]];
  return values;
}

function completeRows(columns: Float64Array[]): Uint32Array {
  const rows = new Uint32Array(columns[0].length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    if (columns.every((column) => !Number.isNaN(column[row]))) rows[count++] = row;
  }
  return rows.subarray(0, count);
}

function missingWithin(rows: Uint32Array): number {
  return rows[rows.length - 1] - rows[0] + 1 - rows.length;
}

/** The longest stretch with no gap above `longestGap` rows; the latest of equals. */
function longestRun(rows: Uint32Array, longestGap: number): Uint32Array {
  let best = rows.subarray(0, 0);
  for (let start = 0, end = 1; end <= rows.length; end++) {
    if (end < rows.length && rows[end] - rows[end - 1] - 1 <= longestGap) continue;
    if (end - start >= best.length) best = rows.subarray(start, end);
    start = end;
  }
  return best;
}
