// What the tests with a broken trend share. A break's index is the number of observations before it.
import type { Detail, Timeline } from '../../framework/method';
import type { ChoiceOption } from '../../framework/options';
import type { Naming } from '../../framework/presentation';
import type { TrendBreak } from './stock-trends';

export const BREAK: ChoiceOption<TrendBreak> = {
  type: 'choice',
  title: 'Kind of break',
  description: 'What changes at the break in the trend line.',
  choices: { intercept: 'the level', trend: 'the slope', both: 'the level and the slope' },
  default: 'intercept',
};

/** The date is that of the first observation after the break. */
export function breakDetails(breakIndex: number, timeline?: Timeline): Record<string, Detail> {
  return { breakIndex, ...(timeline && { breakDate: timeline.label(breakIndex) }) };
}

export function describeBreak(kind: TrendBreak, breakIndex: number, { label }: Naming): string {
  return `a change in ${BREAK.choices[kind]} between ${label(breakIndex - 1)} and ${label(breakIndex)}`;
}
