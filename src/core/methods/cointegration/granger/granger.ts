import { attempt, InputError } from '../../../errors';
import { normalize } from '../../../numerics/trend';
import { wandersOrTrends } from '../../common/assumptions';
import { chiSquareTest } from '../../common/fitting/score-test';
import { lagOptions } from '../../framework/common-options';
import { defineTest } from '../../framework/method';
import type { NumberOption, ValuesOf } from '../../framework/options';
import { requireDistinct } from '../common/collinearity';
import { leftoverCorrelationWarnings } from '../common/leftover-correlation';
import { systemLags } from '../common/reduced-rank';
import { prediction, pValueOf, requireRoomForLags } from './prediction';
import { presentGranger } from './presentation';

const { lags: LAGS, maxLags: MAX_LAGS } = lagOptions('Lags of both series; those of the second are tested.', 1, 'bic');
const ORDER = {
  lags: LAGS,
  maxLags: { ...MAX_LAGS, keywords: { auto: '1 + 12·(n/100)^¼ but at most 13, fewer in a short series' } },
};

const EXTRA_LAGS: NumberOption<never> = {
  type: 'integer',
  title: 'Extra lags',
  description:
    'Further lags that are not tested (Toda-Yamamoto): 0 for stationary series, 1 if either has a unit root, 2 if one needs two differences.',
  min: 0,
  keywords: {},
  default: 0,
};

export const granger = defineTest(
  {
    id: 'granger',
    title: 'Granger causality',
    family: 'cointegration',
    columns: { min: 2, max: 2 },
    nullLabel: 'the absence of Granger causality',
    nullHypothesis: 'the second series does not help to predict the first',
    alternative: 'the second series helps to predict the first',
    definition:
      'The F statistic for lags 1 to p of the second column, in the regression of the first on a constant ' +
      'and p + extraLags lags of both. With extraLags at the order of integration it is the Toda-Yamamoto test, ' +
      'valid with or without unit roots and cointegration; wald is its χ² form. reverse is the test with the ' +
      'columns exchanged. A criterion chooses the order of the VAR of both columns, so both directions use the ' +
      'same; after aic the test rejects somewhat too often. The errors are taken to have a constant variance.',
    reference: 'Granger (1969), Econometrica 37; Toda and Yamamoto (1995), Journal of Econometrics 66',
    options: { ...ORDER, extraLags: EXTRA_LAGS },
  },
  (columns, { extraLags, level, ...given }) => {
    requireDistinct(columns);
    const pair = columns.map((column) => normalize(column, 'c'));
    const order = chooseOrder(pair, given);
    const { lags } = order;
    const forward = prediction(pair, lags, extraLags);
    const exchanged = attempt(() => prediction(pair.toReversed(), lags, extraLags));
    const reverse = exchanged instanceof InputError ? undefined : exchanged;
    return {
      nobs: forward.fit.nobs,
      statistic: forward.statistic,
      distribution: forward.distribution,
      options: { ...order, extraLags },
      details: {
        wald: chiSquareTest(lags * forward.statistic, lags),
        reverse: reverse ? { statistic: reverse.statistic, pValue: pValueOf(reverse) } : null,
      },
      warnings: [
        ...(extraLags === 0 ? unitRootWarnings(pair) : []),
        ...leftoverCorrelationWarnings(forward.design, forward.fit),
      ],
      present: ({ names }) => presentGranger(pair, { forward, reverse, lags, extraLags, level }, names),
    };
  },
);

function chooseOrder(
  pair: Float64Array[],
  { lags, maxLags }: ValuesOf<typeof ORDER>,
): { lags: number; maxLags?: number } {
  if (typeof lags === 'number') return { lags };
  requireRoomForLags(pair[0], maxLags === 'auto' ? 2 : maxLags);
  // A VAR with p lags of the levels has p − 1 of the differences.
  const chosen = systemLags(pair, 'constant', { lags, maxLags: maxLags === 'auto' ? maxLags : maxLags - 1 });
  return { lags: chosen.lags + 1, maxLags: (chosen.maxLags ?? 0) + 1 };
}

function unitRootWarnings(pair: Float64Array[]): string[] {
  if (!pair.some(wandersOrTrends)) return [];
  return [
    'A series may have a unit root or a trend, which makes this test reject too often. Set "Extra lags" (--extra-lags) to 1 (Toda-Yamamoto), or test the differences.',
  ];
}
