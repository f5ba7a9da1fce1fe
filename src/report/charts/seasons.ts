// The decomposition of a seasonal series, and the profile of each of its seasons.
import type { Tick } from '../../axes/number-ticks';
import type { SeriesFinding } from '../../core/diagnosis/findings';
import { placesIn } from '../../core/seasonal-cycles';
import { robustSd } from '../../core/numerics/quantile';
import { range, spread, subtract } from '../../core/numerics/vector';
import type { ChartView, CurveView } from '../../protocol';
import { chartView, type Axis } from '../figures';
import { capitalize, roughly } from '../format';
import { seasonNames } from '../series/phrases';
import { lineChart } from './basic';
import type { Parts, SeasonalPart } from './parts';

const DAY = 86_400_000;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export function seasonalCharts(parts: Parts, finding: SeriesFinding, axis: Axis, stamps?: Float64Array): ChartView[] {
  const { seasons, trend, adjusted, y, isInLogs } = parts;
  if (!trend) return [];
  const shown = (x: Float64Array): Float64Array => (isInLogs ? x.map((value) => 100 * Math.expm1(value)) : x);
  const unit = isInLogs ? '%' : '';
  const titled = (title: string): string => (isInLogs ? `${title}, in %` : title);
  const [seasonal, remainder] = [subtract(y, adjusted), subtract(adjusted, trend)].map(shown);
  const level = isInLogs ? trend.map(Math.exp) : trend;
  const component = (label: string, title: string, caption: string, values: Float64Array): ChartView =>
    lineChart(title, caption, [{ label, values }], axis);

  const profiles = seasons.map((part, i) => {
    // A week is best read with the days that it is made of.
    const days = part.season.unit === 'week' ? seasons.slice(0, i) : [];
    const values = days.reduce((all, day) => all.map((value, t) => value + day.values[t]), part.values);
    const observed = values.map((value, t) => value + adjusted[t] - trend[t]);
    const chart = profileChart({ ...part, values: shown(values) }, shown(observed), finding, axis, unit, stamps);
    return { ...chart, title: titled(chart.title) };
  });
  const ends = [level[0], level[level.length - 1]].map((value) => roughly(value));
  return [
    ...profiles,
    component('Trend', 'Trend', `The mean over one cycle goes from ${ends[0]} to ${ends[1]}.`, level),
    component('Seasons', titled('Seasonal part'), `It spans ${roughly(spread(seasonal))}${unit}.`, seasonal),
    component(
      'Remainder',
      titled('Remainder'),
      `What is left is typically ${roughly(robustSd(remainder))}${unit}.`,
      remainder,
    ),
  ];
}

/** The axis of one cycle: where a row falls on it, and what that place is called. */
interface Dial {
  title: string;
  placeOf: (row: number) => number;
  nameOf: (place: number) => string;
  ticks?: Tick[];
}

function dialOf(
  { season: { unit, length, period }, cycle }: SeasonalPart,
  first: number,
  axis: Axis,
  stamps?: Float64Array,
): Dial {
  if (!stamps || unit === 'rows')
    return {
      title: `Place in the cycle (1 is ${axis.label(first)})`,
      placeOf: (row) => ((row - first) % (length ?? period)) + 1,
      nameOf: (place) => `at place ${Math.round(place)}`,
    };
  const fraction = (row: number, turn: number, origin = 0): number => ((((stamps[row] - origin) / turn) % 1) + 1) % 1;
  const ticks = (names: string[]): Tick[] => names.map((name, at) => ({ at, label: name.slice(0, 3) }));
  const month = (row: number): number => new Date(stamps[row]).getUTCMonth();
  const clock = (hours: number): string => new Date(Math.round(3600 * hours) * 1000).toISOString().slice(11, 16);
  if (unit === 'day')
    return {
      title: '',
      placeOf: (row) => 24 * fraction(row, DAY),
      nameOf: (hours) => `at ${clock(hours)}`,
      ticks: range(0, 7).map((i) => ({ at: 3 * i, label: clock(3 * i) })),
    };
  if (unit === 'week')
    return {
      title: '',
      // 5 January 1970 was a Monday.
      placeOf: (row) => Math.round(7e6 * fraction(row, 7 * DAY, 4 * DAY)) / 1e6,
      nameOf: (day) => `on ${WEEKDAYS[Math.floor(day) % 7]}${period > 7 ? ` at ${clock(24 * (day % 1))}` : ''}`,
      ticks: ticks(WEEKDAYS),
    };
  if (period === 4)
    return {
      title: '',
      placeOf: (row) => Math.floor(month(row) / 3),
      nameOf: (quarter) => `in Q${quarter + 1}`,
      ticks: ticks(['Q1', 'Q2', 'Q3', 'Q4']),
    };
  return {
    title: '',
    placeOf: (row) => month(row) + (cycle.isSmooth ? (new Date(stamps[row]).getUTCDate() - 1) / 31 : 0),
    nameOf: (place) => `in ${MONTHS[Math.floor(place)]}`,
    ticks: ticks(MONTHS),
  };
}

