import { spread, toUnitRange } from '../../../numerics/vector';
import { defineEstimate } from '../../framework/method';
import type { OptionSpecs } from '../../framework/options';
import type { Figure } from '../../framework/presentation';
import { requireLength } from '../../framework/requirements';
import { PERIOD, resolvePeriod } from '../common/period';
import { decompose, defaultTrendWindow, nextOdd, strengthOf } from './decomposition';

const OPTIONS = {
  period: PERIOD,
  seasonalWindow: {
    type: 'integer',
    title: 'Seasonal window',
    description: 'The cycles over which each season is smoothed. More give a steadier pattern.',
    min: 3,
    keywords: {},
    default: 11,
  },
  seasonalDegree: {
    type: 'integer',
    title: 'Seasonal degree',
    description: 'Each season is smoothed by a local constant (0) or a local line (1).',
    min: 0,
    max: 1,
    keywords: {},
    default: 0,
  },
  trendWindow: {
    type: 'integer',
    title: 'Trend window',
    description: 'The observations over which the trend is smoothed.',
    min: 3,
    keywords: { auto: 'the first odd number from 1.5·period / (1 − 1.5/seasonal window)' },
    default: 'auto',
  },
  robust: {
    type: 'boolean',
    title: 'Robust',
    description: 'Keeps outliers out of the trend and the seasons, leaving them in the remainder.',
    default: false,
  },
} as const satisfies OptionSpecs;

/** With fewer cycles, noise alone has a seasonal strength of a quarter or more. */
const FEW_CYCLES = 5;

export const stl = defineEstimate(
  {
    id: 'stl',
    title: 'STL decomposition',
    family: 'seasons',
    columns: { min: 1, max: 1 },
    purpose: 'Splits the series into a trend, a seasonal pattern that may change slowly, and a remainder.',
    definition:
      "Seasonal-trend decomposition by loess, with 2 passes or 16 robust ones. It equals R's stl with all jumps set " +
      'to 1. An even window is raised by one. Where n·window·passes exceeds 200 million, that smoother is fitted ' +
      'at every tenth of its window and interpolated, as R does by default, so the cost stays linear in n. The ' +
      'strength of a component C is max(0, 1 − var(R)/var(R + C)) for the remainder R. The parts add up, so take ' +
      'logs first if the seasons grow with the level. It needs over two cycles.',
    reference: 'Cleveland, Cleveland, McRae and Terpenning (1990), Journal of Official Statistics 6',
    options: OPTIONS,
  },
  ([y], options, timeline) => {
    const period = resolvePeriod(options.period, timeline);
    requireLength(y, 2 * period + 1, `a period of ${period}`);
    const seasonalWindow = nextOdd(options.seasonalWindow);
    const trendWindow =
      options.trendWindow === 'auto' ? defaultTrendWindow(period, seasonalWindow) : nextOdd(options.trendWindow);
    const settings = { ...options, period, seasonalWindow, trendWindow };

    const { values, centre, scale } = toUnitRange(y);
    const parts = decompose(values, settings);
    const [seasonalStrength, trendStrength] = [parts.seasonal, parts.trend].map((x) => strengthOf(x, parts.remainder));
    const [seasonal, remainder] = [parts.seasonal, parts.remainder].map((x) => x.map((value) => scale * value));
    const trend = parts.trend.map((value) => centre + scale * value);
    const fewCycles = `With under ${FEW_CYCLES} cycles, much of the noise is taken for seasons.`;
    return {
      nobs: y.length,
      options: settings,
      details: {
        seasonalStrength,
        trendStrength,
        isInterpolated: parts.isInterpolated,
        seasonal: Array.from(seasonal),
        trend: Array.from(trend),
        remainder: Array.from(remainder),
      },
      warnings: y.length < FEW_CYCLES * period ? [fewCycles] : [],
      present: ({ names: [name] }) => ({
        remark:
          `On a scale from 0 to 1, the seasons of ${name} (period ${period}) have a strength of ` +
          `${seasonalStrength.toFixed(2)}, and its trend one of ${trendStrength.toFixed(2)}.`,
        tables: [
          {
            title: 'Components',
            headings: ['Component', 'Strength', 'Lowest to highest'],
            rows: [
              ['Trend', trendStrength, spread(trend)],
              ['Seasonal', seasonalStrength, spread(seasonal)],
              ['Remainder', null, spread(remainder)],
            ],
          },
        ],
        figures: componentFigures(name, y, { trend, seasonal, remainder }),
      }),
    };
  },
);

function componentFigures(
  name: string,
  y: Float64Array,
  { trend, seasonal, remainder }: Record<'trend' | 'seasonal' | 'remainder', Float64Array>,
): Figure[] {
  const alone = (title: string, caption: string, values: Float64Array): Figure => ({
    kind: 'time',
    title,
    caption,
    traces: [{ label: title, values }],
  });
  return [
    {
      kind: 'time',
      title: 'The series and its trend',
      caption: 'The trend is least certain near the ends.',
      traces: [
        { label: name, values: y },
        { label: 'Trend', values: trend },
      ],
    },
    alone('Seasonal', 'If its swings grow with the trend, decompose the log instead.', seasonal),
    alone('Remainder', 'What neither trend nor seasons explain. Spikes are unusual observations.', remainder),
    alone(
      'Seasonally adjusted',
      'The series less its seasonal part.',
      y.map((value, t) => value - seasonal[t]),
    ),
  ];
}
