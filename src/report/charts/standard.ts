// The charts of some columns where there is no verdict to show, and the method brings none of its own.
import { pairFigures, seriesFigure } from '../../core/methods/cointegration/common/pair-figures';
import { difference } from '../../core/numerics/vector';
import type { ChartView } from '../../protocol';
import { chartView, type Axis } from '../figures';
import { correlogram, fitsAnAxis, hasShape, lineChart, rollingCharts } from './basic';

export function standardCharts(columns: Float64Array[], names: string[], axis: Axis, period?: number): ChartView[] {
  if (columns.length > 1) {
    if (!columns.every(hasShape)) return [];
    const figures = columns.length === 2 ? pairFigures(columns, names) : [seriesFigure(columns, names)];
    return figures.map((figure) => chartView(figure, axis));
  }
  const [[y], [name]] = [columns, names];
  if (!fitsAnAxis(y)) return [];
  const level = lineChart('The series', '', [{ label: name, values: y }], axis);
  if (!hasShape(y)) return [level];
  const differences = [{ label: 'Change', values: difference(y) }];
  return [
    level,
    lineChart('First differences', `The change in ${name} from one period to the next.`, differences, axis, 1),
    correlogram('Autocorrelation', y, period),
    ...rollingCharts(y, axis, period),
  ];
}
