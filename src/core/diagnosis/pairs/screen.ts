// A cheap look at every pair of a wide file, from a few products of columns that are prepared once.
import { scaledDeviations } from '../../numerics/trend';
import { cumulativeSum, dot, multiply } from '../../numerics/vector';
import type { DiagnosedSeries } from '../findings';
import type { Settings } from '../inquiry';
import { FEWEST_TO_TEST, LIKE_UNITS, SCREEN } from '../policy';
import { valuesOn } from '../../sample';
import { cleanAgain } from '../series/cleaning';
import { logsOf } from '../series/scale';
import { roughTau } from './gap';

/** A column on one scale, on the grid of rows that all columns share, from `start` to before `end`. */
interface Track {
  start: number;
  end: number;
  /** One unit of `values` in the column's own units. */
  scale: number;
  values: Float64Array;
  /** Over several rows at once, so that neither noise nor smoothness in the differences misleads. */
  changes: Float64Array;
  sums: Record<'values' | 'squares' | 'changeSquares', Float64Array>;
}

/**
 * Gives a function that scores two columns by about the t-ratio of their gap, in levels or in logs: the lower, the
 * likelier a relation.
 */
export function screenerFor(series: DiagnosedSeries[], settings: Settings): (first: number, second: number) => number {
  const rowCount = series[0].values.length;
  const affordable = Math.max(SCREEN.products / series.length ** 2, SCREEN.rows.least);
  const stride = Math.ceil(rowCount / Math.min(affordable, SCREEN.rows.most));
  const span = Math.max(Math.min(Math.round(rowCount / stride / SCREEN.rowsPerSpan), SCREEN.longestSpan), 1);
  const tracks = series.map(({ values, finding }) => {
    const { sample } = finding;
    const raw = valuesOn(sample, values);
    return [raw, logsOf(raw)].map(
      (y) => y && trackOf(cleanAgain(y, sample.rows, finding, settings.stamps), sample.rows, stride, span),
    );
  });
  return (first, second) =>
    Math.min(...[0, 1].map((scale) => scoreOf(tracks[first][scale], tracks[second][scale], span)));
}

function trackOf(y: Float64Array, rows: Uint32Array, stride: number, span: number): Track {
  const [start, end] = [Math.ceil(rows[0] / stride), Math.floor(rows[rows.length - 1] / stride) + 1];
  const { values: scaled, scale } = scaledDeviations(y);
  const values = new Float64Array(Math.max(end - start, 0));
  // A row without a value takes the last one before it.
  for (let i = 0, t = 0; i < values.length; i++) {
    while (rows[t + 1] <= (start + i) * stride) t++;
    values[i] = scaled[t];
  }
  const changes = values.map((value, i) => (i < span ? 0 : value - values[i - span]));
  const [squares, changeSquares] = [values, changes].map((x) => cumulativeSum(multiply(x, x)));
  return {
    start,
    end,
    scale,
    values,
    changes,
    sums: { values: cumulativeSum(values).slice(), squares, changeSquares },
  };
}

/** The sums of squares of any gap, and of its changes, follow from two products. */
function scoreOf(a: Track | undefined, b: Track | undefined, span: number): number {
  if (!a || !b) return 0;
  const [start, end] = [Math.max(a.start, b.start) + span, Math.min(a.end, b.end)];
  const n = end - start;
  if (n < FEWEST_TO_TEST) return 0;
  const total = (track: Track, of: keyof Track['sums']): number =>
    track.sums[of][end - track.start - 1] - track.sums[of][start - track.start - 1];
  const product = (of: 'values' | 'changes'): number =>
    dot(a[of].subarray(start - a.start, end - a.start), b[of].subarray(start - b.start));
  const [sumA, sumB] = [total(a, 'values'), total(b, 'values')];
  const [aa, bb, ab] = [
    total(a, 'squares') - (sumA * sumA) / n,
    total(b, 'squares') - (sumB * sumB) / n,
    product('values') - (sumA * sumB) / n,
  ];
  const [da, db, dab] = [total(a, 'changeSquares'), total(b, 'changeSquares'), product('changes')];
  const gapSquares = (slope: number): number => Math.max(aa - 2 * slope * ab + slope * slope * bb, 0);
  // The floors rank an exact relation first, whatever its rounding.
  const tRatio = (slope: number): number =>
    roughTau(
      n,
      Math.max(da - 2 * slope * dab + slope * slope * db, 1e-12 * aa) / span,
      gapSquares(slope) + 1e-14 * aa,
    ) || 0;

  // Both directions must reject, so the weaker counts.
  const estimated = Math.max(tRatio(ab / bb), tRatio(aa / ab));
  const oneToOne = b.scale / a.scale;
  const spreadFraction = gapSquares(oneToOne) / Math.min(aa, oneToOne * oneToOne * bb);
  if (!(spreadFraction < LIKE_UNITS)) return estimated;
  return Math.min(estimated, tRatio(oneToOne) - SCREEN.spreadBonus * (2 - Math.sqrt(spreadFraction / LIKE_UNITS)));
}
