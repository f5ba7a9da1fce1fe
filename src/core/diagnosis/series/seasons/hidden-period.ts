// Without dates a cycle may have any length. The periodogram names the likeliest, which is then tested like any other.
import { autocorrelations } from '../../../numerics/autocorrelation';
import { memoized } from '../../../numerics/memoized';
import { lagged } from '../../../numerics/terms';
import { FourierPower } from '../../../numerics/fourier';
import { quantile } from '../../../numerics/quantile';
import { Regression } from '../../../numerics/regression';
import { normalize } from '../../../numerics/trend';
import { blockMeans } from '../../../numerics/vector';
import { FEWEST_UNDATED_CYCLES, LONGEST_SHAPED_PERIOD, NOMINATION, WHOLE_PERIOD_ALLOWANCE } from '../../policy';
import { wave } from './significance';

/** Bounds the cost in a long series, whose long cycles are sought in the means of its blocks. */
const LONGEST_SEARCH = 16_384;
/** Points of the grid between two Fourier frequencies. */
const FINENESS = 3;
/** The Fourier frequencies over which the noise is taken to be level. */
const BAND = 30;

/** The period in rows; undefined where nothing stands out. `y` has a value in every row. */
export function likeliestPeriod(y: Float64Array): number | undefined {
  const block = Math.ceil(y.length / LONGEST_SEARCH);
  const near = strongestCycle(y.subarray(-LONGEST_SEARCH));
  const far = block > 1 && !near ? strongestCycle(blockMeans(y, block)) : undefined;
  if (near && !near.isWave) return near.period;
  const period = near?.period ?? (far && far.period * block);
  return period && exactPeriod(normalize(y, 'ct'), period, near ? Math.min(y.length, LONGEST_SEARCH) : y.length);
}

function whitened(series: Float64Array): Float64Array {
  const y = normalize(series, 'ct');
  const rho = Math.max(autocorrelations(y, 1)[0], 0);
  const result = new Float64Array(y.length);
  for (let t = 1; t < y.length; t++) result[t] = y[t] - rho * y[t - 1];
  return normalize(result, 'c');
}

/** One wave of any length competes with a pattern of any shape on each whole number of rows. */
function strongestCycle(series: Float64Array): { period: number; isWave: boolean } | undefined {
  const n = series.length;
  const ratios = powerOverNoise(whitened(series));
  const grid = FINENESS * n;
  // About minus the logarithm of the chance that `count` ratios add up to so much.
  const minusLogP = (total: number, count: number): number =>
    total > count ? total - count - count * Math.log(total / count) : 0;

  let peak = FINENESS * FEWEST_UNDATED_CYCLES;
  for (let i = peak; i < ratios.length; i++) if (ratios[i] > ratios[peak]) peak = i;
  let best = { period: grid / peak, isWave: true, score: minusLogP(ratios[peak], 1) - 1 };
  for (let period = 2; period <= Math.min(n / FEWEST_UNDATED_CYCLES, LONGEST_SHAPED_PERIOD); period++) {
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

/** The least-squares period of a wave near one that was seen in `seen` rows; a whole number if that fits as well. */
function exactPeriod(x: Float64Array, rough: number, seen: number): number {
  const deviance = (frequency: number, length: number): number => {
    const stretch = x.subarray(-length);
    const phase = stretch.map((_, t) => frequency * t);
    const regressors = [lagged(stretch, 1), ...wave(phase, 1).map((term) => lagged(term))];
    return length * Math.log(new Regression({ response: lagged(stretch), regressors, trend: 'ct' }).ssr());
  };
  let frequency = 1 / rough;
  // Each longer stretch has a narrower peak, which the last estimate must still be on.
  for (let length = seen; ; length = Math.min(4 * length, x.length)) {
    for (let step = 0.3 / length; step > 0.02 / length; step /= 3) {
      const [below, at, above] = [-step, 0, step].map((offset) => deviance(frequency + offset, length));
      const shift = (below - above) / (2 * (below - 2 * at + above));
      if (below + above > 2 * at) frequency += step * Math.max(Math.min(shift, 1.5), -1.5);
    }
    if (length === x.length) break;
  }
  const whole = Math.max(Math.round(1 / frequency), 2);
  const isWhole = !(deviance(1 / whole, x.length) - deviance(frequency, x.length) > WHOLE_PERIOD_ALLOWANCE);
  return isWhole || frequency >= 0.5 ? whole : 1 / frequency;
}
