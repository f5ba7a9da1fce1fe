// How an estimate of d is reported, whichever way it was reached.
import { normalQuantile } from '../../../distributions/standard';
import { mean } from '../../../numerics/vector';
import type { Estimate } from '../../framework/method';
import type { Figure } from '../../framework/presentation';
import { NO_POWER, type LowFrequencies } from './low-frequencies';

export interface Memory {
  d: number;
  standardError: number;
}

export type MemoryEstimator = (spectrum: LowFrequencies) => Memory;

export const MEMORY_PURPOSE = 'Estimates the order of integration d, which may lie between 0 and 1.';

const Z_95 = normalQuantile(0.975);

/** Beyond these neither estimator keeps its normal distribution. */
const RELIABLE = { lowest: -0.5, highest: 0.75 };

function interval({ d, standardError }: Memory): [number, number] {
  return [d - Z_95 * standardError, d + Z_95 * standardError];
}

export function memoryEstimate(
  nobs: number,
  spectrum: LowFrequencies,
  estimator: MemoryEstimator,
): Estimate & Required<Pick<Estimate, 'present'>> {
  const bandwidth = spectrum.power.length;
  const memory = estimator(spectrum);
  return {
    nobs,
    options: { bandwidth },
    details: { ...memory, interval: interval(memory) },
    warnings: rangeWarnings(memory.d),
    present: ({ names: [name] }) => ({
      remark: describeMemory(name, memory),
      tables: [
        {
          title: 'Memory',
          headings: ['d', 'Standard error', '95% from', '95% to', 'Frequencies'],
          rows: [[memory.d, memory.standardError, ...interval(memory), bandwidth]],
        },
      ],
      figures: [slopeFigure(spectrum, memory.d), ...bandwidthFigures(spectrum, estimator)],
    }),
  };
}

function rangeWarnings(d: number): string[] {
  if (d < RELIABLE.lowest) return ['Below −0.5 the estimate is biased upwards. Was the series differenced too often?'];
  if (d <= RELIABLE.highest) return [];
  return [
    'Above 0.75 the standard error is unreliable, and a trend or any d over 1 gives an estimate near 1. Estimate d ' +
      'from the differences and add 1.',
  ];
}

function describeMemory(name: string, memory: Memory): string {
  const [low, high] = interval(memory);
  const rounded = (value: number): string => value.toFixed(2).replace(/^-(?=0\.00)/, '');
  const estimate = `The memory of ${name} is d = ${rounded(memory.d)} (95%: ${rounded(low)} to ${rounded(high)}).`;
  return `${estimate} ${meaningOf(low, high)}`;
}

function meaningOf(low: number, high: number): string {
  if (high < 0) return 'It is antipersistent, as a series is after one difference too many.';
  if (low <= 0 && high >= 0.5) return 'That is too wide to tell short memory from long.';
  if (low <= 0) return 'That is consistent with short memory, d = 0.';
  if (low > 1) return 'It is more persistent than a random walk.';
  if (high >= 1) return 'That is consistent with a unit root, d = 1.';
  const kind = high < 0.5 ? 'stationary' : low >= 0.5 ? 'not stationary' : 'stationary only if d is below 0.5';
  return (
    `That suggests long memory: shocks fade, but slowly, and the series is ${kind}. ` +
    'Shifts in the mean or a strong autoregression can look the same.'
  );
}

function slopeFigure({ frequencies, power }: LowFrequencies, d: number): Figure {
  const x = frequencies.map((frequency) => Math.log10(frequency / (2 * Math.PI)));
  const y = power.map((value) => Math.log10(value + NO_POWER));
  const height = mean(y) + 2 * d * mean(x);
  const ends = [x[0], x[x.length - 1]];
  return {
    kind: 'curves',
    title: 'The periodogram at low frequencies',
    caption: 'The line has the slope −2d: flat for short memory, and −2 for a random walk.',
    xLabel: 'log₁₀ frequency (cycles per observation)',
    yLabel: 'log₁₀ power',
    curves: [
      { label: 'Periodogram', x, y, style: 'points' },
      { label: 'Fitted slope', x: ends, y: ends.map((at) => height - 2 * d * at), style: 'line' },
    ],
  };
}

const BANDWIDTHS_SHOWN = 30;
const NARROWEST_SHOWN = 5;

function bandwidthFigures({ frequencies, power }: LowFrequencies, estimator: MemoryEstimator): Figure[] {
  const narrowest = Math.max(Math.round(power.length / 5), NARROWEST_SHOWN);
  const count = Math.min(power.length - narrowest + 1, BANDWIDTHS_SHOWN);
  if (count < 3) return [];
  const x = Array.from({ length: count }, (_, i) =>
    Math.round(narrowest + (i * (power.length - narrowest)) / (count - 1)),
  );
  const estimates = x.map((m) => estimator({ frequencies: frequencies.subarray(0, m), power: power.subarray(0, m) }));
  return [
    {
      kind: 'curves',
      title: 'The estimate with fewer frequencies',
      caption:
        'True long memory gives about the same d throughout, within the dashed 95% band. A rise to the right ' +
        'points to short memory; a fall, to shifts in the mean or added noise.',
      xLabel: 'Bandwidth',
      yLabel: 'd',
      curves: [
        { label: 'd', x, y: estimates.map(({ d }) => d), style: 'line' },
        { label: '95% band', x, y: estimates.map((memory) => interval(memory)[0]), style: 'guide' },
        { label: '95% band', x, y: estimates.map((memory) => interval(memory)[1]), style: 'guide' },
      ],
    },
  ];
}
