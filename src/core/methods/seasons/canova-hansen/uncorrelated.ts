// The statistics at a bandwidth of zero, which the diagnosis simulates. The seasons' covariance is then diagonal, so
// each statistic is a running sum in O(n), without a matrix.

/** Σ e² in each season. */
export function seasonalSquares(residuals: Float64Array, period: number): Float64Array {
  const squares = new Float64Array(period);
  for (let t = 0; t < residuals.length; t++) squares[t % period] += residuals[t] * residuals[t];
  return squares;
}

/** The waves span all patterns but a constant, so this is the weighted variance of the seasons' partial sums. */
export function jointStatistic(residuals: Float64Array, squares: Float64Array): number {
  const period = squares.length;
  const partialSums = new Float64Array(period);
  let weights = 0;
  for (let season = 0; season < period; season++) weights += 1 / squares[season];
  let first = 0;
  let second = 0;
  let total = 0;
  for (let t = 0; t < residuals.length; t++) {
    const season = t % period;
    const weighted = residuals[t] / squares[season];
    first += weighted;
    second += weighted * (2 * partialSums[season] + residuals[t]);
    partialSums[season] += residuals[t];
    total += second - (first * first) / weights;
  }
  return total / residuals.length;
}

/** Of one frequency, given its waves by season. The one that alternates has no sines. */
export function frequencyStatistic(residuals: Float64Array, cosines: Float64Array, sines?: Float64Array): number {
  const period = cosines.length;
  let cc = 0;
  let cs = 0;
  let ss = 0;
  let sumsCc = 0;
  let sumsCs = 0;
  let sumsSs = 0;
  for (let t = 0, sumC = 0, sumS = 0; t < residuals.length; t++) {
    const c = residuals[t] * cosines[t % period];
    const s = sines ? residuals[t] * sines[t % period] : 0;
    cc += c * c;
    cs += c * s;
    ss += s * s;
    sumC += c;
    sumS += s;
    sumsCc += sumC * sumC;
    sumsCs += sumC * sumS;
    sumsSs += sumS * sumS;
  }
  const statistic = sines ? (ss * sumsCc - 2 * cs * sumsCs + cc * sumsSs) / (cc * ss - cs * cs) : sumsCc / cc;
  return statistic / residuals.length;
}
