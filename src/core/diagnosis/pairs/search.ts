// Is there a long-run relation, and of which form? Each way to one has its fraction of the level.
import { splineRelation } from '../../methods/cointegration';
import { driftRatio } from '../../numerics/drift';
import { detrend } from '../../numerics/trend';
import { dot } from '../../numerics/vector';
import type { Doubt, SeriesFinding } from '../findings';
import { decisive, type Inquiry } from '../inquiry';
import * as policy from '../policy';
import { bends, saysMoreThanTime, testCurves, type CurvedFit } from './curves';
import { bothWays, gainOver, strongestFirst, unexplained, type RelationFit, type Route } from './fit';
import { corroboratedRoute, slopeStatistic, spreadRoute, testLine } from './lines';
import { testShift, testTrend } from './moving';
import type { PairScales } from './scale';

/** With `doubt`, no relation was found and the fit is only the nearest to one. */
export interface RelationSearch {
  fit: RelationFit;
  doubt?: Doubt;
  /** Null if the tests do not apply. */
  pValue: number | null;
}

export function searchRelations(
  inquiry: Inquiry,
  { fitted: scaled, alike }: PairScales,
  series: SeriesFinding[],
): RelationSearch {
  const bothDrift = scaled.columns.every(({ values }) => Math.abs(driftRatio(values)) > policy.DRIFTING);
  const fraction =
    policy.LINE_FRACTION[bothDrift ? 'drifting' : 'wandering'] * (alike.length > 0 ? policy.BESIDE_SPREAD : 1);
  const lines = [0, 1].map((dependent) => testLine(inquiry, scaled, dependent, fraction));
  const steady = lines.find(({ dependent }) => !series[dependent].mayWander);
  if (steady) return { fit: steady, doubt: withStationaryColumn(steady), pValue: null };

  // Any fit leaves stationary residuals if the dependent column is stationary by itself.
  const hasRoot = ({ dependent }: RelationFit): boolean => series[dependent].stationarity.verdict === 'unit-root';
  const holds = (route?: Route): route is Route => route !== undefined && route.pValue < inquiry.level();
  const curves = testCurves(inquiry, scaled);
  const [spread, line] = [spreadRoute(inquiry, alike, policy.SPREAD_FRACTION), bothWays(lines, fraction)];
  // Two stationary columns that were taken for walks reject in both directions too, but neither explains the other.
  const explains =
    lines.some((own) => slopeStatistic(own) > policy.CLEAR_SLOPE) ||
    curves.some((own) => unexplained(own) < policy.TIGHT_FIT);
  if (holds(line) && !explains && !holds(spread)) return { fit: restingOn(line), doubt: 'no-slope', pValue: 1 };

  // Two columns that each hug a trend line hug each other's too.
  if (holds(line) && !holds(spread) && ![...lines, ...curves.filter(saysMoreThanTime)].some(beatsTrendLine))
    return { fit: restingOn(line), doubt: 'only-trend', pValue: 1 };

  const straight = [spread, line, oneWayRoute(lines.filter(hasRoot))];
  if (!straight.some(holds)) straight.push(corroboratedRoute(inquiry, lines));
  const telling = curves.filter(
    (curve) =>
      (hasRoot(curve) || unexplained(curve) < policy.TIGHT_FIT) && (!curve.test.reject || saysMoreThanTime(curve)),
  );
  const plain = straight.find(holds);
  const [curve, moving] = [curveRoute(telling), movingRoutes(inquiry, lines, plain !== undefined)];
  const pValue = Math.min(...[...straight, curve, ...moving].map((route) => route?.pValue ?? 1), 1);

  const curved = (): Route | undefined => {
    // A line that holds may bend without the curve's own, weaker test rejecting.
    const bent = plain === line ? plainCurve(inquiry, curves) : undefined;
    if (bent) return { fits: [bent, ...line.fits], pValue: line.pValue };
    const [fit] = curve?.fits ?? [];
    const least = plain === line ? 1 : plain && plain === spread ? policy.PLAIN_CURVE_GAIN : 0;
    return holds(curve) && fit.relation.improvement > least && bends(inquiry, fit) ? curve : undefined;
  };
  const rivals = [curved() ?? [], moving.filter(holds)].flat();
  const best = rivals.sort((a, b) => cost(a) - cost(b)).at(0) ?? plain;
  if (best) return { fit: restingOn(best), pValue };

  [line, spread].forEach((route) => route && restingOn(route));
  telling.forEach(({ test }) => decisive(test));
  const nearest = spread?.fits[0] ?? line.fits[0];
  const isBorderline =
    line.pValue * fraction < inquiry.level() || (spread !== undefined && nearest.test.pValue < inquiry.level());
  const isOneWay =
    [curve, ...moving].some(holds) ||
    (lines.every(hasRoot) && line.fits[0].test.pValue < inquiry.level(policy.ONE_WAY_DOUBT));
  const isShort = scaled.residuals[0].length < policy.FEWEST_FOR_NONE;
  return {
    fit: nearest,
    doubt: isBorderline ? 'borderline' : isOneWay ? 'one-direction' : isShort ? 'short' : 'not-found',
    pValue,
  };
}

