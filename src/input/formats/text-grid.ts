// A grid that keeps only where each cell stands in the text: 8 bytes a cell, and an exact place for every flag.
import type { Position, Span } from '../dataset';
import { ALLOWANCE, checkRows } from '../limits';
import type { Grid } from './grid';

export const [COMMENT, BROKEN] = [1, 2];
export const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

/** #N/A is a value, and a lone # or % names a column. */
const COMMENT_MARKER = /[ \t]*(?:#+(?![,;|\t#]|N\/?A|[A-Z/0]+[!?])|\/\/|%+ (?![a-z]+[,;|\t])|```\w*|sep=.(?=[\r\n]))/y;

/** Where the cells of a comment line start, or -1 if the line is no comment. */
export function afterCommentMarker(text: string, lineStart: number): number {
  const first = text.charCodeAt(lineStart);
  if (first >= 48 && first <= 57) return -1;
  COMMENT_MARKER.lastIndex = lineStart;
  return COMMENT_MARKER.test(text) ? COMMENT_MARKER.lastIndex : -1;
}

class GrowingList {
  items = new Uint32Array(1024);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Uint32Array(Math.ceil(1.5 * this.length));
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }
}

export class TextGrid implements Grid {
  private readonly bounds = new GrowingList();
  /** For each row, where its bounds end, its line and the offset of that line. */
  private readonly rows = new GrowingList();
  private readonly marks = new Map<number, number>();
  private blankRows = 0;

  constructor(private readonly text: string) {}

  get rowCount(): number {
    return this.rows.length / 3;
  }

  addCell(start: number, end: number): void {
    this.bounds.push(start);
    this.bounds.push(end);
  }

  endRow(line: number, lineStart: number, mark = 0): void {
    if (mark) this.marks.set(this.rowCount, mark);
    if (
      this.bounds.length === this.firstBound(this.rowCount) ||
      this.bounds.items[this.bounds.length - 1] === lineStart
    )
      this.blankRows++;
    this.rows.push(this.bounds.length);
    this.rows.push(line);
    this.rows.push(lineStart);
    // Double spacing is allowed for.
    checkRows(Math.max(this.rowCount - this.blankRows, this.rowCount / 2), ALLOWANCE);
  }

  width(row: number): number {
    return (this.rows.items[3 * row] - this.firstBound(row)) / 2;
  }

  cell(row: number, column: number): string {
    const at = this.firstBound(row) + 2 * column;
    if (at >= this.rows.items[3 * row]) return '';
    const cell = this.text.slice(this.bounds.items[at], this.bounds.items[at + 1]).trim();
    const isQuoted = cell.length > 1 && cell.charCodeAt(0) === QUOTE && cell.endsWith('"');
    return isQuoted ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
  }

  line(row: number): number {
    return this.rows.items[3 * row + 1];
  }

  span(row: number, column: number): Span | undefined {
    if (column >= this.width(row)) return undefined;
    const at = this.firstBound(row) + 2 * column;
    const raw = this.text.slice(this.bounds.items[at], this.bounds.items[at + 1]);
    const start = this.bounds.items[at + 1] - raw.trimStart().length;
    const from = this.rows.items[3 * row + 2];
    const position = (offset: number): Position => positionIn(this.text.slice(from, offset), this.line(row));
    return { start: position(start), end: position(start + raw.trim().length) };
  }

  isComment(row: number): boolean {
    return this.marks.get(row) === COMMENT;
  }

  isBroken(row: number): boolean {
    return this.marks.get(row) === BROKEN;
  }

  private firstBound(row: number): number {
    return row === 0 ? 0 : this.rows.items[3 * row - 3];
  }
}

/** The position at the end of a text that starts at the beginning of `firstLine`. */
export function positionIn(before: string, firstLine = 0): Position {
  const lastBreak = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'));
  const breaks = lastBreak < 0 ? 0 : (before.match(/\r\n?|\n/g)?.length ?? 0);
  return { line: firstLine + breaks, character: before.length - lastBreak - 1 };
}
