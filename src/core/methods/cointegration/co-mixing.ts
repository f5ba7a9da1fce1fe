import { InputError } from '../../errors';
import { kernelInformation } from '../../numerics/kernel-information';
import { ranks } from '../../numerics/ranks';
import { range, rescale } from '../../numerics/vector';
import { defineEstimate } from '../framework/method';
import type { NumberOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import { requireDistinct } from './common/collinearity';

/**
 * Aparicio and Escribano (1998), as (22) of Nachane's survey: what y[t−τ] and x[t−τ] tell about y[t], for τ = 1, 2, ….
 */
function informationByLag(columns: Float64Array[], maxLags: number): Record<'own' | 'cross', number[]> {
  const n = columns[0].length;
  const [y, x] = columns.map((column) => rescale(ranks(column), 0.5, n));
  // Scott's rule, for ranks with the standard deviation of a uniform variable.
  const bandwidth = n ** (-1 / 6) / Math.sqrt(12);
  const [own, cross] = [y, x].map((past) =>
    range(1, maxLags).map((lag) => kernelInformation(y.subarray(lag), past.subarray(0, -lag), bandwidth)),
  );
  return { own, cross };
}

const MAX_LAGS: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Most lags',
  description: 'The longest lag shown.',
  min: 1,
  max: 200,
  keywords: { auto: '20, fewer in a short series' },
  default: 'auto',
};

/** In nats: about what a correlation of 0.4 gives after smoothing. */
const FAINT_INFORMATION = 0.05;

export const coMixing = defineEstimate(
  {
    id: 'co-mixing',
    title: 'Co-mixing (descriptive)',
    family: 'cointegration',
    columns: { min: 2, max: 2 },
    purpose: "Shows whether one series' past tells as much about another as that series' own past does. Not a test.",
    definition:
      'At each lag, the mutual information between the first column and the past of the second, over that between ' +
      'the first and its own past. The ratio stays near 1 for series with a long-run relation of any shape. It has no ' +
      'null distribution, and unrelated series that trend also come near 1. Densities are Gaussian kernel estimates on the ' +
      "ranks, binned on a grid of 64 by 64. This is (23) of Nachane's survey with equal weights; its moment ratio " +
      '(25) is left out, as it does not separate related from unrelated series.',
    reference: 'Aparicio and Escribano (1998), as described in Nachane’s survey',
    options: { maxLags: MAX_LAGS },
  },
  (columns, given) => {
    const n = columns[0].length;
    const maxLags = given.maxLags === 'auto' ? Math.min(20, Math.floor(n / 5)) : given.maxLags;
    requireLength(columns[0], 2 * maxLags + 2, `${maxLags} lags`);
    requireDistinct(columns);
    const { own, cross } = informationByLag(columns, maxLags);
    if (!own.every((value) => value > 1e-9))
      throw new InputError('the past of the first tells nothing about it, so there is no ratio');
    const ratios = cross.map((value, i) => value / own[i]);
    const lags = range(1, maxLags);
    const faint = own.findIndex((value) => value < FAINT_INFORMATION) + 1;
    const shown = Math.min(5, maxLags);
    return {
      nobs: n,
      options: { maxLags },
      details: { ratios, crossInformation: cross, ownInformation: own },
      warnings: faint
        ? [
            `At lag ${faint} the first column has almost forgotten its own past, so ratios from there on are mostly noise.`,
          ]
        : [],
      present: ({ names: [y, x] }) => ({
        remark:
          `At lag ${shown}, the past of ${x} tells ${Math.round(100 * ratios[shown - 1])}% as much about ${y} as its own past does. ` +
          'This is descriptive, not a test: related series stay near 100% from the first lags, but so do any two that trend.',
        figures: [
          {
            kind: 'curves',
            title: 'Mutual-information ratio by lag (descriptive)',
            caption: 'Short lags tell most: at long ones, even unrelated series approach 1.',
            xLabel: 'Lag',
            yLabel: 'Ratio',
            curves: [
              { label: 'Ratio', x: lags, y: ratios, style: 'line' },
              { label: 'Co-mixing', x: [1, maxLags], y: [1, 1], style: 'guide' },
            ],
          },
          {
            kind: 'curves',
            title: `Information about ${y}`,
            caption: 'The two parts of the ratio.',
            xLabel: 'Lag',
            yLabel: 'Nats',
            curves: [
              { label: `Past of ${y}`, x: lags, y: own, style: 'line' },
              { label: `Past of ${x}`, x: lags, y: cross, style: 'line' },
            ],
          },
        ],
      }),
    };
  },
);
