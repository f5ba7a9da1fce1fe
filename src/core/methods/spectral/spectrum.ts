import { chiSquareDistribution } from '../../distributions/standard';
import { FourierPower } from '../../numerics/fourier';
import { normalize } from '../../numerics/trend';
import { dot, maxAbs } from '../../numerics/vector';
import { stationarityWarnings } from '../common/assumptions';
import { TREND_WITH_CONSTANT } from '../framework/common-options';
import { defineEstimate } from '../framework/method';
import type { NumberOption } from '../framework/options';
import type { Figure } from '../framework/presentation';
import { requireLength } from '../framework/requirements';

/** The fraction of the series that is tapered at each end, and what that costs in power and in degrees of freedom. */
const TAPERED = 0.1;
const TAPER_POWER = 1 - (5 / 4) * TAPERED;
const TAPER_INFLATION = (1 - (93 / 64) * TAPERED) / TAPER_POWER ** 2;

/** The periodogram at the frequencies j/n for j = 0..n/2, under a split cosine bell, over the variance. */
function periodogram(x: Float64Array): Float64Array {
  const n = x.length;
  const ramp = Math.floor(TAPERED * n);
  const scale = 1 / Math.sqrt(TAPER_POWER * dot(x, x));
  const taper = new Float64Array(n).fill(scale);
  for (let t = 0; t < ramp; t++)
    taper[t] = taper[n - 1 - t] = scale * Math.sin((Math.PI * (t + 0.5)) / (2 * ramp)) ** 2;
  const power = new Float64Array(Math.floor(n / 2) + 1);
  new FourierPower(n, { first: 0, step: 1 / n, count: power.length }).addTo(power, x, taper);
  // Centring removed the power at zero, so its neighbour stands in.
  power[0] = power[1];
  return power;
}

/**
 * Daniell's estimate at j/n for j = 1..n/2: the mean of the periodogram within `bandwidth` differences on each side.
 */
function smooth(power: Float64Array, n: number, bandwidth: number): Float64Array {
  const width = 2 * bandwidth + 1;
  const weights = new Float64Array(width).fill(1 / width);
  const mirrored = new Float64Array(power.length + 2 * bandwidth).map((_, i) => {
    const j = Math.abs(i - bandwidth);
    return power[Math.min(j, n - j)];
  });
  return power.subarray(1).map((_, i) => dot(weights, mirrored.subarray(i + 1)));
}

const BANDWIDTH: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Bandwidth',
  description: 'Neighbouring frequencies averaged on each side; 0 gives the periodogram.',
  min: 0,
  max: 1000,
  keywords: { auto: '√n/6, rounded' },
  default: 'auto',
};

/** The most frequencies that `details` lists. */
const LISTED = 2000;

export const spectrum = defineEstimate(
  {
    id: 'spectrum',
    title: 'Spectrum',
    family: 'spectral',
    columns: { min: 1, max: 1 },
    purpose: 'Shows how the variance is shared among cycles of different lengths.',
    definition:
      'The periodogram of the detrended series, with a tenth tapered at each end, averaged over 2·bandwidth + 1 ' +
      "neighbouring frequencies. This is R's spec.pgram with a Daniell kernel and no padding, divided by the " +
      'variance so that white noise gives 1. The peak is the highest periodogram value under the highest average. ' +
      'details.curve lists at most 2,000 evenly spaced frequencies, in cycles per observation. For a stationary series.',
    reference: 'Priestley (1981), Spectral Analysis and Time Series',
    options: { trend: TREND_WITH_CONSTANT, bandwidth: BANDWIDTH },
  },
  ([y], { trend, bandwidth: given }) => {
    const n = y.length;
    const bandwidth = given === 'auto' ? Math.min(Math.round(Math.sqrt(n) / 6), 1000) : given;
    requireLength(y, 4 * bandwidth + 2, `a bandwidth of ${bandwidth}`);
    const x = normalize(y, trend);
    const power = periodogram(x);
    const density = smooth(power, n, bandwidth);
    const frequencies = density.map((_, i) => (i + 1) / n);
    const top = density.indexOf(maxAbs(density)) + 1;
    const from = Math.max(top - bandwidth, 1);
    const peak = power.indexOf(maxAbs(power.subarray(from, top + bandwidth + 1)), from);
    const df = (2 * (2 * bandwidth + 1)) / TAPER_INFLATION;
    const stride = Math.ceil(density.length / LISTED);
    const listed = (values: Float64Array): number[] => [...values.filter((_, i) => i % stride === 0)];
    return {
      nobs: n,
      options: { trend, bandwidth },
      details: {
        peakFrequency: peak / n,
        peakPeriod: n / peak,
        df,
        curve: { frequencies: listed(frequencies), density: listed(density) },
      },
      warnings: stationarityWarnings(x),
      present: ({ names: [name] }) => ({
        remark: describePeak(name, density, df, n / peak, peak <= 2 * bandwidth + 1),
        figures: [spectrumFigure(frequencies, density, df)],
      }),
    };
  },
);

function describePeak(name: string, density: Float64Array, df: number, period: number, isLowest: boolean): string {
  // What the highest of this many estimates stays under in about 95% of white noises.
  if (maxAbs(density) < chiSquareDistribution(df).criticalValue(0.05 / density.length) / df) {
    return `No frequency of ${name} stands out from white noise.`;
  }
  return isLowest
    ? `The power of ${name} is greatest at the lowest frequencies: its slow movements are the largest.`
    : `The power of ${name} is greatest at a period of about ${Number(period.toPrecision(3))} observations. ` +
        'Only a peak that rises clear of the band beside it marks a cycle.';
}

function spectrumFigure(x: Float64Array, density: Float64Array, df: number): Figure {
  // The floor is at rounding error, and keeps a frequency without power on the chart.
  const decibels = (factor: number): Float64Array => density.map((value) => 10 * Math.log10(factor * value + 1e-30));
  const limit = (level: number): Float64Array => decibels(df / chiSquareDistribution(df).criticalValue(level));
  return {
    kind: 'curves',
    title: 'Spectrum',
    caption: 'White noise is flat at 0 dB. A peak at frequency f is a cycle of 1/f observations.',
    xLabel: 'Frequency (cycles per observation)',
    yLabel: 'Power (dB)',
    curves: [
      { label: 'Spectrum', x, y: decibels(1), style: 'line' },
      { label: '95% band', x, y: limit(0.025), style: 'guide' },
      { label: '95% band', x, y: limit(0.975), style: 'guide' },
    ],
  };
}
