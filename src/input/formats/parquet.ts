import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import { parquetMetadata, parquetRead, parquetSchema, type Compressors, type FileMetaData } from 'hyparquet';
import { InputError } from '../../core/errors';
import { ALLOWANCE, checkBytes, checkRows, checkSeries } from '../limits';
import { namedGrid, type Grid } from './grid';

/** Snappy is built in. A buffer of the declared size bounds what a page can unpack to. */
const COMPRESSORS: Compressors = {
  GZIP: (input, length) => gunzipSync(input, { out: new Uint8Array(length) }),
  ZSTD: (input, length) => decompress(input, new Uint8Array(length)),
};

export async function parquetGrid(bytes: Uint8Array): Promise<Grid> {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const rowCount = Number(metadata.num_rows);
  const names = parquetSchema(metadata).children.map(({ element }) => element.name);
  checkRows(rowCount);
  checkSeries(names.length, rowCount, ALLOWANCE);
  checkChunks(metadata);

  const chunks = new Map(names.map((name) => [name, [] as Chunk[]]));
  await parquetRead({
    file,
    metadata,
    compressors: COMPRESSORS,
    onChunk: ({ columnName, columnData, rowStart }) =>
      void chunks.get(columnName)?.push({ rowStart, values: columnData }),
  });
  const columns = [...chunks.values()].map((pieces) => joined(pieces, rowCount));
  return namedGrid(names, rowCount, (row, column) => columns[column][row]);
}

interface Chunk {
  rowStart: number;
  values: ArrayLike<unknown>;
}

function checkChunks({ row_groups: groups }: FileMetaData): void {
  const chunks = groups.flatMap(({ columns }) => columns.flatMap(({ meta_data: chunk }) => chunk ?? []));
  checkBytes(
    chunks.reduce((size, chunk) => size + Number(chunk.total_uncompressed_size), 0),
    ' once decompressed',
  );
  const other = chunks.find(({ codec }) => !['UNCOMPRESSED', 'SNAPPY', ...Object.keys(COMPRESSORS)].includes(codec));
  if (other) throw new InputError(`The file is compressed with ${other.codec}. Write it with Snappy, gzip or zstd.`);
}

/** Numbers go into a typed array, which is a third of the size and outside the heap. */
function joined(chunks: Chunk[], length: number): ArrayLike<unknown> {
  const isNumeric = chunks.every(({ values }) =>
    Array.prototype.every.call(values, (value) => typeof value === 'number' || value === null),
  );
  const column: { [row: number]: unknown; length: number } = isNumeric
    ? new Float64Array(length)
    : new Array<unknown>(length);
  for (const { rowStart, values } of chunks)
    for (let i = 0; i < values.length; i++) column[rowStart + i] = values[i] ?? NaN;
  return column;
}
