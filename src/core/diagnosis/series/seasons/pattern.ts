// The fixed pattern that a series follows on a cycle.
import { autoregression } from '../../../numerics/lag-selection';
import { centredMovingMean } from '../../../numerics/moving-mean';
import { demean, dot, range, rescale, subtract, toUnitRange } from '../../../numerics/vector';
import { CLEAR_WAVE } from '../../policy';
import { placesIn, type Cycle, MOST_WAVES } from '../../../seasonal-cycles';
import { wave } from './significance';

export interface Pattern {
  /** The seasonal part of each value. */
  part: Float64Array;
  /** The same for each slot of the cycle. */
  bySlot: Float64Array;
  /** The fraction of the variation about the local level that it explains, beyond what chance would. */
  strength: number;
}

/** Absent rows let the pattern leak into the level, and each round takes most of the leak back. */
const ROUNDS = 2;

/** The classical decomposition: the mean in each slot of what a moving mean over one cycle leaves. */
export function patternOf(series: Float64Array, cycle: Cycle): Pattern {
  const { values: y, scale } = toUnitRange(series);
  const slotOf = placesIn(cycle, cycle.slots);
  const width = Math.min(cycle.period, y.length - 2);
  const part = new Float64Array(y.length);
  let [swings, values, terms] = [y, y, cycle.period - 1];
  for (let round = 0; round < ROUNDS; round++) {
    swings = subtract(y, centredMovingMean(subtract(y, part), width));
    values = slotMeans(swings, slotOf, cycle.slots);
    if (cycle.isSmooth) ({ values, terms } = clearWaves(values, swings, slotOf, cycle));
    for (let t = 0; t < y.length; t++) part[t] = values[slotOf[t]];
  }
  const [all, rest] = [swings, subtract(swings, part)].map(demean);
  const unexplained = dot(rest, rest) / Math.max(y.length - terms, 1) / (dot(all, all) / y.length);
  return {
    part: rescale(part, 0, 1 / scale),
    bySlot: rescale(values, 0, 1 / scale),
    strength: Math.max(1 - unexplained, 0) || 0,
  };
}

/** NaN for an empty slot. The others have mean zero. */
function slotMeans(x: Float64Array, slotOf: Uint32Array, slots: number): Float64Array {
  const [totals, counts] = [new Float64Array(slots), new Float64Array(slots)];
  let overall = 0;
  for (let t = 0; t < x.length; t++) {
    totals[slotOf[t]] += x[t];
    counts[slotOf[t]]++;
    overall += x[t] / x.length;
  }
  return totals.map((total, slot) => total / counts[slot] - overall);
}

/** Keeps the waves of a pattern that stand clear of the noise at their own frequency. */
function clearWaves(
  means: Float64Array,
  swings: Float64Array,
  slotOf: Uint32Array,
  { period, slots }: Cycle,
): { values: Float64Array; terms: number } {
  const filled = joinedUp(means);
  const middles = filled.map((_, slot) => (slot + 0.5) / slots);
  const waves = range(1, Math.min(Math.floor(period / 2), MOST_WAVES)).map((harmonic) => {
    const [cosines, sines] = wave(middles, harmonic);
    const [a, b] = [cosines, sines].map((term) => (2 * dot(term, filled)) / slots);
    return { harmonic, power: (a * a + b * b) / 4, values: cosines.map((c, slot) => a * c + b * sines[slot]) };
  });
  const sumOf = (chosen: typeof waves): Float64Array =>
    filled.map((_, slot) => chosen.reduce((total, { values }) => total + values[slot], 0));
  const whole = sumOf(waves);
  const noiseAt = noiseSpectrum(swings.map((value, t) => value - whole[slotOf[t]]));
  const spare = Math.max(swings.length - 2 * waves.length, 1);
  const kept = waves.filter(
    ({ harmonic, power }) => harmonic === 1 || !(spare * power < CLEAR_WAVE * noiseAt(harmonic / period)),
  );
  return { values: sumOf(kept), terms: 2 * kept.length };
}

/** Fills the empty slots of a circle with straight lines. */
function joinedUp(means: Float64Array): Float64Array {
  const known = [...means.keys()].filter((slot) => !Number.isNaN(means[slot]));
  const filled = means.slice();
  known.forEach((from, i) => {
    const to = known[(i + 1) % known.length];
    const length = (to - from + means.length) % means.length || means.length;
    for (let k = 1; k < length; k++)
      filled[(from + k) % means.length] = means[from] + ((means[to] - means[from]) * k) / length;
  });
  return filled;
}

/** The spectrum of an AR(2), in which white noise has its variance. */
function noiseSpectrum(noise: Float64Array): (frequency: number) => number {
  const fit = autoregression(noise, 2);
  const [first, second] = [fit.coefficient(0), fit.coefficient(1)];
  return (frequency) => {
    const angle = 2 * Math.PI * frequency;
    const real = 1 - first * Math.cos(angle) - second * Math.cos(2 * angle);
    const imaginary = first * Math.sin(angle) + second * Math.sin(2 * angle);
    return fit.residualVariance / (real * real + imaginary * imaginary);
  };
}
