// A root of −1: the series flips at every row, by an amount that wanders. No model of the mean has one.
import { autocorrelations } from '../../../numerics/autocorrelation';
import { normalize } from '../../../numerics/trend';
import { subtract } from '../../../numerics/vector';
import { cycleOfRows } from '../../../seasonal-cycles';
import { ALTERNATING } from '../../policy';
import type { Inquiry } from '../../inquiry';
import { compareModels } from '../mean/comparison';
import type { SampledColumn } from '../sampled-column';
import type { ScaleFit } from '../scale-fit';

/** With every other sign changed it is an ordinary unit root, which the comparison of models can judge. */
export function alternatingFit({ raw, rows }: SampledColumn, inquiry: Inquiry): ScaleFit | undefined {
  const y = normalize(raw, 'c');
  const [correlation] = autocorrelations(y, 1);
  if (!(correlation < ALTERNATING)) return undefined;
  const wanders = 1 - compareModels(y.map((value, t) => (rows[t] % 2 === 0 ? value : -value))).probabilities.stationary;
  const season = { unit: 'rows', period: 2, length: 2, strength: correlation ** 2 } as const;
  if (wanders < 0.5) return undefined;
  return {
    inquiry,
    hasSeasonalRoot: true,
    cleaned: {
      ...{
        y: raw,
        adjusted: raw,
        seasonalPart: new Float64Array(0),
        smoothed: [],
        outliers: [],
        episodes: [],
        missedDrift: [],
      },
      seasons: [{ cycle: cycleOfRows(rows, 2), season }],
    },
    mean: {
      finding: { verdict: 'unit-root', differences: 0 },
      form: { testedOn: 'seasonal difference', values: subtract(y.subarray(2), y), start: 2 },
      probabilities: { stationary: 1 - wanders, 'trend-stationary': 0, break: 0, 'unit-root': wanders },
    },
  };
}
