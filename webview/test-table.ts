import type { TestView } from '../src/protocol';
import { link } from './controls';
import { element, table } from './dom';

const COLUMNS: [string, string][] = [
  ['Test', ''],
  ['Null hypothesis', ''],
  ['Statistic', 'number'],
  ['p-value', 'number'],
  ['Lags', 'number'],
  ['n', 'number'],
];

/** A click on a test unfolds its reading, critical values and options; `selected` starts unfolded. */
export function testTable(tests: TestView[], selected: number | undefined): HTMLElement {
  return table(
    'tests',
    COLUMNS,
    tests.flatMap((test, index) => testRows(test, index === selected)),
  );
}

function testRows(test: TestView, isSelected: boolean): HTMLElement[] {
  const facts = test.facts.flatMap(([name, text]) => [element('dt', '', name), element('dd', '', text)]);
  const details = wideRow('details', element('p', '', test.reading), element('dl', '', ...facts));
  const unfold = (isOpen: boolean): void => {
    details.hidden = !isOpen;
    title.setAttribute('aria-expanded', String(isOpen));
  };
  const title = link(test.title, () => unfold(details.hidden));
  unfold(isSelected);

  const row = element(
    'tr',
    isSelected ? 'test selected' : 'test',
    element('td', '', title, element('div', 'aside', test.setting)),
    element('td', '', test.nullHypothesis, element('div', test.rejects ? 'rejected' : 'aside', test.decision)),
    ...[test.statistic, test.pValue, test.lags, test.nobs].map((text) => element('td', 'number', text)),
  );
  return [row, ...test.warnings.map((warning) => wideRow('warning', `⚠ ${warning}`)), details];
}

function wideRow(className: string, ...children: (Node | string)[]): HTMLElement {
  return element('tr', className, Object.assign(element('td', '', ...children), { colSpan: COLUMNS.length }));
}
