// The made-up economy that ships as the sample: a column for each kind of finding. media/samples/README.md has the
// truth.
import { Random } from '../../src/core/numerics/random';
import { ar, bubble, drifting, integrated, recursive } from '../validation/processes';

const FIRST_YEAR = 1995;
const MONTHS = 360;
const SEED = 2;

/** In logs, from January on. */
const SHOPPING = [-0.1, -0.13, -0.03, -0.02, 0.01, 0, 0.02, 0.01, -0.03, 0, 0.06, 0.21];
/** January 2007. */
const NEW_TARGET = 144;

export function economySample(seed = SEED): string {
  const random = new Random(seed);
  const longRate = integrated(ar(0.2))(random, MONTHS).map((value) => 6 + 0.15 * value);
  const restocking = recursive((last, shock) => (last < 0 ? -0.7 : 0.7) * last + shock);
  const columns = {
    retail_sales: drifting(0.35)(random, MONTHS).map((value, t) => 200 * Math.exp(0.012 * value + SHOPPING[t % 12])),
    inflation: ar(0.5)(random, MONTHS).map((value, t) => (t < NEW_TARGET ? 4.5 : 2) + 0.5 * value),
    restocking: restocking(random, MONTHS).map((value) => 4 * value - 4),
    house_prices: bubble(0.3, 0.45, 8)(random, MONTHS).map((value) => 100 + value),
    short_rate: ar(0.8)(random, MONTHS).map((gap, t) => longRate[t] - 1 + 0.12 * gap),
    long_rate: longRate,
  };
  const lines = Array.from({ length: MONTHS }, (_, t) => [
    new Date(Date.UTC(FIRST_YEAR, t)).toISOString().slice(0, 7),
    ...Object.values(columns).map((values) => values[t].toFixed(2)),
  ]);
  return [['month', ...Object.keys(columns)], ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}
