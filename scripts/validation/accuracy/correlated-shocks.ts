// Each design's null process again, with serially correlated shocks.
import { filterAutoregression } from '../../../src/core/numerics/yule-walker';
import { replicate, testSample, type Experiment, type TestSettings } from '../measure';
import type { PairProcess } from '../processes';
import type { TestDesign } from './designs/design';

export type Filter = (x: Float64Array) => Float64Array;

export const SHOCK_FILTERS = {
  'AR(0.5)': (x) => filterAutoregression([0.5], x.slice()),
  'MA(−0.5)': (x) => x.map((value, t) => value - 0.5 * (x[t - 1] ?? 0)),
} satisfies Record<string, Filter>;

/** Enough for a filter to forget how it started. */
const SETTLING = 20;

/** Serial correlation is what these tests look for, so it makes their null false. */
const TESTS_OF_INDEPENDENCE = ['bds', 'ljung-box', 'variance-ratio'];

/** Linear filters commute, so filtering a linear process gives that process with filtered shocks. */
function filteredProcess(process: PairProcess, filter: Filter): PairProcess {
  return (random, n) => process(random, n + SETTLING).map((column) => filter(column).slice(SETTLING));
}

/** Undefined where the null hypothesis would no longer hold. */
export function correlatedNull(design: TestDesign, filter: Filter): PairProcess | undefined {
  return TESTS_OF_INDEPENDENCE.includes(design.method) ? undefined : filteredProcess(design.underNull, filter);
}

/** The fractions of samples in which a test rejects, and in which it does so without a warning. */
export function rejections(
  settings: TestSettings,
  process: PairProcess,
  experiment: Experiment,
): Record<'all' | 'silent', number> {
  const fraction = replicate(experiment, (random) => {
    const { reject, warnings } = testSample(settings, process(random, experiment.n), random);
    return { reject, isWarned: warnings.length > 0 };
  });
  return { all: fraction(({ reject }) => reject), silent: fraction(({ reject, isWarned }) => reject && !isWarned) };
}
