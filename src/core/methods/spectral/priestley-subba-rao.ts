import type { NullDistribution } from '../../distributions/null-distribution';
import { simulatedDistribution } from '../../distributions/simulated';
import { chiSquareDistribution } from '../../distributions/standard';
import { attempt, InputError } from '../../errors';
import { Random } from '../../numerics/random';
import { normalize } from '../../numerics/trend';
import { demean, dot, mean, multiply, range } from '../../numerics/vector';
import { filterAutoregression, yuleWalker } from '../../numerics/yule-walker';
import { wandersOrTrends } from '../common/assumptions';
import { defineTest } from '../framework/method';
import { fitLinearModel } from '../nonlinearity/common/added-terms';
import type { BooleanOption } from '../framework/options';
import { requireResamplable, RESAMPLING, whiten } from './common/bispectral';
import {
  BLOCK_OPTIONS,
  chooseLayout,
  evolutionaryFigure,
  evolutionarySpectrumOf,
  independentFrequencies,
  multitaper,
  type Blocking,
} from './common/block-spectra';
import { blocksOf } from './common/blocks';

type Effects<T> = Record<'time' | 'interaction' | 'total', T>;

/**
 * Priestley and Subba Rao (1969): a two-way analysis of variance of the log spectrum, by block and frequency. The
 * variance of the log of a mean of K tapers is known to be trigamma(K). Prepared once for series of length n.
 */
function spectralAnova(n: number, { blocks, tapers }: Blocking): (y: Float64Array) => Effects<number> {
  const length = Math.floor(n / blocks);
  const grid = independentFrequencies(length, tapers);
  const spectrum = multitaper(length, tapers, grid);
  const trigamma = range(1, tapers - 1).reduce((rest, j) => rest - 1 / j ** 2, Math.PI ** 2 / 6);
  const squares = (x: Float64Array): number => dot(demean(x), demean(x)) / trigamma;
  return (y) => {
    const logs = range(0, blocks - 1).map((i) => spectrum(y.subarray(i * length, (i + 1) * length)).map(Math.log));
    const overTime = new Float64Array(blocks);
    let total = 0;
    for (let j = 0; j < grid.count; j++) {
      for (let i = 0; i < blocks; i++) overTime[i] = logs[i][j];
      total += squares(overTime);
    }
    const time = grid.count * squares(Float64Array.from(logs, mean));
    return { time, interaction: total - time, total };
  };
}

/** Runs of residuals are reordered whole, which keeps their tails and any short bursts of volatility. */
function bootstrapDistributions(
  y: Float64Array,
  layout: Blocking,
  replications: number,
  seed: number,
): Effects<NullDistribution> {
  requireResamplable(y);
  const { residuals, options } = whiten(y, { lags: 'bic', maxLags: 'auto' });
  const coefficients = yuleWalker(y, options.lags);
  const anova = spectralAnova(y.length, layout);
  const random = new Random(seed);
  const run = Math.ceil(Math.cbrt(y.length));
  const starts = Float64Array.from(range(0, Math.ceil(residuals.length / run) - 1), (i) => i * run);
  // The extra values let the autoregression forget its start.
  const series = new Float64Array(y.length + 100);
  const draws = Array.from({ length: replications }, () => {
    random.shuffle(starts);
    for (let t = 0; t < series.length; t++) {
      series[t] = residuals[(starts[Math.floor(t / run) % starts.length] + (t % run)) % residuals.length];
    }
    return anova(filterAutoregression(coefficients, series).subarray(-y.length));
  });
  const distribution = (effect: keyof Effects<unknown>): NullDistribution => {
    let i = 0;
    return simulatedDistribution('Sum of squares, block bootstrap', 'upper', replications, () => draws[i++][effect]);
  };
  return { time: distribution('time'), interaction: distribution('interaction'), total: distribution('total') };
}

function chiSquareDistributions(blocks: number, frequencies: number): Effects<NullDistribution> {
  const df = blocks - 1;
  return {
    time: chiSquareDistribution(df),
    interaction: chiSquareDistribution(df * (frequencies - 1)),
    total: chiSquareDistribution(df * frequencies),
  };
}

/** Heavy tails, and leakage from a steep spectrum, move all the frequencies of a block together. */
function chiSquareWarnings(y: Float64Array, blocks: number): string[] {
  const model = attempt(() => fitLinearModel(y, { lags: 'bic', maxLags: 'auto', robust: false }));
  if (model instanceof InputError) return [];
  const isSteep = model.fit.ssr() < model.fit.ssr(0) / 3;
  const hasHeavyTails = kurtosisWithin(model.fit.residuals(), blocks) > 3.3 + 2 * Math.sqrt(24 / y.length);
  return [isSteep && 'The series is strongly autocorrelated', hasHeavyTails && 'The shocks have heavy tails'].flatMap(
    (cause) =>
      cause ? `${cause}, which alone can make this test reject. Turn on "Robust to heavy tails" (--robust).` : [],
  );
}

