import { link } from './controls';
import { send } from './host';

export function copyLink(what: string, rows: () => string[][]): HTMLElement {
  return link('Copy', () => send({ type: 'copyTable', rows: rows() }), `Copy ${what}`);
}
