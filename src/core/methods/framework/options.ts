import { UsageError } from '../../errors';
import { fieldName } from '../../field-names';

export type OptionValue = string | number | boolean;
export type OptionValues = Record<string, OptionValue>;

interface Described {
  title: string;
  description: string;
}

export interface ChoiceOption<Choice extends string = string> extends Described {
  type: 'choice';
  /** Each value with what it means. */
  choices: Record<Choice, string>;
  default: Choice;
}

export interface NumberOption<Keyword extends string = string> extends Described {
  type: 'integer' | 'number';
  min: number;
  max?: number;
  /** Words accepted in place of a number, each with what it means. */
  keywords: Record<Keyword, string>;
  default: number | Keyword;
}

export interface BooleanOption extends Described {
  type: 'boolean';
  default: boolean;
}

/** Free text, such as a date or a list, which the method itself checks. Empty means not given. */
export interface TextOption extends Described {
  type: 'text';
  /** What it accepts, as in "must be …". */
  expects: string;
  default: string;
}

export type OptionSpec = ChoiceOption | NumberOption | BooleanOption | TextOption;
export type OptionSpecs = Record<string, OptionSpec>;

type ValueOf<Spec> = Spec extends { choices: infer Choices }
  ? keyof Choices
  : Spec extends { keywords: infer Keywords }
    ? number | keyof Keywords
    : Spec extends { type: 'text' }
      ? string
      : boolean;

/** The typed values that a method's `compute` receives for its option specs. */
export type ValuesOf<Specs> = { -readonly [Name in keyof Specs]: ValueOf<Specs[Name]> };

/** The words that an option accepts, each with what it means. */
export function meaningsOf(spec: OptionSpec): Record<string, string> {
  return 'choices' in spec ? spec.choices : 'keywords' in spec ? spec.keywords : {};
}

/** What an option accepts, as in "must be …". */
export function describeValues(spec: OptionSpec): string {
  if (spec.type === 'boolean') return 'true or false';
  if (spec.type === 'text') return spec.expects;
  if (spec.type === 'choice') return alternatives(Object.keys(spec.choices));
  const kind = spec.type === 'integer' ? 'a whole number' : 'a number';
  const limits = spec.max === undefined ? `from ${spec.min} up` : `from ${spec.min} to ${spec.max}`;
  return alternatives([...Object.keys(spec.keywords), `${kind} ${limits}`]);
}

function alternatives(items: string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items[items.length - 1]}`;
}

/** The value that `given` stands for, whether typed or as text from a flag or an input box; undefined if invalid. */
export function parseOption(spec: OptionSpec, given: unknown): OptionValue | undefined {
  if (spec.type === 'text' && Array.isArray(given)) return given.join(',');
  if (typeof given !== 'string' && typeof given !== 'number' && typeof given !== 'boolean') return undefined;
  if (spec.type === 'text') return String(given).trim();
  const text = String(given).trim().toLowerCase();
  if (spec.type === 'boolean') return text === 'true' || (text === 'false' ? false : undefined);
  if (Object.hasOwn(meaningsOf(spec), text)) return text;
  if (spec.type === 'choice' || text === '') return undefined;
  const value = Number(text);
  const isRightKind = spec.type === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isRightKind && value >= spec.min && value <= (spec.max ?? Infinity) ? value : undefined;
}

/** Checks the given options and fills in defaults. `owner` names what takes them, for messages. */
export function resolveOptions<Specs extends OptionSpecs>(
  owner: string,
  specs: Specs,
  given: Record<string, unknown>,
): ValuesOf<Specs> {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(specs, name));
  if (unknown !== undefined) {
    const known = Object.entries(specs).map(([name, { title }]) => fieldName(name, title));
    throw new UsageError(`${owner} has no option ${fieldName(unknown, unknown)}. Its options are ${known.join(', ')}.`);
  }
  const entries = Object.entries(specs).map(([name, spec]) => {
    const raw = given[name] ?? spec.default;
    const value = parseOption(spec, raw);
    if (value !== undefined) return [name, value];
    const shown = typeof raw === 'number' ? raw : JSON.stringify(raw);
    throw new UsageError(
      `Option ${fieldName(name, spec.title)} of ${owner} must be ${describeValues(spec)}, not ${shown}.`,
    );
  });
  return Object.fromEntries(entries) as ValuesOf<Specs>;
}
