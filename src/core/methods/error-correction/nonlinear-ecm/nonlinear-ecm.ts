import { InputError } from '../../../errors';
import { TREND, trimOption } from '../../framework/common-options';
import { defineModel } from '../../framework/method';
import { shownIf } from '../../common/fitting/coefficients';
import { correctionOf } from '../common/correction';
import {
  correctionRecursion,
  correctionRegimes,
  fitShape,
  shapeCoefficients,
  SHAPES,
  type ShapeFit,
  type ShapeName,
} from './correction-shapes';
import { EQUILIBRIUM_OPTIONS, equilibriumOf, linearCorrection } from '../common/equilibrium';
import { SYSTEM_COLUMNS, systemWarnings } from '../common/error-correction';
import { CLEAR_LEAD, isUsable } from '../../common/fitting/identification';
import { single } from '../../common/fitting/intervals';
import { requireSearchable } from '../../common/fitting/limits';
import { modelEstimate } from '../../common/fitting/model-estimate';
import { presentCorrection } from './presentation';
import { checkResiduals } from '../../common/fitting/residual-checks';
import { listed } from '../../common/fitting/wording';

export const nonlinearEcm = defineModel(
  {
    id: 'nonlinear-ecm',
    title: 'Nonlinear error correction',
    columns: SYSTEM_COLUMNS,
    purpose: 'Which series adjusts, how fast, and the band or threshold at which that changes',
    definition:
      'First the gap z is the first column less its long-run relation with the others, which is fitted by dynamic ' +
      'OLS (plain OLS with leadsAndLags = none). Then Δy[t] = first·(1 − G)·z[t−1] + ' +
      'second·G·z[t−1] + any constant + lagged changes. With L the logistic function, G is L(λ(z − c)) (logistic), ' +
      '1 − exp(−λ(z − c)²) (exponential), 1 + L(λ(z − c)) − L(λ(z + c)) (double-logistic), ' +
      'max(0, 1 − c/|z|) (band: not in the paper, and chosen over a smooth shape only if its ' +
      'likelihood is clearly higher), 1 if z > c (threshold), or ' +
      'λ(z − c)²/(1 + λ(z − c)²) (rational: a cubic over a quadratic without poles). In the logistic, threshold and ' +
      'rational shapes the constant switches too, as the mean gap need not be the equilibrium. A grid over λ and c ' +
      '(on 10,000 rows spread over a longer sample) starts nonlinear least squares. The paper adds up the squared ' +
      'residuals of all equations, which depends on their units; here the determinant of their covariance is ' +
      'minimised. Standard errors are its sandwich, with HC3 weights, and take the long-run relation as known; at or ' +
      'near an abrupt switch they add the scatter of the coefficients over plausible thresholds. What ' +
      'is on a bound or not identified is null, with a warning. For series with one cointegrating relation, ' +
      'and up to 250,000 observations.',
    reference: "Magri and Medeiros (2013), Brazilian Review of Econometrics 33; Nachane's survey, section 6.5",
    options: {
      shape: {
        type: 'choice',
        title: 'Shape',
        description: 'How the response changes with the gap.',
        choices: {
          bic: 'the identified shape that BIC prefers, which may be linear',
          'double-logistic': 'a band with two edges, as transaction costs give',
          band: 'a band, beyond which only the excess is corrected',
          exponential: 'a band that fades out',
          logistic: 'a gradual change from low to high gaps',
          threshold: 'an abrupt change from low to high gaps',
          rational: 'a rational polynomial',
          linear: 'the same response at every gap',
        },
        default: 'bic',
      },
      innerSlope: {
        type: 'boolean',
        title: 'Correction inside the band',
        description:
          'False holds it at zero in the double-logistic, band and exponential shapes, as in the wheat-price study.',
        default: true,
      },
      trim: { ...trimOption('The smallest share of the observations on each side of the threshold.'), default: 0.05 },
      ...EQUILIBRIUM_OPTIONS,
      trend: {
        ...TREND,
        description: 'In the long-run relation. With n the gap is measured from zero, not from its mean.',
      },
      constant: {
        type: 'boolean',
        title: 'Constant in the equations',
        description: 'False leaves it out of every regime. The wheat-price study has this false and the trend n.',
        default: true,
      },
    },
  },
  (columns, { shape: wanted, innerSlope, trim, ...given }) => {
    requireSearchable(columns[0]);
    const equilibrium = equilibriumOf(columns, given, 6);
    const linear = linearCorrection(equilibrium);
    const names = (Object.keys(SHAPES) as ShapeName[]).filter((name) => wanted === 'bic' || wanted === name);
    const fits = names
      .flatMap((name) => fitShape(equilibrium, name, { trim, innerSlope }) ?? [])
      .sort((a, b) => a.criteria.bic - b.criteria.bic);
    if (wanted === 'threshold' && fits.length === 0) {
      throw new InputError('no threshold leaves enough observations in each regime');
    }
    const chosen: ShapeFit | undefined = wanted === 'bic' ? bestShape(fits, linear.criteria.bic) : fits[0];

    const { criteria } = chosen ?? linear;
    const fit = chosen?.fit ?? equilibrium.linear;
    const shown = chosen && isUsable(chosen) ? chosen : undefined;
    const regimes = shown ? correctionRegimes(equilibrium, shown) : [];
    const edges = (shown?.edges ?? []).map((edge) => edge * equilibrium.gapScale);
    const linearEstimates = equilibrium.linear.sandwich();
    const overall = correctionOf(equilibrium.gapWeights, (weights) => single(linearEstimates(weights), 0));
    const passedOver = fits
      .filter((each) => !isUsable(each) && each.criteria.bic < criteria.bic)
      .map(({ name }) => name);
    const candidates = [...fits, { name: 'linear', status: 'ok' as const, criteria: linear.criteria, edges: [] }].sort(
      (a, b) => a.criteria.bic - b.criteria.bic,
    );
    const shape = chosen?.name ?? 'linear';

    return modelEstimate({
      label: shape,
      nobs: fit.nobs,
      options: { shape, innerSlope, trim, constant: given.constant, ...equilibrium.options },
      status: chosen?.status ?? 'ok',
      recursion: correctionRecursion(equilibrium, chosen),
      criteria,
      coefficients: chosen ? shownIf(isUsable(chosen), shapeCoefficients(equilibrium, chosen)) : linear.coefficients,
      residualChecks: fit.residuals.map((errors, i) =>
        checkResiduals(errors, chosen?.gradient(i) ?? fit.regressors, [equilibrium.gap]),
      ),
      linear: chosen && linear,
      compared: candidates.map((each) => ({
        ...each,
        label: isUsable(each) ? each.name : `${each.name} (${each.status.replace('-', ' ')})`,
      })),
      details: {
        shape,
        relation: equilibrium.relation,
        band: shown?.isBand && edges.length > 0 ? edges : null,
        regimes,
        linearCorrection: overall,
        evidence: chosen?.evidence ?? null,
        shapes: candidates.map(({ name, status, criteria: { parameters, logLikelihood, aic, bic } }) => ({
          shape: name,
          status,
          parameters,
          logLikelihood,
          aic,
          bic,
        })),
      },
      warnings: [
        ...equilibrium.warnings,
        ...(chosen?.warnings ?? []),
        ...(passedOver.length > 0
          ? [`BIC is lower for a shape whose parameters could not be estimated: ${listed(passedOver)}.`]
          : []),
        ...systemWarnings(fit),
      ],
      present: ({ names }) => presentCorrection(equilibrium, { chosen, regimes, edges, overall, candidates }, names),
    });
  },
);

/**
 * `fits` run from the lowest BIC up. The kinked band saves a parameter only by assuming its edge sharp, and would so
 * displace smooth shapes that are true, with a narrower band than theirs. So it needs a clear lead in likelihood.
 */
function bestShape(fits: ShapeFit[], linearBic: number): ShapeFit | undefined {
  const [best, next] = fits.filter((fit) => isUsable(fit) && fit.criteria.bic < linearBic);
  const yields =
    best?.name === 'band' &&
    next?.isBand &&
    2 * (best.criteria.logLikelihood - next.criteria.logLikelihood) < CLEAR_LEAD;
  return yields ? next : best;
}
