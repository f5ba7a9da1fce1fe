// A season keeps time. An oscillator runs early and late, and no fixed pattern can take it out.
import { detrend } from '../../../numerics/trend';
import { difference, dot, mean, range, toUnitRange } from '../../../numerics/vector';
import { PHASE, SIDE_BAND } from '../../policy';
import { irregularCycle } from '../rhythm';
import { wave } from './significance';

/** Whether the phase of a wave, taken over stretches of a few cycles, strays. It must do so by more than noise would
 * make it, or else the cycle must still be there in what its fixed pattern has `left`. */
export function losesTime(series: Float64Array, rows: Uint32Array, period: number, left: Float64Array): boolean {
  const y = difference(toUnitRange(series.subarray(-PHASE.values)).values);
  const times = rows.subarray(-y.length);
  const cycles = Math.max(PHASE.cycles, Math.ceil(y.length / period / PHASE.mostStretches));
  const length = Math.round(cycles * period);
  const count = Math.floor(y.length / length);
  if (count < PHASE.fewestStretches) return false;
  const amplitudes = (frequency: number): Float64Array[] =>
    wave(
      Float64Array.from(times, (row) => row * frequency),
      1,
    ).map((term) =>
      Float64Array.from(range(0, count - 1), (i) =>
        dot(y.subarray(i * length, (i + 1) * length), term.subarray(i * length)),
      ),
    );
  const [cosines, sines] = amplitudes(1 / period);
  const [a, b] = [mean(cosines), mean(sines)];
  // A season that only grows or shrinks varies along its mean amplitude, and not across it.
  const across = cosines.map((cosine, i) => (a * sines[i] - b * cosine) / Math.hypot(a, b));
  const beside = [-1, 1].flatMap((side) => amplitudes((1 + (side * Math.ceil(cycles / 3)) / cycles) / period));
  const noise = beside.reduce((total, part) => total + dot(part, part), 0) / (beside.length * count);
  const straying = dot(across, across) / (count - 1);
  if (straying < PHASE.radians ** 2 * (a * a + b * b)) return false;
  return (
    straying > PHASE.overNoise * noise || Math.abs((irregularCycle(detrend(left, 'ct')) ?? 0) / period - 1) < SIDE_BAND
  );
}
