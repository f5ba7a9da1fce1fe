import { attempt, InputError } from '../core/errors';
import { howToSet, resolveChoices, type ReadingChoices } from './choices';
import { newContext, quoted, quotedList, type Context } from './context';
import type { Dataset, Format, Reading } from './dataset';
import { decode } from './formats/decode';
import type { Grid } from './formats/grid';
import { jsonGrids } from './formats/json';
import { looksLikeJson } from './formats/json-text';
import { textGrid } from './formats/text';
import { checkBytes } from './limits';
import { readGrid } from './read-grid';

/** A file that cannot be read, with what had been decided about it by then. */
export class ReadError extends InputError {
  constructor(
    message: string,
    readonly reading: Reading,
  ) {
    super(message);
  }
}

/** A sheet with fewer rows is passed over, as a cover or a summary, if a later one has more. */
const SUBSTANTIAL_ROWS = 20;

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

/** The chosen sheet, or else the first that holds series. */
function readBest(grids: Map<string, Grid>, context: Context): Dataset {
  const all = [...grids.keys()];
  const { sheet } = context.choices;
  const noun = context.reading.format === 'json' ? 'table' : 'sheet';
  context.reading.sheets = all.length > 1 || noun === 'sheet' ? all.filter(Boolean) : [];
  const chosen = sheet === '' ? all : [grids.has(sheet) ? sheet : all[Number(sheet) - 1]];
  if (chosen[0] === undefined)
    throw new InputError(`There is no ${noun} ${quoted(sheet)}. The file has ${quotedList(all)}.`);

  const tried: { name: string; grid: Grid; own: Context; result: Dataset | InputError }[] = [];
  const rowsIn = ({ result }: (typeof tried)[number]): number =>
    result instanceof InputError ? 0 : result.rowLines.length;
  for (const name of chosen) {
    const grid = grids.get(name) as Grid;
    const found = { ...context.reading.found, ...(context.reading.sheets.length > 0 && { sheet: name }) };
    const own = { ...context, notes: [...context.notes], reading: { ...context.reading, found } };
    const result = grid.rowCount === 0 ? new InputError(`The ${noun} is empty.`) : attempt(() => readGrid(grid, own));
    tried.push({ name, grid, own, result });
    if (rowsIn(tried[tried.length - 1]) >= SUBSTANTIAL_ROWS) break;
  }
  // If the data cannot be read, the reason helps more than a few numbers from a cover sheet would.
  const largest = tried.reduce((most, next) => (next.grid.rowCount > most.grid.rowCount ? next : most));
  const longest = tried.reduce((most, next) => (rowsIn(next) > rowsIn(most) ? next : most), largest);
  const isLostCause = largest.result instanceof InputError && largest.result.message.startsWith('No numeric');
  const { name, own, result } =
    rowsIn(longest) >= SUBSTANTIAL_ROWS || rowsIn(largest) > 0 || isLostCause ? longest : largest;
  context.reading = own.reading;
  if (result instanceof InputError)
    throw all.length > 1 ? new InputError(`In ${noun} ${quoted(name)}: ${result.message}`) : result;
  if (all.length > 1 && sheet === '') {
    result.notes.unshift(
      `The ${noun} ${quoted(name)} was read. For ${quotedList(all.filter((other) => other !== name))}, set ${howToSet('sheet')}.`,
    );
  }
  return result;
}
