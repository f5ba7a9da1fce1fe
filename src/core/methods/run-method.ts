import { attempt, InputError, UsageError } from '../errors';
import { findMethod, type EstimateId } from './catalog';
import { decide } from './framework/decision';
import { History, type Fit, type FittedModel } from './framework/fitted-model';
import {
  describeColumnCount,
  type Estimate,
  type EstimateResult,
  type Method,
  type MethodResult,
  type TestResult,
  type Timeline,
} from './framework/method';
import { resolveOptions, type OptionValues } from './framework/options';
import { requireTestable } from './framework/requirements';

const FEWEST_OBSERVATIONS = 10;

/**
 * Runs one method on complete columns of equal length, the dependent one first.
 *
 * @example run('adf', [logGdp], { trend: 'ct', lags: 4 }).pValue // 0.456
 * @throws UsageError for an unknown method, a wrong option or the wrong number of columns.
 * @throws InputError for data that the method cannot use.
 */
export function run(method: EstimateId, ...rest: RunArguments): EstimateResult;
export function run(method: string, ...rest: RunArguments): TestResult;
export function run(method: string, ...[columns, options = {}, names]: RunArguments): MethodResult {
  return runWithPresentation(method, columns, options, names).result;
}

type RunArguments = [columns: ArrayLike<number>[], options?: Record<string, unknown>, names?: string[]];

/** A model of the catalog as an object to compute with. It takes and throws what `run` does. */
export function fitModel(method: string, ...[columns, options = {}, names]: RunArguments): FittedModel {
  const { result, fit } = runWithPresentation(method, columns, options, names);
  if (!fit) throw new UsageError(`${method} is not a model.`);
  const residuals = History.of(fit, columns).errors.map((errors) => Float64Array.from(errors.slice(fit.start)));
  const refit = (others: ArrayLike<number>[]): FittedModel => fitModel(method, others, result.options, names);
  return { ...fit, method, options: result.options, residuals, refit };
}

export interface Evaluation {
  result: MethodResult;
  present: Estimate['present'];
  /** Of a model. */
  fit?: Fit;
}

export function runWithPresentation(
  method: string,
  columns: ArrayLike<number>[],
  options: Record<string, unknown>,
  names?: string[],
  timeline?: Timeline,
): Evaluation {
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
  return explained(labels, () => evaluate(request, data, labels, timeline));
}

interface Request {
  method: Method;
  options: OptionValues;
}

/** Everything that can be checked before any data is read. */
function checkRequest(id: string, columnCount: number, options: Record<string, unknown>): Request {
  const method = findMethod(id);
  const { columns } = method.descriptor;
  if (columnCount < columns.min || columnCount > columns.max) {
    throw new UsageError(`${id} takes ${describeColumnCount(method.descriptor)}, not ${columnCount}.`);
  }
  return { method, options: resolveOptions(id, method.descriptor.options, options) };
}

/** Plain conversion would turn null into 0, a silent guess. */
function toNumbers(column: ArrayLike<unknown>): Float64Array {
  if (column instanceof Float64Array) return column;
  return Float64Array.from(column, (value) => (typeof value === 'number' ? value : NaN));
}

function evaluate(
  { method, options }: Request,
  data: Float64Array[],
  columns: string[],
  timeline?: Timeline,
): Evaluation {
  const lengths = data.map((column) => column.length);
  if (new Set(lengths).size > 1) throw new InputError(`their lengths differ (${lengths.join(', ')})`);
  const { id } = method.descriptor;
  if (method.kind === 'test') {
    const outcome = method.compute(data, options, timeline);
    return { result: decide(id, columns, outcome, Number(options.level)), present: outcome.present };
  }
  const {
    nobs,
    options: resolved,
    details = {},
    warnings = [],
    present,
    fit,
  } = method.compute(data, options, timeline);
  return { result: { method: id, columns, nobs, options: resolved, details, warnings }, present, fit };
}
