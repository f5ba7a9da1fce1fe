// Least squares by explicit orthonormal columns, for score tests that clear many series of the same regressors.
import { dot, rescale } from './vector';

/** A column is a combination of earlier ones when no more than this fraction of its length is its own. */
const DEPENDENCE = 1e-9;

/** x −= factor·other, in place. */
export function subtractMultiple(x: Float64Array, factor: number, other: Float64Array): void {
  for (let t = 0; t < x.length; t++) x[t] -= factor * other[t];
}

/** The residuals of x on an orthonormal basis. */
export function residualOn(basis: Float64Array[], x: Float64Array): Float64Array {
  const residual = x.slice();
  for (const column of basis) subtractMultiple(residual, dot(column, residual), column);
  return residual;
}

/**
 * Orthonormal columns for what `columns` add to the basis `given`, by modified Gram-Schmidt. Redundant ones drop out.
 */
export function orthonormalize(columns: Float64Array[], given: Float64Array[] = []): Float64Array[] {
  const basis = [...given];
  for (const column of columns) {
    const residual = residualOn(basis, column);
    const length = Math.sqrt(dot(residual, residual));
    if (length > DEPENDENCE * Math.sqrt(dot(column, column))) basis.push(rescale(residual, 0, length));
  }
  return basis.slice(given.length);
}
