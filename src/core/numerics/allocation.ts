/** In numbers. A vector that outlives its neighbours keeps this much alive. */
const SLAB = 32_768;
const LONGEST_SHARED = SLAB / 8;

let slab = new ArrayBuffer(0);
let used = SLAB;

/**
 * As `new Float64Array(length)`. Getting memory for a short vector costs more than most sums over it, so they are cut
 * from a shared slab, as Node's buffers are. Copy one with `slice` to keep it for long or to hand it to a user.
 */
export function zeros(length: number): Float64Array {
  if (!(length <= LONGEST_SHARED)) return new Float64Array(length);
  if (used + length > SLAB) {
    slab = new ArrayBuffer(8 * SLAB);
    used = 0;
  }
  const vector = new Float64Array(slab, 8 * used, length);
  used += vector.length;
  return vector;
}

export function copyOf(x: Float64Array): Float64Array {
  const copy = zeros(x.length);
  copy.set(x);
  return copy;
}