/** `observed` is the pattern with the remainder: the series itself, less its trend and its other seasons. */
function profileChart(
  part: SeasonalPart,
  observed: Float64Array,
  { name, sample: { rows }, seasonalDifferences }: SeriesFinding,
  axis: Axis,
  unit: string,
  stamps?: Float64Array,
): ChartView {
  const { cycle, values, season } = part;
  const dial = dialOf(part, rows[0], axis, stamps);
  const n = rows.length;
  // A smooth pattern has too many slots for their means to show a shape, so it is read by month, or by twelfth.
  const slots = placesIn(cycle, cycle.slots);
  const width = season.unit === 'year' ? 1 : (season.length ?? season.period) / 12;
  const bySlot = (t: number): [number, number] => [slots[t], dial.placeOf(rows[t])];
  const byPart = (t: number): [number, number] => {
    const part = Math.floor(dial.placeOf(rows[t]) / width);
    return [part, (part + 0.5) * width];
  };
  const profile = (label: string, from: number, to: number): Profile =>
    meansBy(label, 'line', observed, range(from, to - 1), cycle.isSmooth ? byPart : bySlot);
  const whole = profile(name, 0, n);
  const fitted = cycle.isSmooth ? [meansBy('Fitted pattern', 'guide', values, range(0, n - 1), bySlot)] : [];
  const third = Math.max(Math.floor(n / 3), Math.ceil(cycle.period));
  const stretch = (from: number, to: number): Profile =>
    profile(`${axis.label(rows[from])} to ${axis.label(rows[to - 1])}`, from, to);
  const extreme = (pick: (a: number, b: number) => number): string => {
    const value = whole.y.reduce((a, b) => pick(a, b));
    return `${dial.nameOf(whole.x[whole.y.indexOf(value)])} (${value > 0 ? '+' : ''}${roughly(value)}${unit})`;
  };
  const chart = chartView(
    {
      kind: 'curves',
      title: capitalize(seasonNames([season])),
      caption: `${name} is highest ${extreme(Math.max)} and lowest ${extreme(Math.min)}.`,
      xLabel: dial.title,
      yLabel: 'Above the trend',
      curves: seasonalDifferences === 1 ? [stretch(0, third), stretch(n - third, n)] : [whole, ...fitted],
    },
    axis,
  );
  return chart.kind === 'curves' && dial.ticks ? { ...chart, xTicks: dial.ticks } : chart;
}

type Profile = Omit<CurveView, 'points'> & Record<'x' | 'y', number[]>;

/** The mean of the values in each group, at the place of the group's first member. */
function meansBy(
  label: string,
  style: Profile['style'],
  values: Float64Array,
  positions: number[],
  groupOf: (t: number) => [group: number, place: number],
): Profile {
  const groups = new Map<number, { x: number; total: number; count: number }>();
  for (const t of positions) {
    const [group, place] = groupOf(t);
    const { x, total, count } = groups.get(group) ?? { x: place, total: 0, count: 0 };
    groups.set(group, { x, total: total + values[t], count: count + 1 });
  }
  const sorted = [...groups.values()].sort((a, b) => a.x - b.x);
  return { label, style, x: sorted.map(({ x }) => x), y: sorted.map(({ total, count }) => total / count) };
}
