import type { Page, TableView } from '../src/protocol';
import { badgeList } from './badges';
import { chartFigure } from './charts';
import { link } from './controls';
import { bulletSection, element, section, table, type Child } from './dom';
import { send } from './host';
import { testTable } from './test-table';

export function resultPage(
  fileName: string,
  { result, test, hasOverview }: Extract<Page, { kind: 'result' }>,
): Child[] {
  const { title, subtitle, badges, summary, advice, reasons, warnings, tables, charts, tests, notes } = result;
  const back = link(`← ${fileName}`, () => send({ type: 'open', target: { page: 'overview' } }));
  const chartSection = charts.length > 0 && section('Charts', element('div', 'charts', ...charts.map(chartFigure)));
  const testSection = tests.length > 0 && section('Tests', testTable(tests, test));
  return [
    element('nav', '', hasOverview ? back : fileName),
    element('header', '', element('h1', '', title), badgeList(badges)),
    element('p', 'subtitle', subtitle),
    element('p', 'summary', summary),
    advice !== '' && element('p', 'advice', element('strong', '', 'What to do: '), advice),
    ...warnings.map((warning) => element('p', 'caution', `⚠ ${warning}`)),
    bulletSection('Why', reasons),
    // Someone who asked for one test wants its numbers first.
    ...(test === undefined ? [chartSection, testSection] : [testSection, chartSection]),
    ...tables.map(tableSection),
    bulletSection('Notes', notes),
  ];
}

function tableSection({ title, columns, rows }: TableView): HTMLElement {
  const classes = columns.map(({ isNumeric }) => (isNumeric ? 'number' : ''));
  const body = rows.map((cells) => element('tr', '', ...cells.map((text, i) => element('td', classes[i], text))));
  return section(
    title,
    table(
      'estimates',
      columns.map(({ heading }, i) => [heading, classes[i]]),
      body,
    ),
  );
}
