// Is there a long-run relation? Is it curved? Is the adjustment to it nonlinear?
import { attempt, InputError } from '../errors';
import { boundedAdjustmentOutcome, testAdjustment } from '../methods/screening/bounded-adjustment';
import { curvedCointegrationOutcome } from '../methods/screening/curved-cointegration';
import { curvatureOutcome } from '../methods/screening/relation-curvature';
import { gainInFit, reversionOf, type Reversion } from '../methods/screening/reversion';
import { splineRelation, type SplineRelation } from '../methods/screening/spline-relation';
import { withTauLaw } from '../methods/unit-root/dickey-fuller';
import type { Evidence, PairFinding, RelationFinding, SeriesFinding } from './findings';
import { decisive, type Inquiry, type Subject } from './inquiry';
import { bendsInLevels, lineOf, type Frame } from './pair-frame';

/** Of the level: a line must hold in both directions, and a curve in either. */
const LINE_SHARE = 0.7;
const CURVE_SHARE = 0.1;
const CURVATURE_SHARE = 0.1;
const ADJUSTMENT_SHARE = 0.8;

/** A curve must explain this much of what the line leaves; less is no reason to give up the line. */
const LEAST_IMPROVEMENT = 0.1;
/** With this much, one direction is enough. */
const PLAIN_IMPROVEMENT = 0.4;

/** In a shorter sample the tests miss even a tight relation, so not rejecting says nothing. */
const FEWEST_FOR_NONE = 50;

/** The orders that BIC compares. Seasons are gone by now, and hundreds of pairs may be waiting. */
const SEARCHED_LAGS = 8;

/** A curve that leaves less than this share of a column's variation shows that the column moves with the other. */
const TIGHT_FIT = 0.25;

/** The 0.1% point of χ²(1). */
const CLEAR_SLOPE = 10.83;

const MOST_ADJUSTMENT_LAGS = 3;

interface Curve {
  relation: SplineRelation;
  reversion: Reversion;
  test: Evidence;
}

export function assessRelation(
  inquiry: Inquiry,
  frame: Frame,
  series: SeriesFinding[],
): Pick<PairFinding, 'relation' | 'pValue'> {
  const reversions = frame.residuals.map((residuals) => reversionOf(residuals, 'auto', SEARCHED_LAGS));
  const lines = reversions.map((reversion, dependent) => testLine(inquiry, frame, dependent, reversion));
  const steady = series.findIndex(({ mayWander }) => !mayWander);
  if (steady >= 0) {
    // It has no unit root to share, unless the other column's shows through its noise.
    const gain = gainInFit(frame.columns[steady].values, frame.residuals[steady], reversions[steady], 2);
    const isTied = decisive(lines[steady]).reject && gain > CLEAR_SLOPE;
    decisive(lines[1 - steady]);
    return {
      relation: isTied
        ? { verdict: 'inconclusive', cause: 'conflict' }
        : { verdict: 'none', cause: 'different-orders' },
      pValue: null,
    };
  }

  const curves = [0, 1].flatMap((dependent) => {
    const curve = attempt(() => testCurve(inquiry, frame, dependent));
    return curve instanceof InputError ? [] : { ...curve, dependent };
  });
  // Any curve leaves stationary residuals if the dependent column is stationary by itself.
  const telling = curves.filter(
    ({ dependent, relation }) => series[dependent].stationarity.differences === 1 || relation.unexplained < TIGHT_FIT,
  );
  const bestCurve = telling.toSorted((a, b) => a.test.statistic - b.test.statistic).at(0);
  const lineP = Math.max(...lines.map(({ pValue }) => pValue));
  const pValue = Math.min(lineP / LINE_SHARE, (bestCurve?.test.pValue ?? 1) / CURVE_SHARE, 1);

  const verdict = (): RelationFinding => {
    if (lines.every(({ reject }) => reject)) {
      lines.forEach(decisive);
      // Noise in the regressor bends a line a little in one direction, but a true curve shows in both.
      const bent = curves.filter((curve) => bends(inquiry, curve));
      const isCurved = bent.length === 2 || bent.some(({ relation }) => relation.improvement > PLAIN_IMPROVEMENT);
      return isCurved ? { verdict: 'nonlinear', line: null } : alongLine(inquiry, frame, lines);
    }
    if (bestCurve?.test.reject) {
      decisive(bestCurve.test);
      return bends(inquiry, bestCurve)
        ? { verdict: 'nonlinear', line: null }
        : { verdict: 'inconclusive', cause: 'one-direction' };
    }
    [...lines, ...telling.map(({ test }) => test)].forEach(decisive);
    if (lineP < inquiry.level()) return { verdict: 'inconclusive', cause: 'borderline' };
    const bothHaveRoots = series.every(({ stationarity }) => stationarity.differences === 1);
    if (bothHaveRoots && lines.some((line) => line.pValue < inquiry.level(CURVE_SHARE)))
      return { verdict: 'inconclusive', cause: 'one-direction' };
    return frame.residuals[0].length < FEWEST_FOR_NONE
      ? { verdict: 'inconclusive', cause: 'short' }
      : { verdict: 'none', cause: 'not-found' };
  };
  return { relation: verdict(), pValue };
}

