// What every kind of long-run relation has in common once it is fitted and tested.
import { gainInFit, reversionOf, type Reversion } from '../../methods/unit-root';
import { dot } from '../../numerics/vector';
import type { Evidence, GapShape } from '../findings';
import type { Inquiry, TestRole } from '../inquiry';
import { advantageOver, fitNoisyWalk } from './noisy-walk';
import { CURVE_MARGIN, IN_DOUBT, SEARCHED_LAGS } from '../policy';
import type { ScaledPair } from './scaled-pair';

/** A test of no relation, with one of the two columns as the dependent one. */
export interface RelationFit extends Omit<GapShape, 'logs'> {
  scaled: ScaledPair;
  /** On the scale of the scaled pair's dependent column. */
  residuals: Float64Array;
  reversion: Reversion;
  test: Evidence;
}

/** One way to a verdict of a relation. */
export interface Route {
  /** The one that describes the relation comes first. */
  fits: RelationFit[];
  /** Over its fraction of the level, so that the least of them is the p-value of the pair. */
  pValue: number;
}

export function subjectOf({ names }: Inquiry, scaled: ScaledPair, dependent: number, fraction: number): TestRole {
  const labels = names.map((name, i) => (scaled.logs[i] ? `log ${name}` : name));
  return {
    question: 'cointegration',
    testedOn: 'level',
    fraction,
    names: dependent === 0 ? labels : labels.toReversed(),
  };
}

export function strongestFirst<Tested extends RelationFit>(fits: Tested[]): Tested[] {
  return fits.toSorted((a, b) => a.test.statistic - b.test.statistic);
}

/** Both directions must reject, so the larger p-value counts. */
export function bothWays(fits: RelationFit[], fraction: number): Route {
  return { fits: strongestFirst(fits), pValue: Math.max(...fits.map(({ test }) => test.pValue)) / fraction };
}

/** The fraction of the dependent column's variation that a fit leaves. */
export function unexplained({ scaled, dependent, residuals }: RelationFit): number {
  const { values } = scaled.columns[dependent];
  return dot(residuals, residuals) / dot(values, values);
}

/** The Wald statistic of a fit against simpler residuals, which is χ² if its own are stationary. */
export function gainOver(simpler: Float64Array, { residuals, reversion }: RelationFit, parameters = 2): number {
  return gainInFit(simpler, residuals, reversion, parameters);
}

/** A spline or a shift can trace a walk under noise. So it gets that walk's lags unless it fits clearly better. */
export function guardedReversion(residuals: Float64Array, lineResiduals: Float64Array): Reversion {
  const own = reversionOf(residuals, 'auto', SEARCHED_LAGS);
  if (own.tau > IN_DOUBT.below || own.tau < IN_DOUBT.above) return own;
  const walk = fitNoisyWalk(lineResiduals);
  return walk.lags > own.lags && advantageOver(walk, own) < CURVE_MARGIN ? reversionOf(residuals, walk.lags) : own;
}
