// Dated series that imitate real ones. Each is right when the whole of what it shows is found, and nothing else is.
import type { SeriesDiagnosis } from '../../../src';
import { cumulativeSum } from '../../../src/core/numerics/vector';
import * as p from '../processes';
import { arBetween, CALENDARS, signed, varied } from '../processes';

type Check = (found: SeriesDiagnosis, n: number) => boolean;

export interface LifelikeKind {
  label: string;
  n: number;
  /** Absent for a series without dates. */
  calendar?: p.Calendar;
  process: p.Process;
  patterns?: p.Pattern[];
  /** Applied last, to each value and its date. */
  finish?: (value: number, stamp: number) => number;
  /** What must be found, in words. */
  checks: Record<string, Check>;
}

const is = (...verdicts: string[]): Record<string, Check> => ({
  [verdicts.join(' or ')]: ({ stationarity }) => verdicts.includes(stationarity),
});
const STEADY = is('stationary');
const WALK: Record<string, Check> = {
  'one difference': ({ stationarity, differences }) => stationarity === 'unit-root' && differences === 1,
};
const LINEAR: Record<string, Check> = { linear: ({ linearity }) => linearity === 'linear' };
const NO_BREAK: Record<string, Check> = { 'no break': ({ breaks, bubbles }) => breaks.length + bubbles.length === 0 };
const NO_ERRORS: Record<string, Check> = {
  'no suspect value': ({ outliers }) => !outliers.some(({ looksWrong }) => looksWrong),
};

const seasons = (...periods: number[]): Record<string, Check> => ({
  [periods.length > 0 ? `seasons of ${periods.join(', ')}` : 'no season']: (found) =>
    found.seasons.length === periods.length &&
    found.seasons.every(({ period }, i) => Math.abs(period - periods[i]) <= 0.01 * periods[i]),
});

const scale = (wanted: string): Record<string, Check> => ({ [wanted]: (found) => found.scale === wanted });

const differences = (seasonal: number, ordinary: number): Record<string, Check> => ({
  [`${seasonal} seasonal and ${ordinary} ordinary differences`]: (found) =>
    found.seasonalDifferences === seasonal && found.differences === ordinary,
});

/** Exactly these breaks, at fractions of the sample, each to within `reach` of it. */
const breaksAt = (kind: string, fractions: number[], reach = 0.03): Record<string, Check> => ({
  [`${fractions.length} ${kind} break${fractions.length > 1 ? 's' : ''}, dated`]: ({ breaks }, n) =>
    breaks.length === fractions.length &&
    breaks.every((own, i) => own.kind === kind && Math.abs(own.index / n - fractions[i]) <= reach),
});

const mild = arBetween(0, 0.6);
const weather = arBetween(0.6, 0.8);
const growth = (rate: number, size: number, increments: p.Process = p.noise): p.Process =>
  p.altered(p.integrated(increments), (y, t) => 100 * Math.exp(rate * t + size * y));
const calming = (factor: number, increments: p.Process): p.Process =>
  p.altered(increments, (e, t, n) => e / factor ** (t / n));

const shifting = (fractions: number[], around: p.Process): p.Process =>
  varied((r) => {
    const sizes = fractions.map(() => signed(r, 3, 6));
    return p.plus(around, (fraction) =>
      sizes.reduce((level, size, i) => level + (fraction >= fractions[i] ? size : 0), 0),
    );
  });

const cycle = (period: number, size: number): p.Process =>
  varied((r) => {
    const phase = r.between(0, 7);
    return p.plus(mild, (_, t) => size * Math.sin((2 * Math.PI * t) / period + phase));
  });

const shaped = (period: number, around: p.Process): p.Process =>
  varied((r) => {
    const pattern = r.normals(period);
    return p.plus(around, (_, t) => 2 * pattern[t % period]);
  });

const laggedThreshold =
  (lag: number): p.Process =>
  (random, n) => {
    const y = random.normals(n + p.BURN_IN);
    for (let t = lag; t < y.length; t++) y[t] += (y[t - lag] < 0 ? -0.5 : 0.6) * y[t - lag];
    return y.slice(p.BURN_IN);
  };

const { hours, hoursWithAbsences, days, tradingDays, weeks, months, quarters, years } = CALENDARS;

function kind(
  label: string,
  n: number,
  calendar: p.Calendar | undefined,
  process: p.Process,
  checks: Record<string, Check>[],
  more: Partial<LifelikeKind> = {},
): LifelikeKind {
  return {
    label,
    n,
    calendar,
    process,
    checks: Object.fromEntries(checks.flatMap((own) => Object.entries(own))),
    ...more,
  };
}