function beatsTrendLine({ scaled, dependent, residuals }: RelationFit): boolean {
  const aroundLine = detrend(scaled.columns[dependent].values, 'ct');
  return dot(residuals, residuals) < policy.BEYOND_TRENDS * dot(aroundLine, aroundLine);
}

function restingOn({ fits }: Route): RelationFit {
  for (const { test } of fits) decisive(test);
  return fits[0];
}

/** Such a column has no unit root to share, unless the other's shows through its noise. */
function withStationaryColumn(line: RelationFit): Doubt {
  const [y, x] = [line.dependent, 1 - line.dependent].map((i) => line.scaled.columns[i].values);
  const follows = slopeStatistic(line) > policy.CLEAR_SLOPE || splineRelation(y, x).unexplained < policy.TIGHT_FIT;
  if (follows) decisive(line.test);
  return follows ? 'conflict' : 'different-orders';
}

/** Noise in one column weakens the regression on that column, and leaves the other direction strong. */
function oneWayRoute(lines: RelationFit[]): Route | undefined {
  const [fit] = strongestFirst(
    lines.filter((line) => slopeStatistic(line) > policy.STRONG_SLOPE && saysMoreThanTime(line)),
  );
  return fit && { fits: [fit], pValue: fit.test.pValue / policy.ONE_WAY_FRACTION };
}

function curveRoute(curves: CurvedFit[]): (Route & { fits: CurvedFit[] }) | undefined {
  const [fit] = strongestFirst(curves);
  return fit && { fits: [fit], pValue: fit.test.pValue / policy.CURVE_FRACTION };
}

/** As for a line, one direction must be far stronger than both. The other column must also explain more than time. */
function movingRoutes(inquiry: Inquiry, lines: RelationFit[], lineHolds: boolean): (Route | undefined)[] {
  const { improvement, gain } = policy.MOVING_RELATION[lineHolds ? 'overLine' : 'alone'];
  const route = (fraction: number, test: (line: RelationFit) => RelationFit | undefined): Route | undefined => {
    const fits = strongestFirst(lines.flatMap((line) => test(line) ?? []));
    const [first] = fits;
    if (!first?.test.reject) return undefined;
    const explains = gainOver(detrend(first.scaled.columns[first.dependent].values, 'ct'), first) > policy.STRONG_SLOPE;
    const isNeeded = gainOver(first.scaled.residuals[first.dependent], first, 3) > gain;
    if (!explains || !isNeeded || !saysMoreThanTime(first)) return undefined;
    const oneWay = { fits: [first], pValue: first.test.pValue / policy.ONE_WAY_FRACTION };
    const both = fits.length === 2 && bothWays(fits, fraction);
    return both && both.pValue < Math.max(oneWay.pValue, inquiry.level())
      ? { ...both, pValue: Math.min(both.pValue, oneWay.pValue) }
      : oneWay;
  };
  return [
    route(policy.TREND_FRACTION, ({ scaled, dependent }) => testTrend(inquiry, scaled, dependent, improvement)),
    route(policy.SHIFT_FRACTION, ({ scaled, dependent }) => testShift(inquiry, scaled, dependent, improvement)),
  ];
}

function cost({ fits }: Route): number {
  return Math.min(...fits.map(unexplained)) * policy.FORM_HANDICAP[fits[0].form];
}

/** Noise in the regressor bends a line a little in one direction, but a true curve shows in both. */
function plainCurve(inquiry: Inquiry, curves: CurvedFit[]): CurvedFit | undefined {
  const bent = strongestFirst(curves.filter((curve) => bends(inquiry, curve)));
  return bent.length === 2 ? bent[0] : bent.find(({ relation }) => relation.improvement > policy.PLAIN_CURVE_GAIN);
}
