// A paper's Monte Carlo tables as experiments that can be run again.
import { Random } from '../../../src/core/numerics/random';

export const SEED = 2026;

export type Sample = Float64Array[];

/** One printed rejection rate. */
export interface Cell {
  test: string;
  printed: number;
  rejects: (sample: Sample) => boolean;
  /** For a costly test: the fraction of the samples that it is run on. */
  fraction?: number;
  /** The critical value is itself simulated, which about doubles the standard error. */
  isSizeAdjusted?: boolean;
}

/** The cells that come from the same process. */
export interface Experiment {
  label: string;
  draw: (random: Random) => Sample;
  cells: Cell[];
}

/** Why some cells miss. `cells` is matched against "experiment: test". */
export interface Explanation {
  cells: RegExp;
  reason: string;
}

export interface Table {
  number: number;
  subject: string;
  experiments: Experiment[];
  explanations?: Explanation[];
}

export interface Paper {
  /** Names the paper on the command line, and its section of the page. */
  name: string;
  replications: Record<'printed' | 'rerun', number>;
  tables: Table[];
}

export interface Comparison {
  label: string;
  printed: number;
  rate: number;
  agrees: boolean;
}

/** Pairs each test with its printed rate. */
export function cellsOf(tests: Omit<Cell, 'printed'>[], printed: number[]): Cell[] {
  if (tests.length !== printed.length) throw new Error(`${printed.length} rates are given for ${tests.length} tests.`);
  return tests.map((test, i) => ({ ...test, printed: printed[i] }));
}

/** Each experiment has a seed of its own, so it gives the same rates whatever else is run. */
export function rerun(paper: Paper, table: Table, experiment: Experiment): Comparison[] {
  const random = new Random(SEED + 1000 * table.number + table.experiments.indexOf(experiment));
  const samples = Array.from({ length: paper.replications.rerun }, () => experiment.draw(random));
  return experiment.cells.map(({ test, printed, rejects, fraction = 1, isSizeAdjusted }) => {
    const used = samples.slice(0, fraction * samples.length);
    const rate = used.filter(rejects).length / used.length;
    const error = standardError(rate, used.length, printed, paper.replications.printed) * (isSizeAdjusted ? 2 : 1);
    const agrees = Math.abs(rate - printed) <= Math.max(3 * error, 0.01);
    return { label: `${experiment.label}: ${test}`, printed, rate, agrees };
  });
}

/** Of the difference between two shares, if both estimate the same probability. */
function standardError(a: number, aCount: number, b: number, bCount: number): number {
  const pooled = (a * aCount + b * bCount) / (aCount + bCount);
  return Math.sqrt(pooled * (1 - pooled) * (1 / aCount + 1 / bCount));
}