const SEASONS = [
  kind('Four years of daily temperature', 1461, days, weather, [STEADY, seasons(365.25), LINEAR], {
    patterns: [p.yearly(3, 6)],
  }),
  kind('Two years of daily temperature', 731, days, weather, [STEADY, seasons(365.25)], { patterns: [p.yearly(4, 7)] }),
  kind('Daily demand', 1096, days, mild, [STEADY, seasons(7, 365.25), LINEAR], {
    patterns: [p.byWeekday(2), p.yearly(2, 4)],
  }),
  kind('Weekly sales that wander', 312, weeks, p.walk, [WALK, seasons(52.18)], { patterns: [p.yearly(10, 20)] }),
  kind(
    'Hourly traffic, noisier at rush hour, 2% of rows absent',
    2000,
    hoursWithAbsences,
    mild,
    [STEADY, seasons(24, 168), LINEAR, { 'under 5 outliers': ({ outliers }) => outliers.length < 5 }],
    { finish: (value, stamp) => 30 * p.traffic(stamp) + value * (1 + 3 * p.traffic(stamp)) },
  ),
  kind('Hourly temperature', 3000, hours, weather, [STEADY, seasons(24), LINEAR], {
    patterns: [() => (stamp) => 4 * Math.sin((2 * Math.PI * stamp) / 86_400_000)],
  }),
  kind('Working days, with holidays', 600, tradingDays, mild, [STEADY, seasons(5)], { patterns: [p.byWeekday(1.5)] }),
  kind('A strong season in 30 months', 30, months, mild, [seasons(12)], { patterns: [p.yearly(4, 8)] }),
  kind(
    'Under two years of months',
    22,
    months,
    mild,
    [{ 'seasons untested': ({ summary }) => /too short to test.*seasons/.test(summary) }],
    { patterns: [p.yearly(4, 8)] },
  ),
  kind('Returns with a trace of a weekday effect', 5000, tradingDays, p.noise, [STEADY, seasons()], {
    patterns: [p.byWeekday(0.1)],
  }),
  kind('Three years of a share price', 756, tradingDays, growth(0, 0.015), [WALK, seasons()]),
  kind('Undated wave of 37.4', 600, undefined, cycle(37.4, 3), [STEADY, seasons(37.4), LINEAR]),
  kind('Undated pattern of 19 on a walk', 400, undefined, shaped(19, p.walk), [WALK, seasons(19)]),
  kind('Undated cycle that is not fixed', 400, undefined, p.filtered(p.noise, 1.5, -0.85), [STEADY, seasons()]),
  kind('Fixed months on a walk', 240, months, shaped(12, p.drifting(0.3)), [differences(0, 1)]),
  kind('Seasonal autoregression', 360, months, shaped(12, p.filtered(p.noise, ...new Array<number>(11).fill(0), 0.5)), [
    differences(0, 0),
  ]),
  kind('Seasonal walk', 160, quarters, p.seasonalWalk(4, 0), [is('unit-root'), differences(1, 0), NO_BREAK]),
  kind('Airline model', 240, months, p.seasonalWalk(12, -0.55, p.integrated(p.ma(-0.35))), [
    is('unit-root'),
    differences(1, 1),
    LINEAR,
  ]),
];

const SCALES = [
  kind('Output whose relative volatility falls', 280, quarters, growth(0.008, 0.012, calming(3, p.ar(0.3))), [
    WALK,
    scale('logs'),
  ]),
  kind(
    'Prices with persistent inflation',
    700,
    months,
    growth(0.003, 0.0012, calming(3, p.filtered(p.ma(-0.5), 0.93))),
    [WALK, scale('logs')],
  ),
  kind('A rate that rises and falls back', 700, months, p.humpedRate, [
    scale('level'),
    { 'not stationary': ({ stationarity }) => stationarity !== 'stationary' },
  ]),
  kind(
    'Growth by equal amounts',
    300,
    months,
    p.altered(p.drifting(0.5), (y) => 40 + y),
    [WALK, scale('level')],
  ),
];

const burst = varied((r) => p.bubble(0.4, 0.55, r.between(1, 8)));
const BUBBLE_DATED: Record<string, Check> = {
  'bubble dated': ({ bubbles }, n) =>
    bubbles.length === 1 && bubbles[0].from.index > 0.35 * n && bubbles[0].to.index < 0.6 * n,
};

