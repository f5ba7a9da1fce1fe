// A cycle that a pattern may follow, and where in it each observation falls.
import { quantile } from './numerics/quantile';
import { memoized } from './numerics/memoized';
import { difference, rescale, subtract } from './numerics/vector';

export type SeasonUnit = 'day' | 'week' | 'year' | 'rows';

export interface Season {
  unit: SeasonUnit;
  /** In observations. */
  period: number;
  /** The fraction of the variation about the local level that it explains. */
  strength: number;
  /** In rows, for a season that does not follow the calendar. */
  length?: number;
  /** That length in time, where the rows are less than a day apart. */
  minutes?: number;
}

export interface Cycle {
  unit: SeasonUnit;
  /** In observations. */
  period: number;
  /** At each observation, in cycles since the start. */
  phase: Float64Array;
  /** The places in one cycle. */
  slots: number;
  /** The coarser places over which its test averages. */
  bins: number;
  /** Its pattern is made of a few waves, not of a value for each slot. */
  isSmooth: boolean;
}

/** Quarters, working days, weekdays, months, hours and weeks: what is tried first when no dates tell. */
export const USUAL_CYCLES = [4, 5, 7, 12, 24, 52];
/** Two cycles, less a few days at the ends. */
export const FEWEST_CYCLES = 1.95;
/** A cycle without dates that is longer, and has fewer cycles, gets a smooth pattern: its slot means would be noise. */
const LONGEST_RAW_PERIOD = 60;
const FEWEST_RAW_CYCLES = 8;
/** A slot with this fraction of the usual count of values is in regular use. */
const REGULAR_SLOT = 0.7;
/** Where this fraction of the slots is in use, the others are absent rows and no closing times: six days in seven are less. */
const ALL_SLOTS = 0.93;
/** A smooth year resolves fortnights. */
export const MOST_WAVES = 26;

const DAY = 86_400_000;
const WEEK = 7 * DAY;
const DAYS_IN_YEAR = 365.25;
const YEAR = DAYS_IN_YEAR * DAY;
const MONTH = YEAR / 12;

/** Fine enough that a wave looks smooth. */
const SMOOTH_SLOTS = 365;
/** Averaging a long cycle down to about this many places brings slow wandering within the reach of a few lags. */
const BINS = { day: 24, dayOfWeek: 6, long: 12 };

/** The place of each observation among `places` in a cycle. */
export function placesIn({ phase }: Pick<Cycle, 'phase'>, places: number): Uint32Array {
  const of = new Uint32Array(phase.length);
  for (let t = 0; t < of.length; t++) of[t] = Math.floor(phase[t] * places) % places;
  return of;
}

/** How many cycles the observations cover. */
export function cycleCount({ phase, period }: Cycle): number {
  return Math.min(phase[phase.length - 1] - phase[0] + 1 / period, (2 * phase.length) / period);
}

/** The day, the week and the year, as far as they span several observations. Shortest first. */
function calendarCycles(allStamps: Float64Array, rows: Uint32Array): Cycle[] {
  const stamps = new Float64Array(rows.length);
  for (let t = 0; t < rows.length; t++) stamps[t] = allStamps[rows[t]];
  const step = quantile(difference(stamps), 0.5);
  if (!(step > 0) || step > 0.6 * YEAR) return [];
  if (step > 0.85 * MONTH) return [yearOfMonths(stamps)];

  const phaseOf = (length: number): Float64Array => rescale(stamps, stamps[0] - step / 2, length);
  const year = (period: number): Cycle => ({
    unit: 'year',
    period,
    phase: phaseOf(YEAR),
    slots: SMOOTH_SLOTS,
    bins: BINS.long,
    isSmooth: true,
  });
  // Twice a month, the steps are of 13 to 17 days, but two of them make a month.
  const twoSteps = step > 12 * DAY ? quantile(subtract(stamps.subarray(2), stamps), 0.5) : 0;
  if (Math.abs(twoSteps - MONTH) < DAY) return [year(24)];
  if (step > 1.5 * DAY) return [year(Number((YEAR / step).toFixed(2)))];

  const perDay = Math.round(DAY / step);
  // Not even a second day fits, and a table of its slots could outgrow the data.
  if (perDay > 24 * rows.length) return [];
  const day = bySlot('day', phaseOf(DAY), perDay, Math.min(perDay, BINS.day));
  const week = bySlot('week', phaseOf(WEEK), 7 * perDay, 7 * Math.min(perDay, BINS.dayOfWeek));
  const perYear = Math.round(rows.length / ((stamps[rows.length - 1] - stamps[0] + step) / YEAR));
  const neverRests = week.period === 7 * day.period;
  return [day, week, year(neverRests ? DAYS_IN_YEAR * day.period : perYear)].filter(({ period }) => period > 1);
}

