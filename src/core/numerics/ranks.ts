/** The positions of the values from smallest to largest; equal values keep their order. */
export function ascendingOrder(x: Float64Array): Uint32Array {
  return new Uint32Array(x.length).map((_, t) => t).sort((a, b) => x[a] - x[b] || a - b);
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
