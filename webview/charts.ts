import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
} from 'chart.js';
import { MatrixController, MatrixElement } from 'chartjs-chart-matrix';
import type { ChartView } from '../src/protocol';
import { chartConfig } from './chart-config';
import { element } from './dom';

Chart.register(BarController, LineController, ScatterController, BarElement, LineElement, PointElement);
Chart.register(MatrixController, MatrixElement, CategoryScale, LinearScale, Legend, Tooltip);
Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.font.size = 11;
Object.assign(Chart.defaults.plugins.legend.labels, { boxWidth: 12, boxHeight: 2, padding: 8 });

const views = new WeakMap<HTMLCanvasElement, ChartView>();

/** A figure with an empty canvas, which `drawCharts` fills once it is on the page. */
export function chartFigure(view: ChartView): HTMLElement {
  const canvas = element('canvas', '');
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', `${view.title}. ${view.caption}`);
  views.set(canvas, view);
  const caption = element('figcaption', 'aside', view.caption);
  const scale =
    view.kind === 'heatmap' &&
    element('div', 'scale aside', `${view.valueLabel}: ${view.lowest}`, element('span', ''), view.highest);
  return element('figure', view.kind, element('h3', '', view.title), element('div', 'canvas', canvas), scale, caption);
}

/** Draws the page's charts afresh. A canvas cannot use CSS variables, so this is repeated when the theme changes. */
export function drawCharts(): void {
  Object.values(Chart.instances).forEach((chart) => chart.destroy());
  const style = getComputedStyle(document.body);
  const variable = (name: string): string => style.getPropertyValue(name).trim();
  const palette = {
    traces: ['blue', 'orange', 'green', 'purple', 'red', 'grey'].map((name) => variable(`--chart-${name}`)),
    text: variable('--vscode-descriptionForeground'),
  };
  Chart.defaults.color = palette.text;
  Chart.defaults.borderColor = variable('--rule');
  Chart.defaults.font.family = style.fontFamily;
  for (const canvas of document.querySelectorAll('canvas')) {
    const view = views.get(canvas);
    if (view) new Chart(canvas, chartConfig(view, palette));
  }
}
