// Those that change a vector work on pairs, and so also change the place after one of odd length.
import {
  at,
  firstOf,
  larger,
  minus,
  over,
  pair,
  pairAt,
  plus,
  putPair,
  real,
  secondOf,
  sizeOf,
  times,
  twice,
  type Int,
  type Pair,
  type Real,
} from './machine';

export function sumOf(a: Pair): Real {
  return firstOf(a) + secondOf(a);
}

/** Σ (x[t] − from). Separate sums need not wait for one another. */
function totalAbove(x: Int, n: Int, from: Real): Real {
  const origin = twice(from);
  const end = x + n;
  let even = twice(0);
  let odd = even;
  for (; x + 3 < end; x += 4) {
    even = plus(even, minus(pairAt(x), origin));
    odd = plus(odd, minus(pairAt(x + 2), origin));
  }
  let total = sumOf(plus(even, odd));
  for (; x < end; x++) total += at(x) - from;
  return total;
}

/** With a second pass that recovers the digits a large offset costs. */
export function meanOf(x: Int, n: Int): Real {
  const rough = totalAbove(x, n, 0) / real(n);
  return rough + totalAbove(x, n, rough) / real(n);
}

/** x −= amount. */
export function shift(x: Int, n: Int, amount: Real): void {
  const both = twice(amount);
  for (const end = x + n; x < end; x += 2) putPair(x, minus(pairAt(x), both));
}

/** In two differences: beside a large offset, the mean itself has too few digits to centre the series. */
export function centre(x: Int, n: Int): void {
  for (let step = 0; step < 2; step++) shift(x, n, totalAbove(x, n, 0) / real(n));
}

export function divide(x: Int, n: Int, scale: Real): void {
  const both = twice(scale);
  for (const end = x + n; x < end; x += 2) putPair(x, over(pairAt(x), both));
}

export function takeSizes(x: Int, n: Int): void {
  for (const end = x + n; x < end; x += 2) putPair(x, sizeOf(pairAt(x)));
}

/** x −= factor·other. */
export function subtractMultiple(x: Int, n: Int, factor: Real, other: Int): void {
  const both = twice(factor);
  for (const end = x + n; x < end; x += 2, other += 2) putPair(x, minus(pairAt(x), times(both, pairAt(other))));
}

/** x[t] = first + t·step. */
export function fillLine(x: Int, n: Int, first: Real, step: Real): void {
  const stride = twice(2 * step);
  let values = pair(first, first + step);
  for (const end = x + n; x < end; x += 2, values = plus(values, stride)) putPair(x, values);
}

/** NaN if any value is. */
export function largestSize(x: Int, n: Int): Real {
  const end = x + n;
  let largest = twice(0);
  let total = largest;
  for (; x + 3 < end; x += 4) {
    const even = sizeOf(pairAt(x));
    const odd = sizeOf(pairAt(x + 2));
    largest = larger(largest, larger(even, odd));
    total = plus(total, plus(even, odd));
  }
  let size = Math.max(firstOf(largest), secondOf(largest));
  for (; x < end; x++) size = Math.max(size, Math.abs(at(x)));
  // The comparisons pass over NaN, but the sum keeps it.
  return sumOf(total) >= 0 ? size : NaN;
}

/** Takes the least-squares line out of a centred x. */
export function removeSlope(x: Int, n: Int): void {
  const length = real(n);
  const start = pair((1 - length) / 2, (3 - length) / 2);
  const stride = twice(2);
  let moments = twice(0);
  let time = start;
  let t = 0;
  for (; t + 1 < n; t += 2, time = plus(time, stride)) moments = plus(moments, times(time, pairAt(x + t)));
  const moment = sumOf(moments) + (t < n ? firstOf(time) * at(x + t) : 0);
  const slope = twice(moment / ((length * (length * length - 1)) / 12));
  for (t = 0, time = start; t < n; t += 2, time = plus(time, stride))
    putPair(x + t, minus(pairAt(x + t), times(slope, time)));
}

/** Turns n + 1 values into their n differences. */
export function takeSteps(x: Int, n: Int): void {
  for (const end = x + n; x < end; x += 2) putPair(x, minus(pairAt(x + 1), pairAt(x)));
}

export function square(x: Int, n: Int): void {
  for (const end = x + n; x < end; x += 2) putPair(x, times(pairAt(x), pairAt(x)));
}

/** x = max(sign·x − knot, floor)³. */
export function cube(x: Int, n: Int, sign: Real, knot: Real, floor: Real): void {
  for (const end = x + n; x < end; x += 2) {
    const beyond = larger(twice(floor), minus(times(twice(sign), pairAt(x)), twice(knot)));
    putPair(x, times(times(beyond, beyond), beyond));
  }
}
