import { chiSquareDistribution } from '../../distributions/standard';
import { LINEAR_MEAN } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { LINEARITY_OPTIONS, testAddedTerms } from './common/added-terms';
import { modelWithProducts, productLagsOption } from './common/lag-products';

export const terasvirta = defineTest(
  {
    id: 'terasvirta',
    title: 'Teräsvirta',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    ...LINEAR_MEAN,
    definition:
      'n·ln(SSR0/SSR1) for adding all products of two and of three lags to an autoregression with intercept, with ' +
      "n the full length, as in R's tseries; the paper's (n − p)·R² is a different number. For a stationary series.",
    reference: 'Teräsvirta, Lin and Granger (1993), Journal of Time Series Analysis 14',
    options: { ...LINEARITY_OPTIONS, productLags: productLagsOption(3) },
  },
  ([y], options) => {
    const { model, products } = modelWithProducts(y, 3, options);
    return testAddedTerms(model, products, ({ ssr0, ssr1, df }) => ({
      statistic: y.length * Math.log(ssr0 / ssr1),
      distribution: chiSquareDistribution(df),
    }));
  },
);
