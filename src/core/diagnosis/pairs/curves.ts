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
import type { ScaledPair } from './frame';

export interface CurvedFit extends RelationFit {
  relation: SplineRelation;
}

export function testCurves(inquiry: Inquiry, frame: ScaledPair): CurvedFit[] {
  return [0, 1].flatMap((dependent) => {
    const curve = attempt(() => testCurve(inquiry, frame, dependent));
    return curve instanceof InputError ? [] : curve;
  });
}

function testCurve(inquiry: Inquiry, frame: ScaledPair, dependent: number): CurvedFit {
  const relation = splineRelation(
    frame.columns[dependent].values,
    frame.columns[1 - dependent].values,
    frame.residuals[dependent],
  );
  const { residuals } = relation;
  const reversion = guardedReversion(residuals, relation.lineResiduals);
  const subject = subjectOf(inquiry, frame, dependent, policy.CURVE_SHARE);
  const test = inquiry.record('curved-cointegration', subject, curvedCointegrationOutcome(relation, reversion));
  return { form: 'curve', frame, dependent, relation, residuals, reversion, test };
}

export function bends(inquiry: Inquiry, { relation, reversion, test }: CurvedFit): boolean {
  if (relation.df === 0) return false;
  const subject: TestRole = {
    question: 'curvature',
    testedOn: 'level',
    share: policy.CURVATURE_SHARE,
    names: test.columns,
  };
  const { reject } = decisive(inquiry.record('relation-curvature', subject, curvatureOutcome(relation, reversion)));
  return reject && relation.improvement > policy.LEAST_CURVE_GAIN;
}

/**
 * A trending column is a clock, and a curve in it is only a curved trend. It says more than a clock if it fits clearly
 * better than a curve in time, or if the steps of the other column follow the steps that it implies.
 */
export function saysMoreThanTime({ frame, dependent, residuals }: RelationFit): boolean {
  const y = frame.columns[dependent].values;
  const inTime = splineRelation(y, line(y.length, -1, 2 / (y.length - 1))).residuals;
  if (dot(residuals, residuals) < policy.BEYOND_TIME.share * dot(inTime, inTime)) return true;
  const [steps, implied] = [y, subtract(y, residuals)].map((x) => demean(difference(x)));
  const scores = multiply(steps, implied);
  return dot(steps, implied) > policy.BEYOND_TIME.stepErrors * Math.sqrt(dot(scores, scores));
}
