import { attempt, InputError } from '../core/errors';
import { resolveChoices, type ReadingChoices } from './choices';
import { newContext, type Context } from './context';
import type { Dataset, Format, Reading } from './dataset';
import { decode } from './formats/decode';
import type { Grid } from './formats/grid';
import { jsonGrids } from './formats/json';
import { looksLikeJson } from './formats/json-text';
import { textGrid } from './formats/text';
import { checkBytes } from './limits';
import { readGrid } from './read-grid';
import { readBest } from './read-sheets';

/** A file that cannot be read, with what had been decided about it by then. */
export class ReadError extends InputError {
  constructor(
    message: string,
    readonly reading: Reading,
  ) {
    super(message);
  }
}

const SIGNATURES: [opening: string, format: Format | undefined, refusal: string][] = [
  ['PK\x03\x04', 'xlsx', 'The file is a workbook, not plain text. Read it with readAsync.'],
  ['PAR1\x15', 'parquet', 'The file is Parquet, not plain text. Read it with readAsync.'],
  [
    '\xd0\xcf\x11\xe0',
    undefined,
    'The file is an old .xls workbook, or has a password. Save it as .xlsx without one, or as CSV.',
  ],
  ['\x1f\x8b', undefined, 'The file is compressed with gzip. Unpack it first.'],
  ['%PDF', undefined, 'The file is a PDF document. Save its table as CSV.'],
];

function signatureOf(contents: Uint8Array | string): (typeof SIGNATURES)[number] | undefined {
  const opening = typeof contents === 'string' ? '' : String.fromCharCode(...contents.subarray(0, 5));
  return SIGNATURES.find(([signature]) => opening.startsWith(signature));
}

/**
 * Reads a delimited or aligned text table, JSON or JSON Lines.
 *
 * @throws InputError if it holds no usable series.
 * @throws UsageError for a wrong choice.
 */
export function read(contents: Uint8Array | string, choices: ReadingChoices = {}): Dataset {
  const context = newContext(resolveChoices(choices), 'text');
  return explained(context, () => {
    checkBytes(contents.length);
    const refusal = signatureOf(contents)?.[2];
    if (refusal) throw new InputError(refusal);
    const decoded = typeof contents === 'string' ? contents : decode(contents, context);
    // DOS ended files with Ctrl+Z.
    const text = decoded.slice(decoded.startsWith('\uFEFF') ? 1 : 0, decoded.endsWith('\x1a') ? -1 : undefined);
    if (context.choices.delimiter || !looksLikeJson(text)) return readGrid(textGrid(text, context), context);
    context.reading.format = 'json';
    return readBest(jsonGrids(text), context);
  });
}

/** As `read`, and also .xlsx workbooks and Parquet, whose libraries are asynchronous. */
export async function readAsync(contents: Uint8Array | string, choices: ReadingChoices = {}): Promise<Dataset> {
  const format = signatureOf(contents)?.[1];
  if (!format || typeof contents === 'string') return read(contents, choices);
  const context = newContext(resolveChoices(choices), format);
  const grids = await binaryGrids(contents, format).catch((error: unknown) => {
    const damaged = `The ${format === 'xlsx' ? 'workbook' : 'Parquet file'} is damaged or incomplete, and cannot be opened.`;
    throw new ReadError(error instanceof InputError ? error.message : damaged, context.reading);
  });
  return explained(context, () => readBest(grids, context));
}

/** The libraries are loaded only for the files that need them. */
async function binaryGrids(bytes: Uint8Array, format: Format): Promise<Map<string, Grid>> {
  checkBytes(bytes.length);
  if (format === 'xlsx') return (await import('./formats/xlsx')).workbookGrids(bytes);
  return new Map([['', await (await import('./formats/parquet')).parquetGrid(bytes)]]);
}

function explained(context: Context, act: () => Dataset): Dataset {
  const result = attempt(act);
  if (result instanceof InputError) throw new ReadError(result.message, context.reading);
  return result;
}
