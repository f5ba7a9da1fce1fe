import { cumulativeSum, demean, divide, maxAbs, mean, sum } from '../../numerics/vector';
import { stationarityWarnings } from '../common/assumptions';
import { defineTest, type Outcome, type Timeline } from '../framework/method';
import { screeningDistribution } from '../common/screening-distributions';
import { clusteringDeviances, type Deviance } from './common/clustering';
import { shortestRegime } from './common/mean-shapes';
import { AUTOREGRESSIVE_LAGS, fitAutoregression, type Autoregression } from '../common/short-memory';

export interface VarianceChange {
  statistic: number;
  /** The mean size of the shocks at each date. */
  scale: Float64Array;
  /** The number of shocks before a step; null for a gradual change. */
  at: number | null;
  /** The last scale over the first. */
  ratio: number;
}

/** As a fraction of the mean size. It keeps the likelihood finite through a spell without movement. */
const SMALLEST_SIZE = 0.01;

/** A step gains about this much from the search for its date, which a steady rate does not have. */
const RAMP_ALLOWANCE = 4;

/** The quasi-likelihood ratio for a lasting change in the size of the shocks, with clustering fitted on both sides. */
export function varianceChangeOf(shocks: Float64Array): VarianceChange {
  const sizes = new Float64Array(shocks.length);
  for (let t = 0; t < sizes.length; t++) sizes[t] = Math.abs(shocks[t]);
  const floor = SMALLEST_SIZE * mean(sizes);
  for (let t = 0; t < sizes.length; t++) sizes[t] += floor;

  const [step, ramp] = [bestStep(sizes), bestRamp(sizes)];
  const flat = new Float64Array(sizes.length).fill(mean(sizes));
  const [steady, onStep, onRamp] = [flat, step.scale, ramp].map((scale) => fitClustering(sizes, scale));
  const isGradual = onRamp.plain < onStep.plain;
  const scale = isGradual ? ramp : step.scale;
  const ratioFor = ({ value, dispersion }: Deviance): number => (steady.value - value) / dispersion;
  return {
    statistic: Math.max(ratioFor(onStep), ratioFor(onRamp) + RAMP_ALLOWANCE, 0),
    scale,
    at: isGradual ? null : step.at,
    ratio: scale[scale.length - 1] / scale[0],
  };
}

function bestStep(sizes: Float64Array): { at: number; scale: Float64Array } {
  const n = sizes.length;
  const sums = cumulativeSum(sizes);
  const means = (at: number): [number, number] => [sums[at - 1] / at, (sums[n - 1] - sums[at - 1]) / (n - at)];
  const best = { at: n >> 1, loss: Infinity };
  for (let at = shortestRegime(n), last = n - at; at <= last; at++) {
    const loss = at * Math.log(sums[at - 1] / at) + (n - at) * Math.log((sums[n - 1] - sums[at - 1]) / (n - at));
    if (loss >= best.loss) continue;
    best.at = at;
    best.loss = loss;
  }
  const [before, after] = means(best.at);
  return { at: best.at, scale: new Float64Array(n).fill(before).fill(after, best.at) };
}

/** A scale that grows at the steady rate that joins the first third to the last. */
function bestRamp(sizes: Float64Array): Float64Array {
  const n = sizes.length;
  const third = Math.ceil(n / 3);
  const growth = (sum(sizes.subarray(n - third)) / sum(sizes.subarray(0, third))) ** (1 / (n - third));
  const scale = new Float64Array(n);
  let level = 0;
  for (let t = 0, value = 1; t < n; t++, value *= growth) level += sizes[t] / (scale[t] = value) / n;
  for (let t = 0; t < n; t++) scale[t] *= level;
  return scale;
}

/** The least deviance 2·Σ (ln s + size/s), with s the scale times a clustering factor; `plain` is that without one. */
function fitClustering(sizes: Float64Array, scale: Float64Array): Deviance & { plain: number } {
  const z = divide(sizes, scale);
  let logs = 0;
  for (let t = 0, term = 0; t < z.length; t++) {
    // Most scales are level over long stretches.
    if (t === 0 || scale[t] !== scale[t - 1]) term = 2 * Math.log(scale[t]);
    logs += term;
  }
  const fits = clusteringDeviances(z);
  const { value, dispersion } = fits.reduce((best, fit) => (fit.value < best.value ? fit : best));
  return { value: logs + value, dispersion, plain: logs + fits[0].value };
}

export function varianceChangeOutcome(
  { lags, shocks }: Autoregression,
  change: VarianceChange,
  timeline?: Timeline,
): Outcome {
  const breakIndex = change.at === null ? null : lags + change.at;
  return {
    nobs: shocks.length,
    statistic: change.statistic,
    distribution: screeningDistribution('variance-change', 'simulated from GARCH(0.15, 0.8)', 'upper', shocks.length),
    options: { lags },
    details: {
      ratio: change.ratio,
      breakIndex,
      ...(timeline && breakIndex !== null && { breakDate: timeline.label(breakIndex) }),
    },
  };
}

export const varianceChange = defineTest(
  {
    id: 'variance-change',
    title: 'Lasting change in variance',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'a constant long-run variance',
    nullHypothesis: 'the variance keeps returning to one level',
    alternative: 'the variance changes for good',
    definition:
      'A quasi-likelihood ratio on the absolute residuals of an autoregression. Their mean is a GARCH(1, 1) factor ' +
      'in absolute values, the best of 12 on a grid, times a scale. The scale is constant under the null; under the ' +
      'alternative it takes one step, or grows at a steady rate. The larger ratio counts, with 4 added for the steady ' +
      'rate, which has no date to search for. ratio is the last scale over the first, and breakIndex is null ' +
      'for a gradual change. The p-value is simulated from Gaussian GARCH with α = 0.15 and β = 0.8, so it is ' +
      'conservative without clustering, and too small when volatility is nearly integrated.',
    reference: 'Built for this package, on the GARCH model of Bollerslev (1986), Journal of Econometrics 31',
    options: { lags: AUTOREGRESSIVE_LAGS },
  },
  ([series], { lags }, timeline) => {
    const model = fitAutoregression(series, lags);
    const change = varianceChangeOf(model.shocks);
    return {
      ...varianceChangeOutcome(model, change, timeline),
      warnings: stationarityWarnings(series),
      present({ label }) {
        const units = maxAbs(demean(series));
        const when = change.at === null ? 'gradually' : `at ${label(model.lags + change.at)}`;
        return {
          remark: `In the best fit the shocks change to ${change.ratio.toPrecision(2)} times their size ${when}.`,
          figures: [
            {
              kind: 'time',
              title: 'The size of the shocks',
              caption: 'Clustered volatility comes and goes; a lasting change follows the dashed line.',
              start: model.lags,
              traces: [
                { label: 'Absolute residual', values: model.shocks.map((shock) => units * Math.abs(shock)) },
                { label: 'Fitted size', values: change.scale.map((size) => units * size), isGuide: true },
              ],
            },
          ],
        };
      },
    };
  },
);
