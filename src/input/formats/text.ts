// Finds what separates the cells of a text table.
import { InputError } from '../../core/errors';
import { range } from '../../core/numerics/vector';
import { kindOf, modeOf, fractionOf } from '../cells/cells';
import { wrongChoice } from '../choices';
import type { Context } from '../context';
import { splitAligned } from './aligned';
import { splitDelimited, splitSource } from './delimited';
import { filledWidth, type Grid } from './grid';
import type { FileText } from './source-text';

/** In order of preference among equals. */
export const DELIMITERS: Record<string, string> = {
  comma: ',',
  tab: '\t',
  semicolon: ';',
  pipe: '|',
  none: '',
  spaces: ' ',
};

const SNIFFED_LINES = 400;
const SNIFFED_COLUMNS = 40;
const WITH_HEADER = 1.3;

export function textGrid(file: FileText, { choices, reading }: Context): Grid {
  const text = /\S/.test(file.opening) ? file.opening : file.whole();
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) {
    throw new InputError(
      'The file is a web page or XML, not a table. If it was downloaded, the download may have failed.',
    );
  }
  const name = choices.delimiter || /^"?sep=(.)/i.exec(text)?.[1] || detectDelimiter(firstLinesOf(file.opening));
  const delimiter = Object.hasOwn(DELIMITERS, name) ? DELIMITERS[name] : name === '\\t' ? '\t' : name;
  if (delimiter.length > 1 || delimiter === '"') throw wrongChoice('delimiter', name);
  reading.found.delimiter = Object.keys(DELIMITERS).find((key) => DELIMITERS[key] === delimiter) ?? delimiter;
  const needsString = delimiter === ' ' || delimiter > '\x7f';
  return needsString ? split(file.whole(), delimiter) : splitSource(file.source(), delimiter);
}

export function split(text: string, delimiter: string): Grid {
  return delimiter === ' ' ? splitAligned(text) : splitDelimited(text, delimiter);
}

function firstLinesOf(opening: string): string {
  let lines = 0;
  for (const { index } of opening.matchAll(/[\r\n]+(?![\r\n#])/g))
    if (++lines === SNIFFED_LINES) return opening.slice(0, index);
  return opening;
}

function detectDelimiter(opening: string): string {
  const names = Object.keys(DELIMITERS).filter((name) => opening.includes(DELIMITERS[name]));
  let best = { name: names[0], score: -1 };
  for (const name of names) {
    const grid = split(opening, DELIMITERS[name]);
    // Spaces also cut names and dates apart, so they must do clearly better.
    const weight = name === 'spaces' ? 0.8 : 1;
    // Trying every whole line as a date or a number is slow, and seldom needed.
    if (name === 'none' && Math.max(grid.rowCount, WITH_HEADER * (grid.rowCount - 1)) < best.score) continue;
    const own = weight * score(grid, name === 'none');
    if (own > best.score) best = { name, score: own };
  }
  return best.name;
}

/**
 * High if many rows have one width, their cells are whole numbers or dates, and a header of that width precedes them.
 */
function score(grid: Grid, isOneColumn: boolean): number {
  const rows = range(0, grid.rowCount - 1)
    .filter((row) => !grid.isComment?.(row) && filledWidth(grid, row) > 0)
    .map((row) => {
      const cells = range(0, Math.min(grid.width(row), SNIFFED_COLUMNS) - 1).map((column) => grid.cell(row, column));
      const kinds = cells.filter((cell) => cell !== '').map(kindOf);
      return {
        width: grid.width(row),
        clean: kinds.includes('value') ? fractionOf(kinds, (kind) => kind !== 'word') : 0,
      };
    });
  const data = rows.filter(({ clean }) => clean > 0);
  const width = modeOf((data.length > 0 ? data : rows).map((row) => row.width))?.item ?? 0;
  if (width < 2 && !isOneColumn) return 0;
  const weight = (row: { width: number }): number => (row.width === width ? 1 : row.width > 1 ? 0.7 : 0);
  const hasHeader = rows[rows.findIndex((row) => row.clean > 0 && row.width === width) - 1]?.width === width;
  // The constant tells delimiters apart in a table without numbers, for the sake of the message.
  const total = rows.reduce((sum, row) => sum + weight(row) * (row.clean + (isOneColumn ? 0 : 0.001)), 0);
  return total * (hasHeader ? WITH_HEADER : 1);
}
