// Long memory passes for a trend, for breaks or for a unit root. It is named where it fits better than any short
// memory.
import { localWhittleOf } from '../../../methods/memory';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { blockMeans, difference, mean, range } from '../../../numerics/vector';
import { MEMORY } from '../../policy';
import { WhittleFit } from './whittle';

export interface LongMemory {
  d: number;
  /** Its Whittle deviance with BIC's penalty, to be compared with `shortMemoryDeviance`. */
  deviance: number;
}

/** Averaging keeps long memory and bounds the cost. */
const LONGEST_FIT = 4096;

export function canShowMemory(n: number): boolean {
  return n >= MEMORY.fewest;
}

/** `margin` is the BIC by which it must beat every short memory. */
export function findLongMemory(y: Float64Array, margin: number): LongMemory | undefined {
  if (!canShowMemory(y.length)) return undefined;
  const x = averaged(y);
  // Most series show at once that they forget quickly, or never.
  const fadesSlowly = mean(Float64Array.from(autocorrelations(x, 12).slice(3))) > 1 / Math.sqrt(x.length);
  if (!fadesSlowly || autocorrelations(difference(x), 1)[0] > MEMORY.differenceCorrelation) return undefined;

  const model = new WhittleFit(x);
  const fits = range(2, 19).map((twentieths) => model.fractional(twentieths / 20));
  const rough = fits.reduce((best, fit) => (fit.deviance < best.deviance ? fit : best));
  const best = [-0.02, -0.01, 0.01, 0.02]
    .map((offset) => model.fractional(rough.d + offset))
    .reduce((best, fit) => (fit.deviance < best.deviance ? fit : best), rough);
  if (best.d < MEMORY.least || best.d > MEMORY.most || best.deviance + margin > model.shortMemory()) return undefined;
  // The model leans on all frequencies, so the lowest must bear it out by themselves.
  const { d, standardError } = localWhittleOf(x, Math.floor(x.length ** MEMORY.bandwidthPower));
  const reach = MEMORY.errors * standardError;
  return d > reach && d < 1 - reach ? { ...best, d: Number(best.d.toFixed(2)) } : undefined;
}

/** For the residuals of a series that was given to `findLongMemory`. */
export function shortMemoryDeviance(residuals: Float64Array): number {
  return new WhittleFit(averaged(residuals)).shortMemory();
}

function averaged(y: Float64Array): Float64Array {
  return blockMeans(y, Math.ceil(y.length / LONGEST_FIT));
}
