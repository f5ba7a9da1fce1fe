// Of a workbook's sheets, or the tables of a JSON file, the one to read.
import { attempt, InputError } from '../core/errors';
import { howToSet } from './choices';
import { quoted, quotedList, type Context } from './context';
import type { FileDataset } from './dataset';
import type { Grid, Sheet } from './formats/grid';
import { readGrid } from './read-grid';

/** A sheet with fewer rows is passed over, as a cover or a summary, if a later one has more. */
const SUBSTANTIAL_ROWS = 20;

interface Attempt {
  name: string;
  /** The rows of its grid. A sheet that cannot be opened may be the largest. */
  size: number;
  own: Context;
  result: FileDataset | InputError;
}

/** The chosen sheet, or else the first visible one that holds series. */
export function readBest(sheets: Sheet[], context: Context): FileDataset {
  const all = sheets.map(({ name }) => name);
  const { sheet: choice } = context.choices;
  const noun = context.reading.format === 'json' ? 'table' : 'sheet';
  if (sheets.length === 0) throw new InputError('The workbook has no sheet of cells.');
  context.reading.sheets = all.length > 1 || noun === 'sheet' ? all.filter(Boolean) : [];
  const visible = sheets.some(({ isHidden }) => !isHidden) ? sheets.filter(({ isHidden }) => !isHidden) : sheets;
  const chosen = choice === '' ? visible : [sheets.find(({ name }) => name === choice) ?? sheets[Number(choice) - 1]];
  if (chosen[0] === undefined)
    throw new InputError(`There is no ${noun} ${quoted(choice)}. The file has ${quotedList(all)}.`);

  const tried: Attempt[] = [];
  for (const sheet of chosen) {
    tried.push(trySheet(sheet, noun, context));
    if (rowsIn(tried[tried.length - 1]) >= SUBSTANTIAL_ROWS) break;
  }
  const { name, own, result } = bestOf(tried);
  context.reading = own.reading;
  const advice = (others: Sheet[], label = ''): string =>
    choice === '' && others.length > 0
      ? ` For ${label}${quotedList(others.map((other) => other.name))}, set ${howToSet('sheet')}.`
      : '';
  const onHidden = advice(
    sheets.filter((sheet) => !visible.includes(sheet)),
    'the hidden ',
  );
  if (result instanceof InputError)
    throw all.length > 1 ? new InputError(`In ${noun} ${quoted(name)}: ${result.message}${onHidden}`) : result;
  if (all.length > 1 && choice === '') {
    const onVisible = advice(visible.filter((other) => other.name !== name));
    result.notes.unshift(`The ${noun} ${quoted(name)} was read.${onVisible}${onHidden}`);
  }
  const unopened = tried.filter(({ size }) => size === Infinity);
  for (const other of unopened)
    result.notes.push(`In ${noun} ${quoted(other.name)}: ${(other.result as InputError).message}`);
  return result;
}

/** The one table of a format with named and typed columns. */
export function readTyped(grid: Grid, context: Context): FileDataset {
  return readBest([{ name: '', open: () => grid }], context);
}

function trySheet({ name, open }: Sheet, noun: string, context: Context): Attempt {
  const found = { ...context.reading.found, ...(context.reading.sheets.length > 0 && { sheet: name }) };
  const own = { ...context, notes: [...context.notes], reading: { ...context.reading, found } };
  const grid = attempt(open);
  if (grid instanceof InputError) return { name, size: Infinity, own, result: grid };
  own.notes.push(...(grid.notes ?? []));
  const result = grid.rowCount === 0 ? new InputError(`The ${noun} is empty.`) : attempt(() => readGrid(grid, own));
  return { name, size: grid.rowCount, own, result };
}

function rowsIn({ result }: Attempt): number {
  return result instanceof InputError ? 0 : result.rowLines.length;
}

/** If the data cannot be read, the reason helps more than a few numbers from a cover sheet would. */
function bestOf(tried: Attempt[]): Attempt {
  const largest = tried.reduce((most, next) => (next.size > most.size ? next : most));
  const longest = tried.reduce((most, next) => (rowsIn(next) > rowsIn(most) ? next : most), largest);
  const isLostCause = largest.result instanceof InputError && largest.result.message.startsWith('No numeric');
  return rowsIn(longest) >= SUBSTANTIAL_ROWS || rowsIn(largest) > 0 || isLostCause ? longest : largest;
}
