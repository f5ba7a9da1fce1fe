// Least squares on a few cross-products, in place, for loops that cannot afford to allocate.

/** Of a column's squared length, a smaller fraction is rounding error. */
const NEGLIGIBLE = 1e-11;

export function squareMatrix(size: number): Float64Array[] {
  return Array.from({ length: size }, () => new Float64Array(size));
}

/**
 * Turns the upper triangle of cross-products after column i into those of the residuals on that column. A column with
 * next to nothing left of `squaredLength` is spanned by earlier ones: its pivot becomes zero and the rest is kept.
 */
export function eliminate(products: Float64Array[], i: number, squaredLength: number): void {
  const pivotRow = products[i];
  if (!(pivotRow[i] > NEGLIGIBLE * squaredLength)) {
    pivotRow[i] = 0;
    return;
  }
  for (let j = i + 1; j < products.length; j++) {
    const row = products[j];
    const factor = pivotRow[j] / pivotRow[i];
    for (let k = j; k < row.length; k++) row[k] -= factor * pivotRow[k];
  }
}

/** The t-ratio of the last column but one in explaining the last, once all others have been eliminated. */
export function lastTRatio(products: Float64Array[], residualDf: number): number {
  const last = products.length - 1;
  const xy = products[last - 1][last];
  return xy * Math.sqrt(residualDf / (products[last - 1][last - 1] * products[last][last] - xy * xy));
}
