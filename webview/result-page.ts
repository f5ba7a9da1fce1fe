import type { ChartGroup, ResultPage, TableView } from '../src/protocol';
import { batteryActions, resultActions } from './actions';
import { badgeList } from './badges';
import { chartGrid, revealOnClick } from './charts';
import { link } from './controls';
import { copyLink } from './copy-link';
import { bulletSection, element, section, table, type Child } from './dom';
import { explorer } from './explorer';
import { recalled, remember, send } from './host';
import { probabilityBar } from './probability-bar';
import { readingForm } from './reading-form';
import { evidenceSection, testSection } from './test-table';

export function resultPage(fileName: string, page: ResultPage): Child[] {
  const { result, hasOverview, file } = page;
  const { analysis, title, subtitle, badges, confidence, headline, tables, notes } = result;
  revealOnClick(page.isText ? analysis.columns[0] : undefined);
  const back = link(`← ${fileName}`, () => send({ type: 'open', target: { page: 'overview' } }));
  const verdict = [
    ...badges.slice(0, 1),
    ...(confidence ? [confidence] : []),
    ...badges.slice(1).filter(({ tone }) => tone === 'flag'),
  ];
  return [
    element('nav', '', hasOverview && !file ? back : fileName),
    element('header', '', Object.assign(element('h1', '', title), { tabIndex: -1 }), badgeList(verdict)),
    element('p', 'subtitle', subtitle),
    file !== undefined && readingForm(file.reading, false),
    ...(analysis.isBattery
      ? batteryBody(page)
      : headline === undefined
        ? methodBody(page)
        : verdictBody(page, headline)),
    ...tables.map((own) => tableSection(own, analysis.isBattery ? 'battery' : 'estimates')),
    analysis.isBattery === true && bulletSection('Warnings', result.warnings),
    bulletSection('Notes', file?.notes ?? notes),
  ];
}

function status(className: string, text: string): HTMLElement {
  return Object.assign(element('p', className, text), { role: 'status' });
}

function chartSection(heading: string, group?: ChartGroup, ...more: Child[]): HTMLElement {
  return Object.assign(section(heading, chartGrid(group), ...more), { className: 'only-charts' });
}

function chartHint({ isText }: ResultPage): HTMLElement {
  return element(
    'p',
    'aside hint',
    `Drag across a chart to zoom.${isText ? ' Click a point in time to see its row.' : ''}`,
  );
}

/** The verdict and its picture, then what to do, and only then the evidence. */
function verdictBody(page: ResultPage, headline: string): Child[] {
  const { summary, details, advice, reasons, tests, probabilities } = page.result;
  return [
    foldedExplorer(page),
    status('summary', headline),
    probabilities !== undefined && probabilityBar(probabilities),
    chartGrid('lead'),
    section('What to do', element('p', 'advice', advice), resultActions(page), chartGrid('recipe')),
    (summary !== headline || Boolean(details)) &&
      section('In detail', ...[summary, details].map((text) => Boolean(text) && element('p', 'findings', text ?? ''))),
    chartSection('Seasons', 'seasons'),
    chartSection('Nonlinearity', 'bend'),
    tests.length > 0 && evidenceSection(tests, reasons, page.test),
    chartSection('More charts', 'more', chartHint(page)),
  ];
}

/** It stays open while its fields are in use. */
function foldedExplorer(page: ResultPage): HTMLElement {
  const { transform, from, to } = page.result.analysis;
  const line = element('summary', '', page.scaleField ? 'Scale, transformation and range' : 'Transformation and range');
  const details = element('details', 'explorer', line, explorer(page));
  details.open = (transform ?? from ?? to) !== undefined || recalled().isExplorerUnfolded === true;
  line.addEventListener('click', () => remember({ isExplorerUnfolded: !line.closest('details')?.open }));
  return details;
}

function batteryBody(page: ResultPage): Child[] {
  const { summary, isRefusal, progress } = page.result;
  return [
    foldedExplorer(page),
    status(isRefusal ? 'failure' : 'findings', summary),
    progress === 'stopped' && element('p', 'caution', 'It was stopped there, so the table is incomplete.'),
    !isRefusal && batteryActions(page),
  ];
}

function methodBody(page: ResultPage): Child[] {
  const { analysis, summary, isRefusal, warnings, tests } = page.result;
  return [
    status(isRefusal ? 'failure' : 'summary', summary),
    ...warnings.map((warning) => element('p', 'caution', `⚠ ${warning}`)),
    !isRefusal && resultActions(page),
    analysis.method ? explorer(page) : foldedExplorer(page),
    tests.length > 0 && testSection(tests, page.test),
    chartSection('Charts', undefined, chartHint(page)),
  ];
}

function tableSection({ title, caption, columns, rows }: TableView, className: string): HTMLElement {
  const classes = columns.map(({ isNumeric }) => (isNumeric ? 'number' : ''));
  const body = rows.map((cells) => element('tr', '', ...cells.map((text, i) => element('td', classes[i], text))));
  const copy = copyLink(title, () => [columns.map(({ heading }) => heading), ...rows]);
  return section(
    [title, copy],
    caption !== undefined && caption !== '' && element('p', 'caption', caption),
    table(
      className,
      columns.map(({ heading }, i) => [heading, classes[i]]),
      body,
    ),
  );
}
