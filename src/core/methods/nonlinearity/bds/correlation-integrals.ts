// Counts of close pairs for the BDS test, in O(n) memory.
import { ascendingOrder } from '../../../numerics/ranks';

/** The values close to x[t], itself included, are those at places from[t]..to[t]−1 in ascending order. */
export interface Neighbours {
  place: Int32Array;
  from: Int32Array;
  to: Int32Array;
}

export function neighboursWithin(x: Float64Array, distance: number): Neighbours {
  const n = x.length;
  const order = ascendingOrder(x);
  const [place, from, to] = [new Int32Array(n), new Int32Array(n), new Int32Array(n)];
  for (let i = 0, low = 0, high = 0; i < n; i++) {
    const t = order[i];
    while (x[t] - x[order[low]] >= distance) low++;
    while (high < n && x[order[high]] - x[t] < distance) high++;
    place[t] = i;
    from[t] = low;
    to[t] = high;
  }
  return { place, from, to };
}

/**
 * The fractions of distinct pairs that are close (C), and of distinct triples whose middle is close to both ends (K).
 */
export function pairsAndTriples({ from, to }: Neighbours): { c: number; k: number } {
  const n = from.length;
  let pairs = 0;
  let triples = 0;
  for (let t = 0; t < n; t++) {
    const others = to[t] - from[t] - 1;
    pairs += others;
    triples += others * (others - 1);
  }
  return { c: pairs / (n * (n - 1)), k: triples / (n * (n - 1) * (n - 2)) };
}

/** The fraction of close pairs among the values from `start` on. */
export function closePairsFrom(neighbours: Neighbours, start: number): number {
  const { place, from, to } = neighbours;
  const n = place.length;
  let pairs = 0;
  for (let t = start; t < n; t++) {
    pairs += to[t] - from[t] - 1;
    for (let s = 0; s < start; s++) if (place[s] >= from[t] && place[s] < to[t]) pairs--;
  }
  return pairs / ((n - start) * (n - start - 1));
}

/**
 * The fraction of pairs of histories, each of m values in a row, that are close at every step. The times are taken 32
 * at once as the bits of a word. If below[i] marks those whose value lies before place i, the ones close to x[t] are
 * below[to[t]] ^ below[from[t]], and shifting that word by a bit moves one step along the history.
 */
export function closeHistories({ place, from, to }: Neighbours, m: number): number {
  const n = place.length;
  const histories = n - m + 1;
  const below = new Int32Array(n + 1);
  const close = new Int32Array(n);
  let pairs = 0;
  for (let start = 0; start < histories; start += 33 - m) {
    const times = Array.from(place.subarray(start, start + 32), (at, bit) => ({ at, bit })).sort((a, b) => a.at - b.at);
    let word = 0;
    let filled = 0;
    for (const { at, bit } of times) {
      below.fill(word, filled, at + 1);
      filled = at + 1;
      word |= 1 << bit;
    }
    below.fill(word, filled);
    for (let t = start; t < n; t++) close[t] = below[to[t]] ^ below[from[t]];

    for (let t = start + 1; t < histories; t++) {
      // Each pair is counted once, from its later history.
      let all = t - start < 32 ? close[t] & ~(-1 << (t - start)) : close[t];
      for (let step = 1; step < m; step++) all &= close[t + step] >>> step;
      pairs += bitCount(all);
    }
  }
  return (2 * pairs) / (histories * (histories - 1));
}

function bitCount(word: number): number {
  const twos = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
