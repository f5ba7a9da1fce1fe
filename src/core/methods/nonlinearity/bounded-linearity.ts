import { divide, multiply, range } from '../../numerics/vector';
import { stationarityWarnings } from '../common/assumptions';
import { LINEAR_MEAN } from '../common/hypotheses';
import { localMeanCurves } from '../common/local-means';
import { defineTest, type Outcome } from '../framework/method';
import type { NumberOption } from '../framework/options';
import { requireLength } from '../framework/requirements';
import {
  clearerOf,
  combineDirections,
  directionTable,
  squashed,
  standardized,
  testDirections,
  type Direction,
  type DirectionTest,
} from '../common/directions';
import { AUTOREGRESSIVE_LAGS, fitAutoregression, type Autoregression } from '../common/short-memory';

/** The standardised past of each row: z the values and e the shocks, each with its S-shaped transform s(·). */
type Past = Record<'z1' | 'z2' | 'sz1' | 'sz2' | 'se1' | 'se2', Float64Array>;

const DIRECTIONS: Direction<Past>[] = [
  { name: 'asymmetry in the last value', fraction: 0.25, terms: ({ z1, sz1 }) => [multiply(z1, sz1)] },
  { name: 'an effect of the size of the last value', fraction: 0.25, terms: ({ sz1 }) => [sz1] },
  { name: 'regimes set by the last value', fraction: 0.15, terms: ({ z1, z2, sz1 }) => regimes(sz1, z1, z2) },
  { name: 'regimes set by the value before it', fraction: 0.15, terms: ({ z1, z2, sz2 }) => regimes(sz2, z1, z2) },
  {
    name: 'past shocks times past values',
    fraction: 0.2,
    terms: ({ sz1, sz2, se1, se2 }) => [multiply(se1, sz1), multiply(se1, sz2), multiply(se2, sz1)],
  },
];

/** The slopes on both lags may change with the sign of the switch and with its size. */
function regimes(switching: Float64Array, z1: Float64Array, z2: Float64Array): Float64Array[] {
  return [switching, multiply(switching, switching)].flatMap((weight) => [multiply(weight, z1), multiply(weight, z2)]);
}

function pastOf({ y, lags, shocks }: Autoregression): Past {
  const z = standardized(y);
  const e = new Float64Array(y.length);
  e.set(standardized(shocks), lags);
  const [sz, se] = [squashed(z), squashed(e)];
  const back = (x: Float64Array, lag: number): Float64Array => x.subarray(lags - lag, -lag);
  return { z1: back(z, 1), z2: back(z, 2), sz1: back(sz, 1), sz2: back(sz, 2), se1: back(se, 1), se2: back(se, 2) };
}

/** The fraction of the level that goes to the lags beyond the second, where they are tested. */
const FAR_FRACTION = 0.15;

/** `reach` is the furthest lag in which nonlinearity is sought. */
export function testLinearity(model: Autoregression, reach: number): DirectionTest[] {
  const { y, lags, shocks, spread } = model;
  const weights = spread ? divide(shocks, multiply(spread, spread)) : shocks;
  const ones = new Float64Array(shocks.length).fill(1);
  const scorer = (regressors: Float64Array[]): ((term: Float64Array) => Float64Array[]) => {
    const clear = clearerOf([ones, ...regressors]);
    return (term) => {
      const score = clear(term);
      if (!score) return [];
      for (let t = 0; t < score.length; t++) score[t] *= weights[t];
      return [score];
    };
  };
  // Before the series begins, its values are taken to be at their mean.
  const z = new Float64Array(y.length + reach);
  z.set(standardized(y), reach);
  const back = (x: Float64Array, lag: number): Float64Array => x.subarray(reach + lags - lag, -lag);
  const near = testDirections(DIRECTIONS, pastOf(model), scorer(range(1, lags).map((lag) => back(z, lag))));
  if (reach <= 2) return near;

  const sz = squashed(z);
  const fraction = FAR_FRACTION / 2 / (reach - 2);
  const far = range(3, reach).flatMap((lag) => {
    const [last, own, bounded] = [back(z, 1), back(z, lag), back(sz, lag)];
    const directions: Direction<undefined>[] = [
      { name: `a bend in the value ${lag} periods back`, fraction, terms: () => [multiply(own, bounded), bounded] },
      { name: `regimes set by the value ${lag} periods back`, fraction, terms: () => [multiply(bounded, last)] },
    ];
    // A lag that the autoregression leaves out must not pass for nonlinearity in that lag.
    return testDirections(directions, undefined, scorer([last, own]));
  });
  return [...near.map((test) => ({ ...test, fraction: (1 - FAR_FRACTION) * test.fraction })), ...far];
}

export function boundedLinearityOutcome(
  { lags, shocks }: Autoregression,
  tests: DirectionTest[],
  reach: number,
): Outcome {
  return { nobs: shocks.length, ...combineDirections(tests), options: { lags, reach } };
}

const REACH: NumberOption<never> = {
  type: 'integer',
  title: 'Reach',
  description: 'The furthest lag in which nonlinearity is sought. The diagnosis uses 12 from 120 values on.',
  min: 2,
  max: 30,
  keywords: {},
  default: 2,
};

export const boundedLinearity = defineTest(
  {
    id: 'bounded-linearity',
    title: 'Robust linearity screen',
    family: 'nonlinearity',
    columns: { min: 1, max: 1 },
    ...LINEAR_MEAN,
    definition:
      'Five heteroskedasticity-robust LM tests for terms added to an autoregression. With z the standardised series, ' +
      'e its standardised residuals and the bounded s(x) = x / √(1 + x²), the terms are: z₁·s(z₁); s(z₁); z₁ and z₂ ' +
      'times s(z₁) and s(z₁)²; the same with s(z₂); and s(e₁)·s(z₁), s(e₁)·s(z₂) and s(e₂)·s(z₁). They get 25, 25, ' +
      '15, 15 and 20% of the level, and the statistic is the least p-value over its share. No term grows faster ' +
      'than the series, so a few large values cannot decide it. With a reach above 2, each further lag d adds ' +
      'zd·s(zd) with s(zd), and z₁·s(zd); together these get 15% of the level.',
    reference: 'Built for this package, on the robust LM form of Wooldridge (1990), Econometric Theory 6',
    options: { lags: AUTOREGRESSIVE_LAGS, reach: REACH },
  },
  ([series], { lags, reach }) => {
    requireLength(series, 5 * reach, `a reach of ${reach}`);
    const model = fitAutoregression(series, lags);
    const tests = testLinearity(model, reach);
    return {
      ...boundedLinearityOutcome(model, tests, reach),
      warnings: stationarityWarnings(series),
      present: ({ names: [name] }) => ({
        tables: [directionTable(tests)],
        figures: [
          {
            kind: 'curves',
            title: 'What the linear model leaves',
            caption: 'If the mean is linear, the local mean of the residuals is zero everywhere.',
            xLabel: `${name} one period earlier`,
            yLabel: 'Residual, in standard deviations',
            curves: localMeanCurves('Residuals', series.subarray(model.lags - 1, -1), standardized(model.shocks)),
          },
        ],
      }),
    };
  },
);
