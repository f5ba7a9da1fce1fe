/**
 * The quantiles at `point`, linear between those tabulated at the two nearest of `grid`, which rises or falls steadily.
 * Beyond the grid they are those at its end.
 */
export function quantilesBetween(grid: number[], quantiles: number[][], point: number): number[] {
  const direction = Math.sign(grid[1] - grid[0]);
  let next = 1;
  while (next < grid.length - 1 && direction * (point - grid[next]) > 0) next++;
  const fraction = Math.min(Math.max((point - grid[next - 1]) / (grid[next] - grid[next - 1]), 0), 1);
  return quantiles[next - 1].map((value, i) => value + fraction * (quantiles[next][i] - value));
}
