// The likelihoods by which long and short memory are compared.
import { partialAutocorrelations } from '../../../numerics/autocorrelation';
import { FourierPower } from '../../../numerics/fourier';
import { memoized } from '../../../numerics/memoized';
import { demean, dot, mean, multiply, range } from '../../../numerics/vector';

const MOVING_AVERAGES = [-0.97, -0.94, -0.9, -0.85, -0.8, -0.7, -0.6, -0.45, -0.3, 0.3, 0.6, 0.9];

const MOST_ORDER = 6;

/** What depends on the length alone. */
interface Frequencies {
  transform: FourierPower;
  /** cos(kλ) at each Fourier frequency λ, for k = 1, 2, …. */
  cosines: Float64Array[];
  /** The gain of the fractional difference of order d. */
  gainsOf: (d: number) => Float64Array;
}

const knownFrequencies = memoized<Frequencies>(2);

function frequenciesOf(n: number): Frequencies {
  const count = Math.floor((n - 1) / 2);
  const cosines = range(1, MOST_ORDER).map((k) =>
    new Float64Array(count).map((_, j) => Math.cos((2 * Math.PI * k * (j + 1)) / n)),
  );
  const logGains = cosines[0].map((cosine) => Math.log(2 - 2 * cosine));
  const gains = memoized<Float64Array>(100);
  return {
    transform: new FourierPower(n, { first: 1 / n, step: 1 / n, count }),
    cosines,
    gainsOf: (d) => gains(d, () => logGains.map((logGain) => Math.exp(d * logGain))),
  };
}

/** Whittle's likelihood of autoregressions that are driven by fractional noise or by a moving average. */
export class WhittleFit {
  private readonly n: number;
  private readonly power: Float64Array;
  private readonly frequencies: Frequencies;

  constructor(x: Float64Array) {
    const n = (this.n = x.length);
    this.frequencies = knownFrequencies(n, () => frequenciesOf(n));
    this.power = new Float64Array(this.frequencies.cosines[0].length);
    this.frequencies.transform.addTo(this.power, demean(x), new Float64Array(n).fill(1));
  }

  /** ARFIMA(p, d, 0) with p up to 1. */
  fractional(d: number): { d: number; deviance: number } {
    const filtered = multiply(this.power, this.frequencies.gainsOf(d));
    return { d, deviance: this.bestOrder(filtered, 1) - 2 * d * Math.log(this.n) + Math.log(this.n) };
  }

  /** The best AR(p), or ARMA(p, 1) with p up to 2. */
  shortMemory(): number {
    const [cosines] = this.frequencies.cosines;
    const filtered = new Float64Array(cosines.length);
    const withAverages = MOVING_AVERAGES.map((theta) => {
      for (let j = 0; j < filtered.length; j++)
        filtered[j] = this.power[j] / (1 + theta * theta + 2 * theta * cosines[j]);
      return this.bestOrder(filtered, 2) - 2 * Math.log(1 + theta) + Math.log(this.n);
    });
    return Math.min(this.bestOrder(this.power, MOST_ORDER), ...withAverages);
  }

  /** With the mean unknown, frequency zero is left out, and a model's determinant is one over its spectrum there. */
  private bestOrder(power: Float64Array, most: number): number {
    const { n } = this;
    const variance = mean(power);
    const partials = partialAutocorrelations(
      this.frequencies.cosines.slice(0, most).map((cosines) => dot(cosines, power) / power.length / variance),
    );
    let [fit, pull, best] = [n * Math.log(variance), 1, n * Math.log(variance)];
    for (const partial of partials) {
      fit += n * Math.log(1 - partial * partial) + Math.log(n);
      pull *= 1 - partial;
      best = Math.min(best, fit + 2 * Math.log(Math.max(pull, 3 / n)));
    }
    return best;
  }
}
