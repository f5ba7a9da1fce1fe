// Two columns on the scale on which they are compared, with the straight line between them in each direction.
import { lineResiduals } from '../../methods/cointegration';
import { scaledDeviations } from '../../numerics/trend';
import { dot, mean } from '../../numerics/vector';
import type { LinearRelation, RelationFinding } from '../findings';
import { logsOf } from '../series/scale';
import { EXACT_RELATION, NEARLY_PROPORTIONAL } from '../policy';

export interface ScaledPair {
  logs: [boolean, boolean];
  /** Each column as centre + scale·values, with the values in [−1, 1]. */
  columns: { values: Float64Array; centre: number; scale: number }[];
  /** Of each column's values on the other's. */
  residuals: Float64Array[];
}

export function scaledPair(data: Float64Array[], logs: boolean[]): ScaledPair {
  const columns = data.map((column) => ({ ...scaledDeviations(column), centre: mean(column) }));
  const [y, x] = columns.map(({ values }) => values);
  return { logs: [logs[0], logs[1]], columns, residuals: [lineResiduals(y, x), lineResiduals(x, y)] };
}

/** The least-squares line of one column on the other, in their own units. */
export function lineOf({ columns, residuals, logs }: ScaledPair, dependent = 0): LinearRelation {
  const [y, x] = [columns[dependent], columns[1 - dependent]];
  const slope = (dot(x.values, y.values) / dot(x.values, x.values)) * (y.scale / x.scale);
  const unexplained = dot(residuals[dependent], residuals[dependent]) / dot(y.values, y.values);
  const intercept = y.centre - slope * x.centre;
  const isRounding = Math.abs(intercept) < 1e-9 * y.scale;
  return { intercept: isRounding ? 0 : intercept, slope, logs, isExact: unexplained < EXACT_RELATION };
}

/** Whether a line on the scaled pair's scale is a curve on the columns' own. */
export function bendsInLevels({ columns: [y, x], logs }: ScaledPair, { slope }: LinearRelation): boolean {
  if (!logs[0] || !logs[1]) return logs[0] !== logs[1];
  // The ratio of the spreads is the one estimate of the power that does not depend on the order of the columns.
  const power = (y.scale / x.scale) * Math.sqrt(dot(y.values, y.values) / dot(x.values, x.values));
  return slope < 0 || Math.max(power, 1 / power) > NEARLY_PROPORTIONAL;
}

/** Enough rows to rule out nearly every pair at little cost. */
const PROBES = 30;

/** A rescaled copy, a logarithm or a power. */
export function exactRelation(raw: Float64Array[]): RelationFinding | undefined {
  const exactLine = (columns: Float64Array[], logs: boolean[]): LinearRelation | undefined => {
    const [y, x] = columns.map((column, i) => (logs[i] ? logsOf(column) : column));
    const line = y && x && lineOf(scaledPair([y, x], logs));
    return line?.isExact ? line : undefined;
  };
  const spaced = raw.map((x) =>
    Float64Array.from({ length: PROBES }, (_, i) => x[Math.floor((i * x.length) / PROBES)]),
  );
  for (const logs of [
    [false, false],
    [true, false],
    [false, true],
    [true, true],
  ]) {
    const line = exactLine(spaced, logs) && exactLine(raw, logs);
    if (line) return logs.includes(true) ? { verdict: 'nonlinear', line } : { verdict: 'linear', ...line };
  }
  return undefined;
}
