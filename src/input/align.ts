// Puts all series on one time axis, with a row for every period.
import { InputError } from '../core/errors';
import { absentPeriods, hasFixedPeriods, inferFrequency, periodLabel } from './calendar';
import { recordPlaces } from './cell-places';
import { distinctStamps } from './cells/date-column';
import { howToSet } from './choices';
import { quotedList, type Context } from './context';
import type { FileDataset, Frequency, TimeAxis } from './dataset';
import { checkSeries, MOST_ROWS } from './limits';
import { distinctNames } from './table/table';
import type { Track, Tracks } from './table/tracks';

const NOWHERE = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
const NO_LINE = 2 ** 32 - 1;
/** With holes after more of the rows than this, the data are irregular by nature. */
const LARGEST_HOLE_FRACTION = 0.1;

export function aligned({ tracks, timeColumn }: Tracks, context: Context): FileDataset {
  const { notes, reading } = context;
  const observed = tracks.length === 1 ? tracks[0].stamps : merged(tracks);
  const time = timeColumn === undefined ? null : timeAxis(timeColumn, observed, context);
  const stamps = time?.stamps ?? observed;
  checkSeries(
    tracks.reduce((count, { series }) => count + series.length, 0),
    stamps.length,
  );

  // A track with as many stamps as the axis has them all.
  const positions = tracks.map((track) =>
    track.stamps.length === stamps.length ? undefined : positionsIn(stamps, track.stamps),
  );
  const rowLines = firstLines(tracks, positions, stamps.length);
  const all = tracks.flatMap((track, t) => {
    const rows = positions[t];
    const { length } = track.stamps;
    return track.series.map(({ name, values, header = NOWHERE, spanAt }) => {
      const series = { name, values: rows ? spreadOver(rows, values, stamps.length) : values, header: { ...header } };
      recordPlaces(series, (row) => {
        const own = rows ? rows.indexOf(row) : row;
        return Number.isInteger(own) && own >= 0 && own < length ? spanAt(own) : undefined;
      });
      return series;
    });
  });

  const series = all.filter(({ values }) => !values.every(Number.isNaN));
  if (series.length === 0) throw new InputError('No numeric column to test: every value is missing.');
  if (series.length < all.length)
    notes.push(
      `Left out for having no values: ${quotedList(all.filter((one) => !series.includes(one)).map(({ name }) => name))}.`,
    );
  const names = distinctNames(
    series.map(({ name }) => name),
    'Series',
    notes,
  );
  return { series: series.map((one, i) => ({ ...one, name: names[i] })), time, rowLines, notes, reading };
}

/** For each row of the axis, the first line that any track has for it, or else that of the row before. */
function firstLines(tracks: Track[], positions: (Uint32Array | undefined)[], length: number): Uint32Array {
  if (tracks.length === 1 && !positions[0]) return tracks[0].lines;
  const first = new Uint32Array(length).fill(NO_LINE);
  tracks.forEach(({ lines }, t) => {
    for (let i = 0; i < lines.length; i++) {
      const row = positions[t]?.[i] ?? i;
      first[row] = Math.min(first[row], lines[i]);
    }
  });
  for (let row = 0; row < length; row++) if (first[row] === NO_LINE) first[row] = first[row - 1];
  return first;
}

function spreadOver(rows: Uint32Array, values: Float64Array, length: number): Float64Array {
  const all = new Float64Array(length).fill(NaN);
  for (let i = 0; i < rows.length; i++) all[rows[i]] = values[i];
  return all;
}

/** Every stamp once, or as often as any one track has it: an hour comes twice when the clocks go back. */
function merged(tracks: Track[]): Float64Array {
  const distinct = distinctStamps(concatenated(tracks.map(({ stamps }) => stamps)));
  const extras = new Map<number, number>();
  for (const { stamps } of tracks)
    for (let i = 1, run = 0; i < stamps.length; i++) {
      run = stamps[i] === stamps[i - 1] ? run + 1 : 0;
      if (run > 0) extras.set(stamps[i], Math.max(run, extras.get(stamps[i]) ?? 0));
    }
  const copies = [...extras].map(([stamp, count]) => new Float64Array(count).fill(stamp));
  return copies.length > 0 ? concatenated([distinct, ...copies]).sort() : distinct;
}

function concatenated(parts: Float64Array[]): Float64Array {
  const stamps = new Float64Array(parts.reduce((count, part) => count + part.length, 0));
  parts.reduce((offset, part) => (stamps.set(part, offset), offset + part.length), 0);
  return stamps;
}

/** Both are ascending, and `all` holds every one of `some`. */
function positionsIn(all: Float64Array, some: Float64Array): Uint32Array {
  const positions = new Uint32Array(some.length);
  for (let i = 0, row = 0; i < some.length; positions[i++] = row++) while (all[row] < some[i]) row++;
  return positions;
}

function timeAxis(column: string, stamps: Float64Array, context: Context): TimeAxis {
  const chosen = context.choices.frequency;
  const frequency: Frequency | null =
    chosen === 'auto' ? inferFrequency(stamps) : chosen === 'irregular' ? null : chosen;
  context.reading.found.frequency = frequency ?? 'irregular';
  const time = { column, stamps, frequency };
  if (!hasFixedPeriods(frequency)) return time;
  const holes: { row: number; absent: number[] }[] = [];
  let count = 0;
  for (let row = 1; row < stamps.length && count < MOST_ROWS; row++) {
    const absent = absentPeriods(frequency, stamps[row - 1], stamps[row]);
    if (absent.length > 0) holes.push({ row, absent });
    count += absent.length;
  }
  if (holes.length === 0) return time;

  const where = `the first from ${periodLabel(time, holes[0].row - 1)} to ${periodLabel(time, holes[0].row)}`;
  const isIrregular =
    holes.length > Math.max(LARGEST_HOLE_FRACTION * stamps.length, 3) || count + stamps.length > MOST_ROWS;
  context.notes.push(
    `Places where "${column}" skips periods: ${holes.length}, ${where}. ` +
      (isIrregular
        ? 'They are so many that the rows are treated as consecutive.'
        : `The periods skipped (${count}) count as missing values. To treat the rows as consecutive, set ${howToSet('frequency')} to irregular.`),
  );
  if (isIrregular) return time;
  const filled = new Float64Array(stamps.length + count);
  filled.set(stamps);
  filled.set(
    holes.flatMap(({ absent }) => absent),
    stamps.length,
  );
  return { ...time, stamps: filled.sort() };
}
