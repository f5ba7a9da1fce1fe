// The cells of a file that pandas and R can open.
import { InputError } from '../../core/errors';
import type { Reading } from '../../input/dataset';
import type { Sheet } from '../../input/formats/grid';
import { binaryKindOf } from '../../input/formats/signatures';
import type { FileCells } from './file-cells';
import { textCells } from './text-cells';

export interface SavedFile {
  path: string;
  bytes: Uint8Array;
  /** The editor's, if the user reopened the file in a code page. */
  encoding?: string;
}

/** @throws InputError with the reason why not, as a clause. */
export async function cellsOf({ path, bytes, encoding }: SavedFile, reading: Reading): Promise<FileCells> {
  const { format, fileType, isPacked, found } = reading;
  const kind = binaryKindOf(bytes);
  // pandas goes by the end of the name.
  if (isPacked || /\.(gz|zip)$/i.test(path)) throw new InputError('it is packed');
  if (format === 'text' && !kind) return textCells(bytes, reading, encoding);
  const sheets = fileType === 'XLSX' || fileType === 'XLS' ? await sheetsIn(bytes) : [];
  const sheet = sheets.find(({ name }) => name === found.sheet);
  if (!sheet) throw new InputError(`it is in the ${fileType ?? 'JSON'} format`);
  const grid = sheet.open();
  return { grid, file: { kind: 'workbook', sheet: sheet.name, width: grid.width(grid.rowCount - 1) } };
}

/** Their libraries are loaded only now. */
async function sheetsIn(bytes: Uint8Array): Promise<Sheet[]> {
  if (binaryKindOf(bytes) === 'xls') return (await import('../../input/formats/workbook/xls')).xlsSheets(bytes);
  const { Zip } = await import('../../input/formats/packed/zip');
  const { workbookPart, xlsxSheets } = await import('../../input/formats/workbook/xlsx');
  const zip = new Zip(bytes);
  const part = workbookPart(zip);
  return part ? xlsxSheets(zip, part) : [];
}
