// A method's figures and tables, thinned and formatted for display.
import type { Sample } from '../core/sample';
import type { Curve, Figure, ResultTable } from '../core/methods/framework/presentation';
import { range } from '../core/numerics/vector';
import type { ChartView, CurveView, HeatmapView, TableView } from '../protocol';
import { formatValue, type RowLabel } from './format';
import { thinnedPositions } from './thinning';

const LINE_POINTS = 1500;
const CLOUD_POINTS = 1000;

/** The rows of the values being drawn, and their names. */
export interface Axis {
  rowAt: (position: number) => number;
  label: RowLabel;
}

export function axisOf({ rows }: Sample, label: RowLabel): Axis {
  return { rowAt: (position) => rows[position], label };
}

export function chartView(figure: Figure, { rowAt, label }: Axis): ChartView {
  switch (figure.kind) {
    case 'time': {
      const { title, caption, start = 0, traces, shaded } = figure;
      const positions = thinnedPositions(
        traces.map(({ values }) => values),
        LINE_POINTS,
      );
      return {
        kind: 'line',
        title,
        caption,
        rows: positions.map((t) => rowAt(start + t)),
        labels: positions.map((t) => label(rowAt(start + t))),
        traces: traces.map((trace) => ({ ...trace, values: positions.map((t) => trace.values[t]) })),
        ...(shaded && { shaded: shaded.map(([first, last]) => [rowAt(first), rowAt(last)]) }),
      };
    }
    case 'curves': {
      const stride = Math.max(...figure.curves.map(strideOf));
      const caption = `${figure.caption}${stride > 1 ? ` One point in ${stride} is shown.` : ''}`;
      return { ...figure, caption, curves: figure.curves.map(curveView) };
    }
    case 'heatmap':
      return heatmapView(figure);
  }
}

function strideOf({ style, x }: Curve): number {
  return style === 'points' ? Math.ceil(x.length / CLOUD_POINTS) : 1;
}

function curveView(curve: Curve): CurveView {
  const { label, style, x, y } = curve;
  const stride = strideOf(curve);
  const positions =
    style === 'points'
      ? range(0, Math.floor((x.length - 1) / stride)).map((i) => i * stride)
      : thinnedPositions([Float64Array.from(y)], LINE_POINTS);
  return { label, style, points: positions.map((i) => ({ x: x[i], y: y[i] })) };
}

function heatmapView({ values, ...figure }: Extract<Figure, { kind: 'heatmap' }>): HeatmapView {
  const filled = values.flat().filter((value) => value !== null);
  const [lowest, highest] = [Math.min(...filled), Math.max(...filled)];
  const cells = values.flatMap((row, i) =>
    row.flatMap((value, j) =>
      value === null
        ? []
        : {
            x: figure.x[j],
            y: figure.y[i],
            shade: (value - lowest) / (highest - lowest || 1),
            text: formatValue(value),
          },
    ),
  );
  return { ...figure, cells, lowest: formatValue(lowest), highest: formatValue(highest) };
}

export function tableView({ title, headings, rows }: ResultTable): TableView {
  return {
    title,
    columns: headings.map((heading, i) => ({ heading, isNumeric: rows.some((row) => typeof row[i] === 'number') })),
    rows: rows.map((row) => row.map((cell) => (typeof cell === 'number' ? formatValue(cell) : (cell ?? '–')))),
  };
}
