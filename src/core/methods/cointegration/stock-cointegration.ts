import { pivotalDistribution, toSimulatedLength } from '../../distributions/pivotal';
import { InputError } from '../../errors';
import { autoregressiveVariance } from '../../numerics/autoregressive-variance';
import { orthonormalize, residualOn } from '../../numerics/projection';
import type { Random } from '../../numerics/random';
import { normalize } from '../../numerics/trend';
import { cumulativeSum, dot, maxAbs, mean, range } from '../../numerics/vector';
import { lagOptions, simulationOptions } from '../framework/common-options';
import { defineTest } from '../framework/method';
import type { Naming } from '../framework/presentation';
import { requireLength } from '../framework/requirements';
import { breakDetails, describeBreak } from '../unit-root/common/break-date';
import { dickeyFuller } from '../unit-root/common/dickey-fuller';
import { chosenLagWarnings } from '../unit-root/common/random-walk-distribution';
import {
  FUNCTIONAL_OPTIONS,
  functionalOptions,
  requireFunctional,
  scaledSeries,
  stockFunctional,
  type FunctionalChoice,
} from '../unit-root/common/stock-functionals';
import { simulatedShape, TREND_OPTIONS, trendShape } from '../unit-root/common/stock-trend-options';
import { bhargavaDetrend, detrender, fittedDegree, type TrendShape } from '../unit-root/common/stock-trends';
import { stationaryColumnWarnings } from './common/assumptions';
import { requireDistinct, requireRepresentable } from './common/collinearity';
import { coefficientDetails } from './common/equation';
import { NO_COINTEGRATION } from './common/hypotheses';
import { dynamicRelation, type DynamicRelation } from './common/leads-and-lags';
import { presentRelation } from './common/pair-figures';

/** Stock (1999), §4: the functional of the residuals z, scaled by the autoregressive long-run variance of Δz. */
function stockResidualStatistic(z: Float64Array, lags: number, choice: FunctionalChoice): number {
  return stockFunctional(scaledSeries(z, autoregressiveVariance(z, lags)), choice);
}

interface Settings extends FunctionalChoice {
  shape: TrendShape;
  seriesCount: number;
  lags: number;
}

function residualDraw(settings: Settings, length: number): (random: Random) => number {
  const { detrend } = detrender(settings.shape, length);
  return (random) => {
    const [y, ...xs] = range(1, settings.seriesCount).map(() => detrend(cumulativeSum(random.normals(length))));
    return stockResidualStatistic(residualOn(orthonormalize(xs), y), settings.lags, settings);
  };
}

export const stockCointegration = defineTest(
  {
    id: 'stock-cointegration',
    title: 'Stock cointegration',
    family: 'cointegration',
    columns: { min: 2, max: 6 },
    ...NO_COINTEGRATION,
    definition:
      'Detrends every column, regresses the first on the others, and applies one of Stock’s functionals to the ' +
      'residuals, scaled by the autoregressive long-run variance of their changes. A criterion chooses the lags as ' +
      'Engle-Granger does. The null distribution is simulated from independent walks with the same lags and length, since it ' +
      'depends much on both; beyond 2,000 observations it is simulated at 2,000, with the lags in proportion. Series ' +
      'that drift need ct or bhargava. Under a polynomial or segmented trend, which every column shares, the slopes ' +
      'are those between the detrended columns and no intercept is given.',
    reference: 'Stock (1999), in Engle and White (eds), Cointegration, Causality and Forecasting',
    options: {
      ...FUNCTIONAL_OPTIONS,
      ...TREND_OPTIONS,
      ...lagOptions('Lagged differences in the long-run variance.', 0, 'aic'),
      ...simulationOptions(1999),
    },
  },
  (columns, { functional, power, replications, seed, ...given }, timeline) => {
    const n = columns[0].length;
    const choice = { functional, power };
    const shape = trendShape(given, n, timeline);
    const isCurved = shape.trend === 'polynomial' || shape.trend === 'segmented';
    const relation = relationUnder(shape, columns);
    const z = normalize(relation.scaled.residuals, 'n');
    requireFunctional(z, choice, fittedDegree(shape));
    const { options: order, warnings = [] } = dickeyFuller(z, 'c', given);
    const lags = Number(order.lags);
    const settings = {
      ...choice,
      shape: simulatedShape(shape, n),
      seriesCount: columns.length,
      lags: toSimulatedLength(lags, n),
    };
    const name = `simulated from ${columns.length} independent walks`;
    const simulation = { name, tail: 'lower', n, settings, replications, seed } as const;
    return {
      nobs: n,
      statistic: stockResidualStatistic(z, lags, choice),
      distribution: pivotalDistribution(simulation, (length) => residualDraw(settings, length)),
      options: { ...functionalOptions(choice), ...shape, ...order, replications, seed },
      details: {
        ...(isCurved ? { slopes: relation.slopes } : coefficientDetails(relation)),
        ...(shape.trend === 'segmented' && breakDetails(shape.breakIndex, timeline)),
      },
      warnings: [...warnings, ...chosenLagWarnings({ ...order, lags }, n), ...stationaryColumnWarnings(columns)],
      present(naming) {
        const { remark, figures } = presentRelation(columns, naming.names, relation);
        return { remark: isCurved ? `${describeRemoval(shape, naming)} ${remark}` : remark, figures };
      },
    };
  },
);

function relationUnder(shape: TrendShape, columns: Float64Array[]): DynamicRelation {
  const { trend } = shape;
  if (trend === 'bhargava') return bhargavaRelation(columns);
  if (trend !== 'polynomial' && trend !== 'segmented') return dynamicRelation(columns, trend, 'none');
  const { terms, detrend } = detrender(shape, columns[0].length);
  requireLength(columns[0], terms.length + columns.length + 5, `${columns.length} columns with this trend`);
  const exact = columns.findIndex((column) => maxAbs(detrend(normalize(column, 'c'))) < 1e-13);
  if (exact >= 0) throw new InputError(`column ${exact + 1} follows its trend exactly, with no random part`);
  return { ...dynamicRelation(columns.map(detrend), 'c', 'none'), intercept: 0 };
}

function describeRemoval(shape: Extract<TrendShape, { trend: 'polynomial' | 'segmented' }>, naming: Naming): string {
  if (shape.trend === 'polynomial') return `Each series is taken less a polynomial of degree ${shape.degree} in time.`;
  return (
    `Each series is taken less a trend with ${describeBreak(shape.break, shape.breakIndex, naming)}. The p-value ` +
    'holds only if that date was known beforehand; to search for one, use gregory-hansen.'
  );
}

/** The relation between the detrended columns, with the lines that detrending removed put back into its equation. */
function bhargavaRelation(columns: Float64Array[]): DynamicRelation {
  const n = columns[0].length;
  requireDistinct(columns);
  requireDistinct(columns, 'ct');
  const relation = dynamicRelation(columns.map(bhargavaDetrend), 'c', 'none');
  const weights = Float64Array.from([1, ...relation.slopes.map((slope) => -slope)]);
  const combined = (of: (column: Float64Array) => number): number => dot(weights, Float64Array.from(columns, of));
  const trendSlope = combined((column) => (column[n - 1] - column[0]) / (n - 1));
  const intercept = combined(mean) - (trendSlope * (n + 1)) / 2;
  requireRepresentable([intercept]);
  return { ...relation, intercept, trendSlope };
}
