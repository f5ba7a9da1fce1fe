// The charts on the page of a diagnosed series, in the order in which they are read.
import { incrementColumn } from '../../core/diagnosis';
import type { SeriesFinding } from '../../core/diagnosis/findings';
import { valuesOn } from '../../core/sample';
import { dot, mean, toUnitRange } from '../../core/numerics/vector';
import { applyRecipe } from '../../core/recipe';
import type { ChartView } from '../../protocol';
import { axisOf } from '../figures';
import { roughly, type RowLabel } from '../format';
import { recipeInWords } from '../series/recipe';
import { correlogram, hasShape, inGroup, lineChart, rollingCharts } from './basic';
import { bendChart } from './bend';
import { findingChart } from './finding';
import { partsOf } from './parts';
import { seasonalCharts } from './seasons';
import { standardCharts } from './standard';

export function seriesCharts(
  values: Float64Array,
  finding: SeriesFinding,
  label: RowLabel,
  stamps?: Float64Array,
): ChartView[] {
  const { name, sample, stationarity } = finding;
  const axis = axisOf(sample, label);
  const raw = valuesOn(sample, values);
  if (stationarity.verdict === 'untestable' || !hasShape(raw))
    return inGroup('lead', standardCharts([raw], [name], axis).slice(0, 1));

  if (finding.total) {
    const own = { ...finding.total.increments, name: `${name} (increments)` };
    const [first, ...rest] = seriesCharts(incrementColumn(values, sample), own, label, stamps);
    const caption = `${name} goes from ${roughly(raw[0])} to ${roughly(raw[raw.length - 1])}.`;
    const total = lineChart('The running total', caption, [{ label: name, values: raw }], axis);
    return [{ ...first, title: 'Its increments' }, ...rest, ...inGroup('more', [total])];
  }

  const parts = partsOf(values, finding, stamps);
  const periods = finding.seasons.map(({ period }) => period);
  const suffix = parts.isInLogs ? ' of the logs' : '';
  const result = applyRecipe(values, finding, stamps);
  const stationary = result && hasShape(result.values) ? result : undefined;
  const words = recipeInWords(finding);
  const after = stationary && words && afterRecipe(stationary, name, words, label);
  const isNonlinear = finding.linearity.verdict === 'nonlinear';
  return [
    ...inGroup('lead', [findingChart(parts, finding, axis, stamps)]),
    ...inGroup('recipe', [
      after || false,
      stationary && after
        ? correlogram('Its autocorrelation', stationary.values, periods.at(0))
        : correlogram(`Autocorrelation${suffix}`, parts.y, periods.at(0)),
    ]),
    ...inGroup('seasons', seasonalCharts(parts, finding, axis, stamps)),
    ...inGroup('bend', [
      isNonlinear &&
        stationary !== undefined &&
        bendChart(stationary.values, stationarity.differences ? 'Change' : 'Value', axis),
    ]),
    ...inGroup(
      'more',
      rollingCharts(
        parts.y,
        axis,
        periods.findLast((period) => period <= raw.length / 2),
        suffix,
      ),
    ),
  ];
}

function afterRecipe(
  { rows, values }: { rows: Uint32Array; values: Float64Array },
  name: string,
  words: string,
  label: RowLabel,
): ChartView {
  const { values: centred, scale } = toUnitRange(values);
  const [level, sd] = [mean(values), scale * Math.sqrt(dot(centred, centred) / values.length)];
  // What a fit leaves has a mean of zero, but for rounding.
  const centre = Math.abs(level) < 1e-3 * sd ? 0 : level;
  const caption = `${name} then varies around ${roughly(centre)}, with a standard deviation of ${roughly(sd)}.`;
  return lineChart(`After: ${words}`, caption, [{ label: name, values }], axisOf({ rows }, label));
}