function subjectOf({ names }: Inquiry, dependent: number, share: number): Subject {
  return { question: 'cointegration', testedOn: 'level', share, names: dependent === 0 ? names : names.toReversed() };
}

/** Engle and Granger's test, from the frame's own line. */
function testLine(inquiry: Inquiry, frame: Frame, dependent: number, { lags, fit, tau }: Reversion): Evidence {
  const { intercept, slope } = lineOf(frame, dependent);
  const details = { rho: 1 + fit.coefficient(0), lagsChosenBy: null, intercept, slopes: [slope] };
  const outcome = { nobs: fit.nobs, statistic: tau, options: { trend: 'c', lags }, details };
  return inquiry.record(
    'engle-granger',
    subjectOf(inquiry, dependent, LINE_SHARE),
    withTauLaw(outcome, 'c', 2, inquiry.level(LINE_SHARE)),
  );
}

function testCurve(inquiry: Inquiry, { columns }: Frame, dependent: number): Curve {
  const relation = splineRelation(columns[dependent].values, columns[1 - dependent].values);
  const reversion = reversionOf(relation.residuals, 'auto', SEARCHED_LAGS);
  const outcome = curvedCointegrationOutcome(relation, reversion);
  return {
    relation,
    reversion,
    test: inquiry.record('curved-cointegration', subjectOf(inquiry, dependent, CURVE_SHARE), outcome),
  };
}

function bends(inquiry: Inquiry, { relation, reversion, test }: Curve): boolean {
  if (relation.df === 0) return false;
  const subject: Subject = { question: 'curvature', testedOn: 'level', share: CURVATURE_SHARE, names: test.columns };
  const { reject } = decisive(inquiry.record('relation-curvature', subject, curvatureOutcome(relation, reversion)));
  return reject && relation.improvement > LEAST_IMPROVEMENT;
}

/** Adjustment is judged on the error that reverts more clearly, a choice that ignores the order of the columns. */
function alongLine(inquiry: Inquiry, frame: Frame, lines: Evidence[]): RelationFinding {
  const line = lineOf(frame);
  if (bendsInLevels(frame, line)) return { verdict: 'nonlinear', line };
  const dependent = lines[0].statistic <= lines[1].statistic ? 0 : 1;
  const columns = [dependent, 1 - dependent].map((i) => frame.columns[i].values);
  const lags = Math.min(Math.max(Number(lines[dependent].options.lags), 1), MOST_ADJUSTMENT_LAGS);
  const subject: Subject = {
    question: 'adjustment',
    testedOn: 'equilibrium error',
    share: ADJUSTMENT_SHARE,
    names: lines[dependent].columns,
  };
  const tests = attempt(() => testAdjustment(columns, frame.residuals[dependent], lags));
  const isNonlinear =
    !(tests instanceof InputError) &&
    decisive(inquiry.record('bounded-adjustment', subject, boundedAdjustmentOutcome(tests, columns[0].length, lags)))
      .reject;
  return { verdict: isNonlinear ? 'nonlinear-adjustment' : 'linear', ...line };
}
