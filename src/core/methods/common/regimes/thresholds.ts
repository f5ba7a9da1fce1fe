// Least-squares thresholds for an autoregression with two or three regimes.
import { ThresholdSearch } from '../../../numerics/threshold-search';
import { THRESHOLD_CRITICAL_VALUE } from '../fitting/identification';
import type { Interval } from '../fitting/intervals';

/** The sum of squared residuals, or its like for a system, at each candidate threshold in ascending order. */
export interface Profile {
  thresholds: Float64Array;
  ssrs: Float64Array;
  best: number;
}

export interface ThresholdProblem {
  response: Float64Array;
  /** Without the constant. */
  regressors: Float64Array[];
  /** How many of them each regime uses, from low to high. A single threshold parts the first from the last. */
  orders: number[];
  state: Float64Array;
  fewestRows: number;
}

export const bestThreshold = ({ thresholds, best }: Profile): number => thresholds[best];
export const leastSsr = ({ ssrs, best }: Profile): number => ssrs[best];

/** Undefined if no threshold leaves enough rows on both sides. */
export function oneThreshold(problem: ThresholdProblem): Profile | undefined {
  const { profile } = split(problem);
  return profile.ssrs.length > 0 ? profile : undefined;
}

/** Where else to start: the best single split of a symmetric band can lie far from both of its edges. */
const OTHER_STARTS = [0.25, 0.75];

/**
 * Hansen (1999): hold one threshold and search for the other, in turn, until neither moves. Each profile is that of
 * one threshold given the other, the lower first.
 */
export function twoThresholds(problem: ThresholdProblem, single: Profile): Profile[] | undefined {
  const others = OTHER_STARTS.map((fraction) => single.thresholds[Math.floor(fraction * single.thresholds.length)]);
  const pairs = [bestThreshold(single), ...others].flatMap((start) => {
    let latest = secondThreshold(problem, start);
    while (latest) {
      const reply = secondThreshold(problem, bestThreshold(latest));
      if (!reply) break;
      if (!(leastSsr(reply) < leastSsr(latest) * (1 - 1e-12))) return [[latest, reply]];
      latest = reply;
    }
    return [];
  });
  const [best] = pairs.sort((a, b) => leastSsr(a[0]) - leastSsr(b[0]));
  return best?.sort((a, b) => bestThreshold(a) - bestThreshold(b));
}

/** The better of splitting the rows below `held` and splitting those above it. */
function secondThreshold(problem: ThresholdProblem, held: number): Profile | undefined {
  const [low, high] = [true, false].map((isLow) => {
    const keep = (column: Float64Array): Float64Array => column.filter((_, t) => problem.state[t] <= held === isLow);
    const { response, regressors, orders, state } = problem;
    return split({
      ...problem,
      response: keep(response),
      regressors: regressors.map(keep),
      orders: isLow ? orders.slice(0, 2) : orders.slice(1),
      state: keep(state),
    });
  });
  const unsplit = [high.allHighSsr, low.allLowSsr];
  return [low, high]
    .map(({ profile }, i) => ({ ...profile, ssrs: profile.ssrs.map((ssr) => ssr + unsplit[i]) }))
    .filter(({ ssrs }) => ssrs.length > 0)
    .sort((a, b) => leastSsr(a) - leastSsr(b))[0];
}

function split({ response, regressors, orders, state, fewestRows }: ThresholdProblem): {
  profile: Profile;
  allLowSsr: number;
  allHighSsr: number;
} {
  const [low, high] = [orders[0], orders[orders.length - 1]].map((order) => regressors.slice(0, order));
  const search = new ThresholdSearch(low, state, fewestRows, high);
  const { linearSsr, highSsr, ssrs, best } = search.fit(response);
  const thresholds = Float64Array.from(search.thresholdRows, (row) => state[row]);
  return { profile: { thresholds, ssrs, best }, allLowSsr: linearSsr, allHighSsr: highSsr };
}

export function isOnBound({ ssrs, best }: Profile): boolean {
  return best === 0 || best === ssrs.length - 1;
}

export function likelihoodRatios(profile: Profile, rows: number): Float64Array {
  return profile.ssrs.map((ssr) => rows * Math.log(ssr / leastSsr(profile)));
}

/**
 * Hansen (2000): the thresholds that the likelihood ratio does not reject. Each holds up to the next observed value.
 */
export function thresholdInterval(profile: Profile, rows: number): Interval {
  const { thresholds } = profile;
  const ratios = likelihoodRatios(profile, rows);
  const isKept = (ratio: number): boolean => ratio <= THRESHOLD_CRITICAL_VALUE;
  return {
    estimate: bestThreshold(profile),
    standardError: null,
    lower: thresholds[ratios.findIndex(isKept)],
    upper: thresholds[Math.min(ratios.findLastIndex(isKept) + 1, thresholds.length - 1)],
  };
}
