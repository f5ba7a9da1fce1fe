import type { RecipeStep, SeriesFinding } from '../../core/diagnosis/findings';

const STEPS: Record<RecipeStep, string> = {
  log: 'log',
  log1p: 'log(1 + x)',
  increments: 'increments',
  ranks: 'ranks',
  'remove-seasons': 'remove seasons',
  'seasonal-diff': 'seasonal difference',
  detrend: 'remove trend',
  'detrend-quadratic': 'remove curved trend',
  'remove-breaks': 'remove breaks',
  'even-variance': 'even out variance',
  diff: 'difference',
};

/** "log, difference twice"; undefined where no step is needed, or none is known to help. */
export function recipeInWords({ recipe }: SeriesFinding): string | undefined {
  const twice = (step: RecipeStep): string => (recipe?.indexOf(step) === recipe?.lastIndexOf(step) ? '' : ' twice');
  return [...new Set(recipe)].map((step) => STEPS[step] + twice(step)).join(', ') || undefined;
}
