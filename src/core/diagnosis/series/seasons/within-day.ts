// A job that runs every so many minutes or hours, which would otherwise pass for a daily pattern.
import { normalize } from '../../../numerics/trend';
import { difference, dot } from '../../../numerics/vector';
import { cycleOfRows, type Cycle } from '../../../seasonal-cycles';
import * as policy from '../../policy';
import { patternOf } from './pattern';
import { significanceOfLength } from './significance';

/** The rows between its runs. Any daily pattern has a share of its strength at such intervals. */
export function intervalWithin(y: Float64Array, rows: Uint32Array, day: Cycle, minutes: number): number | undefined {
  const { minutes: intervals, overShare, ofDaily, errors } = policy.WITHIN_DAY;
  const count = Math.max(policy.SEASON_WINDOW.values, 2 * day.slots);
  const [end, endRows] = [y.subarray(-count), rows.subarray(-count)];
  const forms = [end, difference(end)].map((x) => normalize(x, 'c'));
  // Most series show at once that they are no more alike after a whole interval than after half of one.
  const repeatsAt = (length: number): boolean =>
    forms.some(
      (x) => dot(x.subarray(length), x) - dot(x.subarray(length >> 1), x) > (errors * dot(x, x)) / Math.sqrt(x.length),
    );
  const lengths = intervals
    .map((own) => own / minutes)
    .filter((length) => Number.isInteger(length) && length > 1 && repeatsAt(length))
    .filter((length) => significanceOfLength(y, rows, length).pValue < policy.USUAL_CYCLE_LEVEL);
  if (lengths.length === 0) return undefined;
  const strengthOf = (length: number): number => patternOf(end, cycleOfRows(endRows, length)).strength;
  const daily = strengthOf(day.slots);
  const strong = lengths
    .map((length) => ({ length, strength: strengthOf(length) }))
    .filter(({ length, strength }) => strength > Math.min((overShare * length) / day.slots, ofDaily) * daily);
  const most = Math.max(...strong.map(({ strength }) => strength));
  return strong.find(({ strength }) => strength > ofDaily * most)?.length;
}
