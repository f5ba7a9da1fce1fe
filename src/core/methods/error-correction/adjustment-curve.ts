import { InputError } from '../../errors';
import { only } from '../../numerics/system-fit';
import { defineModel } from '../framework/method';
import type { Coefficient } from '../common/fitting/coefficients';
import { speedCells, correctionOf, describeAdjusters, type Correction } from './common/correction';
import { criteriaOf } from '../common/fitting/criteria';
import {
  describeGap,
  EQUILIBRIUM_OPTIONS,
  equilibriumOf,
  gapBefore,
  gapInUnits,
  linearCorrection,
} from './common/equilibrium';
import {
  byEquation,
  shortRunCoefficients,
  SYSTEM_COLUMNS,
  systemFitFigures,
  systemRecursion,
  systemWarnings,
} from './common/error-correction';
import { stateFigure } from '../common/fitting/figures';
import { excludesZero, scaled } from '../common/fitting/intervals';
import { modelEstimate } from '../common/fitting/model-estimate';
import { checkResiduals } from '../common/fitting/residual-checks';
import {
  automaticKnots,
  bandOf,
  fitResponseCurve,
  KNOTS,
  responseFigure,
  straightResponse,
} from './common/response-curve';
import { robustScoreTest, type ChiSquareTest } from '../common/fitting/score-test';
import { figure, listed, percent, sentences } from '../common/fitting/wording';

/** The stretches of the gap over which the curve's slope is reported, by its quantiles. */
const STRETCHES = [
  { name: 'low', label: 'low gaps', fractions: [0.025, 0.25] },
  { name: 'middle', label: 'the middle half of gaps', fractions: [0.25, 0.75] },
  { name: 'high', label: 'high gaps', fractions: [0.75, 0.975] },
];

export const adjustmentCurve = defineModel(
  {
    id: 'adjustment-curve',
    title: 'Adjustment curve',
    columns: SYSTEM_COLUMNS,
    purpose: 'How each series responds to a gap from equilibrium, with no shape assumed',
    definition:
      'Δy[t] = f(z[t−1]) + lagged changes of all series, where the gap z is the first column less its ' +
      'long-run relation with the others, which is fitted by dynamic OLS (plain OLS with leadsAndLags = none). ' +
      'The paper does not name its smoother; here f is a natural cubic spline, with knots halfway between ' +
      'equal steps and equal shares from the 2.5% to the 97.5% point of z. The curve is given net of its mean, with a ' +
      'pointwise 95% HC3 band that takes the long-run relation as known and leaves out smoothing bias. The ' +
      "coefficients are the curve's mean slopes over low, middle and high gaps, and a robust LM test compares it with " +
      'a line. For series with one cointegrating relation.',
    reference: 'Magri and Medeiros (2013), Brazilian Review of Econometrics 33',
    options: { ...EQUILIBRIUM_OPTIONS, knots: KNOTS },
  },
  (columns, given) => {
    const knots = given.knots === 'auto' ? automaticKnots(columns[0].length) : given.knots;
    const equilibrium = equilibriumOf(columns, given, knots);
    const { scales, gapScale, gapWeights, linear, relation } = equilibrium;
    const curve = fitResponseCurve(equilibrium, knots);
    const { fit } = curve;
    if (!fit.regressors.hasFullRank) throw new InputError(`the gap takes too few distinct values for ${knots} knots`);
    const equations = byEquation(equilibrium, (weights) => curve.estimates(weights));
    const stretches = STRETCHES.map(({ name, label, fractions }) => {
      const [from, to] = fractions.map((fraction) => curve.quantile(fraction));
      if (!(to - from > 1e-6)) throw new InputError('the gap takes too few distinct values for a curve');
      const slopes = equations.map((estimates, i): Coefficient => ({
        name: `slopes.${name}.${i}`,
        label: (names) => `Δ${names[i]}: slope over ${label}`,
        ...scaled(curve.slope(estimates, from, to), scales[i] / gapScale),
      }));
      const { speed, parts } = correctionOf(gapWeights, (weights) => curve.slope(curve.estimates(weights), from, to));
      return { label, slopes, summary: { name, from: from * gapScale, to: to * gapScale, speed, parts } };
    });
    const linearity = robustScoreTest(linear.residuals, linear.regressors, curve.basis.slice(1));
    const summaries = stretches.map(({ summary }) => summary);
    const strongest = summaries.reduce((a, b) => (b.speed.lower > a.speed.lower ? b : a));

    return modelEstimate({
      label: 'semiparametric',
      nobs: fit.nobs,
      options: { ...equilibrium.options, knots },
      status: 'ok',
      recursion: systemRecursion(equilibrium, fit, (past) => [...curve.basisAt(gapBefore(equilibrium, past)), 1]),
      criteria: criteriaOf(fit, scales, scales.length * fit.regressors.rank),
      coefficients: [
        ...stretches.flatMap(({ slopes }) => slopes),
        ...shortRunCoefficients(equilibrium, equations, curve.basis.length + 1),
      ],
      residualChecks: fit.residuals.map((errors) => checkResiduals(errors, fit.regressors, [equilibrium.gap])),
      linear: linearCorrection(equilibrium),
      details: {
        relation,
        linearity,
        stretches: summaries,
        curve: {
          gap: Array.from(curve.grid, (z) => z * gapScale),
          responses: scales.map((scale, i) => bandOf(curve, only(i, scales.length), scale)),
          gapChange: bandOf(curve, gapWeights, gapScale),
        },
      },
      warnings: [...equilibrium.warnings, ...systemWarnings(fit)],
      present: ({ names }) => ({
        remark: sentences(
          describeGap(equilibrium, names),
          describeLinearity(linearity),
          `Of each further unit of gap, the next period takes back ${listed(stretches.map(describeStretch))}.`,
          `Where correction is clearest, ${describeAdjusters(strongest, names)}`,
        ),
        tables: [
          {
            title: 'Correction of each further unit of gap',
            headings: ['Gaps', 'From', 'To', '% taken back', '95% from', 'to'],
            rows: summaries.map((summary) => [summary.name, summary.from, summary.to, ...speedCells(summary.speed)]),
          },
        ],
        figures: [
          ...names.map((_, i) => responseFigure(equilibrium, curve, i, names, straightResponse(equilibrium, curve, i))),
          stateFigure('Gap', equilibrium.start - 1, gapInUnits(equilibrium), []),
          ...systemFitFigures(equilibrium, fit, names),
        ],
      }),
    });
  },
);

function describeStretch({
  label,
  summary,
}: {
  label: string;
  summary: Pick<Correction, 'speed'> & Record<'from' | 'to', number>;
}): string {
  const fraction = excludesZero(summary.speed) ? percent(summary.speed.estimate) : 'no clear part';
  return `${fraction} over ${label} (${figure(summary.from)} to ${figure(summary.to)})`;
}

function describeLinearity(test: ChiSquareTest | null): string | false {
  if (!test) return false;
  const p = test.pValue < 0.001 ? 'p < 0.001' : `p = ${test.pValue.toFixed(3)}`;
  return test.pValue < 0.05
    ? `The response to it is curved (${p}); nonlinear-ecm can give it a shape.`
    : `The response to it does not differ clearly from a straight line (${p}), so read little into its bends.`;
}
