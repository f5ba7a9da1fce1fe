import { columnsToPair, diagnosePairs } from '../../src/core/diagnosis/pairs';
import { diagnoseSeries } from '../../src/core/diagnosis/series';
import { run } from '../../src/core/methods/run';
import { Random } from '../../src/core/numerics/random';
import type { TestDesign } from './designs/design';
import type { PAIR_KINDS, SeriesKind } from './kinds';

const LEVEL = 0.05;

export interface Experiment {
  n: number;
  replications: number;
  seed: number;
}

/** Draws once per replication, and returns a function giving the share of draws that meet a condition. */
function replicate<T>(
  { replications, seed }: Experiment,
  draw: (random: Random) => T,
): (condition: (draw: T) => boolean) => number {
  const random = new Random(seed);
  const draws = Array.from({ length: replications }, () => draw(random));
  return (condition) => draws.filter(condition).length / replications;
}

export function sizeAndPower(design: TestDesign, experiment: Experiment): Record<'size' | 'power', number> {
  const [size, power] = [design.underNull, design.underAlternative].map((process) =>
    replicate(experiment, (random) => run(design.method, process(random, experiment.n), design.options))(
      (result) => result.reject,
    ),
  );
  return { size, power };
}

/** A right verdict includes the number of differences. The rest are wrong unless inconclusive. */
export function seriesRates(
  kind: SeriesKind,
  experiment: Experiment,
): Record<'right' | 'wrong' | 'nonlinear' | 'clustering', number> {
  const share = replicate(experiment, (random) =>
    diagnoseSeries({ name: 'y', values: kind.process(random, experiment.n) }, LEVEL),
  );
  const right = share(({ stationarity: s }) => s.verdict === kind.stationarity && s.differences === kind.differences);
  return {
    right,
    wrong: share(({ stationarity }) => stationarity.verdict !== 'inconclusive') - right,
    nonlinear: share(({ linearity }) => linearity.verdict === 'nonlinear'),
    clustering: share(({ volatilityClustering }) => volatilityClustering === true),
  };
}

/** As a user would meet them: a pair goes untested unless both of its columns are first found to have a unit root. */
export function pairRates(
  kind: (typeof PAIR_KINDS)[number],
  experiment: Experiment,
): Record<'right' | 'wrong', number> {
  const share = replicate(experiment, (random) => {
    const series = kind.process(random, experiment.n).map((values, i) => {
      const named = { name: `y${i}`, values };
      return { ...named, finding: diagnoseSeries(named, LEVEL) };
    });
    return diagnosePairs(columnsToPair(series, 'auto').columns, LEVEL).at(0)?.relation.verdict ?? 'inconclusive';
  });
  return {
    right: share((verdict) => verdict === kind.relation),
    wrong: share((verdict) => verdict !== kind.relation && verdict !== 'inconclusive'),
  };
}
