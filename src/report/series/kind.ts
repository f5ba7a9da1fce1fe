// What kind of series it is, and the advice that follows from that.
import type { SeriesFinding, SeriesKind } from '../../core/diagnosis/findings';
import { counted, type RowLabel } from '../format';
import { someOf } from './phrases';

export const KIND_NAMES: Record<SeriesKind, string | false> = {
  continuous: false,
  counts: 'Counts',
  intermittent: 'Mostly zero',
  binary: 'Flag',
  steps: 'Steps',
  cumulative: 'Running total',
};

const percent = (fraction: number): string => `${Math.min(Math.round(100 * fraction), 99)}%`;

/** Fewer zeros than this fraction are not worth a word. */
const SOME_ZEROS = 0.1;

export function describeKind({ kind, zeros, repeats, total, sample }: SeriesFinding, label: RowLabel): string | false {
  const ofZeros = `${percent(zeros)} of its values are zero`;
  switch (kind) {
    case 'continuous':
      return zeros >= SOME_ZEROS && `${ofZeros}.`;
    case 'counts':
      return `It looks like counts${zeros >= SOME_ZEROS ? `, and ${ofZeros}` : ''}.`;
    case 'intermittent':
      return `It is intermittent: ${ofZeros}.`;
    case 'binary':
      return `It is a flag of two values, which switches ${counted(Math.round((1 - repeats) * sample.rows.length) - 1, 'time')}.`;
    case 'steps':
      return `It moves in steps: ${percent(repeats)} of its values repeat the one before.`;
    case 'cumulative':
      return total
        ? total.resets.length > 0 && `It starts again at ${someOf(total.resets.map(label))}.`
        : 'It looks like a running total.';
  }
}

export const KIND_ADVICE: Record<SeriesKind, string | false> = {
  continuous: false,
  counts: 'Use a model for counts, such as a Poisson or negative binomial regression.',
  intermittent:
    'Model how often it is above zero apart from how large it then is, as Croston’s method does, or add it up over longer periods.',
  binary: 'Model the chance of switching, with a Markov chain or a logit, or use it as a dummy.',
  steps: 'Most of its differences are zero, so model when it moves apart from how far.',
  cumulative: false,
};
