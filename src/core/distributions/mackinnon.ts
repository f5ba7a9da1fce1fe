import { memoized } from '../numerics/memoized';
import type { Trend } from '../numerics/trend';
import { ALPHA_SURFACES, TAU_CRITICAL_VALUES, TAU_SURFACES } from './mackinnon-coefficients';
import type { NullDistribution } from './null-distribution';
import { normalCdf } from './standard';

export const MAX_MACKINNON_SERIES = TAU_SURFACES.c.length;

/** Outside these the surfaces only extrapolate, so the p-value is given as a bound. */
const SMALLEST_P = 1e-16;
const LARGEST_P = 0.999;

const surfaces = memoized<NullDistribution>(50);

/** The limit distribution of the Dickey-Fuller t-ratio, or of Engle-Granger's with more than one series. */
export function tauDistribution(trend: Trend, seriesCount = 1): NullDistribution {
  const { min, join, max, small, large } = TAU_SURFACES[trend][seriesCount - 1];
  const probability = (tau: number): number => normalCdf(polynomial(tau <= join ? small : large, Math.max(tau, min)));
  const name = seriesCount === 1 ? 'Dickey-Fuller τ' : `Engle-Granger τ, ${seriesCount} series`;
  return surfaces(`tau ${trend} ${seriesCount}`, () => surfaceDistribution(name, probability, max));
}

/** The limit distribution of the Dickey-Fuller normalised coefficient T(ρ − 1). */
export function alphaDistribution(trend: Trend): NullDistribution {
  const { join, small, large } = ALPHA_SURFACES[trend];
  const probability = (z: number): number =>
    normalCdf(z <= join ? polynomial(small, Math.log(-z)) : polynomial(large, z));
  return surfaceDistribution('Dickey-Fuller T(ρ − 1)', probability, Infinity);
}

/** MacKinnon's (2010) 1%, 5% and 10% values for a sample of `nobs`, where he gives them. */
export function finiteSampleTau(trend: Trend, seriesCount: number, nobs: number): number[] | undefined {
  return TAU_CRITICAL_VALUES[trend].at(seriesCount - 1)?.map((coefficients) => polynomial(coefficients, 1 / nobs));
}

function surfaceDistribution(name: string, probability: (statistic: number) => number, max: number): NullDistribution {
  const criticalValues = memoized<number>(50);
  return {
    name,
    tail: 'lower',
    pValue(statistic) {
      const value = probability(Math.min(statistic, max));
      if (value < SMALLEST_P) return { value: SMALLEST_P, bound: '<' };
      if (value > LARGEST_P || statistic > max) return { value: Math.floor(value * 1000 - 1e-9) / 1000, bound: '>' };
      return { value };
    },
    criticalValue: (level) => criticalValues(level, () => statisticAt(level, probability)),
  };
}

function statisticAt(level: number, probability: (statistic: number) => number): number {
  let [low, high] = [-100, 0];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (probability(middle) < level) low = middle;
    else high = middle;
  }
  return high;
}

function polynomial(coefficients: number[], x: number): number {
  return coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);
}
