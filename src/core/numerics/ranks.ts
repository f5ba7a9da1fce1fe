/** The positions of the values from smallest to largest; equal values keep their order. */
export function ascendingOrder(x: Float64Array): Uint32Array {
  // The native numeric sort and a binary search for each value are several times faster than a sort with a comparator.
  const sorted = x.toSorted();
  const order = new Uint32Array(x.length);
  const taken = new Uint32Array(x.length);
  for (let t = 0; t < x.length; t++) {
    let first = 0;
    for (let count = x.length; count > 1; count -= count >> 1) {
      first += (count >> 1) * Number(sorted[first + (count >> 1) - 1] < x[t]);
    }
    order[first + taken[first]++] = t;
  }
  return order;
}

/** Ranks from 1, with ties averaged: ranks([5, 2, 5]) is [2.5, 1, 2.5]. */
export function ranks(x: Float64Array): Float64Array {
  const order = ascendingOrder(x);
  const result = new Float64Array(x.length);
  for (let start = 0, end = 1; start < x.length; start = end++) {
    while (end < x.length && x[order[end]] === x[order[start]]) end++;
    for (let i = start; i < end; i++) result[order[i]] = (start + 1 + end) / 2;
  }
  return result;
}
