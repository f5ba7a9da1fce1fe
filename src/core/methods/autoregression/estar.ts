import { defineModel } from '../framework/method';
import { fitStar, STAR_ESTIMATION, STAR_OPTIONS } from './common/smooth-autoregression';
import { EXPONENTIAL } from '../common/regimes/transitions';

export const estar = defineModel(
  {
    id: 'estar',
    title: 'Exponential smooth transition AR (ESTAR)',
    columns: { min: 1, max: 1 },
    purpose: 'Dynamics that differ between middling and extreme values of the series',
    definition:
      'y[t] = inner·(1 − G) + outer·G with G = 1 − exp(−gamma·(y[t−delay] − threshold)²), where inner and outer are ' +
      `autoregressions with intercept. The band is where G is below one half. ${STAR_ESTIMATION} The search keeps ` +
      'gamma between 0.04 and 64 over a robust variance. For a stationary series.',
    reference: 'Teräsvirta (1994), JASA 89',
    options: STAR_OPTIONS,
  },
  ([y], options) => fitStar(y, options, { title: 'ESTAR', transition: EXPONENTIAL, regimes: ['inner', 'outer'] }),
);
