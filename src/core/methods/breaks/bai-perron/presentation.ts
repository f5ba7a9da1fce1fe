import { mean } from '../../../numerics/vector';
import type { Naming, Presentation } from '../../framework/presentation';

export type BreakCount = { breakIndices: number[]; ssr: number; bic: number };

/** `first` and `last` are positions in the series; `slope` is per observation, and null for a constant mean. */
export type Segment = { first: number; last: number; mean: number; slope: number | null };

export interface BreakFit {
  y: Float64Array;
  fitted: Float64Array;
  segments: Segment[];
  candidates: BreakCount[];
}

export function segmentsOf(fitted: Float64Array, breaks: number[], trend: 'c' | 'ct'): Segment[] {
  return [0, ...breaks].map((first, i) => {
    const last = (breaks.at(i) ?? fitted.length) - 1;
    const slope = trend === 'ct' ? (fitted[last] - fitted[first]) / (last - first) : null;
    return { first, last, mean: mean(fitted.subarray(first, last + 1)), slope };
  });
}

export function breakPresentation({ y, fitted, segments, candidates }: BreakFit, naming: Naming): Presentation {
  const { names, label } = naming;
  const hasSlopes = segments[0].slope !== null;
  const fittedMean = hasSlopes ? 'trend line' : 'mean';
  const starts = new Intl.ListFormat('en-GB').format(segments.slice(1).map(({ first }) => label(first)));
  return {
    remark: starts
      ? `The ${fittedMean} of ${names[0]} changes at ${starts}.`
      : `${names[0]} is fitted by one ${fittedMean}, with no break.`,
    tables: [
      {
        title: 'Segments',
        headings: ['From', 'To', 'Observations', 'Mean', ...(hasSlopes ? ['Slope'] : [])],
        rows: segments.map(({ first, last, mean, slope }) => [
          label(first),
          label(last),
          last - first + 1,
          mean,
          ...(hasSlopes ? [slope] : []),
        ]),
      },
      {
        title: 'The best fit for each number of breaks',
        headings: ['Breaks', 'Sum of squares', 'BIC', 'New segments begin at'],
        rows: candidates.map(({ breakIndices, ssr, bic }, m) => [
          m,
          ssr,
          bic,
          breakIndices.map(label).join(', ') || null,
        ]),
      },
    ],
    figures: [
      {
        kind: 'time',
        title: `The series and its ${fittedMean} in each segment`,
        caption:
          'Every other segment is shaded. Real breaks leave the series close to the fit; a wandering series strays ' +
          'from it for long spells.',
        traces: [
          { label: names[0], values: y },
          { label: `Fitted ${fittedMean}`, values: fitted },
        ],
        shaded: segments.filter((_, i) => i % 2 === 1).map(({ first, last }) => [first, last]),
      },
      {
        kind: 'curves',
        title: 'BIC by number of breaks',
        caption: 'The lowest point balances fit against the number of segments.',
        xLabel: 'Breaks',
        yLabel: 'BIC',
        curves: [{ label: 'BIC', x: candidates.map((_, m) => m), y: candidates.map(({ bic }) => bic), style: 'line' }],
      },
    ],
  };
}
