import { at, intAt, pairAt, plus, put, times, twice, type Int, type Real } from './machine';
import { sumOf } from './vectors';

/** Σ a[t]·b[t]. */
export function product(a: Int, b: Int, n: Int): Real {
  const end = a + n;
  let s0 = twice(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (; a + 7 < end; a += 8, b += 8) {
    s0 = plus(s0, times(pairAt(a), pairAt(b)));
    s1 = plus(s1, times(pairAt(a + 2), pairAt(b + 2)));
    s2 = plus(s2, times(pairAt(a + 4), pairAt(b + 4)));
    s3 = plus(s3, times(pairAt(a + 6), pairAt(b + 6)));
  }
  let total = sumOf(plus(plus(s0, s1), plus(s2, s3)));
  for (; a < end; a++, b++) total += at(a) * at(b);
  return total;
}

/** out[lag] = Σ a[t]·x[t − lag] for each lag below `count`. */
export function lagProducts(a: Int, x: Int, n: Int, count: Int, out: Int): void {
  let lag = 0;
  for (; lag + 6 <= count; lag += 6) sixLagProducts(a, x - lag, n, out + lag);
  for (; lag < count; lag++) put(out + lag, product(a, x - lag, n));
}

/** One pass, in which each pair of x is read once and handed on two lags. */
function sixLagProducts(a: Int, x: Int, n: Int, out: Int): void {
  const end = a + n;
  let s0 = twice(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let x2 = pairAt(x - 2);
  let x3 = pairAt(x - 3);
  let x4 = pairAt(x - 4);
  let x5 = pairAt(x - 5);
  for (x--; a + 1 < end; a += 2, x += 2) {
    const weights = pairAt(a);
    const x0 = pairAt(x + 1);
    const x1 = pairAt(x);
    s0 = plus(s0, times(weights, x0));
    s1 = plus(s1, times(weights, x1));
    s2 = plus(s2, times(weights, x2));
    s3 = plus(s3, times(weights, x3));
    s4 = plus(s4, times(weights, x4));
    s5 = plus(s5, times(weights, x5));
    x4 = x2;
    x5 = x3;
    x2 = x0;
    x3 = x1;
  }
  put(out, sumOf(s0));
  put(out + 1, sumOf(s1));
  put(out + 2, sumOf(s2));
  put(out + 3, sumOf(s3));
  put(out + 4, sumOf(s4));
  put(out + 5, sumOf(s5));
  if (a < end) for (let lag = 0; lag < 6; lag++) put(out + lag, at(out + lag) + at(a) * at(x + 1 - lag));
}

/**
 * Adds the products of n rows to the upper triangle of the matrix at `products`, after which must be room for a row.
 * `runs` holds two numbers for each run of consecutive lags: the place of its least lagged column, and its count.
 */
export function addProducts(runs: Int, runCount: Int, n: Int, products: Int, width: Int): void {
  const heads = products + width * width;
  for (let i = 0, row = 0; i < runCount; i++) {
    const a = intAt(runs + 2 * i);
    const aCount = intAt(runs + 2 * i + 1);
    for (let j = i, column = row; j < runCount; j++) {
      const b = intAt(runs + 2 * j);
      const bCount = intAt(runs + 2 * j + 1);
      const corner = products + row * width + column;
      lagProducts(a, b, n, bCount, heads);
      for (let k = 0; k < bCount; k++)
        addDiagonal(corner + k, width, at(heads + k), a, b - k, n, aCount < bCount - k ? aCount : bCount - k);
      if (j > i) lagProducts(b, a - 1, n, aCount - 1, heads + 1);
      for (let k = 1; j > i && k < aCount; k++)
        addDiagonal(corner + k * width, width, at(heads + k), a - k, b, n, bCount < aCount - k ? bCount : aCount - k);
      column += bCount;
    }
    row += aCount;
  }
}

/** Lagging two columns once more changes their product only in the first and last row. */
function addDiagonal(cell: Int, width: Int, head: Real, a: Int, b: Int, n: Int, count: Int): void {
  put(cell, at(cell) + head);
  for (let k = 1; k < count; k++) {
    head = head + at(a - k) * at(b - k) - at(a - k + n) * at(b - k + n);
    cell += width + 1;
    put(cell, at(cell) + head);
  }
}

/**
 * Writes the Cholesky factor of the products that `order` picks to `out`, column by column. False as soon as a squared
 * pivot is not above its entry of `floors`.
 */
export function cholesky(products: Int, width: Int, order: Int, floors: Int, size: Int, out: Int): boolean {
  for (let j = 0; j < size; j++) {
    const own = intAt(order + j);
    const column = out + j * size;
    for (let i = 0; i < j; i++) {
      const other = intAt(order + i);
      const whole = at(other < own ? products + other * width + own : products + own * width + other);
      put(column + i, (whole - product(out + i * size, column, i)) / at(out + i * size + i));
    }
    const rest = at(products + own * width + own) - product(column, column, j);
    if (!(rest > at(floors + j))) return false;
    put(column + j, Math.sqrt(rest));
    for (let i = j + 1; i < size; i++) put(column + i, 0);
  }
  return true;
}
