// The two lag orders of the ARDL regression.
import { schwertLags } from '../../../numerics/lag-selection';
import { Regression } from '../../../numerics/regression';
import { range } from '../../../numerics/vector';
import { lagOptions } from '../../framework/common-options';
import type { NumberOption, ValuesOf } from '../../framework/options';
import type { ScaledSystem } from '../common/reduced-rank';
import { FEWEST_ROWS } from './bounds';
import type { BoundsCase } from './cases';
import { conditionalTerms, designOf, type Orders } from './conditional-model';

const REGRESSOR_LAGS: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Regressor lags',
  description: 'Lagged differences of each other column; 0 keeps only the current change.',
  min: 0,
  keywords: { auto: 'chosen by the criterion of lags, or by BIC if that is a number' },
  default: 'auto',
};

const { lags: LAGS, maxLags: MAX_LAGS } = lagOptions('Lagged differences of the first column.', 0, 'bic');

export const ORDER_OPTIONS = {
  lags: LAGS,
  regressorLags: REGRESSOR_LAGS,
  maxLags: { ...MAX_LAGS, keywords: { auto: '12·(n/100)^¼ but at most 12, fewer in a short series' } },
};

/** The orders as given, or the pair that the criterion prefers on common rows. */
export function chooseOrders(
  system: ScaledSystem,
  deterministic: BoundsCase,
  given: ValuesOf<typeof ORDER_OPTIONS>,
): Orders & { maxLags?: number } {
  const { lags, regressorLags } = given;
  if (typeof lags === 'number' && typeof regressorLags === 'number') return { lags, regressorLags };
  const maxLags = given.maxLags === 'auto' ? defaultMaxLags(system) : given.maxLags;
  const [fewest, most] = typeof lags === 'number' ? [lags, lags] : [0, maxLags];
  const [fewestOfX, mostOfX] = typeof regressorLags === 'number' ? [regressorLags, regressorLags] : [0, maxLags];
  const widest = conditionalTerms(system, deterministic, { lags: most, regressorLags: mostOfX });
  const rows = widest.response.series.length - Math.max(most, mostOfX);
  const penalty = lags === 'aic' ? 2 : Math.log(rows);

  const candidates = range(fewestOfX, mostOfX).flatMap((ofX) => {
    const skipped = Math.max(most, mostOfX) - Math.max(most, ofX);
    const terms = conditionalTerms(withoutFirst(system, skipped), deterministic, { lags: most, regressorLags: ofX });
    const fit = new Regression(designOf(terms));
    const others = terms.deterministic.length + terms.levels.length + terms.shortRun.length - most;
    return range(fewest, most).map((own) => ({
      orders: { lags: own, regressorLags: ofX },
      score: rows * Math.log(fit.ssr(others + own)) + penalty * fit.parameterCount(others + own),
    }));
  });
  return { ...candidates.reduce((best, next) => (next.score < best.score ? next : best)).orders, maxLags };
}

/** In a short sample a wide search overfits, and the test then rejects too often. */
function defaultMaxLags({ levels }: ScaledSystem): number {
  const [n, k] = [levels[0].length, levels.length];
  const room = Math.floor((n - FEWEST_ROWS - k) / (k + 1));
  const modest = Math.max(Math.floor(n / (12 * k)), 1);
  return Math.max(Math.min(schwertLags(n), 12, modest, room), 0);
}

function withoutFirst(system: ScaledSystem, count: number): ScaledSystem {
  const [levels, differences] = [system.levels, system.differences].map((list) =>
    list.map((column) => column.subarray(count)),
  );
  return { ...system, levels, differences };
}
