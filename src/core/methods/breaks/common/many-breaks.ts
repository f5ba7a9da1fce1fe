// Least-squares dates of any number of breaks, found one at a time in O(n) each.
import { zeros } from '../../../numerics/allocation';
import { cumulativeSum } from '../../../numerics/vector';

/** Shorter than with one break, or many regimes would not fit. */
export function shortestOfMany(n: number): number {
  return Math.max(5, Math.ceil(n / 50));
}

/**
 * Yields the dates of 1, 2, 3, … breaks while there is room, between constants (`c`) or lines (`ct`). After each new
 * break every date is chosen again between its neighbours, and the weakest break moves if it can do more elsewhere.
 */
export function* breakDates(y: Float64Array, trend: 'c' | 'ct'): Generator<number[]> {
  const explained = explainer(y, trend);
  const bestSplit = splitter(explained, y.length);
  const strongest = (edges: number[]): Split =>
    edges
      .slice(1)
      .map((to, i) => bestSplit(edges[i], to))
      .reduce((best, split) => (split.gain > best.gain ? split : best));
  const withBreak = (edges: number[], at: number): number[] => {
    const result = [...edges, at].sort((a, b) => a - b);
    for (let i = 1; i < result.length - 1; i++) result[i] = bestSplit(result[i - 1], result[i + 1]).at;
    return result;
  };

  for (let edges = [0, y.length]; ;) {
    const next = strongest(edges);
    if (next.gain < 0) return;
    edges = withBreak(edges, next.at);
    const worth = edges
      .slice(2)
      .map((to, i) => explained(edges[i], edges[i + 1]) + explained(edges[i + 1], to) - explained(edges[i], to));
    const weakest = worth.indexOf(Math.min(...worth));
    const others = edges.toSpliced(weakest + 1, 1);
    const rival = strongest(others);
    if (rival.gain > worth[weakest]) edges = withBreak(others, rival.at);
    yield edges.slice(1, -1);
  }
}

type Explained = (from: number, to: number) => number;

/** The sum of squares that a constant or a line explains in from..to−1. */
function explainer(y: Float64Array, trend: 'c' | 'ct'): Explained {
  const padded = zeros(y.length + 1);
  padded.set(y, 1);
  const sums = cumulativeSum(padded);
  if (trend === 'c') return (from, to) => (sums[to] - sums[from]) ** 2 / (to - from);
  for (let t = 0; t < y.length; t++) padded[t + 1] *= t;
  const moments = cumulativeSum(padded);
  return (from, to) => {
    const count = to - from;
    const total = sums[to] - sums[from];
    const moment = moments[to] - moments[from] - ((from + to - 1) / 2) * total;
    return (total * total) / count + (12 * moment * moment) / (count * (count * count - 1));
  };
}

interface Split {
  at: number;
  /** Negative where there is no room for a split. */
  gain: number;
}

/** Most stretches come up again and again, so their best splits are remembered. */
function splitter(explained: Explained, n: number): (from: number, to: number) => Split {
  const shortest = shortestOfMany(n);
  const known = new Map<number, Split>();
  const search = (from: number, to: number): Split => {
    let [best, most] = [from, -1];
    for (let at = from + shortest; at <= to - shortest; at++) {
      const both = explained(from, at) + explained(at, to);
      if (both <= most) continue;
      best = at;
      most = both;
    }
    return { at: best, gain: most < 0 ? -1 : Math.max(most - explained(from, to), 0) };
  };
  return (from, to) => {
    const key = from * (n + 1) + to;
    const split = known.get(key) ?? search(from, to);
    known.set(key, split);
    return split;
  };
}
