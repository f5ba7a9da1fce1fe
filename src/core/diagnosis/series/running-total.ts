// A running total wanders by construction. What there is to know about it is in its increments.
import { valuesOn, type NamedSeries, type Sample } from '../../sample';
import { isReset } from '../../transform';
import type { Evidence, SeriesFinding, TestedOn } from '../findings';
import { incrementsOf } from './kind';

/** On the rows of the table. No increment is known across a gap. */
export function incrementColumn(values: Float64Array, sample: Sample): Float64Array {
  const { rows, gaps } = sample;
  const column = new Float64Array(values.length).fill(NaN);
  incrementsOf(valuesOn(sample, values)).forEach((increment, t) => {
    if (gaps?.handling === 'regular' || rows[t + 1] === rows[t] + 1) column[rows[t + 1]] = increment;
  });
  return column;
}

const OF_TOTAL: Partial<Record<TestedOn, TestedOn>> = {
  level: 'first difference',
  'first difference': 'second difference',
};

/** Undefined unless the increments have a recipe with at most one difference. They must be in levels. */
export function ofRunningTotal(
  { values }: NamedSeries,
  sample: Sample,
  found: SeriesFinding,
): SeriesFinding | undefined {
  const increments = withoutNeedlessDifference(found);
  const { recipe } = increments;
  const more = recipe?.filter((step) => step === 'diff').length;
  if (!recipe || (more !== 0 && more !== 1)) return undefined;
  const y = valuesOn(sample, values);
  const resets = Array.from(sample.rows.filter((_, t) => isReset(y[t - 1], y[t])));
  const evidence = increments.evidence.map((own): Evidence => ({
    ...own,
    question: own.question === 'stationarity' ? 'differences' : own.question,
    testedOn: OF_TOTAL[own.testedOn] ?? own.testedOn,
  }));
  return {
    ...increments,
    ...{ sample, kind: 'cumulative', total: { increments, resets }, evidence },
    scaleReason: 'none',
    stationarity: { verdict: 'unit-root', differences: more === 0 ? 1 : 2 },
    probabilities: { stationary: 0, 'trend-stationary': 0, break: 0, 'unit-root': 1 },
    confidence: 'high',
    recipe: [resets.length > 0 ? 'increments' : 'diff', ...recipe],
    breaks: increments.breaks.map((own) => (own.kind === 'level' ? { ...own, kind: 'trend' } : own)),
    smoothedRows: [],
    adjustments: { patterns: increments.seasons.map(() => null), corrections: [], missedDrift: [] },
    mayWander: more === 0 && resets.length === 0,
    ...{ slope: 1, slowdown: null, memory: null, whiteNoise: false, bubbles: [] },
  };
}

/** As for any series, a second difference is taken only where ADF agrees. */
function withoutNeedlessDifference(increments: SeriesFinding): SeriesFinding {
  const { evidence, recipe, stationarity, seasonalDifferences } = increments;
  const reverts = evidence.some(
    ({ method, question, reject }) => method === 'adf' && question === 'stationarity' && reject,
  );
  if (!reverts || seasonalDifferences === 1 || stationarity.differences === 2) return increments;
  return { ...increments, recipe: recipe && recipe.filter((step) => step !== 'diff') };
}
