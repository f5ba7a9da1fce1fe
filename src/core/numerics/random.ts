/** Seeded draws from Blackman and Vigna's xoshiro128**: the same seed always gives the same stream. */
export class Random {
  private readonly state = new Int32Array(4);
  private spareNormal = NaN;
  private readonly one = new Float64Array(1);

  constructor(seed: number) {
    // Hashing keeps the streams of neighbouring seeds unrelated.
    for (let i = 0; i < 4; i++) this.state[i] = hash(hash(seed) + Math.imul(i + 1, 0x9e3779b9));
  }

  /** Uniform on the open interval (0, 1). */
  uniform(): number {
    return ((this.bits() >>> 0) + 0.5) / 2 ** 32;
  }

  private bits(): number {
    const s = this.state;
    const bits = Math.imul(rotateLeft(Math.imul(s[1], 5), 7), 9);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotateLeft(s[3], 11);
    return bits;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.uniform();
  }

  /** Standard normal. */
  normal(): number {
    return this.fillWithNormals(this.one)[0];
  }

  normals(count: number): Float64Array {
    return this.fillWithNormals(new Float64Array(count));
  }

  /** By Marsaglia's polar method, which gives two at a time. */
  fillWithNormals(draws: Float64Array): Float64Array {
    let t = 0;
    if (draws.length > 0 && !Number.isNaN(this.spareNormal)) draws[t++] = this.takeSpare();
    while (t < draws.length) {
      const u = ((this.bits() >>> 0) + 0.5) / 2 ** 31 - 1;
      const v = ((this.bits() >>> 0) + 0.5) / 2 ** 31 - 1;
      const radius = u * u + v * v;
      if (radius >= 1) continue;
      const factor = Math.sqrt((-2 * Math.log(radius)) / radius);
      draws[t++] = u * factor;
      if (t < draws.length) draws[t++] = v * factor;
      else this.spareNormal = v * factor;
    }
    return draws;
  }

  private takeSpare(): number {
    const spare = this.spareNormal;
    this.spareNormal = NaN;
    return spare;
  }

  /** Puts x in a random order, in place. */
  shuffle(x: Float64Array): Float64Array {
    for (let t = x.length - 1; t > 0; t--) {
      const other = (this.uniform() * (t + 1)) | 0;
      const value = x[t];
      x[t] = x[other];
      x[other] = value;
    }
    return x;
  }

  /** Fills `into` with draws from x, with replacement. */
  resample(x: Float64Array, into: Float64Array): Float64Array {
    for (let t = 0; t < into.length; t++) into[t] = x[(this.uniform() * x.length) | 0];
    return into;
  }

  /** Fills `into` with x, each value taking a random sign: the wild bootstrap. */
  flipSigns(x: Float64Array, into: Float64Array): Float64Array {
    for (let t = 0; t < x.length; t++) into[t] = x[t] * (2 * ((2 * this.uniform()) | 0) - 1);
    return into;
  }
}

function rotateLeft(bits: number, count: number): number {
  return (bits << count) | (bits >>> (32 - count));
}

/** MurmurHash3's 32-bit finaliser. */
function hash(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
