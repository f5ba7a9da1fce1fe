import type { Span } from '../../input/dataset';

/** Zero-based, with both ends included. */
type Lines = [first: number, last: number];

/** The rows that the user selected. They are followed through edits, until one cuts across them. */
export class Selection {
  private lines?: Lines[];

  constructor(ranges: readonly Span[]) {
    this.lines = ranges.map(({ start, end }) => [start.line, lastLineOf(end)]);
  }

  /** Where they are now, as the reader takes it: "2-40,45-50". Undefined once they are lost. */
  get rows(): string | undefined {
    return this.lines?.map(([first, last]) => `${first + 1}-${last + 1}`).join(',');
  }

  follow({ range: { start, end }, text }: { range: Span; text: string }): void {
    const added = text.split('\n').length - 1 - (end.line - start.line);
    const moved = this.lines?.map(([first, last]): Lines | undefined => {
      if (lastLineOf(end) < first) return [first + added, last + added];
      if (start.line > last) return [first, last];
      const isInside = start.line >= first && lastLineOf(end) <= last;
      return isInside && last + added >= first ? [first, last + added] : undefined;
    });
    this.lines = moved?.every((lines) => lines !== undefined) ? moved : undefined;
  }

  lose(): void {
    this.lines = undefined;
  }
}

/** A range that ends at the start of a line holds nothing of it. */
function lastLineOf(end: Span['end']): number {
  return end.character > 0 ? end.line : end.line - 1;
}
