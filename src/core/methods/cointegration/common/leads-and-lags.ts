// The cointegrating regression with leads and lags of the regressors' changes (Saikkonen 1991; Stock and Watson's
// dynamic OLS), which removes the bias that feedback between the series leaves in ordinary least squares.
import { lagged, type Term } from '../../../numerics/terms';
import { Regression } from '../../../numerics/regression';
import type { Trend } from '../../../numerics/trend';
import { range, rescale } from '../../../numerics/vector';
import type { NumberOption } from '../../framework/options';
import { requireLength, requireModestSize } from '../../framework/requirements';
import { refuseExactFit, requireRepresentable } from './collinearity';
import type { LongRunRelation } from './long-run-relation';
import { scaledSystem } from './reduced-rank';

export const LEADS_AND_LAGS: NumberOption<'bic' | 'none'> = {
  type: 'integer',
  title: 'Leads and lags',
  description: "Leads and lags of the regressors' changes in the long-run regression; 0 adds only the current change.",
  min: 0,
  keywords: { bic: 'chosen by BIC, up to 4·(n/100)^¼ and at most 12', none: 'ordinary least squares' },
  default: 'bic',
};

export type LeadsAndLags = number | 'none';

/** `residuals` are those of the whole regression, from position `start`; `unexplained` is their fraction. */
export interface DynamicRelation extends LongRunRelation {
  leadsAndLags: LeadsAndLags;
  start: number;
  /** y less the long-run part alone, at every observation. */
  equilibriumError: Float64Array;
  /** `residuals` and `equilibriumError` over the scale of y: safe to square, and free of an offset's rounding. */
  scaled: Record<'residuals' | 'equilibriumError', Float64Array>;
}

/** The first column on the others, the deterministic terms and Δx[t−K..t+K]. Exact relations are refused. */
export function dynamicRelation(columns: Float64Array[], trend: Trend, order: LeadsAndLags | 'bic'): DynamicRelation {
  const { levels, differences, centres, scales } = scaledSystem(columns, trend !== 'n');
  const [y, ...xs] = levels;
  const { fit, leadsAndLags, start } = regressWithLeadsAndLags(y, xs, differences.slice(1), trend, order);
  if (fit.isExact || xs.some((_, i) => !fit.isIdentified(i))) refuseExactFit(columns);

  const { intercept, slope } = fit.line;
  const error = new Float64Array(y.length);
  for (let t = 0; t < y.length; t++) error[t] = y[t] - intercept - slope * (t + 1);
  xs.forEach((x, i) => {
    const coefficient = fit.coefficient(i);
    for (let t = 0; t < y.length; t++) error[t] -= coefficient * x[t];
  });
  const residuals = fit.residuals();
  const slopes = xs.map((_, i) => fit.coefficient(i) * (scales[0] / scales[i + 1]));
  const level = slopes.reduce((rest, b, i) => rest - b * centres[i + 1], centres[0] + scales[0] * intercept);
  requireRepresentable([level, ...slopes]);
  return {
    intercept: level,
    trendSlope: scales[0] * slope,
    slopes,
    residuals: rescale(residuals, 0, 1 / scales[0]),
    unexplained: fit.ssr() / fit.ssr(0),
    isExact: false,
    leadsAndLags,
    start,
    equilibriumError: rescale(error, 0, 1 / scales[0]),
    scaled: { residuals, equilibriumError: error },
  };
}

/** y on the long-run regressors, which come first, and on leads and lags of `differences`. `start` is its first row. */
export function regressWithLeadsAndLags(
  y: Float64Array,
  longRun: Float64Array[],
  differences: Float64Array[],
  trend: Trend,
  order: LeadsAndLags | 'bic',
): { fit: Regression; leadsAndLags: LeadsAndLags; start: number } {
  const regress = (reach: LeadsAndLags): Regression => {
    const changes = reach === 'none' ? 0 : differences.length * (2 * reach + 1);
    const demand = reach === 'none' ? `${longRun.length} regressors` : `${reach} leads and lags`;
    requireLength(y, longRun.length + changes + changes / differences.length + 5, demand);
    requireModestSize(changes, demand);
    const regressors = [
      ...longRun.map((x) => lagged(x)),
      ...(reach === 'none' ? [] : changesAround(differences, reach)),
    ];
    return new Regression({ response: lagged(y), regressors, trend });
  };
  const preferred = (): number => {
    const n = y.length;
    const most = Math.floor(Math.min(4 * (n / 100) ** 0.25, 12, n / (12 * differences.length)));
    const fit = regress(most);
    const scores = range(0, most)
      .map((reach) => longRun.length + differences.length * (2 * reach + 1))
      .map((count) => fit.nobs * Math.log(fit.ssr(count)) + Math.log(fit.nobs) * fit.parameterCount(count));
    return scores.indexOf(Math.min(...scores));
  };
  const leadsAndLags = order === 'bic' ? preferred() : order;
  return { fit: regress(leadsAndLags), leadsAndLags, start: leadsAndLags === 'none' ? 0 : leadsAndLags + 1 };
}

/** Δx[t], then Δx[t±1], and so on, so that each order extends the one before. Δx[t] is differences[t−1]. */
function changesAround(differences: Float64Array[], reach: number): Term[] {
  const shifts = [0, ...range(1, reach).flatMap((j) => [j, -j])];
  return shifts.flatMap((shift) => differences.map((series) => lagged(series, 1 + shift)));
}
