import { range } from '../../numerics/vector';
import { defineModel } from '../framework/method';
import { DELAY } from '../nonlinearity/common/transitions';
import {
  AUTOREGRESSION_OPTIONS,
  autoregressionOn,
  prepareSeries,
  type AutoregressiveDesign,
} from './common/autoregression';
import { combination, scaled, single } from '../common/fitting/intervals';
import { smoothEstimate, type SmoothShape } from './common/smooth-autoregression';
import { fitTransition, type TransitionFit } from '../common/regimes/transition-fit';
import { EXPONENTIAL } from '../common/regimes/transitions';

const SHAPE: SmoothShape = { title: 'EXPAR', transition: EXPONENTIAL, regimes: ['inner', 'outer'] };

/**
 * Haggan and Ozaki (1981): x[t] = intercept + Σ (phi[j] + pi[j]·exp(−gamma·x[t−delay]²))·x[t−j]. That is an exponential
 * transition about zero, from the slopes phi + pi to the slopes phi, which come in that order before the intercept.
 */
function fitExpar(model: AutoregressiveDesign, delay: number): TransitionFit {
  const [constant, ...past] = model.regressors;
  const design = {
    responses: [model.response],
    first: past,
    second: past,
    common: [constant],
    state: model.lagged(delay),
  };
  return fitTransition(design, EXPONENTIAL, { fixed: 0 }, model.linear, 1);
}

export const expar = defineModel(
  {
    id: 'expar',
    title: 'Amplitude-dependent AR (EXPAR)',
    columns: { min: 1, max: 1 },
    purpose: 'Cycles whose damping depends on their amplitude',
    definition:
      'x[t] = intercept + Σ (phi[j] + pi[j]·exp(−gamma·x[t−delay]²))·x[t−j], where x is the series less its centre. ' +
      "The slopes are phi + pi near the centre and phi far from it. Nachane's survey only names the model; this is its " +
      'usual form, with an intercept added. Least squares, started from a grid over gamma (between 0.04 and 64 over a ' +
      'robust variance), with HC3 sandwich standard errors that take the centre as known. What is on a bound or not ' +
      'identified is null, with a warning. For a stationary series.',
    reference: 'Haggan and Ozaki (1981), Biometrika 68',
    options: {
      ...AUTOREGRESSION_OPTIONS,
      delay: { ...DELAY, keywords: {}, default: 1 },
      centre: {
        type: 'choice',
        title: 'Centre',
        description: 'The level from which the amplitude is measured.',
        choices: { mean: 'the mean of the series', zero: 'zero' },
        default: 'mean',
      },
    },
  },
  ([y], { delay, centre, ...given }) => {
    const series = prepareSeries(y, given, centre === 'mean');
    const { lags } = series;
    const model = autoregressionOn(series, delay, 2 * lags + 2);
    const smooth = fitExpar(model, delay);
    const estimates = smooth.estimates([1]);
    const positions = range(0, lags - 1);
    const coefficients = [
      { name: 'intercept', label: 'intercept', ...scaled(single(estimates, 2 * lags), model.scale) },
      ...positions.map((j) => ({
        name: `phi.${j}`,
        label: `phi: lag ${j + 1}, far from the centre`,
        ...single(estimates, lags + j),
      })),
      ...positions.map((j) => ({
        name: `pi.${j}`,
        label: `pi: lag ${j + 1}, added at the centre`,
        ...combination(estimates, [
          [j, 1],
          [lags + j, -1],
        ]),
      })),
    ];
    const slopes = [0, lags].map((first) => estimates.values.slice(first, first + lags));
    const estimate = smoothEstimate(model, smooth, SHAPE, {
      delay,
      coefficients,
      slopes,
      options: { delay, centre },
      terms(past) {
        const values = past.regressors(lags).slice(1);
        return { first: values, second: values, common: [1] };
      },
    });
    return { ...estimate, details: { ...estimate.details, centre: model.centre } };
  },
);
