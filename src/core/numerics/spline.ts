/**
 * The natural cubic splines with these ascending knots, less the constant: x itself, then one function for each inner
 * knot. They are straight beyond the outer knots, which keeps a fit calm where data are few.
 */
export function naturalSplineBasis(x: Float64Array, knots: number[]): Float64Array[] {
  const [beforeLast, last] = knots.slice(-2);
  const cube = (distance: number): number => (distance > 0 ? distance * distance * distance : 0);
  const bend = (value: number, knot: number): number => (cube(value - knot) - cube(value - last)) / (last - knot);
  return [x, ...knots.slice(0, -2).map((knot) => x.map((value) => bend(value, knot) - bend(value, beforeLast)))];
}