function yearOfMonths(stamps: Float64Array): Cycle {
  const phase = stamps.map((stamp) => (Math.round((stamp - stamps[0]) / MONTH) + 0.5) / 12);
  return bySlot('year', phase, 12, 12);
}

/** Every complete column tries the usual cycles. In numbers: 2 MB. */
const knownCycles = memoized<Cycle>(250_000, ({ phase }) => phase.length);

/** A cycle of so many rows, for a series without dates. */
export function cycleOfRows(rows: Uint32Array, length: number): Cycle {
  const isKept = rows[rows.length - 1] === rows.length - 1 && USUAL_CYCLES.includes(length);
  return isKept
    ? knownCycles(`${rows.length} ${length}`, () => newCycleOfRows(rows, length))
    : newCycleOfRows(rows, length);
}

function newCycleOfRows(rows: Uint32Array, length: number): Cycle {
  const phase = new Float64Array(rows.length);
  for (let t = 0; t < rows.length; t++) phase[t] = (rows[t] - rows[0] + 0.5) / length;
  const isLong = length > LONGEST_RAW_PERIOD;
  if (Number.isInteger(length) && (!isLong || rows.length >= FEWEST_RAW_CYCLES * length))
    return bySlot('rows', phase, length, isLong ? 2 * BINS.long : length);
  const bins = length > 2 * BINS.long ? BINS.long : SMOOTH_SLOTS;
  return { unit: 'rows', period: length, phase, slots: SMOOTH_SLOTS, bins, isSmooth: true };
}

/** Only the slots in regular use count towards the period: not nights, weekends, or the months between quarters. */
function bySlot(unit: SeasonUnit, phase: Float64Array, slots: number, bins: number): Cycle {
  const counts = new Float64Array(slots);
  for (const slot of placesIn({ phase }, slots)) counts[slot]++;
  const used = counts.filter((count) => count > 0);
  const usual = quantile(used, 0.5);
  // A slot that is used half of the time, as where opening hours move with the clocks, counts as half.
  const period = used.reduce(
    (total, count) => total + (count >= Math.min(REGULAR_SLOT * usual, usual - 2) ? 1 : count / usual),
    0,
  );
  return { unit, period: period > ALL_SLOTS * slots ? slots : Math.round(period), phase, slots, bins, isSmooth: false };
}

/** The cycles that the dates offer. Undefined without dates, or if they span less than a day. */
export function offeredCycles(rows: Uint32Array, stamps?: Float64Array): Cycle[] | undefined {
  if (!stamps) return undefined;
  const isBrief = stamps[rows[rows.length - 1]] - stamps[rows[0]] < 86_400_000;
  return isBrief ? undefined : calendarCycles(stamps, rows);
}

/** The cycles of seasons that were found on other rows of the same table, as far as these rows span them. */
export function cyclesOf(seasons: Season[], rows: Uint32Array, stamps?: Float64Array): Cycle[] {
  const offered = seasons.length > 0 ? (offeredCycles(rows, stamps) ?? []) : [];
  return seasons
    .flatMap(({ unit, length }) => (length ? cycleOfRows(rows, length) : offered.filter((own) => own.unit === unit)))
    .filter((cycle) => cycleCount(cycle) >= FEWEST_CYCLES);
}
