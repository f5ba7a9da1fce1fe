import { InputError } from '../../errors';
import { Cubes, Differences } from '../../numerics/computed';
import { lagged, lagsOf } from '../../numerics/terms';
import { Regression } from '../../numerics/regression';
import { detrend, normalize } from '../../numerics/trend';
import { difference } from '../../numerics/vector';
import { driftWarnings, outlierWarnings, startWarnings } from '../common/assumptions';
import { TREND } from '../framework/common-options';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { localMeanCurves } from '../common/local-means';
import { requireLength, requireNoise } from '../framework/requirements';
import { chooseLags, DICKEY_FULLER_LAGS } from './common/dickey-fuller';
import {
  HOW_SIMULATED,
  randomWalkDistribution,
  simulatedLags,
  WALK_SIMULATION,
} from './common/random-walk-distribution';

/** Kapetanios, Shin and Snell (2003): Δz on z[t−1]³ (regressor 0) and lagged differences, for the detrended z. */
function kssRegression(z: Float64Array, lags: number): Regression {
  const [differences, cubes] = [new Differences(z), new Cubes(z)];
  return new Regression({
    response: lagged(differences),
    regressors: [lagged(cubes), ...lagsOf(differences, lags)],
    trend: 'n',
  });
}

export const kss = defineTest(
  {
    id: 'kss',
    title: 'Kapetanios-Shin-Snell',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    definition:
      'The t-ratio of z[t−1]³ in the regression of Δz on it and lagged differences, without a constant, where z is ' +
      'the series less its deterministic terms. It is aimed at a series that wanders near its mean and is pulled ' +
      'back from afar (an exponential STAR), but a linear stationary series rejects too. Lags are chosen as for ' +
      `ADF. ${HOW_SIMULATED}`,
    reference: 'Kapetanios, Shin and Snell (2003), Journal of Econometrics 112',
    options: { trend: TREND, ...DICKEY_FULLER_LAGS, ...WALK_SIMULATION },
  },
  ([y], { trend, replications, seed, ...given }) => {
    const n = y.length;
    const z = normalize(y, trend);
    const lagChoice = chooseLags(z, trend, given);
    requireLength(y, 2 * lagChoice.lags + 3, `${lagChoice.lags} lags`);
    const settings = { trend, lags: simulatedLags(lagChoice.lags, n) };
    const fit = requireNoise(kssRegression(z, lagChoice.lags));
    if (!fit.isIdentified(0)) throw new InputError('it varies only in its first or last few values');
    return {
      nobs: fit.nobs,
      statistic: fit.tRatio(0),
      distribution: randomWalkDistribution(
        { name: 'KSS t', tail: 'lower', n, settings, replications, seed },
        () => (walk) => kssRegression(detrend(walk, trend), settings.lags).tRatio(0),
      ),
      options: { trend, ...lagChoice, replications, seed },
      warnings: [
        ...(trend === 'n' ? startWarnings(z) : []),
        ...(trend === 'ct' ? [] : driftWarnings(z)),
        ...outlierWarnings(fit.residuals()),
      ],
      present({ names: [name] }) {
        const level = detrend(y, trend);
        return {
          figures: [
            {
              kind: 'curves',
              title: 'The pull towards the centre',
              caption:
                'Under a unit root the mean step is zero at every level. A pull makes it fall from left to right.',
              xLabel: `${name}${{ n: '', c: ', less its mean', ct: ', less its trend' }[trend]}`,
              yLabel: 'Next step',
              curves: localMeanCurves('Steps', level.subarray(0, -1), difference(level)),
            },
          ],
        };
      },
    };
  },
);
