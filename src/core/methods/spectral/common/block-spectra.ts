// The evolutionary spectrum as a multitaper spectrum of each block of time.
import { InputError } from '../../../errors';
import { FourierPower, type FrequencyGrid } from '../../../numerics/fourier';
import { normalize } from '../../../numerics/trend';
import { demean, dot, mean, range } from '../../../numerics/vector';
import type { NumberOption, ValuesOf } from '../../framework/options';
import type { Figure, Naming } from '../../framework/presentation';
import { requireLength } from '../../framework/requirements';
import { blocksOf, blocksOption } from './blocks';

const TAPERS: NumberOption<never> = {
  type: 'integer',
  title: 'Tapers',
  description: 'Sine tapers averaged in each block. More give a steadier spectrum with less detail.',
  min: 5,
  max: 20,
  keywords: {},
  default: 5,
};

export const BLOCK_OPTIONS = { blocks: blocksOption('log₂ n, fewer in a short series'), tapers: TAPERS };

export interface Blocking {
  blocks: number;
  tapers: number;
}

/** Frequencies a bandwidth apart, and as far from 0 and ½, at which a block's estimates are nearly independent. */
export function independentFrequencies(length: number, tapers: number): FrequencyGrid {
  const width = (length * (tapers + 1)) / (length + 1);
  const [first, step] = [Math.ceil(width), Math.ceil(2 * width)];
  const count = Math.floor((Math.floor(length - width) - first) / step) + 1;
  return { first: first / (2 * length), step: step / (2 * length), count };
}

export function chooseLayout(y: Float64Array, given: ValuesOf<typeof BLOCK_OPTIONS>): Blocking {
  const { tapers } = given;
  // The shortest block that has two independent frequencies.
  let shortest = tapers;
  while (independentFrequencies(shortest, tapers).count < 2) shortest++;
  const automatic = Math.max(Math.min(Math.floor(Math.log2(y.length)), Math.floor(y.length / shortest)), 2);
  const blocks = given.blocks === 'auto' ? automatic : given.blocks;
  requireLength(y, blocks * shortest, `${blocks} blocks with ${tapers} tapers`);
  return { blocks, tapers };
}

/** Prepares the spectrum of a centred block of this length, scaled so that white noise gives its variance. */
export function multitaper(length: number, tapers: number, grid: FrequencyGrid): (block: Float64Array) => Float64Array {
  const scale = Math.sqrt(2 / ((length + 1) * tapers));
  const windows = range(1, tapers).map((k) =>
    new Float64Array(length).map((_, t) => scale * Math.sin((Math.PI * k * (t + 1)) / (length + 1))),
  );
  const power = new FourierPower(length, grid);
  return (block) => {
    const centred = demean(block);
    const spectrum = new Float64Array(grid.count);
    for (const window of windows) power.addTo(spectrum, centred, window);
    return spectrum;
  };
}

const BANDS = 25;

export interface EvolutionarySpectrum {
  blockLength: number;
  /** The middles of equal bands from 0 to ½ cycle per observation. */
  frequencies: number[];
  /** By block, then band; relative to the variance of the whole series. */
  density: number[][];
}

export function evolutionarySpectrumOf(series: Float64Array, { blocks, tapers }: Blocking): EvolutionarySpectrum {
  const y = normalize(series, 'c');
  const variance = dot(y, y) / y.length;
  const parts = blocksOf(y, blocks);
  const blockLength = parts[0].length;
  // A long block resolves much less than a band, so several frequencies are averaged in each.
  const perBand = Math.ceil(blockLength / (BANDS * tapers));
  const step = 0.5 / (BANDS * perBand);
  const spectrum = multitaper(blockLength, tapers, { first: step / 2, step, count: BANDS * perBand });
  const bands = range(0, BANDS - 1);
  const density = parts
    .map(spectrum)
    .map((fine) => bands.map((i) => mean(fine.subarray(i * perBand, (i + 1) * perBand)) / variance));
  if (density.flat().includes(0)) throw new InputError('it has no power at some frequencies');
  return { blockLength, frequencies: bands.map((i) => (i + 0.5) / (2 * BANDS)), density };
}

export function evolutionaryFigure(
  { blockLength, frequencies, density }: EvolutionarySpectrum,
  naming: Naming,
): Figure {
  return {
    kind: 'heatmap',
    title: 'Evolutionary spectrum',
    caption: 'Each column is the spectrum of one stretch of time. Those of a stationary series differ only by noise.',
    xLabel: 'Start of the block',
    yLabel: 'Frequency (cycles per observation)',
    valueLabel: 'Power (dB)',
    x: density.map((_, i) => naming.label(i * blockLength)),
    y: frequencies.map((frequency) => frequency.toFixed(2)),
    values: frequencies.map((_, i) => density.map((block) => 10 * Math.log10(block[i]))),
  };
}
