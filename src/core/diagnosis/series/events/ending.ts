// A flatline or a shift at the end of a series is no guide to the rest, which is then diagnosed without it.
import { attempt, InputError } from '../../../errors';
import type { Scale } from '../../findings';
import { FEWEST_TO_TEST } from '../../policy';
import type { ChosenScaleFit } from '../fit-scales';
import type { Assessment } from '../mean/assessment';
import { isDiscrete } from '../kind';
import type { SampledColumn } from '../sampled-column';
import { logsOf } from '../scale';
import { findLateShift } from './late-shift';

/** `fitFirst` runs the stages on so many of the first values. */
export function fitAroundEnding(
  { raw, flatlines, kind, isLog1p }: SampledColumn,
  fitFirst: (count: number, scale?: Scale) => ChosenScaleFit,
): ChosenScaleFit {
  const before = (at?: number): ChosenScaleFit | undefined => {
    if (at === undefined || at < FEWEST_TO_TEST) return undefined;
    // The recipe must apply to the ending too.
    const fit = attempt(() => fitFirst(at, isLog1p || logsOf(raw) ? undefined : 'level'));
    return fit instanceof InputError ? undefined : { ...fit, mean: withShiftAt(fit.mean, at) };
  };
  const live = before(flatlines.find(({ to }) => to === raw.length - 1)?.from);
  if (live) return live;
  const whole = fitFirst(raw.length);
  if (!whole.mean.probabilities || isDiscrete(kind)) return whole;
  const shifted = before(findLateShift(whole.cleaned.y));
  return shifted?.mean.breaks ? shifted : whole;
}

/** A series that was steady until then has a break. One that wandered still does. */
function withShiftAt(mean: Assessment, at: number): Assessment {
  const { finding, breaks, probabilities } = mean;
  if (!breaks || !probabilities) return mean;
  const hasTrend = finding.verdict === 'trend-stationary' || (finding.verdict === 'break' && finding.hasTrend);
  const wanders = probabilities['unit-root'];
  return {
    ...mean,
    finding: { verdict: 'break', differences: 0, hasTrend },
    breaks: [...breaks, { at, kind: 'level' }],
    probabilities: { stationary: 0, 'trend-stationary': 0, break: 1 - wanders, 'unit-root': wanders },
  };
}
