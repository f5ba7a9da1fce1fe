import { simulatedDistribution } from '../../distributions/simulated';
import { Random } from '../../numerics/random';
import { demean, dot } from '../../numerics/vector';
import { defineTest } from '../framework/method';
import type { Figure, Naming } from '../framework/presentation';
import { requireLength } from '../framework/requirements';
import {
  frameOption,
  LINEAR_FILTER,
  requireResamplable,
  RESAMPLING,
  RESAMPLING_LIMIT,
  shortSeriesWarnings,
  tripleProductsOf,
  whiten,
  WHITENING,
} from './common/bispectral';
import { blocksOf, blocksOption } from './common/blocks';
import { TripleProducts } from './common/triple-products';

/**
 * After Priestley and Gabr (1993): the evolutionary bicoherence of a linear series is the same at all times and
 * frequencies. This is the sum of squares of its modulus about the mean, in units of its noise.
 */
function priestleyGabrStatistic(blocks: TripleProducts[]): number {
  const { frame, frames, pairs } = blocks[0];
  const moduli = new Float64Array(blocks.length * pairs.length);
  blocks.forEach((block, i) => moduli.set(block.bicoherence().map(Math.sqrt), i * pairs.length));
  const deviations = demean(moduli);
  return ((2 * frames) / frame) * dot(deviations, deviations);
}

/** Residuals are reordered only within stretches this long, so that the null keeps the drift in their variance. */
const STRETCH = 32;

function shuffleLocally(x: Float64Array, random: Random): Float64Array {
  const stretches = Math.ceil(x.length / STRETCH);
  const edge = (i: number): number => Math.round((i * x.length) / stretches);
  for (let i = 0; i < stretches; i++) random.shuffle(x.subarray(edge(i), edge(i + 1)));
  return x;
}

const FEWEST_FRAMES = 3;

export const priestleyGabr = defineTest(
  {
    id: 'priestley-gabr',
    title: 'Priestley-Gabr evolutionary bispectrum test',
    family: 'spectral',
    columns: { min: 1, max: 1 },
    ...LINEAR_FILTER,
    nullHypothesis: 'the series is a linear filter of independent shocks, whose weights may change slowly',
    definition:
      'A test of linearity for a series that need not be stationary. The series is cut into blocks, each is ' +
      'whitened by its own autoregression (of the longest order that any block chooses), and its bicoherence is ' +
      'estimated as in bicoherence. The statistic is the sum of squares of the modulus about its mean over blocks ' +
      'and frequencies, times twice the frames per block over the frame length. The survey gives only the ratio ' +
      'that is constant under linearity, so the statistic is our own. The p-value comes from reordering ' +
      `the residuals within stretches of about ${STRETCH}, which keeps slow changes of variance. ${RESAMPLING_LIMIT}`,
    reference: 'After Priestley and Gabr (1993), Bispectral Analysis of Nonstationary Processes',
    options: {
      blocks: blocksOption('√n/8, from 2 to 16'),
      frame: frameOption('16, or 12 under 500 observations', 24),
      ...WHITENING,
      ...RESAMPLING,
    },
  },
  ([y], { replications, seed, ...given }) => {
    requireResamplable(y);
    const n = y.length;
    const blocks = given.blocks === 'auto' ? Math.min(Math.max(Math.floor(Math.sqrt(n) / 8), 2), 16) : given.blocks;
    const frame = given.frame === 'auto' ? (n < 500 ? 12 : 16) : given.frame;
    requireLength(y, blocks * frame * (FEWEST_FRAMES + 1), `${blocks} blocks of frames of ${frame}`);
    const parts = blocksOf(y, blocks);
    const lags = Math.max(...parts.map((part) => whiten(part, given).options.lags));
    const residuals = parts.map((part) => whiten(part, { ...given, lags }).residuals);
    const products = residuals.map((block) => tripleProductsOf(block, frame, FEWEST_FRAMES));
    const random = new Random(seed);
    const draws = products.map(({ frames }) => new TripleProducts(frame, frames));
    return {
      nobs: blocks * frame * products[0].frames,
      statistic: priestleyGabrStatistic(products),
      distribution: simulatedDistribution(
        'Sum of squares, by local permutation of residuals',
        'upper',
        replications,
        () => priestleyGabrStatistic(draws.map((draw, i) => draw.fill(shuffleLocally(residuals[i], random)))),
      ),
      options: { blocks, frame, lags, replications, seed },
      details: { frequencyPairs: products[0].pairs.length },
      warnings: shortSeriesWarnings(n),
      present: (naming) => ({ figures: [evolutionFigure(products, parts[0].length, naming)] }),
    };
  },
);

function evolutionFigure(blocks: TripleProducts[], blockLength: number, { label }: Naming): Figure {
  const { frame, pairs } = blocks[0];
  const byBlock = blocks.map((block) => block.bicoherence());
  return {
    kind: 'heatmap',
    title: 'Bicoherence over time',
    caption: 'For a linear series it is even, apart from noise. A bright row is a pair of frequencies that interact.',
    xLabel: 'Start of the block',
    yLabel: 'Frequencies (cycles per observation)',
    valueLabel: 'Squared bicoherence',
    x: blocks.map((_, i) => label(i * blockLength)),
    y: pairs.map(({ j, k }) => `${(j / frame).toFixed(2)}, ${(k / frame).toFixed(2)}`),
    values: pairs.map((_, i) => byBlock.map((values) => values[i])),
  };
}
