// How often each regime holds, and how an autoregression behaves while it does.
import { EigenvalueDecomposition } from 'ml-matrix';
import type { ResultTable } from '../../framework/presentation';
import { capitalised, figure, percent, periods } from '../fitting/wording';

export type Occupancy = {
  name: string;
  share: number;
  /** The mean number of periods in a row. */
  meanSpell: number | null;
};

/** `membership` holds each row's position in `names`. */
export function occupancies(names: string[], membership: ArrayLike<number>): Occupancy[] {
  return names.map((name, regime) => {
    let [rows, spells] = [0, 0];
    for (let t = 0; t < membership.length; t++) {
      if (membership[t] !== regime) continue;
      rows++;
      if (t === 0 || membership[t - 1] !== regime) spells++;
    }
    return { name, share: rows / membership.length, meanSpell: spells > 0 ? rows / spells : null };
  });
}

/** How many of the ascending `edges` lie below each state. */
export function zonesOf(states: Float64Array, edges: number[]): Float64Array {
  return states.map((state) => edges.reduce((count, edge) => count + Number(state > edge), 0));
}

/** Periods until a deviation that shrinks by this factor each period has halved; null if it does not shrink. */
export function halfLifeOf(factor: number): number | null {
  return Math.abs(factor) < 1 ? Math.log(0.5) / Math.log(Math.abs(factor)) : null;
}

/** The eigenvalue of largest modulus. */
export function dominantRoot(matrix: number[][]): { modulus: number; angle: number } {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
  return realEigenvalues
    .map((real, i) => ({
      modulus: Math.hypot(real, imaginaryEigenvalues[i]),
      angle: Math.abs(Math.atan2(imaginaryEigenvalues[i], real)),
    }))
    .reduce((largest, root) => (root.modulus > largest.modulus ? root : largest));
}

export type RegimeDynamics = {
  largestRoot: number;
  halfLife: number | null;
  /** The period of the cycle of that root, 2 if it is negative; null if there is none. */
  cycle: number | null;
};

export function dynamicsOf(slopes: number[]): RegimeDynamics {
  const companion = slopes.map((_, i) => (i === 0 ? slopes : slopes.map((_, j) => Number(j === i - 1))));
  const { modulus, angle } = dominantRoot(companion);
  return { largestRoot: modulus, halfLife: halfLifeOf(modulus), cycle: angle > 0 ? (2 * Math.PI) / angle : null };
}

export type Regime = Occupancy & RegimeDynamics;

/** `where` is as in "at or below 3". */
export function describeRegime({ share, largestRoot, halfLife, cycle }: Regime, where: string): string {
  const isFelt = cycle !== null && largestRoot > 0.3;
  const swing = !isFelt ? '' : cycle === 2 ? ', alternating in sign' : `, in cycles of about ${periods(cycle)}`;
  return `${capitalised(where)} (${percent(share)} of the time) shocks ${describeFading(halfLife)}${swing} (largest root ${figure(largestRoot, 2)}).`;
}

function describeFading(halfLife: number | null): string {
  if (halfLife === null) return 'do not fade while the regime lasts';
  if (halfLife > 50) return 'hardly fade while the regime lasts';
  return halfLife < 1 ? 'fade within a period or two' : `halve in about ${periods(halfLife)}`;
}

export function regimeTable(regimes: Regime[], places: string[], variable: string): ResultTable {
  return {
    title: 'Regimes',
    headings: ['Regime', variable, '% of time', 'Mean spell', 'Largest root', 'Half-life'],
    rows: regimes.map(({ name, share, meanSpell, largestRoot, halfLife }, i) => [
      ...[name, places[i], 100 * share],
      ...[meanSpell, largestRoot, halfLife],
    ]),
  };
}

/** Where each regime holds: on the sides of the ascending `edges`, or, if `isBand`, between them and beyond. */
export function placesOf(edges: (number | null)[], isBand: boolean): string[] {
  const [first, last] = [edges[0], edges.at(-1)].map((edge) => (typeof edge === 'number' ? figure(edge, 4) : ''));
  const between = first && last ? `between ${first} and ${last}` : 'at middling values';
  if (isBand) return [between, first ? 'outside that band' : 'at extreme values'];
  const [low, high] = [first ? `at or below ${first}` : 'at low values', last ? `above ${last}` : 'at high values'];
  return edges.length > 1 ? [low, between, high] : [low, high];
}
