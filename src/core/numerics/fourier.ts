import FFT from 'fft.js';

/** The frequencies first, first + step, …, in cycles per observation. */
export interface FrequencyGrid {
  first: number;
  step: number;
  count: number;
}

/**
 * The squared modulus of Σ x[t]·exp(−2πi·f·t) on a grid of frequencies, for series of any one length. Bluestein's
 * identity jt = (j² + t² − (j − t)²)/2 makes the sums a convolution, which an FFT of a power of two can take.
 */
export class FourierPower {
  private readonly fft: FFT;
  /** Complex values, real and imaginary parts in turn. */
  private readonly chirp: Float64Array;
  private readonly kernel: Float64Array;
  private readonly signal: Float64Array;
  private readonly transformed: Float64Array;

  constructor(
    length: number,
    private readonly grid: FrequencyGrid,
  ) {
    const size = Math.max(2 ** Math.ceil(Math.log2(length + grid.count - 1)), 4);
    this.fft = new FFT(size);
    this.chirp = new Float64Array(2 * length);
    this.kernel = new Float64Array(2 * size);
    this.signal = new Float64Array(2 * size);
    this.transformed = new Float64Array(2 * size);
    for (let t = 0; t < length; t++) setPhase(this.chirp, t, -grid.first * t - (grid.step * t * t) / 2);
    for (let d = 1 - length; d < grid.count; d++) setPhase(this.signal, (d + size) % size, (grid.step * d * d) / 2);
    this.fft.transform(this.kernel, this.signal);
  }

  /** Adds the power of x times `taper` at each frequency to `total`. */
  addTo(total: Float64Array, x: Float64Array, taper: Float64Array): void {
    const sums = this.convolved(x, taper);
    for (let j = 0; j < this.grid.count; j++) total[j] += sums[2 * j] ** 2 + sums[2 * j + 1] ** 2;
  }

  /** The complex sums, each still to be turned by −step·j²/2 cycles. The next call overwrites them. */
  convolved(x: Float64Array, taper: Float64Array): Float64Array {
    const { fft, chirp, kernel, signal, transformed } = this;
    signal.fill(0, chirp.length);
    for (let t = 0; t < x.length; t++) {
      signal[2 * t] = x[t] * taper[t] * chirp[2 * t];
      signal[2 * t + 1] = x[t] * taper[t] * chirp[2 * t + 1];
    }
    fft.transform(transformed, signal);
    for (let i = 0; i < kernel.length; i += 2) {
      const real = transformed[i];
      transformed[i] = real * kernel[i] - transformed[i + 1] * kernel[i + 1];
      transformed[i + 1] = real * kernel[i + 1] + transformed[i + 1] * kernel[i];
    }
    fft.inverseTransform(signal, transformed);
    return signal;
  }
}

/** The orthonormal cosine transform (DCT-II) of n values, without its first term, the mean. */
export function cosineTransform(n: number): (x: Float64Array) => Float64Array {
  const step = 1 / (2 * n);
  const fourier = new FourierPower(n, { first: step, step, count: n - 1 });
  const taper = new Float64Array(n).fill(Math.sqrt(2 / n));
  const phases = new Float64Array(2 * (n - 1));
  for (let j = 0; j < n - 1; j++) setPhase(phases, j, (-step * (j * j + j + 1)) / 2);
  return (x) => {
    const sums = fourier.convolved(x, taper);
    const result = new Float64Array(n - 1);
    for (let j = 0; j < n - 1; j++) result[j] = sums[2 * j] * phases[2 * j] - sums[2 * j + 1] * phases[2 * j + 1];
    return result;
  };
}

function setPhase(complex: Float64Array, at: number, cycles: number): void {
  const angle = 2 * Math.PI * (cycles % 1);
  complex[2 * at] = Math.cos(angle);
  complex[2 * at + 1] = Math.sin(angle);
}
