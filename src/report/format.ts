import type { TestResult } from '../core/methods/framework/method';

/** Names a row of the data: its date, or its line in the file. */
export type RowLabel = (row: number) => string;

/** Four significant digits, the same in every locale. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e9 || (size > 0 && size < 1e-4)) return value.toExponential(3);
  return size >= 1000 ? value.toFixed(0) : value.toPrecision(4);
}

/** As `formatNumber`, but a count stays whole. */
export function formatValue(value: number): string {
  if (!Number.isFinite(value)) return '–';
  return Number.isInteger(value) && Math.abs(value) < 1e9 ? String(value) : formatNumber(value);
}

/** For a sentence or a caption. */
export function roughly(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  return (Math.abs(rounded) >= 1e9 && digits < 6) || Math.abs(rounded) < 1e-4
    ? String(rounded && rounded.toExponential())
    : rounded.toLocaleString('en-US', { maximumSignificantDigits: digits, useGrouping: Math.abs(rounded) >= 1e4 });
}

export function formatPValue({ pValue, pValueBound }: Pick<TestResult, 'pValue' | 'pValueBound'>): string {
  if (pValue < 0.001) return '< 0.001';
  if (pValue > 0.999) return '> 0.999';
  return pValueBound ? `${pValueBound} ${pValue.toFixed(3)}` : pValue.toFixed(3);
}

/** "p = 0.042" or "p < 0.001". */
export function pValuePhrase(result: Pick<TestResult, 'pValue' | 'pValueBound'>): string {
  const text = formatPValue(result);
  return /^[<>]/.test(text) ? `p ${text}` : `p = ${text}`;
}

export function formatLevel(level: number): string {
  return `${Number((100 * level).toPrecision(3))}%`;
}

export function counted(count: number, noun: string): string {
  // Four digits are read at a glance, and more are not.
  const digits = count < 10_000 ? count : count.toLocaleString('en-US');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function joinSentences(...sentences: (string | false)[]): string {
  return sentences.filter(Boolean).join(' ');
}

/** "a, b and c". */
export function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}` : items.join('');
}

export interface Wording {
  summary: string;
  advice: string;
}
