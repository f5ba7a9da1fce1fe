/**
 * Ranks simulated paths in O(n) without allocating: a counting sort into n buckets, finished by insertion. It suits
 * values that are spread fairly evenly and have no ties; for data, use `ranks`.
 */
export class BucketRanker {
  private readonly starts: Uint32Array;
  private readonly order: Uint32Array;

  constructor(length: number) {
    this.starts = new Uint32Array(length + 1);
    this.order = new Uint32Array(length);
  }

  /** Replaces each value by its rank, from 1. */
  rankInPlace(x: Float64Array): void {
    const { starts, order } = this;
    const n = x.length;
    let low = x[0];
    let high = x[0];
    for (let t = 1; t < n; t++) {
      if (x[t] < low) low = x[t];
      if (x[t] > high) high = x[t];
    }
    const density = (n - 1) / (high - low || 1);
    starts.fill(0);
    for (let t = 0; t < n; t++) starts[(((x[t] - low) * density) | 0) + 1]++;
    for (let i = 1; i < n; i++) starts[i] += starts[i - 1];
    for (let t = 0; t < n; t++) order[starts[((x[t] - low) * density) | 0]++] = t;
    for (let i = 1; i < n; i++) {
      const t = order[i];
      let j = i;
      for (; j > 0 && x[order[j - 1]] > x[t]; j--) order[j] = order[j - 1];
      order[j] = t;
    }
    for (let i = 0; i < n; i++) x[order[i]] = i + 1;
  }
}
