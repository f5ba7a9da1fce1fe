// The loops of STL.
import { subtractMultiple } from '../../../numerics/projection';
import { demean, dot, median } from '../../../numerics/vector';
import { loess, loessAt, type Smoother } from './loess';

export interface StlSettings {
  period: number;
  /** Both windows are odd. */
  seasonalWindow: number;
  seasonalDegree: number;
  trendWindow: number;
  robust: boolean;
}

export interface StlComponents {
  seasonal: Float64Array;
  trend: Float64Array;
  remainder: Float64Array;
  /** Whether a smoother was too costly to fit at every value. */
  isInterpolated: boolean;
}

/** Values times window times passes, for one smoother: about a second's work. */
const MOST_EXACT_WORK = 2e8;

export function nextOdd(value: number): number {
  return 2 * Math.floor(Math.ceil(value) / 2) + 1;
}

export function defaultTrendWindow(period: number, seasonalWindow: number): number {
  return nextOdd((1.5 * period) / (1 - 1.5 / seasonalWindow));
}

/** y must hold over two cycles, and should be centred and scaled. */
export function decompose(y: Float64Array, settings: StlSettings): StlComponents {
  const { period, seasonalWindow, seasonalDegree, trendWindow, robust } = settings;
  const passes = robust ? 16 : 2;
  const smoother = (window: number, degree: number, length = y.length): Smoother => {
    const span = Math.min(window, length);
    return { window, degree, stride: y.length * span * passes > MOST_EXACT_WORK ? Math.ceil(span / 10) : 1 };
  };
  const ofSeasons = smoother(seasonalWindow, seasonalDegree, y.length / period);
  const [ofLowPass, ofTrend] = [smoother(nextOdd(period), 1), smoother(trendWindow, 1)];

  const zeros: Float64Array = new Float64Array(y.length);
  let [seasonal, trend, remainder] = [zeros, zeros, y];
  for (let pass = 0; pass < passes; pass++) {
    const weights = robust && pass > 0 ? bisquareWeights(remainder) : undefined;
    const cycles = smoothEachSeason(minus(y, trend), period, ofSeasons, weights);
    const level = loess([period, period, 3].reduce(movingAverage, cycles), ofLowPass);
    seasonal = minus(cycles.subarray(period, -period), level);
    const adjusted = minus(y, seasonal);
    trend = loess(adjusted, ofTrend, weights);
    remainder = minus(adjusted, trend);
  }
  return {
    seasonal,
    trend,
    remainder,
    isInterpolated: [ofSeasons, ofLowPass, ofTrend].some(({ stride }) => stride > 1),
  };
}

/** The result has one more cycle at each end. */
function smoothEachSeason(y: Float64Array, period: number, smoother: Smoother, weights?: Float64Array): Float64Array {
  const cycles = new Float64Array(y.length + 2 * period);
  for (let season = 0; season < period; season++) {
    const count = Math.ceil((y.length - season) / period);
    const ofSeason = (x: Float64Array): Float64Array => new Float64Array(count).map((_, i) => x[season + i * period]);
    const [values, own] = [ofSeason(y), weights && ofSeason(weights)];
    const fitted = loess(values, smoother, own);
    cycles[season] = loessAt(values, -1, smoother, own) ?? fitted[0];
    for (let i = 0; i < count; i++) cycles[season + (i + 1) * period] = fitted[i];
    cycles[season + (count + 1) * period] = loessAt(values, count, smoother, own) ?? fitted[count - 1];
  }
  return cycles;
}

function movingAverage(x: Float64Array, width: number): Float64Array {
  const averages = new Float64Array(x.length - width + 1);
  for (let t = 0, total = 0; t < x.length; t++) {
    total += x[t] - (t >= width ? x[t - width] : 0);
    if (t >= width - 1) averages[t - width + 1] = total / width;
  }
  return averages;
}

function bisquareWeights(remainder: Float64Array): Float64Array {
  const sizes = remainder.map(Math.abs);
  const limit = 6 * median(sizes);
  return sizes.map((size) => (size <= 0.001 * limit ? 1 : size <= 0.999 * limit ? (1 - (size / limit) ** 2) ** 2 : 0));
}

function minus(a: Float64Array, b: Float64Array): Float64Array {
  const rest = a.slice();
  subtractMultiple(rest, 1, b);
  return rest;
}

/** Of a series scaled into [−1, 1]. */
const ROUNDING = 1e-12;

/** The fraction of the variance of component + remainder that the component accounts for, from 0 to 1. */
export function strengthOf(component: Float64Array, remainder: Float64Array): number {
  const [noise, both] = [remainder, component.map((value, t) => value + remainder[t])]
    .map(demean)
    .map((x) => dot(x, x));
  return both > component.length * ROUNDING ** 2 ? Math.max(1 - noise / both, 0) : 0;
}
