// Titles above a table whose columns are set apart by spaces: cut up, their words would pass for names.
import { kindOf, fractionOf } from '../cells/cells';

export type CharacterRange = [start: number, end: number];

const JOINING_WORD = /^(of|the|by|for|and|with|in|from|to)$/;
/** Over fewer columns than this, a short row of words is more likely a header that lacks a name. */
const FEWEST_UNALIGNED_COLUMNS = 6;

/** Words one space apart, joined. */
export function phrasesOf(words: CharacterRange[]): CharacterRange[] {
  return words.reduce<CharacterRange[]>((joined, [start, end]) => {
    const last = joined.at(-1);
    if (last && start - last[1] === 1) last[1] = end;
    else joined.push([start, end]);
    return joined;
  }, []);
}

/** `width` is the usual number of cells, and `columns` their places if they line up. */
export function isProse(
  content: string,
  words: CharacterRange[],
  width: number,
  columns: CharacterRange[] | undefined,
): boolean {
  const texts = words.map((word) => content.slice(...word));
  if (words.length < 3 || width < 3 || fractionOf(texts, (text) => kindOf(text) === 'word') <= 0.6) return false;
  const phrases = phrasesOf(words);
  if (phrases.length === 1 && texts.filter((text) => JOINING_WORD.test(text)).length >= 2) return true;
  // A header may have no name over its first column, or one for both a date and its time.
  if (words.length === width || words.length === width - 1 || phrases.length === width) return false;
  if (!columns) return width >= FEWEST_UNALIGNED_COLUMNS && words.length < width;
  const covered = ([start, end]: CharacterRange): number =>
    columns.filter(([from, to]) => start < to && end > from).length;
  const linesUp = ([start, end]: CharacterRange): boolean => columns.some(([from, to]) => start === from || end === to);
  const leavesManyUnnamed = width >= FEWEST_UNALIGNED_COLUMNS && words.length < 0.75 * width;
  return (leavesManyUnnamed || phrases.some((phrase) => covered(phrase) >= 3)) && fractionOf(words, linesUp) < 0.6;
}
