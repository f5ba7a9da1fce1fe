// Chart.js scales with the same round ticks as an exported report.
import type { Scale, ScaleOptions } from 'chart.js';
import { logTicks, numberTicks, type Tick } from '../src/axes/number-ticks';
import { timeTicks } from '../src/axes/time-ticks';
import type { LineView } from '../src/protocol';

export type LinearAxis = ScaleOptions<'linear'> & { type: 'linear' };

/** About the room that the axis of values takes, and that a tick needs along an axis, in pixels. */
const [MARGIN, ACROSS, UP] = [50, 60, 26];

/** The ticks follow a zoom. */
function axisWith(ticksOf: (axis: Scale) => Tick[], isAcross: boolean): LinearAxis {
  let labels = new Map<number, string>();
  return {
    type: 'linear',
    bounds: 'data',
    grid: { display: !isAcross },
    ticks: { maxRotation: 0, autoSkip: false, callback: (value) => labels.get(Number(value)) },
    afterBuildTicks(axis) {
      const ticks = ticksOf(axis);
      labels = new Map(ticks.map(({ at, label }) => [at, label]));
      axis.ticks = ticks.map(({ at }) => ({ value: at }));
    },
  };
}

/** Linear in rows, since thinned points are not evenly spaced. */
export function timeAxis(view: LineView): LinearAxis {
  return axisWith(({ min, max, chart }) => timeTicks(view, min, max, chart.width - MARGIN), true);
}

/** `named` are its own ticks, such as months, of which a narrow chart gets every second or third. */
export function acrossAxis(named?: Tick[]): LinearAxis {
  return axisWith(({ min, max, chart }) => {
    const most = Math.max(Math.floor((chart.width - MARGIN) / (named ? 0.6 * ACROSS : ACROSS)), 3);
    const inView = named?.filter(({ at }) => at >= min && at <= max);
    return (
      inView?.filter((_, i) => i % Math.ceil(inView.length / most) === 0) ?? numberTicks(min, max, Math.min(most, 8))
    );
  }, true);
}

/** `headroom` is the fraction of the range that is kept free at the top. */
export function valueAxis(isLog = false, headroom = 0.04): LinearAxis {
  const [stretch, back] = isLog ? [Math.log, Math.exp] : [Number, Number];
  const ticksOf = ({ min, max, chart }: Scale): Tick[] =>
    (isLog ? logTicks : numberTicks)(min, max, Math.min(Math.max(Math.floor(chart.height / UP) - 1, 4), 7));
  return {
    ...axisWith(ticksOf, false),
    ...(isLog && { type: 'logarithmic' as 'linear' }),
    afterDataLimits(axis) {
      const [low, high] = [stretch(axis.min), stretch(axis.max)];
      // A zoom sets the limits itself.
      if (axis.options.min === undefined)
        [axis.min, axis.max] = [back(low - 0.04 * (high - low)), back(high + headroom * (high - low))];
    },
  };
}
