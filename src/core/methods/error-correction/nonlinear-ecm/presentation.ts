// A fitted error-correction model in the user's terms.
import { attempt, InputError } from '../../../errors';
import type { Status } from '../../framework/fitted-model';
import type { Figure, Presentation, ResultTable } from '../../framework/presentation';
import { speedCells, describeAdjusters, describeSpeed, type Correction } from '../common/correction';
import {
  flatStretch,
  gapResponse,
  membershipOf,
  regimeNames,
  shapeResponse,
  type CorrectionRegime,
  type ShapeFit,
} from './correction-shapes';
import type { Criteria } from '../../common/fitting/criteria';
import { describeGap, gapInUnits, type Equilibrium } from '../common/equilibrium';
import { systemFitFigures } from '../common/error-correction';
import { regimeFigure, stateFigure } from '../../common/fitting/figures';
import { isFragile, isSupported, isUsable, TENTATIVE } from '../../common/fitting/identification';
import { excludesZero, scaled } from '../../common/fitting/intervals';
import { placesOf } from '../../common/regimes/regimes';
import { automaticKnots, fitResponseCurve, responseFigure, straightResponse } from '../common/response-curve';
import { capitalised, figure, listed, percent, sentences, withInterval } from '../../common/fitting/wording';

export interface CorrectionAccount {
  /** None if the model is linear. */
  chosen: ShapeFit | undefined;
  /** None if the model is linear or not identified. */
  regimes: CorrectionRegime[];
  /** In the data's units. */
  edges: number[];
  /** That of the linear model. */
  overall: Correction;
  /** From the lowest BIC up, with the linear model. */
  candidates: { name: string; status: Status; criteria: Criteria; edges: number[] }[];
}

/** A smaller difference in BIC hardly favours either model. */
const CLEAR_BIC_LEAD = 6;

export function presentCorrection(equilibrium: Equilibrium, account: CorrectionAccount, names: string[]): Presentation {
  const { chosen, regimes, edges } = account;
  const shown = chosen && isUsable(chosen) ? chosen : undefined;
  const { start } = equilibrium;
  return {
    remark: sentences(
      describeGap(equilibrium, names),
      shown ? describeRegimes(equilibrium, shown, account, names) : describeLinear(account, names),
    ),
    tables: shown ? [regimeTable(regimes, placesOf(edges, shown.isBand), names)] : [],
    figures: [
      ...responseFigures(equilibrium, shown, names),
      stateFigure('Gap', start - 1, gapInUnits(equilibrium), edges),
      ...(shown
        ? [regimeFigure(start, shown.name === 'band' ? membershipOf(shown) : shown.weights, regimeNames(shown))]
        : []),
      ...systemFitFigures(equilibrium, chosen?.fit ?? equilibrium.linear, names),
    ],
  };
}

function describeRegimes(
  equilibrium: Equilibrium,
  shape: ShapeFit,
  account: CorrectionAccount,
  names: string[],
): string {
  const { regimes, edges } = account;
  const places = placesOf(edges, shape.isBand);
  const fastest = regimes.reduce((a, b) => (b.speed.lower > a.speed.lower ? b : a));
  const subjectOf = (regime: number): string =>
    shape.name === 'band' && regime === 1 ? 'the excess over the band' : 'the gap';
  const accounts = regimes.map((regime, i) => {
    const speed = regime.speed.standardError === 0 ? 'correction is held at zero' : describeSpeed(regime, subjectOf(i));
    const adjusters = regime === fastest ? ` There ${describeAdjusters(regime, names)}` : '';
    return `With the gap ${places[i]} (${percent(regime.share)} of the time) ${speed}.${adjusters}`;
  });
  const location = scaled(shape.location, equilibrium.gapScale);
  const flat = flatStretch(equilibrium, shape, regimes).map((z) => figure(z * equilibrium.gapScale));

  const role = shape.isBand
    ? `The ${shape.transition?.isMirrored ? 'half-width' : 'centre'} of the band`
    : 'The threshold';
  return sentences(
    isFragile(shape.evidence) && TENTATIVE,
    ...accounts,
    location.estimate !== null && `${role} is ${withInterval(location)}.`,
    flat.length > 0 &&
      `From ${flat[0]} to ${flat[1]} correction is under half as fast as in either regime, as in a band.`,
    describeBlend(equilibrium, shape),
    describeRanking(shape.name, account, equilibrium.gapScale),
  );
}

