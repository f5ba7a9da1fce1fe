// Least-squares dates of any number of breaks, found one at a time in O(n) each.

/** Shorter than with one break, or many regimes would not fit. */
export function shortestOfMany(n: number): number {
  return Math.max(5, Math.ceil(n / 50));
}

/**
 * Yields the dates of 1, 2, 3, … breaks while there is room, between constants (`c`) or lines (`ct`). After each new
 * break every date is chosen again between its neighbours, and the weakest break moves if it can do more elsewhere.
 */
export function* breakDates(y: Float64Array, trend: 'c' | 'ct'): Generator<number[]> {
  const totals = totalsOf(y, trend);
  const explained = (from: number, to: number): number => explainedBy(totals, from, to);
  const bestSplit = splitter(totals, y.length);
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

/** The running sums of y, and for lines those of t·y. Both start with a zero. */
interface Totals {
  sums: Float64Array;
  moments?: Float64Array;
}

function totalsOf(y: Float64Array, trend: 'c' | 'ct'): Totals {
  const [sums, moments] = [new Float64Array(y.length + 1), trend === 'ct' ? new Float64Array(y.length + 1) : undefined];
  for (let t = 0; t < y.length; t++) sums[t + 1] = sums[t] + y[t];
  if (moments) for (let t = 0; t < y.length; t++) moments[t + 1] = moments[t] + y[t] * t;
  return { sums, moments };
}

/** The sum of squares that a constant or a line explains in from..to−1. */
function explainedBy({ sums, moments }: Totals, from: number, to: number): number {
  const count = to - from;
  const total = sums[to] - sums[from];
  const moment = moments ? moments[to] - moments[from] - ((from + to - 1) / 2) * total : 0;
  return (total * total) / count + (moments ? (12 * moment * moment) / (count * (count * count - 1)) : 0);
}

interface Split {
  at: number;
  /** Negative where there is no room for a split. */
  gain: number;
}

/** Most stretches come up again and again, so their best splits are remembered. */
function splitter(totals: Totals, n: number): (from: number, to: number) => Split {
  const known = new Map<number, Split>();
  return (from, to) => {
    const key = from * (n + 1) + to;
    const split = known.get(key) ?? searchSplit(totals, from, to, shortestOfMany(n));
    known.set(key, split);
    return split;
  };
}

/** `explainedBy` on both sides of each date, written out because calls would take most of the time. */
function searchSplit(totals: Totals, from: number, to: number, shortest: number): Split {
  const { sums, moments } = totals;
  let best = from;
  let most = -1;
  for (let at = from + shortest; at <= to - shortest; at++) {
    const early = at - from;
    const late = to - at;
    const before = sums[at] - sums[from];
    const after = sums[to] - sums[at];
    let first = (before * before) / early;
    let second = (after * after) / late;
    if (moments) {
      const rise = moments[at] - moments[from] - ((from + at - 1) / 2) * before;
      const laterRise = moments[to] - moments[at] - ((at + to - 1) / 2) * after;
      first += (12 * rise * rise) / (early * (early * early - 1));
      second += (12 * laterRise * laterRise) / (late * (late * late - 1));
    }
    if (first + second <= most) continue;
    best = at;
    most = first + second;
  }
  return { at: best, gain: most < 0 ? -1 : Math.max(most - explainedBy(totals, from, to), 0) };
}
