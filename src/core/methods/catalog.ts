import { UsageError } from '../errors';
import { COINTEGRATION_METHODS } from './cointegration/catalog';
import type { Method, MethodDescriptor, TestMethod } from './method';
import { MODELS } from './models/catalog';
import { NONLINEARITY_METHODS } from './nonlinearity/catalog';
import { SCREENING_METHODS } from './screening/catalog';
import { SPECTRAL_METHODS } from './spectral/catalog';
import { UNIT_ROOT_METHODS } from './unit-root/catalog';

const CATALOG = [
  ...UNIT_ROOT_METHODS,
  ...NONLINEARITY_METHODS,
  ...SPECTRAL_METHODS,
  ...COINTEGRATION_METHODS,
  ...SCREENING_METHODS,
  ...MODELS,
];

/** The methods that give no p-value. */
export type EstimateId = Exclude<(typeof CATALOG)[number], TestMethod>['descriptor']['id'];

/** The descriptor of every method, in the order in which they are offered. */
export function methods(): MethodDescriptor[] {
  return CATALOG.map((method) => method.descriptor);
}

export function findMethod(id: string): Method {
  const method = CATALOG.find(({ descriptor }) => descriptor.id === id);
  if (method) return method;
  const ids = methods().map((descriptor) => descriptor.id);
  throw new UsageError(`There is no method "${id}". The methods are ${ids.join(', ')}.`);
}

export function findTest(id: string): TestMethod {
  const method = findMethod(id);
  if (method.kind !== 'test') throw new UsageError(`${id} is not a test.`);
  return method;
}
