import { range } from '../../../numerics/vector';
import { DELAY } from '../../nonlinearity/common/transitions';
import type { NumberOption, OptionValues, ValuesOf } from '../../framework/options';

/** A regime can depend on a lag that has no linear effect, so the search goes beyond a short autoregression. */
const USUAL_REACH = 3;

const MAX_DELAY: NumberOption<'auto'> = {
  type: 'integer',
  title: 'Longest delay',
  description: 'The longest delay that auto tries.',
  min: 1,
  max: 60,
  keywords: { auto: `lags, but at least ${USUAL_REACH}` },
  default: 'auto',
};

export const DELAY_OPTIONS = {
  delay: { ...DELAY, keywords: { auto: 'the best of those up to the longest delay' } },
  maxDelay: MAX_DELAY,
};

export interface DelayChoice {
  delay: number;
  /** How many delays it beat, or is stated to have beaten, counting itself. */
  tries: number;
  options: OptionValues;
}

/** Giving both a delay and `maxDelay` repeats an earlier search's result, with the same demand for evidence. */
export function resolveDelay(
  given: ValuesOf<typeof DELAY_OPTIONS>,
  lags: number,
  choose: (delays: number[]) => number,
): DelayChoice {
  const automatic = given.delay === 'auto' ? Math.max(lags, USUAL_REACH) : 1;
  const tries = given.maxDelay === 'auto' ? automatic : given.maxDelay;
  const delay = given.delay === 'auto' ? choose(range(1, tries)) : given.delay;
  return { delay, tries, options: { delay, ...(tries > 1 && { maxDelay: tries }) } };
}
