const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MISSING = /^(|\.{1,2}|-{1,2}|\?|:|na|n\/a|#n\/a|<na>|nan|nat|null|none)$/i;

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** The finite number that a cell holds, or NaN. */
export function parseNumber(cell: string): number {
  const value = NUMBER.test(cell) ? Number(cell) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
