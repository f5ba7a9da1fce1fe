import { UsageError } from '../errors';
import { engleGranger } from './cointegration/engle-granger';
import type { Method, MethodDescriptor } from './method';
import { archLm } from './nonlinearity/arch-lm';
import { keenan } from './nonlinearity/keenan';
import { mcleodLi } from './nonlinearity/mcleod-li';
import { terasvirta } from './nonlinearity/terasvirta';
import { tsay } from './nonlinearity/tsay';
import { adf } from './unit-root/adf';
import { dfgls } from './unit-root/dfgls';
import { kpss } from './unit-root/kpss';
import { pp } from './unit-root/pp';

const CATALOG: Method[] = [adf, pp, dfgls, kpss, keenan, tsay, terasvirta, mcleodLi, archLm, engleGranger];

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
