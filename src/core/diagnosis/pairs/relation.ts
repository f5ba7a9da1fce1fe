// From the relation that was found, or came nearest, to the verdict on a pair.
import { attempt, InputError } from '../../errors';
import { boundedAdjustmentOutcome, testAdjustment } from '../../methods/cointegration';
import type { Confidence, Gap, LinearRelation, PairFinding, RelationFinding, SeriesFinding } from '../findings';
import { decisive, type Inquiry, type TestRole } from '../inquiry';
import * as policy from '../policy';
import { bends, testCurves } from './curves';
import { subjectOf, type RelationFit } from './fit';
import { bendsInLevels, lineOf } from './scaled-pair';
import { adjusters, halfLifeOf, rootMeanSquare, termsOf } from './gap';
import { isSpreadWithin, type PairScales } from './scale';
import { searchRelations } from './search';

export function assessRelation(
  inquiry: Inquiry,
  scales: PairScales,
  series: SeriesFinding[],
): Omit<PairFinding, 'columns' | 'sample' | 'evidence'> {
  const { fit, doubt, pValue } = searchRelations(inquiry, scales, series);
  if (!doubt) {
    const relation = relationOf(inquiry, fit, scales);
    return { relation, pValue, gap: gapOf(fit, true), confidence: confidenceInRelation(pValue ?? 1) };
  }
  if (doubt === 'only-trend')
    return { relation: { verdict: 'none', cause: doubt }, pValue, gap: null, confidence: 'medium' };
  if (pValue !== null && fit.form === 'spread' && tracksClosely(scales))
    return {
      relation: { verdict: 'inconclusive', cause: 'slow-gap' },
      pValue,
      gap: gapOf(fit, false),
      confidence: 'low',
    };
  if (doubt !== 'not-found' && doubt !== 'different-orders')
    return { relation: { verdict: 'inconclusive', cause: doubt }, pValue, gap: null, confidence: 'low' };
  const confidence =
    doubt === 'not-found'
      ? confidenceInNone(inquiry, fit)
      : series.every(({ confidence }) => confidence === 'high')
        ? 'high'
        : 'medium';
  return { relation: { verdict: 'none', cause: doubt }, pValue, gap: null, confidence };
}

function relationOf(inquiry: Inquiry, fit: RelationFit, { inLevels }: PairScales): RelationFinding {
  if (fit.form === 'curve') return { verdict: 'nonlinear', line: null };
  const line = equationOf(fit);
  const isMixed = line.logs[0] !== line.logs[1];
  // A power near enough to a line on the range of the data is no curve.
  const isCurved =
    fit.form === 'line' &&
    bendsInLevels(fit.scaled, line) &&
    (isMixed || testCurves(inquiry, inLevels).some((curve) => bends(inquiry, curve)));
  if (isCurved || isMixed) return { verdict: 'nonlinear', line };
  return { verdict: adjustsNonlinearly(inquiry, fit) ? 'nonlinear-adjustment' : 'linear', ...line };
}

/** With the first column on the left, whichever direction was the stronger. After a shift it is the later line. */
function equationOf({ form, scaled, shiftAt }: RelationFit): LinearRelation {
  const [y, x] = scaled.columns;
  const line = lineOf(scaled);
  if (form === 'spread') return { ...line, intercept: y.centre - x.centre, slope: 1 };
  if (form !== 'trend' && form !== 'shift') return line;
  const [constant, own, third, turn = 0] = termsOf(form, x.values, shiftAt).coefficients(y.values);
  const inUnits = (level: number, scaled: number): Pick<LinearRelation, 'intercept' | 'slope'> => {
    const slope = (scaled * y.scale) / x.scale;
    return { intercept: y.centre + y.scale * level - slope * x.centre, slope };
  };
  return form === 'trend'
    ? { ...line, ...inUnits(constant - third / 2, own), trend: (y.scale * third) / y.values.length }
    : { ...line, ...inUnits(constant + third, own + turn), before: inUnits(constant, own) };
}

/** Adjustment is judged on the error that reverts more clearly, a choice that ignores the order of the columns. */
function adjustsNonlinearly(inquiry: Inquiry, { scaled, dependent, residuals, reversion }: RelationFit): boolean {
  const columns = [dependent, 1 - dependent].map((i) => scaled.columns[i].values);
  const lags = Math.min(Math.max(reversion.lags, 1), policy.MOST_ADJUSTMENT_LAGS);
  const outcome = attempt(() =>
    boundedAdjustmentOutcome(testAdjustment(columns, residuals, lags), columns[0].length, lags),
  );
  if (outcome instanceof InputError) return false;
  const subject: TestRole = {
    ...subjectOf(inquiry, scaled, dependent, policy.ADJUSTMENT_FRACTION),
    question: 'adjustment',
    testedOn: 'equilibrium error',
  };
  return decisive(inquiry.record('bounded-adjustment', subject, outcome)).reject;
}

function gapOf({ form, scaled, dependent, shiftAt, residuals, reversion }: RelationFit, closes: boolean): Gap {
  const { values, scale } = scaled.columns[dependent];
  const size = rootMeanSquare(residuals);
  return {
    shape: { form, logs: scaled.logs, dependent, ...(shiftAt !== undefined && { shiftAt }) },
    size: scale * size,
    fraction: size / rootMeanSquare(values),
    halfLife: halfLifeOf(reversion),
    adjusts: closes
      ? adjusters(
          scaled.columns.map((column) => column.values),
          residuals,
          reversion.lags,
        )
      : [false, false],
  };
}

function tracksClosely({ alike }: PairScales): boolean {
  return alike.some((scaled) => isSpreadWithin(scaled, policy.TRACKING));
}

function confidenceInRelation(pValue: number): Confidence {
  return pValue < policy.PAIR_CONFIDENCE.high ? 'high' : pValue < policy.PAIR_CONFIDENCE.medium ? 'medium' : 'low';
}

/** `none` is a claim too: it takes a long sample, and no test that comes near rejecting. */
function confidenceInNone({ evidence }: Inquiry, { residuals }: RelationFit): Confidence {
  const nearest = Math.min(
    ...evidence.filter((test) => test.decisive && test.method !== 'curved-cointegration').map(({ pValue }) => pValue),
  );
  const { length, high, medium } = policy.PAIR_CONFIDENCE.none;
  const margin = nearest * Math.min(residuals.length / length, 1);
  return margin > high ? 'high' : margin > medium ? 'medium' : 'low';
}
