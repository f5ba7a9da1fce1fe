// The null laws of the Canova-Hansen statistics. The limit is reached slowly: on twenty years of months it never rejects.
import type { NullLaw } from '../../../distributions/null-law';
import { pivotalLaws } from '../../../distributions/pivotal';
import table from '../../../distributions/tables/canova-hansen.json';
import { quantilesBetween, tabulatedLaw } from '../../../distributions/tabulated';
import { vonMisesLaw } from '../../../distributions/von-mises';
import { defaultBandwidth, drawStability } from './stability';

export type StabilityLaws = Record<'joint' | 'pair' | 'nyquist', NullLaw>;

/** With fewer cycles than this times the period, the joint test has next to no power. */
export const FEWEST_CYCLES_PER_SEASON = 0.6;

export function limitLaws(period: number): StabilityLaws {
  return { joint: vonMisesLaw(period - 1), pair: vonMisesLaw(2), nyquist: vonMisesLaw(1) };
}

/** With few cycles for the period the law is too narrow, and moves too fast, to be interpolated. */
export function isTabulated(n: number, period: number, bandwidth: number): boolean {
  const hasCycles = n / period >= Math.max(table.cycles[0], FEWEST_CYCLES_PER_SEASON * period);
  return hasCycles && table.periods.includes(period) && bandwidth === defaultBandwidth(n, period);
}

/** The quantiles are interpolated in the share of the rows that the bandwidth spans. At zero they are the limit's. */
export function tabulatedLaws(rows: number, period: number, bandwidth: number): StabilityLaws {
  const { probabilities, cycles } = table;
  const quantiles: Record<string, number[][]> = table.quantiles;
  const counts = cycles.toReversed();
  const shares = counts.map((count) => (defaultBandwidth(count * period, period) + 1) / (count * period));
  const lawOf = (statistic: number, limit: NullLaw): NullLaw =>
    tabulatedLaw(`Canova-Hansen for period ${period} and ${rows} rows`, 'upper', {
      probabilities,
      quantiles: quantilesBetween(
        [0, ...shares],
        [
          probabilities.map((p) => limit.criticalValue(1 - p)),
          ...counts.map((count) => quantiles[`${period} ${count}`][statistic]),
        ],
        (bandwidth + 1) / rows,
      ),
    });
  const { joint, pair, nyquist } = limitLaws(period);
  return { joint: lawOf(0, joint), pair: lawOf(1, pair), nyquist: lawOf(2, nyquist) };
}

/** A longer series is simulated with this many, and the bandwidth in proportion. */
const MOST_SIMULATED_CYCLES = 200;

export function simulatedLaws(
  rows: number,
  period: number,
  bandwidth: number,
  draws: { replications: number; seed: number },
): StabilityLaws {
  const longest = MOST_SIMULATED_CYCLES * period;
  const scaled = Math.round((bandwidth * Math.min(rows, longest)) / rows);
  const [joint, pair, nyquist] = pivotalLaws(
    { name: 'Canova-Hansen, simulated from noise', n: rows, longest, settings: [period, scaled], ...draws },
    ['upper', 'upper', 'upper'],
    (length) => (random) => drawStability(random.normals(length), period, scaled),
  );
  return { joint, pair, nyquist };
}
