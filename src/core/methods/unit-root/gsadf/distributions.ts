// The null distributions of the GSADF test: tabulated for the default window with up to one lag, and otherwise
// simulated.
import type { NullDistribution } from '../../../distributions/null-distribution';
import { pivotalDistributions, toSimulatedLength } from '../../../distributions/pivotal';
import table from '../../../distributions/tables/gsadf.json';
import { quantilesBetween, tabulatedDistribution } from '../../../distributions/tabulated';
import { InputError } from '../../../errors';
import { cumulativeSum, range } from '../../../numerics/vector';
import { defaultMinWindow, stageAt, STAGES, supStatistics, type WindowSearch } from './sup-adf';

export interface BubbleDistributions {
  gsadf: NullDistribution;
  /** Of the sup-ADF statistic of the sample up to each stage. The last is for all of it. */
  stages: NullDistribution[];
}

export interface Draws {
  replications: number;
  seed: number;
}

export function isTabulated(n: number, { lags, minWindow }: WindowSearch): boolean {
  return table.lags.includes(lags) && minWindow === defaultMinWindow(n);
}

export function bubbleDistributions(n: number, search: WindowSearch, draws: Draws): BubbleDistributions {
  const [gsadf, ...stages] = isTabulated(n, search)
    ? tabulatedDistributions(n, search.lags)
    : simulatedDistributions(n, search, draws);
  return { gsadf, stages };
}

/** The distributions grow with the number of shortest windows that the sample holds, and settle as that does. */
const windowsIn = (n: number): number => Math.log(n / defaultMinWindow(n));

function tabulatedDistributions(n: number, lags: number): NullDistribution[] {
  const quantiles: Record<string, number[][]> = table.quantiles;
  return range(0, STAGES + 1).map((statistic) => {
    const byLength = table.lengths.map((length) => quantiles[`${lags} ${length}`][statistic]);
    return tabulatedDistribution(`GSADF for ${n} observations`, 'upper', {
      probabilities: table.probabilities,
      quantiles: quantilesBetween(table.lengths.map(windowsIn), byLength, windowsIn(n)),
    });
  });
}

/** A window that shrinks below this in the shorter, simulated series has far heavier tails than the real one. */
const FEWEST_SIMULATED_ROWS = 15;

function simulatedDistributions(n: number, { lags, minWindow }: WindowSearch, draws: Draws): NullDistribution[] {
  const settings = { lags: toSimulatedLength(lags, n), minWindow: toSimulatedLength(minWindow, n) };
  if (settings.minWindow < Math.min(minWindow, FEWEST_SIMULATED_ROWS)) {
    const needed = Math.ceil((FEWEST_SIMULATED_ROWS * n) / toSimulatedLength(n, n));
    throw new InputError(`a window of ${minWindow} rows is too short for so long a series; give it ${needed} or more`);
  }
  return pivotalDistributions(
    { name: 'GSADF, simulated from random walks', n, settings, ...draws },
    range(0, STAGES + 1).map(() => 'upper'),
    (length) => {
      // Rounding must not leave the shorter series without a window.
      const search = { ...settings, minWindow: Math.min(settings.minWindow, length - 1 - settings.lags) };
      return (random) => supStatistics(cumulativeSum(random.normals(length)), search);
    },
  );
}

/** The critical value for each of the `count` entries of a backward sup-ADF sequence. */
export function criticalSequence(
  { stages }: BubbleDistributions,
  count: number,
  minWindow: number,
  level: number,
): Float64Array {
  const values = stages.map((distribution) => distribution.criticalValue(level));
  const sequence = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    const stage = stageAt(k, count, minWindow);
    const before = Math.min(Math.floor(stage), STAGES - 1);
    sequence[k] = values[before] + (stage - before) * (values[before + 1] - values[before]);
  }
  return sequence;
}
