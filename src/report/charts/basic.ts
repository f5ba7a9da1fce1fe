// The charts and measures that several pages are built from.
import { autocorrelations, partialAutocorrelations } from '../../core/numerics/autocorrelation';
import { rollingMoments } from '../../core/numerics/rolling';
import { isDeterministic, normalize } from '../../core/numerics/trend';
import { maxAbs } from '../../core/numerics/vector';
import type { ChartGroup, ChartView, LineView, Trace } from '../../protocol';
import { chartView, type Axis } from '../figures';
import { roughly } from '../format';

const FEWEST_FOR_CHARTS = 10;
const LAGS = { usual: 24, most: 60 };

export type ChartLine = Omit<Trace, 'values'> & { values: Float64Array };

/** No axis can span values near the largest number. */
export function fitsAnAxis(y: Float64Array): boolean {
  return y.length > 0 && maxAbs(y) <= 1e290;
}

export function hasShape(y: Float64Array): boolean {
  return fitsAnAxis(y) && y.length >= FEWEST_FOR_CHARTS && !isDeterministic(y, 'c');
}

/** `start` is the position on the axis of the first value. */
export function lineChart(title: string, caption: string, traces: ChartLine[], axis: Axis, start = 0): LineView {
  return chartView({ kind: 'time', title, caption, start, traces }, axis) as LineView;
}

export function inGroup(group: ChartGroup, charts: (ChartView | false)[]): ChartView[] {
  return charts.flatMap((chart) => (chart ? { ...chart, group } : []));
}

export function times(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${count.toLocaleString('en-US')} times`;
}

/** How often a deviation changes sign, and the positions of its longest stay on one side. */
export function crossings(deviations: Float64Array): { count: number; from: number; to: number; side: string } {
  let [count, start, from, to] = [0, 0, 0, 0];
  for (let t = 1; t < deviations.length; t++) {
    if (deviations[t] > 0 !== deviations[t - 1] > 0) [count, start] = [count + 1, t];
    if (t - start > to - from) [from, to] = [start, t];
  }
  return { count, from, to, side: deviations[from] > 0 ? 'above' : 'below' };
}

/** It reaches over two cycles of a season, unless that would take too many bars. */
export function correlogram(title: string, y: Float64Array, period = 1): ChartView {
  const reach = 2 * period <= LAGS.most ? Math.max(LAGS.usual, Math.ceil(2 * period)) : LAGS.usual;
  const acf = autocorrelations(normalize(y, 'c'), Math.min(reach, Math.floor(y.length / 3)));
  const band = 1.96 / Math.sqrt(y.length);
  return {
    kind: 'correlogram',
    title,
    caption: describeAutocorrelation(acf, band),
    traces: [
      { label: 'ACF', values: acf },
      { label: 'PACF', values: partialAutocorrelations(acf) },
    ],
    band,
  };
}

function describeAutocorrelation(acf: number[], band: number): string {
  const outside = acf.filter((value) => Math.abs(value) > band).length;
  const largest = acf.reduce((best, value, i) => (Math.abs(value) > Math.abs(acf[best]) ? i : best), 0);
  if (outside === 0) return `All ${acf.length} lags lie within the dashed 95% band for noise.`;
  const count = `${outside} of ${acf.length} lags ${outside === 1 ? 'lies' : 'lie'} outside the dashed 95% band for noise`;
  const isChance = outside <= Math.ceil(acf.length / 20) && Math.abs(acf[largest]) < 1.6 * band;
  return isChance
    ? `${count}, as chance would have it.`
    : `${count}. The largest is ${acf[largest].toFixed(2)}, at lag ${largest + 1}.`;
}

/** The window spans whole cycles of `period`, so that a season leaves no ripple. */
export function rollingCharts(y: Float64Array, axis: Axis, period = 1, suffix = ''): ChartView[] {
  const cycles = Math.max(Math.round(y.length / 10 / period), Math.ceil(5 / period));
  const width = Math.round(cycles * period);
  if (width > y.length / 2) return [];
  const { means, sds } = rollingMoments(y, width);
  const chart = (title: string, label: string, values: Float64Array): ChartView => {
    const [low, high] = [Math.min, Math.max].map((pick) => roughly(values.reduce((a, b) => pick(a, b))));
    const caption = `Over ${width} observations, the ${label.toLowerCase()} ranges from ${low} to ${high}.`;
    return lineChart(title + suffix, caption, [{ label, values }], axis, width - 1);
  };
  return [chart('Rolling mean', 'Mean', means), chart('Rolling spread', 'Standard deviation', sds)];
}
