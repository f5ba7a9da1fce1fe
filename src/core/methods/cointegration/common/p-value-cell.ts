import type { PValue } from '../../../distributions/null-distribution';

/** A p-value for a table, written so that a column of them reads alike: "0.032", "< 0.001". */
export function pValueCell({ value, bound }: PValue): string {
  return value < 0.001 ? '< 0.001' : `${bound ? `${bound} ` : ''}${value.toFixed(3)}`;
}
