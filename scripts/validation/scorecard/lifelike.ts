import { diagnose, type Dataset, type SeriesDiagnosis } from '../../../src';
import type { Random } from '../../../src/core/numerics/random';
import { replicate, type Experiment } from '../measure';
import type { LifelikeKind } from './lifelike-kinds';

const NOWHERE = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** The columns are named by their positions. */
export function datasetOf(columns: Float64Array[], time: Dataset['time']): Dataset {
  const series = columns.map((values, i) => ({ name: String(i), values, header: NOWHERE }));
  return { series, time, rowLines: new Uint32Array(columns[0].length).map((_, row) => row), notes: [] };
}

/** One sample, diagnosed as the library would. */
export function diagnoseSample(
  { n, calendar, process, patterns = [], finish }: LifelikeKind,
  random: Random,
): SeriesDiagnosis {
  const time = calendar ? { column: 'date', frequency: calendar.frequency, stamps: calendar.stamps(random, n) } : null;
  const terms = patterns.map((pattern) => pattern(random));
  const values = process(random, n).map((own, t) => {
    const stamp = time?.stamps[t] ?? t;
    const value = terms.reduce((total, term) => total + term(stamp), own);
    return finish ? finish(value, stamp) : value;
  });
  return diagnose(datasetOf([values], time)).series[0];
}

/** The fraction of samples that pass every check. */
export function lifelikeRate(kind: LifelikeKind, experiment: Omit<Experiment, 'n'>): number {
  const fraction = replicate({ ...experiment, n: kind.n }, (random) => diagnoseSample(kind, random));
  return fraction((found) => Object.values(kind.checks).every((check) => check(found, kind.n)));
}
