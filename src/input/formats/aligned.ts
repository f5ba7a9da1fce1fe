// Columns set apart by spaces.
import { kindOf, modeOf, fractionOf } from '../cells/cells';
import { isProse, phrasesOf, type CharacterRange } from './prose';
import { sourceOf } from './source-text';
import { afterCommentMarker, COMMENT, TextGrid } from './text-grid';

/** A quoted text, a date that has spaces in it, or a run of anything but spaces. */
const WORD = new RegExp(
  [
    '"(?:[^"]|"")*"(?!\\S)',
    String.raw`(?:(?:\d\d? )?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]* (?:\d\d?, )?|Q[1-4] )(?:1[89]|20)\d\d(?=\s\s)`,
    '\\S+',
  ].join('|'),
  'g',
);
const SNIFFED_LINES = 2000;

/**
 * Where the columns line up, a line with other than the usual number of words is cut by position: an empty cell stays
 * in its place, and a name may have spaces.
 */
export function splitAligned(text: string): TextGrid {
  const grid = new TextGrid(sourceOf(text), 'apart');
  const sniffed = linesOfNumbers(text);
  const columns = commonExtents(sniffed.map(({ words }) => words));
  const width = columns?.length ?? modeOf(sniffed.map(({ words }) => words.length))?.item ?? 0;
  const dataStart = sniffed.find(({ words }) => words.length >= width - 1)?.start ?? 0;
  let line = 0;
  for (const { start, content, words, isComment } of linesOf(text)) {
    const isTitle = start < dataStart && !isComment && isProse(content, words, width, columns);
    const cells = isTitle
      ? [joined(words)]
      : columns && words.length !== columns.length && words.length > 0
        ? inColumns(content, words, columns, start < dataStart)
        : words;
    for (const [from, to] of cells) grid.addCell(start + from, start + to);
    grid.endRow(line++, start, isComment ? COMMENT : 0);
  }
  return grid;
}

const joined = (words: CharacterRange[]): CharacterRange => [words[0][0], words[words.length - 1][1]];

function inColumns(
  content: string,
  words: CharacterRange[],
  columns: CharacterRange[],
  isAboveData: boolean,
): CharacterRange[] {
  const isWord = (word: CharacterRange): boolean => kindOf(content.slice(...word)) === 'word';
  // A remark after the last value is a cell of its own.
  const rest = words.slice(columns.length);
  if (
    !isAboveData &&
    rest.length > 0 &&
    isWord(rest[0]) &&
    !isWord(words[columns.length - 1]) &&
    rest[0][0] > columns[columns.length - 1][1]
  )
    return [...words.slice(0, columns.length), joined(rest)];
  const cells = byPosition(words, columns);
  // Numbers above the table keep their own width, by which they are told from its rows.
  return isAboveData && !words.some(isWord) ? cells.slice(0, cells.findLastIndex(([, end]) => end > 0) + 1) : cells;
}

interface Line {
  start: number;
  content: string;
  words: CharacterRange[];
  isComment: boolean;
}

function* linesOf(text: string): Generator<Line> {
  for (const { 0: whole, 1: content, index: start } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole === '') return;
    const skipped = Math.max(afterCommentMarker(text, start) - start, 0);
    const words = Array.from(content.slice(skipped).matchAll(WORD), (word): CharacterRange => [
      skipped + word.index,
      skipped + word.index + word[0].length,
    ]);
    yield { start, content, words, isComment: skipped > 0 };
  }
}

function linesOfNumbers(text: string): Line[] {
  const lines: Line[] = [];
  for (const line of linesOf(text)) {
    const { content, words, isComment } = line;
    const isData = !isComment && fractionOf(words, (word) => kindOf(content.slice(...word)) !== 'word') > 0.5;
    if (isData && lines.push(line) === SNIFFED_LINES) break;
  }
  return lines;
}

/** The stretch that each column takes up in the lines of numbers, if those line up. */
function commonExtents(lines: CharacterRange[][]): CharacterRange[] | undefined {
  // Stretches that only a few lines reach are those of a total or a footnote.
  const cover: number[] = [];
  for (const [start, end] of lines.flat()) for (let at = start; at < end; at++) cover[at] = (cover[at] ?? 0) + 1;
  const filled = Array.from(cover, (count = 0) => (count > lines.length / 50 + 1 ? 'x' : ' ')).join('');
  const extents = Array.from(filled.matchAll(/x+/g), ({ 0: run, index }): CharacterRange => [
    index,
    index + run.length,
  ]);
  const isPadded =
    fractionOf(lines, (words) => words.some(([start], i) => start - (words[i - 1]?.[1] ?? -1) > 1)) > 0.5;
  const fits = (words: CharacterRange[]): boolean => {
    const homes = words.map((word) => nearest(word, extents));
    return new Set(homes).size === words.length;
  };
  return isPadded && extents.length > 1 && fractionOf(lines, fits) > 0.6 ? extents : undefined;
}

/** The column that a word overlaps most, or lies closest to. */
function nearest([start, end]: CharacterRange, columns: CharacterRange[]): number {
  let [best, most] = [0, -Infinity];
  for (let i = 0; i < columns.length && columns[i][0] < end + 40; i++) {
    const overlap = Math.min(end, columns[i][1]) - Math.max(start, columns[i][0]);
    if (overlap > most) [best, most] = [i, overlap];
  }
  return best;
}

function byPosition(words: CharacterRange[], columns: CharacterRange[]): CharacterRange[] {
  // Words one space apart are one name, if that gives each column its own.
  const phrases = phrasesOf(words);
  if (phrases.length === columns.length) return phrases;
  const cells = columns.map((): CharacterRange => [0, 0]);
  for (const word of words) {
    const cell = cells[nearest(word, columns)];
    if (cell[1] === 0) cell[0] = word[0];
    cell[1] = word[1];
  }
  return cells;
}
