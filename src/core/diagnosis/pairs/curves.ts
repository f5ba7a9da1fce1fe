// A curved relation. A spline can trace almost any pair of trending series, so more is asked of it than of a line.
import { attempt, InputError } from '../../errors';
import {
  curvatureOutcome,
  curvedCointegrationOutcome,
  splineRelation,
  type SplineRelation,
} from '../../methods/cointegration';
import { demean, difference, dot, line, multiply, subtract } from '../../numerics/vector';
import { decisive, type Inquiry, type TestRole } from '../inquiry';
import * as policy from '../policy';
import { guardedReversion, subjectOf, type RelationFit } from './fit';
import type { ScaledPair } from './scaled-pair';

export interface CurvedFit extends RelationFit {
  relation: SplineRelation;
}

export function testCurves(inquiry: Inquiry, scaled: ScaledPair): CurvedFit[] {
  return [0, 1].flatMap((dependent) => {
    const curve = attempt(() => testCurve(inquiry, scaled, dependent));
    return curve instanceof InputError ? [] : curve;
  });
}

function testCurve(inquiry: Inquiry, scaled: ScaledPair, dependent: number): CurvedFit {
  const relation = splineRelation(
    scaled.columns[dependent].values,
    scaled.columns[1 - dependent].values,
    scaled.residuals[dependent],
  );
  const { residuals } = relation;
  const reversion = guardedReversion(residuals, relation.lineResiduals);
  const subject = subjectOf(inquiry, scaled, dependent, policy.CURVE_FRACTION);
  const test = inquiry.record('curved-cointegration', subject, curvedCointegrationOutcome(relation, reversion));
  return { form: 'curve', scaled, dependent, relation, residuals, reversion, test };
}

export function bends(inquiry: Inquiry, { relation, reversion, test }: CurvedFit): boolean {
  if (relation.df === 0) return false;
  const subject: TestRole = {
    question: 'curvature',
    testedOn: 'level',
    fraction: policy.CURVATURE_FRACTION,
    names: test.columns,
  };
  const { reject } = decisive(inquiry.record('relation-curvature', subject, curvatureOutcome(relation, reversion)));
  return reject && relation.improvement > policy.LEAST_CURVE_GAIN;
}

/**
 * A trending column is a clock, and a curve in it is only a curved trend. It says more than a clock if it fits clearly
 * better than a curve in time, or if the differences of the other column follow the differences that it implies.
 */
export function saysMoreThanTime({ scaled, dependent, residuals }: RelationFit): boolean {
  const y = scaled.columns[dependent].values;
  const inTime = splineRelation(y, line(y.length, -1, 2 / (y.length - 1))).residuals;
  if (dot(residuals, residuals) < policy.BEYOND_TIME.fraction * dot(inTime, inTime)) return true;
  const [differences, implied] = [y, subtract(y, residuals)].map((x) => demean(difference(x)));
  const scores = multiply(differences, implied);
  return dot(differences, implied) > policy.BEYOND_TIME.differenceErrors * Math.sqrt(dot(scores, scores));
}
