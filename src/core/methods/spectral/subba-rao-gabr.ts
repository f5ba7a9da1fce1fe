import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { simulatedDistribution } from '../../distributions/simulated';
import { fDistribution } from '../../distributions/standard';
import { InputError } from '../../errors';
import { Random } from '../../numerics/random';
import { demean, dot, mean } from '../../numerics/vector';
import { stationarityWarnings } from '../common/assumptions';
import { defineTest } from '../framework/method';
import {
  frameOption,
  LINEAR_FILTER,
  presentBispectrum,
  requireResamplable,
  RESAMPLING,
  RESAMPLING_LIMIT,
  shortSeriesWarnings,
  tripleProductsOf,
  whiten,
  WHITENING,
  type Gaussianity,
} from './common/bispectral';
import { principalPairs, TripleProducts } from './common/triple-products';

/** m′·W⁻¹·m, where W holds the cross-products of the deviations; NaN if W is singular. */
function distanceFromZero(means: number[], deviations: Float64Array[]): number {
  const products = deviations.map((a, i) => deviations.map((b, j) => (i <= j ? dot(a, b) : dot(b, a))));
  const factor = new CholeskyDecomposition(products);
  if (!factor.isPositiveDefinite()) return NaN;
  const m = Matrix.columnVector(means);
  return factor.solve(m).dot(m);
}

/** Subba Rao and Gabr (1980): Hotelling's T² that the bicoherence is the same at every pair of frequencies. */
function subbaRaoGabrStatistic(products: TripleProducts): number {
  const [first, ...others] = products.alongMeanPhase();
  for (const other of others) for (let p = 0; p < first.length; p++) other[p] -= first[p];
  return products.frames * (products.frames - 1) * distanceFromZero(others.map(mean), others.map(demean));
}

/** The complex T² that the bispectrum is zero, as an F ratio. In real numbers, each frame gives z and i·z. */
function testGaussianity({ real, imaginary, frames, pairs }: TripleProducts): Gaussianity {
  const [a, b] = [real.map(demean), imaginary.map(demean)];
  const deviations = [
    ...a.map((part, i) => Float64Array.from([...part, ...b[i].map((value) => -value)])),
    ...b.map((part, i) => Float64Array.from([...part, ...a[i]])),
  ];
  const distance = distanceFromZero([...real, ...imaginary].map(mean), deviations);
  const statistic = (frames * distance * (frames - pairs.length)) / pairs.length;
  const distribution = fDistribution(2 * pairs.length, 2 * (frames - pairs.length));
  return { statistic, pValue: distribution.pValue(statistic).value, distribution: distribution.name };
}

/** The frequencies are then multiples of π/6, which gives a coarse grid of seven pairs. */
const USUAL_FRAME = 12;

export const subbaRaoGabr = defineTest(
  {
    id: 'subba-rao-gabr',
    title: 'Subba Rao-Gabr bispectrum test',
    family: 'spectral',
    columns: { min: 1, max: 1 },
    ...LINEAR_FILTER,
    definition:
      "Hotelling's T² that the modulus of the normalised bispectrum (see bicoherence) is the same at every pair of " +
      "a coarse grid of frequencies. The replicates are the frames: each frame's triple product is projected on the " +
      "phase of the mean. This is built from the survey's description and is not the paper's estimator, whose " +
      'replicates are neighbouring frequencies. The p-value comes from random reorderings of the autoregressive ' +
      'residuals. The complex T² that the bispectrum is zero tests Gaussianity (details.gaussianity) against F. It ' +
      `is blind to nonlinearity that leaves third moments at zero. For a stationary series. ${RESAMPLING_LIMIT}`,
    reference: 'After Subba Rao and Gabr (1980), Journal of Time Series Analysis 1',
    options: { frame: frameOption('12, which gives 7 pairs of frequencies', 24), ...WHITENING, ...RESAMPLING },
  },
  ([y], { replications, seed, level, ...given }) => {
    requireResamplable(y);
    const frame = given.frame === 'auto' ? USUAL_FRAME : given.frame;
    const { residuals, options } = whiten(y, given);
    const products = tripleProductsOf(residuals, frame, principalPairs(frame).length + 3);
    const gaussianity = testGaussianity(products);
    if (Number.isNaN(gaussianity.statistic)) throw new InputError('too few of its frames differ from one another');
    const random = new Random(seed);
    const draws = new TripleProducts(frame, products.frames);
    return {
      nobs: frame * products.frames,
      statistic: subbaRaoGabrStatistic(products),
      distribution: simulatedDistribution('T², by permutation of residuals', 'upper', replications, () =>
        subbaRaoGabrStatistic(draws.fill(random.shuffle(residuals))),
      ),
      options: { frame, ...options, replications, seed },
      details: { frequencyPairs: products.pairs.length, gaussianity: { ...gaussianity } },
      warnings: [...stationarityWarnings(y), ...shortSeriesWarnings(y.length)],
      present: () => presentBispectrum(products, gaussianity, level),
    };
  },
);
