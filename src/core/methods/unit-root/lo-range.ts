import { pivotalDistribution, toSimulatedLength } from '../../distributions/pivotal';
import { autocorrelations } from '../../numerics/autocorrelation';
import { automaticBandwidth, bartlettVariance } from '../../numerics/long-run-variance';
import { normalize } from '../../numerics/trend';
import { cumulativeSum, demean, range, rescale, spread } from '../../numerics/vector';
import { simulateAutoregression } from '../../numerics/yule-walker';
import { hasDrift } from '../common/assumptions';
import { BANDWIDTH } from '../framework/common-options';
import { defineTest } from '../framework/method';
import { requireLength } from '../framework/requirements';
import { WALK_SIMULATION } from './common/random-walk-distribution';

/** Lo (1991): the partial sums of the deviations over √(n·l), l being their long-run variance. V is their range. */
function scaledSums(deviations: Float64Array, bandwidth: number): Float64Array {
  const scale = Math.sqrt(deviations.length * bartlettVariance(deviations, bandwidth));
  return rescale(cumulativeSum(deviations), 0, scale);
}

function modifiedRange(deviations: Float64Array, bandwidth: number): number {
  return spread(scaledSums(deviations, bandwidth));
}

/** The limit of P(V > v), from the distribution of the range of a Brownian bridge. */
function limitTail(v: number): number {
  if (v < 0.3) return 1;
  const terms = range(1, 20).map((k) => 2 * (4 * (k * v) ** 2 - 1) * Math.exp(-2 * (k * v) ** 2));
  return Math.min(
    terms.reduce((total, term) => total + term),
    1,
  );
}

/** A null allowed to come nearer a unit root would imitate the alternative. */
const MOST_PERSISTENT = 0.7;

export const loRange = defineTest(
  {
    id: 'lo-range',
    title: "Lo's modified R/S",
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'short memory',
    nullHypothesis: 'the series has short memory',
    alternative: 'the series has long memory or is not stationary',
    definition:
      'The range of the partial sums of the centred series, over √n times its Bartlett long-run standard deviation. ' +
      "Large values reject; Lo's interval, 0.809 to 1.862, is two-sided. The automatic bandwidth is Newey and " +
      "West's, not the AR(1) rule of the paper, which grows so fast that a random walk passes. The limit distribution " +
      '(limitPValue) is conservative, so the p-value is simulated at the bandwidth in use from a Gaussian AR(1) with ' +
      "the series' first autocorrelation, rounded to 0.05 and held within ±0.7. Past 2,000 observations that length " +
      'is simulated. It rejects too often when a short-memory series is more persistent than that.',
    reference: 'Lo (1991), Econometrica 59',
    options: { bandwidth: BANDWIDTH, ...WALK_SIMULATION },
  },
  ([y], { bandwidth: given, replications, seed }) => {
    const n = y.length;
    const deviations = normalize(y, 'c');
    const bandwidth = given === 'auto' ? Math.min(automaticBandwidth(deviations), Math.floor(n / 3)) : given;
    requireLength(y, 3 * bandwidth, `a bandwidth of ${bandwidth}`);
    const statistic = modifiedRange(deviations, bandwidth);
    const [rho] = autocorrelations(deviations, 1);
    const phi = Math.round(20 * Math.max(-MOST_PERSISTENT, Math.min(rho, MOST_PERSISTENT))) / 20;
    // The bandwidth keeps its length, on which its bias depends, unless that would crowd the shorter series.
    const width = Math.min(bandwidth, Math.max(toSimulatedLength(bandwidth, n), 100));
    const distribution = pivotalDistribution(
      { name: `R/S, simulated from AR(${phi}) series`, tail: 'upper', n, settings: width, replications, seed },
      (length) => (random) => modifiedRange(demean(simulateAutoregression([phi], random, length)), width),
    );
    const persistent =
      `The series is very persistent (${rho.toFixed(2)} at lag 1), which can make this test reject ` +
      'even if its memory is short.';
    return {
      nobs: n,
      statistic,
      distribution,
      options: { bandwidth, replications, seed },
      details: { limitPValue: limitTail(statistic) },
      warnings: [
        ...(rho > MOST_PERSISTENT + 0.05 ? [persistent] : []),
        ...(hasDrift(deviations) ? ['The series trends, which alone can make this test reject.'] : []),
      ],
      present: () => ({
        figures: [
          {
            kind: 'time',
            title: 'Scaled sums of the deviations from the mean',
            caption: 'The statistic is the distance from the lowest point to the highest. Long swings widen it.',
            traces: [{ label: 'Partial sums', values: scaledSums(deviations, bandwidth) }],
          },
        ],
      }),
    };
  },
);