/** Each block is scaled apart, or a change of variance would look like heavy tails. */
function kurtosisWithin(x: Float64Array, blocks: number): number {
  const length = Math.floor(x.length / blocks);
  const kurtoses = Float64Array.from(range(0, blocks - 1), (i) => {
    const block = demean(x.subarray(i * length, (i + 1) * length));
    const squares = multiply(block, block);
    return mean(multiply(squares, squares)) / mean(squares) ** 2;
  });
  return mean(kurtoses);
}

const BLIND_TO_THE_MEAN =
  'The series may have a unit root or a trend. This test centres each block and cannot see either, so not ' +
  'rejecting is no evidence that it is stationary.';

const ROBUST: BooleanOption = {
  type: 'boolean',
  title: 'Robust to heavy tails',
  description: 'Use a block bootstrap, which does not mistake large shocks or short bursts for a lasting change.',
  default: false,
};

export const priestleySubbaRao = defineTest(
  {
    id: 'priestley-subba-rao',
    title: 'Priestley-Subba Rao',
    family: 'spectral',
    columns: { min: 1, max: 1 },
    nullLabel: 'a constant spectrum',
    nullHypothesis: 'the level of the spectrum is the same at all times',
    alternative: 'the spectrum changes over time',
    definition:
      'A two-way analysis of variance of the log sine-multitaper spectrum of centred blocks, at frequencies a ' +
      'bandwidth apart. The statistic is the time effect, which measures changes in variance. details.interaction ' +
      'measures changes in the shape of the spectrum, and details.total is their sum. This is the variant in ' +
      "R's fractal, not the 1969 double-window estimator. The χ² distributions assume Gaussian shocks. With robust, for up " +
      'to 100,000 rows, the p-values come from an autoregression driven by its residuals reordered in runs of ∛n. ' +
      'Either way, persistent volatility clustering passes for a change, and a unit root or a shift in the mean ' +
      'cannot be seen.',
    reference: 'Priestley and Subba Rao (1969), Journal of the Royal Statistical Society B 31',
    options: { ...BLOCK_OPTIONS, robust: ROBUST, ...RESAMPLING },
  },
  ([series], { robust, replications, seed, level, ...given }) => {
    const y = normalize(series, 'c');
    const layout = chooseLayout(y, given);
    const blockLength = blocksOf(y, layout.blocks)[0].length;
    const frequencyCount = independentFrequencies(blockLength, layout.tapers).count;
    const effects = spectralAnova(y.length, layout)(y);
    const distributions = robust
      ? bootstrapDistributions(y, layout, replications, seed)
      : chiSquareDistributions(layout.blocks, frequencyCount);
    const [time, interaction, total] = (['time', 'interaction', 'total'] as const).map((effect) => ({
      statistic: effects[effect],
      pValue: distributions[effect].pValue(effects[effect]).value,
      distribution: distributions[effect].name,
    }));
    const changes = { 'In level (time)': time, 'In shape (time × frequency)': interaction, 'Either (total)': total };
    return {
      nobs: layout.blocks * blockLength,
      statistic: effects.time,
      distribution: distributions.time,
      options: { ...layout, robust, ...(robust && { replications, seed }) },
      details: { frequencyCount, interaction, total },
      warnings: [
        ...(wandersOrTrends(y) ? [BLIND_TO_THE_MEAN] : []),
        ...(robust ? [] : chiSquareWarnings(y, layout.blocks)),
      ],
      present: (naming) => ({
        remark: describeChange(time.pValue < level, interaction.pValue < level),
        tables: [
          {
            title: 'Change in the spectrum',
            headings: ['Change', 'Statistic', 'Distribution', 'p-value'],
            rows: Object.entries(changes).map(([name, test]) => [name, test.statistic, test.distribution, test.pValue]),
          },
        ],
        figures: [evolutionaryFigure(evolutionarySpectrumOf(y, layout), naming)],
      }),
    };
  },
);

function describeChange(inLevel: boolean, inShape: boolean): string {
  if (inShape) {
    return inLevel
      ? 'Its shape changes as well as its level: both the dynamics and the variance move.'
      : 'The shape of the spectrum does change, however, which is evidence against stationarity in the dynamics.';
  }
  return inLevel
    ? 'Its shape shows no change, as when only the variance moves, whether for good or in long spells of volatility.'
    : 'The shape of the spectrum shows no change either.';
}
