// An operation is fitted, applied and inverted on the rows of an axis. NaN marks a gap, and stays one.
import { interpolate } from '../numerics/interpolate';
import { latentWalk } from '../numerics/latent-walk';
import { ranks } from '../numerics/ranks';
import { mean, subtract, valuesAt } from '../numerics/vector';
import { slotsOn } from './clocks';
import { presentIn, type RowAxis } from './extent';
import { isReset, type FittedOperation, type Operation } from './operations';
import { fitParts, sumOfParts } from './parts';

type Difference = Extract<Operation, { kind: 'diff' | 'increments' | 'seasonal-diff' }>;

export interface Transformed {
  fitted: FittedOperation[];
  values: Float64Array;
}

/** Fits each operation to what the earlier ones leave. One that depends on those values is given as a function. */
export function fitTransform(
  operations: (Operation | ((y: Float64Array) => Operation))[],
  y: Float64Array,
  axis: RowAxis,
): Transformed {
  let values = y;
  const fitted = operations.map((given) => {
    const operation = fit(typeof given === 'function' ? given(values) : given, values, axis);
    values = apply(operation, values, axis);
    return operation;
  });
  return { fitted, values };
}

/** With nothing fitted anew. The axis starts at the row at which that of the fit did, and may run further. */
export function applyTransform(fitted: FittedOperation[], y: Float64Array, axis: RowAxis): Float64Array {
  return fitted.reduce((values, operation) => apply(operation, values, axis), y);
}

/** On such an axis too. After a gap that the fit did not have, no level follows from differences. */
export function invertTransform(fitted: FittedOperation[], z: Float64Array, axis: RowAxis): Float64Array {
  return fitted.reduceRight((values, operation) => invert(operation, values, axis), z);
}

function fit(operation: Operation, y: Float64Array, axis: RowAxis): FittedOperation {
  switch (operation.kind) {
    case 'log':
    case 'log1p':
      return operation;
    case 'ranks': {
      const present = valuesAt(presentIn(y), y);
      const [values, heights] = [present, latentWalk(ranks(present))].map((x) => [...new Set(x.toSorted())]);
      return { ...operation, values, heights };
    }
    case 'diff':
    case 'increments':
    case 'seasonal-diff': {
      const differences = differenced(operation, y, axis);
      const starts = presentIn(y).filter((t) => Number.isNaN(differences[t]) || restarts(operation, y, t));
      return { ...operation, anchors: Array.from(starts, (t) => [t, y[t]]) };
    }
    case 'subtract':
      return { ...operation, fits: fitParts(operation.parts, operation.rounds, y, axis) };
    case 'even-variance':
      return { ...operation, centre: mean(valuesAt(presentIn(y), y)), end: y.length - 1 };
  }
}

function apply(operation: FittedOperation, y: Float64Array, axis: RowAxis): Float64Array {
  switch (operation.kind) {
    case 'log':
      return y.map(Math.log);
    case 'log1p':
      return y.map(Math.log1p);
    case 'ranks':
      return y.map((value) => interpolate(operation.values, operation.heights, value));
    case 'diff':
    case 'increments':
    case 'seasonal-diff':
      return differenced(operation, y, axis);
    case 'subtract':
      return subtract(y, sumOfParts(operation.fits, axis));
    case 'even-variance':
      return y.map((value, t) => (value - operation.centre) / sizeAt(operation, t));
  }
}

function invert(operation: FittedOperation, z: Float64Array, axis: RowAxis): Float64Array {
  switch (operation.kind) {
    case 'log':
      return z.map(Math.exp);
    case 'log1p':
      return z.map(Math.expm1);
    case 'ranks':
      return z.map((value) => interpolate(operation.heights, operation.values, value));
    case 'diff':
    case 'increments':
    case 'seasonal-diff': {
      const [anchors, y] = [new Map(operation.anchors), new Float64Array(z.length)];
      const earlier = earlierValue(operation, y, axis);
      for (let t = 0; t < y.length; t++) {
        const before = earlier(t);
        y[t] = anchors.get(t) ?? before + z[t];
      }
      return y;
    }
    case 'subtract':
      return sumOfParts(operation.fits, axis).map((part, t) => z[t] + part);
    case 'even-variance':
      return z.map((value, t) => operation.centre + value * sizeAt(operation, t));
  }
}

function differenced(operation: Difference, y: Float64Array, axis: RowAxis): Float64Array {
  const earlier = earlierValue(operation, y, axis);
  return y.map((value, t) => (restarts(operation, y, t) ? value : value - earlier(t)));
}

function restarts({ kind }: Difference, y: Float64Array, t: number): boolean {
  return kind === 'increments' && isReset(y[t - 1], y[t]);
}

/** What is subtracted at each t, which must be asked for in turn. */
function earlierValue(operation: Difference, y: Float64Array, axis: RowAxis): (t: number) => number {
  if (operation.kind === 'increments') return (t) => y[t - 1] ?? NaN;
  if (operation.kind === 'diff') {
    let last = -Infinity;
    return (t) => {
      if (t > 0 && !Number.isNaN(y[t - 1])) last = t - 1;
      return last >= 0 && t - last - 1 <= (operation.bridged ?? 0) ? y[last] : NaN;
    };
  }
  const [slotOf, lastIn] = [slotsOn(operation.clock, axis), new Map<number, number>()];
  return (t) => {
    const last = lastIn.get(slotOf[t]);
    lastIn.set(slotOf[t], t);
    return last === undefined ? NaN : y[last];
  };
}

function sizeAt({ ratio, at, end }: Extract<FittedOperation, { kind: 'even-variance' }>, t: number): number {
  return ratio ** (at === null ? Math.min(t / end, 1) : Number(t >= at));
}
