// Charts as static SVG, for a report that needs no script.
import { placeCaptions } from '../../axes/captions';
import { logTicks, numberTicks, roundValues, type Tick } from '../../axes/number-ticks';
import { timeTicks } from '../../axes/time-ticks';
import type { ChartView, CurveView, HeatmapView, LineView } from '../../protocol';
import { inHtml } from '../escape';

const COLOURS = ['#2b7bd6', '#d9822b', '#3a9a4a', '#9a5fc0', '#d04a4a', '#888888'];
const [GREY, RED] = [COLOURS[5], COLOURS[4]];
const DASHES = [
  { dashes: 'none', sign: '━' },
  { dashes: '5 2', sign: '╍' },
  { dashes: '2 2', sign: '┅' },
];

/** The edges of the plot. */
type Box = Record<'left' | 'right' | 'top' | 'bottom', number>;
type Shape = Omit<CurveView, 'style'> & { style: CurveView['style'] | 'bars' | 'fit' };
type Position = (value: number) => number;

export interface LegendEntry {
  label: string;
  colour: string;
  sign: string;
}

export function chartSvg(chart: ChartView): { svg: string; legend: LegendEntry[] } {
  const [width, height] = chart.group === 'lead' ? [860, 280] : [420, 210];
  const box = { left: 58, right: width - 14, top: 8, bottom: height - 38 };
  const shapes = chart.kind === 'heatmap' ? [] : shapesOf(chart);
  const labels = [...new Set(shapes.filter(({ style }) => style !== 'guide').map(({ label }) => label))];
  const [xLabel, yLabel] =
    'xLabel' in chart ? [chart.xLabel, chart.yLabel] : [chart.kind === 'correlogram' ? 'Lag' : '', ''];
  const parts = [
    chart.kind === 'heatmap' ? heatmap(chart, box) : plot(chart, shapes, labels, box),
    text((box.left + box.right) / 2, height - 6, 'middle', xLabel),
    `<g transform="rotate(-90)">${text(-(box.top + box.bottom) / 2, 10, 'middle', yLabel)}</g>`,
  ];
  const legend = shapes
    .filter(({ label }, i) => label !== '' && shapes.findIndex((shape) => shape.label === label) === i)
    .map((shape) => ({ label: shape.label, ...lookOf(shape, labels) }));
  return {
    svg: `<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${inHtml(chart.title)}">${parts.join('')}</svg>`,
    legend,
  };
}

function shapesOf(chart: Exclude<ChartView, HeatmapView>): Shape[] {
  if (chart.kind === 'curves')
    return chart.curves.map((own) => (chart.group === 'bend' && own.style === 'line' ? { ...own, style: 'fit' } : own));
  if (chart.kind === 'line') {
    return chart.traces.map(({ label, values, isGuide, isFit }) => ({
      label,
      style: isGuide ? 'guide' : isFit ? 'fit' : 'line',
      points: values.map((y, i) => ({ x: chart.rows[i], y })),
    }));
  }
  const bars = chart.traces.map(({ label, values }, k): Shape => ({
    label,
    style: 'bars',
    points: values.map((y, i) => ({ x: i + 0.85 + 0.3 * k, y })),
  }));
  const ends = [0.5, chart.traces[0].values.length + 0.5];
  return [
    ...bars,
    ...[chart.band, -chart.band].map((y): Shape => ({
      label: '',
      style: 'guide',
      points: ends.map((x) => ({ x, y })),
    })),
  ];
}

function lookOf({ label, style }: Shape, labels: string[]): Omit<LegendEntry, 'label'> & { stroke: string } {
  const i = labels.indexOf(label);
  const colour = COLOURS[i % COLOURS.length];
  switch (style) {
    case 'guide':
      return { colour: GREY, sign: '┅', stroke: 'stroke-dasharray="3 3"' };
    case 'bars':
      return { colour, sign: '▮', stroke: 'stroke-width="2.5"' };
    case 'points':
      return { colour, sign: '•', stroke: 'stroke-width="3" stroke-linecap="round" opacity="0.5"' };
    case 'fit':
      return { colour, sign: '━', stroke: 'stroke-width="2.2"' };
    case 'line':
      return {
        colour,
        sign: DASHES[i % 3].sign,
        stroke: `stroke-width="1.3" stroke-dasharray="${DASHES[i % 3].dashes}"`,
      };
  }
}

/** The range of some values, and a function from it to pixels. */
function scale(values: number[], from: number, to: number, isLog = false): { at: Position; low: number; high: number } {
  const finite = values.filter(Number.isFinite);
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  const stretched = isLog ? Math.log : Number;
  const span = stretched(high) - stretched(low);
  const fraction = (value: number): number => (span > 1e-300 ? (stretched(value) - stretched(low)) / span : 0.5);
  return { low, high, at: (value) => Number((from + fraction(value) * (to - from)).toFixed(1)) };
}

