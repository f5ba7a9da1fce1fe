import { memoized } from './numerics/memoized';
import { dot } from './numerics/vector';
import type { ChoiceOption } from './methods/framework/options';

/**
 * The fraction of missing values up to which gaps are closed. More is allowed where the gaps are each a small part of
 * the sample, and the alternative is to lose most of it.
 */
const CLOSED_FRACTION = { usual: 0.15, scattered: 0.5, scatteredGap: 0.1 };

/** A series on the rows of its table, oldest first, with NaN for a missing value. */
export interface NamedSeries {
  name: string;
  values: Float64Array;
}

export type GapPolicy = 'auto' | 'drop' | 'interpolate' | 'longest-run';

export const GAPS: ChoiceOption<GapPolicy> = {
  type: 'choice',
  title: 'Gaps',
  description: 'What is done about missing values inside a series. Those at its ends are always trimmed.',
  choices: {
    auto: 'close up the gaps while little is missing, and otherwise test the longest stretch',
    drop: 'close up every gap',
    interpolate: 'fill every gap with a straight line',
    'longest-run': 'test the longest run without any gap',
  },
  default: 'auto',
};

/** The rows on which one or more series are tested. */
export interface Sample {
  rows: Uint32Array;
  /** Rows with a missing value between the first and the last complete one, and what was done about them. */
  gaps?: { count: number; firstRow: number; handling: 'closed' | 'regular' | 'interpolated' | 'longest-run' };
}

export function completeSample(columns: Float64Array[], policy: GapPolicy = 'auto'): Sample {
  const complete = completeRows(columns);
  if (!(missingWithin(complete) > 0)) return { rows: complete };
  const firstGap = complete.findIndex((row, i) => row !== complete[0] + i);
  const gaps = { count: missingWithin(complete), firstRow: complete[0] + firstGap };
  if (policy === 'drop') return { rows: complete, gaps: { ...gaps, handling: 'closed' } };
  if (policy === 'interpolate') {
    const rows = new Uint32Array(complete.length + gaps.count).map((_, i) => complete[0] + i);
    return { rows, gaps: { ...gaps, handling: 'interpolated' } };
  }

  const slots = timesOf(complete);
  const rows = complete.subarray(...(policy === 'auto' ? stretchToClose(slots) : longestRun(slots, 0)));
  const handling = rows.length < complete.length ? 'longest-run' : missingWithin(slots) > 0 ? 'closed' : 'regular';
  return { rows, gaps: { ...gaps, handling } };
}

/** The whole sample if little is missing. Otherwise it is cut at ever shorter gaps, until a stretch is full enough. */
function stretchToClose(times: Uint32Array): [start: number, end: number] {
  const fallbacks: [number, number][] = [];
  for (let longestGap = missingWithin(times); ; longestGap >>= 1) {
    const stretch = longestRun(times, longestGap);
    const length = stretch[1] - stretch[0];
    const missing = missingWithin(times.subarray(...stretch));
    const fraction = missing / (missing + length);
    // Scattered gaps leave no long stretch, and closing them does less harm than losing most of the values.
    if (fraction <= CLOSED_FRACTION.usual) return fallbacks.find(([start, end]) => end - start > 2 * length) ?? stretch;
    if (fraction <= CLOSED_FRACTION.scattered && longestGap <= CLOSED_FRACTION.scatteredGap * length)
      fallbacks.push(stretch);
  }
}

/** A column's values on the sample. Only an interpolated sample has rows without one. */
export function valuesOn({ rows, gaps }: Sample, column: Float64Array): Float64Array {
  if (!gaps && missingWithin(rows) === 0 && column instanceof Float64Array)
    return column.slice(rows[0], rows[0] + rows.length);
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = column[rows[i]];
  for (let i = 1, before = 0; i < rows.length; i++) {
    if (Number.isNaN(values[i])) continue;
    for (let t = before + 1; t < i; t++)
      values[t] = values[before] + ((values[i] - values[before]) * (t - before)) / (i - before);
    before = i;
  }
  return values;
}

const everyRow = memoized<Uint32Array>(1);

function completeRows(columns: Float64Array[]): Uint32Array {
  // A caller of the library in plain JavaScript may give ordinary arrays.
  const isWhole = columns.every((column) => column instanceof Float64Array && !Number.isNaN(dot(column, column)));
  return isWhole ? everyRow(columns[0].length, () => rowsWithValues(columns)) : rowsWithValues(columns);
}

function rowsWithValues(columns: Float64Array[]): Uint32Array {
  const rows = new Uint32Array(columns[0].length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    let present = 0;
    while (present < columns.length && !Number.isNaN(columns[present][row])) present++;
    if (present === columns.length) rows[count++] = row;
  }
  return rows.subarray(0, count);
}

/**
 * The rows renumbered without the places in a year or a week that never have a value: a quarterly series in a monthly
 * table has no gaps, nor have prices in a table with weekends.
 */
export function timesOf(rows: Uint32Array): Uint32Array {
  const places = regularPlaces(rows);
  if (!places) return rows;
  const { cycle, used } = places;
  return rows.map((row) => Math.floor(row / cycle) * used.length + used.indexOf(row % cycle));
}

/** The values of row % cycle that occur; undefined if the rows have no regular holes. */
export function regularPlaces(rows: Uint32Array): { cycle: number; used: number[] } | undefined {
  for (const cycle of [12, 7]) {
    const isUsed = new Uint8Array(cycle);
    for (const row of rows) isUsed[row % cycle] = 1;
    const used = [...isUsed.keys()].filter((place) => isUsed[place]);
    if (used.length < cycle && rows.length >= 5 * used.length) return { cycle, used };
  }
  return undefined;
}

export function missingWithin(rows: Uint32Array): number {
  return rows[rows.length - 1] - rows[0] + 1 - rows.length;
}

/** The bounds of the longest stretch with no gap above `longestGap` rows; the latest of equals. */
function longestRun(rows: Uint32Array, longestGap: number): [start: number, end: number] {
  let best: [number, number] = [0, 0];
  for (let start = 0, end = 1; end <= rows.length; end++) {
    if (end < rows.length && rows[end] - rows[end - 1] - 1 <= longestGap) continue;
    if (end - start >= best[1] - best[0]) best = [start, end];
    start = end;
  }
  return best;
}
