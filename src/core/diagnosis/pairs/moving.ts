// A straight relation that moves: along a trend of its own, or by one shift. Each is tested only if it explains
// the fraction `least` of what the plain line leaves.
import { attempt, InputError } from '../../errors';
import { gregoryHansenFit } from '../../methods/cointegration';
import { Regression } from '../../numerics/regression';
import { lagged } from '../../numerics/terms';
import { dot } from '../../numerics/vector';
import type { Inquiry } from '../inquiry';
import { HOPELESS_SHIFT, SHIFT_FRACTION, SHIFT_TRIM, TREND_FRACTION } from '../policy';
import { guardedReversion, subjectOf, type RelationFit } from './fit';
import type { ScaledPair } from './scaled-pair';
import { roughTau, termsOf } from './gap';
import { testResiduals } from './lines';

export function testTrend(
  inquiry: Inquiry,
  scaled: ScaledPair,
  dependent: number,
  least: number,
): RelationFit | undefined {
  return unlessRefused(() => {
    const [y, x] = [dependent, 1 - dependent].map((i) => lagged(scaled.columns[i].values));
    const fit = new Regression({ response: y, regressors: [x], trend: 'ct' });
    if (improvementOn(scaled.residuals[dependent], fit.ssr()) < least) return undefined;
    return testResiduals(inquiry, { form: 'trend', scaled, dependent, residuals: fit.residuals() }, TREND_FRACTION);
  });
}

/** A shift that is left in would call for many lags, so they are chosen once it has been dated and taken out. */
export function testShift(
  inquiry: Inquiry,
  scaled: ScaledPair,
  dependent: number,
  least: number,
): RelationFit | undefined {
  const [y, x] = [dependent, 1 - dependent].map((i) => scaled.columns[i].values);
  const { shiftAt, tau } = likeliestShift(y, x);
  if (!(tau < HOPELESS_SHIFT)) return undefined;
  return unlessRefused(() => {
    const residuals = termsOf('shift', x, shiftAt).residuals(y);
    if (improvementOn(scaled.residuals[dependent], dot(residuals, residuals)) < least) return undefined;
    const reversion = guardedReversion(residuals, scaled.residuals[dependent]);
    if (reversion.tau > HOPELESS_SHIFT) return undefined;
    const { outcome } = gregoryHansenFit([y, x], {
      model: 'regime',
      lags: reversion.lags,
      maxLags: 'auto',
      trim: SHIFT_TRIM,
    });
    const test = inquiry.record('gregory-hansen', subjectOf(inquiry, scaled, dependent, SHIFT_FRACTION), outcome);
    return { form: 'shift', scaled, dependent, shiftAt, residuals, reversion, test };
  });
}

/** The least-squares date, which is sharper than that of the lowest t-ratio. y and x must be centred. */
function likeliestShift(y: Float64Array, x: Float64Array): { shiftAt: number; tau: number } {
  const n = y.length;
  const margin = Math.max(Math.ceil((SHIFT_TRIM / 2) * n), 3);
  const [allXx, allXy] = [dot(x, x), dot(x, y)];
  const best = { shiftAt: margin, explained: -Infinity, before: 0, after: 0 };
  for (let count = 1, sumX = 0, sumY = 0, xx = 0, xy = 0; count <= n - margin; count++) {
    sumX += x[count - 1];
    sumY += y[count - 1];
    xx += x[count - 1] * x[count - 1];
    xy += x[count - 1] * y[count - 1];
    if (count < margin) continue;
    const rest = n - count;
    const productBefore = xy - (sumX * sumY) / count;
    const productAfter = allXy - xy - (sumX * sumY) / rest;
    const before = productBefore / (xx - (sumX * sumX) / count);
    const after = productAfter / (allXx - xx - (sumX * sumX) / rest);
    const explained = (sumY * sumY * n) / (count * rest) + before * productBefore + after * productAfter;
    if (!(explained > best.explained)) continue;
    best.shiftAt = count;
    best.explained = explained;
    best.before = before;
    best.after = after;
  }
  const { shiftAt, explained, before, after } = best;
  let differences = 0;
  for (let t = 1; t < n; t++)
    if (t !== shiftAt) differences += (y[t] - y[t - 1] - (t < shiftAt ? before : after) * (x[t] - x[t - 1])) ** 2;
  return { shiftAt, tau: roughTau(n, differences, dot(y, y) - explained) };
}

function improvementOn(simpler: Float64Array, ssr: number): number {
  return 1 - ssr / dot(simpler, simpler);
}

function unlessRefused(test: () => RelationFit | undefined): RelationFit | undefined {
  const fit = attempt(test);
  return fit instanceof InputError ? undefined : fit;
}
