import { scaledDistribution } from '../../distributions/null-distribution';
import { toSimulatedLength } from '../../distributions/pivotal';
import { normalize } from '../../numerics/trend';
import { demean, difference, dot } from '../../numerics/vector';
import { driftWarnings } from '../common/assumptions';
import { TREND_WITH_CONSTANT } from '../framework/common-options';
import { UNIT_ROOT } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import { chooseLags } from './common/dickey-fuller';
import { randomWalkDistribution, WALK_SIMULATION } from './common/random-walk-distribution';
import { bhargavaDetrend } from './common/stock-trends';
import { trendFigure } from './common/trend-figure';

/** Sargan and Bhargava (1983) and Bhargava (1986), as (3.2) and (3.4) of Stock (1999): Σ (Δz)² / Σ z². */
function vonNeumannRatio(z: Float64Array): number {
  const differences = difference(z);
  return dot(differences, differences) / dot(z, z);
}

const DETREND = { c: demean, ct: bhargavaDetrend };

const CORRELATED_DIFFERENCES =
  'The steps of the series are autocorrelated, which makes this p-value wrong. Use stock, whose msb corrects for it.';

export const sarganBhargava = defineTest(
  {
    id: 'sargan-bhargava',
    title: 'Sargan-Bhargava',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    ...UNIT_ROOT,
    nullHypothesis: 'the series is a random walk',
    definition:
      'Σ(Δz)²/Σz², where z is the series less its mean (R, for the trend c) or less a trend parallel to the line from ' +
      'its first value to its last (R₂, for ct). Large values reject. The p-value is simulated from Gaussian random ' +
      'walks of the same length (past 2,000, T·R is taken to have settled) and holds only for uncorrelated steps.',
    reference: 'Sargan and Bhargava (1983), Econometrica 51; Bhargava (1986), Review of Economic Studies 53',
    options: { trend: TREND_WITH_CONSTANT, ...WALK_SIMULATION },
  },
  ([series], { trend, replications, seed }) => {
    const n = series.length;
    const y = normalize(series, trend);
    const detrend = DETREND[trend];
    const name = trend === 'c' ? 'R' : 'R₂';
    const distribution = randomWalkDistribution(
      { name, tail: 'upper', n, settings: null, replications, seed },
      () => (walk) => vonNeumannRatio(detrend(walk)),
    );
    return {
      nobs: n,
      statistic: vonNeumannRatio(detrend(y)),
      distribution: scaledDistribution(distribution, toSimulatedLength(n, n) / n),
      options: { trend, replications, seed },
      warnings: [
        ...(chooseLags(y, trend, { lags: 'bic', maxLags: 'auto' }).lags > 0 ? [CORRELATED_DIFFERENCES] : []),
        ...(trend === 'c' ? driftWarnings(y) : []),
      ],
      present: (naming) => ({ figures: [trendFigure(series, detrend(series), naming)] }),
    };
  },
);
