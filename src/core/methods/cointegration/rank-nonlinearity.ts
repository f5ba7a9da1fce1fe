import { chiSquareDistribution } from '../../distributions/standard';
import { InputError } from '../../errors';
import { lagged, type Term } from '../../numerics/terms';
import { ranks } from '../../numerics/ranks';
import { Regression } from '../../numerics/regression';
import { normalize } from '../../numerics/trend';
import { range } from '../../numerics/vector';
import { defineTest } from '../framework/method';
import type { NumberOption } from '../framework/options';
import { requireLength, requireModestSize } from '../framework/requirements';
import { shortBandwidth } from '../../numerics/drift';
import { unrelatedWarnings } from './common/assumptions';
import { refuseExactFit } from './common/collinearity';
import { longRunEquation } from './common/equation';
import { dynamicRelation } from './common/leads-and-lags';
import { equilibriumErrorFigure, scatterFigure } from './common/pair-figures';
import { scaledSystem, type ScaledSystem } from './common/reduced-rank';

/** Breitung's (18) without leads and lags, otherwise (19), ordered so that each lag extends the model before it. */
function linearTerms({ levels: [y, ...xs], differences }: ScaledSystem, lags: number, leads: number): Term[] {
  const demand = `${lags} lags and ${leads} leads`;
  const count = xs.length * (lags + leads + 3) + lags;
  requireLength(y, count + lags + leads + 4, demand);
  requireModestSize(count, demand);
  const current = xs.map((x) => lagged(x));
  if (lags + leads === 0) return current;
  const changes = (lag: number): Term[] => differences.slice(1).map((step) => lagged(step, lag + 1));
  const past = range(1, lags).flatMap((lag) => [lagged(y, lag), ...changes(lag)]);
  return [...current, ...range(-leads, 0).flatMap(changes), ...past];
}

function lagsByBic(system: ScaledSystem, leads: number): number {
  const [n, k] = [system.levels[0].length, system.levels.length];
  const most = Math.max(Math.min(shortBandwidth(n), 12, Math.floor(n / (10 * k))), 1);
  const regressors = linearTerms(system, most, leads);
  const fit = new Regression({ response: lagged(system.levels[0]), regressors, trend: 'c' });
  const scores = range(1, most)
    .map((lags) => regressors.length - k * (most - lags))
    .map((count) => fit.nobs * Math.log(fit.ssr(count)) + Math.log(fit.nobs) * fit.parameterCount(count));
  return 1 + scores.indexOf(Math.min(...scores));
}

/** Breitung (2001), §5: n·R² for adding the regressors' ranks to the linear relation. */
function rankScore(columns: Float64Array[], lags: number, leads: number): Record<'statistic' | 'df' | 'nobs', number> {
  const system = scaledSystem(columns);
  const linear = linearTerms(system, lags, leads);
  const added = columns.slice(1).map((x) => lagged(normalize(ranks(x), 'c')));
  const fit = new Regression({ response: lagged(system.levels[0]), regressors: [...linear, ...added], trend: 'c' });
  if (fit.isExact) refuseExactFit(columns);
  const df = fit.parameterCount() - fit.parameterCount(linear.length);
  if (df === 0) throw new InputError("the regressors' ranks are linear in their values, so they add nothing to test");
  return { statistic: fit.nobs * (1 - fit.ssr() / fit.ssr(linear.length)), df, nobs: fit.nobs };
}

const LAGS: NumberOption<'bic'> = {
  type: 'integer',
  title: 'Lags',
  description: "Lags of the first column and of the others' changes.",
  min: 0,
  keywords: { bic: 'chosen by BIC, at least 1' },
  default: 'bic',
};

const LEADS: NumberOption<never> = {
  type: 'integer',
  title: 'Leads',
  description: "Leads of the regressors' changes. With no leads and no lags the regression is static.",
  min: 0,
  keywords: {},
  default: 1,
};

export const rankNonlinearity = defineTest(
  {
    id: 'rank-nonlinearity',
    title: 'Breitung rank nonlinearity',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    nullLabel: 'a linear long-run relation',
    nullHypothesis: 'the long-run relation is linear',
    alternative: 'the long-run relation is curved',
    definition:
      'The score statistic n·R² for adding the ranks of the regressors to a regression of the first column on them, ' +
      'its own lags, and leads and lags of their changes; χ² with one degree of freedom for each regressor. It ' +
      'assumes that a long-run relation of some shape exists: establish that first, with rank-cointegration.',
    reference: 'Breitung (2001), Journal of Business and Economic Statistics 19',
    options: { lags: LAGS, leads: LEADS },
  },
  (columns, { lags: given, leads }) => {
    const relation = dynamicRelation(columns, 'c', 'none');
    const lags = given === 'bic' ? lagsByBic(scaledSystem(columns), leads) : given;
    const { statistic, df, nobs } = rankScore(columns, lags, leads);
    return {
      nobs,
      statistic,
      distribution: chiSquareDistribution(df),
      options: { lags, leads },
      details: { df },
      warnings: relationWarnings(columns, relation.scaled.residuals),
      present: ({ names }) => ({
        remark: `The straight line under test is ${longRunEquation(names, relation)}.`,
        figures: [
          ...(columns.length === 2 ? [scatterFigure(columns, names)] : []),
          equilibriumErrorFigure(relation.equilibriumError, names),
        ],
      }),
    };
  },
);

/** A curved relation leaves the linear residuals wandering, so the ranks get a say too. */
function relationWarnings(columns: Float64Array[], residuals: Float64Array): string[] {
  if (unrelatedWarnings(residuals, columns.length).length === 0) return [];
  const [y, ...xs] = columns.map((column) => lagged(ranks(column)));
  return unrelatedWarnings(new Regression({ response: y, regressors: xs, trend: 'c' }).residuals(), columns.length);
}