const MEANS = [
  kind('Four shifts', 400, months, shifting([0.2, 0.4, 0.6, 0.8], arBetween(0, 0.4)), [
    is('break'),
    breaksAt('level', [0.2, 0.4, 0.6, 0.8]),
  ]),
  kind('Seven shifts', 1000, undefined, shifting([0.1, 0.15, 0.3, 0.5, 0.6, 0.8, 0.9], arBetween(0, 0.4)), [
    is('break'),
    breaksAt('level', [0.1, 0.15, 0.3, 0.5, 0.6, 0.8, 0.9], 0.02),
  ]),
  kind(
    'A staircase',
    300,
    months,
    p.plus(p.ar(0.3), (fraction) => 3 * Math.floor(5 * fraction)),
    [is('break'), breaksAt('level', [0.2, 0.4, 0.6, 0.8])],
  ),
  kind(
    'A trend with two jumps',
    400,
    months,
    p.plus(shifting([0.3, 0.7], arBetween(0, 0.3)), (fraction) => 40 * fraction),
    [is('break'), { 'two breaks': ({ breaks }) => breaks.length === 2 }],
  ),
  kind(
    'A walk that jumps',
    300,
    months,
    varied((r) => {
      const size = signed(r, 9, 15);
      return p.plus(p.walk, (fraction) => (fraction >= 0.6 ? size : 0));
    }),
    [WALK, breaksAt('level', [0.6])],
  ),
  kind(
    'A walk whose drift changes',
    300,
    months,
    (random, n) => cumulativeSum(random.normals(n).map((e, t) => e + (t < 0.5 * n ? 0.9 : 0))),
    [WALK, breaksAt('trend', [0.5], 0.08)],
  ),
  kind('A plain walk', 300, months, p.walk, [NO_BREAK]),
  kind(
    'A share price with a late crash',
    1250,
    tradingDays,
    growth(
      0.001,
      0.015,
      p.plus(p.noise, (fraction, t) => (t === 1140 ? -14 : fraction > 0.912 ? -0.25 : 0)),
    ),
    [WALK],
  ),
  kind('A bubble that bursts', 300, months, burst, [is('unit-root', 'explosive'), BUBBLE_DATED]),
  kind(
    'A price that loses a third as its bubble bursts',
    300,
    months,
    p.altered(burst, (value) => 130 + value),
    [is('unit-root', 'explosive'), BUBBLE_DATED],
  ),
  kind(
    'Long memory, d of 0.3 to 0.45',
    1500,
    days,
    varied((r) => p.fractional(r.between(0.3, 0.45))),
    [STEADY, NO_BREAK, { 'd to 0.15': ({ memory }) => memory !== null && memory > 0.2 && memory < 0.55 }],
  ),
  kind('Short memory that is persistent', 1500, days, arBetween(0.5, 0.95), [
    STEADY,
    { 'no long memory': ({ memory }) => memory === null },
  ]),
  kind('Forty years of growth', 40, years, growth(0.06, 0.04, p.ma(-0.2)), [
    is('unit-root', 'trend-stationary'),
    scale('logs'),
  ]),
];

const DYNAMICS = [
  kind('Growth rates through a pandemic', 260, quarters, p.filtered(p.crisis(10, 3), 0.3), [
    STEADY,
    LINEAR,
    NO_BREAK,
    NO_ERRORS,
  ]),
  kind('Returns through a crisis', 2500, tradingDays, p.crisis(4, 120), [STEADY, LINEAR, NO_BREAK, NO_ERRORS]),
  kind(
    'A slipped decimal point',
    300,
    months,
    p.altered(mild, (y, t) => (t === 200 ? 10 : 1) * (20 + y)),
    [
      STEADY,
      {
        'value suspected': ({ advice, outliers }) =>
          /^Check the value at/.test(advice) && outliers.some(({ index }) => index === 200),
      },
    ],
  ),
  kind('Threshold at lag 4', 400, quarters, laggedThreshold(4), [
    STEADY,
    { nonlinear: ({ linearity }) => linearity === 'nonlinear' },
  ]),
  kind('Threshold at lag 12', 480, months, laggedThreshold(12), [
    STEADY,
    { nonlinear: ({ linearity }) => linearity === 'nonlinear' },
  ]),
];

const WHOLE: Record<string, Check> = {
  'all values used': ({ evidence }, n) => evidence.some(({ nobs }) => nobs > 0.85 * n),
};

const GAPS = [
  kind('Stationary, with holes', 400, days, p.withHoles(arBetween(0.3, 0.85), 0.06, 4), [STEADY, WHOLE, LINEAR]),
  kind(
    'A steep trend, with one long hole',
    300,
    months,
    p.withHoles(
      p.plus(mild, (fraction) => 150 * fraction - 40),
      0.08,
      1,
    ),
    [is('trend-stationary'), WHOLE],
  ),
  kind('A drifting walk, with holes', 400, months, p.withHoles(p.drifting(0.5), 0.08, 2), [WALK, WHOLE, NO_BREAK]),
  kind('Seasons, with holes', 300, months, p.withHoles(shaped(12, mild), 0.07, 3), [STEADY, WHOLE, seasons(12)]),
];

export const LIFELIKE_KINDS = [...SEASONS, ...SCALES, ...MEANS, ...DYNAMICS, ...GAPS];
