// Theory takes an estimated threshold as known. But where two regimes meet in a kink rather than a jump it is located
// so slowly that intervals for the slopes then cover under 90%.
import type { Estimates } from '../../../numerics/system-fit';
import { range } from '../../../numerics/vector';
import { THRESHOLD_CRITICAL_VALUE } from '../fitting/identification';
import { likelihoodRatios, type Profile } from './thresholds';

/** The fit at another threshold, with its weight among the others. */
export interface Alternative {
  fraction: number;
  /** By equation, then regressor. */
  coefficients: number[][];
}

const DRAWS = 12;

/** The fits at thresholds spread evenly over those that the likelihood ratio does not reject. */
export function alternativesOf(
  profile: Profile,
  rows: number,
  refit: (threshold: number) => number[][],
): Alternative[] {
  const ratios = likelihoodRatios(profile, rows);
  const plausible = profile.thresholds.filter((_, i) => ratios[i] <= THRESHOLD_CRITICAL_VALUE);
  const draws = range(1, DRAWS).map((i) => plausible[Math.floor(((i - 0.5) / DRAWS) * plausible.length)]);
  return [...new Set(draws)].map((draw) => ({
    fraction: draws.filter((other) => other === draw).length / DRAWS,
    coefficients: refit(draw),
  }));
}

/** Adds the scatter of the coefficients over the alternatives to their covariance. */
export function allowingFor(
  alternatives: Alternative[],
  estimates: (weights: number[]) => Estimates,
): (weights: number[]) => Estimates {
  return (weights) => {
    const { values, covariance } = estimates(weights);
    const shifts = alternatives.map(({ fraction, coefficients }) =>
      coefficients[0].map(
        (_, j) => Math.sqrt(fraction) * coefficients.reduce((sum, row, i) => sum + weights[i] * row[j], -values[j]),
      ),
    );
    const widen = (entry: number, a: number, b: number): number =>
      shifts.reduce((sum, shift) => sum + (shift[a] ?? 0) * (shift[b] ?? 0), entry);
    return { values, covariance: covariance.map((row, a) => row.map((entry, b) => widen(entry, a, b))) };
  };
}
