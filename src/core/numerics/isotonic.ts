/**
 * The nondecreasing sequence nearest to y in weighted least squares, by pooling adjacent violators:
 * isotonic([1, 3, 2], [1, 1, 1]) is [1, 2.5, 2.5].
 */
export function isotonic(y: ArrayLike<number>, weights: ArrayLike<number>): Float64Array {
  const pools: { mean: number; weight: number; start: number }[] = [];
  for (let i = 0; i < y.length; i++) {
    let pool = { mean: y[i], weight: weights[i], start: i };
    for (let last = pools.at(-1); last && last.mean > pool.mean; last = pools.at(-1)) {
      const weight = last.weight + pool.weight;
      pool = { mean: last.mean + (pool.mean - last.mean) * (pool.weight / weight), weight, start: last.start };
      pools.pop();
    }
    pools.push(pool);
  }
  const fit = new Float64Array(y.length);
  pools.forEach(({ mean, start }, i) => fit.fill(mean, start, pools[i + 1]?.start));
  return fit;
}
