import { absoluteNormalDistribution } from '../../distributions/standard';
import { attempt, InputError } from '../../errors';
import { lagged, lagsOf } from '../../numerics/terms';
import { Regression } from '../../numerics/regression';
import { normalize } from '../../numerics/trend';
import { difference, multiply } from '../../numerics/vector';
import { clusteringWarnings, outlierWarnings } from '../common/assumptions';
import { lagOptions, TREND_WITH_CONSTANT } from '../framework/common-options';
import { localMeanCurves } from '../common/local-means';
import { defineTest } from '../framework/method';
import type { ChoiceOption, ValuesOf } from '../framework/options';
import type { Figure } from '../framework/presentation';
import { requireLength, requireModestSize, requireNoise, requireTestable } from '../framework/requirements';
import { chooseLags, type ChosenLags } from './common/dickey-fuller';

type Scale = 'level' | 'log';

const SCALE: ChoiceOption<Scale> = {
  type: 'choice',
  title: 'Scale',
  description: 'The scale that the null hypothesis takes to be right. The other is shown beside it where it exists.',
  choices: { level: 'the series as it is', log: 'its logarithm' },
  default: 'level',
};

const OPTIONS = {
  scale: SCALE,
  trend: { ...TREND_WITH_CONSTANT, default: 'ct' as const },
  ...lagOptions('Lagged differences in the test regression.', 1, 'bic'),
};

interface ScaleTest {
  tRatio: number;
  pValue: number;
  fit: Regression;
  lagChoice: ChosenLags;
}

/** Franses and McAleer (1998): the t-ratio of (Δy[t−1])² when it is added to the ADF regression. */
function testScale(series: Float64Array, { trend, ...given }: ValuesOf<typeof OPTIONS>): ScaleTest {
  const y = normalize(series, trend);
  const lagChoice = chooseLags(y, trend, given, 1);
  requireLength(y, 2 * lagChoice.lags + 6, `${lagChoice.lags} lags`);
  requireModestSize(lagChoice.lags, `${lagChoice.lags} lags`);
  const differences = difference(y);
  const linear = [lagged(y), ...lagsOf(differences, lagChoice.lags)];
  const square = lagged(multiply(differences, differences), 1);
  const fit = requireNoise(new Regression({ response: lagged(differences), regressors: [...linear, square], trend }));
  if (!fit.isIdentified(linear.length)) throw new InputError('its steps take too few distinct values');
  const tRatio = fit.tRatio(linear.length);
  return { tRatio, pValue: absoluteNormalDistribution.pValue(Math.abs(tRatio)).value, fit, lagChoice };
}

function onScale(y: Float64Array, scale: Scale): Float64Array {
  if (scale === 'level') return y;
  const position = y.findIndex((value) => value <= 0);
  if (position >= 0) throw new InputError(`value ${position + 1} is not positive, so it has no logarithm`);
  const logs = y.map((value) => Math.log(value / y[0]));
  requireTestable(logs, 0);
  return logs;
}

export const fransesMcaleer = defineTest(
  {
    id: 'franses-mcaleer',
    title: 'Franses-McAleer (level or log)',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    nullLabel: 'the chosen scale',
    nullHypothesis: 'the ADF regression is linear on the chosen scale',
    alternative: 'the chosen scale is the wrong one for a unit-root test',
    definition:
      'The absolute t-ratio of (Δy[t−1])² added to the ADF regression, against the normal distribution. It tests the scale, ' +
      'not the unit root. This is our own version of the idea in the paper’s abstract, a t-ratio on an added variable; ' +
      'the paper’s variable may differ. Much of its power comes from volatility that ' +
      'moves with the level, so volatility clustering also makes it reject. For a positive series the level and ' +
      'the logarithm are both tested.',
    reference: 'After Franses and McAleer (1998), Journal of Time Series Analysis 19',
    options: OPTIONS,
  },
  ([y], given) => {
    const { scale, trend, level } = given;
    const tested = testScale(onScale(y, scale), given);
    const otherScale: Scale = scale === 'level' ? 'log' : 'level';
    const other = attempt(() => testScale(onScale(y, otherScale), given));
    const tests = { [scale]: tested, ...(!(other instanceof InputError) && { [otherScale]: other }) };
    const results = Object.entries(tests).map(([name, { tRatio, pValue }]) => ({ name, tRatio, pValue }));
    const residuals = tested.fit.residuals();
    return {
      nobs: tested.fit.nobs,
      statistic: Math.abs(tested.tRatio),
      distribution: absoluteNormalDistribution,
      options: { scale, trend, ...tested.lagChoice },
      details: Object.fromEntries(results.map(({ name, ...numbers }) => [name, numbers])),
      warnings: [
        ...clusteringWarnings(residuals, 'A wrong scale is one cause of that.'),
        ...outlierWarnings(residuals),
      ],
      present: ({ names: [column] }) => ({
        remark: advise(results.map(({ name, pValue }) => ({ name, isRejected: pValue < level }))),
        tables: [
          {
            title: 'Each scale',
            headings: ['Scale', 't-ratio', 'p-value'],
            rows: results.map(({ name, tRatio, pValue }) => [name, tRatio, pValue]),
          },
        ],
        figures: [differenceSizeFigure(y, scale, column)],
      }),
    };
  },
);

function advise(scales: { name: string; isRejected: boolean }[]): string {
  if (scales.length === 1) return 'Only this scale could be tested. A logarithm needs positive values.';
  const kept = scales.filter(({ isRejected }) => !isRejected);
  if (kept.length === 1) return `Only the ${kept[0].name} passes, so test for a unit root on that scale.`;
  return kept.length === 0
    ? 'Both the level and the log are rejected. Look for another scale, outliers or nonlinear dynamics.'
    : 'Neither the level nor the log is rejected. The test often cannot tell them apart, so consult the chart too.';
}

function differenceSizeFigure(y: Float64Array, scale: Scale, name: string): Figure {
  return {
    kind: 'curves',
    title: 'Size of the steps at each level',
    caption: 'On the right scale steps are as large at high levels as at low ones.',
    xLabel: name,
    yLabel: `Size of the next step in the ${scale}`,
    curves: localMeanCurves('Steps', y.subarray(0, -1), difference(onScale(y, scale)).map(Math.abs)),
  };
}
