import type { Sample } from '../core/sample';
import { counted, type RowLabel } from './format';

/** "203 observations, 1959 Q1 to 2009 Q3". */
export function describeSample({ rows }: Sample, label: RowLabel): string {
  const count = counted(rows.length, 'observation');
  return rows.length === 0 ? count : `${count}, ${label(rows[0])} to ${label(rows[rows.length - 1])}`;
}

/** What was done about missing values inside the series, if there are any. */
export function gapNotes(names: string[], sample: Sample, label: RowLabel): string[] {
  if (!sample.gaps) return [];
  const { count, firstRow, handling } = sample.gaps;
  const subject = names.map((name) => `"${name}"`).join(' and ');
  const action = {
    closed: 'The gaps were closed up.',
    regular: 'They recur like weekends or the months between quarters, and were closed up.',
    interpolated: 'They were filled with straight lines, which makes a series look smoother and more persistent.',
    'longest-run': `Only the longest run was tested: ${describeSample(sample, label)}.`,
  }[handling];
  return [
    `${subject}: ${counted(count, 'missing value')} inside the sample, the first at ${label(firstRow)}. ${action}`,
  ];
}
