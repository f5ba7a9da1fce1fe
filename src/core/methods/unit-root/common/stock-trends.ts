// The ways in which Stock (1999), §2, removes the deterministic part of a series.
import { demean, dot, range, rescale } from '../../../numerics/vector';

export type StockTrend = 'n' | 'c' | 'ct' | 'bhargava' | 'polynomial' | 'segmented';

/** What changes at a break in a linear trend. */
export type TrendBreak = 'intercept' | 'trend' | 'both';

export type TrendShape =
  | { trend: 'n' | 'c' | 'ct' | 'bhargava' }
  | { trend: 'polynomial'; degree: number }
  | { trend: 'segmented'; break: TrendBreak; breakIndex: number };

export interface Detrender {
  /** An orthonormal basis of the deterministic terms beyond the constant. */
  terms: Float64Array[];
  detrend: (y: Float64Array) => Float64Array;
}

/** Prepares the terms once, so that a simulation can detrend many series of length n. */
export function detrender(shape: TrendShape, n: number): Detrender {
  const terms: Float64Array[] = [];
  for (const term of trendTerms(shape, n)) {
    // Twice, as one pass of Gram-Schmidt leaves high powers of time short of orthogonal.
    const own = residualsOn(terms, residualsOn(terms, term));
    terms.push(rescale(own, 0, Math.sqrt(dot(own, own))));
  }
  if (shape.trend === 'n') return { terms, detrend: (y) => y };
  return { terms, detrend: shape.trend === 'bhargava' ? bhargavaDetrend : (y) => residualsOn(terms, y) };
}

/** (2.3c): the slope is that of the line through the first and last values. */
export function bhargavaDetrend(y: Float64Array): Float64Array {
  const slope = (y[y.length - 1] - y[0]) / (y.length - 1);
  const level = new Float64Array(y.length);
  for (let t = 0; t < y.length; t++) level[t] = y[t] - y[0] - slope * t;
  return demean(level);
}

/** The degree of the polynomial to which the detrended series is orthogonal. */
export function fittedDegree(shape: TrendShape): number {
  if (shape.trend === 'polynomial') return shape.degree;
  return { n: -1, c: 0, bhargava: 0, ct: 1, segmented: 1 }[shape.trend];
}

function trendTerms(shape: TrendShape, n: number): Float64Array[] {
  const term = (at: (t: number) => number): Float64Array => new Float64Array(n).map((_, i) => at(i + 1));
  const powers = (degree: number): Float64Array[] => range(1, degree).map((j) => term((t) => ((2 * t) / n - 1) ** j));
  if (shape.trend === 'polynomial') return powers(shape.degree);
  if (shape.trend !== 'segmented') return powers(shape.trend === 'n' || shape.trend === 'c' ? 0 : 1);
  const step = term((t) => Number(t > shape.breakIndex));
  const ramp = term((t) => Math.max(t - shape.breakIndex, 0));
  return [...powers(1), ...{ intercept: [step], trend: [ramp], both: [step, ramp] }[shape.break]];
}

function residualsOn(basis: Float64Array[], y: Float64Array): Float64Array {
  const residuals = demean(y);
  for (const term of basis) {
    const coefficient = dot(term, residuals);
    for (let t = 0; t < y.length; t++) residuals[t] -= coefficient * term[t];
  }
  return residuals;
}
