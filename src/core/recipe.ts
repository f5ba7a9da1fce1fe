// From the steps that a diagnosis names to the operations that carry them out.
import type { SeriesFinding } from './diagnosis/findings';
import { subtract, valuesAt } from './numerics/vector';
import { cycleOfRows, cyclesOf, type Cycle } from './seasonal-cycles';
import {
  axisOver,
  clockOf,
  extentOfRows,
  fitTransform,
  positionsFrom,
  spreadOver,
  wavesOf,
  withoutGaps,
  type Extent,
  type FittedOperation,
  type MeanPart,
  type Operation,
  type Part,
  type RowAxis,
} from './transform';

export interface WorkedRecipe {
  /** The rows of the table that are left with a value. */
  rows: Uint32Array;
  values: Float64Array;
  /** What was done, and to which rows. */
  extent: Extent;
  operations: FittedOperation[];
}

/** Each round leaves a small part of what one fit took from another. */
const ROUNDS = 10;

/**
 * A column after its recipe, on the stretch that was tested; null where no recipe is known. `values` is the whole
 * column, with NaN for a missing value. No difference is taken across a gap.
 */
export function applyRecipe(values: Float64Array, finding: SeriesFinding, stamps?: Float64Array): WorkedRecipe | null {
  const { recipe, sample, varianceChange } = finding;
  if (!recipe) return null;
  const extent = extentOfRows(sample.rows.filter((row) => !Number.isNaN(values[row])));
  const axis = axisOver(extent, stamps);
  const cycles = cyclesIn(finding, stamps);

  const operations: Parameters<typeof fitTransform>[0] = recipe.flatMap((kind): Operation[] => {
    if (kind === 'seasonal-diff') return [{ kind, clock: clockOf(cycles[0], axis) }];
    return kind === 'log' || kind === 'log1p' || kind === 'ranks' || kind === 'diff' || kind === 'increments'
      ? [{ kind }]
      : [];
  });
  const hasMean = recipe.some((step) => step === 'detrend' || step === 'detrend-quadratic' || step === 'remove-breaks');
  const hasSeasons = recipe.includes('remove-seasons');
  // A fixed pattern can go before or after a difference. After it, a wandering level cannot pass for part of it.
  if (hasMean || hasSeasons)
    operations.push((y) => {
      const parts = [
        ...(hasSeasons ? seasonalParts(cycles, y, axis) : []),
        ...(hasMean ? [meanPartOf(finding.total?.increments ?? finding, axis)] : []),
      ];
      return { kind: 'subtract', parts, rounds: parts.length > 1 ? ROUNDS : 1 };
    });
  if (recipe.includes('even-variance') && varianceChange) {
    const { ratio, row } = varianceChange;
    const [at = null] = positionsFrom(axis, row === null ? [] : [row]);
    operations.push({ kind: 'even-variance', ratio: Number(ratio.toPrecision(4)), at });
  }
  const { fitted, values: left } = fitTransform(operations, valuesAt(axis.rows, values), axis);
  return { ...withoutGaps(axis, left), extent, operations: fitted };
}

/** The cycle on which the diagnosis found each season. */
function cyclesIn({ seasons, sample: { rows } }: SeriesFinding, stamps?: Float64Array): Cycle[] {
  return seasons.map((season) => cyclesOf([season], rows, stamps).at(0) ?? cycleOfRows(rows, season.period));
}

/** The slots of a week hold those of its days. */
function seasonalParts(cycles: Cycle[], y: Float64Array, axis: RowAxis): Part[] {
  const hasWeek = cycles.some(({ unit }) => unit === 'week');
  return cycles
    .filter(({ unit }) => !(hasWeek && unit === 'day'))
    .map((cycle) => (cycle.isSmooth ? wavesOf(cycle, y, axis) : { kind: 'slots', clock: clockOf(cycle, axis) }));
}

/** The mean that the verdict describes: a constant, a line, a parabola, or one for each regime between the breaks. */
export function meanPartOf({ stationarity, breaks }: SeriesFinding, axis: RowAxis): MeanPart {
  if (stationarity.verdict === 'trend-stationary')
    return { kind: 'mean', degree: stationarity.isCurved ? 2 : 1, breaks: [] };
  if (stationarity.verdict !== 'break') return { kind: 'mean', degree: 0, breaks: [] };
  const starts = breaks.filter(({ kind }) => kind !== 'variance').map(({ row }) => row);
  return { kind: 'mean', degree: Number(stationarity.hasTrend), breaks: positionsFrom(axis, starts) };
}

/**
 * That mean, by least squares. y is on the verdict's scale and free of seasons, with a value for each of the `rows`.
 */
export function fittedMean(y: Float64Array, rows: Uint32Array, finding: SeriesFinding): Float64Array {
  const axis = axisOver(extentOfRows(rows));
  const removal: Operation = { kind: 'subtract', parts: [meanPartOf(finding, axis)], rounds: 1 };
  return subtract(y, withoutGaps(axis, fitTransform([removal], spreadOver(axis, rows, y), axis).values).values);
}
