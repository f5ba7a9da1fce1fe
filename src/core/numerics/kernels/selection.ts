import { at, oneIf, put, type Int, type Real } from './machine';

/** The value that would be at place k if x were sorted, in O(n). It reorders x, and is NaN if it meets one. */
export function select(x: Int, n: Int, k: Int): Real {
  const wanted = x + k;
  let low = x;
  let high = x + n;
  // The pivots are drawn as if at random, so that no usual pattern in the data keeps giving poor ones.
  for (let draw = 1; high - low > 1;) {
    draw ^= draw << 13;
    draw ^= draw >> 17;
    draw ^= draw << 5;
    const width = high - low;
    const offset = (draw & 0x3fffffff) % width;
    const pivot = middleOf(
      at(low + offset),
      at(low + ((offset + (width >> 2)) % width)),
      at(low + ((offset + (width >> 1)) % width)),
    );
    if (pivot !== pivot) return pivot;
    const below = gatherBelow(low, high, pivot);
    if (wanted < below) high = below;
    else if (below > low) low = below;
    else {
      low = gatherEqual(low, high, pivot);
      if (wanted < low) return pivot;
    }
  }
  return at(low);
}

function middleOf(a: Real, b: Real, c: Real): Real {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

/** Moves them to the front and gives their end. It swaps every value, which is quicker than guessing a branch. */
function gatherBelow(low: Int, high: Int, pivot: Real): Int {
  let end = low;
  for (let i = low; i < high; i++) {
    const value = at(i);
    put(i, at(end));
    put(end, value);
    end += oneIf(value < pivot);
  }
  return end;
}

function gatherEqual(low: Int, high: Int, pivot: Real): Int {
  let end = low;
  for (let i = low; i < high; i++) {
    const value = at(i);
    put(i, at(end));
    put(end, value);
    end += oneIf(value === pivot);
  }
  return end;
}
