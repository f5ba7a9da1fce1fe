// Tests that are made at each seasonal frequency, as details and as a table.
import type { NullDistribution } from '../../../distributions/null-distribution';
import { rejectsAt } from '../../framework/decision';
import type { ResultTable } from '../../framework/presentation';

export interface PartTest {
  /** What is tested, as a row of the table names it. */
  label: string;
  statistic: number;
  distribution: NullDistribution;
}

export function partDetails({ statistic, distribution }: PartTest): Record<string, number | string> {
  const { value, bound } = distribution.pValue(statistic);
  return { statistic, pValue: value, ...(bound && { pValueBound: bound }) };
}

export function rejectsPart({ statistic, distribution }: PartTest, level: number): boolean {
  const { value: pValue, bound: pValueBound } = distribution.pValue(statistic);
  return rejectsAt({ pValue, pValueBound }, level);
}

export function partTable(
  parts: PartTest[],
  level: number,
  [ifKept, ifRejected]: [kept: string, rejected: string],
): ResultTable {
  return {
    title: 'By frequency',
    headings: ['Cycle', 'Statistic', 'Critical value', 'p-value', 'Reading'],
    rows: parts.map((part) => {
      const { value, bound } = part.distribution.pValue(part.statistic);
      const pValue = value < 0.001 ? '< 0.001' : `${bound ? `${bound} ` : ''}${value.toFixed(3)}`;
      const reading = rejectsPart(part, level) ? ifRejected : ifKept;
      return [part.label, part.statistic, part.distribution.criticalValue(level), pValue, reading];
    }),
  };
}
