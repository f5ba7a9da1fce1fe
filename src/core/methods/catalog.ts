import { UsageError } from '../errors';
import { COINTEGRATION_METHODS } from './cointegration';
import type { Method, MethodDescriptor, TestMethod } from './framework/method';
import { AUTOREGRESSIVE_MODELS } from './autoregression';
import { ERROR_CORRECTION_MODELS } from './error-correction';
import { NONLINEARITY_METHODS } from './nonlinearity';
import { BREAK_METHODS } from './breaks';
import { MEMORY_METHODS } from './memory';
import { SEASONAL_METHODS } from './seasons';
import { SPECTRAL_METHODS } from './spectral';
import { UNIT_ROOT_METHODS } from './unit-root';

const CATALOG = [
  ...UNIT_ROOT_METHODS,
  ...BREAK_METHODS,
  ...SEASONAL_METHODS,
  ...MEMORY_METHODS,
  ...NONLINEARITY_METHODS,
  ...SPECTRAL_METHODS,
  ...COINTEGRATION_METHODS,
  ...ERROR_CORRECTION_MODELS,
  ...AUTOREGRESSIVE_MODELS,
];

const BY_ID = new Map<string, Method>(CATALOG.map((method) => [method.descriptor.id, method]));

/** The methods that give no p-value. */
export type EstimateId = Exclude<(typeof CATALOG)[number], TestMethod>['descriptor']['id'];

/** The descriptor of every method, in the order in which they are offered. */
export function methods(): MethodDescriptor[] {
  return CATALOG.map((method) => method.descriptor);
}

export function findMethod(id: string): Method {
  const method = BY_ID.get(id);
  if (method) return method;
  const ids = methods().map((descriptor) => descriptor.id);
  throw new UsageError(`There is no method "${id}". The methods are ${ids.join(', ')}.`);
}

export function findTest(id: string): TestMethod {
  const method = findMethod(id);
  if (method.kind !== 'test') throw new UsageError(`${id} is not a test.`);
  return method;
}
