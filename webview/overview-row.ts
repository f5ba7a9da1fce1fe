import type { OverviewRow } from '../src/protocol';
import { link } from './controls';
import { element } from './dom';
import { send } from './host';

export function verdictOf({ badges }: OverviewRow): string {
  return badges.map(({ label }) => label).join(', ');
}

/** A row of a table that opens its series or pair. */
export function overviewRow({ title, summary, target }: OverviewRow, ...cells: HTMLElement[]): HTMLElement {
  const open = (): void => send({ type: 'open', target });
  const node = element('tr', 'clickable', element('td', 'name', link(title, open)), ...cells);
  node.title = summary;
  node.addEventListener('click', open);
  return node;
}
