// Every format that is not text. A format's library is loaded only for the files that need it.
import { InputError } from '../core/errors';
import type { Context } from './context';
import type { FileDataset, FileType } from './dataset';
import { asRefusal } from './formats/damage';
import { standardEncoding } from './formats/encoding-names';
import type { Grid, Sheet } from './formats/grid';
import { gunzipped } from './formats/packed/gzip';
import { Zip } from './formats/packed/zip';
import { BINARY_NAMES, binaryKindOf, type BinaryKind } from './formats/signatures';
import { isOds, odsSheets } from './formats/workbook/ods';
import { workbookPart, xlsxSheets } from './formats/workbook/xlsx';
import { readArchive } from './read-archive';
import { readBest, readTyped } from './read-sheets';
import { readText } from './read-text';

/** An archive can contain itself. */
const MOST_WRAPPINGS = 2;

export async function readBinary(
  bytes: Uint8Array,
  kind: BinaryKind,
  context: Context,
  wrappings = 0,
): Promise<FileDataset> {
  // Only the opening of a file is guarded: a failure after it would be the reader's own, not the file's.
  const opened = async <Contents>(open: () => Contents | Promise<Contents>): Promise<Contents> => {
    try {
      return await open();
    } catch (error) {
      throw asRefusal(BINARY_NAMES[kind], error);
    }
  };
  const workbook = async (fileType: FileType, open: () => Sheet[] | Promise<Sheet[]>): Promise<FileDataset> => {
    Object.assign(context.reading, { format: 'xlsx', fileType });
    return readBest(await opened(open), context);
  };
  const typed = async (fileType: FileType, open: () => Promise<Grid>): Promise<FileDataset> => {
    Object.assign(context.reading, { format: 'parquet', fileType });
    return readTyped(await opened(open), context);
  };
  const readInner = async (inner: Uint8Array, own: Context): Promise<FileDataset> => {
    if (wrappings >= MOST_WRAPPINGS) throw new InputError('The file is packed more than twice over. Unpack it first.');
    own.reading.isPacked = true;
    const innerKind = binaryKindOf(inner);
    return innerKind ? readBinary(inner, innerKind, own, wrappings + 1) : readText(inner, own);
  };

  switch (kind) {
    case 'gzip':
      return readInner(await gunzipped(bytes), context);
    case 'parquet':
      return typed('Parquet', async () => (await import('./formats/typed/parquet')).parquetGrid(bytes));
    case 'feather':
      return typed('Feather', async () => (await import('./formats/typed/feather')).featherGrid(bytes));
    case 'stata': {
      const encoding = standardEncoding(context.choices.encoding || 'windows-1252');
      return typed('Stata', async () => (await import('./formats/typed/stata')).stataGrid(bytes, encoding));
    }
    case 'xls':
      return workbook('XLS', async () => (await import('./formats/workbook/xls')).xlsSheets(bytes));
    case 'zip': {
      // Until its contents are known, it is a file with parts to choose from.
      context.reading.format = 'xlsx';
      const zip = await opened(() => new Zip(bytes));
      const part = workbookPart(zip);
      if (part) return workbook('XLSX', () => xlsxSheets(zip, part));
      if (isOds(zip)) return workbook('ODS', () => odsSheets(zip));
      if (zip.has('xl/workbook.bin'))
        return workbook('XLSB', async () => (await import('./formats/workbook/xls')).xlsbSheets(zip));
      return readArchive(zip, context, readInner);
    }
  }
}
