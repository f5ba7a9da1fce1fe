import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../core/errors';
import type { Cell } from '../cells/numbers';
import { checkBytes } from '../limits';
import { toCell, type Grid } from './grid';

export async function workbookGrids(bytes: Uint8Array): Promise<Map<string, Grid>> {
  const sheets = await readXlsxFile(unpacked(bytes));
  return new Map(sheets.map(({ sheet, data }) => [sheet, sheetGrid(data)]));
}

/** The workbook's XML, stored without compression, once its size is known to be within the limit. */
function unpacked(bytes: Uint8Array): ArrayBuffer {
  const isXml = (name: string): boolean => /\.xml(\.rels)?$/.test(name);
  let size = 0;
  unzipSync(bytes, { filter: ({ name, originalSize }) => ((size += isXml(name) ? originalSize : 0), false) });
  checkBytes(size, ' once decompressed');
  const files = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  if (!('xl/workbook.xml' in files)) {
    throw new InputError(
      'The file is a zip archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  for (const name of Object.keys(files).filter((path) => path.startsWith('xl/worksheets/'))) {
    // The library reads dates stored as ISO text in the machine's time zone; as text they reach our own parser.
    const xml = strFromU8(files[name]);
    if (xml.includes(' t="d"')) files[name] = strToU8(xml.replaceAll(' t="d"', ' t="str"'));
  }
  return zipSync(files, { level: 0 }).buffer;
}

function sheetGrid(rows: unknown[][]): Grid {
  return {
    rowCount: rows.length,
    width: (row) => rows[row].length,
    cell(row, column) {
      const value = rows[row][column];
      return value instanceof Date ? dateCell(value) : toCell(value);
    },
    line: (row) => row,
  };
}

/** A time is stored as a fraction of a day, so 10:00 may come as 09:59:59.999; and a time alone falls in 1899. */
function dateCell(date: Date): Cell {
  const cell = String(toCell(new Date(10 * Math.round(date.getTime() / 10))));
  return /^1899-12-3[01]/.test(cell) ? cell.slice(11, 19) || '00:00:00' : cell;
}
