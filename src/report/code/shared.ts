// What the two languages have in common.
import type { Clock, MeanPart, Operation, Part } from '../../core/transform';
import type { Numbers, Script } from './script';

const NAMED_ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\t': '\\t', '\n': '\\n' };

/** A literal of both languages, on one line. Nothing in it can end the string, or hide from the reader. */
export function literal(text: string): string {
  const escaped = (character: string): string => {
    // R has no string with a null or half a surrogate pair.
    const code = /[\0\p{Cs}]/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0);
    const digits = code.toString(16);
    return code > 0xffff ? `\\U${digits.padStart(8, '0')}` : `\\u${digits.padStart(4, '0')}`;
  };
  return `"${text.replace(/[\\"\p{C}\p{Zl}\p{Zp}]/gu, (character) => NAMED_ESCAPES[character] ?? escaped(character))}"`;
}

/** The arguments of a call, without those that are false. */
export function given(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(', ');
}

/** Blocks of lines with a blank line between them. Lines that are false are left out. */
export function joinBlocks(blocks: (string | false)[][]): string {
  const texts = blocks.map((lines) => lines.filter(Boolean).join('\n'));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

export function skippedComments({ skipped }: Script): string[] {
  return skipped.map(({ name, reason }) => `# Left out: ${literal(name)} ${reason.replace(/\s+/g, ' ')}.`);
}

/** A pattern for all that is no part of a number. */
export function signsPattern({ hasDecimalComma }: Pick<Numbers, 'hasDecimalComma'>): string {
  return `[^0-9eE+${hasDecimalComma ? ',' : '.'}-]`;
}

/** 2020-01-31, or 2020-01-31 09:30:00. */
export function isoText(stamp: number): string {
  return new Date(stamp)
    .toISOString()
    .replace('T', ' ')
    .replace(/( 00:00:00\.000|\.000)?Z$/, '');
}

export function partsOf(operations: Operation[]): Part[] {
  return operations.flatMap((operation) => (operation.kind === 'subtract' ? operation.parts : []));
}

/** What the steps of a column refer to besides y: its positions, its dates, and the seconds since its first. */
export function variablesOf(operations: Operation[]): Record<'t' | 'month' | 'seconds', boolean> {
  const parts = partsOf(operations);
  const clocks = [...operations, ...parts].flatMap((step): Clock[] => ('clock' in step ? [step.clock] : []));
  const usesPosition = (part: Part): boolean =>
    part.kind === 'slots' ? part.clock.by === 'position' : part.kind === 'mean' || part.unit === 'positions';
  return {
    t: parts.some(usesPosition) || operations.some(({ kind }) => kind === 'even-variance'),
    month: clocks.some(({ by }) => by === 'month'),
    seconds: clocks.some(({ by }) => by === 'time') || parts.some((part) => 'unit' in part && part.unit === 'days'),
  };
}

export function commentOn(part: Part): string {
  if (part.kind === 'mean') return `# less ${shapeOf(part)}`;
  return part.kind === 'slots' ? '# less the seasonal pattern' : '# less the seasonal waves';
}

function shapeOf({ degree, breaks }: MeanPart): string {
  const shape = ['mean', 'trend line', 'parabola'][degree];
  return breaks.length > 0 ? `the ${shape} of each regime` : `the ${shape}`;
}

export const COMMENTS = {
  newestFirst: '# oldest first',
  absent: '# a period without a row is a gap',
  checksum: '# the same values as were diagnosed',
  rounds: '# in turn, since each fit disturbs the others',
  ranks: '# Spaces the values so that the steps are of one size at every level.',
  variance: '# one size throughout',
};
