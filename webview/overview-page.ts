import type { Overview, OverviewRow, ReadingView } from '../src/protocol';
import { badgeList } from './badges';
import { link } from './controls';
import { bulletSection, element, section, table, type Child } from './dom';
import { send } from './host';
import { readingForm } from './reading-form';
import { sparkline } from './sparkline';

export function overviewPage(
  fileName: string,
  { headline, subtitle, series, pairs, notes }: Overview,
  reading: ReadingView,
): Child[] {
  const seriesTable = table(
    'overview series',
    [
      ['Column', ''],
      ['Shape', ''],
      ['Verdict', ''],
      ['Differences needed', 'number'],
    ],
    series.map((entry) =>
      row(
        entry,
        element('td', '', sparkline(entry.sparkline)),
        element('td', '', badgeList(entry.badges)),
        element('td', 'number', entry.differences),
      ),
    ),
  );
  const pairTable = table(
    'overview pairs',
    [
      ['Columns', ''],
      ['Verdict', ''],
    ],
    pairs.map((entry) => row(entry, element('td', '', badgeList(entry.badges)))),
  );
  return [
    element('h1', '', fileName),
    element('p', 'subtitle', subtitle),
    readingForm(reading, false),
    element('p', 'summary', headline),
    section('Series', seriesTable),
    bulletSection('Notes', notes),
    pairs.length > 0 && section('Pairs', pairTable),
  ];
}

function row({ title, summary, target }: OverviewRow, ...cells: HTMLElement[]): HTMLElement {
  const open = (): void => send({ type: 'open', target });
  const node = element('tr', 'clickable', element('td', 'name', link(title, open)), ...cells);
  node.title = summary;
  node.addEventListener('click', open);
  return node;
}
