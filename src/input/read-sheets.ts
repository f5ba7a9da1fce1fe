// Of a workbook's sheets, or the tables of a JSON file, the one to read.
import { attempt, InputError } from '../core/errors';
import { howToSet } from './choices';
import { quoted, quotedList, type Context } from './context';
import type { Dataset } from './dataset';
import type { Grid } from './formats/grid';
import { readGrid } from './read-grid';

/** A sheet with fewer rows is passed over, as a cover or a summary, if a later one has more. */
const SUBSTANTIAL_ROWS = 20;

/** The chosen sheet, or else the first that holds series. */
export function readBest(grids: Map<string, Grid>, context: Context): Dataset {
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
