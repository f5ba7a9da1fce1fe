/** On the line between two of the ascending `xs`, or along the last such line beyond them. */
export function interpolate(xs: number[], ys: number[], x: number): number {
  if (xs.length < 2) return ys[0] + (x - xs[0]);
  let [left, right] = [0, xs.length - 1];
  while (right - left > 1) {
    const middle = (left + right) >> 1;
    if (xs[middle] < x) left = middle;
    else right = middle;
  }
  return ys[left] + ((x - xs[left]) / (xs[right] - xs[left])) * (ys[right] - ys[left]);
}
