// From a grid to the table in it: its header, and the rows that hold data.
import { InputError } from '../../core/errors';
import { range } from '../../core/numerics/vector';
import { isMissing } from '../cells/numbers';
import { howToSet } from '../choices';
import { place, type Context } from '../context';
import { filledWidth, rowOf, type Grid } from '../formats/grid';
import { chosenLines } from '../row-ranges';
import { findBlocks, isEmptyRow, mainBlock, type RowBlock } from './blocks';
import { findHeader, headerAt, type Header } from './header';
import { checkRowShapes } from './row-checks';
import { shapeOf } from './shape';
import { allRows, distinctNames, rowsWhere, type Table } from './table';

/** `headerRow` is the row of the grid that is known to be the header. */
export function locateTable(grid: Grid, context: Context, headerRow?: number): Table {
  const isLeftOut = leftOutByChoice(grid, context);
  if (grid.isNamed) {
    const rows = rowsWhere(grid.rowCount, (row) => row > 0 && !isLeftOut(row));
    return tableOf(grid, rows, grid.width(0), { row: 0, shift: 0, names: rowOf(grid, 0).map(String) }, context);
  }
  const isSkipped = skippedByChoice(grid, context);
  const blocks = findBlocks(grid, headerRow === undefined ? 0 : headerRow + 1, isSkipped);
  const block = context.choices.rows
    ? merged(blocks.filter(({ first, last }) => rowsWhere(last - first + 1, (i) => !isLeftOut(first + i)).length > 0))
    : headerRow === undefined
      ? mainBlock(grid, blocks)
      : (blocks.find(({ count }) => count > 2) ?? blocks.at(0));
  if (!block) return tableOfWords(grid, context, headerRow, isLeftOut);

  const isInTable = (row: number): boolean =>
    !isSkipped(row) && !isEmptyRow(grid, row) && !block.interruptions.has(row);
  const isData = (row: number): boolean => isInTable(row) && !isLeftOut(row);
  // The header stands above the whole table, however far down the rows chosen begin.
  const shape = shapeOf(grid, block, isInTable, headerRow === undefined && context.choices.headerRow !== 'none');
  const isPreamble = (row: number): boolean => row >= block.first && row < shape.belowPreamble;
  const header =
    headerRow !== undefined
      ? headerAt(grid, headerRow, shape)
      : context.choices.headerRow === 'none'
        ? undefined
        : findHeader(grid, shape, 0, (row) => isSkipped(row) || isPreamble(row));
  // Rows of missing marks alone may lie between the header and the first value.
  const isAllMissing = (row: number): boolean =>
    rowOf(grid, row).every((cell) => isMissing(cell) && !/^[-=_:]{3,}/.test(String(cell)));
  let { first } = shape;
  while (header && first - 1 > header.row && isData(first - 1) && isAllMissing(first - 1)) first--;

  // In a single column a blank line is the only way to write a missing value, unless every other line is blank.
  const keepsBlanks = shape.width === 1 && block.count > 0.6 * (block.last - block.first);
  const isUnbroken = block.count === block.last - block.first + 1 && !context.choices.rows && first >= block.first;
  const rows = isUnbroken
    ? allRows(block.last + 1).subarray(first)
    : rowsWhere(
        block.last + 1,
        (row) => row >= first && (isData(row) || (keepsBlanks && !isLeftOut(row) && filledWidth(grid, row) === 0)),
      );
  const width = Math.max(shape.width, header?.names.length ?? 0);
  context.reading.found.headerRow = header ? String(grid.line(header.row) + 1) : 'none';
  const table = tableOf(grid, rows, width, header, context);
  if (!header && context.reading.format !== 'json')
    context.notes.push('No row names the columns, so they are numbered.');
  checkRowShapes(grid, rows, width, header, shape, context);
  const other = blocks.find(({ first: start, count }) => start > block.last && count > 2);
  if (other) {
    context.notes.push(
      `Another table, from ${place(context, grid.line(other.first))}, is not read. To read it, set ${howToSet('headerRow')}.`,
    );
  }
  return table;
}

function skippedByChoice(grid: Grid, { choices }: Context): (row: number) => boolean {
  const isSkipped = chosenLines(choices, 'skipRows');
  return (row) => isSkipped?.(grid.line(row)) ?? false;
}

function leftOutByChoice(grid: Grid, context: Context): (row: number) => boolean {
  const [isUsed, isSkipped] = [chosenLines(context.choices, 'rows'), skippedByChoice(grid, context)];
  return (row) => isSkipped(row) || isUsed?.(grid.line(row)) === false;
}

/** Rows that the user chose are one table, whatever lies between them. */
function merged(blocks: RowBlock[]): RowBlock | undefined {
  const [first, ...rest] = blocks.slice(
    Math.max(
      blocks.findIndex(({ count }) => count > 2),
      0,
    ),
  );
  if (rest.length === 0) return first;
  const headings = rest.flatMap((block, i) => range((rest[i - 1] ?? first).last + 1, block.first - 1));
  const interruptions = new Set([...headings, ...blocks.flatMap((block) => [...block.interruptions])]);
  return { ...first, last: rest[rest.length - 1].last, interruptions };
}

/** Without a single number there is still a table to describe in the message. */
function tableOfWords(
  grid: Grid,
  context: Context,
  headerRow: number | undefined,
  isLeftOut: (row: number) => boolean,
): Table {
  const filled = rowsWhere(
    grid.rowCount,
    (row) => row >= (headerRow ?? 0) && !isEmptyRow(grid, row) && (row === headerRow || !isLeftOut(row)),
  );
  if (filled.length === 0)
    throw new InputError(
      context.choices.rows || context.choices.skipRows
        ? 'The rows chosen hold no data.'
        : 'The file is empty, but for blank rows and comments.',
    );
  const names = rowOf(grid, filled[0]).map(String);
  context.reading.found.headerRow = String(grid.line(filled[0]) + 1);
  return tableOf(grid, filled.subarray(1), names.length, { row: filled[0], shift: 0, names }, context);
}

function tableOf(grid: Grid, rows: Uint32Array, width: number, header: Header | undefined, context: Context): Table {
  const written = range(0, width - 1).map((column) => header && (header.names[column] ?? ''));
  const names = distinctNames(
    written.map((name) => name ?? ''),
    'Column',
    context.notes,
  );
  context.reading.columns = names;
  if (width === 0) throw new InputError('The table has no columns.');
  if (rows.length === 0 && context.choices.rows) throw new InputError('The rows chosen hold no data.');
  if (rows.length === 0) throw new InputError('The file has a header but no rows of numbers below it.');
  const lines = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) lines[i] = grid.line(rows[i]);
  return {
    lines,
    columns: names.map((name, column) => ({
      name,
      written: written[column],
      length: rows.length,
      at: (row) => grid.cell(rows[row], column),
      cursor: grid.cursor?.(rows, column),
      span: (row) =>
        row === undefined && header && written[column] && grid.cell(header.row, column - header.shift) !== ''
          ? grid.span?.(header.row, column - header.shift)
          : grid.span?.(rows[row ?? 0], column),
    })),
  };
}
