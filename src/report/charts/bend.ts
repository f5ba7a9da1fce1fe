// The picture of a nonlinear series: a curve in one lag, or two regimes with a line each.
import { localMeanCurves } from '../../core/methods/common/local-means';
import type { Curve } from '../../core/methods/framework/presentation';
import { quantile } from '../../core/numerics/quantile';
import { dot, mean, toUnitRange } from '../../core/numerics/vector';
import type { ChartView } from '../../protocol';
import { chartView, type Axis } from '../figures';
import { listed } from '../format';
import { ago, clearestDeparture, type Regimes } from './departure';

/** A straight line that explains this fraction would hide any bend, so it is then taken out of the picture. */
const OVERWHELMING = 0.8;

interface Picture {
  title: string;
  caption: string;
  curves: Curve[];
}

/** `stationary` is the series after its recipe, and `quantity` names its values. */
export function bendChart(stationary: Float64Array, quantity: 'Value' | 'Change', axis: Axis): ChartView | false {
  const departure = clearestDeparture(stationary);
  if (!departure) return false;
  const { lag, x, y, regimes } = departure;
  const { slope, explained } = lineThrough(x, y);
  const isLevelled = explained > OVERWHELMING;
  const [meanX, meanY] = [mean(x), mean(y)];
  const shown = isLevelled ? y.map((value, t) => value - meanY - slope * (x[t] - meanX)) : y;
  const opening = `The slope on the ${quantity.toLowerCase()} ${ago(lag)} is`;
  const { caption, ...picture } = regimes ? twoRegimes(x, y, shown, regimes) : oneCurve(x, y, shown);
  return chartView(
    {
      kind: 'curves',
      ...picture,
      caption: `${opening} ${caption}; a linear model has ${slope.toFixed(2)} throughout. Extreme values are left out.`,
      xLabel: `${quantity} ${ago(lag)}`,
      yLabel: isLevelled ? 'What a linear model misses' : `${quantity}, net of other lags`,
    },
    axis,
  );
}

function lineThrough(x: Float64Array, y: Float64Array): { slope: number; explained: number } {
  const [u, v] = [toUnitRange(x), toUnitRange(y)];
  const [uu, uv, vv] = [dot(u.values, u.values), dot(u.values, v.values), dot(v.values, v.values)];
  return { slope: uu > 0 ? ((uv / uu) * v.scale) / u.scale : 0, explained: uv ** 2 / (uu * vv) };
}

function straightFit(label: string, x: Float64Array, y: Float64Array, style: Curve['style']): Curve {
  const { slope } = lineThrough(x, y);
  const ends = [quantile(x, 0), quantile(x, 1)];
  return { label, style, x: ends, y: ends.map((end) => mean(y) + slope * (end - mean(x))) };
}

function where(columns: Float64Array[], isKept: (t: number) => boolean): Float64Array[] {
  return columns.map((values) => values.filter((_, t) => isKept(t)));
}

function oneCurve(x: Float64Array, y: Float64Array, shown: Float64Array): Picture {
  const middle = quantile(x, 0.5);
  const [low, high] = [quantile(x, 1 / 6), quantile(x, 5 / 6)];
  const parts: [string, (t: number) => boolean][] = [
    ['below its median', (t) => x[t] <= middle],
    ['around it', (t) => x[t] >= low && x[t] <= high],
    ['above it', (t) => x[t] >= middle],
  ];
  const slopes = parts.map(([name, isKept]) => {
    const [u, v] = where([x, y], isKept);
    return `${lineThrough(u, v).slope.toFixed(2)} ${name}`;
  });
  return {
    title: 'The bend',
    caption: listed(slopes),
    curves: [...localMeanCurves('Observations', x, shown), straightFit('Linear model', x, shown, 'guide')],
  };
}

function twoRegimes(x: Float64Array, y: Float64Array, shown: Float64Array, { isSecond, names }: Regimes): Picture {
  const regimes = names.map((label, i) => ({ label, columns: where([x, y, shown], (t) => isSecond[t] === i) }));
  const [first, second] = regimes.map(({ columns: [u, v] }) => lineThrough(u, v).slope.toFixed(2));
  return {
    title: 'Two regimes',
    caption: `${first} in the first regime and ${second} in the second`,
    curves: regimes.flatMap(({ label, columns: [u, , v] }): Curve[] => [
      { label, x: u, y: v, style: 'points' },
      straightFit(label, u, v, 'line'),
    ]),
  };
}
