// The null distributions of the Canova-Hansen statistics. The limit is reached slowly: on twenty years of months it
// never rejects.
import type { NullDistribution } from '../../../distributions/null-distribution';
import { pivotalDistributions } from '../../../distributions/pivotal';
import table from '../../../distributions/tables/canova-hansen.json';
import { quantilesBetween, tabulatedDistribution } from '../../../distributions/tabulated';
import { vonMisesDistribution } from '../../../distributions/von-mises';
import { defaultBandwidth, drawStability } from './stability';

export type StabilityDistributions = Record<'joint' | 'pair' | 'nyquist', NullDistribution>;

/** With fewer cycles than this times the period, the joint test has next to no power. */
export const FEWEST_CYCLES_PER_SEASON = 0.6;

export function limitDistributions(period: number): StabilityDistributions {
  return { joint: vonMisesDistribution(period - 1), pair: vonMisesDistribution(2), nyquist: vonMisesDistribution(1) };
}

/** With few cycles for the period the distribution is too narrow, and moves too fast, to be interpolated. */
export function isTabulated(n: number, period: number, bandwidth: number): boolean {
  const hasCycles = n / period >= Math.max(table.cycles[0], FEWEST_CYCLES_PER_SEASON * period);
  return hasCycles && table.periods.includes(period) && bandwidth === defaultBandwidth(n, period);
}

/**
 * The quantiles are interpolated in the fraction of the rows that the bandwidth spans. At zero they are the limit's.
 */
export function tabulatedDistributions(rows: number, period: number, bandwidth: number): StabilityDistributions {
  const { probabilities, cycles } = table;
  const quantiles: Record<string, number[][]> = table.quantiles;
  const counts = cycles.toReversed();
  const fractions = counts.map((count) => (defaultBandwidth(count * period, period) + 1) / (count * period));
  const distributionOf = (statistic: number, limit: NullDistribution): NullDistribution =>
    tabulatedDistribution(`Canova-Hansen for period ${period} and ${rows} rows`, 'upper', {
      probabilities,
      quantiles: quantilesBetween(
        [0, ...fractions],
        [
          probabilities.map((p) => limit.criticalValue(1 - p)),
          ...counts.map((count) => quantiles[`${period} ${count}`][statistic]),
        ],
        (bandwidth + 1) / rows,
      ),
    });
  const { joint, pair, nyquist } = limitDistributions(period);
  return { joint: distributionOf(0, joint), pair: distributionOf(1, pair), nyquist: distributionOf(2, nyquist) };
}

/** A longer series is simulated with this many, and the bandwidth in proportion. */
const MOST_SIMULATED_CYCLES = 200;

export function simulatedDistributions(
  rows: number,
  period: number,
  bandwidth: number,
  draws: { replications: number; seed: number },
): StabilityDistributions {
  const longest = MOST_SIMULATED_CYCLES * period;
  const scaled = Math.round((bandwidth * Math.min(rows, longest)) / rows);
  const [joint, pair, nyquist] = pivotalDistributions(
    { name: 'Canova-Hansen, simulated from noise', n: rows, longest, settings: [period, scaled], ...draws },
    ['upper', 'upper', 'upper'],
    (length) => (random) => drawStability(random.normals(length), period, scaled),
  );
  return { joint, pair, nyquist };
}
