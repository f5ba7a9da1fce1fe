// What the reader decides by itself unless told. These specs drive the CLI's flags and the panel's form.
import { UsageError } from '../core/errors';
import { fieldName } from '../core/field-names';
import { resolveOptions, type OptionSpecs, type TextOption, type ValuesOf } from '../core/methods/framework/options';

const AUTO = { auto: 'Detect' };

function text(title: string, description: string, expects: string): TextOption {
  return { type: 'text', title, description, expects, default: '' };
}

const RANGES = 'row numbers such as 2-40,45,50-';

export const READING_OPTIONS = {
  sheet: text(
    'Sheet',
    'The sheet of a workbook, the table of a JSON file, or the file in a zip archive.',
    'a name, or a number from 1',
  ),
  encoding: text('Encoding', 'How the bytes of a text file stand for characters.', 'a name such as windows-1251'),
  delimiter: text(
    'Delimiter',
    'What separates the cells.',
    'comma, semicolon, tab, pipe, spaces, none or one character',
  ),
  headerRow: {
    type: 'integer',
    title: 'Header row',
    description: 'The line that names the columns. The table below it is read.',
    min: 1,
    keywords: { ...AUTO, none: 'No header' },
    default: 'auto',
  },
  layout: {
    type: 'choice',
    title: 'Layout',
    description: 'How the series lie in the table.',
    choices: {
      ...AUTO,
      columns: 'Series in columns',
      rows: 'Series in rows',
      grid: 'A year a row',
      long: 'Long, with id columns',
    },
    default: 'auto',
  },
  timeColumn: text('Time column', 'The column that dates or numbers the rows.', 'a name, a number from 1, or none'),
  idColumns: text(
    'Id columns',
    'The columns that tell the series of a long table apart.',
    'names or numbers from 1, as in a,b',
  ),
  dateOrder: {
    type: 'choice',
    title: 'Date order',
    description: 'How to read a date such as 01/02/03.',
    choices: { ...AUTO, dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' },
    default: 'auto',
  },
  dayZero: {
    type: 'choice',
    title: 'Day numbers',
    description: 'Where the count starts, if dates are given as numbers of days.',
    choices: { ...AUTO, '1900': 'From 1900 (spreadsheets)', '1960': 'From 1960 (Stata, SAS)', '1970': 'From 1970 (R)' },
    default: 'auto',
  },
  frequency: {
    type: 'choice',
    title: 'Frequency',
    description: 'Sets which seasons are looked for and which periods count as absent.',
    choices: {
      ...AUTO,
      annual: 'Annual',
      quarterly: 'Quarterly',
      monthly: 'Monthly',
      weekly: 'Weekly',
      daily: 'Daily',
      'business-daily': 'Business days',
      intraday: 'Intraday',
      irregular: 'Irregular',
    },
    default: 'auto',
  },
  decimal: {
    type: 'choice',
    title: 'Decimal mark',
    description: 'Whether 1.234 or 1,234 is a little over one.',
    choices: { ...AUTO, point: 'Point', comma: 'Comma' },
    default: 'auto',
  },
  sentinels: {
    type: 'choice',
    title: 'Values like -999',
    description: 'Whether such a value counts as missing when it lies far outside the data.',
    choices: { auto: 'Missing if far outside', keep: 'Always data' },
    default: 'auto',
  },
  missing: text('Missing codes', 'Numbers that always count as missing.', 'numbers such as -1,0'),
  belowLimit: {
    type: 'choice',
    title: 'Values like <1',
    description: 'What a value below a limit counts as. One above a limit then counts as the limit.',
    choices: { auto: 'Not numbers', half: 'Half the limit', limit: 'The limit', zero: 'Zero' },
    default: 'auto',
  },
  rows: text('Rows used', 'The only lines that hold data.', RANGES),
  skipRows: text('Rows skipped', 'Lines to leave out.', RANGES),
} as const satisfies OptionSpecs;

export type Choices = ValuesOf<typeof READING_OPTIONS>;
export type ChoiceName = keyof Choices;
export type ReadingChoices = Partial<Choices>;

export function resolveChoices(given: Record<string, unknown>): Choices {
  const choices = resolveOptions('read', READING_OPTIONS, given);
  for (const name of ['sheet', 'encoding', 'delimiter', 'timeColumn', 'idColumns'] as const) {
    if (choices[name] === 'auto') choices[name] = '';
  }
  // Trimming would lose these two.
  if (given.delimiter === '\t' || given.delimiter === ' ')
    choices.delimiter = given.delimiter === ' ' ? 'spaces' : 'tab';
  return choices;
}

export function wrongChoice(
  name: 'encoding' | 'delimiter' | 'missing' | 'rows' | 'skipRows',
  given: string,
): UsageError {
  return new UsageError(`${howToSet(name)} must be ${READING_OPTIONS[name].expects}, not ${JSON.stringify(given)}.`);
}

/** The numbers that the user calls missing. */
export function chosenCodes({ missing }: Choices): number[] {
  const codes = missing.match(/[^,;\s]+/g)?.map(Number) ?? [];
  if (!codes.every(Number.isFinite)) throw wrongChoice('missing', missing);
  return codes;
}

/** How to override a choice, for the end of a message. */
export function howToSet(name: ChoiceName): string {
  return fieldName(name, READING_OPTIONS[name].title);
}
