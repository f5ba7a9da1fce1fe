// Formats whose columns have names and types: their values as cells.
import { quoted } from '../../context';
import { namedGrid, type Grid } from '../grid';
import { clockCell, dateCell } from '../time-cells';
import { periodStarts } from './pandas-periods';
import { localClocks } from './time-zones';

/** What a column's whole numbers count. */
export type Meaning =
  | { kind: 'instant'; nanosPerTick: bigint; zone?: string }
  | { kind: 'clock'; nanosPerTick: bigint }
  | { kind: 'period'; frequency: string };

export interface TypedColumn {
  name: string;
  at: (row: number) => unknown;
  meaning?: Meaning;
}

export function typedGrid(columns: TypedColumn[], rowCount: number, notes: string[] = []): Grid {
  const readers = columns.map((column) => cellReader(column, rowCount, notes));
  const names = columns.map(({ name }) => name);
  return { ...namedGrid(names, rowCount, (row, column) => readers[column](row)), notes };
}

function cellReader({ name, at, meaning }: TypedColumn, rowCount: number, notes: string[]): TypedColumn['at'] {
  if (!meaning) return at;
  if (meaning.kind === 'period') {
    const startOf = periodStarts(meaning.frequency, name);
    return (row) => dateCell(startOf(Number(at(row) ?? NaN)));
  }
  const note = (predicate: string): number => notes.push(`The times in ${quoted(name)} ${predicate}.`);
  const stored = millisIn(at, rowCount, meaning.nanosPerTick, note);
  if (meaning.kind === 'clock') return (row) => clockCell(stored[row]);
  const stamps = meaning.zone ? localClocks(stored, meaning.zone, note) : stored;
  return (row) => dateCell(stamps[row]);
}

/**
 * A time axis resolves microseconds. Closer times are moved apart, so that they keep their order and all their rows.
 */
function millisIn(
  at: TypedColumn['at'],
  length: number,
  nanosPerTick: bigint,
  note: (predicate: string) => void,
): Float64Array {
  const nanosAt = (row: number): bigint | undefined => {
    const ticks = at(row);
    return typeof ticks === 'bigint' || Number.isInteger(ticks) ? BigInt(ticks as number) * nanosPerTick : undefined;
  };
  const toMillis = (micros: bigint): number => Number(micros / 1000n) + Number(micros % 1000n) / 1000;
  const millis = new Float64Array(length);
  let isFiner = false;
  for (let row = 0; row < length; row++) {
    const nanos = nanosAt(row);
    millis[row] = nanos === undefined ? NaN : toMillis(nanos / 1000n);
    isFiner ||= nanos !== undefined && nanos % 1000n !== 0n;
  }
  if (!isFiner) return millis;

  const exact = BigInt64Array.from({ length }, (_, row) => nanosAt(row) ?? 0n);
  const rows = Uint32Array.from(millis.keys())
    .filter((row) => !Number.isNaN(millis[row]))
    .sort((a, b) => Number(exact[a] - exact[b]));
  let [micros, isMoved] = [0n, false];
  rows.forEach((row, i) => {
    const own = exact[row] / 1000n;
    if (i === 0 || own > micros) micros = own;
    else if (exact[row] !== exact[rows[i - 1]]) [micros, isMoved] = [micros + 1n, true];
    millis[row] = toMillis(micros);
  });
  if (isMoved) note('that are less than a microsecond apart were moved that far apart, in the same order');
  return millis;
}
