import type { RecipeStep, SeriesFinding } from '../findings';

type Findings = Pick<SeriesFinding, 'stationarity' | 'scale' | 'isLog1p' | 'seasons' | 'seasonalDifferences'>;

/** The steps that make a series stationary, in order; null for an explosive one. */
export function recipeFor(findings: Findings, safeDifferences?: number): RecipeStep[] | null {
  const { stationarity, scale, seasons, seasonalDifferences } = findings;
  const { verdict } = stationarity;
  const differences = stationarity.differences ?? safeDifferences;
  if (differences === undefined) return null;
  const steps: (RecipeStep | false)[] = [
    seasons.length > 0 && (seasonalDifferences === 1 ? 'seasonal-diff' : 'remove-seasons'),
    verdict === 'trend-stationary' && (stationarity.isCurved ? 'detrend-quadratic' : 'detrend'),
    verdict === 'break' && 'remove-breaks',
    verdict === 'changing-variance' && 'even-variance',
    differences > 0 && 'diff',
    differences > 1 && 'diff',
  ];
  const needed = steps.filter((step) => step !== false);
  return scale === 'level' ? needed : [scale === 'ranks' ? 'ranks' : findings.isLog1p ? 'log1p' : 'log', ...needed];
}
