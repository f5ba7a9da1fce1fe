import { InputError } from '../../../errors';
import { autocorrelations } from '../../../numerics/autocorrelation';
import { detrend, TREND_TERM_COUNT } from '../../../numerics/trend';
import { dot, toUnitRange } from '../../../numerics/vector';
import { TREND_WITH_CONSTANT, trimOption } from '../../framework/common-options';
import { defineEstimate } from '../../framework/method';
import type { OptionSpecs } from '../../framework/options';
import { requireLength } from '../../framework/requirements';
import { breakDetails, byRegime } from '../common/mean-shapes';
import { bestPartitions } from './partitions';
import { breakPresentation, segmentsOf, type BreakCount } from './presentation';

const MOST_BREAKS = 20;

const OPTIONS = {
  trend: { ...TREND_WITH_CONSTANT, description: 'What each segment has of its own: a mean (c), or a line (ct).' },
  trim: trimOption('The shortest segment, as a share of the series.'),
  maxBreaks: {
    type: 'integer',
    title: 'Most breaks',
    description: 'The largest number tried. It is lowered to what the trimming leaves room for.',
    min: 1,
    max: MOST_BREAKS,
    keywords: {},
    default: 5,
  },
  breaks: {
    type: 'integer',
    title: 'Breaks',
    description: 'The number of breaks to date.',
    min: 0,
    max: MOST_BREAKS,
    keywords: { bic: 'chosen by BIC' },
    default: 'bic',
  },
} as const satisfies OptionSpecs;

/** A residual variance below this, in a series scaled into [−1, 1], is an exact fit. */
const ROUNDING = 1e-26;

/** Above this first autocorrelation of the residuals, BIC often finds breaks where there are none. */
const PERSISTENT = 0.3;

export const baiPerron = defineEstimate(
  {
    id: 'bai-perron',
    title: 'Multiple breaks (Bai-Perron)',
    family: 'unit-root',
    columns: { min: 1, max: 1 },
    purpose: 'Counts and dates the shifts in the mean or the trend line.',
    definition:
      'For each number m of breaks, the partition into segments of at least trim·n values that has the least sum ' +
      'of squares. With k coefficients a segment, BIC = n·(ln(2π·SSR/n) + 1) + (k+1)(m+1)·ln n, as in ' +
      "strucchange's breakpoints. It assumes uncorrelated errors, and so finds breaks in any persistent series. A " +
      'break index is the number of observations before the break. The minimum is global up to 5,000 observations; ' +
      'a longer series is searched at 5,000 evenly spaced places, then ever closer around the best of them.',
    reference: 'Bai and Perron (2003), Journal of Applied Econometrics 18',
    options: OPTIONS,
  },
  ([y], { trend, trim, maxBreaks: wanted, breaks: given }, timeline) => {
    const n = y.length;
    const terms = TREND_TERM_COUNT[trend];
    const shortest = Math.floor(trim * n);
    if (shortest <= terms) requireLength(y, Math.max(Math.ceil((terms + 1) / trim), n + 1), `a trimming of ${trim}`);
    const room = Math.floor(n / shortest) - 1;
    if (given !== 'bic' && given > room) {
      throw new InputError(`a trimming of ${trim} leaves room for ${room} break${room === 1 ? '' : 's'}, not ${given}`);
    }
    const maxBreaks = Math.min(Math.max(wanted, given === 'bic' ? 0 : given), room);

    const { values, scale } = toUnitRange(y);
    const x = detrend(values, trend);
    const candidates = bestPartitions(x, { trend, shortest, maxBreaks }).map((breakIndices, m): BreakCount => {
      const { residuals } = byRegime(x, breakIndices, trend);
      const ssr = dot(residuals, residuals);
      const logVariance = Math.log(Math.max(ssr / n, ROUNDING)) + 2 * Math.log(scale);
      const bic = n * (Math.log(2 * Math.PI) + logVariance + 1) + (terms + 1) * (m + 1) * Math.log(n);
      return { breakIndices, ssr: ssr * scale * scale, bic };
    });
    if (!Number.isFinite(candidates[0].ssr))
      throw new InputError('its values are too large to square; change their units');

    const scores = candidates.map(({ bic }) => bic);
    const count = given === 'bic' ? scores.indexOf(Math.min(...scores)) : given;
    const { breakIndices: breaks, ssr } = candidates[count];
    const { residuals } = byRegime(x, breaks, trend);
    const fitted = y.map((value, t) => value - scale * residuals[t]);
    const segments = segmentsOf(fitted, breaks, trend);
    const isAtLimit = given === 'bic' && count === maxBreaks;
    return {
      nobs: n,
      options: { trend, trim, maxBreaks, breaks: count },
      details: { breakIndices: breaks, ...breakDetails({ breaks }, timeline), ssr, segments, candidates },
      warnings: [
        ...(count > 0 ? persistenceWarnings(residuals) : []),
        ...(isAtLimit
          ? [
              'BIC chose the most breaks allowed. Raise "Most breaks" (--max-breaks) or lower "Trimming" (--trim) to look for more.',
            ]
          : []),
      ],
      present: (naming) => breakPresentation({ y, fitted, segments, candidates }, naming),
    };
  },
);

function persistenceWarnings(residuals: Float64Array): string[] {
  const [correlation] = autocorrelations(residuals, 1);
  if (dot(residuals, residuals) <= ROUNDING * residuals.length || !(correlation > PERSISTENT)) return [];
  return [
    `The residuals are autocorrelated (${correlation.toFixed(2)} at lag 1), which alone can pass for breaks. ` +
      'Check with mean-change and adf-max.',
  ];
}
