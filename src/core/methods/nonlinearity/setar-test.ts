import { simulatedDistribution } from '../../distributions/simulated';
import { InputError } from '../../errors';
import { Random } from '../../numerics/random';
import { ThresholdSearch, trimmedRows } from '../../numerics/threshold-search';
import { simulationOptions, trimOption } from '../framework/common-options';
import { LINEAR_MEAN } from '../common/hypotheses';
import { defineTest } from '../framework/method';
import type { Figure } from '../framework/presentation';
import type { LinearModel } from './common/added-terms';
import {
  delayedValues,
  modelWithTransitions,
  REGIME_OPTIONS,
  regimeWarnings,
  type TransitionVariable,
} from './common/transitions';

/** Rows × coefficients × delays: the work of one replication, and a quarter of the numbers held. */
const LARGEST_SEARCH = 2_000_000;

/** Beyond this the sorted rows leave the processor's cache, and the bootstrap takes minutes. */
const MOST_ROWS = 100_000;

/** Hansen (1996): T·(SSR0 − SSR1)/SSR1, at the threshold with the least SSR1. */
function supF(search: ThresholdSearch, response: Float64Array): number {
  const { linearSsr, ssrs, best } = search.fit(response);
  return response.length * (linearSsr / ssrs[best] - 1);
}

/** A search for each delay that has a candidate threshold. */
function thresholdSearches(
  { past, response }: LinearModel,
  transitions: TransitionVariable[],
  trim: number,
): { delay: number; search: ThresholdSearch }[] {
  const rows = response.length;
  const mostRows = Math.min(Math.floor(LARGEST_SEARCH / ((past.length + 1) * transitions.length)), MOST_ROWS);
  if (rows > mostRows) {
    throw new InputError(`with these lags and delays the bootstrap is limited to ${mostRows} rows; star-test is not`);
  }
  const fewestRows = Math.max(trimmedRows(trim, rows), past.length + 2);
  const searches = transitions
    .map(({ delay, values }) => ({ delay, search: new ThresholdSearch(past, values, fewestRows) }))
    .filter(({ search }) => search.lowCounts.length > 0);
  if (searches.length === 0) throw new InputError(`no threshold leaves ${fewestRows} observations in each regime`);
  return searches;
}

export const setarTest = defineTest(
  {
    id: 'setar-test',
    title: 'Threshold (SETAR) test',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    ...LINEAR_MEAN,
    alternative: 'the dynamics change when a past value crosses a threshold',
    definition:
      'T·(SSR0 − SSR1)/SSR1 for one autoregression with intercept against two, split where y[t−delay] ≤ threshold. ' +
      'Every distinct value is tried that leaves each regime the share trim of the rows, and more rows than ' +
      'coefficients; ties are never split. The p-value comes from a bootstrap that holds the regressors fixed and ' +
      'repeats the whole search, over delays too if the delay is automatic. It resamples the linear residuals or, ' +
      'with robust, gives each a random sign; tsDyn rebuilds the series instead. For a stationary series, of up to ' +
      '100,000 rows, with rows × (lags + 1) × delays up to 2 million.',
    reference: 'Hansen (1996), Econometrica 64; Hansen (1999), Journal of Economic Surveys 13',
    options: {
      ...REGIME_OPTIONS,
      robust: {
        ...REGIME_OPTIONS.robust,
        description: 'Use a wild bootstrap, which does not mistake changing volatility for a threshold.',
      },
      trim: trimOption('The smallest share of the observations in each regime.'),
      ...simulationOptions(499),
    },
  },
  ([y], { trim, replications, seed, level, ...given }) => {
    const { model, transitions } = modelWithTransitions(y, given);
    const searches = thresholdSearches(model, transitions, trim);
    const residuals = model.fit.residuals();
    const rows = residuals.length;
    const statistics = searches.map(({ search }) => supF(search, residuals));
    const statistic = Math.max(...statistics);
    if (!(statistic < 1e16 * rows)) throw new InputError('two regimes predict it exactly, leaving no random part');
    const { delay, search } = searches[statistics.indexOf(statistic)];
    const { linearSsr, ssrs, best } = search.fit(residuals);
    const profile = ssrs.map((ssr) => rows * (linearSsr / ssr - 1));
    const past = delayedValues(y, delay, rows);
    const threshold = past[search.thresholdRows[best]];
    const lowShare = search.lowCounts[best] / rows;

    const random = new Random(seed);
    const draw = new Float64Array(rows);
    const distribution = simulatedDistribution(
      `sup-F, ${given.robust ? 'wild' : 'residual'} bootstrap`,
      'upper',
      replications,
      () => {
        if (given.robust) random.flipSigns(residuals, draw);
        else random.resample(residuals, draw);
        return searches.reduce((largest, each) => Math.max(largest, supF(each.search, draw)), 0);
      },
    );
    return {
      nobs: rows,
      statistic,
      distribution,
      options: { ...model.options, delay, trim, replications, seed },
      details: { threshold, lowShare, delaysTried: searches.length },
      warnings: regimeWarnings(y, model),
      present({ names: [name] }) {
        const variable = `${name} at lag ${delay}`;
        const thresholds = Float64Array.from(search.thresholdRows, (row) => past[row]);
        const split =
          `The best split is where ${variable} is at most ${Number(threshold.toPrecision(6))}, ` +
          `which holds for ${Math.round(100 * lowShare)}% of the observations.`;
        return {
          ...(statistic > distribution.criticalValue(level) && { remark: split }),
          figures: [profileFigure(variable, thresholds, profile, distribution.criticalValue(level))],
        };
      },
    };
  },
);

function profileFigure(xLabel: string, x: Float64Array, y: Float64Array, critical: number): Figure {
  return {
    kind: 'curves',
    title: 'Evidence for each threshold',
    caption: 'The statistic is the peak. A sharp peak above the dashed line locates the threshold well.',
    xLabel,
    yLabel: 'F',
    curves: [
      { label: 'F', x, y, style: x.length > 1 ? 'line' : 'points' },
      { label: 'Critical value', x: [x[0], x[x.length - 1]], y: [critical, critical], style: 'guide' },
    ],
  };
}
