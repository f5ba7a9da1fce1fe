import { simulatedDistribution } from '../../distributions/simulated';
import { chiSquareDistribution } from '../../distributions/standard';
import { Random } from '../../numerics/random';
import { sum } from '../../numerics/vector';
import { clusteringWarnings, stationarityWarnings } from '../common/assumptions';
import { defineTest } from '../framework/method';
import {
  FRAME,
  frameLength,
  LINEAR_FILTER,
  presentBispectrum,
  requireResamplable,
  RESAMPLING,
  RESAMPLING_LIMIT,
  shortSeriesWarnings,
  tripleProductsOf,
  whiten,
  WHITENING,
} from './common/bispectral';
import { TripleProducts } from './common/triple-products';

/** Hinich (1982): the bicoherence at each pair, scaled to be χ²(2) with one noncentrality if the series is linear. */
function chiSquares(products: TripleProducts): Float64Array {
  return products.bicoherence().map((value) => (2 * products.frames * value) / products.frame);
}

/** Their interquartile range, which is too wide if the noncentrality varies. */
function hinichStatistic(products: TripleProducts): number {
  const sorted = chiSquares(products).sort();
  const quantile = (fraction: number): number => {
    const at = fraction * (sorted.length - 1);
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  };
  return quantile(0.75) - quantile(0.25);
}

export const hinich = defineTest(
  {
    id: 'hinich',
    title: 'Hinich bispectrum test',
    family: 'spectral',
    columns: { min: 1, max: 1 },
    ...LINEAR_FILTER,
    definition:
      'The interquartile range, over the pairs of frequencies, of the values of bicoherence scaled to χ²(2). Their ' +
      'sum tests Gaussianity (details.gaussianity) against χ². The bispectrum is averaged over frames, where the ' +
      'paper smooths over neighbouring frequencies, and the p-value of linearity comes from random reorderings of ' +
      'the autoregressive residuals, not from the limit distribution. It is blind to nonlinearity that leaves third moments ' +
      `at zero, though volatility clustering can make it reject. For a stationary series. ${RESAMPLING_LIMIT}`,
    reference: 'Hinich (1982), Journal of Time Series Analysis 3',
    options: { frame: FRAME, ...WHITENING, ...RESAMPLING },
  },
  ([y], { replications, seed, level, ...given }) => {
    requireResamplable(y);
    const frame = frameLength(given.frame, y.length);
    const { residuals, options } = whiten(y, given);
    const products = tripleProductsOf(residuals, frame);
    const total = sum(chiSquares(products));
    const zero = chiSquareDistribution(2 * products.pairs.length);
    const gaussianity = { statistic: total, pValue: zero.pValue(total).value, distribution: zero.name };
    const clustering = clusteringWarnings(
      residuals,
      'For the mean alone, use star-test with "Robust to heteroskedasticity" (--robust).',
    );
    const random = new Random(seed);
    const draws = new TripleProducts(frame, products.frames);
    return {
      nobs: frame * products.frames,
      statistic: hinichStatistic(products),
      distribution: simulatedDistribution(
        'Interquartile range, by permutation of residuals',
        'upper',
        replications,
        () => hinichStatistic(draws.fill(random.shuffle(residuals))),
      ),
      options: { frame, ...options, replications, seed },
      details: { frequencyPairs: products.pairs.length, gaussianity },
      warnings: [...stationarityWarnings(y), ...clustering, ...shortSeriesWarnings(y.length)],
      present: () => presentBispectrum(products, gaussianity, level),
    };
  },
);
