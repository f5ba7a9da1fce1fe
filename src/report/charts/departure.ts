// Of a few ways to depart from a linear autoregression that can be drawn, the one that explains most.
import { linearityWindow } from '../../core/diagnosis';
import { clearerOf, squashed, standardized, testDirections } from '../../core/methods/common/directions';
import { ColumnSpace, subtractColumns } from '../../core/numerics/column-space';
import { quantile, robustSd } from '../../core/numerics/quantile';
import { absolute, mean, multiply, range, rescale, toUnitRange } from '../../core/numerics/vector';

/** What a lag beyond the second must explain in addition, in units of χ²: there are many of them. */
const FAR_PENALTY = 5;
/** In robust standard deviations. The tests smoothed over such values too, and they would shrink the rest to a dot. */
const EXTREME = 5;
const FEWEST_ROWS = 20;

export interface Regimes {
  isSecond: Float64Array;
  names: [string, string];
}

/** y is the series less the linear effect of its other lags, and x the series `lag` periods earlier. */
export interface Departure {
  lag: number;
  x: Float64Array;
  y: Float64Array;
  /** Set where the slope on x differs between two regimes; otherwise y is curved in x. */
  regimes?: Regimes;
}

type Candidate = Pick<Departure, 'lag' | 'regimes'> & { terms: Float64Array[]; penalty: number };

export function ago(lag: number): string {
  return lag === 1 ? 'one period earlier' : `${lag} periods earlier`;
}

export function clearestDeparture(stationary: Float64Array): Departure | undefined {
  const { length, reach } = linearityWindow(stationary.length);
  const { values, centre, scale } = toUnitRange(stationary.subarray(-length));
  const rows = ordinaryRows(values, reach + 1);
  if (rows.length < FEWEST_ROWS) return undefined;
  const lags = range(0, reach + 1).map((lag) => Float64Array.from(rows, (t) => values[t - lag]));
  const ones = new Float64Array(rows.length).fill(1);
  const linear = [ones, ...lags.slice(1, -1)];
  const shocks = new ColumnSpace(linear).residuals(lags[0]);
  const lastShocks = new ColumnSpace([ones, ...lags.slice(2)]).residuals(lags[1]);

  const clear = clearerOf(linear);
  const weights = squashed(standardized(shocks));
  const candidates = candidatesOf(lags.map(standardized), lastShocks, reach);
  const scoresOf = (term: Float64Array): Float64Array[] =>
    [clear(term) ?? []].flat().map((own) => multiply(own, weights));
  const scores = candidates.map(({ terms, penalty }) => {
    const test = testDirections([{ name: '', fraction: 1, terms: () => terms }], undefined, scoresOf).at(0);
    return (test?.statistic ?? -Infinity) - penalty;
  });
  const best = Math.max(...scores);
  if (!Number.isFinite(best)) return undefined;
  const { lag, regimes } = candidates[scores.indexOf(best)];

  const slopes = new ColumnSpace(linear).coefficients(lags[0]).map((slope, i) => (i === 0 || i === lag ? 0 : slope));
  const net = subtractColumns(lags[0], linear, slopes);
  const inUnits = (x: Float64Array): Float64Array => x.map((value) => centre + scale * value);
  return { lag, regimes, x: inUnits(lags[lag]), y: inUnits(rescale(net, mean(net) - mean(lags[0]))) };
}

/** The positions that have no extreme value among their own and the `reach` before, or all if those are few. */
function ordinaryRows(values: Float64Array, reach: number): number[] {
  const distances = absolute(rescale(values, quantile(values, 0.5)));
  const limit = EXTREME * robustSd(distances);
  const all = range(reach, values.length - 1);
  const ordinary = all.filter((t) => distances.subarray(t - reach, t + 1).every((distance) => distance <= limit));
  return ordinary.length > all.length / 3 ? ordinary : all;
}

/** `lags` are standardised, from the series itself on. */
function candidatesOf(lags: Float64Array[], lastShocks: Float64Array, reach: number): Candidate[] {
  const split = (lag: number, by: Float64Array, names: Regimes['names'], penalty = 0): Candidate => {
    const middle = quantile(by, 0.5);
    const isSecond = by.map((value) => Number(value > middle));
    return { lag, terms: [multiply(isSecond, squashed(lags[lag]))], penalty, regimes: { isSecond, names } };
  };
  return [
    ...range(1, reach).flatMap((lag) => {
      const [own, bounded, penalty] = [lags[lag], squashed(lags[lag]), lag > 2 ? FAR_PENALTY : 0];
      const other = lag === 1 ? 2 : 1;
      return [
        { lag, terms: [multiply(own, bounded), bounded], penalty },
        split(other, own, [`Low ${ago(lag)}`, `High ${ago(lag)}`], penalty),
        ...(lag > 2 ? [] : [split(other, absolute(own), [`Near its mean ${ago(lag)}`, 'Far from it'])]),
      ];
    }),
    ...[1, 2].map((lag) => split(lag, lastShocks, ['After a shock down', 'After a shock up'])),
  ];
}
