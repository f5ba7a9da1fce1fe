import type { Choices } from './choices';
import type { Format, Reading } from './dataset';

/** What every step of reading is told, and where it says what it decided. */
export interface Context {
  choices: Choices;
  notes: string[];
  reading: Reading;
}

export function newContext(choices: Choices, format: Format): Context {
  return { choices, notes: [], reading: { format, found: {}, sheets: [], columns: [] } };
}

const LONGEST_QUOTE = 40;
const MOST_QUOTED = 5;

export function quoted(cell: string | number): string {
  const text = String(cell).replace(/\s+/g, ' ');
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function quotedList(items: string[]): string {
  const rest = items.length - MOST_QUOTED;
  return items.slice(0, MOST_QUOTED).map(quoted).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export const ROW_NOUNS: Record<Format, string> = { text: 'line', json: 'record', xlsx: 'row', parquet: 'row' };

/** "line 5", for a zero-based line. */
export function place({ reading }: Context, line: number): string {
  return `${ROW_NOUNS[reading.format]} ${line + 1}`;
}
