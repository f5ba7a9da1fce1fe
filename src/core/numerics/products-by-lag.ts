import { dot } from './vector';

const BLOCK = 6;

/**
 * Σ a[t]·x[start + t − lag] for each lag below `count`. Six lags share one pass, in which each value of x is read once
 * and handed on: about three times as fast as a pass for each.
 */
export function productsByLag(a: Float64Array, x: Float64Array, start: number, count: number): number[] {
  const products: number[] = [];
  while (count - products.length >= BLOCK) products.push(...sixLags(a, x, start - products.length));
  while (products.length < count) products.push(dot(a, x.subarray(start - products.length)));
  return products;
}

function sixLags(a: Float64Array, x: Float64Array, start: number): number[] {
  let s0 = 0,
    s1 = 0,
    s2 = 0,
    s3 = 0,
    s4 = 0,
    s5 = 0;
  let x1 = x[start - 1],
    x2 = x[start - 2],
    x3 = x[start - 3],
    x4 = x[start - 4],
    x5 = x[start - 5];
  for (let t = 0; t < a.length; t++) {
    const weight = a[t];
    const x0 = x[start + t];
    s0 += weight * x0;
    s1 += weight * x1;
    s2 += weight * x2;
    s3 += weight * x3;
    s4 += weight * x4;
    s5 += weight * x5;
    x5 = x4;
    x4 = x3;
    x3 = x2;
    x2 = x1;
    x1 = x0;
  }
  return [s0, s1, s2, s3, s4, s5];
}
