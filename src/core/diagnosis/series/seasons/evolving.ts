// Seasons that evolve, as in a seasonal autoregression, use up so many lags that a unit root is rarely rejected.
import { attempt, InputError } from '../../../errors';
import { lagLimit } from '../../../methods/unit-root';
import { normalize } from '../../../numerics/trend';
import { difference, dot } from '../../../numerics/vector';
import { Inquiry } from '../../inquiry';
import { LEAST_PEAK } from '../../policy';
import { assessMean } from '../mean/mean';
import { cycleOfRows, USUAL_CYCLES } from '../../../seasonal-cycles';
import type { SampledColumn, ScaleFit } from '../scale-fit';

/** A second reading through a seasonal filter, if there is call for one and it needs fewer differences. */
export function throughSeasonalFilter(first: ScaleFit, { rows, cycles }: SampledColumn): ScaleFit | undefined {
  const { y, seasons } = first.cleaned;
  if (first.mean.finding.verdict === 'explosive' || first.mean.bubbles) return undefined;
  const offered = seasons.length > 0 ? [seasons[0].cycle] : cycles;
  const filter = seasonalFilter(y, offered?.map(({ period }) => period).filter(Number.isInteger) ?? USUAL_CYCLES);
  if (!filter) return undefined;
  const { settings, names, scale } = first.inquiry;
  const inquiry = new Inquiry(settings, names, scale, true);
  const second = attempt(() => assessMean(inquiry, filter.values));
  if (second instanceof InputError || second.bubbles) return undefined;
  const { verdict, differences } = second.finding;
  const isSimpler =
    differences === 0
      ? verdict !== 'break' && !filter.mayHideRoot
      : differences === 1 && first.mean.finding.differences === 2;
  if (!isSimpler) return undefined;

  const { period, phi } = filter;
  const cycle = offered?.find((own) => own.period === period) ?? cycleOfRows(rows, period);
  const season = { unit: cycle.unit, period, strength: phi * phi, ...(!offered && { length: period }) };
  return {
    ...first,
    inquiry,
    cleaned: { ...first.cleaned, seasons: seasons.length > 0 ? seasons : [{ cycle, season }] },
    mean: {
      ...second,
      finding: second.finding.verdict === 'unit-root' ? { ...second.finding, doubt: undefined } : second.finding,
      forms: second.forms.map((form) => ({ ...form, start: form.start + period })),
      support: second.support === 'firm' ? 'fair' : second.support,
    },
  };
}

interface SeasonalFilter {
  period: number;
  phi: number;
  /** y[t] − Φ·y[t − period], from position `period` on. */
  values: Float64Array;
  /** Φ is too near 1 to rule out a unit root in the seasons, which the filter would take away. */
  mayHideRoot: boolean;
}

/** Φ is the autocorrelation of the differences at the seasonal lag, which is the same with or without a unit root. */
function seasonalFilter(y: Float64Array, periods: number[]): SeasonalFilter | undefined {
  const candidates = periods.filter((period) => period > 2 && period <= lagLimit(y.length) + 1);
  if (candidates.length === 0) return undefined;
  const increments = normalize(difference(y), 'c');
  const at = (lag: number): number => dot(increments.subarray(lag), increments) / dot(increments, increments);
  const [best] = candidates.map((period) => ({ period, phi: at(period) })).sort((a, b) => b.phi - a.phi);
  const { period, phi } = best;
  const peak = phi - Math.max(at(period - 2), at(period + 2), 0);
  if (!(peak > Math.max(LEAST_PEAK, 4 / Math.sqrt(y.length)))) return undefined;

  const values = y.slice(period);
  for (let t = 0; t < values.length; t++) values[t] -= phi * y[t];
  // With a seasonal unit root the estimate falls short of 1 by about 4 over the number of cycles, and often by more.
  return { period, phi, values, mayHideRoot: phi > 1 - Math.max((7 * period) / y.length, 0.15) };
}
