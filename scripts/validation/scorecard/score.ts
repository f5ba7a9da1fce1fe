import type { Confidence, DiagnosedSeries } from '../../../src/core/diagnosis/findings';
import { diagnosePair } from '../../../src/core/diagnosis/pairs/diagnose-pair';
import { choosePairs } from '../../../src/core/diagnosis/pairs/selection';
import { diagnoseSeries } from '../../../src/core/diagnosis/series/diagnose-series';
import type { Random } from '../../../src/core/numerics/random';
import { replicate, type Experiment } from '../measure';
import type { PairKind, SeriesKind } from './kinds';
import { textbookPair, textbookSeries, type PairVerdict, type SeriesVerdict } from './textbook';

const SETTINGS = { level: 0.05, seed: 1 };

/** `inconclusive` is neither right nor wrong. `flagged` is the fraction called nonlinear, or for pairs related. */
export interface Rates extends Record<'right' | 'wrong' | 'flagged', number> {
  /** The fractions that get each grade, and that get it with the right stationarity or relation. */
  byConfidence?: Record<Confidence, { given: number; right: number }>;
}

/** Any units; and for a series that is not all positive, and so has no natural zero, any origin. */
function inRandomUnits(y: Float64Array, random: Random): Float64Array {
  const [scale, offset] = [10 ** random.between(-4, 6), random.normal() * 10 ** random.between(0, 3)];
  const shift = y.every((value) => value > 0) ? 0 : offset;
  return y.map((value) => scale * (value + shift));
}

function diagnosedSeries(values: Float64Array): SeriesVerdict {
  const { stationarity, linearity, confidence } = diagnoseSeries({ name: 'y', values }, SETTINGS);
  return {
    stationarity: stationarity.verdict,
    differences: stationarity.differences,
    linearity: linearity.verdict,
    confidence,
  };
}

/** As a user meets it, with pairs on `auto`: a pair that is not chosen counts as inconclusive. */
function diagnosedPair(columns: Float64Array[]): PairVerdict {
  const series = columns.map((values, i): DiagnosedSeries => {
    const named = { name: `y${i}`, values };
    return { ...named, finding: diagnoseSeries(named, SETTINGS) };
  });
  if (choosePairs(series, 'auto', SETTINGS).pairs.length === 0) return { relation: 'inconclusive' };
  const { relation, gap, confidence } = diagnosePair(series[0], series[1], SETTINGS);
  return { relation: relation.verdict, shiftAt: gap?.shape.shiftAt, confidence };
}

export const PROCEDURES = {
  diagnose: { series: diagnosedSeries, pair: diagnosedPair },
  textbook: { series: textbookSeries, pair: textbookPair },
};

/** A right verdict has the stationarity, the number of differences and the linearity all right. */
export function seriesRates(kind: SeriesKind, experiment: Experiment, judge = diagnosedSeries): Rates {
  const fraction = replicate(experiment, (random) => judge(inRandomUnits(kind.process(random, experiment.n), random)));
  const hasStationarity = (v: SeriesVerdict): boolean =>
    v.stationarity === kind.stationarity && v.differences === kind.differences;
  return {
    right: fraction((v) => hasStationarity(v) && v.linearity === kind.linearity),
    wrong: fraction(
      (v) =>
        (!hasStationarity(v) && v.stationarity !== 'inconclusive') ||
        ![kind.linearity, 'inconclusive'].includes(v.linearity),
    ),
    flagged: fraction((v) => v.linearity === 'nonlinear'),
    byConfidence: graded(fraction, (v) => v.stationarity === kind.stationarity),
  };
}

/** Over kinds that weigh alike: the fraction that gets a grade, and how often its stationarity is then right. */
export function calibration(rates: Rates[], grade: Confidence): { given: number; right: number } {
  const total = (part: 'given' | 'right'): number =>
    rates.reduce((sum, { byConfidence }) => sum + (byConfidence?.[grade][part] ?? 0), 0);
  return { given: total('given') / rates.length, right: total('right') / total('given') };
}

/** A shift must be dated to within this fraction of the sample. */
const SHIFT_REACH = 0.05;

export function pairRates(kind: PairKind, experiment: Experiment, judge = diagnosedPair): Rates {
  const { n } = experiment;
  const fraction = replicate(experiment, (random) => {
    const drawn = kind.process(random, n);
    const together = kind.inLikeUnits && inRandomUnits(Float64Array.of(...drawn[0], ...drawn[1]), random);
    const columns = together
      ? [together.slice(0, n), together.slice(n)]
      : drawn.map((column) => inRandomUnits(column, random));
    return judge(random.uniform() < 0.5 ? columns : columns.toReversed());
  });
  const isRight = ({ relation, shiftAt = Infinity }: PairVerdict): boolean =>
    relation === kind.relation && (kind.shiftAt === undefined || Math.abs(shiftAt / n - kind.shiftAt) <= SHIFT_REACH);
  return {
    right: fraction(isRight),
    wrong: fraction((verdict) => !isRight(verdict) && verdict.relation !== 'inconclusive'),
    flagged: fraction(({ relation }) => relation !== 'none' && relation !== 'inconclusive'),
    // The confidence of a pair is in there being a relation, or none.
    byConfidence: graded(
      fraction,
      ({ relation }) => relation !== 'inconclusive' && (relation === 'none') === (kind.relation === 'none'),
    ),
  };
}

function graded<Verdict extends { confidence?: Confidence }>(
  fraction: (condition: (verdict: Verdict) => boolean) => number,
  isRight: (verdict: Verdict) => boolean,
): Rates['byConfidence'] {
  const of = (grade: Confidence): { given: number; right: number } => ({
    given: fraction((verdict) => verdict.confidence === grade),
    right: fraction((verdict) => verdict.confidence === grade && isRight(verdict)),
  });
  return { high: of('high'), medium: of('medium'), low: of('low') };
}
