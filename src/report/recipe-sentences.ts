// What applying the recipes did, and what it left out.
import type { SeriesFinding } from '../core/diagnosis/findings';
import { counted, type RowLabel } from './format';
import { describeSample } from './sample-sentences';

export interface SkippedColumn {
  name: string;
  /** Continues a sentence that starts with the name. */
  reason: string;
}

const MOST_EXPLAINED = 3;

export function whyNoRecipe({ stationarity, recipe }: SeriesFinding): string {
  if (recipe) return 'has no two values in a row to take a difference of';
  if (stationarity.verdict === 'untestable') return `cannot be tested: ${stationarity.reason}`;
  return 'is explosive, which no step is known to mend';
}

/** Names them all, and gives the reasons of the first few. */
export function describeSkipped(skipped: SkippedColumn[]): string {
  const sentences = skipped.slice(0, MOST_EXPLAINED).map(({ name, reason }) => `"${name}" ${reason}.`);
  const others = skipped.slice(MOST_EXPLAINED).map(({ name }) => `"${name}"`);
  return [...sentences, ...(others.length > 0 ? [`Nor is a recipe known for ${others.join(', ')}.`] : [])].join(' ');
}

/** The steps, and any values that they cost. */
export function recipeNotes(finding: SeriesFinding, label: RowLabel): string[] {
  const { name, recipe, sample } = finding;
  const { count = 0, handling = 'regular' } = sample.gaps ?? {};
  const steps = recipe?.length ? `"${name}": ${recipe.join(', ')}.` : `"${name}" is stationary as it is.`;
  if (handling === 'regular' || handling === 'longest-run') return [steps, ...shortening(finding, label)];
  const spanning = recipe?.some((step) => step.endsWith('diff')) ? ', and no difference spans a gap' : '';
  return [steps, `"${name}" keeps its ${counted(count, 'missing value')}${spanning}.`];
}

/** Where only a stretch was tested, a sentence that says so. */
export function shortening({ name, sample }: SeriesFinding, label: RowLabel): string[] {
  return sample.gaps?.handling === 'longest-run'
    ? [`Of "${name}", only the stretch that was tested is kept: ${describeSample(sample, label)}.`]
    : [];
}
