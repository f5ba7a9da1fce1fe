// A long season, such as the year of daily data, as a sum of a few sine waves.
import { MOST_WAVES, type Cycle } from '../seasonal-cycles';
import { ColumnSpace } from '../numerics/column-space';
import { normalize } from '../numerics/trend';
import { demean, dot, range, valuesAt } from '../numerics/vector';
import { SECONDS_IN_DAY } from './clocks';
import { presentIn, type RowAxis } from './extent';
import type { Part } from './operations';

type Waves = Extract<Part, { kind: 'waves' }>;

const DAYS_IN_YEAR = 365.25;
/** The slowest waves are hard to tell from the noise, and cost little. */
const FEWEST_WAVES = 3;

/** As many waves as reach the fastest that stands clear of the noise in y. */
export function wavesOf(cycle: Cycle, y: Float64Array, axis: RowAxis): Waves {
  const { rows } = axis;
  const usedFraction = rows.length / (rows[rows.length - 1] - rows[0] + 1);
  const length =
    cycle.unit === 'year'
      ? ({ unit: 'days', period: DAYS_IN_YEAR } as const)
      : ({ unit: 'positions', period: cycle.period * usedFraction } as const);
  const positions = presentIn(y);
  const angles = anglesOn(length, axis, positions);
  const most = Math.max(Math.min(Math.ceil(cycle.period / 2) - 1, MOST_WAVES), 1);
  const fewest = Math.min(FEWEST_WAVES, most);
  const rest = new ColumnSpace(wavesAt(angles, fewest).map(demean)).residuals(normalize(valuesAt(positions, y), 'ct'));
  const rho = dot(rest.subarray(1), rest) / dot(rest, rest);
  const isClear = (harmonic: number): boolean => {
    const power = wave(angles, harmonic).reduce((total, term) => total + dot(term, rest) ** 2, 0);
    // The spectrum of an AR(1) stands for the noise, and Schwarz's penalty for two terms is the price.
    const noise = (1 - rho * rho) / (1 - 2 * rho * Math.cos((2 * Math.PI * harmonic) / cycle.period) + rho * rho);
    return power > Math.log(rest.length) * noise * dot(rest, rest);
  };
  return { kind: 'waves', ...length, count: range(fewest + 1, most).findLast(isClear) ?? fewest };
}

export function anglesOn(
  { unit, period }: Pick<Waves, 'unit' | 'period'>,
  { stamps }: RowAxis,
  positions: Uint32Array,
): Float64Array {
  const timeAt = (t: number): number => (unit === 'days' ? (stamps[t] - stamps[0]) / 1000 / SECONDS_IN_DAY : t);
  return Float64Array.from(positions, (t) => (2 * Math.PI * timeAt(t)) / period);
}

export function wavesAt(angles: Float64Array, count: number): Float64Array[] {
  return range(1, count).flatMap((harmonic) => wave(angles, harmonic));
}

function wave(angles: Float64Array, harmonic: number): Float64Array[] {
  return [Math.cos, Math.sin].map((shape) => angles.map((angle) => shape(harmonic * angle)));
}
