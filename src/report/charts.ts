import { longRunRelation } from '../core/methods/cointegration/long-run-relation';
import type { Figure } from '../core/methods/presentation';
import { autocorrelations, partialAutocorrelations } from '../core/numerics/autocorrelation';
import { rollingMoments } from '../core/numerics/rolling';
import { normalize, type Trend } from '../core/numerics/trend';
import { difference, dot, rescale } from '../core/numerics/vector';
import type { ChartView } from '../protocol';
import { chartView, type PointLabel } from './figures';
import { thinnedPositions } from './thinning';

const SPARKLINE_POINTS = 100;

export function sparkline(y: Float64Array): number[] {
  return thinnedPositions([y], SPARKLINE_POINTS).map((t) => y[t]);
}

export function levelChart(y: Float64Array, label: PointLabel): ChartView {
  return lineChart('Level', 'A stationary series keeps crossing its mean.', label, [['Value', y]]);
}

/** The lag plot shows the series differenced `differences` times: the form whose linearity was tested. */
export function seriesCharts(y: Float64Array, differences: number, label: PointLabel): ChartView[] {
  const steps: [string, Float64Array] = ['Change', difference(y)];
  return [
    levelChart(y, label),
    lineChart('First differences', 'Changes from one period to the next.', (t) => label(t + 1), [steps]),
    correlogram(y),
    ...rollingCharts(y, label),
    chartView(lagPlot(difference(y, differences), ['Value', 'Change', 'Second difference'][differences]), label),
  ];
}

export function pairCharts(
  names: string[],
  columns: Float64Array[],
  label: PointLabel,
  trend: Trend = 'c',
): ChartView[] {
  const standardized = columns.map((column, i): [string, Float64Array] => {
    const x = normalize(column, 'c');
    return [names[i], rescale(x, 0, Math.sqrt(dot(x, x) / (x.length - 1)))];
  });
  const error: [string, Float64Array] = ['Error', longRunRelation(columns, trend).residuals];
  return [
    lineChart('The series', 'Each in standard deviations from its own mean.', label, standardized),
    lineChart('Equilibrium error', `${names[0]} less its fitted line. Cointegration keeps it near zero.`, label, [
      error,
    ]),
  ];
}

function lineChart(title: string, caption: string, label: PointLabel, traces: [string, Float64Array][]): ChartView {
  return chartView(
    { kind: 'time', title, caption, traces: traces.map(([name, values]) => ({ label: name, values })) },
    label,
  );
}

function correlogram(y: Float64Array): ChartView {
  const acf = autocorrelations(normalize(y, 'c'), Math.min(24, Math.floor(y.length / 3)));
  return {
    kind: 'correlogram',
    title: 'Autocorrelation',
    caption: 'An ACF that fades slowly points to a unit root or a trend. Dashes mark the 95% band for noise.',
    traces: [
      { label: 'ACF', values: acf },
      { label: 'PACF', values: partialAutocorrelations(acf) },
    ],
    band: 1.96 / Math.sqrt(y.length),
  };
}

function rollingCharts(y: Float64Array, label: PointLabel): ChartView[] {
  const width = Math.max(5, Math.round(y.length / 10));
  const { means, sds } = rollingMoments(y, width);
  const windowEnd: PointLabel = (t) => label(t + width - 1);
  const caption = `of the last ${width} observations. It stays level in a stationary series.`;
  return [
    lineChart('Rolling mean', `The mean ${caption}`, windowEnd, [['Mean', means]]),
    lineChart('Rolling spread', `The standard deviation ${caption}`, windowEnd, [['Standard deviation', sds]]),
  ];
}

function lagPlot(y: Float64Array, quantity: string): Figure {
  return {
    kind: 'curves',
    title: 'Lag plot',
    caption: 'A bend in the cloud points to nonlinearity.',
    xLabel: `${quantity} one period earlier`,
    yLabel: quantity,
    curves: [{ label: quantity, style: 'points', x: y.subarray(0, -1), y: y.subarray(1) }],
  };
}
