import { afterCommentMarker, BROKEN, COMMENT, CR, LF, positionIn, QUOTE, SPACE, TextGrid } from './text-grid';

/** A quoted cell of more lines than this is a quote left open, which would swallow the rows below. */
const MOST_LINES_IN_CELL = 100;

/**
 * Cuts text at a delimiter as RFC 4180 says, but takes any line end and spaces around quotes, and confines a stray
 * quote to its own line. With an empty delimiter every line is one cell.
 */
export function splitDelimited(text: string, delimiter: string): TextGrid {
  const grid = new TextGrid(text);
  const separator = delimiter === '' ? -1 : delimiter.charCodeAt(0);
  const endsCell = (code: number): boolean => code === separator || code === LF || code === CR || Number.isNaN(code);

  for (let at = 0, line = 0; at < text.length; line++) {
    const [lineStart, firstLine] = [at, line];
    const commentStart = afterCommentMarker(text, at);
    let mark = commentStart < 0 ? 0 : COMMENT;
    for (at = Math.max(at, commentStart); ; at++) {
      const start = at;
      while (text.charCodeAt(at) === SPACE) at++;
      if (text.charCodeAt(at) === QUOTE) {
        let end = closingQuote(text, at) + 1;
        const { line: breaks } = positionIn(text.slice(at, end));
        while (end > 0 && text.charCodeAt(end) === SPACE) end++;
        const isClosed =
          end > 0 && endsCell(text.charCodeAt(end)) && breaks <= (mark === COMMENT ? 0 : MOST_LINES_IN_CELL);
        if (isClosed) [at, line] = [end, line + breaks];
        // In `"Best" model` the quotes are part of the text.
        else if (end === 0 || breaks > 0 || text.slice(at, end).includes(delimiter || '\n')) mark ||= BROKEN;
      }
      while (!endsCell(text.charCodeAt(at))) at++;
      grid.addCell(start, at);
      if (text.charCodeAt(at) !== separator) break;
    }
    grid.endRow(firstLine, lineStart, mark);
    at += text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1;
  }
  return grid;
}

/** -1 if there is none. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}