/** In a gradual transition the regimes' speeds are limits that the data may never see, so say what happens in fact. */
function describeBlend(equilibrium: Equilibrium, shape: ShapeFit): string | false {
  const { gap, gapScale } = equilibrium;
  const inTransit = shape.weights.filter((weight) => weight > 0.1 && weight < 0.9).length / gap.length;
  if (shape.name === 'band' || inTransit < 1 / 3) return false;
  const sorted = gap.toSorted();
  const gaps = Float64Array.of(0.025, 0.975).map((share) => sorted[Math.floor(share * gap.length)]);
  const [low, high] = Array.from(
    gapResponse(equilibrium, shape, gaps),
    (change, i) => `${figure(gaps[i] * gapScale)} closes by ${percent(-change / gaps[i])}`,
  );
  return `These speeds are limits, as ${percent(inTransit)} of the time neither regime holds fully: in one period a gap of ${low}, and one of ${high}.`;
}

function describeRanking(name: string, { candidates }: CorrectionAccount, gapScale: number): string {
  const bicOf = (wanted: string): number => candidates.find((each) => each.name === wanted)?.criteria.bic ?? 0;
  const withEdges = ({ name, edges }: CorrectionAccount['candidates'][number]): string =>
    edges.length > 0
      ? `the ${name} shape (${edges.length > 1 ? 'from' : 'at'} ${edges.map((edge) => figure(edge * gapScale)).join(' to ')})`
      : `the ${name} shape`;
  const gain = bicOf('linear') - bicOf(name);
  const close = candidates.filter(
    (each) =>
      isUsable(each) && ![name, 'linear'].includes(each.name) && each.criteria.bic < bicOf(name) + CLEAR_BIC_LEAD,
  );
  return sentences(
    `BIC ${gain > 0 ? `prefers the ${name} shape to` : `still ranks the ${name} shape behind`} the linear model, by ${gain > 0 && gain < CLEAR_BIC_LEAD ? 'only ' : ''}${figure(Math.abs(gain))}.`,
    close.length > 0 && `But ${listed(close.map(withEdges))} would fit about as well.`,
  );
}

function describeLinear({ chosen, overall, candidates }: CorrectionAccount, names: string[]): string {
  const linear = `${describeSpeed(overall)}: ${describeAdjusters(overall, names)}`;
  const [best, next] = candidates;
  if (chosen && !isSupported(chosen.evidence)) {
    return `The ${chosen.name} shape fits no better than chance would allow, so it is not identified. In the linear model ${linear}`;
  }
  if (chosen || best.name !== 'linear') {
    return `Adjustment looks nonlinear, but the ${(chosen ?? best).name} shape cannot be estimated from these data: rely on the semiparametric curve. On average ${linear}`;
  }
  const lead = next && next.criteria.bic - best.criteria.bic;
  return sentences(
    next &&
      `BIC prefers linear adjustment to every nonlinear shape, ${lead < CLEAR_BIC_LEAD ? 'though only ' : ''}by ${figure(lead)}.`,
    capitalised(linear),
  );
}

function regimeTable(regimes: CorrectionRegime[], places: string[], names: string[]): ResultTable {
  return {
    title: 'Regimes',
    headings: [
      'Regime',
      'Gap',
      '% of time',
      'Mean spell',
      ...['% closed a period', '95% from', 'to', 'Half-life'],
      ...names.map((name) => `% by ${name}`),
    ],
    rows: regimes.map((regime, i) => [
      ...[regime.name, places[i], 100 * regime.share, regime.meanSpell],
      ...speedCells(regime.speed),
      excludesZero(regime.speed) ? regime.halfLife : null,
      ...regime.parts.map((part) => 100 * part.estimate),
    ]),
  };
}

function responseFigures(equilibrium: Equilibrium, shape: ShapeFit | undefined, names: string[]): Figure[] {
  const curve = attempt(() => fitResponseCurve(equilibrium, automaticKnots(equilibrium.gap.length)));
  if (curve instanceof InputError) return [];
  return names.map((_, i) => {
    const fitted = shape && { label: `Fitted (${shape.name})`, values: shapeResponse(shape, i, curve.grid) };
    return responseFigure(equilibrium, curve, i, names, fitted ?? straightResponse(equilibrium, curve, i));
  });
}
