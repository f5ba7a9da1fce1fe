// What the weights see of a series. After any change here or in the candidates, run `npm run weights`.
import { attempt, InputError } from '../../../errors';
import type { MeanFit } from '../../../methods/breaks';
import { adfMaxStatistic, explosiveStatistic, reversionOf } from '../../../methods/unit-root';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { quantile } from '../../../numerics/quantile';
import { normalize } from '../../../numerics/trend';
import { absolute, blockMeans, demean, difference, dot, maxAbs, mean, range } from '../../../numerics/vector';
import type { WhittleFit } from '../../../numerics/whittle';
import type { SeriesKind } from '../../findings';
import { LONGEST_COMPARED } from '../../policy';
import { fitCandidates, type Candidates } from './candidates';

export interface EarlierFindings {
  hasBubbles: boolean;
  hasSeasonalRoot: boolean;
  /** The longest period whose pattern was taken out, over the length. It takes some of any wandering with it. */
  seasonalFraction: number;
  kind: SeriesKind;
}

/** Seasons that evolve leave a correlation at these lags, and power at low frequencies that is no wandering. */
const USUAL_PERIODS = [4, 7, 12];

/** The log of a ratio, kept finite. */
const logRatio = (a: number, b: number): number => Math.log(Math.min(Math.max(a / b || 0, 1e-6), 1e6));

export function featuresOf(
  series: Float64Array,
  context: EarlierFindings,
): { candidates: Candidates; features: number[] } {
  // A mean of blocks has the same kind of trend and of root as the series.
  const whole = normalize(series, 'c');
  const block = Math.ceil(whole.length / LONGEST_COMPARED);
  const means = blockMeans(whole, block);
  const y = normalize(means, 'c');
  const n = y.length;
  const candidates = fitCandidates(y);
  const { levels, differences, transform } = candidates;
  const { constant, line, curve, shift, shifts, brokenLine, brokenLines } = levels;
  const least = Math.min(...Object.values(levels).map(({ deviance }) => deviance));
  const noise = (fit: WhittleFit): number[] => [Math.log(fit.reversion), fit.lowPower];
  const lead = (fit: WhittleFit, rival: WhittleFit): number => Math.asinh((rival.deviance - fit.deviance) / 4);
  const power = (from: number, to: number): number =>
    mean(transform.subarray(Math.min(from, n - 2), to).map((x) => x * x));
  const correlations = autocorrelations(difference(y), Math.max(...USUAL_PERIODS));
  const features = [
    ...[Math.log(n), Math.log(Math.min(block, 16)), logRatio(dot(means, means) * block, dot(whole, whole))],
    ...[Number(context.hasBubbles), Number(context.hasSeasonalRoot), context.seasonalFraction],
    ...['binary', 'intermittent', 'steps'].map((kind) => Number(context.kind === kind)),
    ...Object.values(levels).flatMap((fit) => [
      Math.log1p((fit.deviance - least) / 4),
      lead(fit, levels.driftingWalk),
      ...noise(fit),
    ]),
    ...[lead(differences[0], differences[1]), ...differences.flatMap(noise)],
    ...[
      lead(line, constant),
      lead(shift, constant),
      lead(shift, line),
      lead(brokenLine, line),
      lead(brokenLine, curve),
    ],
    ...[constant, line, curve, shift, shifts, brokenLine, brokenLines].flatMap(({ trend }) => ofTrend(trend, y)),
    ...range(0, 7).map((octave) => logRatio(power(2 ** octave - 1, 2 ** (octave + 1) - 1), power(n >> 1, n))),
    ...ofDifferences(y),
    Math.max(...USUAL_PERIODS.map((lag) => (2 * lag < n && correlations[lag - 1]) || 0)),
    Math.asinh(statisticOr(0, () => explosiveStatistic(y, 1).statistic)),
  ];
  if (!features.every(Number.isFinite)) throw new InputError('its values are too regular to compare models on');
  return { candidates, features };
}

/** An exact fit has no statistic. */
function statisticOr(otherwise: number, compute: () => number): number {
  const statistic = attempt(compute);
  return statistic instanceof InputError || !Number.isFinite(statistic) ? otherwise : statistic;
}

/** How much it leaves, how firmly that reverts, and its shortest regime. */
function ofTrend({ residuals, ssr, breaks }: MeanFit, y: Float64Array): number[] {
  const statistic = statisticOr(-y.length, () => adfMaxStatistic(residuals, reversionOf(residuals, 'auto', 12)));
  const regimes = [...breaks, y.length].map((to, i) => to - (breaks[i - 1] ?? 0));
  return [
    logRatio(ssr, dot(y, y)),
    Math.asinh(statistic / 3),
    ...(breaks.length > 0 ? [Math.log(Math.min(...regimes) / y.length), Math.log(breaks.length)] : []),
  ];
}

/** What a Gaussian likelihood overlooks: jumps, ties, skewness, and shocks that change in size. */
function ofDifferences(y: Float64Array): number[] {
  const sizes = absolute(demean(difference(y)));
  const [usual, third] = [mean(sizes), Math.floor(sizes.length / 3)];
  const relative = [maxAbs(sizes), quantile(sizes, 0.5), mean(sizes.subarray(0, third)), mean(sizes.subarray(-third))];
  return [
    ...relative.map((size) => logRatio(size + 0.01 * usual, usual)),
    Math.abs(quantile(y, 0.5)) / mean(absolute(y)) || 0,
  ];
}
