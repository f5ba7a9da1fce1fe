import type { ChartConfiguration, ChartDataset } from 'chart.js';
import type { ChartView } from '../src/protocol';

export interface Palette {
  traces: string[];
  text: string;
}

type Config = ChartConfiguration<'line' | 'bar' | 'scatter'>;

export function chartConfig(view: ChartView, palette: Palette): Config {
  const colour = (i: number): { borderColor: string; backgroundColor: string } => {
    const value = palette.traces[i % palette.traces.length];
    return { borderColor: value, backgroundColor: value };
  };
  const y = { ticks: { maxTicksLimit: 6 } };
  const x = { grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: 7, autoSkipPadding: 16 } };
  const interaction = { mode: 'index', intersect: false } as const;

  switch (view.kind) {
    case 'line': {
      const datasets = view.traces.map(({ label, values }, i) => ({
        ...colour(i),
        label,
        data: values,
        borderWidth: 1.5,
        borderDash: i % 2 === 1 ? [5, 2] : [],
        pointRadius: values.length === 1 ? 3 : 0,
      }));
      const plugins = { legend: { display: datasets.length > 1 } };
      return {
        type: 'line',
        data: { labels: view.labels, datasets },
        options: { interaction, plugins, scales: { x, y } },
      };
    }
    case 'correlogram': {
      const labels = view.traces[0].values.map((_, i) => String(i + 1));
      const bars = view.traces.map(({ label, values }, i) => ({ ...colour(i), label, data: values }));
      const bands = [view.band, -view.band].map((edge): ChartDataset<'line'> => ({
        type: 'line',
        data: labels.map(() => edge),
        borderColor: palette.text,
        borderDash: [3, 3],
        borderWidth: 1,
        pointRadius: 0,
      }));
      const isBar = ({ datasetIndex = 0 }: { datasetIndex?: number }): boolean => datasetIndex < bars.length;
      return {
        type: 'bar',
        data: { labels, datasets: [...bars, ...bands] },
        options: {
          interaction,
          plugins: { legend: { labels: { filter: isBar } }, tooltip: { filter: isBar } },
          scales: { x: { ...x, title: { display: true, text: 'Lag', padding: 0 } }, y },
        },
      };
    }
    case 'scatter':
      return {
        type: 'scatter',
        data: { datasets: [{ ...colour(0), data: view.points, pointRadius: 1.6, borderWidth: 0 }] },
        options: {
          plugins: { legend: { display: false } },
          scales: {
            x: { ticks: x.ticks, title: { display: true, text: view.xLabel, padding: 0 } },
            y: { ...y, title: { display: true, text: view.yLabel, padding: 0 } },
          },
        },
      };
  }
}
