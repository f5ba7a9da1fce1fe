import { tableFromIPC } from '@uwdata/flechette';
import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import { parquetMetadata, parquetRead, parquetSchema } from 'hyparquet';
import type { ColumnMetaData, Compressors, FileMetaData, SchemaElement, SchemaTree } from 'hyparquet';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- Unlike hyparquet's, it stops at a given size.
import { brotliDecompressSync } from 'node:zlib';
import { InputError } from '../../../core/errors';
import { quoted } from '../../context';
import { ALLOWANCE, checkRows, checkSeries, checkUnpacked, unpackingBudget } from '../../limits';
import { causeOf, damaged } from '../damage';
import type { Grid } from '../grid';
import { timeDetails, type TimeDetails } from './arrow-schema';
import { typedGrid, type Meaning, type TypedColumn } from './columns';

const NANOS = { MILLIS: 1_000_000n, MICROS: 1000n, NANOS: 1n };
const NANOS_PER_DAY = 86_400_000_000_000n;
const UNREAD_TYPES = ['INTERVAL', 'BSON', 'JSON', 'GEOMETRY', 'GEOGRAPHY'];
const CODECS = ['UNCOMPRESSED', 'SNAPPY', 'GZIP', 'ZSTD', 'BROTLI', 'LZ4', 'LZ4_RAW'];

const asStored = <Ticks>(ticks: Ticks): Ticks => ticks;
/** A Date would lose what is finer than a millisecond. */
const PARSERS = {
  timestampFromMilliseconds: asStored,
  timestampFromMicroseconds: asStored,
  timestampFromNanoseconds: asStored,
  dateFromDays: asStored,
};

interface Chunk {
  rowStart: number;
  values: ArrayLike<unknown>;
}

export async function parquetGrid(bytes: Uint8Array): Promise<Grid> {
  if (String.fromCharCode(...bytes.subarray(-4)) !== 'PAR1')
    throw damaged('Parquet file', 'its end is missing, as after a download that broke off');
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const rowCount = Number(metadata.num_rows);
  const fields = parquetSchema(metadata).children;
  checkRows(rowCount);
  checkSeries(fields.length, rowCount, ALLOWANCE);
  if (fields.some(({ element }) => element.name === undefined)) throw damaged('Parquet file', 'a column has no name');
  for (const { element } of fields) addOlderType(element);

  const notes: string[] = [];
  const names = fields.filter((field) => !unreadTypeOf(field)).map(({ element }) => element.name);
  const values = await readColumns(file, metadata, names, notes);
  const detailsOf = detailsIn(metadata);
  const columns = fields.map((field): TypedColumn => {
    const { name } = field.element;
    const [column, type] = [values.get(name), unreadTypeOf(field)];
    if (column) return { name, at: (row) => column[row], meaning: meaningOf(field.element, detailsOf(name)) };
    // It keeps its place, and is reported like any column of text.
    return { name, at: () => `(${type ?? 'not read'})` };
  });
  return typedGrid(columns, rowCount, notes);
}

/** The library knows these two only by the older of a column's two type marks, which writers may leave out. */
function addOlderType(element: SchemaElement): void {
  const type = element.logical_type;
  if (type?.type === 'DECIMAL') Object.assign(element, { converted_type: 'DECIMAL', scale: type.scale });
  if (type?.type === 'DATE') element.converted_type = 'DATE';
}

function unreadTypeOf({ element, children }: SchemaTree): string | undefined {
  if (children.length > 0 || element.repetition_type === 'REPEATED') return 'a list';
  return UNREAD_TYPES.find((type) => type === element.converted_type || type === element.logical_type?.type);
}

