import type { Gauge } from '../src/protocol';
import { element } from './dom';

/** A statistic on a line, with the region in which the test rejects hatched. */
export function gauge({ statistic, start, end, description }: Gauge): HTMLElement {
  const [region, marker] = [element('span', 'region'), element('span', 'marker')];
  Object.assign(region.style, { left: `${100 * start}%`, width: `${100 * (end - start)}%` });
  marker.style.left = `${100 * statistic}%`;
  return Object.assign(element('div', 'gauge', region, marker), {
    role: 'img',
    ariaLabel: description,
    title: description,
  });
}
