// Zeros that fill the rows before a series began, or after it ended.
import { difference, median } from '../../core/numerics/vector';

const SHORTEST_RUN = 3;
const FEWEST_OTHERS = 8;
/** Where zeros are commoner than this, as in rainfall, a run of them is no surprise. */
const LARGEST_ZERO_FRACTION = 0.05;

/** How many zeros seem to pad each end. */
export function zeroPadding(values: Float64Array): { start: number; end: number } {
  const isValue = (value: number): boolean => Math.abs(value) > 0;
  const zerosIn = (part: Float64Array): number => part.reduce((count, value) => count + Number(value === 0), 0);
  const [first, last] = [values.findIndex(isValue), values.findLastIndex(isValue)];
  const [start, end] = [zerosIn(values.subarray(0, Math.max(first, 0))), zerosIn(values.subarray(last + 1))];
  const none = { start: 0, end: 0 };
  if (first < 0 || Math.max(start, end) < SHORTEST_RUN) return none;
  const inner = values.subarray(first, last + 1).filter((value) => !Number.isNaN(value));
  if (inner.length < FEWEST_OTHERS || zerosIn(inner) > LARGEST_ZERO_FRACTION * inner.length) return none;

  const typical = (part: Float64Array): number => median(part.map(Math.abs));
  // A series that truly starts from nothing, or dies out, is small next to its zeros.
  const padding = (run: number, beside: Float64Array): number =>
    run >= SHORTEST_RUN &&
    (typical(beside.subarray(0, 3)) > typical(inner) / 3 ||
      Math.abs(beside[0]) > 5 * Math.max(typical(difference(beside)), Number.isInteger(beside[0]) ? 1 : 0))
      ? run
      : 0;
  return { start: padding(start, inner.slice(0, 10)), end: padding(end, inner.slice(-10).reverse()) };
}