async function readColumns(
  file: ArrayBuffer,
  metadata: FileMetaData,
  names: string[],
  notes: string[],
): Promise<Map<string, ArrayLike<unknown>>> {
  const wanted = new Set(names);
  const stored = metadata.row_groups
    .flatMap(({ columns }) => columns.flatMap(({ meta_data: chunk }) => chunk ?? []))
    .filter(({ path_in_schema: [name] }) => wanted.has(name));
  checkUnpacked(stored.reduce((size, chunk) => size + Number(chunk.total_uncompressed_size), 0));

  const read = async (columns: string[], compressors: Compressors): Promise<[string, ArrayLike<unknown>][]> => {
    const chunks = new Map(columns.map((name) => [name, [] as Chunk[]]));
    await parquetRead({
      file,
      metadata,
      columns,
      compressors,
      parsers: PARSERS,
      onChunk: ({ columnName, columnData, rowStart }) =>
        void chunks.get(columnName)?.push({ rowStart, values: columnData }),
    });
    return [...chunks].map(([name, pieces]) => [name, joined(pieces, Number(metadata.num_rows))]);
  };
  try {
    return new Map(await read(names, await compressorsFor(stored)));
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  // One at a time is slower, but finds the column that failed.
  const [values, compressors] = [new Map<string, ArrayLike<unknown>>(), await compressorsFor(stored)];
  for (const name of names) {
    try {
      values.set(...(await read([name], compressors))[0]);
    } catch (error) {
      if (error instanceof InputError) throw error;
      if (!/not supported|unsupported/i.test(causeOf(error)))
        throw damaged('Parquet file', `in the column ${quoted(name)}, ${causeOf(error)}`);
      notes.push(`${quoted(name)} is not read: ${causeOf(error)}.`);
    }
  }
  return values;
}

/** Snappy is built in. A page declares its size apart from the file's metadata, so it is counted again. */
async function compressorsFor(chunks: ColumnMetaData[]): Promise<Compressors> {
  const other = chunks.find(({ codec }) => !CODECS.includes(codec));
  if (other) {
    const codec = other.codec ?? 'an unknown codec';
    throw new InputError(`The file is compressed with ${codec}. Write it with Snappy, gzip or zstd.`);
  }
  const spend = unpackingBudget();
  const usual: Compressors = {
    GZIP: (input, size) => gunzipSync(input, { out: new Uint8Array(spend(size)) }),
    BROTLI: (input, size) => new Uint8Array(brotliDecompressSync(input, { maxOutputLength: spend(size) || 1 })),
    ZSTD: (input, size) => decompress(input, new Uint8Array(spend(size))),
  };
  if (!chunks.some(({ codec }) => codec.startsWith('LZ4'))) return usual;
  const { decompressLz4, decompressLz4Raw } = await import('hyparquet-compressors');
  return {
    ...usual,
    LZ4: (input, size) => decompressLz4(input, spend(size)),
    LZ4_RAW: (input, size) => decompressLz4Raw(input, spend(size)),
  };
}

/** Numbers go into a typed array, which is a third of the size and outside the heap. */
function joined(chunks: Chunk[], length: number): ArrayLike<unknown> {
  const isNumeric = chunks.every(({ values }) =>
    Array.prototype.every.call(values, (value) => typeof value === 'number' || value === null),
  );
  const column: { [row: number]: unknown; length: number } = isNumeric
    ? new Float64Array(length).fill(NaN)
    : new Array<unknown>(length);
  for (const { rowStart, values } of chunks)
    for (let i = 0; i < values.length; i++) column[rowStart + i] = values[i] ?? NaN;
  return column;
}

function detailsIn({ key_value_metadata: entries = [] }: FileMetaData): (column: string) => TimeDetails {
  const [schema, pandas] = ['ARROW:schema', 'pandas'].map((name) => entries.find(({ key }) => key === name)?.value);
  try {
    const message = Uint8Array.from(atob(schema ?? ''), (character) => character.charCodeAt(0));
    return timeDetails(schema ? tableFromIPC(message).schema.fields : [], pandas);
  } catch {
    // The Arrow schema is optional, and may have types that are newer than the library.
    return timeDetails([], pandas);
  }
}

function meaningOf(element: SchemaElement, { zone, frequency, isInSeconds }: TimeDetails): Meaning | undefined {
  const { type, converted_type: older = '', logical_type: newer } = element;
  if (older === 'DATE') return { kind: 'instant', nanosPerTick: NANOS_PER_DAY };
  if (type === 'INT96') return { kind: 'instant', nanosPerTick: NANOS.NANOS, zone };
  const [kind, unit] =
    newer?.type === 'TIMESTAMP' || newer?.type === 'TIME' ? [newer.type, newer.unit] : older.split('_');
  const nanosPerTick = NANOS[unit as keyof typeof NANOS];
  if (kind === 'TIMESTAMP') return { kind: 'instant', nanosPerTick, zone };
  if (kind === 'TIME') return { kind: 'clock', nanosPerTick };
  if (isInSeconds) return { kind: 'instant', nanosPerTick: 1000n * NANOS.MILLIS, zone };
  return frequency && type === 'INT64' ? { kind: 'period', frequency } : undefined;
}
