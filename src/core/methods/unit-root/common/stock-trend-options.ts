// How a user chooses among Stock's trends.
import { toSimulatedLength } from '../../../distributions/pivotal';
import { InputError, UsageError } from '../../../errors';
import type { Timeline } from '../../framework/method';
import type { ChoiceOption, NumberOption, TextOption, ValuesOf } from '../../framework/options';
import { BREAK } from './break-date';
import type { StockTrend, TrendShape } from './stock-trends';

const TREND: ChoiceOption<StockTrend> = {
  type: 'choice',
  title: 'Deterministic terms',
  description: 'What is removed from the series first. Choose ct or bhargava for one that rises or falls steadily.',
  choices: {
    n: 'none',
    c: 'constant',
    ct: 'constant and linear trend',
    bhargava: 'a trend parallel to the line from the first value to the last',
    polynomial: 'a polynomial in time, of the given degree',
    segmented: 'a linear trend that breaks at a given date',
  },
  default: 'c',
};

const DEGREE: NumberOption<never> = {
  type: 'integer',
  title: 'Degree',
  description: 'The highest power of time in a polynomial trend.',
  min: 1,
  max: 6,
  keywords: {},
  default: 2,
};

const BREAK_DATE: TextOption = {
  type: 'text',
  title: 'Break date',
  description: 'The first date after the break in a segmented trend. It must not be chosen by looking at the data.',
  expects: 'a date of the file',
  default: '',
};

const BREAK_INDEX: NumberOption<'none'> = {
  type: 'integer',
  title: 'Break index',
  description: 'In place of a date: the number of observations before the break.',
  min: 1,
  keywords: { none: 'not given' },
  default: 'none',
};

export const TREND_OPTIONS = {
  trend: TREND,
  degree: DEGREE,
  break: BREAK,
  breakDate: BREAK_DATE,
  breakIndex: BREAK_INDEX,
};
type TrendOptions = ValuesOf<typeof TREND_OPTIONS>;

const SHORTEST_SEGMENT = 3;

export function trendShape(given: TrendOptions, n: number, timeline?: Timeline): TrendShape {
  const { trend, degree } = given;
  if (trend !== 'segmented') {
    if (given.breakDate !== '' || given.breakIndex !== 'none') {
      throw new UsageError(
        '"Break date" (--break-date) or "Break index" (--break-index) goes with the trend "segmented" only.',
      );
    }
    return trend === 'polynomial' ? { trend, degree } : { trend };
  }
  const breakIndex = locateBreak(given, timeline);
  if (Math.min(breakIndex, n - breakIndex) < SHORTEST_SEGMENT) {
    throw new InputError(`the break must leave at least ${SHORTEST_SEGMENT} of its ${n} observations on each side`);
  }
  return { trend, break: given.break, breakIndex };
}

function locateBreak({ breakDate, breakIndex }: TrendOptions, timeline?: Timeline): number {
  if ((breakDate === '') === (breakIndex === 'none')) {
    throw new UsageError(
      'A segmented trend needs either "Break date" (--break-date) or "Break index" (--break-index), and not both.',
    );
  }
  if (breakIndex !== 'none') return breakIndex;
  if (!timeline) throw new InputError('it has no dates, so give the break as "Break index" (--break-index)');
  const position = timeline.positionOf(breakDate);
  if (position === undefined) throw new InputError(`"${breakDate}" is not a date within it`);
  return position;
}

/** The shape with its break at the same fraction of the length that is simulated. */
export function simulatedShape(shape: TrendShape, n: number): TrendShape {
  if (shape.trend !== 'segmented') return shape;
  const latest = toSimulatedLength(n, n) - SHORTEST_SEGMENT;
  return { ...shape, breakIndex: Math.min(Math.max(toSimulatedLength(shape.breakIndex, n), SHORTEST_SEGMENT), latest) };
}
