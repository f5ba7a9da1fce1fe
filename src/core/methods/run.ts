import { attempt, InputError, UsageError } from '../errors';
import { findMethod } from './catalog';
import type { Method, MethodDescriptor, TestResult } from './method';
import { resolveOptions, type OptionValues } from './options';
import { requireTestable } from './requirements';

const FEWEST_OBSERVATIONS = 10;
const SMALL_SAMPLE = 50;

/**
 * Runs one method on complete columns of equal length, the dependent one first.
 *
 * @example run('adf', [logGdp], { trend: 'ct', lags: 4 }).pValue // 0.456
 * @throws UsageError for an unknown method, a wrong option or the wrong number of columns.
 * @throws InputError for data that the method cannot use.
 */
export function run(
  method: string,
  columns: ArrayLike<number>[],
  options: Record<string, unknown> = {},
  names?: string[],
): TestResult {
  if (!Array.isArray(columns) || columns.some((column) => typeof column !== 'object' || column === null)) {
    throw new UsageError('The columns must be an array of arrays of numbers, as in run("adf", [values]).');
  }
  const request = checkRequest(method, columns.length, options);
  const labels = columns.map((_, i) => names?.[i] ?? (i === 0 ? 'y' : `x${i}`));
  const data = columns.map(toNumbers);

  const explained = <T>(subject: string[], compute: () => T): T => {
    const result = attempt(compute);
    if (!(result instanceof InputError)) return result;
    const quoted = subject.map((name) => `"${name}"`).join(', ');
    throw new InputError(`Cannot run ${method} on ${quoted}: ${result.message}.`, { cause: result });
  };
  data.forEach((column, i) => explained([labels[i]], () => requireTestable(column, FEWEST_OBSERVATIONS)));
  return explained(labels, () => evaluate(request, data, labels));
}

export interface Request {
  method: Method;
  options: OptionValues;
}

/** Everything that can be checked before any data is read. */
export function checkRequest(id: string, columnCount: number, options: Record<string, unknown>): Request {
  const method = findMethod(id);
  const { columns } = method.descriptor;
  if (columnCount < columns.min || columnCount > columns.max) {
    throw new UsageError(`${id} takes ${describeColumnCount(method.descriptor)}, not ${columnCount}.`);
  }
  return { method, options: resolveOptions(id, method.descriptor.options, options) };
}

export function describeColumnCount({ columns: { min, max } }: MethodDescriptor): string {
  return min === max ? `${min} column${min === 1 ? '' : 's'}` : `${min} to ${max} columns`;
}

/** Plain conversion would turn null into 0, a silent guess. */
function toNumbers(column: ArrayLike<unknown>): Float64Array {
  if (column instanceof Float64Array) return column;
  return Float64Array.from(column, (value) => (typeof value === 'number' ? value : NaN));
}

/** `run` without its checks, for columns known to be testable. */
export function evaluate({ method, options }: Request, data: Float64Array[], columns: string[]): TestResult {
  const lengths = data.map((column) => column.length);
  if (new Set(lengths).size > 1) throw new InputError(`their lengths differ (${lengths.join(', ')})`);

  const { nobs, statistic, law, details, warnings = [], options: resolved } = method.compute(data, options);
  if (!Number.isFinite(statistic)) throw new InputError('it varies too little for the statistic to exist');
  const level = Number(options.level);
  const { value, bound } = law.pValue(statistic);
  const smallSample = `With only ${nobs} observations the p-value is approximate and the test has little power.`;
  return {
    method: method.descriptor.id,
    columns,
    nobs,
    options: { ...resolved, level },
    statistic,
    pValue: value,
    ...(bound && { pValueBound: bound }),
    criticalValues: { '1%': law.criticalValue(0.01), '5%': law.criticalValue(0.05), '10%': law.criticalValue(0.1) },
    reject: rejectsAt({ pValue: value, pValueBound: bound }, level),
    details: { distribution: law.name, tail: law.tail, ...details },
    warnings: nobs < SMALL_SAMPLE ? [smallSample, ...warnings] : warnings,
  };
}

export function rejectsAt({ pValue, pValueBound }: Pick<TestResult, 'pValue' | 'pValueBound'>, level: number): boolean {
  return pValueBound === '<' ? pValue <= level : pValue < level;
}
