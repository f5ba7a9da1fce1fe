// The models that compete to describe a series: each is a deterministic trend and a kind of noise around it.
import { fitMean, hasLines, likeliestOfMany, type MeanFit, type MeanShape } from '../../../methods/breaks';
import { difference, subtract } from '../../../numerics/vector';
import { Whittle, type SpectrumFamily, type WhittleFit } from '../../../numerics/whittle';

/** An MA(1) with each of these coefficients, summed `order` times. */
const movingAverages = (order: number, thetas: number[]): SpectrumFamily => ({
  order: 4,
  spectra: () =>
    thetas.map((theta) => ({
      parameter: theta,
      count: Number(theta !== 0),
      spectrum: (gain) => ((1 + theta) ** 2 - theta * gain) / gain ** order,
    })),
});

const SHORT_MEMORY = movingAverages(0, [0, 0.85, 0.5, -0.5, -0.7, -0.82, -0.9, -0.95]);
const WALK = movingAverages(1, [0, 0.85, 0.5, -0.3, -0.5, -0.65, -0.77, -0.86, -0.92, -0.96]);
const LONG_MEMORY: SpectrumFamily = {
  order: 1,
  spectra: () =>
    Array.from({ length: 14 }, (_, i) => (i + 2) / 20).map((d) => ({
      parameter: d,
      count: 1,
      spectrum: (gain) => gain ** -d,
    })),
};
/** A slope that wanders, under noise or under a walk, and outweighs that in the lowest few frequencies. */
const WANDERING_SLOPE: SpectrumFamily = {
  order: 2,
  spectra: (n) =>
    [2, 4, 7, 12, 24, 60, 200].flatMap((few) => {
      const even = ((Math.PI * few) / n) ** 2;
      return [
        { parameter: few, count: 1, spectrum: (gain: number) => 1 + (even / gain) ** 2 },
        { parameter: few, count: 1, spectrum: (gain: number) => (1 + even / gain) / gain },
      ];
    }),
};

export interface MeanCandidate extends WhittleFit {
  trend: MeanFit;
}

/** What a trend must earn in deviance for its slopes and its dates, beyond a constant. */
function priceOf(shape: MeanShape, breaks: number, n: number): number {
  return (shape === 'quadratic' ? 2 : hasLines(shape) ? 1 + 4 * breaks : 3 * breaks) * Math.log(n);
}

type Steady =
  | 'constant'
  | 'line'
  | 'curve'
  | 'shift'
  | 'shifts'
  | 'brokenLine'
  | 'brokenLines'
  | 'longMemory'
  | 'lineWithLongMemory';
type Wandering = 'walk' | 'driftingWalk' | 'jumpingWalk' | 'bendingWalk' | 'wanderingSlope';

export interface Candidates {
  /** The cosine transform of the series. */
  transform: Float64Array;
  levels: Record<Steady | Wandering, MeanCandidate>;
  /** Its differences as short memory, and as a walk. */
  differences: WhittleFit[];
}

/** y must be centred and scaled into [−1, 1]. */
export function fitCandidates(y: Float64Array): Candidates {
  const n = y.length;
  const [whittle, ofDifferences] = [Whittle.of(n), Whittle.of(n - 1)];
  const [transform, differences] = [whittle.transform(y), ofDifferences.transform(difference(y))];
  const around = (trend: MeanFit): ((noise: SpectrumFamily) => MeanCandidate) => {
    // Starting from the residuals keeps the digits of faint noise under a steep trend.
    const rest = trend.shape === 'constant' ? transform : whittle.transform(trend.residuals);
    return (noise) => {
      const fit = whittle.fit(noise, rest, subtract(transform, rest));
      return { ...fit, trend, deviance: fit.deviance + priceOf(trend.shape, trend.breaks.length, n) };
    };
  };
  const [constant, line, curve, shift, brokenLine] = (
    ['constant', 'trend', 'quadratic', 'level-shift', 'broken-trend'] as const
  ).map((shape) => around(fitMean(y, shape)));
  const many = (shape: 'many-shifts' | 'many-lines'): MeanFit | undefined =>
    likeliestOfMany(y, shape, priceOf(shape, 2, n) - priceOf(shape, 1, n));
  const stationary = { shift: shift(SHORT_MEMORY), brokenLine: brokenLine(SHORT_MEMORY) };
  const best = (fits: (MeanFit | undefined | false)[], otherwise: MeanCandidate): MeanCandidate =>
    fits.flatMap((fit) => (fit ? around(fit)(SHORT_MEMORY) : [])).sort((a, b) => a.deviance - b.deviance)[0] ??
    otherwise;
  return {
    transform,
    levels: {
      constant: constant(SHORT_MEMORY),
      line: line(SHORT_MEMORY),
      curve: curve(SHORT_MEMORY),
      ...stationary,
      shifts: best([n >= 20 && fitMean(y, 'two-shifts'), many('many-shifts')], stationary.shift),
      brokenLines: best([many('many-lines')], stationary.brokenLine),
      longMemory: constant(LONG_MEMORY),
      lineWithLongMemory: line(LONG_MEMORY),
      walk: constant(WALK),
      driftingWalk: line(WALK),
      jumpingWalk: shift(WALK),
      bendingWalk: brokenLine(WALK),
      wanderingSlope: line(WANDERING_SLOPE),
    },
    differences: [SHORT_MEMORY, WALK].map((noise) => ofDifferences.fit(noise, differences)),
  };
}
