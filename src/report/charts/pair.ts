// The charts on the page of a pair: the two series and their gap, on the scale of the verdict.
import { gapOf } from '../../core/diagnosis';
import type { GapShape } from '../../core/diagnosis/findings';
import { ranksFigure, scatterFigure, standardize } from '../../core/methods/cointegration/common/pair-figures';
import { transformedName } from '../../core/methods/framework/sample-options';
import { dot, mean, subtract } from '../../core/numerics/vector';
import type { ChartView, LineView, ResultView } from '../../protocol';
import { chartView, type Axis } from '../figures';
import { roughly } from '../format';
import { crossings, hasShape, inGroup, lineChart, times } from './basic';

const RELATIONS: Record<GapShape['form'], (other: string) => string> = {
  spread: (other) => `${other}, beyond their usual spread`,
  line: (other) => `its line in ${other}`,
  trend: (other) => `its line in ${other} and time`,
  shift: (other) => `its line in ${other}, which shifts once`,
  curve: (other) => `its curve in ${other}`,
};

/** Where no relation was found, the gap is that from the best straight line. */
const BEST_LINE: GapShape = { form: 'line', logs: [false, false], dependent: 0 };

export function pairCharts(
  raw: Float64Array[],
  given: string[],
  axis: Axis,
  { gap, isRelated, isInLogs = false }: Pick<ResultView, 'gap' | 'isRelated' | 'isInLogs'>,
): ChartView[] {
  if (!raw.every(hasShape)) return [];
  const shape = gap ?? { ...BEST_LINE, logs: [isInLogs, isInLogs] };
  const columns = raw.map((column, i) => (shape.logs[i] ? column.map(Math.log) : column));
  const names = given.map((name, i) => transformedName(name, shape.logs[i] ? 'log' : 'none'));
  const shift = shape.shiftAt === undefined ? [] : [axis.rowAt(shape.shiftAt)];
  const marks = shift.map((row) => ({ row, label: `Shift, ${axis.label(row)}` }));
  const both =
    shape.form === 'spread' ? inLikeUnits(raw, given, axis, shape.logs[0]) : inStandardUnits(columns, names, axis);
  // An exact relation leaves only rounding.
  const isExact = isRelated && !gap;
  return [
    ...inGroup('lead', [
      { ...both, marks },
      !isExact && { ...gapChart(columns, given, axis, shape, isRelated), marks },
    ]),
    ...inGroup(
      'more',
      [scatterFigure(columns, names), ranksFigure(columns, names)].map((figure) => chartView(figure, axis)),
    ),
  ];
}

function inLikeUnits(raw: Float64Array[], names: string[], axis: Axis, isLog: boolean): LineView {
  const [first, second] = isLog ? raw.map((column) => column.map(Math.log)) : raw;
  const spread = mean(subtract(first, second));
  const amount = isLog ? `${roughly(100 * Math.abs(Math.expm1(spread)))}%` : roughly(Math.abs(spread));
  const caption = `On average ${names[0]} lies ${amount} ${spread < 0 ? 'below' : 'above'} ${names[1]}.`;
  const traces = raw.map((values, i) => ({ label: names[i], values }));
  return { ...lineChart(isLog ? 'The two series, on a log scale' : 'The two series', caption, traces, axis), isLog };
}

function inStandardUnits(columns: Float64Array[], names: string[], axis: Axis): LineView {
  const traces = columns.map((column, i) => ({ label: names[i], values: standardize(column) }));
  const correlation = dot(traces[0].values, traces[1].values) / columns[0].length;
  const way = correlation < 0 ? 'in opposite directions' : 'in the same direction';
  const course =
    Math.abs(correlation) > 0.5 ? `Over this sample they mostly move ${way}.` : 'Their courses have little in common.';
  return lineChart('The two series', `Each in standard deviations from its mean. ${course}`, traces, axis);
}

function gapChart(columns: Float64Array[], names: string[], axis: Axis, shape: GapShape, isRelated = false): LineView {
  const [own, other] = shape.dependent === 0 ? names : names.toReversed();
  const isInPercent = shape.logs[shape.dependent];
  const gap = gapOf(columns, shape).map((value) => (isInPercent ? 100 * value : value));
  const { count, from, to } = crossings(gap);
  const course = isRelated
    ? `It crosses zero ${times(count)}.`
    : `It stays on one side from ${axis.label(axis.rowAt(from))} to ${axis.label(axis.rowAt(to))}.`;
  return lineChart(
    isInPercent ? 'Their gap, in %' : 'Their gap',
    `How far ${own} lies above ${RELATIONS[shape.form](other)}. ${course}`,
    [
      { label: 'Gap', values: gap },
      { label: '', values: new Float64Array(gap.length), isGuide: true },
    ],
    axis,
  );
}
