import type { Page } from '../src/protocol';
import { badgeList } from './badges';
import { chartFigure } from './charts';
import { link } from './controls';
import { bulletSection, element, section, type Child } from './dom';
import { send } from './host';
import { testTable } from './test-table';

export function resultPage(
  fileName: string,
  { result, test, hasOverview }: Extract<Page, { kind: 'result' }>,
): Child[] {
  const { title, subtitle, badges, summary, advice, reasons, charts, tests, notes } = result;
  const back = link(`← ${fileName}`, () => send({ type: 'open', target: { page: 'overview' } }));
  const chartSection = charts.length > 0 && section('Charts', element('div', 'charts', ...charts.map(chartFigure)));
  const testSection = tests.length > 0 && section('Tests', testTable(tests, test));
  return [
    element('nav', '', hasOverview ? back : fileName),
    element('header', '', element('h1', '', title), badgeList(badges)),
    element('p', 'subtitle', subtitle),
    element('p', 'summary', summary),
    advice !== '' && element('p', 'advice', element('strong', '', 'What to do: '), advice),
    bulletSection('Why', reasons),
    // Someone who asked for one test wants its numbers first.
    ...(test === undefined ? [chartSection, testSection] : [testSection, chartSection]),
    bulletSection('Notes', notes),
  ];
}
