import Papa from 'papaparse';
import { InputError } from '../core/errors';
import type { Position, Span } from './dataset';

/** Delimited text cut into cells. Row 0 is the first line that is not blank. */
export interface Grid {
  columns: string[][];
  rowLines: number[];
  /** Where each cell of row 0 stands. */
  firstRowSpans: Span[];
}

const DELIMITERS = [',', '\t', ';', '|'];
const SNIFFED_CHARACTERS = 1 << 18;
const SNIFFED_ROWS = 50;

export function parseDelimited(source: string, notes: string[]): Grid {
  const text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const delimiter = detectDelimiter(text);
  const grid: Grid = { columns: [], rowLines: [], firstRowSpans: [] };
  const shortLines: number[] = [];

  forEachRow(text, delimiter, (cells, line, offset) => {
    // In a single column a blank line is the only way to write a missing value.
    if (grid.columns.length !== 1 && cells.every(isBlank)) return;
    if (grid.columns.length === 0) {
      grid.columns = cells.map(() => []);
      grid.firstRowSpans = cellSpans(text, offset, line, delimiter);
    }
    const width = grid.columns.length;
    if (cells.length > width && !cells.slice(width).every(isBlank)) {
      throw new InputError(
        `Line ${line + 1} has ${cells.length} cells, but the header on line ${grid.rowLines[0] + 1} has ${width}. ` +
          'The header must be the first line, and a cell that contains the delimiter must be in quotes.',
      );
    }
    if (cells.length < width) shortLines.push(line + 1);
    for (let i = 0; i < width; i++) grid.columns[i].push((cells[i] ?? '').trim());
    grid.rowLines.push(line);
  });

  if (grid.columns.length === 0) throw new InputError('The file is empty.');
  while (grid.columns.length === 1 && grid.columns[0].at(-1) === '') {
    grid.columns[0].pop();
    grid.rowLines.pop();
  }
  if (shortLines.length > 0) {
    notes.push(
      `Rows with fewer cells than the header: ${shortLines.length}, the first on line ${shortLines[0]}. ` +
        'Their last columns count as missing.',
    );
  }
  return grid;
}

function isBlank(cell: string): boolean {
  return cell.trim() === '';
}

/** The delimiter that splits the first row and gives the most rows of that same width. */
function detectDelimiter(text: string): string {
  const opening = text.slice(0, SNIFFED_CHARACTERS);
  const scores = DELIMITERS.map((delimiter) => {
    const config = { delimiter, newline: '\n', preview: SNIFFED_ROWS, skipEmptyLines: 'greedy' } as const;
    const rows = Papa.parse<string[]>(opening, config).data;
    const width = rows.at(0)?.length ?? 0;
    // The fraction breaks ties in favour of the wider table.
    return width < 2 ? 0 : rows.filter((row) => row.length === width).length + (1 - 1 / width);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function forEachRow(
  text: string,
  delimiter: string,
  visit: (cells: string[], line: number, offset: number) => void,
): void {
  let offset = 0;
  let line = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // Fast mode splits the whole text into lines before it starts.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) throw new InputError(`A quote on line ${line + 1} is not closed at the end of its cell.`);
      visit(data, line, offset);
      for (let at = text.indexOf('\n', offset); at >= 0 && at < meta.cursor; at = text.indexOf('\n', at + 1)) line++;
      offset = meta.cursor;
    },
  });
}

/** The parser does not report where cells stand, so the one row that carries flags is scanned again. */
function cellSpans(text: string, offset: number, firstLine: number, delimiter: string): Span[] {
  const spans: Span[] = [];
  let position: Position = { line: firstLine, character: 0 };
  let start = position;
  let isQuoted = text[offset] === '"';
  let inQuotes = false;
  for (let at = offset; ; at++) {
    const character = text.charAt(at);
    if (isQuoted && character === '"') inQuotes = !inQuotes;
    const endsRow = character === '' || (character === '\n' && !inQuotes);
    const endsCell = endsRow || (character === delimiter && !inQuotes);
    if (endsCell) spans.push({ start, end: position });
    if (endsRow) return spans;
    position =
      character === '\n'
        ? { line: position.line + 1, character: 0 }
        : { ...position, character: position.character + 1 };
    if (endsCell) [start, isQuoted] = [position, text[at + 1] === '"'];
  }
}