function xTicksOf(chart: Exclude<ChartView, HeatmapView>, low: number, high: number, width: number): Tick[] {
  if (chart.kind === 'line') return timeTicks(chart, low, high, width);
  if (chart.kind === 'correlogram') return roundValues(low, high, 7, 1).map((at) => ({ at, label: String(at) }));
  return chart.xTicks?.filter(({ at }) => at >= low && at <= high) ?? numberTicks(low, high, 6);
}

function plot(chart: Exclude<ChartView, HeatmapView>, shapes: Shape[], labels: string[], box: Box): string {
  const all = shapes.flatMap(({ points }) => points);
  const isLog = chart.kind === 'line' && chart.isLog;
  const hasCaptions = chart.kind === 'line' && [...(chart.marks ?? []), ...(chart.shaded ?? [])].length > 0;
  const x = scale(
    all.map((point) => point.x),
    box.left,
    box.right,
  );
  const y = scale(
    all.map((point) => point.y),
    box.bottom,
    box.top + (hasCaptions ? 18 : 0),
    isLog,
  );
  const anchorAt = (pixel: number, { length }: string): string =>
    pixel + 3 * length > box.right + 14 ? 'end' : 'middle';
  const drawn = shapes.map((shape) => {
    const steps = shape.points
      .filter((point) => Number.isFinite(point.y))
      .map((point, k) => {
        const [px, py] = [x.at(point.x), y.at(point.y)];
        return shape.style === 'bars'
          ? `M${px} ${y.at(0)}V${py}`
          : shape.style === 'points'
            ? `M${px} ${py}h0`
            : `${k === 0 ? 'M' : 'L'}${px} ${py}`;
      });
    const { colour, stroke } = lookOf(shape, labels);
    return `<path d="${steps.join('')}" fill="none" stroke="${colour}" ${stroke}/>`;
  });
  return [
    ...(isLog ? logTicks : numberTicks)(y.low, y.high, 6).map(
      ({ at, label }) =>
        `<path d="M${box.left} ${y.at(at)}H${box.right}" stroke="#8884"/>${text(box.left - 5, y.at(at) + 4, 'end', label)}`,
    ),
    ...xTicksOf(chart, x.low, x.high, box.right - box.left).map(({ at, label }) =>
      text(x.at(at), box.bottom + 15, anchorAt(x.at(at), label), label),
    ),
    ...drawn,
    ...(chart.kind === 'line' ? annotations(chart, x.at, y.at, box) : []),
  ].join('');
}

function annotations(chart: LineView, x: Position, y: Position, { left, right, top, bottom }: Box): string[] {
  const { shaded = [], marks = [], outliers = [] } = chart;
  return [
    ...shaded.map(([first, last]) => {
      const width = Math.max(x(last) - x(first), 1).toFixed(1);
      return `<rect x="${x(first)}" y="${top}" width="${width}" height="${bottom - top}" fill="${COLOURS[1]}" opacity="0.2"/>`;
    }),
    ...marks.map(({ row }) => `<path d="M${x(row)} ${top}V${bottom}" stroke="${RED}" stroke-dasharray="4 3"/>`),
    ...outliers.map(({ row, value }) => `<circle cx="${x(row)}" cy="${y(value)}" r="4" fill="none" stroke="${RED}"/>`),
    ...placeCaptions(chart, x, left, right).map((own) =>
      text(Math.round(own.x), top + 10 + 13 * own.line, 'start', own.text),
    ),
  ];
}

function heatmap({ x, y, cells }: HeatmapView, box: Box): string {
  const [width, height] = [(box.right - box.left) / x.length, (box.bottom - box.top) / y.length];
  const boxes = cells.map((cell) => {
    const [left, top] = [box.left + width * x.indexOf(cell.x), box.bottom - height * (y.indexOf(cell.y) + 1)];
    const [px, py, w, h, opacity] = [left, top, width, height, 0.05 + 0.95 * cell.shade].map((value) =>
      value.toFixed(2),
    );
    return `<rect x="${px}" y="${py}" width="${w}" height="${h}" fill="${COLOURS[0]}" opacity="${opacity}"/>`;
  });
  return [
    ...boxes,
    text(box.left, box.bottom + 15, 'start', x[0]),
    text(box.right, box.bottom + 15, 'end', x[x.length - 1]),
    text(box.left - 5, box.bottom, 'end', y[0]),
    text(box.left - 5, box.top + 8, 'end', y[y.length - 1]),
  ].join('');
}

function text(x: number, y: number, anchor: string, content: string): string {
  return content && `<text x="${x}" y="${y}" text-anchor="${anchor}">${inHtml(content)}</text>`;
}
