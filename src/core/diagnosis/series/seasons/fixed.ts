// The fixed seasons of a series: by the calendar where there are dates, and of any length where there are none.
import { range, subtract } from '../../../numerics/vector';
import * as policy from '../../policy';
import {
  FEWEST_CYCLES,
  USUAL_CYCLES,
  cycleOfRows,
  cycleCount,
  type Cycle,
  type Season,
} from '../../../seasonal-cycles';
import type { SampledColumn } from '../sampled-column';
import { withoutBurst } from '../shocks/burst';
import { likeliestPeriod } from './hidden-period';
import { patternOf } from './pattern';
import { losesTime } from './phase';
import { significanceOf, significanceOfLength } from './significance';
import { intervalWithin } from './within-day';

export interface FoundSeason {
  cycle: Cycle;
  season: Season;
  /** By slot. Absent for a season that is filtered, and not subtracted. */
  pattern?: Float64Array;
}

export interface FixedSeasons {
  /** Shortest first. */
  found: FoundSeason[];
  /** The sum of their patterns; empty if there are none. */
  part: Float64Array;
}

/** Each cycle is tested on what the shorter ones leave. */
export function findFixedSeasons(
  series: Float64Array,
  { rows, cycles: offered, minutes }: SampledColumn,
): FixedSeasons {
  // One burst would become a part of the pattern in every cycle.
  const { y } = withoutBurst(series);
  const found: FoundSeason[] = [];
  let rest = y;
  const take = (cycle: Cycle, length?: number, isHidden = false): boolean => {
    const { part, bySlot, strength } = patternOf(rest, cycle);
    if (strength < Math.max(policy.LEAST_STRENGTH, isHidden ? policy.HIDDEN_CYCLE_PLAINNESS / cycleCount(cycle) : 0))
      return false;
    if (length && isHidden && losesTime(rest, rows, length, subtract(rest, part))) return false;
    found.push({
      cycle,
      pattern: bySlot,
      season: {
        unit: cycle.unit,
        period: cycle.period,
        strength,
        ...(length && { length }),
        ...(length && minutes && { minutes: length * minutes }),
      },
    });
    rest = subtract(rest, part);
    return true;
  };
  const day = offered?.find(({ unit }) => unit === 'day');
  const interval = day && minutes && intervalWithin(y, rows, day, minutes);
  if (interval) take(cycleOfRows(rows, interval), interval);
  for (const cycle of offered ?? []) {
    const isTestable = cycleCount(cycle) >= FEWEST_CYCLES;
    const level = cycle.isSmooth ? policy.SMOOTH_YEAR_LEVEL : policy.CALENDAR_LEVEL;
    if (isTestable && significanceOf(rest, cycle).pValue < level) take(cycle);
  }
  // With dates, any other period is sought only within the day.
  const longest = day && Math.min(day.slots / 2 - 1, policy.WITHIN_DAY.longest);
  const [usual, rounds] = offered
    ? [[], Number(day !== undefined && day.slots > 8)]
    : [USUAL_CYCLES, policy.MOST_UNDATED_SEASONS];
  for (let round = 0; round < rounds; round++) {
    const known = found.map(({ cycle }) => (cycle.isSmooth ? cycle.period : cycle.slots));
    const lengths = nextLengths(rest, rows, known, usual, longest);
    const taken = lengths.filter((length) =>
      take(cycleOfRows(rows, length), length, !usual.some((own) => own === length)),
    );
    if (taken.length === 0) break;
  }
  return {
    found: found.sort((a, b) => a.cycle.period - b.cycle.period),
    part: found.length > 0 ? subtract(y, rest) : new Float64Array(0),
  };
}

/** The best cycle without dates, after the one of which it is a week, if that stands out by itself. */
function nextLengths(y: Float64Array, rows: Uint32Array, known: number[], usual: number[], longest?: number): number[] {
  const span = rows[rows.length - 1] - rows[0] + 1;
  const hidden = likeliestPeriod(span > y.length ? onEveryRow(y, rows) : y, longest);
  const candidates = usual.map((length) => ({ length, level: policy.USUAL_CYCLE_LEVEL }));
  // Short periods are many, so each gets less of the level.
  if (hidden && span >= policy.FEWEST_UNDATED_CYCLES * hidden)
    candidates.push({ length: hidden, level: (policy.HIDDEN_CYCLE_LEVEL * hidden) / span });
  const passing = candidates.flatMap(({ length, level }) => {
    if (known.some((own) => isEchoOf(own, length, span)) || span < FEWEST_CYCLES * length) return [];
    const { pValue, score, isAveraged } = significanceOfLength(y, rows, length);
    // A score on averages cannot be compared with the others, but the periodogram has already preferred that cycle.
    return pValue < level ? { length, score: isAveraged ? Infinity : score } : [];
  });
  const best = passing.sort((a, b) => b.score - a.score).at(0)?.length;
  if (!best) return [];
  const day = range(5, 7)
    .map((days) => best / days)
    .find(
      (length) =>
        Number.isInteger(length) && length >= 8 && !known.includes(length) && dominates(y, rows, length, best),
    );
  return day ? [day, best] : [best];
}

/** Whether a period is a harmonic of a known one, or too near one to be a season of its own. */
function isEchoOf(known: number, length: number, span: number): boolean {
  const harmonic = Math.round(known / length);
  return (
    harmonic > 0 && Math.abs(known / length - harmonic) < Math.max(policy.SIDE_BAND * harmonic, (2 * known) / span)
  );
}

function dominates(y: Float64Array, rows: Uint32Array, shorter: number, longer: number): boolean {
  const [own, whole] = [shorter, longer].map((length) => patternOf(y, cycleOfRows(rows, length)).strength);
  return own > whole / 2;
}

/** Repeats the last value through a gap, so that the periodogram keeps time. */
function onEveryRow(y: Float64Array, rows: Uint32Array): Float64Array {
  const filled = new Float64Array(rows[rows.length - 1] - rows[0] + 1);
  for (let t = 0; t < y.length; t++) filled.fill(y[t], rows[t] - rows[0], (rows[t + 1] ?? rows[t] + 1) - rows[0]);
  return filled;
}

/** The part of y that follows seasons which were found on other rows, or before its outliers were smoothed. */
export function seasonalPart(y: Float64Array, cycles: Cycle[]): Float64Array {
  return subtract(
    y,
    cycles.reduce((rest, cycle) => subtract(rest, patternOf(rest, cycle).part), y),
  );
}
