/**
 * The random walk of which a series may be a monotone transformation, from its ranks alone. A walk crosses a level as
 * often as its density there times its mean difference, so neighbouring values lie 1/crossings of a mean difference
 * apart. Laying those gaps end to end undoes a logarithm, an exponential or any other monotone function.
 */
export function latentWalk(rank: Float64Array): Float64Array {
  // Averaged ranks are multiples of ½, so twice a rank indexes a table.
  const heights = new Float64Array(2 * rank.length + 1);
  const crossingChanges = new Int32Array(heights.length);
  for (let t = 1; t < rank.length; t++) {
    crossingChanges[2 * Math.min(rank[t - 1], rank[t])]++;
    crossingChanges[2 * Math.max(rank[t - 1], rank[t])]--;
  }
  for (let i = 1, crossings = 0; i < heights.length; i++) {
    crossings += crossingChanges[i - 1];
    heights[i] = heights[i - 1] + (crossings > 0 ? 0.5 / crossings : 0);
  }
  return rank.map((value) => heights[2 * value]);
}
