// Δy[t] on the deterministic terms, y[t−1], x[t−1], Δy[t−1..t−lags] and Δx[t..t−regressorLags].
import { InputError } from '../../../errors';
import { lagged, lagsOf, type Term } from '../../../numerics/terms';
import { Regression, type Design } from '../../../numerics/regression';
import { TREND_TERM_COUNT } from '../../../numerics/trend';
import { requireLength, requireModestSize } from '../../framework/requirements';
import { laggedDifferences, type ScaledSystem } from '../common/reduced-rank';
import { FEWEST_ROWS } from './bounds';
import { CASES, type BoundsCase } from './cases';

export type Orders = Record<'lags' | 'regressorLags', number>;

/** In row t the response is differences[t], so a level at lag 0 is the one before the difference. */
export interface ConditionalTerms {
  response: Term;
  /** The constant and then the trend, (t + 1)/n, as far as the case has them. */
  deterministic: Term[];
  /** The changes of the regressors, then the lagged changes of y. */
  shortRun: Term[];
  /** y, then the regressors. */
  levels: Term[];
}

export interface ConditionalModel {
  terms: ConditionalTerms;
  /** On the deterministic terms, the levels and the short-run terms, in this order. */
  fit: Regression;
  /** For the levels and any restricted term. */
  f: number;
  /** Of y[t−1]. */
  tRatio: number;
}

export function conditionalTerms(
  { levels, differences }: ScaledSystem,
  deterministic: BoundsCase,
  { lags, regressorLags }: Orders,
): ConditionalTerms {
  const [dy, ...dxs] = differences;
  const count = lags + dxs.length * (regressorLags + 1);
  const demand = `${levels.length} series with ${lags} lags and ${regressorLags} regressor lags`;
  requireLength(levels[0], FEWEST_ROWS + count + Math.max(lags, regressorLags) + 1, demand);
  requireModestSize(count, demand);
  const constant = new Float64Array(levels[0].length).fill(1);
  const time = constant.map((_, t) => (t + 1) / constant.length);
  return {
    response: lagged(dy),
    deterministic: [lagged(constant), lagged(time)].slice(0, TREND_TERM_COUNT[CASES[deterministic].fitted]),
    shortRun: [...dxs.map((dx) => lagged(dx)), ...laggedDifferences(dxs, regressorLags), ...lagsOf(dy, lags)],
    levels: levels.map((level) => lagged(level)),
  };
}

export function designOf({ response, deterministic, levels, shortRun }: ConditionalTerms): Design {
  return { response, regressors: [...deterministic, ...levels, ...shortRun], trend: 'n' };
}

export function conditionalModel(system: ScaledSystem, deterministic: BoundsCase, orders: Orders): ConditionalModel {
  const terms = conditionalTerms(system, deterministic, orders);
  const fit = new Regression(designOf(terms));
  const freeCount = TREND_TERM_COUNT[CASES[deterministic].free];
  const free = [...terms.deterministic.slice(0, freeCount), ...terms.shortRun];
  const underNull = new Regression({ response: terms.response, regressors: free, trend: 'n' });
  const restrictions = terms.deterministic.length - freeCount + terms.levels.length;
  if (fit.isExact)
    throw new InputError('their changes and past predict the first exactly, which leaves no random part to test');
  if (underNull.residualDf - fit.residualDf !== restrictions) {
    throw new InputError('the level of one of them follows exactly from the other terms, so it cannot be tested');
  }
  return {
    terms,
    fit,
    f: (underNull.ssr() - fit.ssr()) / restrictions / fit.residualVariance,
    tRatio: fit.tRatio(terms.deterministic.length),
  };
}
