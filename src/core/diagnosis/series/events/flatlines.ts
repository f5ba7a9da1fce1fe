// A stretch in which a series that usually moves stands still, as a dead or frozen sensor does.
import { FLATLINE } from '../../policy';
import type { Stretch } from '../shocks/episodes';

/** The runs of at least `shortest` equal values, in time order. */
export function runsOf(y: Float64Array, shortest = 2): Stretch[] {
  const runs: Stretch[] = [];
  for (let from = 0, t = 1; t <= y.length; t++) {
    if (y[t] === y[from]) continue;
    if (t - from >= shortest) runs.push({ from, to: t - 1 });
    from = t;
  }
  return runs;
}

/** Nights and dry spells give many long runs, so a flatline must dwarf all but the few longest. */
export function findFlatlines(y: Float64Array): Stretch[] {
  const runs = runsOf(y);
  const lengths = Float64Array.from(runs, ({ from, to }) => to - from + 1).sort();
  const least = Math.max(FLATLINE.shortest, FLATLINE.overOthers * (lengths.at(-FLATLINE.most - 1) ?? 0));
  return runs.filter(({ from, to }) => to - from + 1 >= least);
}
