// Time without dates: a column such as t or period that numbers the rows.
import { difference } from '../../core/numerics/vector';
import { timeWordIn, timeWordOf } from './names';
import type { Role } from './roles';
import { numbersIn, type TimeKey } from './time';

export function counterKey(roles: Role[]): TimeKey | undefined {
  const hasLabels = roles.some(({ role }) => role === 'text' || role === 'id');
  for (const { column } of roles.filter((entry) => timeWordIn(entry.column.written))) {
    const stamps = numbersIn(column);
    const steps = difference(stamps);
    if (stamps.some(Number.isNaN)) continue;
    const isOrdered = steps.every((step) => step > 0) || steps.every((step) => step < 0);
    // Months or hours that come round again number nothing, but a period does in a long table.
    const mayRepeat = hasLabels && ['time', 'period', 'year', 'date'].includes(timeWordOf(column.written) ?? '');
    if (isOrdered || (mayRepeat && countsInTurns(steps))) return { columns: [column], stamps, isDated: false };
  }
  return undefined;
}

/** As 1, 2, 3, 1, 2, 3 and 1, 1, 2, 2, 3, 3 do. */
function countsInTurns(steps: Float64Array): boolean {
  return steps.includes(1) && steps.filter((step) => step === 0 || step === 1).length > 0.75 * steps.length;
}
