// The HEGY regression. Row t is for y[t], so a series that starts `period` later has that as its lag.
import { InputError } from '../../../errors';
import { lagged, type Term } from '../../../numerics/terms';
import { bestRegressorCount, type Criterion } from '../../../numerics/lag-selection';
import { Regression } from '../../../numerics/regression';
import { range } from '../../../numerics/vector';
import { requireNoise } from '../../framework/requirements';
import { pairedHarmonics, seasonalDifference } from '../common/cycles';

export interface HegyModel {
  period: number;
  trend: 'c' | 'ct';
  seasonalDummies: boolean;
}

export function chooseHegyLags(y: Float64Array, model: HegyModel, criterion: Criterion, maxLags: number): number {
  const { response, dummies, sums, own } = termsOf(y, model, maxLags);
  const fit = requireNoise(new Regression({ response, regressors: [...dummies, ...sums, ...own], trend: model.trend }));
  const fixed = dummies.length + sums.length;
  return bestRegressorCount(fit, criterion, fixed, fixed + maxLags) - fixed;
}

/** F for the seasonal sums and for all, t at frequency zero, F for each pair and, for an even period, t at π. */
export function hegyStatistics(y: Float64Array, model: HegyModel, lags: number): number[] {
  const { period, trend } = model;
  const { response, dummies, sums, own } = termsOf(y, model, lags);
  const fit = requireNoise(new Regression({ response, regressors: [...dummies, ...own, ...sums], trend }));
  const zero = dummies.length + lags;
  if (!sums.every((_, i) => fit.isIdentified(zero + i))) {
    throw new InputError('it does not vary at every seasonal frequency');
  }
  const fOfLast = (count: number): number =>
    (fit.ssr(zero + period - count) - fit.ssr()) / count / fit.residualVariance;
  return [
    fOfLast(period - 1),
    fOfLast(period),
    fit.tRatio(zero),
    ...pairedHarmonics(period).map((j) => fit.fRatioOfPair(zero + 2 * j - 1, zero + 2 * j)),
    ...(period % 2 === 0 ? [fit.tRatio(zero + period - 1)] : []),
  ];
}

function termsOf(
  y: Float64Array,
  { period, seasonalDummies }: HegyModel,
  lags: number,
): { response: Term } & Record<'dummies' | 'sums' | 'own', Term[]> {
  const changes = seasonalDifference(y, period);
  // As lags of one series, the dummies share their cross-products.
  const firstSeason = new Float64Array(y.length);
  for (let t = 0; t < y.length; t += period) firstSeason[t] = 1;
  const sums = range(0, Math.floor(period / 2)).flatMap((harmonic) => waveSums(y, changes, period, harmonic));
  return {
    response: lagged(changes, period),
    dummies: seasonalDummies ? range(0, period - 2).map((lag) => lagged(firstSeason, lag)) : [],
    sums: sums.map((sum) => lagged(sum, period)),
    own: range(1, lags).map((lag) => lagged(changes, period + lag)),
  };
}

/**
 * Σ cos(ωk)·y[t−k] and Σ sin(ωk)·y[t−k] over k = 1..period, each from the last by a turn. At 0 and π there is no sine.
 */
function waveSums(y: Float64Array, changes: Float64Array, period: number, harmonic: number): Float64Array[] {
  const angle = (2 * Math.PI * harmonic) / period;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [cosines, sines] = [new Float64Array(changes.length), new Float64Array(changes.length)];
  for (let k = 1; k <= period; k++) {
    cosines[0] += Math.cos(angle * k) * y[period - k];
    sines[0] += Math.sin(angle * k) * y[period - k];
  }
  for (let t = 1; t < changes.length; t++) {
    const moved = cosines[t - 1] + changes[t - 1];
    cosines[t] = cos * moved - sin * sines[t - 1];
    sines[t] = sin * moved + cos * sines[t - 1];
  }
  return harmonic === 0 || 2 * harmonic === period ? [cosines] : [cosines, sines];
}
