// Without dates a cycle may have any length. The periodogram names the likeliest, which is then tested like any other.
import { autocorrelations } from '../../../numerics/autocorrelation';
import { memoized } from '../../../numerics/memoized';
import { lagged } from '../../../numerics/terms';
import { FourierPower } from '../../../numerics/fourier';
import { quantile } from '../../../numerics/quantile';
import { Regression } from '../../../numerics/regression';
import { normalize } from '../../../numerics/trend';
import { blockMeans, line } from '../../../numerics/vector';
import { FEWEST_UNDATED_CYCLES, LONGEST_SHAPED_PERIOD, NOMINATION, WHOLE_PERIOD_ALLOWANCE } from '../../policy';
import { wave } from './significance';

/** Bounds the cost in a long series, whose long cycles are sought in the means of its blocks. */
const LONGEST_SEARCH = 16_384;
/** Of the longest period that is wanted. */
const SEARCHED_CYCLES = 8;
/** The likelihood ratio of a wave below which it has no hope in the test, and is not worth following further. */
const HOPELESS = 16;
/** Points of the grid between two Fourier frequencies. */
const FINENESS = 3;
/** The Fourier frequencies over which the noise is taken to be level. */
const BAND = 30;

/** The period in rows; undefined where nothing stands out. `y` has a value in every row. */
export function likeliestPeriod(y: Float64Array, longest = Infinity): number | undefined {
  const seen = Math.min(y.length, LONGEST_SEARCH, SEARCHED_CYCLES * longest);
  const near = strongestCycle(y.subarray(-seen), longest);
  if (near && !near.isWave) return near.period;
  const period = near && exactPeriod(y, near.period, seen);
  if (period || seen === y.length || longest < Infinity) return period;
  const block = Math.ceil(y.length / LONGEST_SEARCH);
  const means = blockMeans(y, block);
  const far = strongestCycle(means, longest);
  if (!far) return undefined;
  // Only a wave that is plain in the means is worth a fit to every value.
  const isPlain = gainOf(waveFit(means, 1 / far.period)) > 2 * HOPELESS;
  return isPlain ? exactPeriod(y, far.period * block, y.length) : far.period * block;
}

function whitened(series: Float64Array): Float64Array {
  const y = normalize(series, 'ct');
  const rho = Math.max(autocorrelations(y, 1)[0], 0);
  const result = new Float64Array(y.length);
  for (let t = 1; t < y.length; t++) result[t] = y[t] - rho * y[t - 1];
  return normalize(result, 'c');
}

/** One wave of any length competes with a pattern of any shape on each whole number of rows. */
function strongestCycle(series: Float64Array, longest: number): { period: number; isWave: boolean } | undefined {
  const n = series.length;
  const ratios = powerOverNoise(whitened(series));
  const grid = FINENESS * n;
  // About minus the logarithm of the chance that `count` ratios add up to so much.
  const minusLogP = (total: number, count: number): number =>
    total > count ? total - count - count * Math.log(total / count) : 0;

  let peak = Math.max(FINENESS * FEWEST_UNDATED_CYCLES, Math.ceil(grid / longest));
  for (let i = peak; i < ratios.length; i++) if (ratios[i] > ratios[peak]) peak = i;
  let best = { period: grid / peak, isWave: true, score: minusLogP(ratios[peak], 1) - 1 };
  for (let period = 2; period <= Math.min(n / FEWEST_UNDATED_CYCLES, LONGEST_SHAPED_PERIOD, longest); period++) {
    let total = 0;
    for (let harmonic = 1; 2 * harmonic <= period; harmonic++)
      total += ratios[Math.min(Math.round((harmonic * grid) / period), ratios.length - 1)];
    const score = minusLogP(total, Math.floor(period / 2));
    if (score > best.score) best = { period, isWave: false, score };
  }
  return best.score > NOMINATION ? best : undefined;
}

const transforms = memoized<FourierPower>(2);

/** The periodogram over the level of its band, which a few lines do not raise. */
function powerOverNoise(x: Float64Array): Float64Array {
  const count = Math.floor((FINENESS * x.length) / 2) + 1;
  const power = new Float64Array(count);
  const flat = new Float64Array(x.length).fill(1);
  const grid = { first: 0, step: 1 / (FINENESS * x.length), count };
  transforms(x.length, () => new FourierPower(x.length, grid)).addTo(power, x, flat);
  const width = Math.ceil(count / Math.max(Math.round(count / (FINENESS * BAND)), 1));
  for (let from = 0; from < count; from += width) {
    const band = power.subarray(from, from + width);
    const level = quantile(band, 0.5) / Math.LN2 || 1;
    for (let i = 0; i < band.length; i++) band[i] /= level;
  }
  return power;
}

function waveFit(y: Float64Array, frequency: number): Regression {
  const x = normalize(y, 'ct');
  const regressors = [lagged(x, 1), ...wave(line(x.length, 0, frequency), 1).map((term) => lagged(term))];
  return new Regression({ response: lagged(x), regressors, trend: 'ct' });
}

const gainOf = (fit: Regression): number => fit.nobs * Math.log(fit.ssr(1) / fit.ssr());

/** The least-squares period of a wave near one that was seen in `seen` rows; a whole number if that fits as well. */
function exactPeriod(y: Float64Array, rough: number, seen: number): number | undefined {
  const deviance = (frequency: number, length: number): number =>
    length * Math.log(waveFit(y.subarray(-length), frequency).ssr());
  let frequency = 1 / rough;
  // Each longer stretch has a narrower peak, which the last estimate must still be on.
  for (let length = seen; ; length = Math.min(4 * length, y.length)) {
    for (let step = 0.3 / length; step > 0.02 / length; step /= 3) {
      const [below, at, above] = [-step, 0, step].map((offset) => deviance(frequency + offset, length));
      const shift = (below - above) / (2 * (below - 2 * at + above));
      if (below + above > 2 * at) frequency += step * Math.max(Math.min(shift, 1.5), -1.5);
    }
    if (length === y.length) break;
    if (gainOf(waveFit(y.subarray(-length), frequency)) < HOPELESS * (length / seen)) return undefined;
  }
  const whole = Math.max(Math.round(1 / frequency), 2);
  const isWhole = !(deviance(1 / whole, y.length) - deviance(frequency, y.length) > WHOLE_PERIOD_ALLOWANCE);
  return isWhole || frequency >= 0.5 ? whole : 1 / frequency;
}
