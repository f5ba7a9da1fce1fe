// A fixed pattern is subtracted; one that wanders from year to year needs a seasonal difference.
import { attempt, InputError } from '../../../errors';
import { autoregression } from '../../../numerics/lag-selection';
import { normalize } from '../../../numerics/trend';
import { decisive, type Inquiry } from '../../inquiry';
import { SEASONAL_ROOT } from '../../policy';
import type { StationaryForm } from '../mean/assessment';
import { placesIn, cycleCount, type Cycle } from '../../../seasonal-cycles';
import type { FoundSeason } from './fixed';

/**
 * The seasonal differences of a series whose pattern has a unit root, with their moving average at the seasonal lag
 * undone; undefined if the pattern is stable. `y` is without its fixed pattern.
 */
export function seasonalInnovations(
  inquiry: Inquiry,
  series: Float64Array,
  { cycle, season }: FoundSeason,
): StationaryForm | undefined {
  if (season.strength < SEASONAL_ROOT.leastStrength) return undefined;
  const { period } = cycle;
  if (cycle.isSmooth || period > SEASONAL_ROOT.longestPeriod || cycleCount(cycle) < SEASONAL_ROOT.fewestCycles)
    return undefined;
  const y = normalize(series, 'ct');
  const slotOf = placesIn(cycle, cycle.slots);
  const lags = Math.min(period - 1, SEASONAL_ROOT.lags);
  const deviance = (theta: number, phi: number): number => {
    const { values, logDeterminant } = innovations(y, slotOf, cycle, theta, phi);
    return values.length * Math.log(autoregression(values, lags).ssr()) + logDeterminant;
  };
  const fixed = deviance(1, 0);
  const wandering = SEASONAL_ROOT.thetas
    .map((theta) => ({ theta, deviance: deviance(theta, 0) }))
    .reduce((best, fit) => (fit.deviance < best.deviance ? fit : best));
  if (!(fixed - wandering.deviance > SEASONAL_ROOT.overFixed)) return undefined;
  const reverting = Math.min(...SEASONAL_ROOT.phis.map((phi) => deviance(1, phi)));
  if (wandering.deviance - reverting > SEASONAL_ROOT.underReverting) return undefined;
  if (!isUnstable(inquiry, y, period, lags)) return undefined;
  const { values } = innovations(y, slotOf, cycle, wandering.theta, 0);
  return { testedOn: 'seasonal difference', values: normalize(values, 'c'), start: period };
}

/**
 * Each slot's own differences are taken as ARMA(1, 1): (1 − φB)·x = (1 − θB)·e. With θ = 1 the pattern is fixed, or
 * returns to a fixed one at the rate φ; with θ < 1 it wanders. Gives the standardised errors of the exact forecasts.
 */
function innovations(
  y: Float64Array,
  slotOf: Uint32Array,
  { slots, period }: Cycle,
  theta: number,
  phi: number,
): { values: Float64Array; logDeterminant: number } {
  const last = new Float64Array(slots).fill(NaN);
  const forecasts = new Float64Array(slots);
  const variances = new Float64Array(slots).fill(1 + (phi - theta) ** 2 / (1 - phi * phi));
  const values = new Float64Array(y.length);
  let logDeterminant = 0;
  for (let t = 0; t < y.length; t++) {
    const slot = slotOf[t];
    const change = y[t] - last[slot];
    last[slot] = y[t];
    if (Number.isNaN(change)) continue;
    const variance = variances[slot];
    const error = change - forecasts[slot];
    values[t] = error / Math.sqrt(variance);
    if (variance > 1 + 1e-9) logDeterminant += Math.log(variance);
    forecasts[slot] = phi * change - (theta * error) / variance;
    variances[slot] = 1 + theta * theta * (1 - 1 / variance);
  }
  return { values: values.subarray(period), logDeterminant };
}

/** A wandering level also favours the seasonal walk, so the seasonal frequencies must speak for themselves. */
function isUnstable(inquiry: Inquiry, y: Float64Array, period: number, lags: number): boolean {
  const shocks = autoregression(y, lags).residuals();
  const subject = { question: 'seasons', testedOn: 'residuals', fraction: SEASONAL_ROOT.fraction } as const;
  const test = attempt(() => inquiry.test('canova-hansen', subject, [shocks], { period, lags: 0, bandwidth: 0 }));
  return !(test instanceof InputError) && decisive(test).reject;
}
