import type { Badge } from '../src/protocol';
import { element } from './dom';

export function badgeList(badges: Badge[]): HTMLElement {
  return element('span', 'badges', ...badges.map(({ label, tone }) => element('span', `badge ${tone}`, label)));
}
