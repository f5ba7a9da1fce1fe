// Numbers as they stand in the models' sentences.
import type { Interval } from './intervals';

export function figure(value: number, digits = 3): string {
  const rounded =
    Math.abs(value) >= 1000 && Math.abs(value) < 1e12 ? Math.round(value) : Number(value.toPrecision(digits));
  return String(rounded).replace(/^-/, '−');
}

export function percent(fraction: number): string {
  return `${figure(Math.round(100 * fraction) || 0)}%`;
}

export function periods(count: number): string {
  const text = figure(count, 2);
  return `${text} period${text === '1' ? '' : 's'}`;
}

/** "1.25 (95% interval 1.1 to 1.4)". */
export function withInterval({ estimate, lower, upper }: Interval, format: (x: number) => string = figure): string {
  if (estimate === null) return 'a value that the data do not determine';
  if (lower === null || upper === null) return format(estimate);
  return `${format(estimate)} (95% interval ${format(lower)} to ${format(upper)})`;
}

/** "a, b and c". */
export function listed(items: string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
