import { defineModel } from '../framework/method';
import { fitStar, STAR_ESTIMATION, STAR_OPTIONS } from './common/smooth-autoregression';
import { LOGISTIC } from '../common/regimes/transitions';

export const lstar = defineModel(
  {
    id: 'lstar',
    title: 'Logistic smooth transition AR (LSTAR)',
    columns: { min: 1, max: 1 },
    purpose: 'Dynamics that change gradually between low and high values of the series',
    definition:
      'y[t] = low·(1 − G) + high·G with G = 1/(1 + exp(−gamma·(y[t−delay] − threshold))), where low and high are ' +
      `autoregressions with intercept; tsDyn prints high − low as its second block. ${STAR_ESTIMATION} The search ` +
      'keeps gamma between 0.5 and 100 over a robust standard deviation. If a step fits about as well, ' +
      'the standard errors add the scatter of the coefficients over plausible thresholds. For a stationary series.',
    reference: 'Teräsvirta (1994), JASA 89',
    options: STAR_OPTIONS,
  },
  ([y], options) => fitStar(y, options, { title: 'LSTAR', transition: LOGISTIC, regimes: ['low', 'high'] }),
);
