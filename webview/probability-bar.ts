import type { ProbabilityView } from '../src/protocol';
import { element } from './dom';

/** A thinner part could not be seen. */
const LEAST_SHOWN = 0.01;

/** The legend says all that the bar does, so the bar is hidden from screen readers. */
export function probabilityBar({ parts, runnerUp, assumption }: ProbabilityView): HTMLElement {
  const shown = parts.filter(({ probability }) => probability >= LEAST_SHOWN);
  const segments = shown.map(({ verdict, probability }) => {
    const segment = element('span', `is-${verdict}`);
    segment.style.flexGrow = String(probability);
    return segment;
  });
  return Object.assign(
    element(
      'div',
      'probabilities',
      Object.assign(element('span', 'bar', ...segments), { ariaHidden: 'true' }),
      ...shown.map(({ verdict, label }) => element('span', 'key', element('i', `is-${verdict}`), label)),
      runnerUp !== undefined && element('span', 'runner-up', runnerUp),
    ),
    { title: assumption },
  );
}
