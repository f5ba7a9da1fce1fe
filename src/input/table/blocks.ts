// Finds the stretch of a grid that holds the data, among titles, notes and other tables.
import { kindOf } from '../cells/cells';
import { isDate } from '../cells/dates';
import { isMissing, plainNumber } from '../cells/numbers';
import { filledWidth, rowOf, type Grid } from '../formats/grid';

/** Rows `first` to `last` of a grid, of which `count` hold data and `interruptions` hold notes or the header again. */
export interface RowBlock {
  first: number;
  last: number;
  count: number;
  /** The columns in which the block's recent rows have values. */
  valueColumns: number[];
  interruptions: Set<number>;
}

const WIDEST_INSPECTED = 60;
const LONGEST_VALUE = 35;

export function isEmptyRow(grid: Grid, row: number): boolean {
  return filledWidth(grid, row) === 0 || grid.isComment?.(row) === true;
}

/** The runs of rows with numbers or dates from `start` on. A heading ends one; blank rows and remarks do not. */
export function findBlocks(grid: Grid, start: number, isSkipped: (row: number) => boolean): RowBlock[] {
  const blocks: RowBlock[] = [];
  let block: RowBlock | undefined;
  /** The rows of words since the last row of data. */
  let between: number[] = [];
  let afterBlank = false;
  for (let row = start; row < grid.rowCount; row++) {
    if (isSkipped(row) || isEmptyRow(grid, row)) {
      afterBlank ||= !isSkipped(row) && !grid.isComment?.(row);
      continue;
    }
    // Nearly every row of a large file ends here.
    if (block && block.last === row - 1 && block.count > 20 && startsLikeNumber(grid, row, block.valueColumns[0])) {
      block.last++;
      block.count++;
      continue;
    }
    const valueColumns = valueColumnsOf(
      grid,
      row,
      between.length > 0 && opensRun(grid, row) ? undefined : block,
      afterBlank,
    );
    if (valueColumns.length === 0) {
      if (!rowOf(grid, row).every(isMissing)) between.push(row);
      else if (block && between.length === 0) block.last = row;
      continue;
    }
    if (block && (between.length === 0 || continues(grid, block, between, row, afterBlank))) {
      for (const other of between) if (afterBlank || !isStray(grid, block, other)) block.interruptions.add(other);
      if (valueColumns.length >= block.valueColumns.length) block.valueColumns = valueColumns;
      [block.last, block.count] = [row, block.count + 1];
    } else {
      const first = between.length === 0 ? firstOfMissing(grid, row, start) : row;
      blocks.push((block = { first, last: row, count: 1, valueColumns, interruptions: new Set() }));
    }
    [between, afterBlank] = [[], false];
  }
  return blocks;
}

function kindsIn(grid: Grid, row: number): ReturnType<typeof kindOf>[] {
  return Array.from({ length: Math.min(grid.width(row), WIDEST_INSPECTED) }, (_, column) =>
    kindOf(grid.cell(row, column)),
  );
}

/** Below words, a dated row or several rows alike are data, whatever the block above them looks like. */
function opensRun(grid: Grid, row: number): boolean {
  if (Number.isNaN(plainNumber(grid.cell(row, 0))) && isDateCell(grid, row, 0)) return true;
  const wordsIn = (next: number): string | undefined => {
    const kinds = next < grid.rowCount ? kindsIn(grid, next) : [];
    return kinds.includes('value')
      ? kinds.flatMap((kind, column) => (kind === 'word' ? column : [])).join()
      : undefined;
  };
  const words = wordsIn(row);
  return words !== undefined && [1, 2, 3].every((below) => wordsIn(row + below) === words);
}

/** Empty for a heading, which may hold numbers but has words where the block above it has values. */
function valueColumnsOf(grid: Grid, row: number, above: RowBlock | undefined, afterBlank: boolean): number[] {
  const kinds = kindsIn(grid, row);
  const columns = kinds.flatMap((kind, column) => (kind === 'value' ? column : []));
  const words = above?.valueColumns.filter((column) => kinds[column] === 'word').length ?? 0;
  const isDated = above !== undefined && isDateCell(grid, row, above.valueColumns[0]);
  return !isDated && words > (afterBlank ? 0 : Math.max(columns.length, 1)) ? [] : columns;
}

function startsLikeNumber(grid: Grid, row: number, column: number): boolean {
  if (grid.opensWithDigit?.(row, column, LONGEST_VALUE)) return true;
  const cell = grid.cell(row, column);
  return typeof cell === 'number' || (cell.length <= LONGEST_VALUE && /^-?\d/.test(cell));
}

function isDateCell(grid: Grid, row: number, column: number): boolean {
  return isDate(String(grid.cell(row, column)));
}

/** A table without a header may open with missing values. */
function firstOfMissing(grid: Grid, row: number, start: number): number {
  while (row > start && !isEmptyRow(grid, row - 1)) row--;
  return row;
}

/** One word in place of the values is a stray word, or the file's own mark for missing ones. */
function isStray(grid: Grid, { valueColumns }: RowBlock, row: number): boolean {
  return new Set(valueColumns.map((column) => grid.cell(row, column))).size === 1;
}

/** Whether the rows from `next` on belong to the block, in spite of the rows of words before them. */
function continues(grid: Grid, block: RowBlock, between: number[], next: number, afterBlank: boolean): boolean {
  const [key] = block.valueColumns;
  const text = (row: number): string => rowOf(grid, row).join('\0');
  const isHeading = (row: number): boolean => {
    const words = block.valueColumns.filter((column) => kindOf(grid.cell(row, column)) === 'word');
    return words.some((column) => column > 0) && words.length >= block.valueColumns.length / 2;
  };
  const isDated = isDateCell(grid, block.last, key);
  if (!afterBlank && !isDated && between.every((row) => isStray(grid, block, row)))
    return block.count > 1 && grid.width(next) === grid.width(block.last);
  if (isDated) {
    const date = grid.cell(next, key);
    const shapeOf = (cell: unknown): number => String(cell).length;
    if (
      !isDateCell(grid, next, key) ||
      Math.abs(shapeOf(date) - shapeOf(grid.cell(block.last, key))) > 2 ||
      grid.cell(block.first, key) === date
    )
      return false;
    if (/^\d+$/.test(String(date)) && shapeOf(date) !== shapeOf(grid.cell(block.last, key))) return false;
  } else if (afterBlank) return false;
  const headers = [1, 2, 3].flatMap((above) => (block.first >= above ? text(block.first - above) : []));
  return block.count > 1 && between.every((row) => !isHeading(row) || headers.includes(text(row)));
}

/** The first block of some size: a preamble may hold a few numbers, and an appendix more than the table. */
export function mainBlock(grid: Grid, blocks: RowBlock[]): RowBlock | undefined {
  const largest = blocks.reduce((most, { count }) => Math.max(most, count), 0);
  return blocks.find(
    (block) => block.count === largest || (block.count >= Math.max(largest / 4, 12) && !isKeysAndValues(grid, block)),
  );
}

/** A word and a value a row, under no header. */
function isKeysAndValues(grid: Grid, { first, last }: RowBlock): boolean {
  const isPair = (row: number): boolean => filledWidth(grid, row) === 2 && kindOf(grid.cell(row, 0)) === 'word';
  let top = first;
  while (top > 0 && isPair(top - 1)) top--;
  return top !== first - 1 && [first, (first + last) >> 1, last].every(isPair);
}
