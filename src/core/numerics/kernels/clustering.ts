import { at, minus, over, pairAt, plus, putPair, times, twice, type Int } from './machine';

/**
 * Runs h ← 1 − α − β + α·z + β·h for two models at once, whose α, β and first h are the pairs at `models`. Writes the
 * pairs Σ z/h and Σ (z/h − 1)² to `out`, and then the product of h over each `block` of rows.
 */
export function filterSizes(z: Int, n: Int, models: Int, block: Int, out: Int): void {
  const one = twice(1);
  const alpha = pairAt(models);
  const beta = pairAt(models + 2);
  const base = minus(minus(one, alpha), beta);
  let h = pairAt(models + 4);
  let total = twice(0);
  let squares = total;
  for (let t = 0, place = out + 4; t < n; place += 2) {
    let product = one;
    for (const end = t + block < n ? t + block : n; t < end; t++) {
      const size = twice(at(z + t));
      const ratio = over(size, h);
      const excess = minus(ratio, one);
      total = plus(total, ratio);
      squares = plus(squares, times(excess, excess));
      product = times(product, h);
      h = plus(plus(base, times(alpha, size)), times(beta, h));
    }
    putPair(place, product);
  }
  putPair(out, total);
  putPair(out + 2, squares);
}
