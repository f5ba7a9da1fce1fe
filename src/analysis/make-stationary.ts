// Each series of a dataset after its recipe.
import type { RecipeStep, SeriesFinding } from '../core/diagnosis/findings';
import { InputError } from '../core/errors';
import { applyRecipe, type WorkedRecipe } from '../core/recipe';
import type { Dataset, FileDataset, Series } from '../input/dataset';
import { describeSkipped, recipeNotes, shortening, whyNoRecipe, type SkippedColumn } from '../report/recipe-sentences';
import { findingsOf, type DiagnoseOptions } from './diagnose-dataset';
import { preparedAsAsked, type SampleOptions } from './prepare';
import { rowLabelOf } from './row-label';
import { selectSeries } from './select';

export type StationaryOptions = Omit<DiagnoseOptions, 'pairs'> & SampleOptions;

/** It has the rows and dates of the original, with NaN where no value is left, and can be diagnosed in turn. */
export interface StationaryDataset extends Dataset {
  series: (Series & { recipe: RecipeStep[] })[];
  /** The columns that were left out. */
  skipped: SkippedColumn[];
}

export interface Treatment {
  treated: (WorkedRecipe & { series: Series; finding: SeriesFinding })[];
  skipped: SkippedColumn[];
}

/**
 * Diagnoses each series and applies its recipe, as `tsdiag stationary` does.
 *
 * @throws InputError if no series has a recipe.
 */
export function makeStationary(data: FileDataset, given?: StationaryOptions): StationaryDataset & FileDataset;
export function makeStationary(data: Dataset, given?: StationaryOptions): StationaryDataset;
export function makeStationary(data: Dataset, given?: StationaryOptions): StationaryDataset {
  const [dataset, options] = preparedAsAsked(data, given);
  return stationaryDataset(dataset, treat(dataset, findingsOf(dataset, { ...options, pairs: 'none' }).series));
}

export function stationaryDataset(dataset: Dataset, { treated, skipped }: Treatment): StationaryDataset {
  const label = rowLabelOf(dataset);
  return {
    ...dataset,
    series: treated.map(({ series, finding, rows, values }) => {
      const column = new Float64Array(series.values.length).fill(NaN);
      rows.forEach((row, i) => (column[row] = values[i]));
      return { ...series, values: column, recipe: finding.recipe ?? [] };
    }),
    skipped,
    notes: [...dataset.notes, ...treated.flatMap(({ finding }) => recipeNotes(finding, label))],
  };
}

export function treat(dataset: Dataset, findings: SeriesFinding[]): Treatment {
  const treatment: Treatment = { treated: [], skipped: [] };
  for (const finding of findings) {
    const [series] = selectSeries(dataset, [finding.name]);
    const worked = applyRecipe(series.values, finding, dataset.time?.stamps);
    if (worked?.rows.length) treatment.treated.push({ ...worked, series, finding });
    else treatment.skipped.push({ name: finding.name, reason: whyNoRecipe(finding) });
  }
  if (treatment.treated.length === 0)
    throw new InputError(`Nothing can be made stationary. ${describeSkipped(treatment.skipped)}`);
  return treatment;
}

/** What the user must be told even in brief: what was left out, and if nothing was changed. */
export function caveatsOf(dataset: Dataset, { treated, skipped }: Treatment): string[] {
  const label = rowLabelOf(dataset);
  const isUnchanged = treated.every(({ operations }) => operations.length === 0);
  return [
    ...(isUnchanged ? ['No step was needed: the result is the data as they are.'] : []),
    ...(skipped.length > 0 ? [`Left out: ${describeSkipped(skipped)}`] : []),
    ...treated.flatMap(({ finding }) => shortening(finding, label)),
  ];
}
