// Whittle's likelihood on the cosine transform, which is exact for a walk under noise. Frequencies are pooled in bands,
// so that trying a spectrum costs the same at any length.
import { impliedAutoregressions } from './autocorrelation';
import { cosineTransform } from './fourier';
import { memoized } from './memoized';
import { range } from './vector';

/** A spectrum up to its scale, as a function of 2 − 2·cos(λ), the gain of a first difference. */
export type Spectrum = (gain: number) => number;

export interface SpectrumFamily {
  /** The spectra to try on n values, each with the number of its parameters. */
  spectra: (n: number) => { parameter: number; count: number; spectrum: Spectrum }[];
  /** The longest autoregression that may multiply each of them. */
  order: number;
}

export interface WhittleFit {
  /** Minus twice the log likelihood, up to a constant, with BIC's penalty. */
  deviance: number;
  parameter: number;
  /** One less the sum of the autoregressive coefficients. */
  reversion: number;
  /** The log of the spectrum at the lowest frequency, over its geometric mean, without the autoregression. */
  lowPower: number;
}

const LONGEST_ORDER = 4;

/** A band spans at most these fractions of its frequency, and of all frequencies. */
const BAND = { ofOwn: 1 / 6, ofAll: 1 / 32 };

/** An exact fit would have an infinite likelihood. */
const LEAST_VARIANCE = 1e-24;

export class Whittle {
  private readonly edges = [0];
  /** cos(kλ) in each band, for k from 0. */
  private readonly cosines: Float64Array[];
  private readonly tried = new Map<SpectrumFamily, ReturnType<Whittle['tabulate']>>();
  readonly transform: (x: Float64Array) => Float64Array;

  private constructor(private readonly n: number) {
    for (let j = 0; j < n - 1; this.edges.push(j))
      j = Math.min(j + Math.ceil(Math.min((j + 1) * BAND.ofOwn, n * BAND.ofAll)), n - 1);
    const frequencies = this.edges.slice(1).map((to, i) => (Math.PI * (this.edges[i] + to + 1)) / (2 * n));
    this.cosines = range(0, LONGEST_ORDER).map((k) =>
      Float64Array.from(frequencies, (frequency) => Math.cos(k * frequency)),
    );
    this.transform = cosineTransform(n);
  }

  private static readonly known = memoized<Whittle>(4);

  static of(n: number): Whittle {
    return Whittle.known(n, () => new Whittle(n));
  }

  /** The best fit in a family to the transform of a series, less a multiple of that of a regressor by GLS. */
  fit(family: SpectrumFamily, y: Float64Array, x: Float64Array = new Float64Array(y.length)): WhittleFit {
    const { n, cosines } = this;
    const [yy, xy, xx] = [this.products(y, y), this.products(x, y), this.products(x, x)];
    if (!this.tried.has(family)) this.tried.set(family, this.tabulate(family));
    const power = new Float64Array(yy.length);
    let best: WhittleFit = { deviance: Infinity, parameter: 0, reversion: 1, lowPower: 0 };
    for (const { parameter, count, weights } of this.tried.get(family) ?? []) {
      const slope = weighted(weights, xy) / weighted(weights, xx) || 0;
      for (let i = 0; i < power.length; i++)
        power[i] = weights[i] * Math.max(yy[i] - slope * (2 * xy[i] - slope * xx[i]), 0);
      const total = weighted(power, cosines[0]) + LEAST_VARIANCE;
      const correlations: number[] = [];
      for (let k = 1; k <= family.order; k++) correlations.push(weighted(power, cosines[k]) / total);
      let fit = (n - 1) * Math.log(total) + count * Math.log(n);
      for (const coefficients of [[], ...impliedAutoregressions(correlations)]) {
        const partial = coefficients.at(-1);
        // With all of the power in one band, the recursion breaks down.
        if (partial !== undefined && !(Math.abs(partial) < 1)) break;
        if (partial !== undefined) fit += (n - 1) * Math.log(1 - partial ** 2) + Math.log(n);
        const reversion =
          Math.max(
            coefficients.reduce((rest, phi) => rest - phi, 1),
            0,
          ) +
          1 / n;
        // Without frequency zero, the determinant of an autoregression is about its polynomial there.
        const deviance = fit + Math.log(reversion);
        if (deviance < best.deviance) best = { deviance, parameter, reversion, lowPower: -Math.log(weights[0]) };
      }
    }
    return best;
  }

  /** One over each spectrum, scaled to a determinant of 1. */
  private tabulate({ spectra }: SpectrumFamily): { parameter: number; count: number; weights: Float64Array }[] {
    const widths = Float64Array.from(this.edges.slice(1), (to, i) => to - this.edges[i]);
    return spectra(this.n).map(({ parameter, count, spectrum }) => {
      const logs = this.cosines[1].map((cosine) => Math.log(spectrum(2 - 2 * cosine)));
      const centre = weighted(widths, logs) / (this.n - 1);
      return { parameter, count, weights: logs.map((log) => Math.exp(centre - log)) };
    });
  }

  private products(a: Float64Array, b: Float64Array): Float64Array {
    const { edges } = this;
    const totals = new Float64Array(edges.length - 1);
    for (let i = 0; i < totals.length; i++) for (let j = edges[i]; j < edges[i + 1]; j++) totals[i] += a[j] * b[j];
    return totals;
  }
}

function weighted(weights: Float64Array, terms: Float64Array): number {
  let total = 0;
  for (let i = 0; i < terms.length; i++) total += weights[i] * terms[i];
  return total;
}
